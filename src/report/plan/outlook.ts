// An assessment in sentences: the risk, the safer plan, what would pay, and what pre-emption is worth.
import type { Assessment } from "../../assessment/assessment.ts";
import type { PolicyComparison } from "../../assessment/comparison.ts";
import type { Lever, SimplerRule } from "../../assessment/levers.ts";
import { promiseForProfit, roundedPromise } from "../../assessment/profit-target.ts";
import type { RecommendedSale } from "../../assessment/recommendation.ts";
import type { Risk, SaferPlan } from "../../assessment/risk.ts";
import { roomBeforeOverload } from "../../assessment/stress.ts";
import { formatAmount, formatTime, perTime } from "../../format/amounts.ts";
import {
  formatAtLeast,
  formatMoneyAtMost,
  formatNumber,
  formatPercent,
  formatPercentAtMost,
} from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import type { PlanInputs } from "../../model/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { INPUT_TOLERANCE } from "../../model/tolerance.ts";
import { countOfServers, describePromise } from "./inputs.ts";

const perTimeAmount = (amount: number, units: Units): string =>
  `${formatAmount(amount, units)} ${perTime(units)}`;

/** Room for a smaller share than this is none to speak of. */
const LEAST_ROOM = 1e-4;

export function describeRisk(
  { inputs, utilization }: RecommendedSale,
  { kind, headroom, breach }: Risk,
): string {
  const { level, Sp, units } = inputs;
  if (kind === "overload") {
    const rise = headroom.stability < LEAST_ROOM ? "any" : formatPercentAtMost(headroom.stability, 2);
    return `This runs at ${formatPercent(utilization)} utilization: with ${rise} more current customers the queue grows without end.`;
  }
  const hasRoom = headroom.promise >= LEAST_ROOM;
  const room = hasRoom
    ? `The promise holds with up to ${formatPercentAtMost(headroom.promise * (1 + INPUT_TOLERANCE), 2)} more current customers`
    : "The promise has no room to spare";
  if (kind === "demand") return `${room}, so the profit rests mainly on your estimate of demand.`;
  if (!breach) return `${room}.`;
  const service =
    level === undefined
      ? `their mean wait is ${formatTime(breach.figure, units)}`
      : `${formatPercent(breach.figure)} of them wait at most ${formatTime(Sp, units)}`;
  return `${room}. With ${formatPercent(breach.rise)} more${hasRoom ? "" : " current customers"}, ${service}.`;
}

export function describeSaferPlan(sale: RecommendedSale, { change, sale: safer }: SaferPlan): string {
  const { units } = sale.inputs;
  const roughly = (value: number): string => formatNumber(value, 3);
  const [wait, before] = [safer, sale].map(({ waits }) => formatTime(waits.secondary, units, roughly));
  const guard = change.maxUtilization
    ? `At ${formatPercent(change.maxUtilization)} utilization`
    : `With room for ${formatPercent(change.margin ?? 0)} more current customers`;
  const waits = wait === before ? "" : `, and new customers wait ${wait} instead of ${before}`;
  return `${guard} you keep ${formatAmount(safer.profit, units)} of ${perTimeAmount(sale.profit, units)}${waits}.`;
}

export function describeSimplerRule({ profit, givenUp }: SimplerRule, units: Units): string {
  if (givenUp === 0) return "Simply serving current customers first earns the same.";
  if (profit === 0) return "Simply serving current customers first would sell nothing.";
  return `This rule earns ${perTimeAmount(givenUp, units)} (${formatPercent(givenUp / profit)}) more than simply serving current customers first.`;
}

/** `title` is the change in a few words, and `note` what else there is to know, if anything. */
export function describeLever(
  { kind, change, gain }: Lever,
  { recommendation: { inputs, status }, comparison }: Assessment,
): { title: string; note: string } {
  const changed = { ...inputs, ...change };
  const isCure = status === "infeasible";
  switch (kind) {
    case "server":
      return isCure
        ? { title: `Use ${countOfServers(changed.servers)}`, note: "The fewest that keep the promise." }
        : { title: "One more server", note: gain > 0 ? "It pays if it costs less than that." : "" };
    case "policy": {
      const title = changed.policy === "PR" ? "Allow pre-emption" : "Do without pre-emption";
      return { title, note: whenPreemptionPays(comparison, inputs.units).join(" ") };
    }
    case "promise": {
      const note = isCure ? "The tightest that holds with nobody new." : "";
      return { title: `Promise ${describePromise(changed)}`, note };
    }
  }
}

/** "+€161.48 per hour", or "no gain" */
export function displayGain(gain: number, { units }: PlanInputsWithUnits): string {
  return gain === 0 ? "no gain" : `${gain > 0 ? "+" : ""}${perTimeAmount(gain, units)}`;
}

export function whenPreemptionPays(comparison: PolicyComparison, units: Units): string[] {
  const { breakEvenCost: cost, equivalentLoosening: loosening } = comparison;
  const atLeast = (time: number): string => formatAtLeast(time, 3);
  return [
    cost && `Pre-emption pays while an interruption costs under ${formatAmount(cost, units)}.`,
    loosening && `Without it, a promise looser by ${formatTime(loosening, units, atLeast)} earns as much.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** The policy that earns more may do so by running the greater risk. */
export function preemptionUnderRisk({ extraHeadroom, saferGain }: PolicyComparison, units: Units): string[] {
  if (extraHeadroom !== undefined) {
    const room = formatPercentAtMost(extraHeadroom, 2);
    return [`But it is safer: the promise then holds with up to ${room} more current customers.`];
  }
  if (!saferGain) return [];
  const amount = saferGain.gain === 0 ? "nothing" : perTimeAmount(saferGain.gain, units);
  return [`At a safer ${formatPercent(saferGain.maxUtilization)} utilization the gain is ${amount}.`];
}

export function describeProfitTarget(inputs: PlanInputsWithUnits, target: number): string {
  const { units } = inputs;
  const answer = promiseForProfit(inputs, target);
  if ("promise" in answer)
    return `Promise ${describePromise({ ...inputs, Sp: roundedPromise(answer.promise, inputs) })} or more.`;
  return `No promise earns that much. The most is ${formatAmount(answer.ceiling, units, formatMoneyAtMost)} ${perTime(units)}.`;
}

/** "+5%" */
export function displayChange(share: number): string {
  return `${share > 0 ? "+" : "−"}${formatPercent(Math.abs(share))}`;
}

export function describeOverload(inputs: PlanInputs, best: Plan): string {
  const { lp, serviceTime } = roomBeforeOverload(inputs, best);
  const rise = (share: number): string => (share < 1e-5 ? "at all" : `by ${formatPercentAtMost(share)}`);
  return `The queue grows without end if current arrivals rise ${rise(lp)}, or the handling time ${rise(serviceTime)}.`;
}
