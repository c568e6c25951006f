// The best rate where there is no closed form. Profit can have several peaks, and often tops out on a kink.
import { highestPoint, isHigher, type Sample } from "../peak.ts";
import { exceeds, isNear, TYPED } from "../tolerance.ts";
import type { Contract } from "./contract.ts";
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
export function searchedPlan(contract: Contract): Plan {
  const range = rateRange(contract);
  if (typeof range === "string") return { status: "no-admission", limit: whyNoRate(contract, range) };

  let highest = 0;
  const at = (x: number): Trial => {
    const [load, largest] = [range.loadAt(x), range.largestBetaAt(x)];
    const offer = bestOffer(contract, load, largest);
    const isLargest = offer.beta === largest;
    const { price } = isLargest ? offer : offerAt(contract, load, largest);
    highest = Math.max(highest, offer.profit);
    return { x, height: offer.profit, offer, isLargest, unitMargin: price - contract.cost };
  };
  // No rate between two others earns more than the larger one would at the smaller one's margin.
  const mayHide = (left: Trial, right: Trial): boolean =>
    exceeds(right.offer.rate * left.unitMargin, highest, TYPED);

  const ends = range.cuts.map(at);
  const first = ends[0] as Trial;
  const pieces = ends.slice(1).map((end, index) => [ends[index] as Trial, end]);
  const best = sampled(pieces, at, mayHide)
    .map((samples) => highestPoint(at, samples, mayHide))
    .reduce((leader, peak) => (isHigher(peak, leader) ? peak : leader), first);
  return best.height > 0 && best !== first
    ? saleOf(best.offer, limitAt(contract, range, best))
    : { status: "no-admission", limit: whyNoProfit(contract, range, first) };
}

/** The most that the very first new customers could be offered, were there no cap and no fixed price. */
export function firstOffer(contract: Contract): Offer | undefined {
  const open = { ...contract, maxUtilization: undefined, maxWait: undefined, price: undefined };
  const range = rateRange(open);
  if (typeof range === "string") return undefined;
  const [from = 0] = range.cuts;
  return offerAt(open, range.loadAt(from), range.largestBetaAt(from));
}

/** Halves every gap that may hide the top, a round at a time, so that each round's best rules out more. */
function sampled(
  pieces: Trial[][],
  at: (x: number) => Trial,
  mayHide: (left: Trial, right: Trial) => boolean,
): Trial[][] {
  for (let parts = 1; ; parts *= 2) {
    const finer = pieces.map((samples) =>
      samples.flatMap((left, index) => {
        const right = samples[index + 1];
        const isWide = right && (parts < SAMPLES.perPiece || right.x - left.x > SAMPLES.widest);
        return isWide && mayHide(left, right) ? [left, at((left.x + right.x) / 2)] : [left];
      }),
    );
    if (finer.every((samples, index) => samples.length === pieces[index]?.length)) return finer;
    pieces = finer;
  }
}

/** A search lands on a cap to within this. */
const ON_CAP = 1e-7;

function limitAt(contract: Contract, range: RateRange, { x, offer, isLargest }: Trial): Limit {
  if (x === range.cuts.at(-1) && range.endedBy !== "wait") return range.endedBy;
  if (isNear(offer.waits.secondary, contract.maxWait ?? Infinity, ON_CAP)) return "wait";
  if (x === range.cuts.at(-1) && contract.price === undefined) return "wait";
  return isLargest && range.isPromiseBinding(x) ? "promise" : "demand";
}

/** The range counts a fixed price that nobody pays as a cap on the wait. */
function whyNoRate(contract: Contract, limit: Limit): Limit {
  if (limit !== "wait" || contract.price === undefined) return limit;
  return rateRange({ ...contract, price: undefined }) === "wait" ? "wait" : "demand";
}

/** The promise is to blame if the first customers would be worth having at a higher priority. */
function whyNoProfit(contract: Contract, range: RateRange, { x, offer, unitMargin }: Trial): Limit {
  if (unitMargin > 0 || !range.isPromiseBinding(x)) return "demand";
  return bestOffer(contract, offer, Infinity).profit > 0 ? "promise" : "demand";
}
