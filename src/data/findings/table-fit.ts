// From a table, once it is recognised, to its fit.
import type { DemandRegression } from "../fitting/demand-regression.ts";
import type { QueueEstimates } from "../fitting/queue-estimates.ts";
import { copyOf, type Traffic, trafficOf } from "../fitting/traffic.ts";
import { logOf } from "../reading/log.ts";
import { scaleBy } from "../reading/number-list.ts";
import type { Reading } from "../reading/recognition/reading.ts";
import type { ParsedTable } from "../reading/table-header.ts";
import { readTableLog } from "../reading/table-log.ts";
import { readTableTrials } from "../reading/table-trials.ts";
import type { Trials } from "../reading/trials.ts";
import { InputError } from "../../input/input-error.ts";
import type { Curve } from "../../model/plan/demand.ts";
import { complete, type Pausable } from "../../pausable/pausable.ts";
import { analyseTrials, type DemandFit, describeDemand } from "./demand.ts";
import { finding } from "./findings.ts";
import { analyseLog, describeQueue, type QueueFit } from "./queue.ts";
import { describeLogColumns, describeTrialColumns } from "./reading.ts";
import { mention, type Phrase, phrase, sentences } from "../../input/phrase.ts";

export interface LogAnalysis {
  readonly fit: QueueFit<Phrase>;
  readonly estimates: QueueEstimates;
  /** Only where it was asked for, since it doubles the memory. */
  readonly traffic?: Traffic;
}

export interface AnalysisOptions {
  readonly withTraffic?: boolean;
  /** The length of the slots of the traffic's profile, in seconds. Half an hour unless given. */
  readonly slot?: number;
  /** Runs the passes over the rows. By default at once. */
  readonly run?: <Result>(steps: Pausable<Result>) => Result | Promise<Result>;
}

export async function analyseTable(
  table: ParsedTable,
  reading: Reading,
  { withTraffic, slot, run = complete }: AnalysisOptions = {},
): Promise<LogAnalysis> {
  if (reading.shape === "trials") {
    throw new InputError(
      "shape",
      phrase`This is a table of price trials. If it is a log, set ${mention("shape")} to "customers" or "totals".`,
    );
  }
  const passes = await readTableLog(table, reading);
  function* steps(): Pausable<LogAnalysis> {
    const read = yield* passes;
    const estimates = yield* analyseLog(yield* logOf(withTraffic ? copyOf(read.rows) : read.rows));
    const fit = describeQueue(estimates, describeLogColumns(reading, read));
    return { fit, estimates, traffic: withTraffic ? trafficOf(read.rows, estimates, slot) : undefined };
  }
  return run(steps());
}

/** What turns a table's figures into a plan's time unit. */
export interface TrialScales {
  readonly demand: number;
  readonly wait: number;
}

export interface TrialsAnalysis {
  readonly fit: DemandFit<Phrase> & { readonly reading: string };
  readonly trials: Trials;
  readonly regression: DemandRegression;
}

export async function analyseTrialTable(
  table: ParsedTable,
  reading: Reading,
  curve: Curve,
  scales?: TrialScales,
): Promise<TrialsAnalysis> {
  const { trials, repeatsDates } = await readTableTrials(table, reading);
  scaleBy(trials.demand, scales?.demand ?? 1);
  if (trials.waits) scaleBy(trials.waits, scales?.wait ?? 1);
  const regression = analyseTrials(trials, curve);
  const fit = describeDemand(trials, regression);
  const text = sentences(
    describeTrialColumns(reading),
    !scales &&
      !!(reading.options.per ?? reading.columns.waits?.unit) &&
      "Nothing is converted: a, b and c are in the table's own units.",
    repeatsDates &&
      "Some dates have several rows. If those are single sales, or several shops or products, add them up or choose one.",
  );
  const findings = [...fit.findings, finding("Reading", "trials", repeatsDates ? "Warning" : "", text)];
  return { fit: { ...fit, findings, reading: text }, trials, regression };
}
