// The rates that the terms allow, cut into pieces on each of which profit is smooth.
import { capacity, surplus } from "../inputs.ts";
import { type Load, loadAtOdds } from "../queue/load.ts";
import type { Performance } from "../queue/queue.ts";
import { lastWithSlack } from "../root.ts";
import { exceeds, INPUT_TOLERANCE } from "../tolerance.ts";
import { idealProfit, idealRate } from "./demand.ts";
import {
  costPerCustomer,
  hasPatience,
  newMu,
  patienceOf,
  paysForInterruptions,
  type PlanInputs,
  rateThatFits,
} from "./inputs.ts";
import { offerAt, type OfferInputs, slackForNew } from "./offer.ts";
import { leastRate, type Limit, limitOf, rateCap } from "./outcome.ts";
import { performanceOf } from "./performance.ts";
import { addSafetyMargin, largestBeta, slackOf, slackToday } from "./promise.ts";
import { promisesToCurrent, promisesToNew, type Requirement, slackIn, slackNoise } from "./requirements.ts";
import { fixedBeta } from "./rules.ts";

/** A rate is given as a logarithm x, in which both a tiny rate and a nearly full queue keep their digits. */
export interface RateRange {
  /** The ends of the pieces, rising. */
  readonly cuts: readonly number[];
  /** What ends the last piece. */
  readonly endedBy: Limit;
  readonly loadAt: (x: number) => Load;
  readonly xOf: (rate: number) => number;
  /** The largest β that the promise and the rule allow. */
  readonly largestBetaAt: (x: number) => number;
  /** Whether a looser promise would allow a larger β, here or just beyond. */
  readonly isPromiseBinding: (x: number) => boolean;
}

/** The rates to search before any promise is looked at. */
interface RateScale extends Pick<RateRange, "loadAt" | "xOf" | "endedBy"> {
  readonly from: number;
  readonly to: number;
  /** The same rate in the queue that has the safety margin. */
  readonly busierLoadAt: (x: number) => Load;
}

/** Stability has no last rate, so the range stops where a billionth of the surplus is left. */
const FULLEST = Math.log(1e9);

/** Where nobody gives up, x is ln(rate ÷ the rate that would still fit at the safety margin). */
function scaleOfSurplus(inputs: OfferInputs, busierLp: number, ideal: number): RateScale {
  const newPerCurrent = newMu(inputs) / inputs.mu;
  const whole = (capacity(inputs) - busierLp) * newPerCurrent;
  const xOf = (rate: number): number =>
    rate < whole ? Math.log(Math.max(rate, 0) / (whole - rate)) : Infinity;
  const withRoom =
    (room: number) =>
    (x: number): Load => {
      const { rate, spare } = loadAtOdds(whole, x);
      return { rate, spare: spare / newPerCurrent + room };
    };
  const [from, capped] = [xOf(leastRate(inputs)), xOf(rateCap(inputs))];
  const isCapped = from < FULLEST && (capped <= FULLEST || inputs.margin === 0);
  const to = Math.min(capped, FULLEST);
  // Some rates are left even if none pays, since the first of them shows what is to blame.
  const lastPaying = Math.max(xOf(ideal), from + 1);
  return {
    from,
    to: Math.min(to, lastPaying),
    endedBy: lastPaying < to ? "demand" : isCapped ? "utilization" : "promise",
    xOf,
    loadAt: withRoom(busierLp - inputs.lp),
    busierLoadAt: withRoom(0),
  };
}

/** Demand that never ends is followed up to this many times the capacity, where nearly everyone gives up. */
const MOST_OVERLOAD = 1000;

/** A patience in which the servers could finish this many customers makes even a slight overload slow to evaluate. */
const LONG_PATIENCE = 1e5;

/** Doubling from the capacity. With a long patience they first close in on a full queue, and then leave it as slowly. */
function* risingRates(inputs: PlanInputs): Generator<number> {
  const full = inputs.servers * newMu(inputs);
  const fits = rateThatFits(inputs);
  const patiences = [patienceOf(inputs, "primary"), patienceOf(inputs, "secondary")];
  if (fits > 0 && patiences.some((patience) => patience < Infinity && patience * full > LONG_PATIENCE)) {
    for (let halvings = 1; halvings <= 12; halvings++) yield fits * (1 - 2 ** -halvings);
    for (let excess = fits * 2 ** -12; fits + excess < full; excess *= 2) yield fits + excess;
  }
  for (let rate = full; ; rate *= 2) yield rate;
}

/** Where customers give up, any load may be stable, so x is ln(rate ÷ capacity) and the range ends where demand does. */
function scaleOfDemand(inputs: OfferInputs, busier: PlanInputs, beta: number, ideal: number): RateScale {
  const [room, full] = [surplus(inputs), inputs.servers * newMu(inputs)];
  const withRoom =
    (left: number) =>
    (x: number): Load => {
      const rate = full * Math.exp(x);
      return { rate, spare: left - rate * (inputs.mu / newMu(inputs)) };
    };
  const loadAt = withRoom(room);
  const xOf = (rate: number): number => Math.log(rate / full);
  const last = xOf(Math.min(Math.max(ideal, 0), MOST_OVERLOAD * full));
  // An overload is slow to evaluate, so the range goes on only while a higher rate still pays and keeps the promise.
  let [to, before] = [last, 0];
  for (const rate of risingRates(inputs)) {
    const x = xOf(rate);
    if (x >= last) break;
    const { profit } = offerAt(inputs, loadAt(x), beta);
    if (
      !exceeds(profit, before, INPUT_TOLERANCE) ||
      slackOf(busier, performanceOf(busier, { rate, beta })) < 0
    ) {
      to = x;
      break;
    }
    before = profit;
  }
  return {
    from: xOf(leastRate(inputs)),
    to,
    endedBy: "demand",
    xOf,
    loadAt,
    busierLoadAt: withRoom(surplus(busier)),
  };
}

/** In x, about 60% more customers. */
const NEAR = 0.5;

/** No rate below this earns more than `toBeat`. Infinity if no rate does. */
function leastRateToBeat(inputs: PlanInputs, ideal: number, toBeat: number): number {
  const cost = costPerCustomer(inputs);
  const most = Math.min(ideal, MOST_OVERLOAD * inputs.servers * newMu(inputs));
  const shortfall = (share: number): number =>
    1 - idealProfit(inputs, cost, inputs.price, share * most) / toBeat;
  return shortfall(1) < 0 ? most * (lastWithSlack(shortfall, 0, 1, 1e-6) as number) : Infinity;
}

/** As `lastWithSlack`, over ln(1 + eˣ). A slack is nearly straight in that, where in x it is flat at all small rates. */
function lastXWithSlack(
  slack: (x: number) => number,
  from: number,
  to: number,
  noise: number,
): number | undefined {
  const [least, most] = [Math.log1p(Math.exp(from)), Math.log1p(Math.exp(to))];
  const xAt = (u: number): number => (u === most ? to : u === least ? from : Math.log(Math.expm1(u)));
  const last = lastWithSlack((u) => slack(xAt(u)), least, most, noise);
  return last === undefined ? undefined : xAt(last);
}

/**
 * The rates that may earn more than `toBeat`, or else what leaves none. It is for inputs whose promise holds with
 * nobody new, and whose rule is fixed if anyone gives up.
 */
export function rateRange(inputs: OfferInputs, toBeat = 0): RateRange | Limit {
  const ideal = idealRate(inputs, costPerCustomer(inputs), inputs.price);
  const leastToBeat = toBeat > 0 ? leastRateToBeat(inputs, ideal, toBeat) : 0;
  if (leastToBeat === Infinity) return "demand";
  const busier = addSafetyMargin(inputs);
  const noise = slackNoise(inputs);
  const ruled = fixedBeta(inputs);
  const lowestBeta = ruled ?? 0;
  const scale = hasPatience(inputs)
    ? scaleOfDemand(inputs, busier, lowestBeta, ideal)
    : scaleOfSurplus(inputs, busier.lp, ideal);
  const { xOf, loadAt, busierLoadAt } = scale;
  const from = Math.max(scale.from, xOf(leastToBeat));
  let { to, endedBy } = scale;
  if (to <= from) return endedBy;

  // Each requirement looks at the ends of the range again.
  const tried: { seen: PlanInputs; x: number; beta: number; performance: Performance }[] = [];
  const performanceAt = (seen: PlanInputs, x: number, beta: number): Performance => {
    const before = tried.find((one) => one.x === x && one.beta === beta && one.seen === seen);
    if (before) return before.performance;
    const { rate, spare } = (seen === inputs ? loadAt : busierLoadAt)(x);
    const performance = performanceOf(seen, { rate, spare, beta });
    tried.push({ seen, x, beta, performance });
    return performance;
  };
  const lastKeeping = (requirement: Requirement, betaAt: (x: number) => number): number | undefined => {
    const seen = limitOf(requirement) === "promise" ? busier : inputs;
    const slack = (x: number): number =>
      slackIn(requirement, inputs, performanceAt(seen, x, betaAt(x)), loadAt(x).rate);
    // An order seldom allows far more than it takes to beat the last, and an overload is slow to evaluate.
    const near = from + NEAR;
    if (toBeat === 0 || near >= to) return lastXWithSlack(slack, from, to, noise);
    const last = lastXWithSlack(slack, from, near, noise);
    return last === near ? (lastXWithSlack(slack, near, to, noise) ?? near) : last;
  };
  /** Cuts the range short. Returns the limit that leaves nothing of it, if one does. */
  const keepTo = (requirements: readonly Requirement[], betaAt: (x: number) => number): Limit | undefined => {
    for (const requirement of requirements) {
      const last = lastKeeping(requirement, betaAt);
      if (last === undefined) return limitOf(requirement);
      if (last < to) [to, endedBy] = [last, limitOf(requirement)];
    }
    return undefined;
  };

  // Under pre-emption, current customers who go first never notice the new ones.
  const isShielded = inputs.policy === "PR" && lowestBeta === 0;
  const caps: Requirement[] = hasPatience(inputs) && inputs.maxUtilization ? ["maxUtilization"] : [];
  const unkept = keepTo(isShielded ? caps : [...caps, ...promisesToCurrent(inputs)], () => lowestBeta);
  if (unkept) return unkept;

  // Where each of the three orders stops keeping the promise. A level with Sp = 0 holds for every β or for none.
  const kinks = new Map<number, number>();
  if (!isShielded && endedBy === "promise" && to < FULLEST && inputs.Sp > 0) kinks.set(to, lowestBeta);
  const isStrict = ruled !== undefined || slackToday(busier) <= INPUT_TOLERANCE;
  const known = new Map<number, number>();
  for (const beta of isStrict ? [] : [1, Infinity]) {
    const last = lastKeeping("Sp", () => beta);
    if (last !== undefined && last < to) kinks.set(last, beta);
    else if (last === to && beta === Infinity) known.set(to, beta);
  }
  const largestBetaAt = isStrict
    ? (): number => lowestBeta
    : falling(new Map([...kinks, ...known]), (x, least, most) =>
        largestBeta(busier, busierLoadAt(x), least, most),
      );

  const unmet = keepTo(promisesToNew(inputs), largestBetaAt);
  if (unmet) return unmet;
  const cuts = [from, ...kinks.keys()];
  // Past this rate, a promise to the new customers forces interruptions.
  if (paysForInterruptions(inputs) && !isStrict)
    cuts.push(lastXWithSlack((x) => slackForNew(inputs, { ...loadAt(x), beta: 1 }), from, to, noise) ?? to);

  return {
    cuts: [...new Set([...cuts.filter((x) => x < to), to])].sort((first, second) => first - second),
    endedBy,
    loadAt,
    xOf,
    largestBetaAt,
    isPromiseBinding: (x) => ruled === undefined && (kinks.has(x) || largestBetaAt(x) < Infinity),
  };
}

/** The largest β falls as the rate grows, so the values found so far bracket the next one. */
function falling(
  known: Map<number, number>,
  find: (x: number, least: number, most: number) => number,
): (x: number) => number {
  return (x) => {
    let [least, most] = [0, Infinity];
    known.forEach((beta, at) => {
      if (at > x) least = Math.max(least, beta);
      else most = Math.min(most, beta);
    });
    const beta = known.get(x) ?? find(x, least, Math.max(least, most));
    known.set(x, beta);
    return beta;
  };
}
