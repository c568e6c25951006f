import type { Frontier } from "./frontier.ts";
import type { Regime } from "./optimum.ts";
import { exceeds, INPUT_TOLERANCE } from "../tolerance.ts";

/** In the order that a growing promise meets them. */
export const REGIMES: readonly Regime[] = [
  "infeasible",
  "no-admission",
  "primary-first",
  "dynamic",
  "secondary-first",
  "slack",
];

export interface Interval {
  readonly from: number;
  /** May be Infinity, or equal `from` where a regime holds at the lowest promise alone. */
  readonly to: number;
}

/** The promises that each regime covers. A regime that never occurs is missing. */
export function regimeIntervals({
  market,
  lowest,
  sells,
  dynamic,
  slack,
}: Frontier): Partial<Record<Regime, Interval>> {
  const intervals: Partial<Record<Regime, Interval>> = { infeasible: { from: 0, to: lowest } };
  if (!sells) return { ...intervals, "no-admission": { from: lowest, to: Infinity } };
  intervals[market.policy === "PR" && dynamic ? "primary-first" : "no-admission"] = {
    from: lowest,
    to: lowest,
  };

  let from = lowest;
  const extend = (regime: Regime, to: number | undefined): void => {
    if (to === undefined || !exceeds(to, from, from === lowest ? INPUT_TOLERANCE : undefined)) return;
    intervals[regime] = { from, to };
    from = to;
  };
  extend("primary-first", dynamic?.from);
  extend("dynamic", dynamic?.to);
  extend("secondary-first", slack?.from ?? Infinity);
  extend("slack", Infinity);
  return intervals;
}
