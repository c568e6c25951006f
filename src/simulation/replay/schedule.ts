// How the queue is run at each time of day, and the shifts that this gives along a log.
import { type Period, weekdayOf } from "../../input/time/opening-hours.ts";
import { DAY } from "../../input/time/time-units.ts";
import { InputError } from "../../input/input-error.ts";
import { grouped } from "../../input/numbers.ts";
import { type History, spanOf } from "./history.ts";

export interface Setting {
  /** New customers per time unit of the plan. */
  readonly rate: number;
  readonly beta: number;
  /** In all. */
  readonly servers: number;
  /** Those of them that are there only for the new customers. */
  readonly addedServers?: number | undefined;
  /** What a new customer pays, and so what one who gives up takes away. */
  readonly price: number;
}

/** A setting for part of the day, in seconds from midnight. */
interface DailyShift extends Setting, Period {
  /** 0 is Monday. Missing for every day. */
  readonly weekdays?: readonly number[] | undefined;
}

/** One steady setting, or shifts that do not overlap. Between shifts nothing is sold, and the last one's servers carry on. */
export type Schedule = Setting | readonly DailyShift[];

/** A setting for part of a log, timed from its first arrival. */
export interface Shift extends Setting, Period {}

/** In days: how far the shifts are laid out beyond a log's open time. */
const WEEK = 7;

/** Each takes some 200 bytes. This is 28 years of quarter hours. */
const MOST_SHIFTS = 1_000_000;

export const isSteady = (schedule: Schedule): schedule is Setting => "rate" in schedule;

export function settingsOf(schedule: Schedule): readonly Setting[] {
  return isSteady(schedule) ? [schedule] : schedule;
}

/** Nobody new comes, and no server is added for them. */
export function withNothingSold(schedule: Schedule): Schedule {
  const unsold = <Sold extends Setting>(setting: Sold): Sold => ({
    ...setting,
    rate: 0,
    servers: setting.servers - (setting.addedServers ?? 0),
    addedServers: 0,
  });
  return isSteady(schedule) ? unsold(schedule) : schedule.map(unsold);
}

/** Shifts that follow each other from the first arrival for ever. Nothing is sold in the last. */
export function shiftsAlong(schedule: Schedule, history: History): Shift[] {
  const span = spanOf(history);
  const closed = [...history.closed.filter(({ from }) => from < span.to), { from: span.to, to: Infinity }];
  const changes = isSteady(schedule)
    ? [{ from: -Infinity, setting: schedule }]
    : changesOf(schedule, history);
  const shifts: Shift[] = [];
  for (let time = span.from, change = 0, closure = 0; time < Infinity;) {
    while ((changes[change + 1]?.from ?? Infinity) <= time) change++;
    while ((closed[closure] as Period).to <= time) closure++;
    const { rate, beta, servers, addedServers, price } = (changes[change] as Change).setting;
    const { from: closes, to: opens } = closed[closure] as Period;
    const isOpen = time < closes;
    const end = Math.min(changes[change + 1]?.from ?? Infinity, isOpen ? closes : opens);
    const [from, to] = [time - span.from, end - span.from];
    shifts.push({ from, to, rate: isOpen ? rate : 0, beta, servers, addedServers, price });
    time = end;
  }
  return shifts;
}

interface Change {
  readonly from: number;
  readonly setting: Setting;
}

function changesOf(shifts: readonly DailyShift[], history: History): Change[] {
  const week = Array.from({ length: WEEK }, (_, weekday) =>
    shifts
      .filter(({ weekdays }) => weekdays?.includes(weekday) ?? true)
      .sort((one, other) => one.from - other.from),
  );
  const shiftsOn = (day: number): DailyShift[] => week[weekdayOf(day * DAY)] ?? [];
  const days = daysAround(history);
  const count = days.reduce((total, day) => total + shiftsOn(day).length, 0);
  if (count > MOST_SHIFTS) {
    throw new InputError(
      "log",
      `The log spans about ${grouped(count)} intervals, and the limit is ${grouped(MOST_SHIFTS)}. Use longer intervals, or a shorter log.`,
    );
  }
  const changes: Change[] = [];
  for (const day of days) {
    for (const [index, shift] of shiftsOn(day).entries()) {
      changes.push({ from: day * DAY + shift.from, setting: shift });
      if (shiftsOn(day)[index + 1]?.from !== shift.to)
        changes.push({ from: day * DAY + shift.to, setting: { ...shift, rate: 0 } });
    }
  }
  return changes;
}

/** The log's days, with a week before each opening, to know who is on duty, and one after, to serve whoever is left. */
function daysAround(history: History): number[] {
  const span = spanOf(history);
  const gaps = history.closed.filter(
    ({ from, to }) => from >= span.from && to <= span.to && to - from > (2 * WEEK + 1) * DAY,
  );
  const days: number[] = [];
  for (let part = 0; part <= gaps.length; part++) {
    const [from, to] = [gaps[part - 1]?.to ?? span.from, gaps[part]?.from ?? span.to];
    for (let day = Math.floor(from / DAY) - WEEK; day <= to / DAY + WEEK; day++) days.push(day);
  }
  return days;
}
