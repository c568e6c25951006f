import type { Period } from "../../input/time/opening-hours.ts";
import { DAY } from "../../input/time/time-units.ts";
import type { Interval } from "../../data/reading/totals.ts";
import { InputError } from "../../input/input-error.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";

/**
 * What a log's times count: seconds from Excel's day 0, from a midnight or from any start. Plain numbers are in a
 * unit that the log does not name, which is taken to be the plan's.
 */
export type Clock = "dates" | "times of day" | "elapsed" | "plain";

/** The current customers of a log in order of arrival, all on the scale of its clock. NaN is not known. */
export interface History {
  readonly clock: Clock;
  readonly arrivals: Float64Array;
  readonly services: Float64Array;
  readonly waits?: Float64Array | undefined;
  /** 1 for each who left unserved. */
  readonly gaveUp?: Uint8Array | undefined;
  /** In order and apart. No new customer arrives in them, and the servers finish what is left. */
  readonly closed: readonly Period[];
  /** Only of a report of totals, whose customers are drawn anew for each replay. */
  readonly intervals?: readonly Interval[] | undefined;
}

/** How much of the log's scale one of the plan's time units is. */
export function scaleOf({ clock }: History, units: Units): number {
  if (clock === "plain") return 1;
  if (units.per === undefined) {
    throw new InputError(
      "per",
      "The log is in clock time, so the plan needs a time unit to be played on it.",
    );
  }
  return 1 / (lengthOf("s", units) ?? 1 / DAY);
}

export function spanOf({ arrivals, intervals }: History): Period {
  return { from: arrivals[0] ?? 0, to: intervals?.at(-1)?.to ?? arrivals.at(-1) ?? 0 };
}

export function openTime(history: History): number {
  const { from, to } = spanOf(history);
  const within = (period: Period): number =>
    Math.max(0, Math.min(period.to, to) - Math.max(period.from, from));
  return history.closed.reduce((open, period) => open - within(period), to - from);
}
