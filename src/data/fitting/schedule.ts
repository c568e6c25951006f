import {
  joined,
  type OpeningHours,
  type Period,
  recurrences,
  WEEK,
  weekdayOf,
} from "../../input/time/opening-hours.ts";
import { DAY } from "../../input/time/time-units.ts";
import { sum } from "../../statistics/moments.ts";
import type { Closure } from "./closed-periods.ts";

/** When a queue was open, as its log shows or as its user says. */
export interface OpenSchedule {
  readonly open: readonly Period[];
  /** The closures that the log shows to come round. */
  readonly regular: readonly Closure[];
  /** How many arrivals came outside the stated hours, and were left out. */
  readonly outside: number;
}

/** So many expected arrivals all fail to come once in a thousand times. */
const NOT_BY_CHANCE = 7;

export function isAlways(hours: OpeningHours | undefined): boolean {
  return !!hours && totalLength(hours.week) === WEEK;
}

export function totalLength(periods: readonly Period[]): number {
  return sum(periods.map(({ from, to }) => to - from));
}

export function closedPeriods({ open }: OpenSchedule): Period[] {
  return open.slice(1).map(({ from }, at) => ({ from: (open[at] as Period).to, to: from }));
}

/** The stated hours within a span, but for holidays, and weekends if no days were named: days when nobody came. */
export function statedPeriods(
  hours: OpeningHours,
  span: Period,
  countIn: (period: Period) => number,
): Period[] {
  if (isAlways(hours)) return [span];
  const periods = recurrences(hours.week, span);
  const dayOf = ({ from }: Period): number => Math.floor(from / DAY);
  const busy = periods.filter((period) => countIn(period) > 0);
  const [busyDays, busyWeekdays] = [
    new Set(busy.map(dayOf)),
    new Set(busy.map(({ from }) => weekdayOf(from))),
  ];
  const perDay = sum(busy.map(countIn)) / busyDays.size;
  const weeks = hours.namesDays ? 1 : Math.max(1, Math.floor((span.to - span.from) / WEEK));
  const wasOpen = (period: Period): boolean =>
    busyDays.has(dayOf(period)) ||
    perDay * (busyWeekdays.has(weekdayOf(period.from)) ? 1 : weeks) < NOT_BY_CHANCE;
  return joined(periods.filter(wasOpen));
}
