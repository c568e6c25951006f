// What one rate earns: at a given β, and at the best β that the promise allows.
import { highestPoint } from "../peak.ts";
import type { Load } from "../queue/load.ts";
import type { Waits } from "../queue/waits.ts";
import { lastWithSlack } from "../root.ts";
import { NEGLIGIBLE, ROUNDING } from "../tolerance.ts";
import { priceFor, waitTolerated } from "./demand.ts";
import { paysForInterruptions, type PlanInputs } from "./inputs.ts";
import { performanceOf } from "./performance.ts";

export interface Offer extends Load {
  /** From 0 to Infinity. */
  readonly beta: number;
  readonly waits: Waits;
  readonly utilization: number;
  /** Per time unit, of either class. */
  readonly interruptions: number;
  readonly price: number;
  readonly revenue: number;
  readonly profit: number;
}

export function offerAt(inputs: PlanInputs, { rate, spare }: Load, beta: number, knownWaits?: Waits): Offer {
  const { primary, secondary, utilization, interruptions } = performanceOf(inputs, { rate, spare, beta });
  const waits = knownWaits ?? { primary: primary.meanWait, secondary: secondary.meanWait };
  const price = inputs.price ?? priceFor(inputs, rate, waits.secondary);
  const profit = (price - inputs.cost) * rate - inputs.interruptionCost * interruptions;
  return { rate, spare, beta, waits, utilization, interruptions, price, revenue: price * rate, profit };
}

/** A fixed price turns demand into one more cap on the wait. */
export function hasWaitCap({ maxWait, price }: PlanInputs): boolean {
  return maxWait !== undefined || price !== undefined;
}

/** Between −1 and 1, and negative where new customers wait longer than `maxWait` or a fixed price allows. */
export function waitSlack(inputs: PlanInputs, load: Load, beta: number): number {
  const { maxWait = Infinity, price } = inputs;
  const cap = Math.min(maxWait, price === undefined ? Infinity : waitTolerated(inputs, load.rate, price));
  const wait = performanceOf(inputs, { ...load, beta }).secondary.meanWait;
  return (cap - wait) / (Math.abs(cap) + wait + NEGLIGIBLE);
}

/** One server's profit is convex in 1/β, so only several can have a peak between the ends. */
const SHARES_OF_RANGE = [0, 0.2, 0.4, 0.6, 0.8, 1];

/** The largest β is best, unless interruptions cost something: above 1 they grow with β. */
export function bestOffer(inputs: PlanInputs, load: Load, largest: number): Offer {
  if (largest <= 1 || !paysForInterruptions(inputs)) return offerAt(inputs, load, largest);
  const from = 1 / largest;
  const slack = (ratio: number): number => waitSlack(inputs, load, 1 / ratio);
  const to = hasWaitCap(inputs) ? (lastWithSlack(slack, from, 1, ROUNDING) ?? from) : 1;
  const at = (share: number): { x: number; height: number; offer: Offer } => {
    const offer = offerAt(inputs, load, share === 0 ? largest : 1 / (from * (1 - share) + to * share));
    return { x: share, height: offer.profit, offer };
  };
  if (inputs.servers > 1) return highestPoint(at, SHARES_OF_RANGE.map(at)).offer;
  return highestPoint(at, [at(0), at(1)], () => false).offer;
}
