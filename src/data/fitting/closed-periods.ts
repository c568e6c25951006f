import { MONDAY, type Period, recurrences, WEEK } from "../../input/time/opening-hours.ts";
import { DAY, modulo, SECONDS } from "../../input/time/time-units.ts";
import { type Pausable, PAUSE } from "../../pausable/pausable.ts";
import { sum } from "../../statistics/moments.ts";
import { median } from "../reading/number-list.ts";
import { emptiestStretch } from "../reading/times.ts";
import {
  beyondChance,
  coarseTick,
  estimateArrivalRate,
  firstFrom,
  gapBefore,
  gapsOver,
  type Spell,
  spellLength,
  spellsBetween,
} from "./arrival-rate.ts";

const SHORTEST_CLOSURE = SECONDS.h;
const SHORTEST_SPELL = SECONDS.h / 2;
const LONG_NIGHT = 8 * SECONDS.h;
const SLOT = SECONDS.h / 4;
const SLOTS = DAY / SLOT;
/** A time of day with under this share of the busiest one's arrivals counts as closed. */
const DEAD_SHARE = 0.01;

/**
 * Splits a log at its nights, weekends and other closed periods. Length alone does not tell these from the
 * silence between two bursts. With the times in seconds, the clock does; in an unknown unit, regularity must.
 */
export function* findOpenSpells(
  times: Float64Array,
  inSeconds: boolean,
): Pausable<{ spells: Spell[]; regular: Closure[] }> {
  if (!inSeconds) return { spells: spellsBetween(times, recurringSilences(times)), regular: [] };
  const sudden = suddenSilences(times);
  yield PAUSE;
  const silences = [...sudden, ...dailySilences(times, SHORTEST_CLOSURE)];
  if (silences.length > 0 && areBursts(times, spellsBetween(times, silences))) {
    return { spells: spellsBetween(times, dailySilences(times, LONG_NIGHT)), regular: [] };
  }
  yield PAUSE;
  const found = findClosures(times);
  yield PAUSE;
  const spellsWith = (closures: readonly Closure[]): Spell[] =>
    spellsBetween(times, [...silences, ...gapsTouching(times, closures)]);
  const spells = spellsWith(found);
  if (found.length === 0 || !spells.some(({ first, last }) => last - first > 1))
    return { spells, regular: [] };
  // Bursts leave holes that random arrivals would not.
  const { gapScv, randomScv } = estimateArrivalRate(times, spells);
  const regular = found.filter(({ missed }) => missed > (beyondChance(times) * gapScv) / randomScv);
  return { spells: regular.length < found.length ? spellsWith(regular) : spells, regular };
}

/** Every gap that overlaps a closure, so that a stray arrival within one becomes a spell of its own. */
function gapsTouching(times: Float64Array, closures: readonly Closure[]): number[] {
  if (closures.length === 0) return [];
  const span = { from: times[0] as number, to: times.at(-1) as number };
  const week = closures.flatMap((closure) => closure.week);
  const gaps = [];
  for (const { from, to } of recurrences(week, span)) {
    for (
      let index = firstFrom(times, from + 1);
      (times[index - 1] as number) < to - 1 && index < times.length;
      index++
    )
      gaps.push(index);
  }
  return gaps;
}

/** Short spells, or spells that are themselves largely silence, are bursts rather than opening hours. */
function areBursts(times: Float64Array, spells: readonly Spell[]): boolean {
  const lengths = spells
    .filter(({ first, last }) => last - first > 2)
    .map((spell) => spellLength(times, spell));
  if (lengths.length === 0 || median(lengths) < SHORTEST_SPELL) return true;
  const open = sum(spells.map((spell) => spellLength(times, spell)));
  const firsts = new Set(spells.map(({ first }) => first));
  const least = Math.max((beyondChance(times) * open) / times.length, 1.5 * coarseTick(times));
  const lulls = gapsOver(times, least).filter((index) => !firsts.has(index));
  return sum(lulls.map((index) => gapBefore(times, index))) > open / 3;
}

/**
 * Gaps far beyond chance that cover an hour when next to nobody comes on any day, as a night does, or that
 * would have held many arrivals on other days, as a weekend would. A slow night does neither.
 */
function suddenSilences(times: Float64Array): number[] {
  const long = gapsOver(times, SHORTEST_CLOSURE);
  if (long.length === 0) return [];
  const factor = beyondChance(times);
  const span = spellLength(times, { first: 0, last: times.length - 1 });
  const meanWithout = (silences: readonly number[]): number =>
    (span - sum(silences.map((index) => gapBefore(times, index)))) / (times.length - 1 - silences.length);
  const over = (least: number): number[] => long.filter((index) => gapBefore(times, index) > least);
  // Nights inflate the mean gap, so it is taken again without them. In a slow queue long gaps are the rule.
  const usual = meanWithout(over(factor * meanWithout(long.length < times.length / 10 ? long : [])));

  const counts = countByTimeOfDay(times);
  const dead = DEAD_SHARE * Math.max(...counts);
  const days = Math.max(1, span / DAY);
  return over(factor * usual).filter((index) => {
    const [from, to] = [
      Math.ceil((times[index - 1] as number) / SLOT),
      Math.floor((times[index] as number) / SLOT),
    ];
    if (to - from >= SLOTS) return true;
    const covered = Array.from(
      { length: to - from },
      (_, step) => counts[modulo(from + step, SLOTS)] as number,
    );
    const hasDeadHour = covered.some((_, at) => at >= 2 && sum(covered.slice(at - 2, at + 1)) <= 3 * dead);
    return hasDeadHour || sum(covered) / days > 2 * factor;
  });
}

function countByTimeOfDay(times: Float64Array): Float64Array {
  const counts = new Float64Array(SLOTS);
  for (let index = 0; index < times.length; index++) {
    (counts[modulo(Math.floor((times[index] as number) / SLOT), SLOTS)] as number)++;
  }
  return counts;
}

/** Gaps that cover hours in which nobody arrives on any day. This finds the nights of a quiet queue. */
function dailySilences(times: Float64Array, shortest: number): number[] {
  const { start, length } = emptiestStretch(times);
  const missed = (times.length * length) / (DAY - length);
  if (length < shortest || missed < 2 * beyondChance(times)) return [];
  const day = (index: number): number => Math.floor(((times[index] as number) - start) / DAY);
  return gapsOver(times, length).filter((index) => day(index) > day(index - 1));
}

/** The longest gaps, if they stand well clear of all others and are mostly of one length, as nights are, or cut off a stray. */
function recurringSilences(times: Float64Array): number[] {
  const gaps = times.length - 1;
  const span = spellLength(times, { first: 0, last: gaps });
  const floor = (3 * span) / gaps;
  const longest = Float64Array.from(gapsOver(times, floor), (index) => gapBefore(times, index));
  longest.sort().reverse();
  const atEnds = [gapBefore(times, 1), gapBefore(times, gaps)];
  let [open, least] = [span, Infinity];
  for (const [index, gap] of longest.subarray(0, gaps / 10).entries()) {
    open -= gap;
    const isClear = gap >= (index < 2 ? 8 : 2) * (longest[index + 1] ?? (floor * open) / span);
    if (!isClear || gap < (beyondChance(times) * open) / (gaps - index - 1)) continue;
    const silences = longest.subarray(0, index + 1);
    const typical = median(silences);
    const alike = silences.filter((other) => Math.abs(other - typical) <= 0.2 * typical).length;
    // A queue that is open for under a tenth of the time is more likely a bursty one.
    const isSchedule = 2 * alike >= silences.length && (10 * open) / (index + 2) > typical;
    const isStray = index === 0 && atEnds.includes(gap);
    if (isSchedule || isStray) least = gap;
  }
  return gapsOver(times, least);
}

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
const [DAY_MINUTES, SHORTEST_HOLE, FLANK] = [24 * 60, 15, 60];
/** A period still counts as closed with this share of the rate on either side of it. */
const STRAY_SHARE = 0.03;
/** More than this in a day are a pattern of the stamps or of appointments. */
const MOST_A_DAY = 4;
/** Beyond this a log is not walked hour by hour: over ten years. */
export const LONGEST_SPAN = 100_000 * SECONDS.h;

/**
 * Lays the days of a log over each other, and then its weeks, and finds the stretches that stay empty. One
 * lunch break may be no longer than a chance gap, but twenty at the same hour leave a hole that chance cannot.
 */
function findClosures(times: Float64Array): Closure[] {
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
    if (over(counts, minute, minute + SHORTEST_HOLE) <= STRAY_SHARE * SHORTEST_HOLE * Math.max(0, usual)) {
      for (let step = 0; step < SHORTEST_HOLE; step++) isDead[(minute + step) % size] = 1;
    }
  }
  // A stretch that allows for strays also takes in the first and last few arrivals of the open time.
  const openEdge = (edge: number, inwards: number): number => {
    const at = (minutes: number): number => counts[(edge + inwards * minutes + size) % size] as number;
    const beside = sum(Array.from({ length: SHORTEST_HOLE }, (_, step) => at(-1 - step))) / SHORTEST_HOLE;
    let [open, count] = [0, 0];
    for (let minutes = 1; minutes < SHORTEST_HOLE; minutes++) {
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
    if (missed > chance && over(counts, from, to) <= STRAY_SHARE * rate * (to - from))
      found.push({ from: from + openEdge(from, 1), to: to - openEdge(to - 1, -1), missed });
  }
  return found.filter(({ from, to }) => to > from);
}
