import { otherThan, rewrite } from "../portable/rewrite.ts";
import { ExcelError, NOTHING_CHANGED, reasonFor } from "./excel-error.ts";
import { isBusy } from "./formula-cells.ts";
import { readContents, writeFormulas } from "./formula-places.ts";
import { installNamedFunctions } from "./named-functions.ts";
import { type Change, planRewrite, type RewritePlan } from "./plan-rewrite.ts";
import { undoing, writing } from "./run.ts";
import { setTrustPrompt } from "./trust-prompt.ts";
import { stage, type Watch } from "./watch.ts";

/** A rewrite that failed halfway and could not be taken back. */
export class PartlyRewritten extends ExcelError {
  /** The formulas that were, or may have been, changed. */
  readonly changes: readonly Change[];

  constructor(message: string, changes: readonly Change[]) {
    super(message);
    this.changes = changes;
  }
}

const DIFFERENT_RESULT = "Its result came out differently with QPX, so it was put back.";

export interface Rewritten extends RewritePlan {
  /** What else the user should know. */
  readonly notices: readonly string[];
}

const MAY_PROMPT = "Excel may still ask your recipient to trust the add-in, which they can decline.";

/** Carries out a plan that the user has seen, and returns what was in fact changed and left alone. */
export async function applyRewrite(previewed: RewritePlan, watch: Watch = {}): Promise<Rewritten> {
  const done = previewed.changes.length > 0 ? await rewriteFormulas(previewed, watch) : previewed;
  const needsAddIn = done.target === "QP" || done.leftAlone.length > 0;
  const isSet = await setTrustPrompt(needsAddIn);
  return { ...done, notices: isSet || needsAddIn ? [] : [MAY_PROMPT] };
}

async function rewriteFormulas(previewed: RewritePlan, watch: Watch): Promise<RewritePlan> {
  const { target } = previewed;
  if (target === "QPX") await installNamedFunctions();
  const plan = await planRewrite(target, watch);
  const outline = ({ changes }: RewritePlan): string =>
    JSON.stringify(changes.map(({ place, before }) => [place, before]));
  if (outline(plan) !== outline(previewed)) {
    throw new ExcelError(
      "The workbook has changed since the preview, so no formula was rewritten. Preview again.",
    );
  }

  try {
    const spoilt = await writing(async (context) => {
      await writeFormulas(
        context,
        plan.changes.map(({ place, after }) => ({ place, formula: after })),
        stage(watch, "Rewriting formulas"),
      );
      // The add-in's own results arrive later, so only the named functions' can be checked.
      return target === "QPX" ? putBackSpoilt(context, plan.changes) : new Set<Change>();
    });
    return {
      target,
      changes: plan.changes.filter((change) => !spoilt.has(change)),
      leftAlone: [
        ...[...spoilt].map(({ place }) => ({ place, reason: DIFFERENT_RESULT })),
        ...plan.leftAlone,
      ],
    };
  } catch (error) {
    const failure = watch.signal?.aborted ? "" : "The formulas could not be rewritten. ";
    throw await rollBack(plan, failure + reasonFor(error));
  }
}

function restore(context: Excel.RequestContext, changes: readonly Change[]): Promise<void> {
  return writeFormulas(
    context,
    changes.map(({ place, before }) => ({ place, formula: before })),
  );
}

async function putBackSpoilt(
  context: Excel.RequestContext,
  changes: readonly Change[],
): Promise<Set<Change>> {
  const now = await readContents(context, changes);
  const spoilt = changes.filter(({ value }, index) => differs(value, now[index]?.value));
  await restore(context, spoilt);
  return new Set(spoilt);
}

/** An error before is no result to keep, and a cell that waits on another QP call has none yet. */
function differs(before: unknown, after: unknown): boolean {
  const wasError = typeof before === "string" && before.startsWith("#");
  if (before === undefined || wasError || isBusy(after)) return false;
  if (typeof before !== "number" || typeof after !== "number") return before !== after;
  return Math.abs(after - before) > 1e-9 + 1e-7 * Math.abs(before);
}

async function rollBack({ target, changes }: RewritePlan, failure: string): Promise<ExcelError> {
  let unrestored = changes;
  const findChanged = async (context: Excel.RequestContext): Promise<void> => {
    const now = await readContents(context, unrestored);
    // Excel may respell what it is given. What has no such call at all, somebody has typed since.
    unrestored = unrestored.filter(({ before }, index) => {
      const formula = now[index]?.formula ?? before;
      return formula !== before && rewrite(formula, otherThan(target)) !== undefined;
    });
  };
  const isRestored = await undoing(async (context) => {
    await findChanged(context);
    await restore(context, unrestored);
  });
  const isKnown = !isRestored && (await undoing(findChanged));
  if (isRestored || unrestored.length === 0) {
    return new ExcelError(`${failure} ${target === "QP" ? NOTHING_CHANGED : "Every formula was put back."}`);
  }
  const state = isKnown ? "now call" : "may now call";
  return new PartlyRewritten(
    `${failure} Nor could they be put back. Those listed ${state} ${target}; no other has changed.`,
    unrestored,
  );
}
