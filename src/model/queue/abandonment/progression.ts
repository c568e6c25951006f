// A long patience needs a costly function at very many points s, s + θ, s + 2θ and so on. Its singularities lie at
// least |s| away, so a polynomial through a few points gives all the digits over the next |s|/2.
import type { Complex } from "../../complex.ts";

const ORDER = 16;

/** Fewer points than this are cheaper one by one, and so are the first few, within which many a series ends. */
const FEWEST = { fitted: 4 * ORDER, before: 2 * ORDER };

const chebyshev = (degree: number, node: number): number =>
  Math.cos((Math.PI * degree * (node + 0.5)) / ORDER);
const COSINES = Float64Array.from({ length: ORDER * ORDER }, (_, at) =>
  chebyshev(Math.floor(at / ORDER), at % ORDER),
);

/** Each `advance` leaves the next value in `re` and `im`. The two are fitted apart, so any pair of numbers will do. */
export class Progression {
  declare re: number;
  declare im: number;
  private readonly valueAt: (re: number) => Complex;
  private readonly start: Complex;
  private readonly step: number;
  private index = 0;
  private fit = { from: 0, count: 0, re: [] as number[], im: [] as number[] };

  /** `valueAt` takes the real part of s. */
  constructor(valueAt: (re: number) => Complex, start: Complex, step: number) {
    this.re = NaN;
    this.im = NaN;
    this.valueAt = valueAt;
    this.start = start;
    this.step = step;
  }

  /** It stays where it was if `valueAt` throws. */
  advance(): void {
    this.workOut();
    this.index++;
  }

  private workOut(): void {
    if (this.index < this.fit.from + this.fit.count) return this.interpolate();
    const re = this.start.re + this.index * this.step;
    const count = Math.floor(Math.max(re, Math.abs(this.start.im)) / (2 * this.step));
    if (count >= FEWEST.fitted && this.index >= FEWEST.before) {
      this.refit(re, count);
      return this.interpolate();
    }
    const value = this.valueAt(re);
    this.re = value.re;
    this.im = value.im;
  }

  private refit(left: number, count: number): void {
    const fit = { from: this.index, count, re: [] as number[], im: [] as number[] };
    const values = Array.from({ length: ORDER }, (_, node) =>
      this.valueAt(left + (count * this.step * (1 + (COSINES[ORDER + node] as number))) / 2),
    );
    // Measured from one of the values, the others' rounding errors shrink with their differences.
    const base = values[0] as Complex;
    for (let degree = 0; degree < ORDER; degree++) {
      let re = 0;
      let im = 0;
      for (let node = 0; node < ORDER; node++) {
        const weight = ((degree === 0 ? 1 : 2) / ORDER) * (COSINES[degree * ORDER + node] as number);
        re += weight * ((values[node] as Complex).re - base.re);
        im += weight * ((values[node] as Complex).im - base.im);
      }
      fit.re.push(degree === 0 ? re + base.re : re);
      fit.im.push(degree === 0 ? im + base.im : im);
    }
    this.fit = fit;
  }

  /** Clenshaw's recurrence. */
  private interpolate(): void {
    const { from, count, re, im } = this.fit;
    const x = (2 * (this.index - from)) / count - 1;
    let nearRe = 0;
    let nearIm = 0;
    let farRe = 0;
    let farIm = 0;
    for (let degree = ORDER - 1; degree > 0; degree--) {
      const nextRe = 2 * x * nearRe + ((re[degree] as number) - farRe);
      const nextIm = 2 * x * nearIm + ((im[degree] as number) - farIm);
      farRe = nearRe;
      farIm = nearIm;
      nearRe = nextRe;
      nearIm = nextIm;
    }
    this.re = x * nearRe - farRe + (re[0] as number);
    this.im = x * nearIm - farIm + (im[0] as number);
  }
}
