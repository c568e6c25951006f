/** The one positive root of 2y³ + k·y² = m, for m > 0, by Viète's substitution in the cubic for 1/y. */
export function positiveCubicRoot(k: number, m: number): number {
  if (k === 0) return Math.cbrt(m / 2);
  const radius = Math.sqrt(Math.abs(k) / (3 * m));
  const height = 1 / (m * radius * radius * radius);
  return 1 / (2 * radius * trisect(k, height));
}

function trisect(k: number, height: number): number {
  if (k < 0) return Math.sinh(Math.asinh(height) / 3);
  return height >= 1 ? Math.cosh(Math.acosh(height) / 3) : Math.cos(Math.acos(height) / 3);
}
