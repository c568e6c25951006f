import { readXlsx } from "hucre/xlsx";
import { areaAddress } from "../sheets/tools/address.ts";
import type { Area } from "../sheets/description.ts";

export interface ReadSheet {
  readonly name: string;
  /** From A1. A formula gives its saved result, and a date its ISO text. */
  readonly rows: readonly (readonly unknown[])[];
}

/** The values in one area of each sheet of an .xlsx file. Undefined if the bytes are not such a file. */
export async function readWorkbook(bytes: Uint8Array, within: Area): Promise<ReadSheet[] | undefined> {
  try {
    const names: string[] = [];
    await readXlsx(bytes, { sheets: ({ name }) => names.push(name) < 0 });
    const sheets: ReadSheet[] = [];
    for (const name of names) sheets.push({ name, rows: await readRows(bytes, name, within).catch(noneOnChartSheet) });
    return sheets;
  } catch {
    return undefined;
  }
}

/** A sheet at a time, since the formulas of several would fill the memory. Streaming would skip the checksum. */
async function readRows(bytes: Uint8Array, name: string, within: Area): Promise<unknown[][]> {
  const { sheets } = await readXlsx(bytes, { sheets: [name], range: areaAddress(within) });
  const rows = sheets[0]?.rows ?? [];
  // Or each piece of text would hold on to the whole of the sheet's XML.
  return structuredClone(rows.map((cells) => cells.map((cell) => (cell instanceof Date ? dateText(cell) : cell))));
}

/** A chart on a sheet of its own is listed among the sheets, and has no file of cells. */
function noneOnChartSheet(error: unknown): never[] {
  if (String(error).includes("missing worksheet file")) return [];
  throw error;
}

function dateText(date: Date): string {
  // A time alone is stored as a date on the spreadsheet's first days.
  if (!(date.getUTCFullYear() > 1904)) return "a date or a time of day";
  return date.toISOString().replace(/T00:00:00\.000Z$/, "");
}
