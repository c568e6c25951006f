// How many days a week the log's typical days stand for, and how a week's volume falls on their intervals.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { formatPercent } from "../../format/numbers.ts";
import { InputError } from "../../input/input-error.ts";
import { mention, phrase } from "../../input/phrase.ts";
import type { Units } from "../../input/plan/units.ts";
import { type Period, WEEKDAYS } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";
import { sum } from "../../statistics/moments.ts";
import type { DayInterval, Profile } from "./intervals.ts";
import { profilesOf } from "./profiles.ts";
import { type Days, grainOf, type Slot } from "./slots.ts";

export interface OpenWeek {
  /** On average over the open days. */
  readonly hoursPerDay: number;
  readonly daysPerWeek: number;
}

/** A log's days in its own slots, whoever is on duty. */
function daysIn(traffic: Traffic): readonly Days[] {
  return profilesOf(traffic, { servers: 1, serviceTime: 0 }, { interval: grainOf(traffic) }).profiles;
}

/** Only then is a weekday without arrivals known to be closed. */
function spansWeek({ clock, customers, intervals }: Traffic): boolean {
  const first = customers?.arrivals[0] ?? intervals?.[0]?.from ?? 0;
  const last = customers?.arrivals.at(-1) ?? intervals?.at(-1)?.from ?? 0;
  return clock === "dates" && Math.floor(last / DAY) - Math.floor(first / DAY) + 1 >= WEEKDAYS.length;
}

const countOf = ({ weekdays }: Pick<Days, "weekdays">): number => weekdays?.length ?? 1;

/** The log's own hours and days. Where it does not show a whole week, the stated days may add to them. */
export function openWeek(traffic: Traffic, { daysPerWeek: stated }: Pick<Units, "daysPerWeek">): OpenWeek {
  const days = daysIn(traffic);
  const logged = sum(days.map(countOf));
  const open = sum(days.map((day) => countOf(day) * sum(day.slots.map(({ from, to }) => to - from))));
  const daysPerWeek = spansWeek(traffic) ? logged : stated && Math.max(stated, logged);
  if (daysPerWeek !== undefined) return { hoursPerDay: open / logged / SECONDS.h, daysPerWeek };
  throw new InputError(
    "daysPerWeek",
    phrase`The log does not show a whole week, so a quote needs ${mention("daysPerWeek")}: how many days a week are open, up to 7.`,
  );
}

export interface SharedInterval extends DayInterval {
  /** The part of the week's volume that comes in it, on each of its days. */
  readonly share: number;
}

export interface WeeklyProfile<Of extends DayInterval> extends Profile<Of> {
  /** How many days of a week it stands for. */
  readonly days: number;
}

/** Where the log does not show a whole week, its days stand for the others too. */
export function overWeek<Of extends Profile<DayInterval>>(
  profiles: readonly Of[],
  daysPerWeek: number,
): (Of & { days: number })[] {
  const logged = sum(profiles.map(countOf));
  return profiles.map((profile) => ({ ...profile, days: (countOf(profile) * daysPerWeek) / logged }));
}

export interface Spread {
  readonly profiles: readonly WeeklyProfile<SharedInterval>[];
  /** The share of the prospect's file that lies outside the open hours, and is spread over them like the rest. */
  readonly outside: number;
}

/** With more of the prospect's customers outside the open hours, the quote would be for another service. */
const MOST_OUTSIDE = 0.05;

/** Over the prospect's shape, or else the log's own. The shares of a week add up to 1. */
export function spreadVolume(
  profiles: readonly Profile<DayInterval>[],
  daysPerWeek: number,
  prospect: Traffic | undefined,
): Spread {
  const shapes = prospect && shapesOf(prospect);
  const apart = profiles.flatMap((one) => (shapes ? byShape(one, shapes) : { ...one, slots: [] }));
  const shaped = overWeek(apart, daysPerWeek).map(({ intervals, ...profile }) => ({
    ...profile,
    intervals: intervals.map((one) => ({
      ...one,
      share: shapes ? arrivalsIn(one, profile.slots) : one.arrivals,
    })),
  }));
  const inside = sum(shaped.map(({ days, intervals }) => days * sum(intervals.map(({ share }) => share))));
  const wholeDay = (slots: readonly Slot[]): number => arrivalsIn({ from: 0, to: DAY }, slots);
  // Only two whole weeks show that the prospect's customers come on a day that is closed.
  const whole =
    shapes?.[0]?.weekdays && profiles[0]?.weekdays && sum(profiles.map(countOf)) === daysPerWeek
      ? sum(shapes.map((shape) => countOf(shape) * wholeDay(shape.slots)))
      : sum(shaped.map(({ days, slots }) => days * wholeDay(slots)));
  const outside = shapes ? Math.max(0, 1 - (inside / whole || 0)) : 0;
  if (outside > MOST_OUTSIDE) {
    throw new InputError(
      "newLog",
      `In the prospect's file ${formatPercent(outside, 2)} of the customers come while your log is closed. State opening hours that cover them, or take them out of the file and the volume.`,
    );
  }
  return {
    outside,
    profiles: shaped.map(({ weekdays, days, intervals }) => ({
      weekdays,
      days,
      intervals: intervals.map((one) => ({ ...one, share: one.share / inside })),
    })),
  };
}

/** A file that does not span a week gives one shape for every day. */
function shapesOf(prospect: Traffic): readonly Days[] {
  const { profile } = prospect;
  const isWeekly = spansWeek(prospect);
  try {
    return daysIn(
      isWeekly ? prospect : { ...prospect, profile: profile && { ...profile, byWeekday: undefined } },
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError("newLog", `The prospect's file cannot shape the volume. ${error.message}`);
  }
}

/** Weekdays that are alike for the current customers are told apart where they are not for the new ones. */
function byShape(
  profile: Profile<DayInterval>,
  shapes: readonly Days[],
): (Profile<DayInterval> & Pick<Days, "slots">)[] {
  const { weekdays } = profile;
  if (!weekdays) {
    const total = sum(shapes.map(countOf));
    const slots = shapes.flatMap((shape) =>
      shape.slots.map((slot) => ({ ...slot, count: (slot.count * countOf(shape)) / total })),
    );
    return [{ ...profile, slots }];
  }
  const shapeOn = (day: number): Days | undefined =>
    shapes.find((shape) => shape.weekdays?.includes(day) ?? true);
  return [...new Set(weekdays.map(shapeOn))].map((shape) => ({
    ...profile,
    weekdays: weekdays.filter((day) => shapeOn(day) === shape),
    slots: shape?.slots ?? [],
  }));
}

/** On one day, on average. */
function arrivalsIn({ from, to }: Period, slots: readonly Slot[]): number {
  const overlap = (slot: Period): number => Math.max(0, Math.min(to, slot.to) - Math.max(from, slot.from));
  return sum(slots.map((slot) => (slot.count / slot.open) * overlap(slot)));
}
