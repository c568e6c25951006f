import {
  type Estimate,
  estimateQueue,
  FEWEST_ARRIVALS,
  type QueueEstimates,
  transformed,
} from "../../estimation/queue-estimates.ts";
import { InputError, quoted } from "../../input/input-error.ts";
import { type LogOptions, readLogOptions } from "../../input/data/log-options.ts";
import { type Log, readLog } from "../../input/data/log-reader.ts";
import { grouped } from "../../input/numbers.ts";
import type { Raw } from "../../input/scenario.ts";
import { type TimeUnit, UNIT_NAMES } from "../../input/data/time-units.ts";
import { arrivalPattern, closedPeriods, describeTime, peakRate, perUnit } from "./arrivals.ts";
import { type Finding, finding, type Fitted, onlyHas, sentences, skippedFinding } from "./findings.ts";
import { fittedMu, fittedScv, loadFindings, serviceShape } from "./services.ts";
import { formatPercent } from "../format.ts";

export interface QueueFit {
  /** The time unit of lp and mu. Absent if it is that of the log's plain numbers. */
  readonly per: TimeUnit | undefined;
  readonly estimates: { readonly lp: Estimate; readonly mu: Fitted; readonly scv: Fitted };
  /** The same rows, in the same order, for every log. */
  readonly findings: readonly Finding[];
}

export interface QueueLog extends Raw<LogOptions> {
  readonly arrivals: readonly unknown[];
  readonly services?: readonly unknown[];
}

/** Estimates lp, mu and scv from a log's cells, as numbers or text. Throws an InputError if it cannot. */
export function fitQueue(log: QueueLog): QueueFit {
  return describeQueue(analyseLog(readLog(log.arrivals, log.services, readLogOptions(log))));
}

export function analyseLog(log: Log): QueueEstimates {
  const { length } = log.arrivals.times;
  if (length >= FEWEST_ARRIVALS) return estimateQueue(log);
  throw new InputError(
    "arrivals",
    `arrivals needs at least ${FEWEST_ARRIVALS} times, ${onlyHas(length, log.skipped.arrivals)}`,
  );
}

export function describeQueue(estimates: QueueEstimates): QueueFit {
  const { log, units, arrival, times } = estimates;
  const lp = transformed(arrival.rate, (rate) => rate * units.perScale);
  const [mu, scv] = [fittedMu(estimates), fittedScv(estimates)];
  const services = log.services.times.length;
  const meanGap = `The mean gap is ${describeTime(estimates, 1 / arrival.rate.value)}.`;
  return {
    per: units.per,
    estimates: { lp, mu, scv },
    findings: [
      finding("Arrivals used", times.length, "", meanGap),
      skippedFinding(
        "Arrivals skipped",
        times.length,
        log.skipped.arrivals,
        "If these were arrivals, lp is too low.",
      ),
      finding("Services used", services, "", ""),
      skippedFinding(
        "Services skipped",
        services,
        log.skipped.services,
        "mu holds only if these were like the rest.",
      ),
      finding("Time unit", units.per ?? "as in the log", "", describeUnits(estimates)),
      closedPeriods(estimates),
      arrivalPattern(estimates),
      peakRate(estimates),
      serviceShape(scv),
      ...loadFindings(estimates, lp, mu),
      notes(estimates),
    ],
  };
}

function describeUnits(estimates: QueueEstimates): string {
  const { per, borrower, borrowed } = estimates.units;
  if (!per)
    return "No units were given, so the plain numbers are taken to share one, and the rates are per that unit.";
  return sentences(
    `The rates are ${perUnit(estimates)}.`,
    estimates.log.arrivals.takenForExcel &&
      "The arrivals are read as Excel dates or times, which count days.",
    borrower && borrowed && `The ${borrower} are taken to be in ${UNIT_NAMES[borrowed]}s too.`,
  );
}

function notes({ log, times, service }: QueueEstimates): Finding {
  const { clockDays = 0, doubtfulDate } = log.arrivals;
  const services = log.services.times.length;
  const warnings = sentences(
    (times.length < 30 || (service && services < 30)) && "With fewer than 30 rows, the bounds are rough.",
    clockDays > 1 &&
      `The times have no dates, and go round the clock: they are read as ${grouped(clockDays)} days in order. If they are one day, sort them.`,
    service &&
      services >= 30 &&
      service.longestShare > 0.3 &&
      `One service makes up ${formatPercent(service.longestShare, 2)} of all service time. Check that it is not a total or a mistake.`,
    service &&
      service.zeros > services / 20 &&
      `${grouped(service.zeros)} service times are 0, and are counted. If they mean "not served", clear them.`,
  );
  const remarks = sentences(
    clockDays === 1 && "The times have no dates, and are read as one stretch of up to 24 hours.",
    doubtfulDate &&
      `Day and month could be either way round in ${quoted(doubtfulDate)}, but with one date it makes no difference.`,
  );
  return finding("Notes", "", warnings ? "Warning" : "", sentences(warnings, remarks));
}
