// Why a result does not exist, in the words that every surface shows.
import { formatAtLeast } from "../format/numbers.ts";
import { Unavailable } from "../format/value.ts";
import { isApproximate, type Queue } from "../model/inputs.ts";
import type { NoSale, OutsideModel } from "../model/paper/optimum.ts";

export const PR_NEEDS_EXPONENTIAL = new Unavailable(
  "Pre-emption (PR) is modelled only for exponential service, scv = 1. Use NP for any other scv.",
);

export const NEEDS_SIMULATION = new Unavailable(
  "With several pre-emptive servers no formula links β to the waits, except at 0, 1 and ∞. QP.PLAN estimates β, and a simulation gives the waits.",
);

export const NP_EARNS_NOTHING = new Unavailable(
  "NP earns nothing here, so a gain over it has no percentage.",
);

const NO_ADMISSION = {
  promise: new Unavailable(
    "Admit nobody: the promise is the lowest that can be kept, which leaves no room that new customers would pay for. Loosen it.",
  ),
  demand: new Unavailable(
    "Admit nobody: no new customer would pay a positive price, even for first place in the queue.",
  ),
};

/** Which way the paper's several-server waits are off, for an scv below or above 1. */
function scaledWaitsCaveat(side: "below" | "above"): string {
  const error = {
    below: "waits longer, up to twice as long, which can break the promise",
    above: "waits less, by up to half, and the others may wait a little longer",
  }[side];
  return `With several servers and scv ${side} 1 the waits are an approximation: whoever goes first ${error}.`;
}

/** What must be said beside results for these queues: nothing if all are exact. */
export function approximationsIn(...queues: readonly Queue[]): string[] {
  const sides = new Set(queues.filter(isApproximate).map(({ scv }) => (scv < 1 ? "below" : "above")));
  return [...sides].map((side) => scaledWaitsCaveat(side));
}

export function whyNoSale(optimum: NoSale | OutsideModel): Unavailable {
  if (optimum.regime === "outside-model") return PR_NEEDS_EXPONENTIAL;
  return optimum.regime === "no-admission"
    ? NO_ADMISSION[optimum.cause]
    : promiseTooTight(optimum.lowestPromise);
}

function promiseTooTight(lowest: number): Unavailable {
  return new Unavailable(
    `The promise cannot be kept, even with no new customers. The lowest that can is ${formatAtLeast(lowest)}.`,
  );
}
