// The tightest promise that earns a given profit. Profit never falls as the promise is loosened.
import type { StatedContract } from "../../input/plan/contract.ts";
import { SAME_PROFIT } from "../../model/plan/comparison.ts";
import type { Contract } from "../../model/plan/contract.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { atMargin, promiseKeptAt } from "../../model/plan/promise.ts";
import { loadAt } from "../../model/queue/load.ts";
import { isStable } from "../../model/scenario.ts";
import { exceeds } from "../../model/tolerance.ts";
import { formatMoneyAtMost } from "../format.ts";
import { roundUp } from "../rounding.ts";
import { formatAmount, perTime, readableUnit } from "./amounts.ts";
import { describePromise } from "./inputs.ts";

/** Finer than the noise in a profit, so that a round promise that earns the target is found from below and rounds up to itself. */
const PRECISION = 1e-10;
/** In mean service times: far past any promise that matters. */
const LOOSEST = 1e9;

/** The promise, or else the profit that no promise exceeds. */
export function promiseForProfit(
  contract: Contract,
  target: number,
): { promise: number } | { ceiling: number } {
  const strained = atMargin(contract);
  if (!isStable(strained)) return { ceiling: 0 };
  const profitAt = (Sp: number): number => profitOf(plan({ ...contract, Sp }));
  const earns = (Sp: number): boolean => !exceeds(target, profitAt(Sp), SAME_PROFIT);
  let tooTight = promiseKeptAt(strained, loadAt(strained, 0), 0);
  if (earns(tooTight)) return { promise: tooTight };
  let enough = LOOSEST * Math.max(tooTight, 1 / contract.mu);
  if (!earns(enough)) return { ceiling: profitAt(enough) };
  tooTight = Math.max(tooTight, 1 / (LOOSEST * contract.mu));
  while (exceeds(enough, tooTight, PRECISION)) {
    const middle = Math.sqrt(tooTight * enough);
    if (earns(middle)) enough = middle;
    else tooTight = middle;
  }
  return { promise: enough };
}

/** A promise as a short figure in the unit in which it is shown, and never tighter. */
export function roundedPromise(promise: number, { units }: StatedContract): number {
  const { length } = readableUnit(promise, units);
  return roundUp(promise / length, 4) * length;
}

export function describeProfitTarget(contract: StatedContract, target: number): string {
  const { units } = contract;
  const answer = promiseForProfit(contract, target);
  if ("ceiling" in answer) {
    const most = formatAmount(answer.ceiling, units, formatMoneyAtMost);
    return `No promise earns that much. The most is ${most} ${perTime(units)}.`;
  }
  const Sp = roundedPromise(answer.promise, contract);
  return `Promise ${describePromise({ ...contract, Sp })} or more.`;
}
