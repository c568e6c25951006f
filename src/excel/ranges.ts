import { area } from "../sheets/tools/address.ts";
import type { Area } from "../sheets/description.ts";
import { errorCode } from "./excel-error.ts";

/** The properties to load before `areaOf`. */
export const EXTENT = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** Few enough for a usual reply to stay under the 5 MB that Excel on the web allows. */
const CELLS_PER_READ = 50_000;

export function rangeOf(worksheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return worksheet.getRangeByIndexes(row, column, rows, columns);
}

export function areaOf(range: Excel.Range): Area {
  return area(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);
}

/** Loads properties of an area a band of rows at a time, and yields each band from the top. */
export async function* bandsOf(
  worksheet: Excel.Worksheet,
  whole: Area,
  properties: string[],
): AsyncGenerator<Excel.Range> {
  let height = Math.ceil(CELLS_PER_READ / whole.columns);
  for (let done = 0; done < whole.rows;) {
    const rows = Math.min(height, whole.rows - done);
    const band = rangeOf(worksheet, { ...whole, row: whole.row + done, rows }).load(properties);
    band.untrack();
    try {
      await worksheet.context.sync();
    } catch (error) {
      if (rows === 1 || errorCode(error) !== "ResponsePayloadSizeLimitExceeded") throw error;
      height = Math.ceil(rows / 4);
      continue;
    }
    yield band;
    done += rows;
  }
}
