import { InputError } from "../../input/input-error.ts";
import { monthStart } from "../../input/time/dates.ts";
import type { Period } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";
import type { LogRows } from "./log-reader.ts";
import { isPresent } from "./number-list.ts";
import { MONTH } from "./time-column.ts";

export interface Interval extends Period {
  readonly count: number;
}

/** The customers of each interval, in order, on the scale of the log's times. */
export interface Totals {
  readonly intervals: readonly Interval[];
  /** A multiple of MONTH for calendar months. */
  readonly width: number;
  /** Some intervals had several rows, as of several teams, which were added up. */
  readonly wereAdded: boolean;
}

export function totalsOf({ arrivals, skipped }: LogRows, counts: Float64Array): Totals {
  const byTime = new Map<number, number>();
  let rows = 0;
  arrivals.values.forEach((written, row) => {
    const [time, count] = [
      arrivals.form === "numbers" ? written : Math.round(written),
      counts[row] as number,
    ];
    if (!isPresent(time)) return;
    if (!isPresent(count)) return skipped.arrivals.count("incomplete", 1);
    byTime.set(time, (byTime.get(time) ?? 0) + count);
    rows++;
  });
  const times = Float64Array.from(byTime.keys()).sort();
  const width = intervalWidth(times, arrivals.form === "dates", arrivals.slot);
  if (!width && times.length > 2) {
    throw new InputError(
      "counts",
      "The rows have counts, but their times are not those of intervals of one length.",
    );
  }
  const months = width && width % MONTH === 0 ? width / MONTH : 0;
  const intervals = Array.from(times, (time) => ({
    from: months ? monthStart(time) : time,
    to: months ? monthStart(time, months) : time + (width ?? 0),
    count: byTime.get(time) as number,
  }));
  return { intervals, width: width ?? 0, wereAdded: rows > times.length };
}

/** The step between times that are in order and apart, if every step is a whole number of the shortest. */
export function intervalWidth(
  times: Float64Array,
  areDates: boolean,
  slot: number | undefined,
): number | undefined {
  const steps = times.subarray(1).map((time, at) => time - (times[at] as number));
  const shortest = steps.reduce(
    (least, step) => Math.min(least, step),
    slot && slot < MONTH ? slot : Infinity,
  );
  const fits = (width: number, slack: number): boolean =>
    steps.every((step) => Math.abs(step - width * Math.round(step / width)) <= slack);
  if (areDates && shortest >= 28 * DAY && fits(MONTH, 3 * DAY))
    return MONTH * Math.round(shortest / MONTH) || undefined;
  return shortest < Infinity && fits(shortest, shortest / 100) ? shortest : undefined;
}

/** "half hour", as in "one row per half hour". */
export function nameOfWidth(seconds: number): string {
  if (seconds === SECONDS.h / 2) return "half hour";
  const lengths = Object.entries({ month: MONTH, week: 7 * DAY, day: DAY, hour: SECONDS.h, minute: 60 });
  const [name, length] = lengths.find(([, length]) => seconds % length === 0) ?? ["second", 1];
  return seconds === length ? name : `${seconds / length} ${name}s`;
}
