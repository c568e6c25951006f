/** A run of arrivals with no closed period in it, by the indices of its first and its last. */
export interface Spell {
  readonly first: number;
  readonly last: number;
}

export function lengthOf(times: Float64Array, { first, last }: Spell): number {
  return (times[last] as number) - (times[first] as number);
}

/** The gap before an arrival. A silence is known by the index of the arrival that ends it. */
export function gapBefore(times: Float64Array, index: number): number {
  return (times[index] as number) - (times[index - 1] as number);
}

export function spellsBetween(times: Float64Array, silences: readonly number[]): Spell[] {
  const firsts = [...new Set([0, ...silences])].sort((x, y) => x - y);
  return firsts.map((first, index) => ({ first, last: (firsts[index + 1] ?? times.length) - 1 }));
}

/** The multiple of the mean gap that random arrivals exceed somewhere in one log in a thousand. */
export function beyondChance(times: Float64Array): number {
  return Math.log(1000 * times.length);
}

/** The shortest gap in seconds above 0, which on a coarse clock is its tick. 0 if it is under half a minute. */
export function coarseTick(times: Float64Array): number {
  let shortest = Infinity;
  for (let index = 1; index < times.length; index++) {
    shortest = Math.min(shortest, gapBefore(times, index) || shortest);
    if (shortest < 30) return 0;
  }
  return shortest;
}

/** The index of the first arrival at or after a time. */
export function firstFrom(times: Float64Array, time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((times[middle] as number) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function gapsOver(times: Float64Array, least: number): number[] {
  const found = [];
  for (let index = 1; index < times.length; index++) if (gapBefore(times, index) >= least) found.push(index);
  return found;
}
