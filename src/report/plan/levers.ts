// What would pay: one more server, the other policy, or a looser promise. And what the priority rule is worth.
import { LIMITS } from "../../input/limits.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import { breakEvenCost, extraProfit } from "../../model/plan/comparison.ts";
import { type Contract, isCurrentFirst } from "../../model/plan/contract.ts";
import { type Plan, type PlannedSale, profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { atMargin, fewestServers, promiseKeptAt } from "../../model/plan/promise.ts";
import { loadAt } from "../../model/queue/load.ts";
import { isStable } from "../../model/scenario.ts";
import { formatAtLeast, formatPercent } from "../format.ts";
import { formatAmount, formatTime, perTime, readableUnit } from "./amounts.ts";
import { countOfServers, describePromise } from "./inputs.ts";
import { promiseForProfit, roundedPromise } from "./profit-target.ts";
import { roundStep } from "./what-if-axes.ts";

export interface Lever {
  readonly kind: "server" | "policy" | "promise";
  /** The change in a few words, such as "One more server". */
  readonly title: string;
  /** The terms that make the change. */
  readonly change: Partial<Contract>;
  /** The profit that it adds per time unit, which may be 0 or negative. */
  readonly gain: number;
  /** What else there is to know, in whole sentences. It may be empty. */
  readonly note: string;
}

/** The best first. Where the promise cannot be kept, each is the least change of its kind that mends it. */
export function levers(contract: StatedContract, best: Plan): Lever[] {
  return [serverLever, policyLever, promiseLever]
    .flatMap((lever) => lever(contract, best) ?? [])
    .sort((first, second) => second.gain - first.gain);
}

const gainFrom = (change: Partial<Contract>, contract: Contract, best: Plan): number =>
  extraProfit(plan({ ...contract, ...change }), best);

function serverLever(contract: StatedContract, best: Plan): Lever | undefined {
  const isBroken = best.status === "infeasible";
  const servers = isBroken ? fewestServers(contract, LIMITS.servers) : contract.servers + 1;
  if (servers === undefined || servers > LIMITS.servers) return undefined;
  const gain = gainFrom({ servers }, contract, best);
  const title = isBroken ? `Use ${countOfServers(servers)}` : "One more server";
  const note = isBroken
    ? "The fewest that keep the promise."
    : gain > 0
      ? "It pays if it costs less than that."
      : "";
  return { kind: "server", title, change: { servers }, gain, note };
}

function policyLever(contract: StatedContract, best: Plan): Lever | undefined {
  if (best.status === "infeasible") return undefined;
  const policy = contract.policy === "PR" ? "NP" : "PR";
  const other = plan({ ...contract, policy });
  const plans = policy === "PR" ? { PR: other, NP: best } : { PR: best, NP: other };
  const gain = extraProfit(other, best);
  const cost = gain === 0 ? undefined : breakEvenCost(contract, plans);
  const notes = [
    cost && `Pre-emption pays while an interruption costs under ${formatAmount(cost, contract.units)}.`,
    extraProfit(plans.PR, plans.NP) > 0 &&
      looseningThatEarns({ ...contract, policy: "NP" }, profitOf(plans.PR)),
  ];
  const title = policy === "PR" ? "Allow pre-emption" : "Do without pre-emption";
  return { kind: "policy", title, change: { policy }, gain, note: notes.filter(Boolean).join(" ") };
}

function looseningThatEarns(contract: StatedContract, profit: number): string | undefined {
  const answer = promiseForProfit(contract, profit);
  if ("ceiling" in answer) return undefined;
  const extra = formatTime(answer.promise - contract.Sp, contract.units, (time) => formatAtLeast(time, 3));
  return `Without it, a promise looser by ${extra} earns as much.`;
}

/** A looser promise is about this share longer. */
const LOOSENING = 0.25;

function promiseLever(contract: StatedContract, best: Plan): Lever | undefined {
  const strained = atMargin(contract);
  if (!isStable(strained)) return undefined;
  const isBroken = best.status === "infeasible";
  const extra = LOOSENING * (contract.Sp || 1 / contract.mu);
  const { length } = readableUnit(contract.Sp + extra, contract.units);
  const step = length * roundStep(extra / length);
  const Sp = isBroken
    ? roundedPromise(promiseKeptAt(strained, loadAt(strained, 0), 0), contract)
    : step * Math.round((contract.Sp + extra) / step);
  const title = `Promise ${describePromise({ ...contract, Sp })}`;
  const note = isBroken ? "The tightest that holds with nobody new." : "";
  return { kind: "promise", title, change: { Sp }, gain: gainFrom({ Sp }, contract, best), note };
}

/** "+€161.48 per hour", or "No gain" */
export function displayGain(gain: number, { units }: StatedContract): string {
  return gain === 0 ? "No gain" : `${gain > 0 ? "+" : ""}${formatAmount(gain, units)} ${perTime(units)}`;
}

export interface RuleGain {
  /** The profit from simply serving current customers first. */
  readonly plainProfit: number;
  readonly gain: number;
  readonly text: string;
}

/** What the plan's priority rule earns over serving current customers first. Undefined if that is its rule. */
export function gainOverCurrentFirst(contract: StatedContract, sale: PlannedSale): RuleGain | undefined {
  if (isCurrentFirst(contract) || sale.beta === 0) return undefined;
  const { units } = contract;
  const plain = plan({ ...contract, rule: "current first" });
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
