import { gammaQuantile, NORMAL_95, student95 } from "./quantiles.ts";

/** An estimate with its 95% bounds. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** The estimate of f(x) from that of x, where f only rises or only falls. */
export function transformed({ value, low, high }: Estimate, f: (x: number) => number): Estimate {
  const ends = [f(low), f(high)];
  return { value: f(value), low: Math.min(...ends), high: Math.max(...ends) };
}

export function covers({ low, high }: Estimate, value: number): boolean {
  return low <= value && value <= high;
}

/**
 * 95% bounds on a positive estimate, as ratios to it, from its relative standard error and the skewness of
 * its sampling distribution. A sample from a long tail usually lacks the rare large values, so it understates
 * the quantity and its own error together. The bounds lean upwards to allow for that, by the first term of the
 * Edgeworth expansion of Student's statistic, less the part that working in logarithms already supplies.
 */
export function skewedBounds(error: number, skewness: number, degreesOfFreedom: number): Estimate {
  const reach = student95(degreesOfFreedom);
  const square = NORMAL_95 ** 2;
  const lean = Math.max(0, (skewness * (2 * square + 1)) / 6 - (square * error) / 2);
  return { value: 1, low: Math.exp(-(reach - lean / 2) * error), high: Math.exp((reach + lean) * error) };
}

/** 95% bounds on a count of random events, as ratios to it. */
export function poissonBounds(count: number): Estimate {
  return { value: 1, low: gammaQuantile(count, -NORMAL_95), high: gammaQuantile(count, NORMAL_95) };
}
