import type { QueueEstimates } from "../fitting/queue-estimates.ts";
import { formatMoment } from "../../input/time/dates.ts";
import { grouped } from "../../input/numbers.ts";
import { SECONDS, unitFor } from "../../input/time/time-units.ts";
import { type Finding, finding, unchecked } from "./findings.ts";
import { formatNumber } from "../../format/numbers.ts";
import { mention, type Phrase, phrase } from "../../input/phrase.ts";

/** A length of time on the log's scale, in the largest unit that it has two of. */
export function describeTime({ units }: QueueEstimates, length: number): string {
  if (!units.per) return formatNumber(length);
  const unit = unitFor(length, 2);
  return `${formatNumber(length / SECONDS[unit])} ${unit === "day" ? "days" : unit}`;
}

/** 09:30, from seconds since any midnight. */
export function describeClock(seconds: number): string {
  return formatMoment(seconds).slice(-5);
}

export function describeMoment({ log, units }: QueueEstimates, time: number): string {
  const { form, doubtfulDate, isTypicalWeek } = log.arrivals;
  if (form === "numbers") return formatNumber(time / units.arrivalScale, 8);
  return formatMoment(time).slice(form === "clock" || doubtfulDate || isTypicalWeek ? -5 : 0);
}

export function arrivalPattern({ customers, patterns, units }: QueueEstimates): Finding {
  if (!customers)
    return unchecked("Gap SCV", "Totals do not show whether customers come at random, as the model assumes.");
  const { gaps, gapScv, randomScv, zeroGaps } = customers.arrival;
  const check = (verdict: Finding["verdict"], text: Phrase): Finding =>
    finding("Gap SCV", gapScv, verdict, text);
  // The SCV of exponential gaps has the standard error 2/√n.
  const chance = 1 + 6 / Math.sqrt(gaps);
  if (Math.min(gapScv, customers.residualScv) > randomScv * Math.max(1.3, chance)) {
    const ties = zeroGaps > 0 ? ` (${grouped(zeroGaps)} share their time with another)` : "";
    const hint = units.per
      ? ""
      : phrase` If the long gaps are closed periods, set ${mention("arrivalUnit")} so that they are found.`;
    return check(
      "Warning",
      phrase`Arrivals are bursty${ties}. The model assumes random ones, so real waits will be longer than it says.${hint}`,
    );
  }
  if (gapScv < randomScv / Math.max(1.5, chance)) {
    return check(
      "Warning",
      "Arrivals are more regular than the random ones that the model assumes, so real waits will be shorter than it says.",
    );
  }
  if (randomScv > 2) return check("", "The times are rounded too coarsely to show short bunching.");
  if (gaps < 30) return check("", "Too few arrivals to tell whether they come at random.");
  const isSteady = !patterns.peak && !patterns.unevenness && patterns.trend.verdict !== "found";
  return check(
    "OK",
    `${isSteady ? "Arrivals" : "Apart from their changing rate, arrivals"} look random (Poisson), as the model assumes.`,
  );
}
