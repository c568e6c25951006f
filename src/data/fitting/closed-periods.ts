import { emptiestStretch } from "../reading/clock-times.ts";
import { median } from "../reading/number-list.ts";
import { recurrences } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";
import { sum } from "../../statistics/moments.ts";
import { PAUSE, type Pausable } from "../../pausable/pausable.ts";
import { estimateArrivalRate } from "./arrival-rate.ts";
import { type Closure, findClosures } from "./regular-closures.ts";
import {
  beyondChance,
  firstFrom,
  gapBefore,
  gapsOver,
  lengthOf,
  coarseTick,
  type Spell,
  spellsBetween,
} from "./spells.ts";

const SHORTEST_CLOSURE = SECONDS.h;
const SHORTEST_SPELL = SECONDS.h / 2;
const LONG_NIGHT = 8 * SECONDS.h;
const SLOT = SECONDS.h / 4;
const SLOTS = DAY / SLOT;
/** Of the busiest time of day. */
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

/** All of them, which leaves a stray arrival within a closure on its own. */
function gapsTouching(times: Float64Array, closures: readonly Closure[]): number[] {
  const span = { from: times[0] as number, to: times.at(-1) as number };
  const gaps = [];
  for (const { from, to } of closures.length > 0
    ? recurrences(
        closures.flatMap(({ week }) => week),
        span,
      )
    : []) {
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
  const lengths = spells.filter(({ first, last }) => last - first > 2).map((spell) => lengthOf(times, spell));
  if (lengths.length === 0 || median(lengths) < SHORTEST_SPELL) return true;
  const open = sum(spells.map((spell) => lengthOf(times, spell)));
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
  const span = lengthOf(times, { first: 0, last: times.length - 1 });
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
    const covered = Array.from({ length: to - from }, (_, step) => counts[slotOfDay(from + step)] as number);
    const hasDeadHour = covered.some((_, at) => at >= 2 && sum(covered.slice(at - 2, at + 1)) <= 3 * dead);
    return hasDeadHour || sum(covered) / days > 2 * factor;
  });
}

function countByTimeOfDay(times: Float64Array): Float64Array {
  const counts = new Float64Array(SLOTS);
  for (let index = 0; index < times.length; index++) {
    (counts[slotOfDay(Math.floor((times[index] as number) / SLOT))] as number)++;
  }
  return counts;
}

function slotOfDay(slot: number): number {
  return slot - SLOTS * Math.floor(slot / SLOTS);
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
  const span = lengthOf(times, { first: 0, last: gaps });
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
