import { grouped } from "../input/numbers.ts";
import { areaOf, bandsOf, EXTENT } from "./ranges.ts";
import { ExcelError, reading } from "./run.ts";

/** A blank cell is "", an error is its text, such as "#N/A", and a date is its serial number. */
type CellValue = number | string | boolean;

export interface Selection {
  /** With the sheet's name: `Log!A1:C500`. */
  readonly address: string;
  readonly values: readonly (readonly CellValue[])[];
  readonly numberFormats: readonly (readonly string[])[];
}

const MOST_CELLS = 5_000_000;

/** The selected cells, without the empty rows and columns around them, so whole columns can be selected. */
export function readSelection(mostCells = MOST_CELLS): Promise<Selection> {
  return reading(async (context) => {
    const used = context.workbook.getSelectedRange().getUsedRangeOrNullObject(true);
    used.load([...EXTENT, "address"]);
    const worksheet = context.workbook.worksheets.getActiveWorksheet();
    // Loading the id pins this sheet, should the user turn to another during a long read.
    worksheet.load("id");
    await context.sync();
    if (used.isNullObject) throw new ExcelError("The selected cells are empty. Select the cells to read.");

    const whole = areaOf(used);
    const cells = whole.rows * whole.columns;
    if (cells > mostCells) {
      throw new ExcelError(
        `The selection holds ${grouped(cells)} cells, and the limit is ${grouped(mostCells)}. Select fewer.`,
      );
    }
    const bands: Excel.Range[] = [];
    for await (const { range } of bandsOf([{ worksheet, area: whole }], ["values", "numberFormat"]))
      bands.push(range);
    return {
      address: used.address,
      values: bands.flatMap((band) => band.values as CellValue[][]),
      numberFormats: bands.flatMap((band) => band.numberFormat as string[][]),
    };
  });
}
