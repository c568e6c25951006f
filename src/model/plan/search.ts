// The best rate where there is no closed form. Profit can have several peaks, and often tops out on a kink.
import { highestPoint, isHigher, type Sample } from "../peak.ts";
import { exceeds, INPUT_TOLERANCE } from "../tolerance.ts";
import { costPerCustomer, ORDER_NAMES, type PlanInputs } from "./inputs.ts";
import { bestOffer, type Offer, offerAt, type OfferInputs, slackForNew } from "./offer.ts";
import { leastRate, type Limit, type Plan, type PlannedSale, saleOf } from "./outcome.ts";
import { queueOf } from "./performance.ts";
import { type RateRange, rateRange } from "./range.ts";
import { promisesToNew } from "./requirements.ts";
import { allowsAnyBeta, fixedBeta } from "./rules.ts";
import { abandonedToday, onBaseServers } from "./staffing.ts";

interface Trial extends Sample {
  readonly offer: Offer;
  /** Whether the offer has the largest β allowed. */
  readonly isLargest: boolean;
  /** What each arrival brings in over its cost, at that β. It falls as the rate grows, since the wait rises. */
  readonly unitMargin: number;
}

/** Wherever the top may lie, a piece is sampled at least this often, and at most this far apart in x. */
const SAMPLES = { perPiece: 4, widest: 0.3 };

/** The plan on the given servers, for inputs whose promise holds there with nobody new. A sale earns over `least`. */
export function searchedPlan(inputs: OfferInputs, least = 0): Plan {
  // An interval of a day may have no server beyond the reserve.
  if (inputs.servers <= inputs.reserve) return { status: "no-admission", limit: "promise" };
  const plans: Plan[] = [];
  let best: PlannedSale | undefined;
  for (const ruled of ruledInputs(inputs)) {
    // Of two orders that earn the same, the earlier one is kinder to current customers.
    const toBeat = best ? best.profit * (1 + INPUT_TOLERANCE) : least;
    const found = bestRate(ruled, toBeat);
    if (found.status === "sale") best = found;
    plans.push(found);
  }
  // The last order is the best for new customers, so its reason for selling nothing holds for all.
  if (!best || plans.length === 1) return plans.at(-1) as Plan;
  return best.limit !== "promise" && isOrderHeldBack(inputs, best) ? { ...best, limit: "promise" } : best;
}

/** The inputs themselves, or one for each order where only the three orders have formulas. */
function ruledInputs(inputs: OfferInputs): OfferInputs[] {
  const choosesOrder = fixedBeta(inputs) === undefined && !allowsAnyBeta(inputs);
  return choosesOrder ? ORDER_NAMES.map((rule) => ({ ...inputs, rule })) : [inputs];
}

/** A higher priority would earn more at the same rate, so it is the promise that rules it out. */
function isOrderHeldBack(inputs: OfferInputs, sale: PlannedSale): boolean {
  if (sale.beta === Infinity || sale.limit === "utilization") return false;
  return exceeds(offerAt(inputs, sale, Infinity).profit, sale.profit, INPUT_TOLERANCE);
}

/** A sale only if it earns more than `toBeat`. */
function bestRate(inputs: OfferInputs, toBeat: number): Plan {
  const range = rateRange(inputs, toBeat);
  if (typeof range === "string") return { status: "no-admission", limit: range };

  const cost = costPerCustomer(inputs);
  let highest = toBeat;
  const at = (x: number): Trial => {
    const [load, largest] = [range.loadAt(x), range.largestBetaAt(x)];
    const offer = bestOffer(inputs, load, largest);
    const isLargest = offer.beta === largest;
    const { price } = isLargest ? offer : offerAt(inputs, load, largest);
    highest = Math.max(highest, offer.profit);
    return {
      x,
      height: offer.profit,
      offer,
      isLargest,
      unitMargin: (price - cost) * (1 - offer.abandoned.secondary),
    };
  };
  // No rate between two others earns more than the larger one would at the smaller one's margin.
  const mayContainMaximum = (left: Trial, right: Trial): boolean =>
    exceeds(right.offer.rate * left.unitMargin, highest, INPUT_TOLERANCE);
  // For the same reason, a sample below the first rate that could win would be wasted.
  const between = (left: Trial, right: Trial): Trial =>
    at(Math.max((left.x + right.x) / 2, range.xOf(highest / left.unitMargin)));

  const ends = range.cuts.map(at);
  const first = ends[0] as Trial;
  const pieces = ends.slice(1).map((end, index) => [ends[index] as Trial, end]);
  const best = sampled(pieces, between, mayContainMaximum)
    .map((samples) => highestPoint(at, samples, mayContainMaximum))
    .reduce((leader, peak) => (isHigher(peak, leader) ? peak : leader), first);
  return best.height > toBeat && best !== first
    ? saleOf(best.offer, limitAt(inputs, range, best))
    : { status: "no-admission", limit: whyNoProfit(inputs, range, first) };
}

/** The most that the very first new customers could be offered, were there no cap, no fixed price and no promise to them. */
export function firstOffer(inputs: PlanInputs): Offer | undefined {
  const base = onBaseServers(inputs);
  const uncapped = { ...base, maxUtilization: undefined, todayAbandon: abandonedToday(base) };
  for (const term of promisesToNew(inputs)) Object.assign(uncapped, { [term]: undefined });
  const open = ruledInputs(uncapped).at(-1) as OfferInputs;
  const load = { rate: leastRate(open), spare: queueOf(open, { rate: leastRate(open), beta: 0 }).spare };
  const ruled = fixedBeta(open);
  if (ruled !== undefined) return offerAt(open, load, ruled);
  const range = rateRange(open);
  return typeof range === "string"
    ? undefined
    : offerAt(open, load, range.largestBetaAt(range.cuts[0] as number));
}

/** Splits every gap that may hide the top, a round at a time, so that each round's best rules out more. */
function sampled(
  pieces: Trial[][],
  between: (left: Trial, right: Trial) => Trial,
  mayContainMaximum: (left: Trial, right: Trial) => boolean,
): Trial[][] {
  for (let parts = 1; ; parts *= 2) {
    const finer = pieces.map((samples) =>
      samples.flatMap((left, index) => {
        const right = samples[index + 1];
        const isWide = right && (parts < SAMPLES.perPiece || right.x - left.x > SAMPLES.widest);
        return isWide && mayContainMaximum(left, right) ? [left, between(left, right)] : [left];
      }),
    );
    if (finer.every((samples, index) => samples.length === pieces[index]?.length)) return finer;
    pieces = finer;
  }
}

/** A search lands on a cap to within this. */
const ON_CAP = 1e-7;

function limitAt(inputs: PlanInputs, range: RateRange, { x, offer, isLargest }: Trial): Limit {
  if (x === range.cuts.at(-1) && range.endedBy !== "demand") return range.endedBy;
  if (isLargest) return range.isPromiseBinding(x) ? "promise" : "demand";
  return slackForNew({ ...inputs, price: undefined }, offer) < ON_CAP ? "wait" : "demand";
}

/** The promise is to blame if the first customers would be worth having at a higher priority. */
function whyNoProfit(inputs: OfferInputs, range: RateRange, { x, offer, unitMargin }: Trial): Limit {
  if (unitMargin > 0 || !range.isPromiseBinding(x)) return "demand";
  return bestOffer(inputs, offer, Infinity).profit > 0 ? "promise" : "demand";
}
