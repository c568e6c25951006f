/** An estimate with its 95% bounds. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** The estimate of f(x) from that of x, where f only rises or only falls. */
export function transformed({ value, low, high }: Estimate, f: (x: number) => number): Estimate {
  const ends = [f(low), f(high)];
  return { value: f(value), low: Math.min(...ends), high: Math.max(...ends) };
}

export function covers({ low, high }: Estimate, value: number): boolean {
  return low <= value && value <= high;
}
