import { unwrapClockTimes } from "./clock-times.ts";
import { DatedTimes } from "./dated-times.ts";
import { InputError, quoted } from "../input-error.ts";
import type { LogOptions } from "./log-options.ts";
import { type DecimalMarks, NumberColumn } from "./number-column.ts";
import { inOrder, joined, keepOnly, NumberList, scaleBy } from "./number-list.ts";
import { SkippedRows } from "./skipped-rows.ts";
import { SECONDS } from "./time-units.ts";
import { parseTimestamp } from "./timestamps.ts";

export interface Arrivals {
  /** In order. Seconds, from Excel's day 0 or from a midnight, unless the form is "numbers". */
  readonly times: Float64Array;
  readonly form: "dates" | "clock" | "numbers";
  /** They were numbers that only their look shows to be Excel's dates or times. */
  readonly takenForExcel?: boolean;
  /** How many days the times of day were spread over. */
  readonly clockDays?: number;
  /** The log's only date, if its day and month could be either way round. */
  readonly doubtfulDate?: string;
}

const DAY = SECONDS.day;

/** From 2000 to 2060. */
const isExcelDate = (value: number): boolean => value >= 36_526 && value < 58_441;
const isExcelTime = (value: number): boolean => value >= 0 && value < 1;
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-4;

/** Reads arrival times a cell at a time. The form that most of them have decides, and the rest are skipped. */
export class ArrivalColumn {
  readonly skipped = new SkippedRows();
  private readonly numbers: NumberColumn;
  private readonly dated: DatedTimes;
  private readonly clock = new NumberList();
  private firstOffset: number | undefined;

  constructor(
    private readonly options: LogOptions,
    marks: DecimalMarks,
  ) {
    this.numbers = new NumberColumn(marks);
    this.dated = new DatedTimes(options.dateOrder);
  }

  /** Returns whether the cell could be read. */
  add(cell: unknown): boolean {
    const wasRead =
      typeof cell === "string" && cell.includes(":")
        ? this.addTimestamp(cell)
        : this.numbers.add(cell) !== undefined || (typeof cell === "string" && this.addTimestamp(cell));
    if (wasRead) this.skipped.use();
    else this.skipped.reject(cell);
    return wasRead;
  }

  finish(): Arrivals {
    const numbers = this.numbers.finish();
    const { dated, clock } = this;
    const read = numbers.length + dated.length + clock.length;
    const most = Math.max(numbers.length, dated.length, clock.length);
    const hasDates = dated.length === most || (dated.length > 0 && mostly(numbers, isExcelDate));
    let arrivals: Arrivals;
    if (numbers.length > Math.max(clock.length, dated.length) && !hasDates)
      arrivals = this.fromNumbers(numbers);
    else if (clock.length < most || dated.length === most) arrivals = this.fromDates(numbers);
    else arrivals = fromClock(clock.values());
    this.skipped.count("unlike", read - arrivals.times.length);
    inOrder(arrivals.times);
    return arrivals;
  }

  private addTimestamp(text: string): boolean {
    const stamp = parseTimestamp(text);
    if (!stamp) return false;
    // Keeping to the log's first zone, rather than UTC, keeps its hours those that the user knows.
    this.firstOffset ??= stamp.offset;
    const seconds = stamp.seconds - (stamp.offset === undefined ? 0 : stamp.offset - (this.firstOffset ?? 0));
    if (stamp.date) this.dated.add(stamp.date, seconds, text);
    else this.clock.push((seconds + DAY) % DAY);
    return true;
  }

  private fromDates(numbers: Float64Array): Arrivals {
    const { dated } = this;
    const serials = keepOnly(numbers, isExcelDate);
    if (serials.length > 0 && dated.yearLast !== undefined) {
      throw new InputError(
        "arrivals",
        `arrivals mixes Excel dates with text such as ${quoted(dated.yearLast)}, so Excel has probably swapped ` +
          "day and month in those that it converted. Import the log again, stating the order of its dates.",
      );
    }
    const times = joined(dated.finish(), scaleBy(serials, DAY));
    return { times, form: "dates", doubtfulDate: dated.isUndecided ? dated.yearLast : undefined };
  }

  private fromNumbers(numbers: Float64Array): Arrivals {
    const { arrivalUnit } = this.options;
    // Counts of seconds or minutes stop after a few decimals, and fractions of a day do not.
    const takenForExcel = arrivalUnit === undefined && numbers.some((value) => !isWhole(1000 * value));
    const inDays = arrivalUnit === "day" || takenForExcel;
    if (inDays && mostly(numbers, isExcelDate)) {
      return { times: scaleBy(keepOnly(numbers, isExcelDate), DAY), form: "dates", takenForExcel };
    }
    if (inDays && numbers.every(isExcelTime) && (!takenForExcel || looksLikeClock(numbers))) {
      return { ...fromClock(scaleBy(numbers, DAY)), takenForExcel };
    }
    return { times: numbers, form: "numbers" };
  }
}

function fromClock(times: Float64Array): Arrivals {
  return { times, form: "clock", clockDays: unwrapClockTimes(times) };
}

/** Whole seconds, or a step from just before midnight to just after it among steps that go forward. */
function looksLikeClock(days: Float64Array): boolean {
  if (days.every((value) => isWhole(value * DAY))) return true;
  return days.every((value, index) => value >= (days[index - 1] ?? 0) || (days[index - 1] ?? 0) - value > 0.5)
    ? days.some((value, index) => value < (days[index - 1] ?? 0))
    : false;
}

/** All but a stray one or a few. Zeros do not count, since older builds of Excel send them for blanks. */
function mostly(values: Float64Array, test: (value: number) => boolean): boolean {
  let [passed, failed] = [0, 0];
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as number;
    if (test(value)) passed++;
    else if (value !== 0) failed++;
  }
  return passed > failed && failed <= 1 + passed / 100;
}
