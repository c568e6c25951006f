// Where a plan rests on an estimate. docs/measurements.md has the simulations behind the figures.
import { approximationsOf } from "../../assessment/service.ts";
import { paysForInterruptions, type PlanInputs } from "../../model/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import type { Approximation } from "../../model/queue/queue.ts";
import { scaledWaitsCaveat } from "../reasons.ts";

export const EXACT = "exact";

/** A formula's user knows `scv` and `β`. A screen or a page says the same in the words of the business. */
export type Wording = "symbols" | "plain";

function sentenceFor(approximation: Approximation, inputs: PlanInputs, wording: Wording): string {
  const isPlain = wording === "plain";
  switch (approximation) {
    case "steady service":
      return scaledWaitsCaveat("below", wording);
    case "variable service":
      return scaledWaitsCaveat("above", wording);
    case "constant service":
      return "With nearly constant service times, shares within a time are approximate: good to about three digits, either way.";
    case "pre-emptive beta": {
      const [ratio, atRatio] = isPlain ? ["the rule's multiplier", "under this rule"] : ["β", "at this β"];
      // Conservation gives the new customers' wait from the promised mean, whatever β achieves it.
      return inputs.level === undefined && inputs.margin === 0 && !paysForInterruptions(inputs)
        ? `With several pre-emptive servers ${ratio} is an estimate, though the rate, price and profit are exact: ${atRatio} whoever goes first may wait up to 7% longer than shown, and interruptions be up to 15% fewer.`
        : `With several pre-emptive servers the waits ${atRatio} are an approximation: whoever goes first may wait up to 7% longer and be late up to 2.5 points more often, and interruptions may be up to 15% fewer.`;
    }
  }
}

/** A sentence for each approximation that the decision rests on: what, how far and in which direction. */
export function approximations(inputs: PlanInputs, best: Plan, wording: Wording = "symbols"): string[] {
  return sentencesFor(inputs, best, wording, inputs.level !== undefined);
}

/** Under a mean promise the shares play no part in the decision, but are still among the results. */
export function accuracyOf(inputs: PlanInputs, best: Plan): string {
  return sentencesFor(inputs, best, "symbols", true).join(" ") || EXACT;
}

function sentencesFor(inputs: PlanInputs, best: Plan, wording: Wording, withShares: boolean): string[] {
  return approximationsOf(inputs, best)
    .filter((approximation) => approximation !== "constant service" || (withShares && inputs.Sp > 0))
    .map((approximation) => sentenceFor(approximation, inputs, wording));
}
