// The time T from when the other class is shut out until a server is free for it again, while favoured customers
// keep coming. U(s) = (1 − E[e^(−sT)])/s is a continued fraction over the number of customers ahead. It is summed
// from its lowest level up, as a series that shows by itself when to stop.
import { Complex } from "../../complex.ts";
import { type ArrivalStream, tooPatient } from "./exponential.ts";

/** A term this small beside the sum ends a series. */
const NEGLIGIBLE_TERM = 1e-17;

/** Where U(s) is this close to U(0), subtracting them would lose too many digits. */
const CLOSE = 0.999;

/** A mean beyond this has a square that overflows. */
const LONGEST_MEAN = 1e140;

/** A fraction cannot pause, so it may be no deeper than this. Only a vast patience at a full load needs more. */
const MOST_QUEUED = 2 ** 20;

export class BusyPeriod {
  /** 1/U(0), one over the mean of T, which itself overflows if the favoured class overloads the servers. */
  declare readonly endRate: number;
  declare private readonly rate: number;
  declare private readonly impatience: number;
  declare private readonly servers: number;
  declare private readonly reserve: number;

  constructor({ rate, impatience }: ArrivalStream, servers: number, reserve: number, endRate: number) {
    this.endRate = endRate;
    this.rate = rate;
    this.impatience = impatience;
    this.servers = servers;
    this.reserve = reserve;
  }

  /** The rate at which customers leave while `queued` wait. A negative count stands for free servers. */
  private departures(queued: number): number {
    if (queued > MOST_QUEUED) throw tooPatient();
    return queued < 0 ? 1 + queued / this.servers : 1 + queued * this.impatience;
  }

  /** U(s), for an s off the negative real axis. It is `realTransform` in complex numbers. */
  transform(sRe: number, sIm: number): Complex {
    const { rate } = this;
    let aboveRe = 0;
    let aboveIm = 0;
    let belowRe = 1;
    let belowIm = 0;
    let backAboveRe = 1;
    let backAboveIm = 0;
    let backBelowRe = 0;
    let backBelowIm = 0;
    let carry = 1;
    for (let queued = -this.reserve, lastSize = 1; ; queued++) {
      if (queued === 0 && this.impatience === 0) {
        const divisor = this.patientDivisor(new Complex(sRe, sIm));
        const above = divisor
          .times(new Complex(aboveRe, aboveIm))
          .plus(new Complex(backAboveRe, backAboveIm));
        return above.over(
          divisor.times(new Complex(belowRe, belowIm)).plus(new Complex(backBelowRe, backBelowIm)),
        );
      }
      const departures = this.departures(queued);
      backAboveRe += sRe * aboveRe - sIm * aboveIm;
      backAboveIm += sRe * aboveIm + sIm * aboveRe;
      backBelowRe += sRe * belowRe - sIm * belowIm;
      backBelowIm += sRe * belowIm + sIm * belowRe;
      aboveRe = backAboveRe + departures * aboveRe;
      aboveIm = backAboveIm + departures * aboveIm;
      belowRe = backBelowRe + departures * belowRe;
      belowIm = backBelowIm + departures * belowIm;
      if (!(carry > NEGLIGIBLE_TERM * (Math.abs(aboveRe) + Math.abs(aboveIm)) * lastSize)) break;
      lastSize = Math.abs(belowRe) + Math.abs(belowIm);
      let gain = rate;
      carry *= rate * departures;
      if (lastSize > 1e30 || lastSize < 1e-30) {
        aboveRe /= lastSize;
        aboveIm /= lastSize;
        belowRe /= lastSize;
        belowIm /= lastSize;
        gain /= lastSize;
        carry /= lastSize * lastSize;
        lastSize = 1;
      }
      backAboveRe *= gain;
      backAboveIm *= gain;
      backBelowRe *= gain;
      backBelowIm *= gain;
    }
    return new Complex(aboveRe, aboveIm).over(new Complex(belowRe, belowIm));
  }

  /**
   * U(s) for a real s > 0. Division is slow, so the fraction is carried as `above` ÷ `below`. `back` is what the lower
   * levels add to each, and `carry` is the next term times the last two values of `below`.
   */
  realTransform(s: number): number {
    const { rate } = this;
    let above = 0;
    let below = 1;
    let backAbove = 1;
    let backBelow = 0;
    let carry = 1;
    for (let queued = -this.reserve; ; queued++) {
      if (queued === 0 && this.impatience === 0) {
        const divisor = 1 - rate + s * this.patientGrowth(s);
        return (backAbove + divisor * above) / (backBelow + divisor * below);
      }
      const departures = this.departures(queued);
      const extraAbove = backAbove + s * above;
      const extraBelow = backBelow + s * below;
      above = extraAbove + departures * above;
      const isDone = !(carry > NEGLIGIBLE_TERM * above * below);
      below = extraBelow + departures * below;
      if (isDone) return above / below;
      backAbove = rate * extraAbove;
      backBelow = rate * extraBelow;
      carry *= rate * departures;
      if (below > 1e30 || below < 1e-30) {
        above /= below;
        backAbove /= below;
        backBelow /= below;
        carry /= below * below;
        below = 1;
      }
    }
  }

  /** 1/U(s) with no reserve, of customers who never give up. */
  private patientDivisor(s: Complex): Complex {
    const spare = 1 - this.rate;
    const upper = (1 + Math.sqrt(this.rate)) ** 2;
    const root = s
      .scaled(1, (spare * spare) / upper)
      .sqrt()
      .times(s.scaled(1, upper).sqrt());
    return root.plus(s).scaled(0.5, spare / 2);
  }

  /** (1 − U(s)/U(0))/s for a real s ≥ 0, given U(s). At 0 it is the mean of what is left of T at a random moment. */
  decline(s: number, transform: number): number {
    const kept = transform * this.endRate;
    if (s > 0 && kept < CLOSE) return (1 - kept) / s;
    if (this.endRate * LONGEST_MEAN < 1) return Infinity;

    // The fraction as a series, with each term's distance from its value at 0 carried beside it, over s.
    const { rate } = this;
    let sum = 0;
    let back = 0;
    let carry = 1;
    let carryGap = 0;
    for (let queued = -this.reserve; ; queued++) {
      const isLast = queued === 0 && this.impatience === 0;
      const departures = isLast ? 1 - rate : this.departures(queued);
      const extra = back + (isLast ? this.patientGrowth(s) : 1);
      const divisor = departures + s * extra;
      const term = carry / divisor;
      const gap = (carryGap + term * extra) / departures;
      sum += gap;
      if (isLast || !(gap > NEGLIGIBLE_TERM * sum)) return sum * this.endRate;
      back = (rate * extra) / divisor;
      carry = (rate * departures * term) / divisor;
      carryGap = rate * gap + term * back;
    }
  }

  /** How much `patientDivisor` has grown since 0, over s. */
  private patientGrowth(s: number): number {
    const spare = 1 - this.rate;
    const slope = s + 2 * (1 + this.rate);
    return (1 + slope / (Math.sqrt(spare * spare + s * slope) + spare)) / 2;
  }
}
