import { scanColonTime } from "./colon-time.ts";
import { parseNumber } from "../number-text.ts";
import { LARGEST } from "../numbers.ts";
import { parseTimeUnit, SECONDS } from "./time-units.ts";

export interface Duration {
  readonly seconds: number;
  /** Written as 3:25 and read as hours and minutes, though it may be minutes and seconds. */
  readonly hasTwoParts: boolean;
}

const LONGEST = 40;
const WITH_UNIT = /^([^a-z]+)([a-z]+)$/i;

/** Reads a duration that shows its unit: 0:03:25, 3:25 or 205 s. */
export function parseDuration(written: string): Duration | undefined {
  const text = written.trim();
  if (text.length > LONGEST) return undefined;
  const negative = text.startsWith("-") || text.startsWith("\u2212");
  const time = scanColonTime(text, negative ? 1 : 0);
  if (time?.end === text.length)
    return duration(negative ? -time.seconds : time.seconds, !time.hasThreeParts);
  const [, amount = "", name = ""] = WITH_UNIT.exec(text) ?? [];
  const [value, unit] = [parseNumber(amount), parseTimeUnit(name)];
  return typeof value === "number" && unit ? duration(value * SECONDS[unit], false) : undefined;
}

function duration(seconds: number, hasTwoParts: boolean): Duration | undefined {
  return Math.abs(seconds) <= LARGEST ? { seconds, hasTwoParts } : undefined;
}
