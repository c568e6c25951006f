import type { LogRows } from "../reading/log-rows.ts";
import { isPresent } from "../reading/number-list.ts";
import { type Period, weekdayOf } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS, type TimeUnit, modulo } from "../../input/time/time-units.ts";
import { countedPeriods, tallyArrivals } from "./customer-arrivals.ts";
import { findHandlingFactor, type Services } from "./handling-pattern.ts";
import type { QueueEstimates } from "./queue-estimates.ts";
import { closedPeriods } from "./schedule.ts";
import { firstFrom } from "./spells.ts";
import { groupBy, type Tally } from "./tallies.ts";

/** A log as plain data. Every time and length is in seconds, unless `per` is absent: then they share the log's own unit. */
export interface Traffic {
  /** The unit that the user wants rates in. */
  readonly per: TimeUnit | undefined;
  /** Times count from Excel's day 0, from the first day's midnight, or from the log's own 0. */
  readonly clock: "dates" | "clock" | "numbers";
  /** Absent from totals. */
  readonly customers?: Customers;
  /** Only of totals. */
  readonly intervals?: readonly TrafficInterval[];
  /** In order. Where the hours were stated, some customers may lie within these. */
  readonly closed: readonly Period[];
  /** Absent where the log does not show the time of day. */
  readonly profile?: DayProfile;
}

/** Side by side, in order of arrival. A service or a wait that is not known is NaN. */
export interface Customers {
  readonly arrivals: Float64Array;
  readonly services: Float64Array;
  readonly waits: Float64Array;
  /** 1 for a customer who was never served. */
  readonly gaveUp: Uint8Array;
}

export interface TrafficInterval extends Period {
  readonly count: number;
  /** NaN if it is not known. */
  readonly meanService: number;
}

/** The arrivals in one slot of the day, over all the days that it was open. `from` and `to` count from midnight. */
export interface ProfileSlot extends Period {
  readonly count: number;
  /** How long the queue was open in it, in all. The rate is `count` over this. */
  readonly open: number;
  /** How many times the log's mean a service takes in it. Absent if the log shows no such pattern. */
  readonly handling?: number;
}

export interface DayProfile {
  readonly everyDay: readonly ProfileSlot[];
  /** Monday first, and empty for a day that was never open. Absent without dates. */
  readonly byWeekday?: readonly (readonly ProfileSlot[])[];
  /** By more than chance. */
  readonly weekdaysDiffer: boolean;
}

/** `rows` are those that the estimates were made from, copied before that used them up. */
export function trafficOf(rows: LogRows, estimates: QueueEstimates, slot: number = SECONDS.h / 2): Traffic {
  const { units, log, schedule } = estimates;
  const times = rows.arrivals.values;
  const { services, waits, gaveUp } = rows;
  const serviceScale = log.services.doubt ? NaN : (units.serviceScale ?? NaN);
  const waitScale = !waits?.doubt && waits?.inSeconds === (units.per !== undefined) ? 1 : NaN;
  const serviceOf = (row: number): number => (services?.values[row] ?? NaN) * serviceScale;
  const common = {
    per: units.per,
    clock: log.arrivals.form,
    closed: closedPeriods(schedule),
  };
  if (log.totals) {
    const intervals = intervalsOf(rows, estimates, serviceOf);
    const means: Services = (add) =>
      intervals.forEach(({ from, meanService, count }) => add(from, meanService, count));
    return { ...common, intervals, profile: profileOf(estimates, slot, means) };
  }
  const order = Uint32Array.from(times.keys()).filter((row) => isPresent(times[row] as number));
  order.sort((one, other) => (times[one] as number) - (times[other] as number) || one - other);
  const customers = {
    arrivals: Float64Array.from(order, (row) => (times[row] as number) * units.arrivalScale),
    services: Float64Array.from(order, (row) => (gaveUp?.[row] ? NaN : serviceOf(row))),
    waits: Float64Array.from(order, (row) => (waits?.values[row] ?? NaN) * waitScale),
    gaveUp: Uint8Array.from(order, (row) => gaveUp?.[row] ?? 0),
  };
  const each: Services = (add) =>
    customers.arrivals.forEach((time, at) => add(time, customers.services[at] as number, 1));
  return { ...common, customers, profile: profileOf(estimates, slot, each) };
}

/** A copy of the columns that estimating changes. */
export function copyOf(rows: LogRows): LogRows {
  const { arrivals, services } = rows;
  return {
    ...rows,
    arrivals: { ...arrivals, values: arrivals.values.slice() },
    services: services && { ...services, values: services.values.slice() },
  };
}

function intervalsOf(
  { arrivals, counts, served }: LogRows,
  { log, units }: QueueEstimates,
  serviceOf: (row: number) => number,
): TrafficInterval[] {
  const intervals = log.totals?.intervals ?? [];
  const ends = Float64Array.from(intervals, ({ to }) => to);
  const work = intervals.map(() => ({ time: 0, services: 0 }));
  arrivals.values.forEach((time, row) => {
    const [mean, weight] = [serviceOf(row), (served ?? counts)?.[row] ?? 0];
    const sums = work[firstFrom(ends, time + (log.totals?.width ?? 0) / 100)];
    if (!sums || !(mean * weight > 0) || !isPresent(time)) return;
    sums.time += mean * weight;
    sums.services += weight;
  });
  const scale = units.arrivalScale;
  return intervals.map(({ from, to, count }, at) => {
    const { time, services } = work[at] as (typeof work)[number];
    return { from: from * scale, to: to * scale, count, meanService: time / services };
  });
}

function profileOf(
  { patterns, customers, times, schedule, log }: QueueEstimates,
  slot: number,
  services: Services,
): DayProfile | undefined {
  if (!patterns.isDaily || patterns.width >= DAY) return undefined;
  let { tallies, width } = patterns;
  if (customers) {
    const { tick } = customers;
    width = tick > 60 ? tick * Math.ceil(slot / tick) : slot;
    tallies = tallyArrivals(
      times,
      countedPeriods(schedule.open, customers.arrival, tick, !!log.options.hours),
      width,
      tick,
      true,
    );
  }
  // Single services vary so much that a slot under an hour shows little.
  const pooled = customers ? width * Math.ceil(SECONDS.h / width) : width;
  const factor = findHandlingFactor(services, (time) => Math.floor(modulo(time, DAY) / pooled));
  const slotsOf = (some: readonly Tally[], weekday?: number): ProfileSlot[] =>
    [...groupBy(some, (tally) => tally.slot)]
      .sort(([one], [other]) => one - other)
      .map(([index, { count, exposure }]) => ({
        from: index * width,
        to: (index + 1) * width,
        count,
        open: exposure,
        ...(factor && { handling: factor(index * width, weekday) }),
      }));
  const byWeekday = Array.from({ length: 7 }, (_, weekday) =>
    slotsOf(
      tallies.filter(({ from }) => weekdayOf(from) === weekday),
      weekday,
    ),
  );
  const weekdaysDiffer = patterns.weekdays.verdict === "found" || patterns.peak?.weekday !== undefined;
  return {
    everyDay: slotsOf(tallies),
    byWeekday: log.arrivals.form === "dates" ? byWeekday : undefined,
    weekdaysDiffer,
  };
}
