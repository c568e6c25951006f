import { readXlsx, streamXlsxRows } from "hucre/xlsx";
import { areaAddress } from "../sheets/tools/address.ts";
import type { Area } from "../sheets/description.ts";

/** From A1. A formula gives its saved result, and a date its ISO text. */
type Rows = readonly (readonly unknown[])[];

interface ReadSheet {
  readonly name: string;
  readonly rows: Rows;
}

const TOP_ROWS = 100;

/**
 * The values in one area of each wanted sheet of an .xlsx file, and the top rows of the others. Undefined if the
 * bytes are not such a file. It takes a sheet at a time, since the formulas of several would fill the memory.
 */
export async function readWorkbook(
  bytes: Uint8Array,
  within: Area,
  isWanted: (top: Rows) => boolean,
): Promise<ReadSheet[] | undefined> {
  try {
    const names: string[] = [];
    await readXlsx(bytes, { sheets: ({ name }) => names.push(name) < 0 });
    const sheets: ReadSheet[] = [];
    for (const name of names) {
      const top = await readTop(bytes, name);
      sheets.push({ name, rows: isWanted(top) ? await readArea(bytes, name, within) : top });
    }
    return sheets;
  } catch {
    return undefined;
  }
}

async function readTop(bytes: Uint8Array, sheet: string): Promise<Rows> {
  const top: unknown[][] = Array.from({ length: TOP_ROWS }, () => []);
  try {
    for await (const { index, values } of streamXlsxRows(bytes, { sheet, maxRows: TOP_ROWS }))
      if (index < TOP_ROWS) top[index] = values;
  } catch (error) {
    // A chart on a sheet of its own has no file of cells.
    if (!String(error).includes("missing worksheet file")) throw error;
  }
  return top;
}

/** Not streamed, which would skip the checksum. */
async function readArea(bytes: Uint8Array, name: string, within: Area): Promise<Rows> {
  const { sheets } = await readXlsx(bytes, { sheets: [name], range: areaAddress(within) });
  const rows = sheets[0]?.rows ?? [];
  // Or each piece of text would hold on to the whole of the sheet's XML.
  return structuredClone(
    rows.map((cells) => cells.map((cell) => (cell instanceof Date ? dateText(cell) : cell))),
  );
}

function dateText(date: Date): string {
  // A time alone is stored as a date on the spreadsheet's first days.
  if (!(date.getUTCFullYear() > 1904)) return "a date or a time of day";
  return date.toISOString().replace(/T00:00:00\.000Z$/, "");
}
