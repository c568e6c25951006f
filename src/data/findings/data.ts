// A whole export, with nothing said about it, to its fit: what the library and the command call.
import type { Traffic } from "../fitting/traffic.ts";
import { inBlocks, readRows } from "../reading/files/file-rows.ts";
import type { TableChoices } from "../reading/recognition/reading.ts";
import { namedColumns, recognise } from "../reading/recognition/recognise.ts";
import { readHeader, type Row, type ParsedTable, type TableSource } from "../reading/table-header.ts";
import { notAllowed } from "../../input/input-error.ts";
import { TERMS } from "../../input/plan/terms.ts";
import type { DemandFit } from "./demand.ts";
import type { QueueFit } from "./queue.ts";
import { analyseTable, analyseTrialTable } from "./table-fit.ts";
import type { Phrase } from "../../input/phrase.ts";
import { fitInWords } from "./findings.ts";

export type { Traffic };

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
  const reading = recognise(table, choices);
  const { shape } = reading;
  const curve = TERMS.curve.read(choices.curve);
  if (shape === "trials") return { shape, ...(await analyseTrialTable(table, reading, curve)).fit };
  return { shape, ...(await analyseTable(table, reading)).fit };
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
