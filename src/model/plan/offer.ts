// What one rate earns: at a given β, and at the best β that the promise allows.
import { highestPoint } from "../peak.ts";
import type { Load } from "../queue/load.ts";
import type { ClassName } from "../queue/queue.ts";
import { lastWithSlack } from "../root.ts";
import { ROUNDING } from "../tolerance.ts";
import { priceFor } from "./demand.ts";
import { costPerCustomer, costPerServer, paysForInterruptions, type PlanInputs } from "./inputs.ts";
import { type Admission, performanceOf } from "./performance.ts";
import { leastSlack, promisesToNew, slackNoise } from "./requirements.ts";

export type ByClass = Readonly<Record<ClassName, number>>;

export interface Offer extends Load {
  /** From 0 to Infinity. */
  readonly beta: number;
  /** In all. */
  readonly servers: number;
  /** Those of them that are charged to the new customers. */
  readonly addedServers: number;
  readonly waits: ByClass;
  /** The shares who give up. */
  readonly abandoned: ByClass;
  /** The new customers per time unit who do not give up. Only they pay, and only they cost. */
  readonly served: number;
  readonly utilization: number;
  /** Per time unit, of either class. */
  readonly interruptions: number;
  readonly price: number;
  readonly revenue: number;
  /** All that the new customers cost, per time unit. */
  readonly outlay: number;
  readonly profit: number;
}

export interface OfferInputs extends PlanInputs {
  /** The share of current customers who give up even with nobody new, whose loss is not charged to the new ones. */
  readonly todayAbandon?: number;
}

export function offerAt(
  inputs: OfferInputs,
  { rate, spare }: Load,
  beta: number,
  knownWaits?: ByClass,
): Offer {
  const { primary, secondary, utilization, interruptions } = performanceOf(inputs, { rate, spare, beta });
  const waits = knownWaits ?? { primary: primary.meanWait, secondary: secondary.meanWait };
  const price = inputs.price ?? priceFor(inputs, rate, waits.secondary);
  const served = rate * (1 - secondary.abandoned);
  const cost = costPerCustomer(inputs);
  const lost = inputs.lp * Math.max(primary.abandoned - (inputs.todayAbandon ?? 0), 0);
  const harm = inputs.interruptionCost * interruptions + inputs.abandonCost * lost;
  return {
    rate,
    spare,
    beta,
    servers: inputs.servers,
    addedServers: 0,
    waits,
    abandoned: { primary: primary.abandoned, secondary: secondary.abandoned },
    served,
    utilization,
    interruptions,
    price,
    revenue: price * served,
    outlay: cost * served + harm,
    profit: (price - cost) * served - harm,
  };
}

/** The offer once it pays for its servers beyond those of `base`. */
export function payingForServers<Paying extends Offer>(offer: Paying, base: PlanInputs): Paying {
  const addedServers = offer.servers - base.servers;
  const wages = addedServers * costPerServer(base);
  return { ...offer, addedServers, outlay: offer.outlay + wages, profit: offer.profit - wages };
}

/** The price at which the offer breaks even. */
export function floorPrice({ outlay, served }: Pick<Offer, "outlay" | "served">): number {
  return outlay / served;
}

/** Negative where new customers get less than they are promised, or than a fixed price calls for. */
export function slackForNew(inputs: PlanInputs, admission: Admission): number {
  const promises = promisesToNew(inputs);
  return promises.length === 0
    ? Infinity
    : leastSlack(promises, inputs, performanceOf(inputs, admission), admission.rate);
}

/** One server's profit is convex in 1/β, so only several can have a peak between the ends. */
const SHARES_OF_RANGE = [0, 0.2, 0.4, 0.6, 0.8, 1];

/** The largest β is best, unless interruptions cost something: above 1 they grow with β. */
export function bestOffer(inputs: OfferInputs, load: Load, largest: number): Offer {
  if (largest <= 1 || !paysForInterruptions(inputs)) return offerAt(inputs, load, largest);
  const from = 1 / largest;
  const slack = (ratio: number): number => slackForNew(inputs, { ...load, beta: 1 / ratio });
  const to = lastWithSlack(slack, from, 1, Math.max(ROUNDING, slackNoise(inputs))) ?? from;
  const at = (share: number): { x: number; height: number; offer: Offer } => {
    const offer = offerAt(inputs, load, share === 0 ? largest : 1 / (from * (1 - share) + to * share));
    return { x: share, height: offer.profit, offer };
  };
  if (inputs.servers > 1) return highestPoint(at, SHARES_OF_RANGE.map(at)).offer;
  return highestPoint(at, [at(0), at(1)], () => false).offer;
}
