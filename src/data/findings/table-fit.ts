// Fits a whole table, and says in words how it was read.
import { InputError, notAllowed, quoted } from "../../input/input-error.ts";
import { mention, type Phrase, phrase, sentences } from "../../input/phrase.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { COLUMN_UNIT_NAMES, type ColumnUnit } from "../../input/time/time-units.ts";
import type { Curve } from "../../model/plan/demand.ts";
import { complete, type Pausable } from "../../pausable/pausable.ts";
import type { DemandRegression } from "../fitting/demand-regression.ts";
import type { QueueEstimates } from "../fitting/queue-estimates.ts";
import { copyOf, type Traffic, trafficOf } from "../fitting/traffic.ts";
import { inBlocks, readRows } from "../reading/files/file-rows.ts";
import { logOf } from "../reading/log.ts";
import { scaleBy } from "../reading/number-list.ts";
import { type ColumnProfile, withoutNaN } from "../reading/recognition/column-profile.ts";
import type { Role, TableChoices, TableLayout } from "../reading/recognition/layout.ts";
import { namedColumns, recognise } from "../reading/recognition/recognise.ts";
import { type ParsedTable, readHeader, type Row, type TableSource } from "../reading/table-header.ts";
import { readTableLog, type TableLog } from "../reading/table-log.ts";
import { readTableTrials } from "../reading/table-trials.ts";
import { intervalWidth, nameOfWidth } from "../reading/totals.ts";
import type { Trials } from "../reading/trials.ts";
import { analyseTrials, type DemandFit, describeDemand } from "./demand.ts";
import { finding, fitInWords } from "./findings.ts";
import { analyseLog, describeQueue, type QueueFit } from "./queue.ts";

/** Rows of cells with their header, the text of a CSV file, the bytes of any file that can be read, or a source of rows. */
export type Data = readonly Row[] | string | Uint8Array | TableSource;

export interface DataChoices extends TableChoices {
  /** Of a workbook that has several tables. */
  readonly sheet?: string;
  /** Of price trials. */
  readonly curve?: unknown;
}

export type DataFit<Text extends Phrase = string> =
  | (QueueFit<Text> & { readonly shape: "customers" | "gaps" | "totals" })
  | (DemandFit<Text> & { readonly shape: "trials"; readonly reading: string });

/** Fits the queue to a log, or the demand to price trials. Throws a Question where two readings are plausible. */
export async function fitData(data: Data, choices: DataChoices = {}): Promise<DataFit> {
  return fitInWords(await analyseData(data, choices));
}

export async function analyseData(data: Data, choices: DataChoices): Promise<DataFit<Phrase>> {
  const table = await tableOf(data, choices);
  const layout = recognise(table, choices);
  const { shape } = layout;
  const curve = TERMS.curve.read(choices.curve);
  if (shape === "trials") return { shape, ...(await analyseTrialTable(table, layout, curve)).fit };
  return { shape, ...(await analyseTable(table, layout)).fit };
}

/** A log's customers or intervals, its closed periods and its day's profile in slots of so many seconds, beside its fit. */
export async function readTraffic(
  data: Data,
  choices: DataChoices = {},
  slot?: number,
): Promise<{ fit: QueueFit; traffic: Traffic }> {
  const { fit, traffic } = await analyseTraffic(data, choices, slot);
  return { fit: fitInWords(fit), traffic };
}

export async function analyseTraffic(
  data: Data,
  choices: DataChoices,
  slot?: number,
): Promise<{ fit: QueueFit<Phrase>; traffic: Traffic }> {
  if (slot !== undefined && !(slot >= 60 && 86_400 % slot === 0))
    throw notAllowed("slot", "60 seconds or more that divide a day", slot);
  const table = await tableOf(data, choices);
  const { fit, traffic } = await analyseTable(table, recognise(table, choices), { withTraffic: true, slot });
  return { fit, traffic: traffic as Traffic };
}

async function tableOf(data: Data, choices: DataChoices): Promise<ParsedTable> {
  const source = sourceOf(typeof data === "string" ? new TextEncoder().encode(data) : data, choices.sheet);
  return { source, header: await readHeader(source, namedColumns(choices)) };
}

function sourceOf(data: Exclude<Data, string>, sheet: string | undefined): TableSource {
  if (typeof data === "function") return data;
  if (data instanceof Uint8Array) return () => readRows({ blocks: inBlocks(data), size: data.length }, sheet);
  if (!Array.isArray(data) || !data.every(Array.isArray))
    throw notAllowed("data", "rows of cells, text or bytes", data);
  return () => [data];
}

interface LogAnalysis {
  readonly fit: QueueFit<Phrase>;
  readonly estimates: QueueEstimates;
  /** Only where it was asked for, since it doubles the memory. */
  readonly traffic?: Traffic;
}

interface AnalysisOptions {
  readonly withTraffic?: boolean;
  /** The length of the slots of the traffic's profile, in seconds. Half an hour unless given. */
  readonly slot?: number;
  /** Runs the passes over the rows. By default at once. */
  readonly run?: <Result>(steps: Pausable<Result>) => Result | Promise<Result>;
}

export async function analyseTable(
  table: ParsedTable,
  layout: TableLayout,
  { withTraffic, slot, run = complete }: AnalysisOptions = {},
): Promise<LogAnalysis> {
  if (layout.shape === "trials") {
    throw new InputError(
      "shape",
      phrase`This is a table of price trials. If it is a log, set ${mention("shape")} to "customers" or "totals".`,
    );
  }
  const passes = await readTableLog(table, layout);
  function* steps(): Pausable<LogAnalysis> {
    const read = yield* passes;
    const estimates = yield* analyseLog(yield* logOf(withTraffic ? copyOf(read.rows) : read.rows));
    const fit = describeQueue(estimates, describeLogColumns(layout, read));
    return { fit, estimates, traffic: withTraffic ? trafficOf(read.rows, estimates, slot) : undefined };
  }
  return run(steps());
}

/** What turns a table's figures into a plan's time unit. */
interface TrialScales {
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
  layout: TableLayout,
  curve: Curve,
  scales?: TrialScales,
): Promise<TrialsAnalysis> {
  const { trials, repeatsDates } = await readTableTrials(table, layout);
  scaleBy(trials.demand, scales?.demand ?? 1);
  if (trials.waits) scaleBy(trials.waits, scales?.wait ?? 1);
  const regression = analyseTrials(trials, curve);
  const fit = describeDemand(trials, regression);
  const text = sentences(
    describeTrialColumns(layout),
    !scales &&
      !!(layout.options.per ?? layout.columns.waits?.unit) &&
      "Nothing is converted: a, b and c are in the table's own units.",
    repeatsDates &&
      "Some dates have several rows. If those are single sales, or several shops or products, add them up or choose one.",
  );
  const findings = [...fit.findings, finding("Reading", "trials", repeatsDates ? "Warning" : "", text)];
  return { fit: { ...fit, findings, reading: text }, trials, regression };
}

/** What follows "One row per customer;". */
function describeLogColumns(layout: TableLayout, { wereMerged, zerosUnserved }: TableLog): string {
  const { shape, columns, options, summed, parts } = layout;
  const { arrivals, dates, services, starts, ends, waits, counts } = columns;
  const name = (role: Role): string =>
    (parts[role] ?? [columns[role]]).map((profile) => profile?.name).join(" and ");
  const from = (what: string, role: Role): string | undefined =>
    columns[role] && `${what} from ${name(role)}`;
  const added = (...roles: Role[]): string => roles.flatMap((role) => columns[role]?.name ?? []).join(" + ");
  const unit = options.arrivalUnit;
  const isUnix = arrivals?.isPlain && arrivals.kind !== "number" && unit !== "day" && unit !== "hhmm";
  const arrivalUnit = isUnix
    ? `${inUnit(arrivals, unit)} of Unix time (UTC)`
    : unit === "hhmm"
      ? ""
      : unit === "day" && arrivals?.kind !== "number"
        ? " as Excel's dates and times"
        : inUnit(arrivals, unit);
  const times = `${dates ? `${name("dates")} and ` : ""}${name("arrivals")}${arrivals?.isPlain || shape === "gaps" ? arrivalUnit : ""}`;
  const isTotals = shape === "totals";
  const lengths = `${isTotals ? `${summed.includes("services") ? "total" : "mean"} handling time` : "service times"} from ${added("services", "holds", "wrapUps")}${inUnit(services, options.serviceUnit)}`;
  return clauses(
    isTotals && `customers from ${counts?.name ?? added("answered", "abandoned")}`,
    `${isTotals ? "intervals" : shape === "gaps" ? "gaps between arrivals" : "arrivals"} ${layout.endsAfter ? "ending at" : "from"} ${times}`,
    services
      ? lengths
      : ends &&
          `service times from ${starts ? name("starts") : name("arrivals")} to ${name("ends")}${!starts && waits ? " less the wait" : ""}`,
    waits
      ? `waits from ${waits.name}${inUnit(waits, options.waitUnit ?? options.serviceUnit)}`
      : starts && `waits until ${name("starts")}`,
    columns.events && `starts and ends from the events in ${name("events")}`,
    from("outcomes", "outcomes"),
    from("those who gave up", "abandoned") ?? (counts && from("those served", "answered")),
    isTotals && from("servers on duty", "staff"),
    zerosUnserved && "a service time of 0 taken as not served",
    wereMerged && `the rows of each ${name("ids")} taken as one`,
    onlyClass(layout),
  );
}

function describeTrialColumns(layout: TableLayout): string {
  const { demand, prices, waits } = layout.columns;
  const period = trialPeriod(layout);
  return `One row per price trial; ${clauses(
    `demand from ${demand?.name}${period ? `, per ${nameOfWidth(period)}` : ""}`,
    `prices from ${prices?.name}`,
    waits && `waits from ${waits.name}`,
    onlyClass(layout),
  )}.`;
}

/** The seconds between trials that have evenly spaced dates. */
export function trialPeriod({ columns: { dates } }: TableLayout): number | undefined {
  const times = Float64Array.from(new Set(withoutNaN(dates?.values ?? []))).sort();
  const width = intervalWidth(times, true, undefined);
  // Dates far apart are the starts of trials, whose demand is a rate in the user's own unit.
  return width && (times.at(-1) as number) - (times[0] as number) < 1.5 * width * times.length
    ? width
    : undefined;
}

function inUnit(profile: ColumnProfile | undefined, unit: ColumnUnit | undefined): string {
  const words =
    profile?.isPlain && unit && !(unit === "day" && profile.kind === "clock")
      ? ` in ${COLUMN_UNIT_NAMES[unit]}s`
      : "";
  return profile?.name.endsWith(words) ? "" : words;
}

function onlyClass({ filter }: TableLayout): string | undefined {
  return filter && `only where ${filter.column.name} is ${quoted(filter.value)}`;
}

function clauses(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(", ");
}
