// A log's days in slots: when each weekday is open, who is on duty, and how many come.
import { LONGEST_SPAN } from "../../data/fitting/closed-periods.ts";
import type { DayProfile, ProfileSlot, Traffic } from "../../data/fitting/traffic.ts";
import { InputError } from "../../input/input-error.ts";
import { grouped } from "../../input/numbers.ts";
import { type Duty, serversIn } from "../../input/plan/day.ts";
import type { Period } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";

export interface Slot extends ProfileSlot {
  readonly servers: number;
  readonly handling: number;
}

/** Days that are taken together. */
export interface Days {
  /** 0 is Monday. Missing where the log has no dates. */
  readonly weekdays: readonly number[] | undefined;
  /** In order. */
  readonly slots: readonly Slot[];
}

/** A slot that was open for less of the time than this holds stragglers, and counts as closed. */
const RARELY = 0.1;

export function profileIn({ profile, per, intervals }: Traffic): DayProfile {
  if (profile && profile.everyDay.length > 0) return profile;
  const lack = !per
    ? "its times are plain numbers. Say what unit they are in"
    : intervals
      ? "each of its totals covers a day or more"
      : `it must have three open hours in a row, and under ${grouped(LONGEST_SPAN / SECONDS.h)} in all`;
  throw new InputError("log", `The log does not show how arrivals vary over the day: ${lack}.`);
}

/** The length of the log's own slots, in seconds. */
export function grainOf(traffic: Traffic): number {
  const { from, to } = profileIn(traffic).everyDay[0] as Period;
  return Math.round(to - from);
}

/** Each weekday that was open, or the one day of a log without dates. */
export function daysOf(traffic: Traffic, roster: readonly Duty[], servers: number): Days[] {
  const { byWeekday, everyDay } = profileIn(traffic);
  if (!byWeekday && roster.some(({ namesDays }) => namesDays))
    throw new InputError("roster", "The roster names weekdays, but the log has no dates.");
  // A report's hours may start at half past.
  const grain = grainOf(traffic);
  const offset = Math.round(traffic.intervals?.[0]?.from ?? 0) % grain;
  return (byWeekday ?? [everyDay])
    .map((slots, weekday) => ({
      weekdays: byWeekday && [weekday],
      slots: slots
        .flatMap((slot) => withinDay(slot, offset))
        .sort((one, other) => one.from - other.from)
        .map((slot) => {
          const inWeek = { from: weekday * DAY + slot.from, to: weekday * DAY + slot.to };
          return { handling: 1, ...slot, servers: serversIn(inWeek, roster, servers) };
        }),
    }))
    .filter(({ slots }) => slots.some((slot) => daysOpen(slot) >= RARELY));
}

/** What runs past midnight goes to the start of the day. */
function withinDay({ count, open, ...slot }: ProfileSlot, offset: number): ProfileSlot[] {
  const [from, to] = [Math.round(slot.from) + offset, Math.round(slot.to) + offset];
  if (to <= DAY) return [{ ...slot, from, to, count, open }];
  const last = { ...slot, from, to: DAY, count, open };
  if (offset === 0) return [last];
  const share = (DAY - from) / (to - from);
  return [
    { ...last, count: count * share, open: open * share },
    { ...slot, from: 0, to: to - DAY, count: count * (1 - share), open: open * (1 - share) },
  ];
}

export function daysOpen({ from, to, open }: ProfileSlot): number {
  return open / (to - from);
}

/** How many days the slots were counted over. */
export function dayCount(slots: readonly Slot[]): number {
  return Math.max(...slots.map(daysOpen));
}

export function openSlots(slots: readonly Slot[]): Slot[] {
  const least = RARELY * dayCount(slots);
  return slots.filter((slot) => daysOpen(slot) >= least);
}

/** From the start of one to the end of the other. */
function together(one: Slot, other: Slot): Slot {
  const count = one.count + other.count;
  const handling = one.handling + (other.handling - one.handling) * (count > 0 ? other.count / count : 0.5);
  return { ...one, to: other.to, count, open: one.open + other.open, handling };
}

/** The same slots of several days, added up. */
export function pooled(slots: readonly Slot[]): Slot[] {
  const byStart = new Map<number, Slot>();
  for (const slot of slots) {
    const same = byStart.get(slot.from);
    byStart.set(slot.from, same ? together(same, slot) : slot);
  }
  return [...byStart.values()].sort((one, other) => one.from - other.from);
}

/** Intervals of up to `length` on the clock's marks. A closure or a change of servers cuts one short. */
export function joinedInto(length: number, slots: readonly Slot[]): Slot[] {
  const intervals: Slot[] = [];
  for (const slot of slots) {
    const last = intervals.at(-1);
    const goesOn =
      last?.to === slot.from &&
      last.servers === slot.servers &&
      Math.floor(last.from / length) === Math.floor(slot.from / length) &&
      slot.to - last.from <= length;
    if (goesOn) intervals.pop();
    intervals.push(goesOn ? together(last, slot) : slot);
  }
  return intervals;
}
