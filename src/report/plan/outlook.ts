// An assessment in sentences: the risk, the safer plan, what would pay, and what pre-emption is worth.
import type { Assessment, QuoteAssessment } from "../../assessment/assessment.ts";
import type { PolicyComparison } from "../../assessment/comparison.ts";
import type { Lever, SimplerRule } from "../../assessment/levers.ts";
import { type Costing, costingOf, type CounterOffer } from "../../assessment/negotiation.ts";
import { promiseForProfit, roundedPromise } from "../../assessment/profit-target.ts";
import type { RecommendedSale } from "../../assessment/recommendation.ts";
import type { Risk, SaferPlan } from "../../assessment/risk.ts";
import { admissionOf } from "../../assessment/service.ts";
import { roomBeforeOverload } from "../../assessment/stress.ts";
import { formatAmount, formatTime, perTime } from "../../format/amounts.ts";
import {
  formatAtLeast,
  formatMoneyAtMost,
  formatNumber,
  formatPercent,
  formatPercentAtMost,
  NOTHING,
} from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import { isQuote, type Order, type PlanInputs } from "../../model/plan/inputs.ts";
import { floorPrice } from "../../model/plan/offer.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { INPUT_TOLERANCE } from "../../model/tolerance.ts";
import { displayFloor, displayLost } from "./figures.ts";
import { countOfServers, describePromise, displayTerm } from "./inputs.ts";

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
  if (kind === "demand" && !isQuote(inputs))
    return `${room}, so the profit rests mainly on your estimate of demand.`;
  if (!breach) return `${room}.`;
  const service =
    level === undefined
      ? `their mean wait is ${formatTime(breach.figure, units)}`
      : `${formatPercent(breach.figure)} of them wait at most ${formatTime(Sp, units)}`;
  const lost = breach.abandoned > 0 ? `, and ${displayLost(breach.abandoned)} give up` : "";
  return `${room}. With ${formatPercent(breach.rise)} more${hasRoom ? "" : " current customers"}, ${service}${lost}.`;
}

export function describeSaferPlan(sale: RecommendedSale, { change, sale: safer }: SaferPlan): string {
  const { units } = sale.inputs;
  const roughly = (value: number): string => formatNumber(value, 3);
  const [wait, before] = [safer, sale].map(({ waits }) => formatTime(waits.secondary, units, roughly));
  const guard = change.maxUtilization
    ? `At ${formatPercent(change.maxUtilization)} utilization`
    : `With room for ${formatPercent(change.margin ?? 0)} more current customers`;
  if (isQuote(sale.inputs))
    return `${guard} you need ${countOfServers(safer.servers)}, ${formatNumber(safer.addedServers)} of them for the new customers, and the floor is ${displayFloor(floorPrice(safer), units)}.`;
  const waits = wait === before ? "" : `, and new customers wait ${wait} instead of ${before}`;
  return `${guard} you keep ${formatAmount(safer.profit, units)} of ${perTimeAmount(sale.profit, units)}${waits}.`;
}

const SERVING: Readonly<Record<Order, string>> = {
  "current first": "serving current customers first",
  "in order": "serving everyone in order of arrival",
  "new first": "serving new customers first",
};

export function describeSimplerRule(
  { rule, plan, givenUp }: SimplerRule,
  inputs: PlanInputsWithUnits,
): string {
  const { units } = inputs;
  const simply = `Simply ${SERVING[rule]}`;
  const costing = isQuote(inputs) ? costingOf(inputs, plan) : undefined;
  if (costing) return `${simply} ${describeCosting(costing, units)}.`;
  if (plan.status !== "sale") return `${simply} would sell nothing.`;
  if (givenUp === 0) return `${simply} earns the same.`;
  return `This rule earns ${perTimeAmount(givenUp, units)} (${formatPercent(givenUp / plan.profit)}) more than simply ${SERVING[rule]}, which earns ${formatAmount(plan.profit, units)}.`;
}

/** "takes 4 added servers, for a floor of €1.40" */
function describeCosting({ addedServers, floor }: Costing, units: Units): string {
  const takes =
    addedServers === 0
      ? "takes no added server"
      : `takes ${formatNumber(addedServers)} added server${addedServers === 1 ? "" : "s"}`;
  return floor === undefined ? takes : `${takes}, for a floor of ${displayFloor(floor, units)}`;
}

/** What sharing the servers saves against a team of the new customers' own. */
export function describeOwnTeam({ offer, floor, ownTeam }: QuoteAssessment, units: Units): string {
  if (!ownTeam) return "";
  const team = `A team of their own ${describeCosting(ownTeam, units)}.`;
  const saved = ownTeam.addedServers - offer.addedServers;
  if (floor === undefined || ownTeam.floor === undefined)
    return `${team} Sharing ${saved > 0 ? `saves ${countOfServers(saved)}` : "saves no server"}.`;
  const saving = (ownTeam.floor - floor) * offer.served;
  return saving > 0
    ? `${team} Sharing saves ${perTimeAmount(saving, units)}, or ${formatPercent(1 - floor / ownTeam.floor, 2)}.`
    : `${team} Sharing saves nothing here${saving < 0 ? `: it costs ${perTimeAmount(-saving, units)} more` : ""}.`;
}

/** Which term costs what: a heading, and a row for each of the prospect's terms at a lower and a higher value. */
export function counterOfferTable(offers: readonly CounterOffer[], units: Units): string[][] {
  const rows = offers.map(({ term, value, costing }) => [
    TERMS[term].label,
    displayTerm(term, value, units, formatNumber),
    costing ? formatNumber(costing.addedServers) : "Cannot keep",
    costing?.floor === undefined ? NOTHING : displayFloor(costing.floor, units),
  ]);
  return [["If this term", "were", "Servers to add", "Floor"], ...rows];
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
        : {
            title:
              changed.servers > inputs.servers + 1
                ? `Use ${countOfServers(changed.servers)}`
                : "One more server",
            note: gain > 0 ? "It pays if it costs less than that." : "",
          };
    case "policy": {
      const title = changed.policy === "PR" ? "Allow pre-emption" : "Do without pre-emption";
      return { title, note: comparison ? whenPreemptionPays(comparison, inputs.units).join(" ") : "" };
    }
    case "reserve":
      return {
        title: `Keep ${countOfServers(changed.reserve)} in reserve`,
        note: `A new customer then starts only while at least ${formatNumber(changed.reserve + 1)} servers are free.`,
      };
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
  const [arrivals, handling] = (["lp", "serviceTime"] as const).map((term) => {
    const share = roomBeforeOverload(inputs, admissionOf(inputs, best), term);
    return share < Infinity && (share < 1e-5 ? "at all" : `by ${formatPercentAtMost(share)}`);
  });
  if (arrivals)
    return `The queue grows without end if current arrivals rise ${arrivals}${handling ? `, or the handling time ${handling}` : ""}.`;
  return handling
    ? `The queue grows without end if the handling time rises ${handling}.`
    : "The queue does not grow without end under a heavier load: more customers give up instead.";
}
