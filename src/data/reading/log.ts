import { PAUSE, type Pausable } from "../../pausable/pausable.ts";
import type { Unwrapped } from "./clock-times.ts";
import type { DurationForm } from "./duration-column.ts";
import { InputError, isBlank } from "../../input/input-error.ts";
import type { LogOptions } from "./log-options.ts";
import { LOG_ROLES, type LogCells, LogReader, type LogRole } from "./log-reader.ts";
import { type LogRows, rowsOf } from "./log-rows.ts";
import { change, countPresent, isPresent, keepOnly } from "./number-list.ts";
import { areEndTimes, checkShape } from "./other-shapes.ts";
import type { Skipped } from "./skipped-rows.ts";
import { inOrder } from "./sorting.ts";
import type { TimeForm } from "./time-column.ts";
import { type Totals, totalsOf } from "./totals.ts";
import { mention, type Phrase, phrase } from "../../input/phrase.ts";

export interface Arrivals extends TimeForm, Unwrapped {
  /** In order. Of totals, the start of each interval. */
  readonly times: Float64Array;
}

export interface Services extends DurationForm {
  readonly times: Float64Array;
  /** Where each time is the mean of an interval, how many services it is of. */
  readonly weights?: Float64Array;
}

/** The customers who were never served. */
export interface GaveUp {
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
  return yield* logOf(yield* rowsOf(read));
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
    change(lengths, (length, row) => (weightOf(row) > 0 ? length : NaN));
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
