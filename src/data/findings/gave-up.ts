import type { QueueEstimates } from "../fitting/queue-estimates.ts";
import { grouped } from "../../input/numbers.ts";
import { formatPercent } from "../../format/numbers.ts";
import { describeTime } from "./arrivals.ts";
import { type Finding, finding, unchecked } from "./findings.ts";
import { mention, phrase } from "../../input/phrase.ts";

/** Above this share, the log's queue is not the model's, in which everybody waits. */
const MANY = 0.05;

export function gaveUpFindings(estimates: QueueEstimates): Finding[] {
  const { log, units } = estimates;
  if (!log.gaveUp)
    return ["Gave up", "Patience"].map((label) => unchecked(label, "The log does not say who gave up."));
  const { count, of, waited } = log.gaveUp;
  const share = count / of || 0;
  const text = `${grouped(count)} of ${grouped(of)} (${formatPercent(share)}) gave up or were not served. They count as arrivals but not as services${share > MANY ? ". In the model nobody gives up, so its waits are longer than the log's" : ""}.`;
  const gaveUp = finding("Gave up", share, share > MANY ? "Warning" : "", count > 0 ? text : "Nobody did.");
  const isOnScale = waited?.inSeconds === (units.per !== undefined);
  if (!waited || waited.doubt || !isOnScale) {
    const lack = waited
      ? phrase`Set ${mention("waitUnit")} to read the waits.`
      : "It needs the waits of those who gave up, and of the rest.";
    return [gaveUp, unchecked("Patience", waited?.doubt ?? lack)];
  }
  // With exponential patience, this is the likeliest mean: the served too show how long a customer will wait.
  const patience = waited.total / count;
  const words = `A customer waits ${log.totals ? "roughly " : ""}${describeTime(estimates, patience)} on average before giving up: all the waiting ÷ those who gave up.`;
  return [gaveUp, finding("Patience", patience / units.perScale, "", words)];
}
