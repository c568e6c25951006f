// A statistics package would take a third of the size allowed to functions.js, for these two quantiles.

/** How many standard errors a two-sided 95% interval reaches on either side, by the normal distribution. */
export const NORMAL_95 = 1.959963984540054;

const BOTH_TAILS = 0.05;

/** The same by Student's t: Hill's algorithm 396 (1970). Good to five digits, but to 1% between 1 and 2 degrees. */
export function student95(degreesOfFreedom: number): number {
  const n = degreesOfFreedom;
  if (n <= 1) return 1 / Math.tan((BOTH_TAILS * Math.PI) / 2);
  if (n === 2) return Math.sqrt(2 / (BOTH_TAILS * (2 - BOTH_TAILS)) - 2);
  const a = 1 / (n - 0.5);
  const b = 48 / (a * a);
  let c = (((20700 * a) / b - 98) * a - 16) * a + 96.36;
  const d = ((94.5 / (b + c) - 3) / b + 1) * Math.sqrt((a * Math.PI) / 2) * n;
  const y = (d * BOTH_TAILS) ** (2 / n);
  if (y <= 0.05 + a) {
    const series = 1 / (((n + 6) / (n * y) - 0.089 * d - 0.822) * (n + 2) * 3) + 0.5 / (n + 4);
    return Math.sqrt(n * (((series * y - 1) * (n + 1)) / (n + 2) + 1 / y));
  }
  const x = -NORMAL_95;
  if (n < 5) c += 0.3 * (n - 4.5) * (x + 0.6);
  c += (((0.05 * d * x - 5) * x - 7) * x - 2) * x + b;
  const z = x * x;
  const normal = (((((0.4 * z + 6.3) * z + 36) * z + 94.5) / c - z - 3) / b + 1) * x;
  return Math.sqrt(n * Math.expm1(a * normal * normal));
}

/**
 * The quantile of a gamma variable with mean 1 that matches the normal deviate `z`: Wilson and Hilferty's
 * cube. A chi-square over its degrees of freedom is such a variable, with half of them as its shape.
 */
export function gammaQuantile(shape: number, z: number): number {
  return Math.max(0, 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape))) ** 3;
}
