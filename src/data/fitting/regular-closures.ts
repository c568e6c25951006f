import { MONDAY, type Period, WEEK } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS, modulo } from "../../input/time/time-units.ts";
import { sum } from "../../statistics/moments.ts";
import { beyondChance, coarseTick } from "./spells.ts";

interface Hole extends Period {
  /** The arrivals that it lacks, in all the log. */
  readonly missed: number;
}

/** A time at which nobody comes: every day, from Monday to Friday, or once a week. */
export interface Closure extends Hole {
  readonly days: 7 | 5 | 1;
  /** Each time that it falls in a week, from Monday's midnight. */
  readonly week: readonly Period[];
}

/** In minutes, as all lengths here are. */
const [DAY_MINUTES, SHORTEST, FLANK] = [24 * 60, 15, 60];
/** Of the rate on either side: a stray call does not open the doors. */
const DEAD_SHARE = 0.03;
/** More than this in a day are a pattern of the stamps or of appointments. */
const MOST_A_DAY = 4;
/** Beyond this a log is not walked hour by hour: over ten years. */
export const LONGEST_SPAN = 100_000 * SECONDS.h;

/**
 * Lays the days of a log over each other, and then its weeks, and finds the stretches that stay empty. One
 * lunch break may be no longer than a chance gap, but twenty at the same hour leave a hole that chance cannot.
 */
export function findClosures(times: Float64Array): Closure[] {
  const span = (times.at(-1) as number) - (times[0] as number);
  if (span <= DAY || span > LONGEST_SPAN) return [];
  const week = countByMinute(times);
  const closures: Closure[] = [];
  for (const days of span > 1.5 * WEEK ? ([7, 5, 1] as const) : ([7, 5] as const)) {
    const size = days === 1 ? week.length : DAY_MINUTES;
    const counts = new Float64Array(size);
    week.subarray(0, days * size).forEach((count, minute) => ((counts[minute % size] as number) += count));
    const known = new Uint8Array(size);
    for (const { from, to } of closures.flatMap((closure) => closure.week)) {
      for (let minute = from / 60; minute < to / 60; minute++) known[minute % size] = 1;
    }
    const found = emptyStretches(counts, known, beyondChance(times));
    for (const { from, to, missed } of found.length <= (MOST_A_DAY * size) / DAY_MINUTES ? found : []) {
      const onDay = (_: unknown, day: number): Period => ({
        from: 60 * (from + day * DAY_MINUTES),
        to: 60 * (to + day * DAY_MINUTES),
      });
      closures.push({ ...onDay(0, 0), missed, days, week: Array.from({ length: days }, onDay) });
    }
  }
  return closures;
}

/** An arrival on a coarse clock is spread over its tick, or the time between two ticks would pass for closed. */
function countByMinute(times: Float64Array): Float64Array {
  const stamped = new Float64Array(WEEK / 60);
  for (let index = 0; index < times.length; index++) {
    (stamped[Math.floor(modulo((times[index] as number) + 0.5 - MONDAY, WEEK) / 60)] as number)++;
  }
  const minutes = Math.max(1, Math.min(DAY_MINUTES, Math.round(coarseTick(times) / 60)));
  const spread = new Float64Array(stamped.length);
  stamped.forEach((count, minute) => {
    for (let step = 0; count > 0 && step < minutes; step++)
      (spread[(minute + step) % spread.length] as number) += count / minutes;
  });
  return spread;
}

/** Stretches of a cycle whose minutes, those already `known` aside, lack more arrivals than chance allows. */
function emptyStretches(counts: Float64Array, known: Uint8Array, chance: number): Hole[] {
  const size = counts.length;
  const over = (values: ArrayLike<number>, from: number, to: number): number => {
    let total = 0;
    for (let minute = from; minute < to; minute++) total += values[(minute + size) % size] as number;
    return total;
  };
  const usual = sum(counts.map((count) => count * count)) / sum(counts) - 1;
  const isDead = new Uint8Array(size);
  for (let minute = 0; minute < size; minute++) {
    if (over(counts, minute, minute + SHORTEST) <= DEAD_SHARE * SHORTEST * Math.max(0, usual)) {
      for (let step = 0; step < SHORTEST; step++) isDead[(minute + step) % size] = 1;
    }
  }
  // A stretch that allows for strays also takes in the first and last few arrivals of the open time.
  const openEdge = (edge: number, inwards: number): number => {
    const at = (minutes: number): number => counts[(edge + inwards * minutes + size) % size] as number;
    const beside = sum(Array.from({ length: SHORTEST }, (_, step) => at(-1 - step))) / SHORTEST;
    let [open, count] = [0, 0];
    for (let minutes = 1; minutes < SHORTEST; minutes++) {
      count += at(minutes - 1);
      if (at(minutes - 1) > 0 && count >= (beside * minutes) / 10) open = minutes;
    }
    return open;
  };
  const found: Hole[] = [];
  for (let from = 0; from < size; from++) {
    if (!isDead[from] || isDead[(from + size - 1) % size]) continue;
    let to = from;
    while (isDead[to % size]) to++;
    const flank = Math.min(4 * FLANK, Math.max(FLANK, to - from));
    const rateIn = (start: number): number =>
      over(counts, start, start + flank) / (flank - over(known, start, start + flank));
    const rate = Math.min(rateIn(from - flank), rateIn(to));
    const missed = rate * (to - from - over(known, from, to));
    if (missed > chance && over(counts, from, to) <= DEAD_SHARE * rate * (to - from))
      found.push({ from: from + openEdge(from, 1), to: to - openEdge(to - 1, -1), missed });
  }
  return found.filter(({ from, to }) => to > from);
}
