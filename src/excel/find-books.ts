import { type InputError, orInputError } from "../input/input-error.ts";
import { area } from "../sheets/tools/address.ts";
import { BOOK_LIMITS } from "../sheets/scenario-book/format.ts";
import { type Book, layoutVersion, readBook } from "../sheets/scenario-book/reader.ts";
import { areaOf, bandsOf, EXTENT, rangeOf } from "./ranges.ts";
import { reading } from "./run.ts";

export interface FoundBook {
  readonly sheetId: string;
  readonly sheetName: string;
  /** Or why it cannot be read. */
  readonly book: Book | InputError;
  /** How many rows the sheet uses, from the top. */
  readonly usedRows: number;
  readonly isProtected: boolean;
}

/** Where on each sheet the mark is looked for. */
const CORNER = area(0, 0, 100, 26);

/** Every scenario book in the workbook, whatever its sheet is called, the one in view first. */
export function findBooks(): Promise<FoundBook[]> {
  return reading(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load(["items/id", "items/name", "items/protection/protected"]);
    const active = worksheets.getActiveWorksheet();
    active.load("id");
    await context.sync();
    const sheets = worksheets.items.map((worksheet) => ({
      worksheet,
      corner: rangeOf(worksheet, CORNER).load("values"),
      used: worksheet.getUsedRangeOrNullObject(true).load(EXTENT),
    }));
    await context.sync();

    const found: FoundBook[] = [];
    for (const { worksheet, corner, used } of sheets) {
      if (layoutVersion(corner.values) === undefined) continue;
      const { row, column, rows, columns } = areaOf(used);
      const whole = area(
        0,
        0,
        Math.min(row + rows, BOOK_LIMITS.rows),
        Math.min(column + columns, BOOK_LIMITS.columns),
      );
      const grid: unknown[][] = [];
      for await (const { range } of bandsOf([{ worksheet, area: whole }], ["values"]))
        grid.push(...range.values);
      found.push({
        sheetId: worksheet.id,
        sheetName: worksheet.name,
        book: orInputError(() => readBook(worksheet.name, grid)),
        usedRows: row + rows,
        isProtected: worksheet.protection.protected,
      });
    }
    return found.sort(
      (one, other) => Number(other.sheetId === active.id) - Number(one.sheetId === active.id),
    );
  });
}

/** The book on the sheet asked for, or else the first. */
export function chooseBook(books: readonly FoundBook[], sheetId: string | undefined): FoundBook | undefined {
  return books.find((found) => found.sheetId === sheetId) ?? books[0];
}
