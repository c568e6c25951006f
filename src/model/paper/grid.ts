import { gridThrough, roundest } from "../grid.ts";
import { frontiersOf } from "./comparison.ts";
import type { Frontier } from "./frontier.ts";
import { loadAt } from "../queue/load.ts";
import { regimeIntervals } from "./regimes.ts";
import { isOutsideModel, type Market, surplus } from "../inputs.ts";
import { exceeds } from "../tolerance.ts";
import { secondaryFirst } from "../queue/waits.ts";

/** Breakpoints nearer than this would print alike. */
const DISTINCT = 1e-7;

/**
 * Rising promises that show the whole picture: one that cannot be kept, every breakpoint of both policies, and
 * round numbers inside every regime. The stretch where NP is held back, however narrow, gets a large share.
 */
export function automaticGrid(market: Market): number[] {
  const { PR, NP } = frontiersOf(market);
  const frontiers = [NP, PR].filter((frontier) => !isOutsideModel(frontier.market));
  const knots = breakpointsOf(frontiers);
  const end = farEnd(frontiers, knots.at(-1) ?? NP.lowest);
  return gridThrough(NP.lowest, [...knots.slice(1), end], NP.dynamic !== undefined);
}

function breakpointsOf(frontiers: readonly Frontier[]): number[] {
  return frontiers
    .flatMap((frontier) => Object.values(regimeIntervals(frontier)).map(({ to }) => to))
    .filter(Number.isFinite)
    .sort((first, second) => first - second)
    .filter((knot, index, sorted) => exceeds(knot, sorted[index - 1] ?? 0, DISTINCT));
}

/** Well past the last breakpoint, and far enough that a curve which never levels off has nearly done so. */
function farEnd(frontiers: readonly Frontier[], lastBreakpoint: number): number {
  const reaches = frontiers.map(({ market, lowest, sells, slack }) => {
    if (sells && !slack) return secondaryFirst(market, loadAt(market, 0.9 * surplus(market))).primary;
    return exceeds(lastBreakpoint, lowest, DISTINCT) ? 0 : Math.max(2 * lowest, 1 / market.mu);
  });
  const least = Math.max(1.5 * lastBreakpoint, ...reaches);
  return roundest(1.1 * least, 0.1 * least);
}
