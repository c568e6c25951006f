// Laplace transforms of the waits under NP, for a customer who has to wait: Stanford, Taylor and Ziedins (2014)
// for one server, Sharif and others (2014) for several. Rates are in units of the capacity M. Each transform is
// carried as its distance from 1, which is what a nearly full queue would otherwise round away.
import { Complex } from "../complex.ts";
import { type Classes, notOvertaking, overtaking } from "./classes.ts";

const [ZERO, ONE] = [new Complex(0, 0), new Complex(1, 0)];

/** Where the series for Q takes over from the formula, in units of 1/(1 + scv), and how many terms it needs. */
const SERIES = { below: 0.04, terms: 11 };

/** An scv this small is constant service to the last digit. */
const CONSTANT = 1e-30;

/** Q(z) = 1 − (1 − S(z))/z, where S(z) = (1 + scv·z)^(−1/scv) is the transform of a gamma service time. */
export function residual(z: Complex, scv: number): Complex {
  if (scv === 1) return z.over(z.scaled(1, 1));
  if (z.abs() * (1 + scv) < SERIES.below) {
    let sum = ZERO;
    for (let k = SERIES.terms; k > 0; k--) sum = z.scaled((1 + k * scv) / (k + 1)).times(sum.scaled(-1, 1));
    return sum;
  }
  const exponent =
    scv < CONSTANT
      ? z
      : z
          .scaled(scv)
          .log1p()
          .scaled(1 / scv);
  return exponent.scaled(-1).exp().scaled(1, -1).over(z).scaled(1, 1);
}

/** The other class's wait is made of busy periods of those who overtake it. */
export interface Delay {
  /** 1 − G(s), where G(s) = S(z) and z = s + o·(1 − G(s)). */
  readonly busyPeriod: Complex;
  /** 1 − L(s) = Q(z)/(1 − ρ + ρ·Q(z)) */
  readonly wait: Complex;
}

export function otherClassDelay(s: Complex, classes: Classes, scv: number): Delay {
  const room = classes.spare + notOvertaking(classes);
  const z = scv === 1 ? exponentialShift(s, room) : gammaShift(s, overtaking(classes), room, scv);
  const q = residual(z, scv);
  return {
    busyPeriod: scv === 1 ? q : z.times(q.scaled(-1, 1)),
    wait: q.over(q.scaled(classes.favoured + classes.other, classes.spare)),
  };
}

/** Below this, r·s would underflow, and L(rs) is 1. */
const STRICT = 1e-60;

/** 1 − H(s), and H(s) = R·(1 − ρ + λL·L(rs))/(1 − λH·R), where R = 1 − Q(s). */
export function favouredClassWait(
  s: Complex,
  classes: Classes,
  scv: number,
): { tail: Complex; density: Complex } {
  const { favoured, other, spare, ratio } = classes;
  const q = residual(s, scv);
  const r = scv === 1 ? ONE.over(s.scaled(1, 1)) : q.scaled(-1, 1);
  const ahead = ratio < STRICT ? ZERO : otherClassDelay(s.scaled(ratio), classes, scv).wait.scaled(other);
  const divisor = q.scaled(favoured, spare + other);
  return {
    tail: q.plus(r.times(ahead)).over(divisor),
    density: r.times(ahead.scaled(-1, spare + other)).over(divisor),
  };
}

/** z at scv = 1: the root of z² + (1 − o − s)·z = s, in whichever form does not cancel. */
function exponentialShift(s: Complex, room: number): Complex {
  const gap = s.scaled(-1, room);
  const root = gap.times(gap).plus(s.scaled(4)).sqrt();
  return gap.re > 0 ? s.scaled(2).over(root.plus(gap)) : root.minus(gap).scaled(0.5);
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
