import { isDigitAt, scanColonTime } from "./colon-time.ts";
import { type DateReadings, parseDate } from "./dates.ts";
import { DAY, SECONDS, modulo } from "./time-units.ts";

interface Timestamp {
  /** Absent from a bare time of day. */
  readonly date: DateReadings | undefined;
  /** Since midnight, on the clock as written. */
  readonly seconds: number;
  /** How many seconds that clock is ahead of UTC, if it says. */
  readonly offset: number | undefined;
  /** The length of a slot such as 08:00-08:30, which is read as its start. */
  readonly slot?: number;
}

interface Suffix {
  readonly half?: string;
  readonly offset?: number;
  /** The end of a slot, and whether that has an AM or a PM. */
  readonly until?: readonly [number, boolean];
}

const LONGEST = 80;
const NO_SUFFIX: Suffix = {};
const HALF = /^\s*([ap])\.?\s?m\.?/i;
/** A name, an offset or both, and then perhaps another name: GMT+0100 (CET), +01:00[Europe/Paris]. */
const ZONE =
  /^\s*([zZ]|utc|gmt|[A-Z]{1,4}[TC])?\s*(?:([+-])([01]?\d)(?::?([0-5]\d))?)?\s*([[(].+[\])]|[A-Z]\w+\/[\w/-]+|[A-Z]{1,4}[TC])?$/;
const UNTIL = /^\s*(?:[-–—]|to)\s*(\d\d?:\d\d(?::\d\d)?( ?[ap]m)?)$/i;
/** Hours ahead of UTC. A zone that is not listed is read as the log's own clock. */
const ZONES = new Map(
  Object.entries({
    Z: 0,
    UTC: 0,
    GMT: 0,
    BST: 1,
    CET: 1,
    CEST: 2,
    EST: -5,
    EDT: -4,
    CST: -6,
    CDT: -5,
    MST: -7,
    MDT: -6,
    PST: -8,
    PDT: -7,
  }),
);

/** Rarer spellings, and how to put each in the usual one. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  // Fri Mar 15 14:05:09 CET 2024, and 14:05 15/03/2024
  [/^(.*?)(\d\d?:\d\d[\d:.]*(?: ?[AaPp][Mm])?(?: [A-Z]{1,3}[TC]| [+-]\d{4})?),? (.*\d\d)$/, "$1$3 $2"],
  // 17-03-2025 9.01.30, 17-03-2025 9.01 and 9h01
  [/( \d\d?)\.(\d\d)\.(\d\d)\b/, "$1:$2:$3"],
  [/( \d\d?)\.(\d\d)\b|^(\d\d?)h(\d\d)$|( \d\d?)h(\d\d)$/, "$1$3$5:$2$4$6"],
  // 20250317T090130Z and 2025-03-17 0901
  [/^([\d/.-]{8,10}[ T_]\d\d)(\d\d)(\d\d)/, "$1:$2:$3"],
  [/^([\d/.-]{8,10}[ T_]\d\d)(\d\d)/, "$1:$2"],
  // 9 AM
  [/((?:^| )\d\d?) ?([ap]m)$/i, "$1:00$2"],
];

const dateOf = cached(parseDate);
const suffixOf = cached(parseSuffix);

/** Reads a date, a time of day or both, as logs write them. */
export function parseTimestamp(written: string): Timestamp | undefined {
  const text = written.trim();
  if (text.length > LONGEST) return undefined;
  let stamp = parseUsual(text);
  if (stamp) return stamp;
  for (const [rare, usual] of RESPELLINGS)
    if (rare.test(text)) stamp ??= parseUsual(text.replace(rare, usual));
  return stamp;
}

function parseUsual(text: string): Timestamp | undefined {
  const start = clockStart(text);
  if (start < 0) {
    const date = dateOf(text);
    return date && { date, seconds: 0, offset: undefined };
  }
  const clock = scanColonTime(text, start);
  if (!clock) return undefined;
  const date = start > 0 ? dateOf(text.slice(0, start)) : undefined;
  const suffix = clock.end < text.length ? suffixOf(text.slice(clock.end)) : NO_SUFFIX;
  if (!suffix || (start > 0 && (!date || date.isMonth))) return undefined;
  if (suffix.half ? clock.lead > 12 : clock.seconds > DAY) return undefined;
  const hours = suffix.half ? (suffix.half === "p" ? 12 : 0) - (clock.lead === 12 ? 12 : 0) : 0;
  const seconds = clock.seconds + hours * SECONDS.h;
  if (suffix.until) {
    const [end, hasHalf] = suffix.until;
    const slot = modulo(end - seconds, hasHalf ? DAY / 2 : DAY);
    // The end of 08:00-08:30 looks just like an offset from UTC.
    if (suffix.offset === undefined || (!clock.hasThreeParts && (!date || slot <= 2 * SECONDS.h))) {
      return { date, seconds: modulo(end - slot, DAY), offset: undefined, slot };
    }
  }
  return { date, seconds, offset: suffix.offset };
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
  const half = HALF.exec(text)?.[1]?.toLowerCase();
  const rest = text.replace(HALF, "").replace(/ (uhr|h)$/i, "");
  const [, endText = "", endHalf] = UNTIL.exec(rest) ?? [];
  const end = endText ? parseUsual(endText) : undefined;
  const zone = ZONE.exec(rest);
  const [, name = "", sign, hours = 0, minutes = 0] = zone ?? [];
  const ahead = sign
    ? Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60)
    : ZONES.get(name.toUpperCase());
  const offset = ahead && Math.round(ahead * SECONDS.h);
  return zone || end ? { half, offset, until: end && [end.seconds, !!endHalf] } : undefined;
}

/** A log repeats a few dates and zones a great many times. */
function cached<Result>(parse: (text: string) => Result | undefined): typeof parse {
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
