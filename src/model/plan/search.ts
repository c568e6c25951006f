// The best rate where there is no closed form. Profit can have several peaks, and often tops out on a kink.
import { highestPoint, isHigher, type Sample } from "../peak.ts";
import { exceeds, isNear, INPUT_TOLERANCE } from "../tolerance.ts";
import type { PlanInputs } from "./inputs.ts";
import { bestOffer, type Offer, offerAt } from "./offer.ts";
import { type Limit, type Plan, saleOf } from "./outcome.ts";
import { type RateRange, rateRange } from "./range.ts";

interface Trial extends Sample {
  readonly offer: Offer;
  /** Whether the offer has the largest β allowed. */
  readonly isLargest: boolean;
  /** Price less cost at that β. It falls as the rate grows, since the wait rises. */
  readonly unitMargin: number;
}

/** Wherever the top may lie, a piece is sampled at least this often, and at most this far apart in x. */
const SAMPLES = { perPiece: 4, widest: 0.3 };

/** The plan for a contract whose promise holds with nobody new. */
export function searchedPlan(inputs: PlanInputs): Plan {
  const range = rateRange(inputs);
  if (typeof range === "string") return { status: "no-admission", limit: whyNoRate(inputs, range) };

  let highest = 0;
  const at = (x: number): Trial => {
    const [load, largest] = [range.loadAt(x), range.largestBetaAt(x)];
    const offer = bestOffer(inputs, load, largest);
    const isLargest = offer.beta === largest;
    const { price } = isLargest ? offer : offerAt(inputs, load, largest);
    highest = Math.max(highest, offer.profit);
    return { x, height: offer.profit, offer, isLargest, unitMargin: price - inputs.cost };
  };
  // No rate between two others earns more than the larger one would at the smaller one's margin.
  const mayContainMaximum = (left: Trial, right: Trial): boolean =>
    exceeds(right.offer.rate * left.unitMargin, highest, INPUT_TOLERANCE);

  const ends = range.cuts.map(at);
  const first = ends[0] as Trial;
  const pieces = ends.slice(1).map((end, index) => [ends[index] as Trial, end]);
  const best = sampled(pieces, at, mayContainMaximum)
    .map((samples) => highestPoint(at, samples, mayContainMaximum))
    .reduce((leader, peak) => (isHigher(peak, leader) ? peak : leader), first);
  return best.height > 0 && best !== first
    ? saleOf(best.offer, limitAt(inputs, range, best))
    : { status: "no-admission", limit: whyNoProfit(inputs, range, first) };
}

/** The most that the very first new customers could be offered, were there no cap and no fixed price. */
export function firstOffer(inputs: PlanInputs): Offer | undefined {
  const open = { ...inputs, maxUtilization: undefined, maxWait: undefined, price: undefined };
  const range = rateRange(open);
  if (typeof range === "string") return undefined;
  const [from = 0] = range.cuts;
  return offerAt(open, range.loadAt(from), range.largestBetaAt(from));
}

/** Halves every gap that may hide the top, a round at a time, so that each round's best rules out more. */
function sampled(
  pieces: Trial[][],
  at: (x: number) => Trial,
  mayContainMaximum: (left: Trial, right: Trial) => boolean,
): Trial[][] {
  for (let parts = 1; ; parts *= 2) {
    const finer = pieces.map((samples) =>
      samples.flatMap((left, index) => {
        const right = samples[index + 1];
        const isWide = right && (parts < SAMPLES.perPiece || right.x - left.x > SAMPLES.widest);
        return isWide && mayContainMaximum(left, right) ? [left, at((left.x + right.x) / 2)] : [left];
      }),
    );
    if (finer.every((samples, index) => samples.length === pieces[index]?.length)) return finer;
    pieces = finer;
  }
}

/** A search lands on a cap to within this. */
const ON_CAP = 1e-7;

function limitAt(inputs: PlanInputs, range: RateRange, { x, offer, isLargest }: Trial): Limit {
  if (x === range.cuts.at(-1) && range.endedBy !== "wait") return range.endedBy;
  if (isNear(offer.waits.secondary, inputs.maxWait ?? Infinity, ON_CAP)) return "wait";
  if (x === range.cuts.at(-1) && inputs.price === undefined) return "wait";
  return isLargest && range.isPromiseBinding(x) ? "promise" : "demand";
}

/** The range counts a fixed price that nobody pays as a cap on the wait. */
function whyNoRate(inputs: PlanInputs, limit: Limit): Limit {
  if (limit !== "wait" || inputs.price === undefined) return limit;
  return rateRange({ ...inputs, price: undefined }) === "wait" ? "wait" : "demand";
}

/** The promise is to blame if the first customers would be worth having at a higher priority. */
function whyNoProfit(inputs: PlanInputs, range: RateRange, { x, offer, unitMargin }: Trial): Limit {
  if (unitMargin > 0 || !range.isPromiseBinding(x)) return "demand";
  return bestOffer(inputs, offer, Infinity).profit > 0 ? "promise" : "demand";
}
