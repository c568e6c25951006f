// Laplace transforms of the waits under NP, for a customer who has to wait: Stanford, Taylor and Ziedins (2014)
// for one server, Sharif and others (2014) for several. Rates are in units of the capacity M. Each transform is
// carried as its distance from 1, which is what a nearly full queue would otherwise round away.
import { Complex } from "../complex.ts";
import { type Classes, notOvertaking, overtaking } from "./classes.ts";

const ZERO = new Complex(0, 0);

/** Where the series for Q takes over from the formula, in units of 1/(1 + scv), and how many terms it needs. */
const SERIES = { below: 0.04, terms: 11 };

const isSmall = (z: Complex, scv: number): boolean => z.abs() * (1 + scv) < SERIES.below;

/** An scv this small is constant service to the last digit. */
const CONSTANT = 1e-30;

/** Q(z) = 1 − (1 − S(z))/z, where S(z) = (1 + scv·z)^(−1/scv) is the transform of a gamma service time. */
export function residual(z: Complex, scv: number): Complex {
  if (scv === 1) return exponentialTail(z, 1);
  if (isSmall(z, scv)) {
    let sum = ZERO;
    for (let k = SERIES.terms; k > 0; k--) sum = z.scaled((1 + k * scv) / (k + 1)).times(sum.scaled(-1, 1));
    return sum;
  }
  return serviceTail(z, scv).over(z).scaled(-1, 1);
}

/** 1 − S(z). It comes from Q where z is small, and Q from it elsewhere, so that neither cancels. */
export function serviceTail(z: Complex, scv: number): Complex {
  if (isSmall(z, scv)) return z.times(residual(z, scv).scaled(-1, 1));
  const exponent =
    scv < CONSTANT
      ? z.scaled(-1)
      : z
          .scaled(scv)
          .log1p()
          .scaled(-1 / scv);
  return exponent.exp().scaled(-1, 1);
}

/** Beyond this |z|, Q(z) is too near 1 to give 1 − S(z) back. */
const LARGE = 100;

/** The other class's wait is made of busy periods of those who overtake it. */
export interface Delay {
  /** 1 − G(s), where G(s) = S(z) and z = s + o·(1 − G(s)). */
  readonly busyPeriod: Complex;
  /** 1 − L(s) = Q(z)/(1 − ρ + ρ·Q(z)) */
  readonly wait: Complex;
}

export function otherClassDelay(s: Complex, classes: Classes, scv: number): Delay {
  const room = classes.spare + notOvertaking(classes);
  if (scv === 1) {
    const z = exponentialShift(s, room);
    return { busyPeriod: exponentialTail(z, 1), wait: exponentialTail(z, classes.spare) };
  }
  const z = gammaShift(s, overtaking(classes), room, scv);
  const q = residual(z, scv);
  return {
    busyPeriod: z.abs() > LARGE ? serviceTail(z, scv) : z.times(q.scaled(-1, 1)),
    wait: q.over(q.scaled(classes.favoured + classes.other, classes.spare)),
  };
}

/** `wait` alone. A plan asks for thousands, and with exponential service it is one root and one division. */
export function otherClassWait(s: Complex, classes: Classes, scv: number): Complex {
  if (scv !== 1) return otherClassDelay(s, classes, scv).wait;
  return exponentialTail(exponentialShift(s, classes.spare + notOvertaking(classes)), classes.spare);
}

/** z/(z + rate) */
function exponentialTail({ re, im }: Complex, rate: number): Complex {
  const scale = 1 / ((re + rate) * (re + rate) + im * im);
  return new Complex((re * (re + rate) + im * im) * scale, im * rate * scale);
}

/** Below this, r·s would underflow, and L(rs) is 1. */
const STRICT = 1e-60;

/** λL·(1 − L(rs)), for those of the other class who stay ahead of a favoured customer. */
export function stayingAhead(s: Complex, classes: Classes, scv: number): Complex {
  const { other, ratio } = classes;
  return ratio < STRICT ? ZERO : otherClassWait(s.scaled(ratio), classes, scv).scaled(other);
}

/** 1 − H(s), where H(s) = R·(1 − ρ + λL·L(rs))/(1 − λH·R) and R = 1 − Q(s). */
export function favouredClassWait(s: Complex, classes: Classes, scv: number): Complex {
  const { favoured, other, spare } = classes;
  const ahead = stayingAhead(s, classes, scv);
  if (scv === 1) return s.plus(ahead).over(s.scaled(1, spare + other));
  const q = residual(s, scv);
  return q.plus(q.scaled(-1, 1).times(ahead)).over(q.scaled(favoured, spare + other));
}

/** z at scv = 1: the root of z² + (1 − o − s)·z = s, in whichever form does not cancel. */
function exponentialShift({ re, im }: Complex, room: number): Complex {
  // The discriminant is (room − s)² + 4s. Its root continues the transform if it is on the same side of the real
  // axis as s.
  const gap = room - re;
  const squareRe = gap * gap - im * im + 4 * re;
  const squareIm = 2 * im * (2 - gap);
  const larger = Math.sqrt((Math.sqrt(squareRe * squareRe + squareIm * squareIm) + Math.abs(squareRe)) / 2);
  const leading = (squareRe < 0 ? im : 2 - gap) < 0 ? -larger : larger;
  const following = squareIm / (2 * leading);
  const rootRe = squareRe < 0 ? following : leading;
  const rootIm = squareRe < 0 ? leading : following;
  const isSum = gap * rootRe - im * rootIm > 0;
  const sumRe = rootRe + gap;
  const sumIm = rootIm - im;
  const scale = 2 / (sumRe * sumRe + sumIm * sumIm);
  return new Complex(
    isSum ? (re * sumRe + im * sumIm) * scale : (rootRe - gap) / 2,
    isSum ? (im * sumRe - re * sumIm) * scale : (rootIm + im) / 2,
  );
}

/** Newton's method squares the error, so a step this small leaves none. */
const LAST_STEP = 1e-8;
const MOST_STEPS = 200;

/** z at any scv: Newton's method on z·(1 − o + o·Q(z)) = s, from G = 0. */
function gammaShift(s: Complex, overtakers: number, room: number, scv: number): Complex {
  let z = s.scaled(1, overtakers);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const q = residual(z, scv);
    // 1 + S′(z) = (1 − S(z) + scv·z)/(1 + scv·z)
    const rise = z.times(q.scaled(-1, 1 + scv)).over(z.scaled(scv, 1));
    const step = z.times(q.scaled(overtakers, room)).minus(s).over(rise.scaled(overtakers, room));
    z = z.minus(step);
    if (step.abs() <= LAST_STEP * z.abs()) break;
  }
  return z;
}
