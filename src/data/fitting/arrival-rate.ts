import { type Estimate, poissonBounds, skewedBounds, transformed } from "../../statistics/estimate.ts";
import { MomentSums, scvOf, sum } from "../../statistics/moments.ts";
import { gammaQuantile, NORMAL_95 } from "../../statistics/quantiles.ts";
import type { Group } from "./patterns.ts";

/** A run of arrivals with no closed period in it, by the indices of its first and its last. */
export interface Spell {
  readonly first: number;
  readonly last: number;
}

export function spellLength(times: Float64Array, { first, last }: Spell): number {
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

export interface ArrivalRate {
  /** Per unit of the times, while open. */
  readonly rate: Estimate;
  readonly gaps: number;
  readonly zeroGaps: number;
  readonly gapScv: number;
  /** The gap SCV that random arrivals would show on a clock as coarse as this log's: 1 on a fine one. */
  readonly randomScv: number;
  /** The step that the times were rounded to, or 0 if no two are the same. */
  readonly tick: number;
  /** Each tick has several arrivals. */
  readonly isCoarse: boolean;
}

/** Arrivals in one tick of the log's clock. */
const COARSE = 3;
const BATCHES = 20;
export const ENOUGH_SPELLS = 5;

export function estimateArrivalRate(times: Float64Array, spells: readonly Spell[]): ArrivalRate {
  const open = spells.filter(({ first, last }) => last > first);
  const gaps = sum(open.map(({ first, last }) => last - first));
  const openTime = sum(open.map((spell) => spellLength(times, spell)));
  const sums = new MomentSums(openTime / gaps);
  const batches: Group[] = [];
  // Whole days make the best batches: a daily peak is then no part of the error, and a busy day is.
  const bySpell = open.length >= ENOUGH_SPELLS;
  let [seen, zeroGaps, tick] = [0, 0, Infinity];
  for (const [number, { first, last }] of open.entries()) {
    for (let index = first + 1; index <= last; index++) {
      const gap = gapBefore(times, index);
      sums.add(gap);
      if (gap === 0) zeroGaps++;
      else if (gap < tick) tick = gap;
      const share = bySpell ? number / open.length : seen++ / gaps;
      const batch = (batches[Math.floor(BATCHES * share)] ??= { count: 0, exposure: 0 });
      batch.count++;
      batch.exposure += gap;
    }
  }
  const moments = sums.moments();
  const gapScv = scvOf(moments);
  const perTick = zeroGaps > 0 ? (tick * gaps) / openTime : 0;
  const randomScv = perTick > 0 ? perTick / Math.tanh(perTick / 2) - 1 : 1;

  // Closing time tends to cut a long gap short, so the gaps left whole are too short: by one gap a
  // closing for random arrivals, and not at all for regular ones.
  const count = Math.max(gaps / 2, gaps - (open.length - 1) * Math.min(1, gapScv));
  // On a coarse clock the last arrivals of a spell came up to a tick later than they say.
  const isCoarse = perTick > COARSE;
  const value = isCoarse ? (gaps + open.length) / (openTime + open.length * tick) : count / openTime;
  const { error, freedom } = batchError(Object.values(batches), gaps, openTime);
  const looksRandom =
    Math.abs(gapScv / randomScv - 1) < 4 / Math.sqrt(gaps + 20) &&
    error ** 2 * count < gammaQuantile(freedom / 2, NORMAL_95);
  const ratios = looksRandom
    ? poissonBounds(count)
    : transformed(skewedBounds(error, moments.skewness / Math.sqrt(gaps), freedom), (gap) => 1 / gap);
  const rate = transformed(ratios, (ratio) => ratio * value);
  return { rate, gaps, zeroGaps, gapScv, randomScv, isCoarse, tick: perTick > 0 ? tick : 0 };
}

/** The relative standard error of the rate by batch means, which holds for bursts and drifts too. */
export function batchError(
  batches: readonly Group[],
  gaps: number,
  time: number,
): { error: number; freedom: number } {
  const freedom = batches.length - 1;
  const squares = sum(batches.map((batch) => (batch.exposure / time - batch.count / gaps) ** 2));
  return { error: Math.sqrt((squares * batches.length) / freedom), freedom };
}
