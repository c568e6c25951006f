// What would pay: one more server, the other policy, a reserve or a looser promise. And what the priority rule is worth.
import { readableUnit } from "../format/amounts.ts";
import { LIMITS } from "../input/limits.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { earnsMore, extraProfit } from "../model/plan/comparison.ts";
import { type Order, ORDER_NAMES, type PlanInputs } from "../model/plan/inputs.ts";
import { offerOf, type Plan, type PlannedSale } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { tightestPromise } from "../model/plan/promise.ts";
import { fixedBeta, orderOf } from "../model/plan/rules.ts";
import { fewestServers } from "../model/plan/staffing.ts";
import { firstWhole } from "../model/root.ts";
import type { PolicyComparison } from "./comparison.ts";
import { roundedPromise } from "./profit-target.ts";
import { roundStep } from "./what-if-axes.ts";

export interface Lever {
  readonly kind: "server" | "policy" | "reserve" | "promise";
  /** The terms that make the change. */
  readonly change: Partial<PlanInputs>;
  /** The profit that it adds per time unit, which may be 0 or negative. */
  readonly gain: number;
}

/** The best first. Where the promise cannot be kept, each is the least change of its kind that mends it. */
export function levers(inputs: PlanInputsWithUnits, best: Plan, comparison?: PolicyComparison): Lever[] {
  const isBroken = best.status === "infeasible";
  const found: Lever[] = [];
  const add = (
    kind: Lever["kind"],
    change: Lever["change"],
    changed = plan({ ...inputs, ...change }),
  ): void => void found.push({ kind, change, gain: extraProfit(changed, best) });

  // With a cost per server, the plan has chosen their number itself.
  if (inputs.serverCost === undefined) {
    const servers = isBroken
      ? fewestServers(inputs)
      : inputs.servers + Math.max(offerOf(best)?.addedServers ?? 0, 1);
    if (servers !== undefined && servers <= LIMITS.servers) add("server", { servers });
  }
  const policy = inputs.policy === "PR" ? "NP" : "PR";
  if (!isBroken && comparison) add("policy", { policy }, comparison.plans[policy]);
  const reserve = isBroken ? undefined : bestReserve(inputs);
  if (reserve) add("reserve", reserve.change, reserve.plan);
  const tightest = isBroken ? tightestPromise(inputs) : undefined;
  if (!isBroken) add("promise", { Sp: looserPromise(inputs) });
  else if (tightest !== undefined) add("promise", { Sp: roundedPromise(tightest, inputs) });
  return found.sort((first, second) => second.gain - first.gain);
}

/** The reserve, other than the present one, that earns most. Undefined if none sells, or none is possible. */
function bestReserve(inputs: PlanInputs): { change: Lever["change"]; plan: Plan } | undefined {
  if (inputs.policy === "PR" || inputs.servers === 1) return undefined;
  const known = new Map<number, Plan>();
  const changeTo = (reserve: number): Lever["change"] => ({
    reserve,
    ...(fixedBeta(inputs) && { rule: "current first" }),
  });
  const planAt = (reserve: number): Plan =>
    known.get(reserve) ??
    (known.set(reserve, plan({ ...inputs, ...changeTo(reserve) })).get(reserve) as Plan);
  // Profit rises while the reserve buys room under the promise, and then falls as it keeps new customers waiting.
  const isPastTop = (reserve: number): boolean => extraProfit(planAt(reserve + 1), planAt(reserve)) <= 0;
  const top = firstWhole(isPastTop, 1, inputs.servers - 2) ?? inputs.servers - 1;
  return top === inputs.reserve || planAt(top).status !== "sale"
    ? undefined
    : { change: changeTo(top), plan: planAt(top) };
}

/** A round figure that is about a quarter longer. */
function looserPromise({ Sp, mu, units }: PlanInputsWithUnits): number {
  const extra = 0.25 * (Sp || 1 / mu);
  const { length } = readableUnit(Sp + extra, units);
  const step = length * roundStep(extra / length);
  return step * Math.round((Sp + extra) / step);
}

/** One of the three orders, which is easier to run than the plan's own rule. */
export interface SimplerRule {
  readonly rule: Order;
  readonly plan: Plan;
  /** What the plan's own rule earns beyond that. */
  readonly givenUp: number;
}

/** For a β between the orders, the best order. For another order, current first. Undefined if the rule was stated. */
export function simplerRule(inputs: PlanInputs, sale: PlannedSale): SimplerRule | undefined {
  if (fixedBeta(inputs) !== undefined || sale.beta === 0) return undefined;
  const orders: readonly Order[] = orderOf(sale.beta) ? ["current first"] : ORDER_NAMES;
  const { rule, plan: simpler } = orders
    .map((order) => ({ rule: order, plan: plan({ ...inputs, rule: order }) }))
    .reduce((best, next) => (earnsMore(next.plan, best.plan) ? next : best));
  return { rule, plan: simpler, givenUp: Math.max(extraProfit(sale, simpler), 0) };
}
