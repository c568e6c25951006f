import { readWord } from "../input-error.ts";

export const SECONDS = { s: 1, min: 60, h: 3600, day: 86_400 } as const;

export const DAY = SECONDS.day;

export type TimeUnit = keyof typeof SECONDS;

export const UNIT_NAMES: Readonly<Record<TimeUnit, string>> = {
  s: "second",
  min: "minute",
  h: "hour",
  day: "day",
};

/** A column of a log may count in units too short to give a rate in. */
export const COLUMN_SECONDS = { ns: 1e-9, us: 1e-6, ms: 1e-3, ...SECONDS } as const;

export type ColumnUnit = keyof typeof COLUMN_SECONDS;

export const COLUMN_UNIT_NAMES: Readonly<Record<ColumnUnit, string>> = {
  ns: "nanosecond",
  us: "microsecond",
  ms: "millisecond",
  ...UNIT_NAMES,
};

const SPELLINGS: readonly (readonly [ColumnUnit, RegExp])[] = [
  ["s", /^(s|secs?|seconds?)$/i],
  ["min", /^(mins?|minutes?)$/i],
  ["h", /^(h|hrs?|hours?)$/i],
  ["day", /^(d|days?)$/i],
  ["ms", /^(m|milli)(s|secs?|seconds?)$/i],
  ["us", /^([uµμ]|micro)(s|secs?|seconds?)$/i],
  ["ns", /^(n|nano)(s|secs?|seconds?)$/i],
];

export function parseColumnUnit(text: string): ColumnUnit | undefined {
  return SPELLINGS.find(([, spelling]) => spelling.test(text.trim()))?.[0];
}

/** No rate is given per less than a second. */
export function rateUnit(unit: ColumnUnit): TimeUnit {
  return unit in SECONDS ? (unit as TimeUnit) : "s";
}

export function parseTimeUnit(text: string): TimeUnit | undefined {
  const unit = parseColumnUnit(text);
  return unit && unit in SECONDS ? (unit as TimeUnit) : undefined;
}

/** A unit, or undefined for a blank. */
export function readTimeUnit(argument: string, raw: unknown): TimeUnit | undefined {
  return readWord(argument, raw, parseTimeUnit, '"s", "min", "h" or "day"');
}

/** The largest unit of which this many seconds make at least `least`. */
export function unitFor(seconds: number, least: number): TimeUnit {
  return (["day", "h", "min"] as const).find((unit) => seconds >= least * SECONDS[unit]) ?? "s";
}

/** From 0 up to the period, for negative values too. */
export function modulo(value: number, period: number): number {
  return value - period * Math.floor(value / period);
}
