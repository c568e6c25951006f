// A report of totals lists no customers, so each replay makes them up: as many as it counts, at random in each interval.
import { SECONDS } from "../../input/time/time-units.ts";
import type { Interval } from "../../data/reading/totals.ts";
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import type { CustomerStream } from "../line.ts";
import type { History } from "./history.ts";

/** Longer intervals average the day's peak away, and a verdict on them would flatter the plan. */
const LONGEST_INTERVAL = 2 * SECONDS.h;

/** Its arrivals are evenly spaced, and its services are means: they say only where each customer belongs. */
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

/** Uniform times within each interval, drawn in order: the first of k lies 1 − U^(1/k) of the way to the end. */
export function scatteredGaps(intervals: readonly Interval[], uniform: () => number): CustomerStream["gap"] {
  let [next, left, end] = [0, 0, NaN];
  let time = intervals[0]?.from ?? 0;
  return () => {
    const before = time;
    if (left === 0) {
      const interval = intervals[next++];
      if (!interval) return Infinity;
      [time, end, left] = [Math.max(time, interval.from), interval.to, interval.count];
    }
    time += (end - time) * (1 - uniform() ** (1 / left--));
    return time - before;
  };
}
