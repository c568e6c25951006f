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
  readonly toPrice: (scaled: number) => number;
}

const same = (value: number): number => value;

const SCALES: Readonly<Record<Curve, Scales>> = {
  /** a − bθ − cW */
  linear: { ofRate: same, ofPrice: same, toPrice: same },
  /** a·e^(−bθ − cW) */
  exponential: { ofRate: Math.log, ofPrice: same, toPrice: same },
  /** a·θ^(−b)·e^(−cW) */
  power: { ofRate: Math.log, ofPrice: Math.log, toPrice: Math.exp },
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
