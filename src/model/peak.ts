import { ROUNDING } from "./tolerance.ts";

export interface Sample {
  readonly x: number;
  readonly height: number;
}

/** Near the root of the machine precision: a smooth top is flat to the last digit over this distance. */
const RESOLUTION = 1e-7;

/** How far inside an end to look for a rise. Far enough for noise in the heights not to fake or hide one. */
const PROBE = 1e-5;

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/**
 * The highest point of a curve, given samples in order of x that are close enough to show each of its peaks.
 * `mayContainMaximum` says whether anything between two of them could matter.
 */
export function highestPoint<Point extends Sample>(
  at: (x: number) => Point,
  samples: readonly Point[],
  mayContainMaximum: (left: Point, right: Point) => boolean = () => true,
): Point {
  const peaks = samples.map((top, index) => {
    const [left = top, right = top] = [samples[index - 1], samples[index + 1]];
    const isPeak = left !== right && top.height >= right.height && (left === top || top.height > left.height);
    if (!isPeak || !(mayContainMaximum(left, top) || mayContainMaximum(top, right))) return top;
    if (left !== top && right !== top) return climb(at, left, top, right);
    const inwards = (left === top ? right.x : left.x) - top.x;
    const inside = at(top.x + Math.sign(inwards) * Math.min(PROBE, Math.abs(inwards) / 2));
    return isHigher(inside, top) ? climb(at, left, inside, right) : top;
  });
  return peaks.reduce((best, peak) => (isHigher(peak, best) ? peak : best));
}

/** By more than rounding, so that a top on an end or a kink is reported as just that. */
export function isHigher(first: Sample, second: Sample): boolean {
  return first.height > second.height + ROUNDING * Math.abs(second.height);
}

/** Brent's method: parabolas through the three best points while they close in, and golden sections otherwise. */
function climb<Point extends Sample>(
  at: (x: number) => Point,
  left: Point,
  best: Point,
  right: Point,
): Point {
  let [low, high] = [left.x, right.x];
  let [second, third] = left.height > right.height ? [left, right] : [right, left];
  let [step, stepBefore] = [high - low, high - low];
  while (Math.max(best.x - low, high - best.x) > 2 * RESOLUTION) {
    const widerSide = (best.x < (low + high) / 2 ? high : low) - best.x;
    const toVertex = stepToVertex(best, second, third);
    const closesIn = Math.abs(toVertex) < Math.abs(stepBefore) / 2;
    const isInside = best.x + toVertex > low && best.x + toVertex < high;
    [stepBefore, step] = closesIn && isInside ? [step, toVertex] : [widerSide, GOLDEN * widerSide];
    const isTooNear = Math.min(Math.abs(step), best.x + step - low, high - best.x - step) < RESOLUTION;
    if (isTooNear) step = Math.sign(widerSide) * RESOLUTION;

    const next = at(best.x + step);
    const outer = next.height > best.height ? best : next;
    if (outer === best) [best, second, third] = [next, best, second];
    else if (next.height >= second.height) [second, third] = [next, second];
    else if (next.height >= third.height) third = next;
    if (outer.x < best.x) low = outer.x;
    else high = outer.x;
  }
  return best;
}

function stepToVertex(from: Sample, second: Sample, third: Sample): number {
  const [toSecond, toThird] = [second.x - from.x, third.x - from.x];
  const p = toSecond * (from.height - third.height);
  const q = toThird * (from.height - second.height);
  return (toSecond * p - toThird * q) / (2 * (p - q));
}
