import { type Estimate, transformed } from "../../statistics/estimate.ts";
import { MomentSums, scvOf, sum } from "../../statistics/moments.ts";
import { gammaQuantile, NORMAL_95 } from "../../statistics/quantiles.ts";
import { skewedBounds } from "../../statistics/skewed-bounds.ts";
import { gapBefore, lengthOf, type Spell } from "./spells.ts";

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

export interface Batch {
  gaps: number;
  time: number;
}

/** Arrivals in one tick of the log's clock. */
const COARSE = 3;
const BATCHES = 20;
export const ENOUGH_SPELLS = 5;

export function estimateArrivalRate(times: Float64Array, spells: readonly Spell[]): ArrivalRate {
  const open = spells.filter(({ first, last }) => last > first);
  const gaps = sum(open.map(({ first, last }) => last - first));
  const openTime = sum(open.map((spell) => lengthOf(times, spell)));
  const sums = new MomentSums(openTime / gaps);
  const batches: Batch[] = [];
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
      const batch = (batches[Math.floor(BATCHES * share)] ??= { gaps: 0, time: 0 });
      batch.gaps++;
      batch.time += gap;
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
    ? { value: 1, low: gammaQuantile(count, -NORMAL_95), high: gammaQuantile(count, NORMAL_95) }
    : transformed(skewedBounds(error, moments.skewness / Math.sqrt(gaps), freedom), (gap) => 1 / gap);
  const rate = transformed(ratios, (ratio) => ratio * value);
  return { rate, gaps, zeroGaps, gapScv, randomScv, isCoarse, tick: perTick > 0 ? tick : 0 };
}

/** The relative standard error of the rate by batch means, which holds for bursts and drifts too. */
export function batchError(
  batches: readonly Batch[],
  gaps: number,
  time: number,
): { error: number; freedom: number } {
  const freedom = batches.length - 1;
  const squares = sum(batches.map((batch) => (batch.time / time - batch.gaps / gaps) ** 2));
  return { error: Math.sqrt((squares * batches.length) / freedom), freedom };
}
