// The class that goes second. It is served one busy period at a time, so its offered wait has a transform
// proportional to ψ(s) = Σ λⁿ·U(s)·U(s + θ)···U(s + nθ), where U is that of `BusyPeriod`.
import { checkpoint, resumably } from "../../checkpoint.ts";
import { Complex } from "../../complex.ts";
import { DAMPING, invert, invertToAgreement, talbotNodes } from "../../laplace.ts";
import type { BusyPeriod } from "./busy-period.ts";
import { type ArrivalStream, type Delayed, tooPatient } from "./exponential.ts";
import { Progression } from "./progression.ts";

export interface OtherDelay extends Delayed {
  /** 1/ψ(0): one over the mean time for which this class stays shut out. */
  readonly releaseRate: number;
}

/** A term this small beside the sum ends a series. */
const NEGLIGIBLE_TERM = 1e-17;

/** Once ψ(0)/U(0) is this large the queue never empties, to the last digit. */
const SATURATED = 1e20;

/** A series is scaled down by this whenever it passes it. */
const RESCALE = 2 ** 300;

/** A chance of e^−30 is beyond the digits of an inversion. */
const UNLIKELY = 30;

/** |U(s)| is at most 1/|Im s|, so with fewer arrivals than this in the time asked, ψ is modest on Talbot's contour. */
const FEW_ARRIVALS = 8;
const CONTOUR = talbotNodes(14);

const MOST_TERMS = 2 ** 22;

/** After term `n`, where a series next pauses. The first terms of a very long patience are slow, and later ones less so. */
function nextPause(n: number, impatience: number): number {
  return n + Math.min(Math.ceil(n + 1e9 * impatience), 2 ** 14);
}

export class OtherClass {
  private readonly period: BusyPeriod;
  private readonly impatience: number;
  /** U and its `decline` at θ, 2θ and so on, in turn. No rate changes them, so they are kept as far as needed. */
  private readonly known: number[] = [];
  private readonly unknown: Progression;

  constructor(period: BusyPeriod, impatience: number) {
    this.period = period;
    this.impatience = impatience;
    const withDecline = (s: number): Complex => {
      const re = period.realTransform(s);
      return new Complex(re, period.decline(s, re));
    };
    this.unknown = new Progression(withDecline, new Complex(impatience, 0), impatience);
  }

  /** Undefined if the class never gives up, and arrives faster than it can be served. */
  at(rate: number): OtherDelay | undefined {
    return this.impatience === 0 ? this.patient(rate) : resumably(this.impatient(rate));
  }

  /** At θ = 0 the series is geometric. */
  private patient(rate: number): OtherDelay | undefined {
    const { period, known } = this;
    const releaseRate = period.endRate - rate;
    if (rate > 0 && !(releaseRate > 0)) return undefined;
    const decline = (known[0] ??= period.decline(0, 1 / period.endRate));
    const tail = (s: Complex): Complex => {
      const u = checkpoint(() => period.transform(s.re, s.im));
      return u.over(u.scaled(-rate, 1)).scaled(-releaseRate, 1);
    };
    const meanWait = rate === 0 ? decline : (decline * period.endRate) / releaseRate;
    return {
      releaseRate,
      meanWait,
      // At the very edge of stability the far tail is lost to rounding, but Markov's inequality still bounds it.
      servedAfter: (time) => Math.min(Math.max(invert(tail, time, CONTOUR), 0), meanWait / time),
    };
  }

  /** The wait is (1 − ψ(θ)/ψ(0))/θ, summed term by term so that nothing is subtracted. */
  private *impatient(rate: number): Generator<void, OtherDelay, void> {
    const { known, unknown, impatience } = this;
    const { endRate } = this.period;
    let sum = 0;
    let waits = 0;
    let served = 0;
    let pause = nextPause(0, impatience);
    for (let n = 0, term = 1; term > NEGLIGIBLE_TERM * sum && sum < SATURATED; n++) {
      if (n === pause) {
        pause = nextPause(n, impatience);
        yield;
      }
      if (2 * n === known.length) {
        if (n > MOST_TERMS) throw tooPatient();
        unknown.advance();
        known.push(unknown.re, unknown.im);
      }
      sum += term;
      waits += term * (n + 1) * (known[2 * n + 1] as number);
      term *= known[2 * n] as number;
      served += term;
      term *= rate;
    }
    const isSaturated = sum >= SATURATED;
    const share = isSaturated ? endRate / rate : (endRate * served) / sum;
    return {
      releaseRate: isSaturated ? 0 : endRate / sum,
      meanWait: isSaturated ? (1 - share) / impatience : waits / sum,
      servedAfter: servedAfter({ period: this.period, rate, impatience }, share),
    };
  }
}

interface Waiting extends ArrivalStream {
  readonly period: BusyPeriod;
}

/** Apart from the class, so that a result that is kept does not keep its table. */
function servedAfter(other: Waiting, served: number): (time: number) => number {
  return (time) => (served < NEGLIGIBLE_TERM ? served : served * tailOfServed(other, time));
}

/** Of those who wait and are served, the share who wait longer than `time`. */
function tailOfServed(other: Waiting, time: number): number {
  const { shortest, origin } = earliest(other);
  if (time <= shortest) return 1;
  const whole = checkpoint(() => resumably(series(other, new Complex(0, 0))));
  const tail = (s: Complex): Complex => {
    const { value, rescalings } = checkpoint(() => resumably(series(other, s)));
    const scale = s.scaled(origin, (rescalings - whole.rescalings) * Math.log(RESCALE)).exp();
    return value.times(scale).scaled(-1 / whole.value.re, 1);
  };
  const isBroad = origin === 0 && other.rate * time < FEW_ARRIVALS;
  return Math.max(isBroad ? invert(tail, time, CONTOUR) : invertToAgreement(tail, time - origin), 0);
}

/**
 * In overload the waits lie in a narrow band, which takes few nodes to invert if time is counted from an `origin` just
 * before it. By Chernoff's bound, the chance of a wait below t is at most (e^(θt)/(λ·U(kθ)))^k, for any k.
 */
function earliest({ period, rate, impatience }: Waiting): { shortest: number; origin: number } {
  let best = { shortest: 0, origin: 0 };
  for (let k = 2 ** Math.max(Math.floor(-Math.log2(impatience) / 2), 0); ; k *= 2) {
    const s = k * impatience;
    const middle = Math.log(rate * period.realTransform(s)) / impatience;
    if (!(middle > best.shortest)) return best;
    // The inversion magnifies waits before its origin, so the origin lies where their chance falls faster still.
    const shortest = middle - UNLIKELY / s;
    if (shortest > best.shortest) best = { shortest, origin: Math.max(shortest - DAMPING / s, 0) };
  }
}

/** ψ(s + θ), as `value` × RESCALE^`rescalings`. */
function* series(
  { period, rate, impatience }: Waiting,
  s: Complex,
): Generator<void, { value: Complex; rescalings: number }, void> {
  const factor = new Progression((re) => period.transform(re, s.im), s.scaled(1, impatience), impatience);
  let sumRe = 0;
  let sumIm = 0;
  let termRe = 1;
  let termIm = 0;
  let pause = nextPause(0, impatience);
  for (let n = 0, rescalings = 0; n <= MOST_TERMS; n++) {
    if (n === pause) {
      pause = nextPause(n, impatience);
      yield;
    }
    factor.advance();
    const re = termRe * factor.re - termIm * factor.im;
    const im = termRe * factor.im + termIm * factor.re;
    sumRe += re;
    sumIm += im;
    const size = Math.abs(re) + Math.abs(im);
    if (!(rate * size > NEGLIGIBLE_TERM * (Math.abs(sumRe) + Math.abs(sumIm)))) {
      return { value: new Complex(sumRe, sumIm), rescalings };
    }
    const scale = size > RESCALE ? 1 / RESCALE : 1;
    if (size > RESCALE) rescalings++;
    sumRe *= scale;
    sumIm *= scale;
    termRe = re * rate * scale;
    termIm = im * rate * scale;
  }
  throw tooPatient();
}
