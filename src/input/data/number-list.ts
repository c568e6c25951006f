/** A list that grows, at eight bytes a number and outside the garbage collector's heap. */
export class NumberList {
  private store = new Float64Array(64);
  length = 0;

  push(value: number): void {
    if (this.length === this.store.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length++] = value;
  }

  /** The list's own memory, not a copy. */
  values(): Float64Array {
    return this.store.subarray(0, this.length);
  }
}

/** Drops the values that fail the test, in place: a typed array's own filter needs three times the memory. */
export function keepOnly(values: Float64Array, test: (value: number) => boolean): Float64Array {
  let kept = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as number;
    if (test(value)) values[kept++] = value;
  }
  return values.subarray(0, kept);
}

export function scaleBy(values: Float64Array, factor: number): Float64Array {
  if (factor !== 1) for (let index = 0; index < values.length; index++) (values[index] as number) *= factor;
  return values;
}

export function joined(first: Float64Array, second: Float64Array): Float64Array {
  if (first.length === 0 || second.length === 0) return first.length > 0 ? first : second;
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Sorts in place. Most logs are in order already, or newest first, and a sort would not notice. */
export function inOrder(values: Float64Array): Float64Array {
  if ((values[0] ?? 0) > (values.at(-1) ?? 0)) values.reverse();
  for (let index = 1; index < values.length; index++) {
    if ((values[index] as number) < (values[index - 1] as number)) return values.sort();
  }
  return values;
}

/** The lower of the middle values. */
export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1] ?? NaN;
}
