// Abate and Whitt's Euler inversion (2006). Doubles leave it about ten digits for a smooth function.
import { Complex } from "./complex.ts";

const HALF = 16;
const DAMPING = (HALF * Math.LN10) / 3;

/** The partial sums are averaged with these weights, which speeds up an alternating series. */
const BINOMIAL = [2 ** -HALF];
for (let j = 0; j < HALF; j++) BINOMIAL.push(((BINOMIAL[j] as number) * (HALF - j)) / (j + 1));

/**
 * f(t) for t > 0, given s·F(s), where F is the Laplace transform of f. For a tail, that is 1 − E[e^(−sX)].
 * With a `tolerance`, terms are added until the sums agree, which a narrow distribution needs.
 */
export function invert(transform: (s: Complex) => Complex, t: number, tolerance = Infinity): number {
  const terms: number[] = [];
  let sum = 0;
  for (let k = 0, agreements = 0; k <= 2 * HALF || agreements < 2; k++) {
    const at = new Complex(DAMPING, Math.PI * k);
    const sign = k === 0 ? 0.5 : k % 2 === 0 ? 1 : -1;
    terms.push(sign * Math.exp(DAMPING) * transform(at.scaled(1 / t)).over(at).re);
    let change = 0;
    for (let j = Math.min(k, HALF); j >= 0; j--) change += (BINOMIAL[j] as number) * (terms[k - j] as number);
    sum += change;
    // Rounding may keep the sums apart, so the tolerance widens.
    agreements = Math.abs(change) > tolerance * (k / (2 * HALF)) ** 2 ? 0 : agreements + 1;
  }
  return sum;
}
