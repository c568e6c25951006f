// What pre-emption is worth under a plan's terms. Unlike in the paper, it can be worth less than nothing.
import type { Policy } from "../inputs.ts";
import { exceeds, isNear } from "../tolerance.ts";
import type { PlanInputs } from "./inputs.ts";
import { type Plan, profitOf } from "./outcome.ts";
import { plan } from "./plan.ts";
import { whyUnpriceable } from "./rules.ts";

/** Searched profits this near each other are the same. */
export const SAME_PROFIT = 1e-8;

/** PR is missing where pre-emption has no formula, as when customers give up. */
export type Plans = Readonly<Record<Policy, Plan | undefined>> & { readonly NP: Plan };

export function bothPlans(inputs: PlanInputs): Plans {
  const preempting: PlanInputs = { ...inputs, policy: "PR" };
  return {
    PR: whyUnpriceable(preempting) ? undefined : plan(preempting),
    NP: plan({ ...inputs, policy: "NP" }),
  };
}

/**
 * How much more one plan earns than another: exactly 0 where only the search's noise parts them. Two quotes at their
 * floors both earn nothing, so they are compared at the second one's price.
 */
export function extraProfit(first: Plan, second: Plan): number {
  if (first.status === "sale" && second.status === "sale" && first.profit === 0 && second.profit === 0)
    return isNear(first.price, second.price, SAME_PROFIT) ? 0 : (second.price - first.price) * first.served;
  const [more, less] = [profitOf(first), profitOf(second)];
  return isNear(more, less, SAME_PROFIT) ? 0 : more - less;
}

/** Newton's method only halves its error where PR stops selling just as it breaks even. */
const MOST_STEPS = 60;

/**
 * The interruption cost at which PR earns what NP does, or undefined if it earns less even at none. PR's profit is
 * convex in that cost and falls by the interruptions for each unit of it, so Newton's method never overshoots.
 */
export function breakEvenCost(inputs: PlanInputs, { PR, NP } = bothPlans(inputs)): number | undefined {
  if (!PR) return undefined;
  const at = (interruptionCost: number): Plan => plan({ ...inputs, policy: "PR", interruptionCost });
  let [cost, preempting] = [0, inputs.interruptionCost === 0 ? PR : at(0)];
  if (extraProfit(preempting, NP) < 0) return undefined;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const lead = extraProfit(preempting, NP);
    if (preempting.status !== "sale" || lead <= 0 || preempting.interruptions === 0) break;
    const next = cost + lead / preempting.interruptions;
    if (!exceeds(next, cost, SAME_PROFIT)) break;
    [cost, preempting] = [next, at(next)];
  }
  return cost;
}

/** A quote at its floor earns nothing, but is still better than no sale. */
export function earnsMore(first: Plan, second: Plan): boolean {
  return first.status === "sale" && (second.status !== "sale" || extraProfit(first, second) > 0);
}
