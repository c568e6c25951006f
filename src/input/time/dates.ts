import { DAY } from "./time-units.ts";

/** A date as seconds from Excel's day 0, read either way round. An impossible reading is NaN. */
export interface DateReadings {
  readonly dmy: number;
  readonly mdy: number;
  /** Written as 03/04/2024, not with the year first or the month's name. */
  readonly yearLast: boolean;
  /** A whole month, such as Jan 2025, read as its first day. */
  readonly isMonth?: boolean;
}

/** Excel's serial number of 1 January 1970. */
export const UNIX_EPOCH = 25_569;
/** How their names begin in English, French, German, Spanish, Italian, Portuguese and Dutch. */
const MONTHS =
  "jan|ene|gen f[eé][bv] m[aä]+r|mr a[pvb]r m[ae][yig] jun|juin|giu jul|juil|lug aug|ao|ago se[pt] o[ckut]t nov d[eéi][cz]"
    .split(" ")
    .map((starts) => new RegExp(`^(${starts})`));

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const BEFORE_THE_TIME = /((\d)t|_|,? (at|um|om|à|às|klo|kl\.?)|,| -|:)? ?$/;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(\p{L}{3,10})\.?,?[-/ ]?(\d{4}|\d\d)$/u;
const MONTH_THEN_YEAR = /^(?:(\p{L}{3,10})\.?[-/ ]?|(\d\d?)[-/])(\d{4})$|^(\p{L}{3,4})-(\d\d)$/u;
const YEAR_THEN_MONTH = /^(\d{4})(?:[-/m](\d\d?)|[- ](\p{L}{3,10}))$/u;
const NAME_THEN_DAY = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/;

/** Reads a date, with whatever separates it from a time that follows. */
export function parseDate(written: string): DateReadings | undefined {
  const text = written
    .toLowerCase()
    .replace(/(\s|\bde\b)+/g, " ")
    .replace(WEEKDAY, "")
    .replace(BEFORE_THE_TIME, "$2");
  let parts;
  if ((parts = YEAR_LAST.exec(text))) {
    const [, first, , second, year] = parts;
    return readings(dayStart(year, second, first), dayStart(year, first, second), true);
  }
  const ofMonth = (year?: string, month?: string): DateReadings | undefined => {
    const first = dayStart(year, Number(month) || monthNumber(month), "1");
    return first > 0 ? { dmy: first, mdy: first, yearLast: false, isMonth: true } : undefined;
  };
  if ((parts = MONTH_THEN_YEAR.exec(text)))
    return ofMonth(parts[3] ?? parts[5], parts[1] ?? parts[2] ?? parts[4]);
  if ((parts = YEAR_THEN_MONTH.exec(text))) return ofMonth(parts[1], parts[2] ?? parts[3]);
  let start = NaN;
  if ((parts = YEAR_FIRST.exec(text))) {
    start = dayStart(parts[1] ?? parts[5], parts[3] ?? parts[6], parts[4] ?? parts[7]);
  } else if ((parts = DAY_THEN_NAME.exec(text))) start = dayStart(parts[3], monthNumber(parts[2]), parts[1]);
  else if ((parts = NAME_THEN_DAY.exec(text))) start = dayStart(parts[3], monthNumber(parts[1]), parts[2]);
  return readings(start, start, false);
}

function readings(dmy: number, mdy: number, yearLast: boolean): DateReadings | undefined {
  return Number.isNaN(dmy) && Number.isNaN(mdy) ? undefined : { dmy, mdy, yearLast };
}

function monthNumber(name = ""): number {
  return 1 + MONTHS.findIndex((month) => month.test(name));
}

function dayStart(year = "", month: string | number = "", day = ""): number {
  // Two digits stand for 1930 to 2029 in Excel. A log is more recent than that.
  const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)));
  const exists = date.getUTCFullYear() === fullYear && date.getUTCMonth() === Number(month) - 1;
  return exists ? date.getTime() / 1000 + UNIX_EPOCH * DAY : NaN;
}

/** The start of the month that lies `later` months after that of a moment. */
export function monthStart(seconds: number, later = 0): number {
  const date = new Date(1000 * (seconds - UNIX_EPOCH * DAY));
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + later) / 1000 + UNIX_EPOCH * DAY;
}

/** 2024-03-05 17:00, from seconds since Excel's day 0. */
export function formatMoment(seconds: number): string {
  const date = new Date(Math.round(1000 * (seconds - UNIX_EPOCH * DAY)));
  return date.toISOString().slice(0, 16).replace("T", " ");
}

/** Quoted text, escaped letters, colours and locales say nothing of the number. */
const NOT_CODES = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;

/** Whether a cell's number format shows a date or a time, which Excel stores in days. */
export function isTimeFormat(format: string): boolean {
  return /[dhsy]|mm/i.test(format.replace(NOT_CODES, ""));
}
