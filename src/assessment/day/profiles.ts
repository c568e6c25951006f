// A log as a few typical days, each cut into intervals that can be taken as steady.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { InputError } from "../../input/input-error.ts";
import type { DayChoices } from "../../input/plan/day.ts";
import { recurrences } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";
import { isNear } from "../../model/tolerance.ts";
import {
  dayCount,
  type Days,
  daysOf,
  daysOpen,
  grainOf,
  joinedInto,
  openSlots,
  pooled,
  type Slot,
} from "./slots.ts";

export interface Profiles {
  /** Of a whole interval, in seconds. */
  readonly interval: number;
  /** Their slots are the intervals. */
  readonly profiles: readonly Days[];
}

/** A queue takes several services to settle, so an interval should last this many. */
export const SERVICES_TO_SETTLE = 5;

/** So many arrivals give a rate to within 10%, 19 times in 20. */
export const ENOUGH_ARRIVALS = 400;

/** `serviceTime` is in seconds. */
export function profilesOf(
  traffic: Traffic,
  { servers, serviceTime }: { servers: number; serviceTime: number },
  choices: DayChoices,
): Profiles {
  const grain = grainOf(traffic);
  const days = alikeDays(daysOf(traffic, choices.roster ?? [], servers), traffic);
  const cutInto = (interval: number): Profiles => ({
    interval,
    profiles: days.map(({ weekdays, slots }) => ({
      weekdays,
      slots: joinedInto(interval, openSlots(slots)),
    })),
  });
  if (choices.interval !== undefined) {
    if (choices.interval % grain === 0) return cutInto(choices.interval);
    throw new InputError(
      "interval",
      `The log counts in steps of ${grain / SECONDS.min} min, so an interval must be a whole number of those.`,
    );
  }
  if (traffic.intervals) return cutInto(grain);
  const halfHour = SECONDS.h / 2;
  if (halfHour % grain === 0 && serviceTime * SERVICES_TO_SETTLE <= halfHour) {
    const halves = cutInto(halfHour);
    if (typicalCount(halves.profiles) >= ENOUGH_ARRIVALS) return halves;
  }
  return cutInto(grain * Math.ceil(SECONDS.h / grain));
}

/** The median of the arrivals that the intervals' rates rest on. */
export function typicalCount(profiles: readonly Days[]): number {
  const counts = Float64Array.from(profiles.flatMap(({ slots }) => slots.map(({ count }) => count))).sort();
  return counts[Math.floor(counts.length / 2)] ?? 0;
}

/** In standard deviations. */
const BEYOND_CHANCE = 3;
/** So many expected arrivals all fail to come about once in a million times. */
const NOT_BY_CHANCE = 14;
/**
 * The least difference in rates, as a share, that earns a profile. The fit allows for days that are merely uneven
 * and this test does not, so where the fit found no difference it must be gross.
 */
const LEAST_DIFFERENCE = { ifFound: 0.1, otherwise: 0.5 };

/** The most that handling times may differ within a profile, as a share. Chance is out of them already. */
const ALIKE_HANDLING = 0.05;

/** Each weekday joins the first group that has its hours, its servers, its handling times and its rates. */
function alikeDays(days: readonly Days[], traffic: Traffic): Days[] {
  const least = traffic.profile?.weekdaysDiffer ? LEAST_DIFFERENCE.ifFound : LEAST_DIFFERENCE.otherwise;
  const groups: Days[] = [];
  for (const day of days) {
    const index = groups.findIndex(
      (group) =>
        !closesEarlier(day, group, traffic) &&
        !closesEarlier(group, day, traffic) &&
        isServedAlike(day, group) &&
        !ratesDiffer(day, group, least),
    );
    const group = groups[index];
    if (!group) groups.push(day);
    else {
      const weekdays = [...(group.weekdays ?? []), ...(day.weekdays ?? [])];
      groups[index] = { weekdays, slots: pooled([...group.slots, ...day.slots]) };
    }
  }
  return groups;
}

/** Whether `one` is shut while `other` is busy, at times that the log covers. */
function closesEarlier(one: Days, other: Days, { customers, intervals }: Traffic): boolean {
  const span = {
    from: customers?.arrivals[0] ?? intervals?.[0]?.from ?? 0,
    to: customers?.arrivals.at(-1) ?? intervals?.at(-1)?.to ?? 0,
  };
  const timeCovered = ({ from, to }: Slot): number => {
    const week = (one.weekdays ?? []).map((day) => ({ from: day * DAY + from, to: day * DAY + to }));
    return recurrences(week, span).reduce((time, period) => time + period.to - period.from, 0);
  };
  const open = new Set(openSlots(one.slots).map(({ from }) => from));
  const usually = dayCount(other.slots) / 2;
  const missed = other.slots
    .filter((slot) => daysOpen(slot) >= usually && !open.has(slot.from))
    .reduce((count, slot) => count + (slot.count / slot.open) * timeCovered(slot), 0);
  return missed >= NOT_BY_CHANCE;
}

function pairs(one: Days, other: Days): [Slot, Slot][] {
  const others = new Map(other.slots.map((slot) => [slot.from, slot]));
  return one.slots.flatMap((slot) => {
    const twin = others.get(slot.from);
    return twin ? [[slot, twin] as [Slot, Slot]] : [];
  });
}

function isServedAlike(one: Days, other: Days): boolean {
  return pairs(one, other).every(
    ([slot, twin]) => slot.servers === twin.servers && isNear(slot.handling, twin.handling, ALIKE_HANDLING),
  );
}

/**
 * At equal rates an arrival falls on either side as their open times do. Pearson's χ², of the whole day and hour by
 * hour, exceeds what chance gives it by the squared relative difference times the variance.
 */
function ratesDiffer(one: Days, other: Days, least: number): boolean {
  const hours = new Map<number, { excess: number; variance: number }>();
  for (const [slot, twin] of pairs(one, other)) {
    const [count, share] = [slot.count + twin.count, slot.open / (slot.open + twin.open)];
    const hour = Math.floor(slot.from / SECONDS.h);
    const { excess = 0, variance = 0 } = hours.get(hour) ?? {};
    if (count > 0) {
      hours.set(hour, {
        excess: excess + slot.count - count * share,
        variance: variance + count * share * (1 - share),
      });
    }
  }
  let [excess, variance, byHour] = [0, 0, 0];
  for (const hour of hours.values()) {
    excess += hour.excess;
    variance += hour.variance;
    byHour += hour.excess ** 2 / hour.variance;
  }
  const ofLevel = excess ** 2 / variance - BEYOND_CHANCE ** 2;
  const ofShape = byHour - hours.size - BEYOND_CHANCE * Math.sqrt(2 * hours.size);
  return Math.max(ofLevel, ofShape) > least ** 2 * variance;
}
