import { type Namespace, rewrite } from "../portable/rewrite.ts";
import { isKeptFormula, type KeptResult } from "../sheets/kept-values/formula.ts";
import { findFormulas, type FormulaCell, type FoundFormula } from "./find-formulas.ts";
import type { Place } from "./formula-places.ts";
import { hasLambda } from "./named-functions.ts";
import { readResults, UNSEEN } from "./read-results.ts";
import { reading } from "./run.ts";
import type { Watch } from "./watch.ts";

export interface FormulaChange {
  readonly place: Place;
  readonly before: string;
  readonly after: string;
  /** What the cell shows now, unless that may be out of date. */
  readonly value: unknown;
}

export interface LeftAlone {
  readonly place: Place;
  readonly reason: string;
}

/** A formula that cannot be rewritten, for the given reason, but whose present result can be kept. */
export interface Keepable extends LeftAlone, Omit<FormulaChange, "after"> {
  readonly result: KeptResult;
}

export interface RewritePlan {
  readonly target: Namespace;
  readonly changes: readonly FormulaChange[];
  readonly kept: readonly Keepable[];
  readonly leftAlone: readonly LeftAlone[];
}

const FIXED_ARRAY = "It may be a Ctrl+Shift+Enter array formula, which an add-in cannot write.";
const NO_LAMBDA = "This Excel has no LAMBDA, which the QPX functions need.";
const NOT_CALCULATED = "Its result may be out of date. Press F9 and preview again.";
const STAYS_KEPT = "It shows kept values. The formula that gave them is on the sheet that stores them.";

/** What moving the workbook's calls into the `target` namespace would change. It changes nothing. */
export function planRewrite(target: Namespace, watch: Watch = {}): Promise<RewritePlan> {
  return reading(async (context) => {
    const application = context.workbook.application.load(["calculationMode", "calculationState"]);
    const formulas = await findFormulas(context, watch);
    const isUpToDate =
      application.calculationMode !== Excel.CalculationMode.manual ||
      application.calculationState === Excel.CalculationState.done;
    const outcomes = formulas.map((found) => ({ found, outcome: outcomeOf(found, target) }));
    const lacksLambda =
      target === "QPX" &&
      outcomes.some(({ outcome }) => outcome && "formula" in outcome) &&
      !(await hasLambda());

    const changes: FormulaChange[] = [];
    const leftAlone: LeftAlone[] = [];
    const toKeep: (FormulaCell & { reason: string })[] = [];
    for (const { found, outcome } of outcomes) {
      if (!outcome) continue;
      const { place, formula, cell } = found;
      if ("formula" in outcome && !lacksLambda) {
        changes.push({
          place,
          before: formula,
          after: outcome.formula,
          value: isUpToDate ? cell?.value : undefined,
        });
        continue;
      }
      const reason = "reason" in outcome ? outcome.reason : NO_LAMBDA;
      if (target === "QP" || !cell || obstacleTo(found)) leftAlone.push({ place, reason });
      else if (!isUpToDate) leftAlone.push({ place, reason: `${reason} ${NOT_CALCULATED}` });
      else if (found.readsComputedName) leftAlone.push({ place, reason: `${reason} ${UNSEEN}` });
      else toKeep.push({ ...cell, reason });
    }

    const results = await readResults(context, toKeep, watch);
    const kept = toKeep.flatMap(({ place, formula, value, reason }, index) => {
      const result = results[index];
      if (result && "obstacle" in result) leftAlone.push({ place, reason: `${reason} ${result.obstacle}` });
      return result && "cells" in result ? [{ place, reason, before: formula, value, result }] : [];
    });
    return { target, changes, kept, leftAlone };
  });
}

export function hasWork({ changes, kept }: RewritePlan): boolean {
  return changes.length + kept.length > 0;
}

/** The plan of a user who would rather go on needing the add-in than keep values. */
export function withoutKeeping(plan: RewritePlan): RewritePlan {
  const declined = plan.kept.map(({ place, reason }) => ({ place, reason }));
  return { ...plan, kept: [], leftAlone: [...declined, ...plan.leftAlone] };
}

/** Why nothing at all can be written in its place. */
function obstacleTo({ obstacle, cell }: FoundFormula): string | undefined {
  return obstacle ?? (cell?.fixedArray === "several cells" ? FIXED_ARRAY : undefined);
}

function outcomeOf(found: FoundFormula, target: Namespace): ReturnType<typeof rewrite> {
  if (isKeptFormula(found.formula)) return target === "QP" ? { reason: STAYS_KEPT } : undefined;
  const outcome = rewrite(found.formula, target, found.ownNames);
  const obstacle = obstacleTo(found);
  if (outcome && obstacle) return { reason: obstacle };
  return outcome && "formula" in outcome && found.cell?.fixedArray ? { reason: FIXED_ARRAY } : outcome;
}
