import { InputError } from "../input/input-error.ts";
import type { Log } from "../input/data/log-reader.ts";
import { scaleBy } from "../input/data/number-list.ts";
import { SECONDS } from "../input/data/time-units.ts";
import { type ArrivalRate, estimateArrivalRate } from "./arrival-rate.ts";
import { findOpenSpells } from "./closed-periods.ts";
import { type LogUnits, resolveUnits } from "./log-units.ts";
import { type Profile, profileArrivals } from "./peak.ts";
import { estimateServiceTimes, type ServiceTimes } from "./service-times.ts";
import { lengthOf, type Spell } from "./spells.ts";

export type { Estimate } from "../statistics/estimate.ts";
export { covers, transformed } from "../statistics/estimate.ts";

/** All that a log shows, on the scale of its `units`, but for `service`, which is in the services' own. */
export interface QueueEstimates {
  readonly log: Log;
  readonly units: LogUnits;
  /** The arrivals, in order. */
  readonly times: Float64Array;
  readonly spells: readonly Spell[];
  readonly arrival: ArrivalRate;
  readonly profile: Profile;
  /** Absent without two service times, one of them above 0. */
  readonly service: ServiceTimes | undefined;
}

export const FEWEST_ARRIVALS = 3;

/** Shorter than this, a span or a mean service gives a rate that the model cannot compute with. */
const SHORTEST = 1e-20;

/** Takes a log with at least three arrivals, and uses its memory: it cannot be estimated from twice. */
export function estimateQueue(log: Log): QueueEstimates {
  const units = resolveUnits(log);
  const times = scaleBy(log.arrivals.times, units.arrivalScale);
  const whole = { first: 0, last: times.length - 1 };
  if (lengthOf(times, whole) < SHORTEST) {
    throw new InputError("arrivals", "arrivals holds the same time in every row, so it shows no rate.");
  }
  const isMidnight = (time: number): boolean => time % SECONDS.day === 0;
  if (
    log.arrivals.form === "dates" &&
    times.every(isMidnight) &&
    times.some((time, at) => time === times[at - 1])
  ) {
    throw new InputError("arrivals", "arrivals holds dates with no time of day. Use a column that has both.");
  }
  const inSeconds = units.per !== undefined;
  const found = findOpenSpells(times, inSeconds);
  const spells = found.some((spell) => spell.last - spell.first > 1 && lengthOf(times, spell) > SHORTEST)
    ? found
    : [whole];
  const services = log.services.times;
  return {
    log,
    units,
    times,
    spells,
    arrival: estimateArrivalRate(times, spells),
    profile: profileArrivals(times, spells, inSeconds),
    service:
      services.length > 1 && services.some((time) => time > SHORTEST)
        ? estimateServiceTimes(services)
        : undefined,
  };
}
