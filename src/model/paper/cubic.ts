/** The one positive root of 2y³ + k·y² = m, for m > 0, by Viète's substitution in the cubic for 1/y. */
export function positiveCubicRoot(k: number, m: number): number {
  if (k === 0) return Math.cbrt(m / 2);
  const radius = Math.sqrt(Math.abs(k) / (3 * m));
  const height = 1 / (m * radius * radius * radius);
  return 1 / (2 * radius * trisect(k, height));
}

/** sinh(asinh(h)/3) if k < 0, and otherwise cosh(acosh(h)/3) or cos(acos(h)/3). Cube roots are quicker than those. */
function trisect(k: number, height: number): number {
  if (k > 0 && height < 1) return Math.cos(Math.acos(height) / 3);
  const root = Math.cbrt(height + Math.sqrt(height * height - Math.sign(k)));
  return k > 0 ? (root + 1 / root) / 2 : height / (1 + root * root + 1 / (root * root));
}
