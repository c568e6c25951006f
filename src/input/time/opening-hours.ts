import { isBlank, notAllowed } from "../input-error.ts";
import { DAY, modulo } from "./time-units.ts";
import { parseTimestamp } from "./timestamps.ts";

/** A stretch of time, in seconds. */
export interface Period {
  readonly from: number;
  readonly to: number;
}

export interface OpeningHours {
  /** In order and without overlap, counted from a Monday's midnight. Those of a queue that never closes are the whole week. */
  readonly week: readonly Period[];
  readonly namesDays: boolean;
}

export const WEEK = 7 * DAY;
/** The first Monday after Excel's day 0. */
export const MONDAY = 2 * DAY;
export const WEEKDAYS = [
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
] as const;

const ALWAYS = /^(always( open)?|24 ?[/x] ?7|24 ?h)$/;
const TOKENS = /(\d[\d:.]* ?(?:[ap]m)?)-(\d[\d:.]* ?(?:[ap]m)?)|([a-z]+)(?:-([a-z]+))?|[^\s,;:&]/g;

/** 0 is Monday. */
export function weekdayOf(seconds: number): number {
  return Math.floor(modulo(seconds - MONDAY, WEEK) / DAY);
}

/** Reads "always", "8-12, 14-18", "22:00-6:00" or "Mon-Fri 9am-5pm; Sat 9-13". Undefined for a blank. */
export function readOpeningHours(raw: unknown): OpeningHours | undefined {
  if (isBlank(raw)) return undefined;
  const notHours = notAllowed(
    "hours",
    '"always", or opening hours such as "9-17" or "Mon-Fri 8-12, 14-18; Sat 9-13"',
    raw,
  );
  const text = typeof raw === "string" ? raw.trim().toLowerCase() : "?";
  const clock = (time: string): number => {
    const written = time
      .trim()
      .replace(/^(\d\d?)\.?(\d\d)?(?=[^\d:]|$)/, (_, h: string, m?: string) => `${h}:${m ?? "00"}`);
    return parseTimestamp(written)?.seconds ?? NaN;
  };
  const dayOf = (name: string): number =>
    WEEKDAYS.findIndex((day) => day.toLowerCase().startsWith(name) && name.length > 1);
  const periods: Period[] = [];
  let days: number[] = [];
  let [namesDays, hasTimes, closed] = [false, false, 0];
  const plain = text
    .replace(ALWAYS, "0-24")
    .replace("weekdays", "mon-fri")
    .replace(/\s*([-–—]| to )\s*/g, "-")
    .replace(/ and /g, " ");
  for (const [, opens, closes = "", firstDay = "", lastDay = firstDay] of plain.matchAll(TOKENS)) {
    if (opens) {
      // 9-5 ends in the afternoon, 1-5 after 8-12 lies in it, and 22-6 ends the next morning.
      const after = (time: string, earlier: number): number => {
        const isPastNoon =
          /^[1-9][\d:.]*\s*$/.test(time) &&
          clock(time) < earlier &&
          clock(time) + DAY / 2 > earlier &&
          earlier < 0.625 * DAY &&
          clock(time) < DAY / 2;
        return clock(time) + (isPastNoon ? DAY / 2 : 0);
      };
      const from = after(opens, hasTimes ? closed : 0);
      const end = after(closes, from);
      const to = (closed = end > from ? end : end + DAY);
      if (!(to > from)) throw notHours;
      for (const day of namesDays ? days : WEEKDAYS.keys())
        periods.push({ from: day * DAY + from, to: day * DAY + to });
    } else {
      const [first, last] = [dayOf(firstDay), dayOf(lastDay)];
      if (first < 0 || last < 0 || (hasTimes && !namesDays)) throw notHours;
      if (hasTimes) days = [];
      for (let step = 0; step <= modulo(last - first, 7); step++) days.push((first + step) % 7);
      namesDays = true;
    }
    hasTimes = !!opens;
  }
  if (!hasTimes) throw notHours;
  const withinWeek = periods.flatMap(({ from, to }) => [
    { from, to: Math.min(to, WEEK) },
    { from: 0, to: to - WEEK },
  ]);
  return { week: joined(withinWeek), namesDays };
}

/** The periods in order, with those that touch or overlap merged. */
export function joined(periods: readonly Period[]): Period[] {
  const apart: { from: number; to: number }[] = [];
  for (const { from, to } of [...periods].sort((one, other) => one.from - other.from)) {
    const last = apart.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (to > from) apart.push({ from, to });
  }
  return apart;
}

/** The times within a span at which a week's periods come round. */
export function recurrences(week: readonly Period[], span: Period): Period[] {
  const all: Period[] = [];
  for (let monday = span.from - modulo(span.from - MONDAY, WEEK) - WEEK; monday < span.to; monday += WEEK) {
    for (const { from, to } of week)
      all.push({ from: Math.max(span.from, monday + from), to: Math.min(span.to, monday + to) });
  }
  return joined(all);
}
