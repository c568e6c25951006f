import { InputError, refusal } from "../../input/input-error.ts";
import { mention, phrase } from "../../input/phrase.ts";
import {
  COLUMN_SECONDS,
  type ColumnUnit,
  DAY,
  rateUnit,
  SECONDS,
  type TimeUnit,
} from "../../input/time/time-units.ts";
import { type Pausable, PAUSE } from "../../pausable/pausable.ts";
import type { Estimate } from "../../statistics/estimate.ts";
import type { Log } from "../reading/log.ts";
import { scaleBy } from "../reading/number-list.ts";
import { LONGEST_SPAN } from "./closed-periods.ts";
import { type CustomerArrivals, estimateCustomers, SHORTEST } from "./customer-arrivals.ts";
import type { Patterns } from "./patterns.ts";
import { isAlways, type OpenSchedule } from "./schedule.ts";
import { estimateFromMeans, estimateServiceTimes, type ServiceTimes } from "./service-times.ts";
import { estimateTotals } from "./totalled-arrivals.ts";

/** All that a log shows. Times are on the scale of its `units`, except `service`, which is in the services' own unit. */
export interface QueueEstimates {
  readonly log: Log;
  readonly units: LogUnits;
  /** The arrivals, or the starts of the intervals, in order. */
  readonly times: Float64Array;
  readonly schedule: OpenSchedule;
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

/**
 * The likeliest mean of an exponential patience, on the log's scale: the served too show how long a customer will
 * wait. Undefined if the log does not show it.
 */
export function patienceIn({ log: { gaveUp }, units }: QueueEstimates): number | undefined {
  const isOnScale = gaveUp?.waited?.inSeconds === (units.per !== undefined);
  return gaveUp?.waited && isOnScale && !gaveUp.waited.doubt ? gaveUp.waited.total / gaveUp.count : undefined;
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

/** How a log's two columns come onto one scale: seconds, or the one unknown unit that plain numbers share. */
interface LogUnits {
  /** The time unit of the results, if it is known. */
  readonly per: TimeUnit | undefined;
  /** How much of the scale that unit is. */
  readonly perScale: number;
  readonly arrivalScale: number;
  /** Absent if the unit of the services cannot be known. */
  readonly serviceScale: number | undefined;
  /** The column, if any, that was taken to be in the other's unit. */
  readonly borrower?: "arrivals" | "services";
  /** The unit that it took. */
  readonly borrowed?: ColumnUnit;
}

function resolveUnits({ arrivals, services, options }: Log): LogUnits {
  const { serviceUnit } = options;
  const stated = options.arrivalUnit === "hhmm" ? undefined : options.arrivalUnit;
  const arrivalUnit = stated ?? (arrivals.takenForExcel ? "day" : undefined);
  const shared = arrivalUnit ?? serviceUnit;
  const isPlain = arrivals.form === "numbers";
  const hasServices = services.times.length > 0;
  if (isPlain && !shared) {
    if (options.per) throw needsUnit(`cannot be turned into a rate per ${options.per}`);
    if (hasServices && services.inSeconds) throw needsUnit("cannot be compared with services in h:mm:ss");
    const borrower = hasServices ? "services" : undefined;
    return { per: undefined, perScale: 1, arrivalScale: 1, serviceScale: 1, borrower };
  }
  const per = options.per ?? rateUnit(stated ?? serviceUnit ?? arrivalUnit ?? "h");
  const sharedScale = shared && COLUMN_SECONDS[shared];
  const servicesBorrow = hasServices && !services.inSeconds && shared;
  return {
    per,
    perScale: SECONDS[per],
    arrivalScale: (isPlain && sharedScale) || 1,
    serviceScale: services.inSeconds ? 1 : sharedScale,
    borrower: isPlain && !arrivalUnit ? "arrivals" : servicesBorrow ? "services" : undefined,
    borrowed: shared,
  };
}

function needsUnit(problem: string): InputError {
  return new InputError(
    "arrivalUnit",
    phrase`The arrivals are plain numbers, which ${problem} until their unit is known. Set ${mention("arrivalUnit")}.`,
  );
}
