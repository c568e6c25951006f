import type { Verdict } from "../fitting/day-patterns.ts";
import type { QueueEstimates } from "../fitting/queue-estimates.ts";
import { WEEKDAYS } from "../../input/time/opening-hours.ts";
import { DAY } from "../../input/time/time-units.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { describeClock, describeTime } from "./arrivals.ts";
import { perTime } from "../../format/amounts.ts";
import { type Finding, finding, unchecked } from "./findings.ts";
import { inWords, mention, phrase, sentences } from "../../input/phrase.ts";

export function peakRate(estimates: QueueEstimates): Finding {
  const { patterns, rate, units } = estimates;
  const { peak, isDaily, width, weekdays, trend, unevenness } = patterns;
  if (peak) {
    const when = sentences(
      peak.weekday !== undefined && onWeekday(estimates, peak.weekday),
      peak.slot !== undefined && inSlot(estimates, peak.slot),
    );
    const text = phrase`Arrivals peak at ${describeRate(estimates, peak.rate)} ${when}, ${formatNumber(peak.rate / rate.value, 2)} times the mean. The model assumes a steady rate: to keep the promise at the peak too, use this as ${mention("lp")}.`;
    return finding("Peak rate", peak.rate * units.perScale, "Warning", text);
  }
  const daysDiffer = weekdays.verdict === "found" || trend.verdict === "found" || unevenness;
  const doubt = !units.per
    ? phrase`Set ${mention("arrivalUnit")} to look for a daily peak.`
    : isDaily && width >= DAY
      ? "These totals cannot show a peak within the day."
      : daysDiffer
        ? "No hour stands out, but the days differ: see Weekdays and Trend."
        : !patterns.wouldShowPeak && "Too few arrivals to tell whether there is a peak.";
  const text = doubt || "No peak stands out.";
  return finding("Peak rate", new Unavailable(inWords(text)), doubt ? "" : "OK", text);
}

export function weekdayFinding(estimates: QueueEstimates): Finding {
  const { verdict, busiest, quietest } = estimates.patterns.weekdays;
  if (!busiest || !quietest) {
    const isKnown = estimates.log.arrivals.form !== "clock";
    return notFound(
      "Weekdays",
      isKnown ? verdict : "unchecked",
      "the weekdays differ",
      "The weekdays are much alike.",
    );
  }
  const [most, least] = [busiest, quietest].map(
    ({ rate, weekday }) => `${describeRate(estimates, rate)} ${onWeekday(estimates, weekday)}`,
  );
  const text = `The weekdays differ, from ${least} to ${most}. Price the busy days and the quiet ones apart.`;
  return finding("Weekdays", busiest.rate * estimates.units.perScale, "Warning", text);
}

export function trendFinding(estimates: QueueEstimates): Finding {
  const { trend, unevenness } = estimates.patterns;
  const { verdict, first = 0, last = 0 } = trend;
  if (verdict !== "found" && !unevenness)
    return notFound("Trend", verdict, "there is a trend", "The rate neither rises nor falls.");
  const text = sentences(
    verdict === "found" &&
      phrase`The rate ${last > first ? "rises" : "falls"} over the log, from ${describeRate(estimates, first)} to ${describeRate(estimates, last)}. ${mention("lp")} is the mean: for today, use the latter.`,
    !!unevenness &&
      `The rate swings by about ${formatPercent(unevenness, 2)} from one part of the log to another, so busy times will break the promise.`,
  );
  return finding(
    "Trend",
    (verdict === "found" ? last : estimates.rate.value) * estimates.units.perScale,
    "Warning",
    text,
  );
}

function notFound(label: string, verdict: Verdict, question: string, passed: string): Finding {
  return verdict === "none"
    ? finding(label, new Unavailable(passed), "OK", passed)
    : unchecked(label, `This log cannot show whether ${question}.`);
}

function describeRate(estimates: QueueEstimates, rate: number): string {
  return `${formatNumber(rate * estimates.units.perScale)} ${perTime(estimates.units)}`;
}

/** Without dates, the days are counted from the one that time 0 lies in, which Excel's calendar makes a Saturday. */
function onWeekday({ log }: QueueEstimates, weekday: number): string {
  return log.arrivals.form === "dates"
    ? `on ${WEEKDAYS[weekday]}s`
    : `on day ${((weekday + 2) % 7) + 1} of 7`;
}

function inSlot(estimates: QueueEstimates, slot: number): string {
  const { width, isDaily } = estimates.patterns;
  const [from, to] = [slot * width, (slot + 1) * width];
  if (!isDaily)
    return `from ${describeTime(estimates, from)} to ${describeTime(estimates, to)} after the first arrival`;
  const origin = estimates.log.arrivals.form === "numbers" ? ", taking time 0 for midnight" : "";
  return `from ${describeClock(from)} to ${describeClock(to)}${origin}`;
}
