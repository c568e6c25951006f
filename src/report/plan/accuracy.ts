// Where a plan rests on an estimate. docs/measurements.md has the simulations behind the figures.
import { type PlanInputs, paysForInterruptions } from "../../model/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { STEADY_SCV } from "../../model/queue/late-share.ts";
import { hasWaitFormula } from "../../model/queue/waits.ts";
import { approximationsIn } from "../reasons.ts";

export const EXACT = "exact";

const SEVERAL_PREEMPTING = "With several pre-emptive servers";

const ONLY_BETA = `${SEVERAL_PREEMPTING} β is an estimate, though the rate, price and profit are exact: at this β whoever goes first may wait up to 7% longer than shown, and interruptions be up to 15% fewer.`;

const WHOLE_PLAN = `${SEVERAL_PREEMPTING} the waits at this β are an approximation: whoever goes first may wait up to 7% longer and be late up to 2.5 points more often, and interruptions may be up to 15% fewer.`;

const STEADY_SERVICE =
  "With nearly constant service times, shares within a time are approximate: good to about three digits, either way.";

/** A sentence for each approximation that the decision rests on: what, how far and in which direction. */
export function approximations(inputs: PlanInputs, plan: Plan): string[] {
  const sentences = approximationsIn(inputs);
  if (plan.status === "sale" && !hasWaitFormula(inputs, plan.beta)) {
    // Conservation gives the new customers' wait from the promised mean, whatever β achieves it.
    const isConserved = inputs.level === undefined && inputs.margin === 0 && !paysForInterruptions(inputs);
    sentences.push(isConserved ? ONLY_BETA : WHOLE_PLAN);
  }
  return inputs.level ? [...sentences, ...aboutShares(inputs)] : sentences;
}

export function accuracyOf(inputs: PlanInputs, plan: Plan): string {
  // Under a mean promise the shares play no part in the decision, but are still among the results.
  return [...new Set([...approximations(inputs, plan), ...aboutShares(inputs)])].join(" ") || EXACT;
}

function aboutShares({ scv, Sp }: PlanInputs): string[] {
  return scv < STEADY_SCV && Sp > 0 ? [STEADY_SERVICE] : [];
}
