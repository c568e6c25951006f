// The tightest promise that earns a given profit. Profit never falls as the promise is loosened.
import { readableUnit } from "../format/amounts.ts";
import { roundUp } from "../format/rounding.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { SAME_PROFIT } from "../model/plan/comparison.ts";
import type { PlanInputs } from "../model/plan/inputs.ts";
import { profitOf } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { tightestPromise } from "../model/plan/promise.ts";
import { exceeds } from "../model/tolerance.ts";

/** Finer than the noise in a profit, so that a round promise that earns the target is found from below and rounds up to itself. */
const PRECISION = 1e-10;
/** In mean service times: far past any promise that matters. */
const LOOSEST = 1e9;

/** The promise, or else the profit that no promise exceeds. */
export function promiseForProfit(
  inputs: PlanInputs,
  target: number,
): { promise: number } | { ceiling: number } {
  let tooTight = inputs.serverCost === undefined ? tightestPromise(inputs) : 0;
  if (tooTight === undefined) return { ceiling: 0 };
  const profitAt = (Sp: number): number => profitOf(plan({ ...inputs, Sp }));
  const earns = (Sp: number): boolean => !exceeds(target, profitAt(Sp), SAME_PROFIT);
  if (earns(tooTight)) return { promise: tooTight };
  let enough = LOOSEST * Math.max(tooTight, 1 / inputs.mu);
  if (!earns(enough)) return { ceiling: profitAt(enough) };
  tooTight = Math.max(tooTight, 1 / (LOOSEST * inputs.mu));
  while (exceeds(enough, tooTight, PRECISION)) {
    const middle = Math.sqrt(tooTight * enough);
    if (earns(middle)) enough = middle;
    else tooTight = middle;
  }
  return { promise: enough };
}

/** A promise as a short figure in the unit in which it is shown, and never tighter. */
export function roundedPromise(promise: number, { units }: PlanInputsWithUnits): number {
  const { length } = readableUnit(promise, units);
  return roundUp(promise / length, 4) * length;
}
