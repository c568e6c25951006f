// How many new customers come at a price θ and a mean wait W, and that equation solved for θ and for W.
import type { Demand } from "../inputs.ts";

export const CURVES = ["linear", "exponential", "power"] as const;

export type Curve = (typeof CURVES)[number];

export interface CurvedDemand extends Demand {
  readonly curve: Curve;
}

/** On the right scales every curve is one plane: ofRate(rate) = ofRate(a) − b·ofPrice(θ) − c·W. */
interface Scales {
  readonly ofRate: (rate: number) => number;
  readonly ofPrice: (price: number) => number;
  readonly toRate: (scaled: number) => number;
  /** The most profitable price if nobody had to wait. */
  readonly bestPrice: (demand: Demand, cost: number) => number;
  readonly toPrice: (scaled: number) => number;
}

const same = (value: number): number => value;

const SCALES: Readonly<Record<Curve, Scales>> = {
  /** a − bθ − cW */
  linear: {
    ofRate: same,
    toRate: same,
    ofPrice: same,
    toPrice: same,
    bestPrice: ({ a, b }, cost) => (a / b + cost) / 2,
  },
  /** a·e^(−bθ − cW) */
  exponential: {
    ofRate: Math.log,
    toRate: Math.exp,
    ofPrice: same,
    toPrice: same,
    bestPrice: ({ b }, cost) => cost + 1 / b,
  },
  /** a·θ^(−b)·e^(−cW) */
  power: {
    ofRate: Math.log,
    toRate: Math.exp,
    ofPrice: Math.log,
    toPrice: Math.exp,
    bestPrice: ({ b }, cost) => (cost * b) / (b - 1),
  },
};

/** Otherwise every rise in price adds to the profit. */
export function hasBestPrice({ curve, b }: Pick<CurvedDemand, "curve" | "b">): boolean {
  return b > (curve === "power" ? 1 : 0);
}

/** The price at which `rate` customers come for this wait. */
export function priceFor({ curve, a, b, c }: CurvedDemand, rate: number, wait: number): number {
  const { ofRate, toPrice } = SCALES[curve];
  return toPrice((ofRate(a) - ofRate(rate) - c * wait) / b);
}

/** The longest wait at which `rate` customers still come at this price. Negative if they never do. */
export function waitTolerated({ curve, a, b, c }: CurvedDemand, rate: number, price: number): number {
  const { ofRate, ofPrice } = SCALES[curve];
  return (ofRate(a) - ofRate(rate) - b * ofPrice(price)) / c;
}

/** What a rate would earn if nobody had to wait, which no plan exceeds. It rises up to `idealRate`. */
export function idealProfit(
  demand: CurvedDemand,
  cost: number,
  fixedPrice: number | undefined,
  rate: number,
): number {
  return rate > 0 ? rate * ((fixedPrice ?? priceFor(demand, rate, 0)) - cost) : 0;
}

/**
 * The best rate if nobody had to wait, at a fixed price or the best one. Under any one rule a higher rate only earns
 * less, since waits and losses grow with it. It is Infinity on a power curve where serving costs nothing.
 */
export function idealRate(demand: CurvedDemand, cost: number, fixedPrice: number | undefined): number {
  const { ofRate, toRate, ofPrice, bestPrice } = SCALES[demand.curve];
  return toRate(ofRate(demand.a) - demand.b * ofPrice(fixedPrice ?? bestPrice(demand, cost)));
}
