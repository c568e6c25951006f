import { weekdayOf } from "../../input/time/opening-hours.ts";
import { sum } from "../../statistics/moments.ts";
import { type DayPatterns, findDayPatterns, ONE_DAY } from "./day-patterns.ts";
import { type Group, groupBy, rateOf, type Tally, usualDays } from "./tallies.ts";

/** How the arrival rate varies over the day, the week and the log. */
export interface Patterns extends DayPatterns {
  /** The slots are of the day. If not, they divide the time since each opening. */
  readonly isDaily: boolean;
  readonly width: number;
  readonly tallies: readonly Tally[];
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
  tallies: readonly Tally[],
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
