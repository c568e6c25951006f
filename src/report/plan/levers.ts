// What would pay: one more server, the other policy, or a looser promise. And what the priority rule is worth.
import { LIMITS } from "../../input/limits.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { breakEvenCost, extraProfit } from "../../model/plan/comparison.ts";
import { type PlanInputs, isCurrentFirst } from "../../model/plan/inputs.ts";
import { type Plan, type PlannedSale, profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { addSafetyMargin, fewestServers, promiseKeptAt } from "../../model/plan/promise.ts";
import { loadAt } from "../../model/queue/load.ts";
import { isStable } from "../../model/inputs.ts";
import { formatAtLeast, formatPercent } from "../../format/numbers.ts";
import { formatAmount, formatTime, perTime, readableUnit } from "../../format/amounts.ts";
import { countOfServers, describePromise } from "./inputs.ts";
import { promiseForProfit, roundedPromise } from "./profit-target.ts";
import { roundStep } from "./what-if-axes.ts";

export interface Lever {
  readonly kind: "server" | "policy" | "promise";
  /** The change in a few words, such as "One more server". */
  readonly title: string;
  /** The terms that make the change. */
  readonly change: Partial<PlanInputs>;
  /** The profit that it adds per time unit, which may be 0 or negative. */
  readonly gain: number;
  /** What else there is to know, in whole sentences. It may be empty. */
  readonly note: string;
}

/** The best first. Where the promise cannot be kept, each is the least change of its kind that mends it. */
export function levers(inputs: PlanInputsWithUnits, best: Plan): Lever[] {
  return [serverLever, policyLever, promiseLever]
    .flatMap((lever) => lever(inputs, best) ?? [])
    .sort((first, second) => second.gain - first.gain);
}

const gainFrom = (change: Partial<PlanInputs>, inputs: PlanInputs, best: Plan): number =>
  extraProfit(plan({ ...inputs, ...change }), best);

function serverLever(inputs: PlanInputsWithUnits, best: Plan): Lever | undefined {
  const isBroken = best.status === "infeasible";
  const servers = isBroken ? fewestServers(inputs, LIMITS.servers) : inputs.servers + 1;
  if (servers === undefined || servers > LIMITS.servers) return undefined;
  const gain = gainFrom({ servers }, inputs, best);
  const title = isBroken ? `Use ${countOfServers(servers)}` : "One more server";
  const note = isBroken
    ? "The fewest that keep the promise."
    : gain > 0
      ? "It pays if it costs less than that."
      : "";
  return { kind: "server", title, change: { servers }, gain, note };
}

function policyLever(inputs: PlanInputsWithUnits, best: Plan): Lever | undefined {
  if (best.status === "infeasible") return undefined;
  const policy = inputs.policy === "PR" ? "NP" : "PR";
  const other = plan({ ...inputs, policy });
  const plans = policy === "PR" ? { PR: other, NP: best } : { PR: best, NP: other };
  const gain = extraProfit(other, best);
  const cost = gain === 0 ? undefined : breakEvenCost(inputs, plans);
  const notes = [
    cost && `Pre-emption pays while an interruption costs under ${formatAmount(cost, inputs.units)}.`,
    extraProfit(plans.PR, plans.NP) > 0 &&
      looseningThatEarns({ ...inputs, policy: "NP" }, profitOf(plans.PR)),
  ];
  const title = policy === "PR" ? "Allow pre-emption" : "Do without pre-emption";
  return { kind: "policy", title, change: { policy }, gain, note: notes.filter(Boolean).join(" ") };
}

function looseningThatEarns(inputs: PlanInputsWithUnits, profit: number): string | undefined {
  const answer = promiseForProfit(inputs, profit);
  if ("ceiling" in answer) return undefined;
  const extra = formatTime(answer.promise - inputs.Sp, inputs.units, (time) => formatAtLeast(time, 3));
  return `Without it, a promise looser by ${extra} earns as much.`;
}

/** A looser promise is about this share longer. */
const LOOSENING = 0.25;

function promiseLever(inputs: PlanInputsWithUnits, best: Plan): Lever | undefined {
  const withSafetyMargin = addSafetyMargin(inputs);
  if (!isStable(withSafetyMargin)) return undefined;
  const isBroken = best.status === "infeasible";
  const extra = LOOSENING * (inputs.Sp || 1 / inputs.mu);
  const { length } = readableUnit(inputs.Sp + extra, inputs.units);
  const step = length * roundStep(extra / length);
  const Sp = isBroken
    ? roundedPromise(promiseKeptAt(withSafetyMargin, loadAt(withSafetyMargin, 0), 0), inputs)
    : step * Math.round((inputs.Sp + extra) / step);
  const title = `Promise ${describePromise({ ...inputs, Sp })}`;
  const note = isBroken ? "The tightest that holds with nobody new." : "";
  return { kind: "promise", title, change: { Sp }, gain: gainFrom({ Sp }, inputs, best), note };
}

/** "+€161.48 per hour", or "No gain" */
export function displayGain(gain: number, { units }: PlanInputsWithUnits): string {
  return gain === 0 ? "No gain" : `${gain > 0 ? "+" : ""}${formatAmount(gain, units)} ${perTime(units)}`;
}

export interface RuleGain {
  /** The profit from simply serving current customers first. */
  readonly plainProfit: number;
  readonly gain: number;
  readonly text: string;
}

/** What the plan's priority rule earns over serving current customers first. Undefined if that is its rule. */
export function gainOverCurrentFirst(inputs: PlanInputsWithUnits, sale: PlannedSale): RuleGain | undefined {
  if (isCurrentFirst(inputs) || sale.beta === 0) return undefined;
  const { units } = inputs;
  const plain = plan({ ...inputs, rule: "current first" });
  const [plainProfit, gain] = [profitOf(plain), extraProfit(sale, plain)];
  if (gain <= 0)
    return { plainProfit, gain: 0, text: "Simply serving current customers first earns the same." };
  if (plainProfit === 0)
    return { plainProfit, gain, text: "Simply serving current customers first would sell nothing." };
  const more = `${formatAmount(gain, units)} ${perTime(units)} (${formatPercent(gain / plainProfit)})`;
  return {
    plainProfit,
    gain,
    text: `This rule earns ${more} more than simply serving current customers first.`,
  };
}
