import { InputError, refusal } from "../../input/input-error.ts";
import type { Log } from "../reading/log.ts";
import { scaleBy } from "../reading/number-list.ts";
import { DAY } from "../../input/time/time-units.ts";
import type { Estimate } from "../../statistics/estimate.ts";
import { PAUSE, type Pausable } from "../../pausable/pausable.ts";
import { type CustomerArrivals, estimateCustomers, SHORTEST } from "./customer-arrivals.ts";
import { type LogUnits, resolveUnits } from "./log-units.ts";
import type { Patterns } from "./patterns.ts";
import { LONGEST_SPAN } from "./regular-closures.ts";
import { isAlways, type Schedule } from "./schedule.ts";
import { estimateFromMeans, estimateServiceTimes, type ServiceTimes } from "./service-times.ts";
import { estimateTotals } from "./totalled-arrivals.ts";

/** All that a log shows, on the scale of its `units`, but for `service`, which is in the services' own. */
export interface QueueEstimates {
  readonly log: Log;
  readonly units: LogUnits;
  /** The arrivals, or the starts of the intervals, in order. */
  readonly times: Float64Array;
  readonly schedule: Schedule;
  /** While open. */
  readonly rate: Estimate;
  readonly patterns: Patterns;
  /** Absent from totals. */
  readonly customers?: CustomerArrivals;
  /** Absent without two service times, one of them above 0. */
  readonly service: ServiceTimes | undefined;
}

export const FEWEST_ARRIVALS = 3;

/** Takes a log with at least three arrivals, and uses its memory: it cannot be estimated from twice. */
export function* estimateQueue(log: Log): Pausable<QueueEstimates> {
  const units = resolveUnits(log);
  const scale = units.arrivalScale;
  const times = scaleBy(log.arrivals.times, scale);
  const inSeconds = units.per !== undefined;
  requireUsable(log, times, inSeconds);
  yield PAUSE;
  const { totals, options } = log;
  const { times: lengths, weights } = log.services;
  const hasServices = lengths.length > 1 && lengths.some((time) => time > SHORTEST);
  const service = !hasServices
    ? undefined
    : weights
      ? estimateFromMeans(lengths, weights)
      : estimateServiceTimes(lengths);
  yield PAUSE;
  if (totals) {
    const intervals = totals.intervals.map(({ from, to, count }) => ({
      from: from * scale,
      to: to * scale,
      count,
    }));
    return {
      log,
      units,
      times,
      service,
      ...estimateTotals(intervals, totals.width * scale, inSeconds, options.hours),
    };
  }
  const customers = yield* estimateCustomers(times, inSeconds, options.hours);
  const { schedule, arrival, patterns } = customers;
  return { log, units, times, service, schedule, rate: arrival.rate, patterns, customers };
}

function requireUsable({ arrivals, totals, options }: Log, times: Float64Array, inSeconds: boolean): void {
  const span = (times.at(-1) as number) - (times[0] as number);
  if (span < SHORTEST) {
    throw refusal("arrivals", "holds the same time in every row, so it shows no rate.");
  }
  const isMidnight = (time: number): boolean => time % DAY === 0;
  if (
    arrivals.form === "dates" &&
    !totals &&
    times.every(isMidnight) &&
    times.some((time, at) => time === times[at - 1])
  ) {
    throw refusal("arrivals", "holds dates with no time of day. Give the times too.");
  }
  const { hours } = options;
  if (
    hours &&
    !isAlways(hours) &&
    (!inSeconds || span > 3 * LONGEST_SPAN || (hours.namesDays && arrivals.form !== "dates"))
  ) {
    throw new InputError(
      "hours",
      `These opening hours need arrivals that are ${hours.namesDays ? "dates" : "times"} on the clock.`,
    );
  }
}
