export interface Moments {
  readonly count: number;
  readonly mean: number;
  /** With n − 1. */
  readonly variance: number;
  readonly skewness: number;
  /** 3 for a normal distribution. */
  readonly kurtosis: number;
}

/** Gathers moments in one pass. Powers are taken about `centre`, which must be near the mean to keep the digits. */
export class MomentSums {
  private count = 0;
  private first = 0;
  private second = 0;
  private third = 0;
  private fourth = 0;

  constructor(private readonly centre: number) {}

  add(value: number): void {
    const offset = value - this.centre;
    const square = offset * offset;
    this.count++;
    this.first += offset;
    this.second += square;
    this.third += square * offset;
    this.fourth += square * square;
  }

  moments(): Moments {
    const { count } = this;
    const shift = this.first / count;
    const [second, third, fourth] = [this.second / count, this.third / count, this.fourth / count];
    const spread = Math.max(0, second - shift ** 2);
    const lean = third - 3 * shift * second + 2 * shift ** 3;
    const tails = fourth - 4 * shift * third + 6 * shift ** 2 * second - 3 * shift ** 4;
    return {
      count,
      mean: this.centre + shift,
      variance: count > 1 ? (spread * count) / (count - 1) : 0,
      skewness: spread > 0 ? lean / spread ** 1.5 : 0,
      kurtosis: spread > 0 ? tails / spread ** 2 : 3,
    };
  }
}

/** The variance over the squared mean. */
export function scvOf({ mean, variance }: Moments): number {
  return variance / mean ** 2;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index] as number;
  return total;
}
