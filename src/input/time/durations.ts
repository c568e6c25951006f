import { scanColonTime } from "./colon-time.ts";
import { parseNumber } from "../number-text.ts";
import { LARGEST } from "../numbers.ts";
import { COLUMN_SECONDS, DAY, parseColumnUnit } from "./time-units.ts";

interface Duration {
  readonly seconds: number;
  /** Written as 3:25 and read as hours and minutes, though it may be minutes and seconds. */
  readonly hasTwoParts: boolean;
}

const LONGEST = 60;
/** The days before a time: 1-22:12:05, 1.22:12:05, 1:22:12:05, 1+22:12:05 or "1 day, 22:12:05". */
const DAYS = /^(\d+)(?:[-+]|[.:](?=\d+:\d+:)| ?d(?:ays?)?,? ?)(?=\d+:)/i;
const AMOUNTS = /([\d.,][\d.,'\s]*(?:e[+-]?\d+\s*)?)([a-zµ]+)\.?(?:[\s,:]|and)*|./gis;

/** Reads a duration that shows its unit: 0:03:25, 3:25, 1-22:12:05, 205 s, 1h 2m 5s or PT3M25S. */
export function parseDuration(written: string): Duration | undefined {
  // By itself, 5 m could as well be months.
  return /^[^a-z]*m\s*$/i.test(written) ? undefined : parseLoggedDuration(written);
}

/** The same in a log, where 5m stands among the likes of 4m 59s. */
export function parseLoggedDuration(written: string): Duration | undefined {
  const text = written.trim();
  if (text.length > LONGEST) return undefined;
  const isNegative = text.startsWith("-") || text.startsWith("\u2212");
  const [sign, start] = isNegative ? [-1, 1] : [1, text.startsWith("+") ? 1 : 0];
  const time = scanColonTime(text, start);
  if (time?.end === text.length) return duration(sign * time.seconds, !time.hasThreeParts);
  const rest = text.slice(start);
  const days = DAYS.exec(rest);
  if (days) {
    const clock = scanColonTime(rest, days[0].length);
    if (clock?.end === rest.length) return duration(sign * (Number(days[1]) * DAY + clock.seconds), false);
  }
  const words = rest.replace(/^P(\d+D)?T?(?=\d)/, "$1").replace(/^\d+ ?h ?\d\d$/i, "$&min");
  let [seconds, lastLength] = [words ? 0 : NaN, Infinity];
  for (const [, amount = "", name = ""] of words.matchAll(AMOUNTS)) {
    const [value, unit] = [parseNumber(amount), /^m$/i.test(name) ? "min" : parseColumnUnit(name)];
    const length = unit ? COLUMN_SECONDS[unit] : NaN;
    // Units that do not fall, as in 10 s 20 s, are a list and not a sum.
    seconds += typeof value === "number" && length < lastLength ? value * length : NaN;
    lastLength = length;
  }
  return duration(sign * seconds, false);
}

function duration(seconds: number, hasTwoParts: boolean): Duration | undefined {
  return Math.abs(seconds) <= LARGEST ? { seconds, hasTwoParts } : undefined;
}
