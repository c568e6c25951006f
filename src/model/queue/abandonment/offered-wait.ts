// The wait v that an arrival who finds every server busy would have, if it never gave up and all who wait were
// served in order. Its density is proportional to f(v) = exp(Σ λ·(1 − e^(−θv))/θ − v), summed over the classes.
import type { ArrivalStream, Delayed } from "./exponential.ts";

export interface OfferedWait {
  /** ln ∫f. The integral is the mean time for which all servers stay busy, and overflows in overload. */
  readonly logMass: number;
  readonly first: Delayed;
  readonly second: Delayed;
}

/** Undefined if those who never give up fill the capacity by themselves. */
export function offeredWait(first: ArrivalStream, second: ArrivalStream): OfferedWait | undefined {
  const drain = 1 - (first.impatience === 0 ? first.rate : 0) - (second.impatience === 0 ? second.rate : 0);
  if (!(drain > 0)) return undefined;
  // The result keeps this instance, since V8 drops the code optimised for a class once its instances are gone.
  const density = new Density(first, second, drain);
  const whole = density.integrate(0);
  const delayed = ({ impatience }: ArrivalStream, meanWait: number): Delayed => {
    let last = { time: NaN, share: NaN };
    return {
      meanWait,
      servedAfter(time) {
        if (time !== last.time) {
          const { logMass } = density.ofThoseServed(impatience).integrate(time);
          last = { time, share: Math.exp(logMass - whole.logMass) };
        }
        return last.share;
      },
    };
  };
  return { logMass: whole.logMass, first: delayed(first, whole.waitA), second: delayed(second, whole.waitB) };
}

/** The mean wait of a customer who gives up at the rate θ and would be served after v. */
function waitUpTo(v: number, θ: number): number {
  return θ === 0 ? v : -Math.expm1(-θ * v) / θ;
}

/** f is left out where it is below e^−36 of its peak, give or take `slack` in the exponent. */
const CUT = { depth: 36, slack: 3 };

/** How far θ·v may grow within one panel of the quadrature. */
const PANEL = 3;

/** A peak this narrow beside its distance from 0 is taken as a point, as rounding would blur it. */
const POINT = 1e-10;

/** The Gauss–Legendre rule on [0, 1], by Newton's method on the Legendre polynomial. */
const RULE = Array.from({ length: 24 }, (_, index) => {
  const order = 24;
  let [x, slope] = [Math.cos((Math.PI * (index + 0.75)) / (order + 0.5)), 0];
  for (let round = 0; round < 6; round++) {
    let [lower, value] = [1, x];
    for (let n = 2; n <= order; n++)
      [lower, value] = [value, ((2 * n - 1) * x * value - (n - 1) * lower) / n];
    slope = (order * (x * value - lower)) / (x * x - 1);
    x -= value / slope;
  }
  return { at: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
});

interface Integral {
  readonly logMass: number;
  /** Each class's mean wait under the density. */
  readonly waitA: number;
  readonly waitB: number;
}

/** exp(g), where g(v) = a·waitUpTo(v, θa) + b·waitUpTo(v, θb) − drain·v is concave. */
class Density {
  declare private readonly a: number;
  declare private readonly b: number;
  declare private readonly θa: number;
  declare private readonly θb: number;
  declare private readonly drain: number;

  constructor(first: ArrivalStream, second: ArrivalStream, drain: number) {
    // Those who never give up are already taken off the drain.
    this.a = first.impatience === 0 ? 0 : first.rate;
    this.b = second.impatience === 0 ? 0 : second.rate;
    this.θa = first.impatience;
    this.θb = second.impatience;
    this.drain = drain;
  }

  /** f(v) times the chance e^(−θv) that a customer stays that long. */
  ofThoseServed(θ: number): Density {
    const { a, b, θa, θb, drain } = this;
    return new Density({ rate: a, impatience: θa }, { rate: b, impatience: θb }, drain + θ);
  }

  /** Over v ≥ `from`. */
  integrate(from: number): Integral {
    const { θa, θb, drain } = this;
    const peak = this.peakFrom(from);
    const fall = Math.max(-this.slope(peak), 0);
    const reach = (2 * CUT.depth) / (fall + Math.sqrt(fall * fall + 2 * CUT.depth * this.curvature(peak)));
    if (reach < POINT * peak) {
      return { logMass: this.rise(0, peak), waitA: waitUpTo(peak, θa), waitB: waitUpTo(peak, θb) };
    }
    const start = peak === from ? from : this.cutBefore(peak, Math.max(peak - reach, from));
    const end = this.cutAfter(peak, peak + reach);

    // Counted from `start`, the exponent stays small however large f is.
    const keptA = Math.exp(-θa * start);
    const keptB = Math.exp(-θb * start);
    let mass = 0;
    let sumA = 0;
    let sumB = 0;
    for (let left = start; left < end;) {
      const longest = Math.min(panelWidth(this.a, θa, left), panelWidth(this.b, θb, left));
      const right = Math.min(left + longest, left < peak ? peak : end);
      for (const { at, weight } of RULE) {
        const x = left - start + (right - left) * at;
        const waitA = keptA * waitUpTo(x, θa);
        const waitB = θb === θa ? waitA : keptB * waitUpTo(x, θb);
        const part = (right - left) * weight * Math.exp(this.a * waitA + this.b * waitB - drain * x);
        mass += part;
        sumA += part * waitA;
        sumB += part * waitB;
      }
      left = right;
    }
    return {
      logMass: this.rise(0, start) + Math.log(mass),
      waitA: waitUpTo(start, θa) + sumA / mass,
      waitB: waitUpTo(start, θb) + sumB / mass,
    };
  }

  /** g(to) − g(from), for `from` ≤ `to`. */
  private rise(from: number, to: number): number {
    const { a, b, θa, θb } = this;
    const ofA = a * Math.exp(-θa * from) * waitUpTo(to - from, θa);
    return ofA + b * Math.exp(-θb * from) * waitUpTo(to - from, θb) - this.drain * (to - from);
  }

  private slope(v: number): number {
    return this.a * Math.exp(-this.θa * v) + this.b * Math.exp(-this.θb * v) - this.drain;
  }

  /** −g″(v) */
  private curvature(v: number): number {
    return this.a * this.θa * Math.exp(-this.θa * v) + this.b * this.θb * Math.exp(-this.θb * v);
  }

  /** Newton's method on the logarithm of the arrivals who would stay, which is convex, so it never overshoots. */
  private peakFrom(v: number): number {
    for (;;) {
      const slope = this.slope(v);
      if (!(slope > 1e-14 * this.drain)) return v;
      const next = v + (Math.log1p(slope / this.drain) * (slope + this.drain)) / this.curvature(v);
      if (next === v) return v;
      v = next;
    }
  }

  private cutBefore(peak: number, v: number): number {
    for (;;) {
      const excess = this.rise(v, peak) - CUT.depth;
      if (!(excess > CUT.slack)) return v;
      v += excess / this.slope(v);
    }
  }

  private cutAfter(peak: number, v: number): number {
    for (;;) {
      const excess = -this.rise(peak, v) - CUT.depth;
      if (!(Math.abs(excess) > CUT.slack)) return v;
      v += excess / this.slope(v);
    }
  }
}

/** A short patience bends f and the wait sharply, but less and less as e^(−θv) dies away. */
function panelWidth(rate: number, θ: number, left: number): number {
  const faded = θ * left - (rate > θ ? Math.log(rate / θ) : 0);
  return θ === 0 || faded > CUT.depth ? Infinity : (PANEL + Math.max(faded, 0)) / θ;
}
