/** As much of complex arithmetic as the waits' Laplace transforms need. */
export class Complex {
  declare readonly re: number;
  declare readonly im: number;

  constructor(re: number, im: number) {
    // `declare` keeps the fields from starting as undefined, which would box every number stored in them.
    this.re = re;
    this.im = im;
  }

  plus(other: Complex): Complex {
    return new Complex(this.re + other.re, this.im + other.im);
  }

  minus(other: Complex): Complex {
    return new Complex(this.re - other.re, this.im - other.im);
  }

  times({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  over({ re, im }: Complex): Complex {
    const norm = re * re + im * im;
    return new Complex((this.re * re + this.im * im) / norm, (this.im * re - this.re * im) / norm);
  }

  /** factor·z + offset */
  scaled(factor: number, offset = 0): Complex {
    return new Complex(factor * this.re + offset, factor * this.im);
  }

  abs(): number {
    return Math.sqrt(this.re * this.re + this.im * this.im);
  }

  /** The root in the right half-plane, of a number that is not 0. */
  sqrt(): Complex {
    const larger = Math.sqrt((this.abs() + Math.abs(this.re)) / 2);
    const smaller = this.im / (2 * larger);
    return this.re >= 0
      ? new Complex(larger, smaller)
      : new Complex(Math.abs(smaller), this.im < 0 ? -larger : larger);
  }

  exp(): Complex {
    const size = Math.exp(this.re);
    return new Complex(size * Math.cos(this.im), size * Math.sin(this.im));
  }

  /** ln(1 + z) */
  log1p(): Complex {
    const { re, im } = this;
    return new Complex(Math.log1p(re * (2 + re) + im * im) / 2, Math.atan2(im, 1 + re));
  }
}
