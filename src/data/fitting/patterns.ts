import { weekdayOf } from "../../input/time/opening-hours.ts";
import { DAY } from "../../input/time/time-units.ts";
import { fitPlane } from "../../statistics/least-squares.ts";
import { sum } from "../../statistics/moments.ts";
import { gammaQuantile, student95 } from "../../statistics/quantiles.ts";

/** The arrivals in a piece of the open time. */
export interface ArrivalTally {
  readonly from: number;
  /** How long the queue was open in it. */
  readonly exposure: number;
  readonly count: number;
  /** Which slot of the day it lies in. */
  readonly slot: number;
}

/** A number of arrivals, and the open time in which they came. */
export interface Group {
  count: number;
  exposure: number;
}

interface DayTotal extends Group {
  readonly from: number;
  /** The arrivals that its open hours bring on the usual day. */
  expected: number;
}

/** A day with fewer arrivals says too little of its own rate. */
const BUSY_DAY = 30;

export const dayOf = ({ from }: ArrivalTally): number => Math.floor(from / DAY);
export const rateOf = (group: Group | undefined): number => (group ? group.count / group.exposure : 0);

export function groupBy<Item extends Group>(
  items: readonly Item[],
  keyOf: (item: Item) => number,
): Map<number, Group> {
  const groups = new Map<number, Group>();
  for (const item of items) {
    const key = keyOf(item);
    const { count = 0, exposure = 0 } = groups.get(key) ?? {};
    groups.set(key, { count: count + item.count, exposure: exposure + item.exposure });
  }
  return groups;
}

/** The rate to expect in each tally, from those of its slot and its day. */
export function expectedRates(tallies: readonly ArrivalTally[]): number[] {
  const slots = groupBy(tallies, ({ slot }) => slot);
  const days = usualDays(tallies);
  return tallies.map((tally) => {
    const { count, expected } = days.get(dayOf(tally)) as DayTotal;
    return rateOf(slots.get(tally.slot)) * (expected >= BUSY_DAY ? count / expected : 1);
  });
}

function usualDays(tallies: readonly ArrivalTally[]): Map<number, DayTotal> {
  const slots = groupBy(tallies, ({ slot }) => slot);
  const days = new Map<number, DayTotal>();
  for (const [day, group] of groupBy(tallies, dayOf))
    days.set(day, { ...group, from: day * DAY, expected: 0 });
  for (const tally of tallies)
    (days.get(dayOf(tally)) as DayTotal).expected += tally.exposure * rateOf(slots.get(tally.slot));
  return days;
}

/** How the arrival rate varies over the day, the week and the log. */
export interface Patterns extends DayPatterns {
  /** The slots are of the day. If not, they divide the time since each opening. */
  readonly isDaily: boolean;
  readonly width: number;
  readonly tallies: readonly ArrivalTally[];
  /** The busiest slot or weekday, or the one slot of one weekday, if it is clearly busier than chance would make it. */
  readonly peak?: { readonly rate: number; readonly slot?: number; readonly weekday?: number };
  /** A slot half as busy again as the rest would have been seen. */
  readonly wouldShowPeak: boolean;
}

const LEAST_PEAK = 1.2;
/** In standard deviations. The busiest of 24 even hours gets this far in under one log in a hundred. */
const BEYOND_CHANCE = 3.5;

/** `dispersion` is how many times the variance of random arrivals a count has. */
export function findPatterns(
  tallies: readonly ArrivalTally[],
  width: number,
  isDaily: boolean,
  dispersion: number,
): Patterns {
  const mean = rateOf(groupBy(tallies, () => 0).get(0));
  const slots = groupBy(tallies, ({ slot }) => slot);
  const days = isDaily ? findDayPatterns([...usualDays(tallies).values()], width, dispersion) : ONE_DAY;
  const standsOut = ({ count, exposure }: Group, usual: number, deviations: number): boolean =>
    count >= LEAST_PEAK * usual * exposure &&
    // The square root of a count has the same spread whatever its size.
    2 * (Math.sqrt(count) - Math.sqrt(usual * exposure)) > deviations * Math.sqrt(dispersion);

  const peaks: NonNullable<Patterns["peak"]>[] = [];
  for (const [slot, group] of slots)
    if (standsOut(group, mean, BEYOND_CHANCE)) peaks.push({ rate: rateOf(group), slot });
  const { busiest } = days.weekdays;
  if (busiest && busiest.rate >= LEAST_PEAK * mean) peaks.push(busiest);
  if (days.weekdays.verdict !== "unchecked" && slots.size > 1) {
    const weekdays = groupBy(tallies, ({ from }) => weekdayOf(from));
    for (const [key, group] of groupBy(tallies, ({ from, slot }) => 7 * slot + weekdayOf(from))) {
      const [slot, weekday] = [Math.floor(key / 7), key % 7];
      const usual = Math.max(mean, rateOf(slots.get(slot)), rateOf(weekdays.get(weekday)));
      if (standsOut(group, usual, BEYOND_CHANCE + 0.5)) peaks.push({ rate: rateOf(group), slot, weekday });
    }
  }
  const usualCount = (mean * sum(tallies.map(({ exposure }) => exposure))) / slots.size;
  return {
    ...days,
    isDaily,
    width,
    tallies,
    peak: peaks.sort((one, other) => other.rate - one.rate)[0],
    wouldShowPeak:
      slots.size > 1 && standsOut({ count: 1.5 * usualCount, exposure: 1 }, usualCount, BEYOND_CHANCE),
  };
}

/** "unsure" where nothing was found, but a large difference could have been missed. */
export type PatternVerdict = "found" | "none" | "unsure" | "unchecked";

interface WeekdayRate {
  readonly weekday: number;
  readonly rate: number;
}

interface DayPatterns {
  readonly weekdays: {
    readonly verdict: PatternVerdict;
    readonly busiest?: WeekdayRate;
    readonly quietest?: WeekdayRate;
  };
  /** The rate on a straight line through the days, at the first and at the last. */
  readonly trend: { readonly verdict: PatternVerdict; readonly first?: number; readonly last?: number };
  /** How much the days differ beyond weekday, trend and chance, as a share of their rate, if that is much. */
  readonly unevenness?: number;
}

const ONE_DAY: DayPatterns = { weekdays: { verdict: "unchecked" }, trend: { verdict: "unchecked" } };

/** The least differences worth a warning, as shares, and the size that a check must be able to see to pass. */
const [LEAST_WEEKDAY, LEAST_TREND, LEAST_UNEVEN, LARGE] = [0.25, 0.15, 0.2, 0.5];
/** This multiple of the 95% bounds gives about one false alarm in a thousand for each thing tested. */
const BOUNDS_MULTIPLE = 1.7;

/**
 * Fits each day's count as its usual hours × its weekday's factor × a straight line, the last two in turn.
 * What is left over sets the error, so that days which merely differ are not taken for a pattern.
 */
function findDayPatterns(all: readonly DayTotal[], width: number, dispersion: number): DayPatterns {
  const days = all.filter(({ expected }) => expected > 0);
  if (days.length < 2) return ONE_DAY;
  const column = (value: (day: DayTotal, at: number) => number): Float64Array =>
    Float64Array.from(days, value);
  const weekday = ({ from }: { from: number }): number => (width > DAY ? 0 : weekdayOf(from));
  const weekdays = groupBy(days, weekday);
  const repeats = days.length >= weekdays.size + 4;
  const times = column(({ from }) => (from - (days[0] as DayTotal).from) / DAY);
  let [line, usual] = [column(() => 1), column(({ expected }) => expected)];
  let [factors, slopeVariance] = [weekdays, 0];
  for (let round = 0; round < 3; round++) {
    const onLine = days.map((day, at) => ({ ...day, exposure: day.expected * (line[at] as number) }));
    factors = groupBy(onLine, weekday);
    if (repeats) usual = column((day) => day.expected * (rateOf(factors.get(weekday(day))) || 1e-9));
    const { plane, covariance } = fitPlane(
      column(({ count }, at) => count / (usual[at] as number)),
      times,
      undefined,
      usual,
    );
    [line, slopeVariance] = [times.map((time) => Math.max(0.01, plane.a - plane.b * time)), covariance.b.b];
    if (!repeats) break;
  }
  const freedom = days.length - 1 - (repeats ? weekdays.size : 1);
  const fitted = usual.map((count, at) => count * (line[at] as number));
  const misses =
    sum(column(({ count }, at) => (count - (fitted[at] as number)) ** 2 / (fitted[at] as number))) / freedom;
  const spread = freedom > 0 ? Math.max(dispersion, misses) : dispersion;
  const reach = BOUNDS_MULTIPLE * student95(freedom) * Math.sqrt(spread);
  const verdict = (isFound: boolean, uncertainty: number): PatternVerdict =>
    isFound ? "found" : uncertainty < LARGE ? "none" : "unsure";

  const mean = rateOf(groupBy(days, () => 0).get(0)) * (sum(usual) / sum(column(({ count }) => count)));
  const [first, last] = [line[0] as number, line.at(-1) as number];
  const uncertainty = reach * Math.sqrt(slopeVariance) * (times.at(-1) as number);
  const trend =
    freedom < 2
      ? ONE_DAY.trend
      : {
          verdict: verdict(Math.abs(last - first) > Math.max(uncertainty, LEAST_TREND), uncertainty),
          first: first * mean,
          last: last * mean,
        };

  // With one of each weekday, only chance within the day is there to judge them by.
  const weekReach = repeats ? reach : BOUNDS_MULTIPLE * 2 * Math.sqrt(dispersion);
  const ranked = [...factors].sort(([, one], [, other]) => rateOf(other) - rateOf(one));
  const rates = ranked
    .map(([weekday]) => ({ weekday, rate: rateOf(weekdays.get(weekday)) }))
    .sort((one, other) => other.rate - one.rate);
  const differ =
    (repeats || trend.verdict !== "found") &&
    rateOf(ranked[0]?.[1]) > (1 + LEAST_WEEKDAY) * rateOf(ranked.at(-1)?.[1]) &&
    ranked.some(
      ([, { count, exposure }]) => 2 * Math.abs(Math.sqrt(count) - Math.sqrt(exposure)) > weekReach,
    );
  const weekUncertainty = repeats ? weekReach / Math.sqrt(sum(fitted) / weekdays.size) : Infinity;
  const unevenness = Math.sqrt(((misses - dispersion) * days.length) / sum(fitted));
  const isUneven =
    freedom > 1 && unevenness > LEAST_UNEVEN && misses > dispersion * gammaQuantile(freedom / 2, 3.1);
  return {
    weekdays:
      weekdays.size < 2
        ? ONE_DAY.weekdays
        : {
            verdict: verdict(differ, weekUncertainty),
            ...(differ && { busiest: rates[0], quietest: rates.at(-1) }),
          },
    trend,
    unevenness: isUneven && (repeats || !differ) ? unevenness : undefined,
  };
}
