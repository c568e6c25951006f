// Abate and Whitt's Euler inversion (2006). Doubles leave it about ten digits for a smooth function.
import { Complex } from "./complex.ts";

const HALF = 16;

/** The first nodes count in full, and the last ones fade by the binomial distribution's upper tail. */
const NODES = Array.from({ length: 2 * HALF + 1 }, (_, k) => {
  let fade = 0;
  for (let j = 0, binomial = 2 ** -HALF; j <= Math.min(HALF, 2 * HALF - k); binomial *= (HALF - j) / ++j) {
    fade += binomial;
  }
  const at = new Complex((HALF * Math.LN10) / 3, Math.PI * k);
  const weight = (-1) ** k * 10 ** (HALF / 3) * (k === 0 ? 0.5 : fade);
  return { at, weight: new Complex(weight, 0).over(at) };
});

/** f(t) for t > 0, given s·F(s), where F is the Laplace transform of f. For a tail, that is 1 − E[e^(−sX)]. */
export function invert(transform: (s: Complex) => Complex, t: number): number {
  let sum = 0;
  for (const { at, weight } of NODES) sum += transform(at.scaled(1 / t)).times(weight).re;
  return sum;
}
