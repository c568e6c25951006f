import { UNIX_EPOCH } from "../../input/time/dates.ts";
import type { ArrivalUnit } from "./log-options.ts";
import { mapInPlace, countOf, countPresent, isPresent, present, scaleBy } from "./number-list.ts";
import type { Times } from "./time-column.ts";
import { COLUMN_SECONDS, DAY, SECONDS } from "../../input/time/time-units.ts";

/** Numbers in some unit have minutes under 60 this many times running in one log in 400. */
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
