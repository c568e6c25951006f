// A log's current customers, in the form that a replay takes.
import type { Traffic } from "../../data/fitting/traffic.ts";
import type { Interval } from "../../data/reading/totals.ts";
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";
import type { Period } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";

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

const CLOCKS = { dates: "dates", clock: "times of day", numbers: "elapsed" } as const;

/** Throws an InputError for totals that are too coarse. */
export function historyOf({ per, clock: form, closed, customers, intervals = [] }: Traffic): History {
  const clock = per ? CLOCKS[form] : "plain";
  return customers ? { clock, closed, ...customers } : historyOfTotals(intervals, { clock, closed });
}

/** Longer intervals average the day's peak away, and a verdict on them would flatter the plan. */
const LONGEST_INTERVAL = 2 * SECONDS.h;

/** Totals list no customers. These are evenly spaced and take the mean service time, until a replay scatters them. */
export function historyOfTotals(
  reported: readonly (Interval & { readonly meanService: number })[],
  { clock, closed }: Pick<History, "clock" | "closed">,
): History {
  if (clock !== "plain" && reported.some(({ from, to }) => to - from > LONGEST_INTERVAL)) {
    throw new InputError(
      "log",
      "Totals over more than two hours hide the peaks, so they cannot be replayed. Use a log of customers or a report by the hour, or check by simulation.",
    );
  }
  // Counts that are averages are rounded as a running total, which loses none.
  let total = 0;
  const intervals = reported
    .map((interval) => ({ ...interval, count: -Math.round(total) + Math.round((total += interval.count)) }))
    .filter(({ count }) => count > 0);
  requireAtMost(LIMITS.customers, "customers", "The report", Math.round(total));
  const [arrivals, services] = [new Float64Array(Math.round(total)), new Float64Array(Math.round(total))];
  let index = 0;
  for (const { from, to, count, meanService } of intervals) {
    services.fill(meanService, index, index + count);
    for (let step = 0; step < count; step++) arrivals[index++] = from + ((to - from) * step) / count;
  }
  return { clock, closed, arrivals, services, intervals };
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
