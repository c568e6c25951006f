import { PAUSE, type Pausable } from "../../pausable/pausable.ts";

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
