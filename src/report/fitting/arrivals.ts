import type { QueueEstimates } from "../../estimation/queue-estimates.ts";
import { gapBefore } from "../../estimation/spells.ts";
import { formatMoment } from "../../input/data/dates.ts";
import { grouped } from "../../input/numbers.ts";
import { SECONDS, UNIT_NAMES, unitFor } from "../../input/data/time-units.ts";
import { type Finding, finding } from "./findings.ts";
import { formatNumber, formatPercent } from "../format.ts";
import { Unavailable } from "../value.ts";

/** A length of time on the log's scale, in the largest unit that it has two of. */
export function describeTime({ units }: QueueEstimates, length: number): string {
  if (!units.per) return formatNumber(length);
  const unit = unitFor(length, 2);
  return `${formatNumber(length / SECONDS[unit])} ${unit === "day" ? "days" : unit}`;
}

export function perUnit({ units }: QueueEstimates): string {
  return `per ${units.per ? UNIT_NAMES[units.per] : "time unit"}`;
}

export function describeMoment({ log, units }: QueueEstimates, time: number): string {
  const { form, doubtfulDate } = log.arrivals;
  if (form === "numbers") return formatNumber(time / units.arrivalScale, 8);
  return formatMoment(time).slice(form === "clock" || doubtfulDate ? -5 : 0);
}

export function closedPeriods(estimates: QueueEstimates): Finding {
  const { times, spells } = estimates;
  const ends = spells.slice(1).map(({ first }) => first);
  if (ends.length === 0) return finding("Closed periods", 0, "", "None found.");
  const total = ends.reduce((time, end) => time + gapBefore(times, end), 0);
  const share = formatPercent(total / ((times.at(-1) as number) - (times[0] as number)), 2);
  const longest = ends.reduce((best, end) => (gapBefore(times, end) > gapBefore(times, best) ? end : best));
  const [from, to] = [longest - 1, longest].map((index) => describeMoment(estimates, times[index] as number));
  const text =
    `Left out as closed: ${describeTime(estimates, total)} (${share} of the log), so lp is the rate while open. ` +
    `${ends.length > 1 ? "The longest" : "It"} runs from ${from} to ${to}.`;
  return finding("Closed periods", ends.length, "", text);
}

export function arrivalPattern({ arrival, profile, units }: QueueEstimates): Finding {
  const { gaps, gapScv, randomScv, zeroGaps } = arrival;
  const check = (verdict: Finding["verdict"], text: string): Finding =>
    finding("Gap SCV", gapScv, verdict, text);
  // The SCV of exponential gaps has the standard error 2/√n.
  const chance = 1 + 6 / Math.sqrt(gaps);
  if (Math.min(gapScv, profile.residualScv) > randomScv * Math.max(1.3, chance)) {
    const ties = zeroGaps > 0 ? ` (${grouped(zeroGaps)} share their time with another)` : "";
    const hint = units.per
      ? ""
      : " If the long gaps are closed periods, set arrivalUnit so that they are found.";
    return check(
      "Warning",
      `Arrivals are bursty${ties}. The model assumes random ones, so real waits will be longer than it says.${hint}`,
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
  return check(
    "OK",
    `${profile.peak ? "Apart from the peak, arrivals" : "Arrivals"} look random (Poisson), as the model assumes.`,
  );
}

export function peakRate(estimates: QueueEstimates): Finding {
  const { profile, arrival, units } = estimates;
  if (!profile.peak) {
    const text = units.per
      ? "No peak stands out."
      : "No peak stands out. Set arrivalUnit to look for a daily one.";
    return finding("Peak rate", new Unavailable(text), "OK", text);
  }
  const rate = profile.peak.rate * units.perScale;
  const text =
    `Arrivals peak at ${formatNumber(rate)} ${perUnit(estimates)} ${peakTime(estimates, profile.peak)}, ` +
    `${formatNumber(profile.peak.rate / arrival.rate.value, 2)} times the mean. ` +
    "The model assumes a steady rate: to keep the promise at the peak too, use this as lp.";
  return finding("Peak rate", rate, "Warning", text);
}

function peakTime(estimates: QueueEstimates, { from, to }: { from: number; to: number }): string {
  if (!estimates.profile.isDaily) {
    return `from ${describeTime(estimates, from)} to ${describeTime(estimates, to)} after the first arrival`;
  }
  if (estimates.log.arrivals.form === "numbers")
    return `in hour ${to / SECONDS.h} of the day, counted from time 0`;
  return `from ${formatMoment(from).slice(-5)} to ${formatMoment(to).slice(-5)}`;
}
