import { isBlank, notAllowed } from "../input-error.ts";

export const SECONDS = { s: 1, min: 60, h: 3600, day: 86_400 } as const;

export type TimeUnit = keyof typeof SECONDS;

export const UNIT_NAMES: Readonly<Record<TimeUnit, string>> = {
  s: "second",
  min: "minute",
  h: "hour",
  day: "day",
};

const SPELLINGS: readonly (readonly [TimeUnit, RegExp])[] = [
  ["s", /^(s|secs?|seconds?)$/i],
  ["min", /^(mins?|minutes?)$/i],
  ["h", /^(h|hrs?|hours?)$/i],
  ["day", /^(d|days?)$/i],
];

export function parseTimeUnit(text: string): TimeUnit | undefined {
  return SPELLINGS.find(([, spelling]) => spelling.test(text.trim()))?.[0];
}

/** A unit, or undefined for a blank. */
export function readTimeUnit(argument: string, raw: unknown): TimeUnit | undefined {
  if (isBlank(raw)) return undefined;
  const unit = typeof raw === "string" ? parseTimeUnit(raw) : undefined;
  if (!unit) throw notAllowed(argument, '"s", "min", "h" or "day"', raw);
  return unit;
}

/** The largest unit of which this many seconds make at least `least`. */
export function unitFor(seconds: number, least: number): TimeUnit {
  return (["day", "h", "min"] as const).find((unit) => seconds >= least * SECONDS[unit]) ?? "s";
}
