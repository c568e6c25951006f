// How a table was read, in words.
import { quoted } from "../../input/input-error.ts";
import { known, type ColumnProfile } from "../reading/recognition/column-profile.ts";
import type { Reading, Role } from "../reading/recognition/reading.ts";
import type { TableLog } from "../reading/table-log.ts";
import { COLUMN_UNIT_NAMES, type ColumnUnit } from "../../input/time/time-units.ts";
import { nameOfWidth, widthOf } from "../reading/totals.ts";

/** What follows "One row per customer;". */
export function describeLogColumns(reading: Reading, { wereMerged, zerosUnserved }: TableLog): string {
  const { shape, columns, options, summed, parts } = reading;
  const {
    arrivals,
    dates,
    services,
    starts,
    ends,
    holds,
    wrapUps,
    waits,
    counts,
    answered,
    abandoned,
    outcomes,
    ids,
    events,
  } = columns;
  const name = (role: Role): string =>
    (parts[role] ?? [columns[role]]).map((profile) => profile?.name).join(" and ");
  const unit = options.arrivalUnit;
  const isUnix = arrivals?.isPlain && arrivals.kind !== "number" && unit !== "day" && unit !== "hhmm";
  const arrivalUnit = isUnix
    ? `${inUnit(arrivals, unit)} of Unix time (UTC)`
    : unit === "hhmm"
      ? ""
      : unit === "day" && arrivals?.kind !== "number"
        ? " as Excel's dates and times"
        : inUnit(arrivals, unit);
  const times = `${dates ? `${name("dates")} and ` : ""}${name("arrivals")}${arrivals?.isPlain || shape === "gaps" ? arrivalUnit : ""}`;
  const added = [services, holds, wrapUps].flatMap((profile) => profile?.name ?? []).join(" + ");
  const isTotals = shape === "totals";
  const lengths = `${isTotals ? `${summed.includes("services") ? "total" : "mean"} handling time` : "service times"} from ${added}${inUnit(services, options.serviceUnit)}`;
  return clauses(
    isTotals &&
      `customers from ${counts?.name ?? [answered, abandoned].flatMap((profile) => profile?.name ?? []).join(" + ")}`,
    `${isTotals ? "intervals" : shape === "gaps" ? "gaps between arrivals" : "arrivals"} ${reading.endsAfter ? "ending at" : "from"} ${times}`,
    services
      ? lengths
      : ends &&
          `service times from ${starts ? name("starts") : name("arrivals")} to ${name("ends")}${!starts && waits ? " less the wait" : ""}`,
    waits
      ? `waits from ${waits.name}${inUnit(waits, options.waitUnit ?? options.serviceUnit)}`
      : starts && `waits until ${name("starts")}`,
    events && `starts and ends from the events in ${events.name}`,
    outcomes && `outcomes from ${outcomes.name}`,
    abandoned
      ? `those who gave up from ${abandoned.name}`
      : counts && answered && `those served from ${answered.name}`,
    zerosUnserved && "a service time of 0 taken as not served",
    wereMerged && `the rows of each ${ids?.name} taken as one`,
    onlyClass(reading),
  );
}

export function describeTrialColumns(reading: Reading): string {
  const { demand, prices, waits } = reading.columns;
  const period = trialPeriod(reading);
  return `One row per price trial; ${clauses(
    `demand from ${demand?.name}${period ? `, per ${nameOfWidth(period)}` : ""}`,
    `prices from ${prices?.name}`,
    waits && `waits from ${waits.name}`,
    onlyClass(reading),
  )}.`;
}

/** The seconds between trials that have evenly spaced dates. */
export function trialPeriod({ columns: { dates } }: Reading): number | undefined {
  const times = Float64Array.from(new Set(known(dates?.values ?? []))).sort();
  const width = widthOf(times, true, undefined);
  // Dates far apart are the starts of trials, whose demand is a rate in the user's own unit.
  return width && (times.at(-1) as number) - (times[0] as number) < 1.5 * width * times.length
    ? width
    : undefined;
}

function inUnit(profile: ColumnProfile | undefined, unit: ColumnUnit | undefined): string {
  const words =
    profile?.isPlain && unit && !(unit === "day" && profile.kind === "clock")
      ? ` in ${COLUMN_UNIT_NAMES[unit]}s`
      : "";
  return profile?.name.endsWith(words) ? "" : words;
}

function onlyClass({ filter }: Reading): string | undefined {
  return filter && `only where ${filter.column.name} is ${quoted(filter.value)}`;
}

function clauses(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(", ");
}
