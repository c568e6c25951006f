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
  const workbook = await readXlsx(bytes, { range: areaAddress(within) }).catch(() => undefined);
  return workbook?.sheets.map(({ name, rows }) => ({
    name,
    rows: rows.map((cells) => cells.map((cell) => (cell instanceof Date ? dateText(cell) : cell))),
  }));
}

function dateText(date: Date): string {
  // A time alone is stored as a date on the spreadsheet's first days.
  if (!(date.getUTCFullYear() > 1904)) return "a date or a time of day";
  return date.toISOString().replace(/T00:00:00\.000Z$/, "");
}
