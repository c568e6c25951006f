import { isDigitAt, scanColonTime } from "./colon-time.ts";
import { type DateReadings, parseDate } from "./dates.ts";
import { SECONDS } from "./time-units.ts";

export interface Timestamp {
  /** Absent from a bare time of day. */
  readonly date: DateReadings | undefined;
  /** Since midnight, on the clock as written. */
  readonly seconds: number;
  /** How many seconds that clock is ahead of UTC, if it says. */
  readonly offset: number | undefined;
}

interface Suffix {
  readonly half?: string;
  readonly offset?: number;
}

const LONGEST = 80;
const NO_SUFFIX: Suffix = {};
const SUFFIX = /^\s*(?:([ap])\.?\s?m\.?)?\s*(z|utc|gmt)?\s*(?:([+-])([01]?\d)(?::?([0-5]\d))?)?$/i;

const dateOf = remembering(parseDate);
const suffixOf = remembering(parseSuffix);

/** Reads a date, a time of day or both, as logs write them. */
export function parseTimestamp(written: string): Timestamp | undefined {
  const text = written.trim();
  if (text.length > LONGEST) return undefined;
  const start = clockStart(text);
  if (start < 0) {
    const date = dateOf(text);
    return date && { date, seconds: 0, offset: undefined };
  }
  const clock = scanColonTime(text, start);
  if (!clock) return undefined;
  const date = start > 0 ? dateOf(text.slice(0, start)) : undefined;
  const suffix = clock.end < text.length ? suffixOf(text.slice(clock.end)) : NO_SUFFIX;
  if (!suffix || (start > 0 && !date)) return undefined;
  if (suffix.half ? clock.lead > 12 : clock.seconds > SECONDS.day) return undefined;
  const hours = suffix.half ? (suffix.half === "p" ? 12 : 0) - (clock.lead === 12 ? 12 : 0) : 0;
  return { date, seconds: clock.seconds + hours * SECONDS.h, offset: suffix.offset };
}

/** Where the hours begin, or −1. A colon after four digits follows a year, as in web servers' logs. */
function clockStart(text: string): number {
  for (let colon = text.indexOf(":"); colon > 0; colon = text.indexOf(":", colon + 1)) {
    if (!isDigitAt(text, colon - 2)) return colon - 1;
    if (!isDigitAt(text, colon - 3)) return colon - 2;
  }
  return -1;
}

function parseSuffix(text: string): Suffix | undefined {
  const parts = SUFFIX.exec(text);
  if (!parts) return undefined;
  const [, half, utc, sign, hours = 0, minutes = 0] = parts;
  const size = Number(hours) * SECONDS.h + Number(minutes) * SECONDS.min;
  return { half: half?.toLowerCase(), offset: sign === "-" ? -size : (sign ?? utc) ? size : undefined };
}

/** A log repeats a few dates and zones a great many times. */
function remembering<Result>(parse: (text: string) => Result | undefined): typeof parse {
  const known = new Map<string, Result>();
  let lastText = "";
  let lastResult: Result | undefined;
  return (text) => {
    if (text === lastText) return lastResult;
    let result = known.get(text);
    if (result === undefined && (result = parse(text)) !== undefined) {
      if (known.size >= 10_000) known.clear();
      // The key is a copy, because a slice would keep its whole block of the file alive.
      known.set([...text].join(""), result);
    }
    lastText = text;
    return (lastResult = result);
  };
}
