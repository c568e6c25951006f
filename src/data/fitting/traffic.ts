import { type Period, weekdayOf } from "../../input/time/opening-hours.ts";
import { DAY, modulo, SECONDS, type TimeUnit } from "../../input/time/time-units.ts";
import { gammaQuantile } from "../../statistics/quantiles.ts";
import type { LogRows } from "../reading/log-reader.ts";
import { isPresent } from "../reading/number-list.ts";
import { firstFrom } from "./arrival-rate.ts";
import { countedPeriods, tallyArrivals } from "./customer-arrivals.ts";
import { groupBy, type ArrivalTally } from "./patterns.ts";
import { patienceIn, type QueueEstimates } from "./queue-estimates.ts";
import { closedPeriods } from "./schedule.ts";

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
  /** The mean time after which a waiting customer gives up. Absent where the log does not show it. */
  readonly patience?: number;
}

/** Side by side, in order of arrival. A service or a wait that is not known is NaN. */
interface Customers {
  readonly arrivals: Float64Array;
  readonly services: Float64Array;
  readonly waits: Float64Array;
  /** 1 for a customer who was never served. */
  readonly gaveUp: Uint8Array;
}

interface TrafficInterval extends Period {
  readonly count: number;
  /** NaN if it is not known. */
  readonly meanService: number;
  /** The servers on duty. Absent where the report gives none. */
  readonly staff?: number;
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
    patience: patienceIn(estimates),
  };
  if (log.totals) {
    const intervals = intervalsOf(rows, estimates, serviceOf);
    const means: ServiceVisitor = (add) =>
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
  const each: ServiceVisitor = (add) =>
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
  { arrivals, counts, served, staff }: LogRows,
  { log, units }: QueueEstimates,
  serviceOf: (row: number) => number,
): TrafficInterval[] {
  const intervals = log.totals?.intervals ?? [];
  const ends = Float64Array.from(intervals, ({ to }) => to);
  const work = intervals.map(() => ({ time: 0, services: 0, onDuty: 0 }));
  arrivals.values.forEach((time, row) => {
    const [mean, weight] = [serviceOf(row), (served ?? counts)?.[row] ?? 0];
    const sums = work[firstFrom(ends, time + (log.totals?.width ?? 0) / 100)];
    if (!sums || !isPresent(time)) return;
    sums.onDuty += staff?.[row] || 0;
    if (!(mean * weight > 0)) return;
    sums.time += mean * weight;
    sums.services += weight;
  });
  const scale = units.arrivalScale;
  return intervals.map(({ from, to, count }, at) => {
    const { time, services, onDuty } = work[at] as (typeof work)[number];
    const interval = { from: from * scale, to: to * scale, count, meanService: time / services };
    return onDuty > 0 ? { ...interval, staff: onDuty } : interval;
  });
}

function profileOf(
  { patterns, customers, times, schedule, log }: QueueEstimates,
  slot: number,
  services: ServiceVisitor,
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
  const slotsOf = (some: readonly ArrivalTally[], weekday?: number): ProfileSlot[] =>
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

// Whether services take longer at some hours or on some weekdays, and by how much.

/** Calls `add` with each service, or each interval's mean and how many services it is of. */
type ServiceVisitor = (add: (time: number, length: number, count: number) => void) => void;

/** How many times the log's mean a service takes at a time of day, on a weekday or on any. */
type HandlingFactor = (timeOfDay: number, weekday?: number) => number;

/** In standard deviations: about one false alarm in a thousand. */
const BEYOND_CHANCE = 3.1;
/** Groups that differ by less than this share are not worth a figure each. */
const LEAST_SPREAD = 0.02;

/** `slotOf` takes any time. Undefined if neither the slots nor the weekdays differ by more than chance. */
export function findHandlingFactor(
  services: ServiceVisitor,
  slotOf: (time: number) => number,
): HandlingFactor | undefined {
  const bySlot = credibleFactors(services, slotOf);
  const ofSlot = (time: number): number => bySlot?.get(slotOf(time)) ?? 1;
  const byWeekday = credibleFactors(
    (add) => services((time, length, count) => add(time, length / ofSlot(time), count)),
    weekdayOf,
  );
  if (!bySlot && !byWeekday) return undefined;
  return (timeOfDay, weekday = NaN) => ofSlot(timeOfDay) * (byWeekday?.get(weekday) ?? 1);
}

/**
 * Each group's mean over the whole one, if an analysis of variance tells the groups apart. A group with few
 * services is drawn towards 1, by Bühlmann and Straub's credibility.
 */
function credibleFactors(
  services: ServiceVisitor,
  keyOf: (time: number) => number,
): Map<number, number> | undefined {
  const groups = new Map<number, { count: number; total: number }>();
  let [rows, count, total, squares] = [0, 0, 0, 0];
  services((time, length, weight) => {
    if (!(length >= 0 && weight > 0)) return;
    const key = keyOf(time);
    const group = groups.get(key) ?? { count: 0, total: 0 };
    if (group.count === 0) groups.set(key, group);
    group.count += weight;
    group.total += weight * length;
    rows++;
    count += weight;
    total += weight * length;
    squares += weight * length * length;
  });
  const [mean, among, inside] = [total / count, groups.size - 1, rows - groups.size];
  let [between, concentration] = [0, 0];
  for (const group of groups.values()) {
    between += group.count * (group.total / group.count - mean) ** 2;
    concentration += group.count ** 2 / count;
  }
  const noise = Math.max(0, squares - total * mean - between) / inside;
  const signal = (between - among * noise) / (count - concentration);
  // Few rows measure the noise badly, so it is taken at the most that they leave likely.
  const chance = (among * noise * gammaQuantile(among / 2, BEYOND_CHANCE)) / gammaQuantile(inside / 2, -1);
  if (!(between > chance && signal > (LEAST_SPREAD * mean) ** 2)) return undefined;

  const factorOf = (group: { count: number; total: number }): number =>
    1 + (group.total / group.count / mean - 1) / (1 + noise / (signal * group.count));
  return new Map([...groups].map(([key, group]) => [key, factorOf(group)]));
}
