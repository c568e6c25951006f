import { perTime } from "../../format/amounts.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { grouped } from "../../input/numbers.ts";
import { inWords, mention, type Phrase, phrase, sentences } from "../../input/phrase.ts";
import { formatMoment } from "../../input/time/dates.ts";
import { WEEKDAYS } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS, unitFor } from "../../input/time/time-units.ts";
import type { Closure } from "../fitting/closed-periods.ts";
import type { PatternVerdict } from "../fitting/patterns.ts";
import { patienceIn, type QueueEstimates } from "../fitting/queue-estimates.ts";
import { closedPeriods, totalLength } from "../fitting/schedule.ts";
import { type Finding, finding, unchecked } from "./findings.ts";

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
  const row = (verdict: Finding["verdict"], text: Phrase): Finding =>
    finding("Gap SCV", gapScv, verdict, text);
  // The SCV of exponential gaps has the standard error 2/√n.
  const chance = 1 + 6 / Math.sqrt(gaps);
  if (Math.min(gapScv, customers.residualScv) > randomScv * Math.max(1.3, chance)) {
    const ties = zeroGaps > 0 ? ` (${grouped(zeroGaps)} share their time with another)` : "";
    const hint = units.per
      ? ""
      : phrase` If the long gaps are closed periods, set ${mention("arrivalUnit")} so that they are found.`;
    return row(
      "Warning",
      phrase`Arrivals are bursty${ties}. The model assumes random ones, so real waits will be longer than it says.${hint}`,
    );
  }
  if (gapScv < randomScv / Math.max(1.5, chance)) {
    return row(
      "Warning",
      "Arrivals are more regular than the random ones that the model assumes, so real waits will be shorter than it says.",
    );
  }
  if (randomScv > 2) return row("", "The times are rounded too coarsely to show short bunching.");
  if (gaps < 30) return row("", "Too few arrivals to tell whether they come at random.");
  const isSteady = !patterns.peak && !patterns.unevenness && patterns.trend.verdict !== "found";
  return row(
    "OK",
    `${isSteady ? "Arrivals" : "Apart from their changing rate, arrivals"} look random (Poisson), as the model assumes.`,
  );
}

/** Totals of a day or more cannot show the hours. */
export function needsHours({ log, patterns }: QueueEstimates): boolean {
  return !!log.totals && patterns.isDaily && patterns.width >= DAY && !log.options.hours;
}

export function closedFinding(estimates: QueueEstimates): Finding {
  const { schedule, log, customers, rate } = estimates;
  const { regular, outside } = schedule;
  const closed = closedPeriods(schedule);
  const [shut, open] = [totalLength(closed), totalLength(schedule.open)];
  const isStated = !!log.options.hours;
  const isInDoubt = customers?.mayNeverClose && shut > open / 50;
  const [longest] = [...closed].sort((one, other) => other.to - other.from - (one.to - one.from));
  const named =
    log.arrivals.form === "numbers"
      ? []
      : regular.filter(({ days }) => days === 7 || log.arrivals.form === "dates");
  const text = sentences(
    named.length > 0 && `Closed ${named.map(describeClosure).join(", and ")}.`,
    longest
      ? phrase`Left out as closed${isStated ? ", by your hours" : ""}: ${describeTime(estimates, shut)} (${formatPercent(shut / (shut + open), 2)} of the log), so ${mention("lp")} is the rate while open. ${closed.length > 1 ? "The longest" : "It"} runs from ${describeMoment(estimates, longest.from)} to ${describeMoment(estimates, longest.to)}.`
      : isStated
        ? "None, by your hours."
        : !needsHours(estimates) && "None found.",
    outside > 0 && `${grouped(outside)} arrivals outside those hours are left out.`,
    isInDoubt &&
      phrase`These may be quiet spells: if the queue never closes, set ${mention("hours")} to "always".`,
    needsHours(estimates) &&
      phrase`The totals are spread round the clock, so ${mention("lp")} is too low if the queue closes. When is it open? Set ${mention("hours")} to the likes of "Mon-Fri 9-17", or to "always".`,
  );
  const matters = isInDoubt || needsHours(estimates) || outside > (rate.value * open) / 50;
  return finding("Closed periods", closed.length, matters ? "Warning" : "", text);
}

/** A closure runs from one arrival to the next, so its ends are rounded to five minutes to give the likely hours. */
function describeClosure({ from, to, days }: Closure): string {
  const [start, end] = [from, to].map((time) => {
    const round = 300 * Math.round(time / 300);
    return `${days === 1 ? `${WEEKDAYS[Math.floor(round / DAY) % 7]} ` : ""}${describeClock(round)}`;
  });
  return `${days === 7 ? "every day " : days === 5 ? "on weekdays " : ""}from ${start} to ${end}`;
}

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

function notFound(label: string, verdict: PatternVerdict, question: string, passed: string): Finding {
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

/** Above this share, the log's queue is not the model's, in which everybody waits. */
const MANY_GAVE_UP = 0.05;

export function gaveUpFindings(estimates: QueueEstimates): Finding[] {
  const { log, units } = estimates;
  if (!log.gaveUp)
    return ["Gave up", "Patience"].map((label) => unchecked(label, "The log does not say who gave up."));
  const { count, of, waited } = log.gaveUp;
  const share = count / of || 0;
  const text = `${grouped(count)} of ${grouped(of)} (${formatPercent(share)}) gave up or were not served. They count as arrivals but not as services${share > MANY_GAVE_UP ? ". In the model nobody gives up, so its waits are longer than the log's" : ""}.`;
  const gaveUp = finding(
    "Gave up",
    share,
    share > MANY_GAVE_UP ? "Warning" : "",
    count > 0 ? text : "Nobody did.",
  );
  const patience = patienceIn(estimates);
  if (patience === undefined) {
    const lack = waited
      ? phrase`Set ${mention("waitUnit")} to read the waits.`
      : "It needs the waits of those who gave up, and of the rest.";
    return [gaveUp, unchecked("Patience", waited?.doubt ?? lack)];
  }
  const words = `A customer waits ${log.totals ? "roughly " : ""}${describeTime(estimates, patience)} on average before giving up: all the waiting ÷ those who gave up.`;
  return [gaveUp, finding("Patience", patience / units.perScale, "", words)];
}
