import { UNIX_EPOCH } from "../../input/time/dates.ts";
import { COLUMN_SECONDS, DAY, modulo, SECONDS } from "../../input/time/time-units.ts";
import { type Pausable, PAUSE } from "../../pausable/pausable.ts";
import type { ArrivalUnit } from "./log-options.ts";
import { countOf, countPresent, isPresent, mapInPlace, median, present, scaleBy } from "./number-list.ts";

/** What a column of times turned out to hold. */
export interface TimeForm {
  /** The times are seconds, from Excel's day 0 or from a midnight, unless the form is "numbers". */
  readonly form: "dates" | "clock" | "numbers";
  /** They were plain numbers, read as Excel's dates or times because of their size. */
  readonly takenForExcel?: boolean;
  /** They were numbers such as 930 or 9.30, read as times of day. */
  readonly takenForClock?: boolean;
  /** The log's only date, if its day and month could be either way round. */
  readonly doubtfulDate?: string;
  /** Only the weekdays of the dates are real. */
  readonly isTypicalWeek?: boolean;
  /** The length of the slots or the months that the cells named in place of moments. */
  readonly slot?: number;
  /** How many days the times of day were spread over. */
  readonly clockDays?: number;
  /** The times of day were in no order, so that nothing shows where a day ends. */
  readonly isUnordered?: boolean;
}

export interface Times extends TimeForm {
  /** One for each row: NaN where it has none. */
  readonly values: Float64Array;
}

/** Only one log in 400 has this many ordinary numbers that all end in 00 to 59, as times of day do. */
const ENOUGH_MINUTES = 12;

/** From 2000 to 2060. */
export const isExcelDate = (value: number): boolean => value >= 36_526 && value < 58_441;
/** In seconds, from 1990 to 2060. */
export const isUnixTime = (value: number): boolean => value >= 6.3e8 && value < 2.84e9;
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-4;

/** Finds the dates or the times of day that plain numbers stand for, if they do, in place. NaN is no value. */
export function timesFromNumbers(
  values: Float64Array,
  unit: ArrivalUnit | undefined,
  isTimeOfDay: boolean,
): Times {
  const every = (test: (value: number) => boolean): boolean =>
    values.every((value) => test(value) || !isPresent(value));
  const isFraction = every((value) => value >= 0 && value < 1);
  if (isTimeOfDay && (!unit || unit === "day") && !isFraction) {
    if (every((value) => value <= 24 && isWhole(value)))
      return { values: scaleBy(values, SECONDS.h), form: "clock" };
    unit = "hhmm";
  }
  if (unit === "hhmm" || (!unit && looksLikeClockDigits(values))) {
    return { values: mapInPlace(values, clockReader(values)), form: "clock", takenForClock: true };
  }
  if (isTimeOfDay) return { values: scaleBy(values, COLUMN_SECONDS[unit ?? "day"]), form: "clock" };
  // Counts of seconds or minutes stop after a few decimals, and fractions of a day do not.
  const takenForExcel = !unit && !every((value) => isWhole(1000 * value));
  if (unit === "day" || takenForExcel) {
    if (mostly(values, isExcelDate)) {
      return {
        values: mapInPlace(values, (value) => (isExcelDate(value) ? value * DAY : NaN)),
        form: "dates",
        takenForExcel,
      };
    }
    if (isFraction && (!takenForExcel || looksLikeClock(present(values)))) {
      return { values: scaleBy(values, DAY), form: "clock", takenForExcel };
    }
  } else if (unit && COLUMN_SECONDS[unit] <= 1) {
    const scale = COLUMN_SECONDS[unit];
    if (mostly(values, (value) => isUnixTime(value * scale))) {
      mapInPlace(values, (value) => (isUnixTime(value * scale) ? value * scale + UNIX_EPOCH * DAY : NaN));
      return { values, form: "dates" };
    }
  }
  return { values, form: "numbers" };
}

/** Whether the numbers are the likes of 930, 9.30 or 93015, by more than chance. */
export function looksLikeClockDigits(values: Float64Array): boolean {
  const top = present(values.subarray(0, 5000));
  const read = clockReader(top);
  const times = top.map(read);
  // Within one hour, any number under 60 would pass.
  const later = times.filter((time) => time >= SECONDS.h);
  const hours = new Set(later.map((time) => Math.floor(time / SECONDS.h)));
  const minutes = new Set(later.map((time) => time % SECONDS.h));
  const isEnough = hours.size > 1 && new Set(later).size >= ENOUGH_MINUTES && minutes.size > 6;
  return isEnough && times.every(isPresent) && mostly(values, (value) => isPresent(read(value)));
}

/** Reads 9.30, 930 or 93015, whichever the column holds, as seconds since midnight. NaN if it is no time. */
function clockReader(values: Float64Array): (value: number) => number {
  const isDotted = countOf(values, (value) => value % 1 > 0) > 0;
  const hasSeconds = countOf(values, (value) => value > 2400) > countPresent(values) / 2;
  return (value) => {
    const scaled = value * (isDotted ? 100 : 1);
    const digits = Math.round(scaled) * (hasSeconds ? 1 : 100);
    const [minutes, seconds] = [Math.floor(digits / 100) % 100, digits % 100];
    const isTime = isWhole(scaled) && digits >= 0 && digits <= 240_000 && minutes < 60 && seconds < 60;
    return isTime ? (Math.floor(digits / 10_000) * SECONDS.h + 60 * minutes + seconds) % DAY : NaN;
  };
}

/** Whole seconds, or steps forward that are broken only by long ones back, to the start of another day. */
function looksLikeClock(days: Float64Array): boolean {
  if (days.every((value) => isWhole(value * DAY))) return true;
  const range = days.reduce((x, y) => Math.max(x, y)) - days.reduce((x, y) => Math.min(x, y));
  const backBy = (least: number): number =>
    countOf(days, (value, row) => (days[row - 1] ?? 0) - value > least);
  return backBy(0) > 0 && backBy(0) === backBy(range / 2) && 4 * backBy(0) <= days.length;
}

/** All but a stray one or a few. Zeros do not count, since older builds of Excel send them for blanks. */
export function mostly(
  values: Float64Array,
  test: (value: number) => boolean,
  counts: (row: number) => boolean = () => true,
): boolean {
  const all = countOf(values, (value, row) => !!value && counts(row));
  const passed = countOf(values, (value, row) => !!value && counts(row) && test(value));
  return 2 * passed > all && all - passed <= 1 + passed / 100;
}

/** This many rows show whether a log is in order. */
const SAMPLE_ROWS = 50_000;

/** The longest stretch of the 24-hour clock in which none of the times falls, to the minute. */
export function emptiestStretch(seconds: Float64Array): { start: number; length: number } {
  const minutes = DAY / 60;
  const used = new Uint8Array(minutes);
  for (let index = 0; index < seconds.length; index++) {
    used[modulo(Math.floor((seconds[index] as number) / 60), minutes)] = 1;
  }
  let [start, length, run] = [0, 0, 0];
  for (let minute = 0; minute < 2 * minutes; minute++) {
    run = used[minute % minutes] ? 0 : run + 1;
    if (run > length) [start, length] = [minute + 1 - run, run];
  }
  return { start: 60 * start, length: 60 * length };
}

/**
 * Puts times of day, which have no dates, on one time line, in place. NaN is no time. Rows in time order start a new day
 * whenever the clock goes far back. Rows in no order are one day, which begins after its emptiest stretch.
 */
export function* unwrapClockTimes(values: Float64Array): Pausable<Partial<TimeForm>> {
  const times = present(values);
  const unwrapped = yield* unwrap(times);
  let next = 0;
  mapInPlace(values, (value) => (isPresent(value) ? (times[next++] as number) : NaN));
  return unwrapped;
}

function* unwrap(times: Float64Array): Pausable<Partial<TimeForm>> {
  const empty = emptiestStretch(times);
  const dayStart = (empty.start + empty.length) % DAY;
  times.forEach((time, index) => (times[index] = time < dayStart ? time + DAY : time));

  yield PAUSE;
  const far = (DAY - empty.length) / 2;
  const steps = times.subarray(1).map((time, index) => time - (times[index] as number));
  if (!isInTimeOrder(times.subarray(0, SAMPLE_ROWS), steps.subarray(0, SAMPLE_ROWS)))
    return { clockDays: 1, isUnordered: true };
  yield PAUSE;
  const direction = steps.reduce((total, step) => total + (Math.abs(step) < far ? step : 0), 0) < 0 ? -1 : 1;
  let day = 0;
  steps.forEach((step, index) => {
    if (direction * step < -far) day += direction;
    // A row that is slightly out of order can step back over the start of a round-the-clock day.
    else if (direction * step > DAY - SECONDS.h) day -= direction;
    (times[index + 1] as number) += day * DAY;
  });
  const span = Math.abs((times.at(-1) as number) - (times[0] as number));
  return { clockDays: Math.floor(span / DAY) + 1 };
}

/** Nearly every step goes one way, or the steps are small, as in a log sorted by the end of service. */
function isInTimeOrder(times: Float64Array, steps: Float64Array): boolean {
  const forward = steps.reduce((count, step) => count + Number(step > 0), 0);
  const back = steps.reduce((count, step) => count + Number(step < 0), 0);
  if (4 * Math.min(forward, back) <= Math.max(forward, back)) return true;
  const middle = median(times);
  return 4 * median(steps.map(Math.abs)) < median(times.map((time) => Math.abs(time - middle)));
}
