// Numerical inversion of Laplace transforms, as a weighted sum of their values at a few nodes.
import { Complex } from "./complex.ts";
import { OutOfReach } from "./out-of-reach.ts";

/** s·F(s), where F is the Laplace transform of f. For a tail, that is 1 − E[e^(−sX)]. */
type Transform = (s: Complex) => Complex;

/** The nodes for t = 1. Each stands for its mirror image below the real axis too. */
export type Nodes = readonly { readonly at: Complex; readonly weight: Complex }[];

const FADING = 16;

/** How far right of the imaginary axis Euler's nodes lie. */
export const DAMPING = (FADING * Math.LN10) / 3;

/**
 * Abate and Whitt's Euler inversion (2006). The first nodes count in full, and the last ones fade by the binomial
 * distribution's upper tail. Doubles leave it about ten digits for a smooth function.
 */
function eulerNodes(full: number): Nodes {
  return Array.from({ length: full + FADING + 1 }, (_, k) => {
    let fade = 0;
    const last = Math.min(FADING, full + FADING - k);
    for (let j = 0, binomial = 2 ** -FADING; j <= last; binomial *= (FADING - j) / ++j) fade += binomial;
    const at = new Complex(DAMPING, Math.PI * k);
    const weight = (-1) ** k * 10 ** (FADING / 3) * (k === 0 ? 0.5 : fade);
    return { at, weight: new Complex(weight, 0).over(at) };
  });
}

export const EULER = eulerNodes(16);

const CONTOUR = { left: -0.6122, size: 0.5017, bend: 0.6407, height: 0.2645 };

/**
 * Talbot's contour, as tuned by Trefethen, Weideman and Schmelzer (2006). It gives more digits than Euler's line from
 * a third of the nodes, but only if the transform holds everywhere off the negative real axis, and is modest there.
 */
export function talbotNodes(count: number): Nodes {
  const points = 2 * count;
  return Array.from({ length: count }, (_, k) => {
    const { left, size, bend, height } = CONTOUR;
    const angle = (Math.PI * (2 * k + 1)) / points;
    const cotangent = 1 / Math.tan(bend * angle);
    const at = new Complex(left + size * angle * cotangent, height * angle).scaled(points);
    const slope = size * (cotangent - bend * angle * (1 + cotangent * cotangent));
    return {
      at,
      weight: at
        .exp()
        .times(new Complex(2 * height, -2 * slope))
        .over(at),
    };
  });
}

export const TALBOT = talbotNodes(10);

/** f(t) for t > 0. */
export function invert(transform: Transform, t: number, nodes = EULER): number {
  let sum = 0;
  for (const { at, weight } of nodes) sum += transform(at.scaled(1 / t)).times(weight).re;
  return sum;
}

/** Each round of `invertToAgreement` takes this many more nodes. */
const MORE = 3;
const MOST_ROUNDS = 200;
const AGREEMENT = 1e-10;
const rounds: Nodes[] = [];

/** As `invert`, with ever more nodes until two sums agree, which a narrow distribution needs. */
export function invertToAgreement(transform: Transform, t: number): number {
  const values: Complex[] = [];
  for (let round = 0, previous = Infinity; round < MOST_ROUNDS; round++) {
    let k = 0;
    const nodes = (rounds[round] ??= eulerNodes(16 + MORE * (round - 1)));
    const sum = invert((s) => (values[k++] ??= transform(s)), t, nodes);
    // Rounding may keep the sums apart, so the tolerance widens.
    if (!(Math.abs(sum - previous) > AGREEMENT * round)) return sum;
    previous = sum;
  }
  throw new OutOfReach(
    "The share served in time cannot be worked out accurately for this queue. Promise a mean wait instead, or shorten the patience.",
  );
}
