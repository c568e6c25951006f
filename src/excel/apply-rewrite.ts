import { otherThan, rewrite } from "../portable/rewrite.ts";
import { isKeptFormula, keptFormula } from "../sheets/kept-values/formula.ts";
import { keptValuesSheet } from "../sheets/kept-values/sheet.ts";
import { type FormulaDependency, subtitleFor } from "../sheets/kept-values/subtitle.ts";
import { area } from "../sheets/tools/address.ts";
import { discardDraft } from "./draft-sheet.ts";
import { isBusy } from "./find-formulas.ts";
import { type Place, readContents, writeFormulas } from "./formula-places.ts";
import { installNamedFunctions } from "./named-functions.ts";
import {
  type FormulaChange,
  hasWork,
  type Keepable,
  planRewrite,
  type RewritePlan,
  withoutKeeping,
} from "./plan-rewrite.ts";
import { entriesIn, rangeOf } from "./ranges.ts";
import { ExcelError, reading, reasonFor, undoing, writing } from "./run.ts";
import { stage, type Watch } from "./watch.ts";
import { writeSheet, type WrittenSheet } from "./write-sheet.ts";

/** A rewrite that failed halfway and could not be taken back. */
export class PartlyRewritten extends ExcelError {
  /** The formulas that were, or may have been, changed. */
  readonly changes: readonly FormulaChange[];

  constructor(message: string, changes: readonly FormulaChange[]) {
    super(message);
    this.changes = changes;
  }
}

export interface Rewritten extends RewritePlan {
  /** The name of the sheet that stores the kept values. */
  readonly keptOn?: string;
  /** What else the user should know. */
  readonly notices: readonly string[];
}

const CHANGED_SINCE =
  "The workbook has changed since the preview, so no formula was rewritten. Preview again.";
const DIFFERENT_RESULT = "Its result came out differently without the add-in, so it was put back.";
const MAY_PROMPT = "Excel may still ask your recipient to trust the add-in, which they can decline.";
const OLD_SUBTITLES = "The line under a filled sheet’s title could not be brought up to date.";

/** Carries out a plan that the user has seen, and returns what was in fact changed, kept and left alone. */
export async function applyRewrite(previewed: RewritePlan, watch: Watch = {}): Promise<Rewritten> {
  const done = hasWork(previewed)
    ? await rewriteFormulas(await planAgain(previewed, watch), watch)
    : { ...previewed, notices: [] };
  const notices = [...done.notices];
  if (!(await correctSubtitles(dependenciesAfter(done)))) notices.push(OLD_SUBTITLES);
  const needsAddIn = done.target === "QP" || done.leftAlone.length > 0;
  if (!(await setTrustPrompt(needsAddIn)) && !needsAddIn) notices.push(MAY_PROMPT);
  return { ...done, notices };
}

/** The same plan with today's results. */
async function planAgain(previewed: RewritePlan, watch: Watch): Promise<RewritePlan> {
  const whole = await planRewrite(previewed.target, watch);
  const plan = previewed.kept.length > 0 ? whole : withoutKeeping(whole);
  const outline = ({ changes, kept }: RewritePlan): string =>
    JSON.stringify([changes, kept].map((list) => list.map(({ place, before }) => [place, before])));
  if (outline(plan) !== outline(previewed)) throw new ExcelError(CHANGED_SINCE);
  return plan;
}

async function rewriteFormulas(plan: RewritePlan, watch: Watch): Promise<Rewritten> {
  const { target } = plan;
  const wroteNames = target === "QPX" && plan.changes.length > 0 && (await installNamedFunctions()) > 0;
  let keptOn: string | undefined;
  let started: readonly FormulaChange[] = [];
  try {
    const stored = plan.kept.length > 0 ? await store(plan.kept) : undefined;
    keptOn = stored?.name;
    const changes = [...plan.changes, ...(stored?.keeping ?? [])];
    await requireUnchanged(changes);
    started = changes;
    const spoilt = await writing(async (context) => {
      const entries = changes.map(({ place, after }) => ({ place, formula: after }));
      await writeFormulas(context, entries, stage(watch, "Rewriting formulas"));
      // The add-in's own results arrive later, so only the others can be checked.
      return target === "QPX" ? putBackSpoilt(context, changes) : new Set<Place>();
    });
    const isSound = ({ place }: { place: Place }): boolean => !spoilt.has(place);
    const kept = plan.kept.filter(isSound);
    if (keptOn !== undefined && kept.length === 0) await discardDraft(keptOn);
    return {
      target,
      keptOn,
      changes: plan.changes.filter(isSound),
      kept,
      leftAlone: [...[...spoilt].map((place) => ({ place, reason: DIFFERENT_RESULT })), ...plan.leftAlone],
      notices: stored?.notices ?? [],
    };
  } catch (error) {
    const failure = watch.signal?.aborted ? "" : "The formulas could not be rewritten. ";
    throw await rollBack({ target, changes: started, keptOn }, failure + reasonFor(error), wroteNames);
  }
}

/** Writes the results to a sheet of their own, and returns the formulas that show them in their old places. */
async function store(kept: readonly Keepable[]): Promise<WrittenSheet & { keeping: FormulaChange[] }> {
  const { sheet, areaOf } = keptValuesSheet(kept.map(({ result }) => result));
  const written = await writeSheet(sheet);
  const keeping = kept.map((one) => ({
    ...one,
    after: keptFormula(one.result, { sheetName: written.name, areaOf }),
  }));
  return { ...written, keeping };
}

/** Installing the names and storing the results take long enough for somebody to type. */
async function requireUnchanged(changes: readonly FormulaChange[]): Promise<void> {
  const now = await reading((context) => readContents(context, changes));
  if (changes.some(({ before }, index) => now[index]?.formula !== before)) {
    throw new ExcelError("One of them has just been edited. Preview again.");
  }
}

function restore(context: Excel.RequestContext, changes: readonly FormulaChange[]): Promise<void> {
  return writeFormulas(
    context,
    changes.map(({ place, before }) => ({ place, formula: before })),
  );
}

async function putBackSpoilt(
  context: Excel.RequestContext,
  changes: readonly FormulaChange[],
): Promise<Set<Place>> {
  const now = await readContents(context, changes);
  const spoilt = changes.filter(({ value }, index) => differs(value, now[index]?.value));
  await restore(context, spoilt);
  return new Set(spoilt.map(({ place }) => place));
}

/** An error before is no result to keep, and a cell that waits on another QP call has none yet. */
function differs(before: unknown, after: unknown): boolean {
  const wasError = typeof before === "string" && before.startsWith("#");
  if (before === undefined || wasError || isBusy(after)) return false;
  if (typeof before !== "number" || typeof after !== "number") return before !== after;
  return Math.abs(after - before) > 1e-9 + 1e-7 * Math.abs(before);
}

async function rollBack(
  { target, changes, keptOn }: Pick<Rewritten, "target" | "changes" | "keptOn">,
  failure: string,
  wroteNames: boolean,
): Promise<ExcelError> {
  let unrestored = changes;
  const findChanged = async (context: Excel.RequestContext): Promise<void> => {
    const now = await readContents(context, unrestored);
    // Excel may respell what it is given. What is not of our making at all, somebody has typed since.
    unrestored = unrestored.filter(({ before }, index) => {
      const formula = now[index]?.formula ?? before;
      return (
        formula !== before && (isKeptFormula(formula) || rewrite(formula, otherThan(target)) !== undefined)
      );
    });
  };
  const isRestored = await undoing(async (context) => {
    await findChanged(context);
    await restore(context, unrestored);
  });
  const isKnown = !isRestored && (await undoing(findChanged));
  const names = wroteNames ? " The QPX names stay installed." : "";
  if (isRestored || unrestored.length === 0) {
    const leftover = keptOn === undefined ? undefined : await discardDraft(keptOn);
    return new ExcelError(`${failure} ${leftover ?? "Every formula is as it was."}${names}`);
  }
  const state = `${isKnown ? "now" : "may now"} call ${target}${keptOn === undefined ? "" : ` or read “${keptOn}”`}`;
  return new PartlyRewritten(
    `${failure} Nor could they be put back. Those listed ${state}; no other has changed.${names}`,
    unrestored,
  );
}

/** What the results of each changed sheet rest on, by the sheet's id. */
function dependenciesAfter(done: Rewritten): Map<string, FormulaDependency> {
  const { target, changes, kept, leftAlone, keptOn } = done;
  const dependencies = new Map<string, FormulaDependency>();
  const mark = (entries: readonly { place: Place }[], dependency: FormulaDependency): void => {
    for (const { place } of entries) if ("cell" in place) dependencies.set(place.sheetId, dependency);
  };
  mark(changes, target === "QP" ? "add-in" : "names");
  for (const { place } of target === "QPX" ? leftAlone : [])
    if ("cell" in place) dependencies.delete(place.sheetId);
  if (keptOn !== undefined) mark(kept, { keptOn });
  return dependencies;
}

/** Where a subtitle is looked for, with room for rows and columns that the user has inserted. */
const CORNER = area(0, 0, 10, 5);

/** Has each filled sheet, given by its id, say what its results rest on. Says whether that worked. */
function correctSubtitles(dependencies: ReadonlyMap<string, FormulaDependency>): Promise<boolean> {
  return undoing(async (context) => {
    const sheets = [...dependencies].map(([id, dependency]) => {
      const worksheet = context.workbook.worksheets.getItem(id);
      return { worksheet, dependency, corner: rangeOf(worksheet, CORNER).load("formulas") };
    });
    await context.sync();
    for (const { worksheet, dependency, corner } of sheets) {
      for (const { cell, entry } of entriesIn(corner.formulas, CORNER)) {
        if (typeof entry !== "string" || entry.startsWith("=")) continue;
        const text = subtitleFor(entry, dependency);
        if (text !== entry) rangeOf(worksheet, area(cell.row, cell.column)).formulas = [[`'${text}`]];
      }
    }
    await context.sync();
  });
}

const NO_TRUST_PROMPT = "Office.DisableTrustUX";

/**
 * A workbook that has used the add-in's functions asks a recipient who lacks the add-in to trust it, unless this
 * setting is saved with it. Says whether Excel took the change.
 */
function setTrustPrompt(isWanted: boolean): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    const { settings } = Office.context.document;
    if (isWanted) settings.remove(NO_TRUST_PROMPT);
    else settings.set(NO_TRUST_PROMPT, true);
    settings.saveAsync(({ status }) => resolve(status === Office.AsyncResultStatus.Succeeded));
  }).catch(() => false);
}
