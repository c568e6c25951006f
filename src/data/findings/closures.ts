import type { QueueEstimates } from "../fitting/queue-estimates.ts";
import type { Closure } from "../fitting/regular-closures.ts";
import { closedPeriods, totalLength } from "../fitting/schedule.ts";
import { WEEKDAYS } from "../../input/time/opening-hours.ts";
import { DAY } from "../../input/time/time-units.ts";
import { grouped } from "../../input/numbers.ts";
import { formatPercent } from "../../format/numbers.ts";
import { describeClock, describeMoment, describeTime } from "./arrivals.ts";
import { type Finding, finding } from "./findings.ts";
import { mention, phrase, sentences } from "../../input/phrase.ts";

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

/** The ends are the last and the first arrival, and the doors are taken to move on the five minutes. */
function describeClosure({ from, to, days }: Closure): string {
  const [start, end] = [from, to].map((time) => {
    const round = 300 * Math.round(time / 300);
    return `${days === 1 ? `${WEEKDAYS[Math.floor(round / DAY) % 7]} ` : ""}${describeClock(round)}`;
  });
  return `${days === 7 ? "every day " : days === 5 ? "on weekdays " : ""}from ${start} to ${end}`;
}
