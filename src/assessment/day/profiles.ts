// A log as a few typical days, each cut into intervals that can be taken as steady.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { InputError } from "../../input/input-error.ts";
import type { DayChoices } from "../../input/plan/day.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { type Days, daysOf, grainOf, joinedInto, openSlots } from "./slots.ts";
import { alikeDays } from "./weekdays.ts";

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
