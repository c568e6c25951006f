import { InputError } from "../../input/input-error.ts";
import { UNIX_EPOCH } from "../../input/time/dates.ts";
import { COLUMN_SECONDS, DAY, modulo, SECONDS } from "../../input/time/time-units.ts";
import { type Pausable, PAUSE } from "../../pausable/pausable.ts";
import { DurationColumn, type Durations } from "./duration-column.ts";
import type { LogOptions } from "./log-options.ts";
import { DecimalMarks } from "./number-column.ts";
import { ByteList, countOf, countPresent, isPresent, mapInPlace, scaleBy } from "./number-list.ts";
import { saysNotServed } from "./outcomes.ts";
import { isTotalLabel, SkippedRows, type SkipReason } from "./skipped-rows.ts";
import { type Conventions, DateOrders, TimeColumn } from "./time-column.ts";
import { type Times, unwrapClockTimes } from "./times.ts";

/** What a log's columns may hold. Only the arrivals are required. */
export const LOG_ROLES = [
  "arrivals",
  "dates",
  "starts",
  "ends",
  "services",
  "waits",
  "counts",
  "outcomes",
] as const;

export type LogRole = (typeof LOG_ROLES)[number];

export type LogCells = Partial<Record<LogRole, unknown>>;

/** A log's columns as numbers, side by side: each has a value for every row, or NaN. */
export interface LogColumns {
  readonly arrivals: Times;
  readonly starts?: Times;
  readonly ends?: Times;
  readonly services?: Durations;
  readonly waits?: Durations;
  /** How many customers each row stands for, where the rows are totals. */
  readonly counts?: Float64Array;
  /** How many of the row's customers were never served. */
  readonly gaveUp?: Float64Array | Uint8Array;
  /** How many arrivals had a placeholder for a time, and take that of their service. */
  readonly unqueued: number;
  readonly skipped: { readonly arrivals: SkippedRows; readonly services: SkippedRows };
  readonly options: LogOptions;
}

type Arrived = Pick<LogColumns, "arrivals" | "unqueued" | "options">;

/** Reads a log a row at a time, keeping nothing but numbers. A gap in one column leaves the others whole. */
export class LogReader {
  readonly conventions: Conventions;
  private readonly arrivals: TimeColumn | DurationColumn;
  private readonly dates?: TimeColumn;
  private readonly starts?: TimeColumn;
  private readonly ends?: TimeColumn;
  private readonly services?: DurationColumn;
  private readonly waits?: DurationColumn;
  private readonly counts?: DurationColumn;
  private readonly gaveUp?: ByteList;

  constructor(
    private readonly options: LogOptions,
    has: (role: LogRole) => boolean,
  ) {
    const { arrivalUnit, serviceUnit, waitUnit = serviceUnit } = options;
    const marks = new DecimalMarks(options.decimalMark);
    const conventions = (this.conventions = { marks, orders: new DateOrders(options.dateOrder) });
    this.arrivals =
      options.shape === "gaps"
        ? new DurationColumn(arrivalUnit === "hhmm" ? undefined : arrivalUnit, marks)
        : new TimeColumn(arrivalUnit, conventions);
    if (has("dates")) this.dates = new TimeColumn("day", conventions);
    if (has("starts")) this.starts = new TimeColumn(arrivalUnit, conventions);
    if (has("ends")) this.ends = new TimeColumn(arrivalUnit, conventions);
    if (has("services")) this.services = new DurationColumn(serviceUnit, marks);
    if (has("waits")) this.waits = new DurationColumn(waitUnit, marks);
    if (has("counts")) this.counts = new DurationColumn(undefined, marks);
    if (has("outcomes")) this.gaveUp = new ByteList();
  }

  add(cells: LogCells): void {
    if (!this.arrivals.add(cells.arrivals) && isTotalLabel(cells.arrivals)) this.services?.omit("total");
    else this.services?.add(cells.services);
    this.dates?.add(cells.dates);
    this.starts?.add(cells.starts);
    this.ends?.add(cells.ends);
    this.waits?.add(cells.waits);
    this.counts?.add(cells.counts);
    this.gaveUp?.push(saysNotServed(cells.outcomes) ? 1 : 0);
  }

  /** The next row is left out, whatever it holds. */
  skip(reason: SkipReason): void {
    this.arrivals.skipped.skip(reason);
    (this.services ?? this.ends)?.skipped.skip(reason);
  }

  *finish(): Pausable<LogColumns> {
    const starts = yield* this.timesOf(this.starts);
    const ends = yield* this.timesOf(this.ends);
    const arrivals =
      this.arrivals instanceof TimeColumn
        ? yield* this.fromTimes(this.arrivals, starts, ends)
        : this.fromGaps(this.arrivals);
    yield PAUSE;
    return {
      ...arrivals,
      starts,
      ends,
      services: this.services?.finish(),
      waits: this.waits?.finish("waitUnit"),
      counts: this.counts?.finish().values,
      gaveUp: this.gaveUp?.values(),
      skipped: {
        arrivals: this.arrivals.skipped,
        services: (this.services ?? this.ends)?.skipped ?? new SkippedRows(),
      },
    };
  }

  private *timesOf(column: TimeColumn | undefined): Pausable<Times | undefined> {
    const times = column?.finish(!!this.dates);
    yield PAUSE;
    if (times) dropPlaceholders(times);
    return times;
  }

  private *fromTimes(
    column: TimeColumn,
    starts: Times | undefined,
    ends: Times | undefined,
  ): Pausable<Arrived> {
    let arrivals = column.finish(!!this.dates);
    yield PAUSE;
    const { values } = arrivals;
    const before = starts && values.slice();
    const placeholders = this.counts ? 0 : dropPlaceholders(arrivals);
    let unqueued = 0;
    if (placeholders > 0 && before && starts.form === arrivals.form) {
      const missing = countOf(values, Number.isNaN);
      mapInPlace(values, (time, row) =>
        isPresent(time) || !isPresent(before[row] as number) ? time : (starts.values[row] as number),
      );
      unqueued = missing - countOf(values, Number.isNaN);
    }
    column.skipped.count("placeholder", placeholders - unqueued);
    // The start and the end move with the arrival, so that the durations stay true.
    column.toWallClock([arrivals, starts, ends]);
    if (this.dates) {
      yield PAUSE;
      const dates = this.dates.finish();
      yield PAUSE;
      if (dates.form !== "dates" || arrivals.form === "numbers") {
        throw new InputError(
          "arrivals",
          "Of two columns of arrivals, one must hold dates and the other times of day.",
        );
      }
      const timed = countPresent(values);
      mapInPlace(
        values,
        (time, row) => DAY * Math.floor((dates.values[row] as number) / DAY) + modulo(time, DAY),
      );
      column.skipped.count("incomplete", timed - countPresent(values));
      arrivals = { ...arrivals, form: "dates", doubtfulDate: dates.doubtfulDate };
    }
    return { arrivals, unqueued, options: this.options };
  }

  /** The running total of the gaps, in their own unit. */
  private fromGaps(column: DurationColumn): Arrived {
    const { values, inSeconds, doubt } = column.finish("arrivalUnit");
    if (doubt) throw new InputError("arrivalUnit", doubt);
    let { options } = this;
    if (inSeconds) {
      if (!options.arrivalUnit || options.arrivalUnit === "hhmm")
        options = { ...options, arrivalUnit: "s", per: options.per ?? "h" };
      scaleBy(values, 1 / COLUMN_SECONDS[options.arrivalUnit as "s"]);
    }
    let time = 0;
    mapInPlace(values, (gap) => (isPresent(gap) ? (time += gap) : NaN));
    return { arrivals: { values, form: "numbers" }, unqueued: 0, options };
  }
}

/** Blanks the times that systems write for "none": 0:00:00, 1970-01-01 or 9999-12-31. Returns how many. */
function dropPlaceholders({ values, form }: Times): number {
  if (form === "numbers") return 0;
  let [all, midnights, nearMidnight, remote] = [0, 0, 0, 0];
  // Up to 2 January 1970, or after the year 2090.
  const isRemote = (time: number): boolean =>
    form === "dates" && (time < (UNIX_EPOCH + 2) * DAY || time > 70_000 * DAY);
  for (let row = 0; row < values.length; row++) {
    const time = values[row] as number;
    if (!isPresent(time)) continue;
    all++;
    const clock = modulo(time, DAY);
    if (isRemote(time)) remote++;
    else if (clock === 0) midnights++;
    else if (Math.abs(clock - DAY / 2) >= DAY / 2 - SECONDS.h) nearMidnight++;
  }
  // Midnight itself is no more common than the two hours around it, unless it stands for something else.
  const dropsMidnights = midnights > nearMidnight && all - remote - midnights >= (midnights > 1 ? 3 : 10);
  const dropsRemote =
    remote > 0 && countOf(values, (time) => time > (UNIX_EPOCH + 3650) * DAY && !isRemote(time)) > 0;
  if (!dropsMidnights && !dropsRemote) return 0;
  mapInPlace(values, (time) =>
    (isRemote(time) ? dropsRemote : dropsMidnights && time % DAY === 0) ? NaN : time,
  );
  return (dropsMidnights ? midnights : 0) + (dropsRemote ? remote : 0);
}

/** Each row's arrival, on one time line, beside its service and its wait. */
export interface LogRows extends Omit<LogColumns, "starts" | "ends"> {
  /** How many services the mean of a row of totals is of, if not of all who did not give up. */
  readonly served?: Float64Array;
  /** The servers on duty in a row of totals. */
  readonly staff?: Float64Array;
}

/** Works out the services and the waits that the log gives as a start and an end. */
export function* logRowsOf({ starts, ends, ...columns }: LogColumns): Pausable<LogRows> {
  yield PAUSE;
  const { arrivals, options, skipped } = columns;
  let { services, waits, gaveUp } = columns;
  const between = (from: Times, to: Times): Durations => {
    const isPlain = from.form === "numbers";
    const unit = options.arrivalUnit === "hhmm" ? undefined : options.arrivalUnit;
    const scale = isPlain !== (to.form === "numbers") ? NaN : isPlain && unit ? COLUMN_SECONDS[unit] : 1;
    const onClock = from.form === "clock" || to.form === "clock";
    const values = to.values.map((end, row) => {
      const start = from.values[row] as number;
      const length = onClock ? modulo(end, DAY) - modulo(start, DAY) : end - start;
      // An end that is earlier on the clock is past midnight, unless it is only a little earlier.
      return length >= 0 ? length * scale : onClock && length < -DAY / 2 ? length + DAY : NaN;
    });
    return { values, inSeconds: !isPlain || !!unit };
  };
  if (starts) {
    gaveUp ??= starts.values.map(
      (start, row) => +(!isPresent(start) && isPresent(arrivals.values[row] as number)),
    );
    if (!waits) {
      waits = between(arrivals, starts);
      // Who was never served waited until the end.
      const stays = ends && between(arrivals, ends).values;
      if (stays) mapInPlace(waits.values, (wait, row) => (gaveUp?.[row] ? (stays[row] as number) : wait));
    }
  }
  if (ends && !services) {
    yield PAUSE;
    services = between(starts ?? arrivals, ends);
    const waited = !starts && waits?.inSeconds === services.inSeconds ? waits.values : undefined;
    if (waited)
      mapInPlace(services.values, (stay, row) =>
        stay >= (waited[row] as number) ? stay - (waited[row] as number) : NaN,
      );
    const { values } = services;
    const lacking = countOf(
      ends.values,
      (end, row) => isPresent(end) && !isPresent(values[row] as number) && !gaveUp?.[row],
    );
    skipped.services.count("incomplete", lacking);
  }
  const unwrapped = arrivals.form === "clock" ? yield* unwrapClockTimes(arrivals.values) : {};
  return { ...columns, arrivals: { ...arrivals, ...unwrapped }, services, waits, gaveUp };
}
