// Where a plan rests on an estimate. docs/measurements.md has the simulations behind the figures.
import { approximationsOf } from "../../assessment/service.ts";
import { isQuote, paysForInterruptions, type PlanInputs } from "../../model/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { allowsAnyBeta } from "../../model/plan/rules.ts";
import type { Approximation } from "../../model/queue/queue.ts";

export const EXACT = "exact";

/** A formula's user knows `scv` and `β`. A screen or a page says the same in the words of the business. */
export type Wording = "symbols" | "plain";

/**
 * The error of the "service times" approximation against simulation: its median, what nine queues in ten stay
 * within, and the worst seen, a reserve apart. A mean wait's is in per cent, and a share in time's in points.
 */
export const SERVICE_TIME_ERRORS = {
  primary: { meanWait: [2, 8, 25], inTime: [0.6, 2.5, 9] },
  secondary: { meanWait: [3, 12, 40], inTime: [0.8, 3, 12] },
} as const;

function serviceTimeErrors(): string {
  const { primary, secondary } = SERVICE_TIME_ERRORS;
  const listed = ([median, most, worst]: readonly number[], unit: string): string =>
    `${median}${unit}, ${most}${unit} and ${worst}${unit}`;
  const [median, most, worst] = primary.meanWait;
  return `Current customers' mean wait is typically off by ${median}% either way, nine times in ten by under ${most}%, and at worst by ${worst}%; their share in time by ${listed(primary.inTime, "")} points. For new customers it is ${listed(secondary.meanWait, "%")}, and ${listed(secondary.inTime, "")} points.`;
}

function sentenceFor(approximation: Approximation, inputs: PlanInputs, wording: Wording): string {
  const isPlain = wording === "plain";
  switch (approximation) {
    case "service times": {
      const cause = isPlain ? "handling times" : "service times and scv";
      return `With these ${cause} the waits are an approximation. ${serviceTimeErrors()}`;
    }
    case "steady service":
      return `The larger errors are common with ${isPlain ? "nearly constant handling times" : "an scv near 0"}.`;
    case "reserve":
      return `With ${isPlain ? "servers kept free" : "a reserve"} the errors are about twice as large, and current customers' mean wait can be off by half.`;
    case "constant service":
      return "With nearly constant service times, shares within a time are approximate: good to about three digits, either way.";
    case "pre-emptive beta": {
      const [ratio, atRatio] = isPlain ? ["the rule's multiplier", "under this rule"] : ["β", "at this β"];
      // Conservation gives the new customers' wait from the promised mean, whatever β achieves it.
      return inputs.level === undefined &&
        inputs.newLevel === undefined &&
        inputs.margin === 0 &&
        !paysForInterruptions(inputs) &&
        allowsAnyBeta(inputs) &&
        !isQuote(inputs)
        ? `With several pre-emptive servers ${ratio} is an estimate, though the rate, price and profit are exact: ${atRatio} whoever goes first may wait up to 7% longer than shown, and interruptions be up to 15% fewer.`
        : `With several pre-emptive servers the waits ${atRatio} are an approximation: whoever goes first may wait up to 7% longer and be late up to 2.5 points more often, and interruptions may be up to 15% fewer.`;
    }
  }
}

/** A sentence for each approximation that the decision rests on: what, how far and in which direction. */
export function approximations(inputs: PlanInputs, best: Plan, wording: Wording = "symbols"): string[] {
  return sentencesFor(inputs, best, wording, inputs.level !== undefined || inputs.newLevel !== undefined);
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
