// What pre-emption is worth under a contract. Unlike in the paper, it can be worth less than nothing.
import type { Policy } from "../inputs.ts";
import { exceeds, isNear } from "../tolerance.ts";
import type { PlanInputs } from "./inputs.ts";
import { type Plan, profitOf } from "./outcome.ts";
import { plan } from "./plan.ts";

/** Searched profits this near each other are the same. */
export const SAME_PROFIT = 1e-8;

export type Plans = Readonly<Record<Policy, Plan>>;

export function bothPlans(inputs: PlanInputs): Plans {
  return { PR: plan({ ...inputs, policy: "PR" }), NP: plan({ ...inputs, policy: "NP" }) };
}

/** How much more one plan earns than another: exactly 0 where only the search's noise parts them. */
export function extraProfit(first: Plan, second: Plan): number {
  const [more, less] = [profitOf(first), profitOf(second)];
  return isNear(more, less, SAME_PROFIT) ? 0 : more - less;
}

/** Newton's method only halves its error where PR stops selling just as it breaks even. */
const MOST_STEPS = 60;

/** The interruption cost at which PR earns what NP does, or undefined if it earns less even at none. */
export function breakEvenCost(inputs: PlanInputs, plans?: Plans): number | undefined {
  return [...breakEvenEstimates(inputs, plans)].at(-1);
}

/**
 * Ever closer estimates, a plan apart, so that a caller can pause between them. PR's profit is convex in that cost
 * and falls by the interruptions for each unit of it, so Newton's method never overshoots.
 */
export function* breakEvenEstimates(
  inputs: PlanInputs,
  { PR, NP } = bothPlans(inputs),
): Generator<number, void> {
  const at = (interruptionCost: number): Plan => plan({ ...inputs, policy: "PR", interruptionCost });
  let [cost, preempting] = [0, inputs.interruptionCost === 0 ? PR : at(0)];
  if (extraProfit(preempting, NP) < 0) return;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    yield cost;
    const lead = extraProfit(preempting, NP);
    if (preempting.status !== "sale" || lead <= 0 || preempting.interruptions === 0) return;
    const next = cost + lead / preempting.interruptions;
    if (!exceeds(next, cost, SAME_PROFIT)) return;
    [cost, preempting] = [next, at(next)];
  }
}
