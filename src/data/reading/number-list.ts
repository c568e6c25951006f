import { type Pausable, PAUSE } from "../../pausable/pausable.ts";

/**
 * The length that a full list grows to. Memory that is never written costs nothing and each copy costs its
 * size, so the steps are long while they can be.
 */
function grown(length: number): number {
  return length * (length < 2 ** 22 ? 8 : 2);
}

/** A list that grows, at eight bytes a number and outside the garbage collector's heap. */
export class NumberList {
  private store = new Float64Array(64);
  length = 0;

  push(value: number): void {
    if (this.length === this.store.length) {
      const larger = new Float64Array(grown(this.length));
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

/** The same at one byte each. It is a class apart, since code that meets both kinds of array is slower. */
export class ByteList {
  private store = new Uint8Array(64);
  private length = 0;

  push(value: number): void {
    if (this.length === this.store.length) {
      const larger = new Uint8Array(grown(this.length));
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length++] = value;
  }

  values(): Uint8Array {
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

/** A copy without the NaNs, which stand for the rows that had no value. */
export function present(values: Float64Array): Float64Array {
  return keepOnly(values.slice(), isPresent);
}

export function isPresent(value: number): boolean {
  return !Number.isNaN(value);
}

/** Replaces each value, in place. */
export function mapInPlace(values: Float64Array, to: (value: number, row: number) => number): Float64Array {
  for (let row = 0; row < values.length; row++) values[row] = to(values[row] as number, row);
  return values;
}

export function countOf(values: Float64Array, test: (value: number, row: number) => boolean): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) if (test(values[row] as number, row)) count++;
  return count;
}

export function countPresent(values: Float64Array): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) if (isPresent(values[row] as number)) count++;
  return count;
}

export function scaleBy(values: Float64Array, factor: number): Float64Array {
  if (factor !== 1) for (let index = 0; index < values.length; index++) (values[index] as number) *= factor;
  return values;
}

/** The lower of the middle values. */
export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1] ?? NaN;
}

/** So many sort in about 10 ms. */
const AT_ONCE = 100_000;

/** Sorts in place. Most logs are in order already, or newest first, and a sort would not notice. */
export function* inOrder(values: Float64Array): Pausable<Float64Array> {
  if ((values[0] ?? 0) > (values.at(-1) ?? 0)) values.reverse();
  if (isSorted(values)) return values;
  const cut = values.length > AT_ONCE ? partition(values) : 0;
  if (cut === 0) return values.sort();
  for (const part of [values.subarray(0, cut), values.subarray(cut)]) {
    yield PAUSE;
    yield* inOrder(part);
  }
  return values;
}

function isSorted(values: Float64Array): boolean {
  for (let at = 1; at < values.length; at++)
    if ((values[at] as number) < (values[at - 1] as number)) return false;
  return true;
}

/** Hoare's, about the median of a sample. No value before the returned index is above any from it on. */
function partition(values: Float64Array): number {
  const pivot = Float64Array.from(
    { length: 99 },
    (_, at) => values[Math.floor((at * values.length) / 99)] as number,
  ).sort()[49] as number;
  for (let low = -1, high = values.length; ;) {
    while ((values[++low] as number) < pivot);
    while ((values[--high] as number) > pivot);
    if (low >= high) return high + 1;
    const held = values[low] as number;
    values[low] = values[high] as number;
    values[high] = held;
  }
}
