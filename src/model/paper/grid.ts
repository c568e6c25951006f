import { frontiersOf } from "./comparison.ts";
import type { Frontier } from "./frontier.ts";
import { loadAt } from "../queue/load.ts";
import { regimeIntervals } from "./regimes.ts";
import { isOutsideModel, type Market, surplus } from "../scenario.ts";
import { exceeds } from "../tolerance.ts";
import { secondaryFirst } from "../queue/waits.ts";

/** Always the same, so that a spilled sweep keeps its shape when an input changes. */
export const GRID_ROWS = 40;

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

/** GRID_ROWS promises: one too tight, the lowest, each of the rising `ends`, and round numbers between them. */
export function gridThrough(lowest: number, ends: readonly number[], favoursFirst: boolean): number[] {
  const stretches = ends.map((to, index) => {
    const from = ends[index - 1] ?? lowest;
    return { from, to, weight: index === 0 && favoursFirst ? 1 : Math.min(1, Math.log(to / from)) };
  });
  const start = lowest > 0 ? [roundest(0.95 * lowest, 0.02 * lowest), lowest] : [0];

  // Each stretch has its end and one point inside. The other rows are shared by weight, rounding the running total.
  const weightOf = (count: number): number =>
    stretches.slice(0, count).reduce((sum, { weight }) => sum + weight, 0);
  const toShare = GRID_ROWS - start.length - 2 * stretches.length;
  const sharedAmong = (count: number): number =>
    Math.round((toShare * weightOf(count)) / weightOf(stretches.length));
  const points = stretches.flatMap(({ from, to }, index) => [
    ...pointsInside(from, to, 1 + sharedAmong(index + 1) - sharedAmong(index)),
    to,
  ]);
  return [...start, ...points];
}

/** `count` ≥ 2 promises in equal steps, without the binary noise of 0.1 + 0.2. */
export function evenGrid(from: number, to: number, count: number): number[] {
  const at = (share: number): number => Number((from * (1 - share) + to * share).toPrecision(15));
  return Array.from({ length: count }, (_, index) => at(index / (count - 1)));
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

/** Over a wide stretch the points crowd towards its start, where the curves bend most. */
function pointsInside(from: number, to: number, count: number): number[] {
  const power = to > 3 * from ? 2 : 1;
  const at = (index: number): number => from + (to - from) * (index / (count + 1)) ** power;
  return Array.from({ length: count }, (_, index) =>
    roundest(at(index + 1), 0.45 * (at(index + 1) - at(index))),
  );
}

/** The number with the fewest digits within `leeway` of `value`. */
export function roundest(value: number, leeway: number): number {
  for (let digits = 1; ; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.abs(rounded - value) <= leeway) return rounded;
  }
}
