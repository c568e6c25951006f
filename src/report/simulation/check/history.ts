import type { Traffic } from "../../../data/fitting/traffic.ts";
import type { Clock, History } from "../../../simulation/replay/history.ts";
import { historyOfTotals } from "../../../simulation/replay/totals.ts";

const CLOCKS: Readonly<Record<Traffic["clock"], Clock>> = {
  dates: "dates",
  clock: "times of day",
  numbers: "elapsed",
};

/** A log that has been read, as a replay takes it. Throws an InputError for totals that are too coarse. */
export function historyOf({ per, clock: form, closed, customers, intervals = [] }: Traffic): History {
  const clock = per ? CLOCKS[form] : "plain";
  return customers ? { clock, closed, ...customers } : historyOfTotals(intervals, { clock, closed });
}
