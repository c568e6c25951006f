import { InputError } from "../../input/input-error.ts";
import { joined, type OpeningHours, type Period, WEEK } from "../../input/time/opening-hours.ts";
import { DAY, modulo } from "../../input/time/time-units.ts";
import { type Estimate, poissonBounds, skewedBounds, transformed } from "../../statistics/estimate.ts";
import { sum } from "../../statistics/moments.ts";
import type { Interval } from "../reading/totals.ts";
import { batchError, ENOUGH_SPELLS, firstFrom } from "./arrival-rate.ts";
import { dayOf, expectedRates, findPatterns, groupBy, type Patterns, type ArrivalTally } from "./patterns.ts";
import { type OpenSchedule, statedPeriods } from "./schedule.ts";

/** What the totals of intervals show. */
interface TotalledArrivals {
  readonly schedule: OpenSchedule;
  readonly rate: Estimate;
  readonly patterns: Patterns;
}

/** So many expected arrivals all fail to come about once in a million times. */
const NOT_BY_CHANCE = 14;

export function estimateTotals(
  intervals: readonly Interval[],
  width: number,
  inSeconds: boolean,
  hours: OpeningHours | undefined,
): TotalledArrivals {
  const starts = Float64Array.from(intervals, ({ from }) => from);
  const touching = ({ from, to }: Period): readonly Interval[] =>
    intervals
      .slice(Math.max(0, firstFrom(starts, from) - 1), firstFrom(starts, to))
      .filter((interval) => interval.to > from);
  const span = { from: starts[0] as number, to: (intervals.at(-1) as Interval).to };
  const total = sum(intervals.map(({ count }) => count));
  const open = hours
    ? statedPeriods(hours, span, (period) => sum(touching(period).map(({ count }) => count)))
    : openPeriods(intervals, width, inSeconds);
  const isDaily = inSeconds && width < DAY;

  // An interval that the report leaves out of the open time had no customers.
  const exposures = new Map<Interval, number>();
  const tallies: ArrivalTally[] = [];
  const slotAt = (time: number): number => (isDaily ? Math.floor(modulo(time, DAY) / width) : 0);
  for (const period of open) {
    let reached = period.from;
    const fillTo = (end: number): void => {
      const step = Math.max(width, (end - reached) / 1000);
      for (; reached < end - width / 100; reached += step) {
        tallies.push({
          from: reached,
          exposure: Math.min(step, end - reached),
          count: 0,
          slot: slotAt(reached),
        });
      }
    };
    for (const interval of touching(period)) {
      fillTo(interval.from);
      reached = Math.min(period.to, interval.to);
      exposures.set(
        interval,
        (exposures.get(interval) ?? 0) + reached - Math.max(period.from, interval.from),
      );
    }
    fillTo(period.to);
  }
  for (const [{ from, count }, exposure] of exposures)
    tallies.push({ from, exposure, count, slot: slotAt(from) });
  tallies.sort((one, other) => one.from - other.from);
  const count = sum(tallies.map((tally) => tally.count));
  if (!(count >= 3) || tallies.length < 2) {
    throw new InputError(
      "counts",
      `The counts add up to fewer than 3 customers${hours ? " within the opening hours" : ""}.`,
    );
  }
  return {
    schedule: { open, regular: [], outside: total - count },
    rate: estimateRate(tallies, count),
    patterns: findPatterns(tallies, width, inSeconds, dispersionOf(tallies, isDaily)),
  };
}

/** All the time but the runs of empty or missing intervals that would have held too many arrivals to be chance. */
function openPeriods(intervals: readonly Interval[], width: number, inSeconds: boolean): Period[] {
  const busy = intervals.filter(({ count }) => count > 0);
  const span = { from: (intervals[0] as Interval).from, to: (intervals.at(-1) as Interval).to };
  // A slot that is empty every day, or every week, is missed as many times over.
  const cycles = (inSeconds ? [DAY, WEEK] : [])
    .filter((cycle) => cycle > width)
    .map((cycle) => ({
      cycle,
      used: new Set(busy.map(({ from }) => modulo(from, cycle))),
      times: new Set(busy.map(({ from }) => Math.floor((from - span.from) / cycle))).size,
    }));
  const open: Period[] = [...busy];
  for (let at = 0; at <= busy.length; at++) {
    const [before, after] = [busy[at - 1], busy[at]];
    const [from, to] = [before?.to ?? span.from, after?.from ?? span.to];
    let missed = 0;
    for (let time = from; time < to - width / 2 && missed < 1e3; time += width) {
      missed += Math.max(
        1,
        ...cycles.map(({ cycle, used, times }) => (used.has(modulo(time, cycle)) ? 1 : times)),
      );
    }
    if (missed * Math.min(before?.count ?? 1e9, after?.count ?? 1e9) < NOT_BY_CHANCE) open.push({ from, to });
  }
  return joined(open);
}

/** The Poisson bounds, or those from how the days differ if they are wider. With few days, the intervals stand in. */
function estimateRate(tallies: readonly ArrivalTally[], count: number): Estimate {
  const days = [...groupBy(tallies, dayOf).values()];
  const batches = days.length >= ENOUGH_SPELLS ? days : tallies;
  const time = sum(batches.map(({ exposure }) => exposure));
  const { error, freedom } = batchError(batches, count, time);
  const [own, random] = [skewedBounds(error, 0, freedom), poissonBounds(count)];
  const ratios = { value: 1, low: Math.min(own.low, random.low), high: Math.max(own.high, random.high) };
  return transformed(ratios, (ratio) => (ratio * count) / time);
}

/** How many times as much the counts vary about their slot's and their day's rate as random arrivals would. */
function dispersionOf(tallies: readonly ArrivalTally[], isDaily: boolean): number {
  const freedom = tallies.length - groupBy(tallies, dayOf).size - groupBy(tallies, ({ slot }) => slot).size;
  const misses = expectedRates(tallies).map((rate, at) => {
    const { count, exposure } = tallies[at] as ArrivalTally;
    return (count - rate * exposure) ** 2 / (rate * exposure) || 0;
  });
  return isDaily && freedom > 0 ? Math.max(1, sum(misses) / freedom) : 1;
}
