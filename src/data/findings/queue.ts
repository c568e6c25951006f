import { perTime } from "../../format/amounts.ts";
import { formatPercent } from "../../format/numbers.ts";
import { quoted, refusal } from "../../input/input-error.ts";
import { grouped } from "../../input/numbers.ts";
import type { Raw } from "../../input/paper-inputs.ts";
import { mention, type Phrase, phrase, sentences } from "../../input/phrase.ts";
import { COLUMN_UNIT_NAMES, type TimeUnit } from "../../input/time/time-units.ts";
import { complete, type Pausable } from "../../pausable/pausable.ts";
import { type Estimate, transformed } from "../../statistics/estimate.ts";
import { estimateQueue, FEWEST_ARRIVALS, type QueueEstimates } from "../fitting/queue-estimates.ts";
import { type LogOptions, readLogOptions } from "../reading/log-options.ts";
import { type ColumnCells, type Log, readLog } from "../reading/log.ts";
import { nameOfWidth } from "../reading/totals.ts";
import {
  arrivalPattern,
  closedFinding,
  describeTime,
  gaveUpFindings,
  peakRate,
  trendFinding,
  weekdayFinding,
} from "./arrivals.ts";
import { finding, type Finding, fitInWords, type Fitted, onlyHas, skippedFinding } from "./findings.ts";
import { fittedMu, fittedScv, loadFindings, orUnavailable, serviceShape } from "./services.ts";

export interface QueueFit<Text extends Phrase = string> {
  /** The time unit of lp and mu. Absent if it is that of the log's plain numbers. */
  readonly per: TimeUnit | undefined;
  readonly estimates: { readonly lp: Estimate; readonly mu: Fitted; readonly scv: Fitted };
  /** The same rows, in the same order, for every log. */
  readonly findings: readonly Finding<Text>[];
  /** How the log was read, in a sentence or two: the text of the last finding. */
  readonly reading: Text;
}

export interface QueueLog extends Raw<LogOptions>, ColumnCells {
  readonly arrivals: readonly unknown[];
}

/** Estimates lp, mu and scv from a log's cells, as numbers or text. Throws an InputError if it cannot. */
export function fitQueue(log: QueueLog): QueueFit {
  return fitInWords(complete(fitQueueInSteps(log)));
}

export function* fitQueueInSteps(log: QueueLog): Pausable<QueueFit<Phrase>> {
  return describeQueue(yield* analyseLog(yield* readLog(log, readLogOptions(log))));
}

export function analyseLog(log: Log): Pausable<QueueEstimates> {
  const { length } = log.arrivals.times;
  if (length >= FEWEST_ARRIVALS) return estimateQueue(log);
  throw refusal(
    "arrivals",
    `needs at least ${FEWEST_ARRIVALS} times, ${onlyHas(length, log.skipped.arrivals)}`,
  );
}

/** `columns` says which columns were read, and as what, where they have names. */
export function describeQueue(estimates: QueueEstimates, columns?: string): QueueFit<Phrase> {
  const { log, units, times, schedule } = estimates;
  const lp = transformed(estimates.rate, (rate) => rate * units.perScale);
  const [mu, scv] = [fittedMu(estimates), fittedScv(estimates)];
  const rows = log.services.times.length;
  const services = log.services.weights?.reduce((total, weight) => total + weight, 0) ?? rows;
  const listed = times.length - (log.options.shape === "gaps" ? 1 : 0);
  const arrivals =
    (log.totals?.intervals.reduce((total, { count }) => total + count, 0) ?? listed) - schedule.outside;
  const meanGap = `The mean gap is ${describeTime(estimates, 1 / estimates.rate.value)}.`;
  const read = howReadFinding(estimates, columns);
  return {
    reading: read.text,
    per: units.per,
    estimates: { lp, mu: orUnavailable(mu), scv: orUnavailable(scv) },
    findings: [
      finding("Arrivals used", arrivals, "", meanGap),
      skippedFinding(
        "Arrivals skipped",
        times.length,
        log.skipped.arrivals,
        phrase`If these were arrivals, ${mention("lp")} is too low.`,
      ),
      finding("Services used", services, "", ""),
      skippedFinding(
        "Services skipped",
        rows,
        log.skipped.services,
        phrase`${mention("mu")} holds only if these were like the rest.`,
      ),
      finding("Time unit", units.per ?? "as in the log", "", describeUnits(estimates)),
      closedFinding(estimates),
      arrivalPattern(estimates),
      peakRate(estimates),
      serviceShape(scv),
      ...loadFindings(estimates, lp, mu),
      notes(estimates),
      weekdayFinding(estimates),
      trendFinding(estimates),
      ...gaveUpFindings(estimates),
      read,
    ],
  };
}

function describeUnits(estimates: QueueEstimates): string {
  const { per, borrower, borrowed } = estimates.units;
  if (!per)
    return "No units were given, so the plain numbers are taken to share one, and the rates are per that unit.";
  return sentences(
    `The rates are ${perTime(estimates.units)}.`,
    estimates.log.arrivals.takenForExcel &&
      "The arrivals are read as Excel dates or times, which count days.",
    borrower && borrowed && `The ${borrower} are taken to be in ${COLUMN_UNIT_NAMES[borrowed]}s too.`,
  );
}

function howReadFinding({ log, units }: QueueEstimates, columns: string | undefined): Finding {
  const { totals, options, arrivals, unqueued, suspicion } = log;
  const each = !totals ? "customer" : units.per ? nameOfWidth(totals.width * units.arrivalScale) : "interval";
  const text = sentences(
    `One row per ${each}${columns ? `; ${columns}` : ""}.`,
    totals?.wereAdded && "Rows of the same interval are added up.",
    arrivals.takenForClock && "Numbers such as 930 or 9.30 are times of day.",
    unqueued > 0 &&
      `${grouped(unqueued)} arrivals have a placeholder such as 0:00:00, taken to mean "did not queue": they arrive as their service starts.`,
    suspicion,
  );
  return finding(
    "Reading",
    totals ? "totals" : (options.shape ?? "customers"),
    suspicion ? "Warning" : "",
    text,
  );
}

function notes({ log, times, service }: QueueEstimates): Finding {
  const { clockDays = 0, isUnordered, doubtfulDate } = log.arrivals;
  const services = log.services.times.length;
  const warnings = sentences(
    !log.totals &&
      (times.length < 30 || (service && services < 30)) &&
      "With fewer than 30 rows, the bounds are rough.",
    clockDays > 1 &&
      `The times have no dates, and go round the clock: they are read as ${grouped(clockDays)} days in order. If they are one day, sort them.`,
    isUnordered && "The times have no dates and are in no order, so they are read as one day.",
    (clockDays > 1 || isUnordered) && "If the dates are in another column, give it too.",
    service &&
      services >= 30 &&
      service.longestShare > 0.3 &&
      `One service makes up ${formatPercent(service.longestShare, 2)} of all service time. Check that it is not a total or a mistake.`,
    service &&
      service.zeros > services / 20 &&
      phrase`${grouped(service.zeros)} service times are 0, and are counted. If they mean "not served", set ${mention("outcomes")} to say who was.`,
  );
  const remarks = sentences(
    clockDays === 1 &&
      !isUnordered &&
      "The times have no dates, and are read as one stretch of up to 24 hours.",
    doubtfulDate &&
      `Day and month could be either way round in ${quoted(doubtfulDate)}, but with one date it makes no difference.`,
  );
  return finding("Notes", "", warnings ? "Warning" : "", sentences(warnings, remarks));
}
