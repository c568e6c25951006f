import { readWord } from "../../input/input-error.ts";
import type { Raw } from "../../input/paper-inputs.ts";
import { type OpeningHours, readOpeningHours } from "../../input/time/opening-hours.ts";
import {
  type ColumnUnit,
  parseColumnUnit,
  readTimeUnit,
  type TimeUnit,
} from "../../input/time/time-units.ts";

export type DateOrder = "dmy" | "mdy";
export type MarkName = "point" | "comma";
/** "hhmm" is a time of day written as 930, 9.30 or 93015. */
export type ArrivalUnit = ColumnUnit | "hhmm";

/** A row is one customer and their time of arrival, or their gap from the one before, or an interval's totals. */
export const LOG_SHAPES = ["customers", "gaps", "totals"] as const;

export type LogShape = (typeof LOG_SHAPES)[number];

/** What a log may not say about itself. */
export interface LogOptions {
  /** The unit of arrival times that are plain numbers. Excel's date-times are in days. */
  readonly arrivalUnit?: ArrivalUnit;
  /** The unit of service times that are plain numbers. */
  readonly serviceUnit?: ColumnUnit;
  /** That of the waits, if it is not the same. */
  readonly waitUnit?: ColumnUnit;
  /** The time unit of the fitted rates. */
  readonly per?: TimeUnit;
  /** Whether 03/04/2024 is in April or in March. */
  readonly dateOrder?: DateOrder;
  /** Whether 1,234 is a little over one, or over a thousand. */
  readonly decimalMark?: MarkName;
  /** Without it, columns that look like another shape than "customers" are refused. */
  readonly shape?: LogShape;
  /** Without them, the closed periods are found from the log. */
  readonly hours?: OpeningHours;
}

export function readLogOptions(raw: Raw<LogOptions>): LogOptions {
  const isClock = typeof raw.arrivalUnit === "string" && /^\s*hhmm\s*$/i.test(raw.arrivalUnit);
  return {
    arrivalUnit: isClock ? "hhmm" : readColumnUnit("arrivalUnit", raw.arrivalUnit),
    serviceUnit: readColumnUnit("serviceUnit", raw.serviceUnit),
    waitUnit: readColumnUnit("waitUnit", raw.waitUnit),
    per: readTimeUnit("per", raw.per),
    dateOrder: readChoice("dateOrder", raw.dateOrder, ["dmy", "mdy"]),
    decimalMark: readChoice("decimalMark", raw.decimalMark, ["point", "comma"]),
    shape: readChoice("shape", raw.shape, LOG_SHAPES),
    hours: readOpeningHours(raw.hours),
  };
}

function readColumnUnit(argument: string, raw: unknown): ColumnUnit | undefined {
  return readWord(argument, raw, parseColumnUnit, '"ms", "s", "min", "h" or "day"');
}

export function readChoice<Choice extends string>(
  argument: string,
  raw: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  const parse = (text: string): Choice | undefined =>
    choices.find((name) => name === text.trim().toLowerCase());
  return readWord(argument, raw, parse, `"${choices.join('" or "')}"`);
}
