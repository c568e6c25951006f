// How the queue is run, and that laid out along a log.
import { type Period, weekdayOf } from "../../input/data/opening-hours.ts";
import { SECONDS } from "../../input/data/time-units.ts";
import { InputError } from "../../input/input-error.ts";
import { type History, spanOf } from "./history.ts";

export interface Setting {
  /** New customers per time unit of the plan. */
  readonly rate: number;
  readonly beta: number;
  readonly servers: number;
  /** What a new customer pays, and so what one who gives up takes away. */
  readonly price: number;
}

/** A setting for part of the day, in seconds from midnight. */
export interface Shift extends Setting, Period {
  /** 0 is Monday. Missing for every day. */
  readonly weekdays?: readonly number[] | undefined;
}

/** One steady setting, or shifts. Between shifts nothing is sold, and the last one's servers carry on. */
export type Schedule = Setting | readonly Shift[];

/** Timed from the log's first arrival. */
export interface Stretch extends Setting, Period {}

const DAY = SECONDS.day;

const isSteady = (schedule: Schedule): schedule is Setting => "rate" in schedule;

export function settingsOf(schedule: Schedule): readonly Setting[] {
  return isSteady(schedule) ? [schedule] : schedule;
}

export function withNothingSold(schedule: Schedule): Schedule {
  return isSteady(schedule) ? { ...schedule, rate: 0 } : schedule.map((shift) => ({ ...shift, rate: 0 }));
}

/** Stretches that follow each other from the first arrival for ever. Nothing is sold in the last. */
export function stretchesOf(schedule: Schedule, history: History): Stretch[] {
  const span = spanOf(history);
  const closed = [...history.closed.filter(({ from }) => from < span.to), { from: span.to, to: Infinity }];
  const changes = isSteady(schedule)
    ? [{ from: -Infinity, setting: schedule }]
    : changesOf(schedule, history);
  const stretches: Stretch[] = [];
  for (let time = span.from, change = 0, closure = 0; time < Infinity;) {
    while ((changes[change + 1]?.from ?? Infinity) <= time) change++;
    while ((closed[closure] as Period).to <= time) closure++;
    const { rate, beta, servers, price } = (changes[change] as Change).setting;
    const { from: closes, to: opens } = closed[closure] as Period;
    const isOpen = time < closes;
    const end = Math.min(changes[change + 1]?.from ?? Infinity, isOpen ? closes : opens);
    stretches.push({
      from: time - span.from,
      to: end - span.from,
      rate: isOpen ? rate : 0,
      beta,
      servers,
      price,
    });
    time = end;
  }
  return stretches;
}

interface Change {
  readonly from: number;
  readonly setting: Setting;
}

/** From a week before the log, to know who is on duty as it starts, to a week after, to serve whoever is left. */
function changesOf(shifts: readonly Shift[], history: History): Change[] {
  const week = weekOf(shifts, history);
  const { from, to } = spanOf(history);
  const changes: Change[] = [];
  const lastDay = Math.floor(to / DAY) + 7;
  for (let day = Math.floor(from / DAY) - 7; day <= lastDay; day++) {
    for (const shift of week[weekdayOf(day * DAY)] ?? []) {
      changes.push({ from: day * DAY + shift.from, setting: shift });
      changes.push({ from: day * DAY + shift.to, setting: { ...shift, rate: 0 } });
    }
  }
  const fullest = shifts.reduce((most, shift) => (shift.servers > most.servers ? shift : most));
  return [...changes, { from: (lastDay + 1) * DAY, setting: fullest }];
}

/** Each weekday's shifts, in order. */
function weekOf(shifts: readonly Shift[], { clock }: History): Shift[][] {
  const refuse = (problem: string): never => {
    throw new InputError("schedule", `The schedule cannot be replayed: ${problem}.`);
  };
  if (clock === "plain") refuse("the log's times have no unit");
  if (clock !== "dates" && shifts.some(({ weekdays }) => weekdays))
    refuse("it names weekdays, and the log has no dates");
  const week = Array.from({ length: 7 }, (_, weekday) =>
    shifts
      .filter(({ weekdays }) => weekdays?.includes(weekday) ?? true)
      .sort((one, other) => one.from - other.from),
  );
  if (!week.flat().some(({ servers }) => servers > 0)) refuse("it has no server at any time");
  const isApart = (day: Shift[]): boolean =>
    day.every(({ from, to }, index) => from >= (day[index - 1]?.to ?? 0) && from < to && to <= DAY);
  if (!week.every(isApart)) refuse("its intervals must lie within a day, and not overlap");
  return week;
}
