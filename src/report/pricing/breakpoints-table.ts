import { finiteOrSymbol, type Table, Unavailable } from "../../format/value.ts";
import { isOutsideModel } from "../../model/inputs.ts";
import { frontierOf } from "../../model/paper/frontier.ts";
import type { ScheduledMarket } from "../../model/paper/margins.ts";
import { regimeIntervals, REGIMES } from "../../model/paper/regimes.ts";
import { approximationsIn, PR_NEEDS_EXPONENTIAL } from "../reasons.ts";
import { REGIME_MEANINGS } from "./explain.ts";

const NEVER = new Unavailable("No promise leads to this regime.");

/** A header, then every regime with the promises that it covers, then a note if those are approximate. */
export function breakpointsTable(market: ScheduledMarket): Table {
  const hasModel = !isOutsideModel(market);
  const intervals = hasModel ? regimeIntervals(frontierOf(market)) : {};
  const missing = hasModel ? NEVER : PR_NEEDS_EXPONENTIAL;
  const rows = REGIMES.map((regime) => {
    const interval = intervals[regime];
    const bounds = interval ? [interval.from, finiteOrSymbol(interval.to)] : [missing, missing];
    return [regime, ...bounds, REGIME_MEANINGS[regime]];
  });
  // A row, since sheets keep cells of their own to the right of this table.
  const notes = hasModel ? approximationsIn(market).map((caveat) => ["Note", "", "", caveat]) : [];
  return [["Regime", "From Sp", "To Sp", "Meaning"], ...rows, ...notes];
}
