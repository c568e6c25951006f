// What a planner may add to a plan to price a day: the length of its intervals, and who is on duty when.
import { ARGUMENTS } from "../arguments.ts";
import { joined, type Period, readOpeningHours, WEEK } from "../time/opening-hours.ts";
import { DAY, SECONDS } from "../time/time-units.ts";
import { InputError, isBlank, notAllowed, orInputError, quoted } from "../input-error.ts";
import { parseNumber } from "../number-text.ts";
import { readTyped } from "./typed.ts";

export interface Duty {
  /** Counted from a Monday's midnight. */
  readonly week: readonly Period[];
  readonly namesDays: boolean;
  readonly servers: number;
}

export interface DayChoices {
  /** In seconds. Missing for a length that suits the log. */
  readonly interval?: number | undefined;
  /** A later duty overrides an earlier one. At other times the report's staffing holds, or else the plan's servers. */
  readonly roster?: readonly Duty[] | undefined;
  /** The plan's servers were stated for this day, so the report's staffing is not used. */
  readonly keepsServers?: boolean | undefined;
  /** Of one full-time equivalent, in a week. */
  readonly paidHours?: number | undefined;
}

/** The slots, in seconds, in which a log of customers is counted. Intervals are made of them. */
export const GRAIN = 900;

/** The length of a day's intervals, in seconds. Errors call it `label`. */
export function readInterval(text: string | undefined, label: string): number | undefined {
  if (isBlank(text)) return undefined;
  const typed = orInputError(() =>
    readTyped("serviceTime", text ?? "", { per: "s", decimalMark: "." }, label),
  );
  const seconds = typed instanceof InputError ? NaN : Math.round(Number(typed.value));
  if (seconds % GRAIN === 0 && DAY % seconds === 0) return seconds;
  throw notAllowed(label, 'whole quarters of an hour that divide a day, such as "30 min" or "2 h"', text);
}

export const USUAL_PAID_HOURS = 40;

/** Errors call it `label`. */
export function readPaidHours(text: string | undefined, label: string): number | undefined {
  if (isBlank(text)) return undefined;
  const hours = parseNumber((text ?? "").replace(/\s*h(ours)?\s*$/i, ""));
  if (typeof hours === "number" && hours >= 1 && hours <= WEEK / SECONDS.h) return hours;
  throw notAllowed(label, "a number of hours in a week, from 1 to 168", text);
}

/** Reads "8-11=10, 11-13=14" or "Mon-Fri 8-18=12; Sat 9-13=4". Errors call it `label`. */
export function readRoster(text: string | undefined, label: string): Duty[] | undefined {
  if (isBlank(text)) return undefined;
  const entries = (text ?? "")
    .replace(/(=\s*\d+)\s*[,;]\s*(?!\d{3}\b(?!\s*-))/g, "$1\n")
    .split("\n")
    .filter((entry) => !isBlank(entry));
  let days = "";
  const roster = entries.map((entry) => {
    const [when = "", count, ...more] = entry.split("=");
    // Days that are named hold until others are.
    const named = /^[^\d]*/.exec(when.trim())?.[0] ?? "";
    const hours = orInputError(() => readOpeningHours(named ? when : `${days} ${when}`));
    days = named || days;
    if (!hours || hours instanceof InputError || isBlank(count) || more.length > 0)
      throw notAllowed(label, 'hours with their servers, such as "8-11=10, 11-13=14; Sat 9-13=4"', entry);
    const servers = orInputError(() => ARGUMENTS.servers.read(count?.trim()));
    if (servers instanceof InputError) throw new InputError(label, `In ${label}, ${servers.message}`);
    return { ...hours, servers };
  });
  const unused = entries.find((_, at) => isOverridden(roster[at] as Duty, roster.slice(at + 1)));
  if (unused === undefined) return roster;
  throw new InputError(
    label,
    `In ${label}, later hours override all of ${quoted(unused.trim())}. Days that are named hold until others are: put the usual hours first.`,
  );
}

function isOverridden({ week }: Duty, later: readonly Duty[]): boolean {
  const covered = joined(later.flatMap((duty) => duty.week));
  return week.every(({ from, to }) => covered.some((period) => period.from <= from && to <= period.to));
}

/** The fewest on duty at any time of a period of the week. */
export function serversIn({ from, to }: Period, roster: readonly Duty[], otherwise: number): number {
  const changes = roster.flatMap(({ week }) => week.flatMap((period) => [period.from, period.to]));
  const at = (time: number): number =>
    roster.findLast(({ week }) => week.some((period) => period.from <= time && time < period.to))?.servers ??
    otherwise;
  return Math.min(...[from, ...changes.filter((time) => from < time && time < to)].map(at));
}
