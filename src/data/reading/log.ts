import { InputError, isBlank } from "../../input/input-error.ts";
import { mention, type Phrase, phrase } from "../../input/phrase.ts";
import { DAY, modulo } from "../../input/time/time-units.ts";
import { type Pausable, PAUSE } from "../../pausable/pausable.ts";
import type { DurationForm } from "./duration-column.ts";
import type { LogOptions } from "./log-options.ts";
import { LOG_ROLES, type LogCells, LogReader, type LogRole, type LogRows, logRowsOf } from "./log-reader.ts";
import { countOf, countPresent, inOrder, isPresent, keepOnly, mapInPlace, present } from "./number-list.ts";
import type { Skipped } from "./skipped-rows.ts";
import { MONTH } from "./time-column.ts";
import { looksLikeClockDigits, type TimeForm } from "./times.ts";
import { intervalWidth, nameOfWidth, type Totals, totalsOf } from "./totals.ts";

export interface Arrivals extends TimeForm {
  /** In order. Of totals, the start of each interval. */
  readonly times: Float64Array;
}

export interface Services extends DurationForm {
  readonly times: Float64Array;
  /** Where each time is the mean of an interval, how many services it is of. */
  readonly weights?: Float64Array;
}

/** The customers who were never served. */
interface GaveUp {
  readonly count: number;
  readonly of: number;
  /** All the waiting of all the customers, if it is logged for both kinds. */
  readonly waited?: DurationForm & { readonly total: number };
}

/** A log as the estimates need it: the arrivals and the services are separate samples. */
export interface Log {
  readonly arrivals: Arrivals;
  readonly services: Services;
  readonly totals?: Totals;
  /** Absent if the log does not say who did. */
  readonly gaveUp?: GaveUp;
  readonly unqueued: number;
  /** Why the rows may not be what they were taken for. */
  readonly suspicion?: Phrase;
  readonly skipped: { readonly arrivals: readonly Skipped[]; readonly services: readonly Skipped[] };
  readonly options: LogOptions;
}

export type ColumnCells = Partial<Record<LogRole, readonly unknown[]>>;

/** Reads a log that is in memory. Its columns may differ in length, and one that is all blank is not there. */
export function* readLog(columns: ColumnCells, options: LogOptions): Pausable<Log> {
  const roles = LOG_ROLES.filter((role) => columns[role]?.some((cell) => !isBlank(cell)));
  const reader = new LogReader(options, (role) => roles.includes(role));
  const cells: LogCells = {};
  const length = Math.max(...roles.map((role) => columns[role]?.length ?? 0));
  for (let row = 0; row < length; row++) {
    for (const role of roles) cells[role] = columns[role]?.[row];
    reader.add(cells);
    if (row % 1024 === 1023) yield row / length;
  }
  const read = yield* reader.finish();
  return yield* logOf(yield* logRowsOf(read));
}

/** Uses the memory of the rows, which are of no use afterwards. */
export function* logOf(rows: LogRows): Pausable<Log> {
  yield PAUSE;
  const { counts, gaveUp, served, skipped, options, unqueued } = rows;
  if (options.shape && (options.shape === "totals") !== !!counts) {
    throw new InputError(
      "shape",
      phrase`Only totals have counts, and they need them: set ${mention("counts")}${counts ? " to none" : ""}.`,
    );
  }
  const suspicion = options.shape || counts ? undefined : checkShape(rows);
  const totals = counts && totalsOf(rows, counts);
  const { values, ...form } = rows.arrivals;
  const { values: lengths = new Float64Array(), ...serviceForm } = rows.services ?? { inSeconds: false };
  if (areEndTimes(rows)) {
    const doubt =
      "The services look like the times at which they ended. Give both their starts and their ends.";
    Object.assign(serviceForm, { doubt });
  }
  const lost = gaveUp && tallyGaveUp(rows, gaveUp);
  // The mean of an interval in which nobody was served is written as 0.
  const weightOf = (row: number): number =>
    counts && (lengths[row] === 0 || !isPresent(values[row] as number))
      ? 0
      : (served?.[row] ?? (counts?.[row] ?? 1) - (gaveUp?.[row] || 0));
  if (counts ?? gaveUp) {
    const given = countPresent(lengths);
    mapInPlace(lengths, (length, row) => (weightOf(row) > 0 ? length : NaN));
    skipped.services.count("gaveUp", given - countPresent(lengths));
  }
  const weights =
    counts &&
    keepOnly(
      lengths.map((length, row) => 0 * length + weightOf(row)),
      isPresent,
    );
  yield PAUSE;
  let times = totals
    ? Float64Array.from(totals.intervals, ({ from }) => from)
    : yield* inOrder(keepOnly(values, isPresent));
  // The first gap is counted from an arrival that the log does not list.
  if (options.shape === "gaps" && times[0]) {
    const all = new Float64Array(times.length + 1);
    all.set(times, 1);
    times = all;
  }
  return {
    arrivals: { ...form, times },
    services: { ...serviceForm, times: keepOnly(lengths, isPresent), weights },
    totals,
    gaveUp: lost,
    unqueued,
    suspicion,
    skipped: { arrivals: skipped.arrivals.list(), services: skipped.services.list() },
    options,
  };
}

function tallyGaveUp({ arrivals, counts, waits }: LogRows, gaveUp: ArrayLike<number>): GaveUp {
  const tally = (areLost: boolean): { count: number; waited: number } => {
    let [count, timed, waited] = [0, 0, 0];
    for (let row = 0; row < gaveUp.length; row++) {
      const lost = gaveUp[row] || 0;
      const customers = areLost ? lost : (counts?.[row] ?? 1) - lost;
      if (!isPresent((arrivals.values[row] as number) + customers)) continue;
      count += customers;
      const wait = waits?.values[row] ?? NaN;
      if (!isPresent(wait)) continue;
      timed += customers;
      waited += customers * wait;
    }
    return { count, waited: (count * waited) / timed };
  };
  const [stayed, left] = [tally(false), tally(true)];
  const total = stayed.waited + left.waited;
  const waited =
    waits && left.waited > 0 && total > 0
      ? { inSeconds: waits.inSeconds, doubt: waits.doubt, total }
      : undefined;
  return { count: left.count, of: stayed.count + left.count, waited };
}

// A log that was to be read as one customer a row may have another shape, which only its values show.

/** The first rows show a shape as well as a million do. */
const SAMPLE_ROWS = 5000;
const FEWEST = 6;

/** Throws if the arrivals are plainly not what they were taken for. Returns a warning if they may not be. */
function checkShape({ arrivals, services, options }: LogRows): Phrase | undefined {
  const top = present(arrivals.values.subarray(0, SAMPLE_ROWS));
  const isPlain = arrivals.form === "numbers";
  const looksLike = (like: string, advice: Phrase): InputError =>
    new InputError(
      "shape",
      phrase`The arrivals look like ${like}. If they are, ${advice}. If each row is one customer's time of arrival, set ${mention("shape")} to "customers".`,
    );
  const isJumbled = [1, -1].every(
    (sign) => 4 * countOf(top, (time, at) => sign * (time - (top[at - 1] ?? time)) > 0) > top.length,
  );
  const times = top.slice().sort();
  const at = (share: number): number => times[Math.floor(share * times.length)] as number;
  // Times in no order are spread evenly, and gaps crowd towards 0.
  if (
    isPlain &&
    isJumbled &&
    times.length >= FEWEST &&
    at(0) >= 0 &&
    at(0.5) < 0.4 * at(0.9) &&
    at(0.9) > 3 * at(0.5) - 2 * at(0.1)
  ) {
    throw looksLike("the gaps between customers, not times", phrase`set ${mention("shape")} to "gaps"`);
  }
  const distinct = times
    .filter((time, index) => time !== times[index - 1])
    .map(isPlain ? Number : Math.round);
  const width = arrivals.slot ?? intervalWidth(distinct, arrivals.form === "dates", undefined) ?? 0;
  const isSteady =
    5 * countOf(distinct, (time, index) => time - (distinct[index - 1] ?? -Infinity) < 1.1 * width) >
    3 * distinct.length;
  // One row an interval, or one for each team: customers would not come in the same number every time.
  const each = times.length / distinct.length;
  const isEven = each < 1.01 || times.every((time, index) => index % each === 0 || time === times[index - 1]);
  const looksTotalled = isSteady && isEven && distinct.length >= FEWEST;
  if (
    arrivals.slot === MONTH ||
    (arrivals.slot && isEven) ||
    (looksTotalled && !isPlain && width % 300 === 0)
  ) {
    throw looksLike(
      `totals per ${nameOfWidth(width)}`,
      phrase`set ${mention("counts")} to the number of customers in each row`,
    );
  }
  if (looksTotalled)
    return phrase`The arrivals are evenly spaced. If the rows are totals, set ${mention("counts")} to their numbers of customers.`;
  if (isPlain && isJumbled)
    return phrase`The arrivals are in no order. If they are the gaps between customers, set ${mention("shape")} to "gaps".`;
  if (isPlain && options.arrivalUnit && looksLikeClockDigits(top)) {
    return phrase`The arrivals look like times of day, such as 930 for 9:30. If they are, set ${mention("arrivalUnit")} to "hhmm".`;
  }
  const lengths =
    services?.values.subarray(0, SAMPLE_ROWS).filter((length) => length > 0) ?? new Float64Array();
  const repeats = (apart: number): number =>
    countOf(lengths, (length, index) => length === lengths[index - apart]);
  if (repeats(1) > Math.max(FEWEST, lengths.length / 4, 4 * repeats(7))) {
    return "Many rows repeat the service time of the row before. If a job or a call has several rows, keep one of each.";
  }
  return undefined;
}

/** Whether what was given for the services' lengths is the times at which they ended. */
function areEndTimes({ arrivals, services, options }: LogRows): boolean {
  if (!services || services.areMoments) return !!services;
  const scale = !services.inSeconds && arrivals.form !== "numbers" ? DAY : 1;
  const isUnlike = arrivals.form === "numbers" && services.inSeconds && options.serviceUnit !== "s";
  let [rows, after] = [0, 0];
  services.values.subarray(0, SAMPLE_ROWS).forEach((value, row) => {
    const [time, end] = [arrivals.values[row] as number, value * scale];
    const arrival = arrivals.form !== "numbers" && end < DAY ? modulo(time, DAY) : time;
    if (isPresent(arrival + end)) rows++;
    if (end > arrival && end < 1.5 * arrival) after++;
  });
  return !isUnlike && rows >= FEWEST && after > 0.8 * rows;
}
