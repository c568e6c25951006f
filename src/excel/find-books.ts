import { InputError, orInputError } from "../input/input-error.ts";
import { isTimeFormat, UNIX_EPOCH } from "../input/time/dates.ts";
import { DAY } from "../input/time/time-units.ts";
import type { BookSheet } from "../sheets/scenario-book/addition.ts";
import { BOOK_LIMITS } from "../sheets/scenario-book/format.ts";
import { columnsRead, type Grid, findMark, readBook } from "../sheets/scenario-book/reader.ts";
import { area } from "../sheets/tools/address.ts";
import { areaOf, bandsOf, EXTENT, rangeOf } from "./ranges.ts";
import { reading } from "./run.ts";

export interface FoundBook extends BookSheet {
  readonly sheetId: string;
  /** How many rows the sheet uses, from the top. */
  readonly usedRows: number;
  readonly isProtected: boolean;
}

/** Where on each sheet the mark is looked for. */
const CORNER = area(0, 0, 100, 26);

/** The header is looked for in this many rows first. */
const HEAD_ROWS = 30;

const A_DATE = "a date or a time of day";

/** Excel's number for 9999-12-31. */
const LAST_DAY = 2_958_465;

/** Every scenario book in the workbook, whatever its sheet is called, the one in view first and then the later layouts. */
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
      if (findMark(corner.values) === undefined) continue;
      const { row, column, rows, columns } = areaOf(used);
      const grid = await readGrid(
        worksheet,
        Math.min(row + rows, BOOK_LIMITS.rows),
        Math.min(column + columns, BOOK_LIMITS.columns),
      );
      found.push({
        sheetId: worksheet.id,
        sheetName: worksheet.name,
        book: orInputError(() => readBook(worksheet.name, grid)),
        usedRows: row + rows,
        isProtected: worksheet.protection.protected,
      });
    }
    const layoutOf = ({ book }: FoundBook): number => (book instanceof InputError ? 0 : book.version);
    return found.sort(
      (one, other) =>
        Number(other.sheetId === active.id) - Number(one.sheetId === active.id) ||
        layoutOf(other) - layoutOf(one),
    );
  });
}

/** The top rows whole, for the headings, and then every row without its working. */
async function readGrid(worksheet: Excel.Worksheet, rows: number, columns: number): Promise<Grid> {
  const top: unknown[][] = [];
  const head = area(0, 0, Math.min(rows, HEAD_ROWS), columns);
  for await (const { range } of bandsOf([{ worksheet, area: head }], ["values"])) top.push(...range.values);

  const grid: unknown[][] = [];
  const body = area(0, 0, rows, columnsRead(top) ?? columns);
  for await (const { range } of bandsOf([{ worksheet, area: body }], ["values", "numberFormat"])) {
    const formats = range.numberFormat as string[][];
    for (const [row, cells] of range.values.entries()) {
      const shown = cells.map((cell: unknown, column) => asShown(cell, formats[row]?.[column] ?? ""));
      grid.push([...shown, ...(top[grid.length]?.slice(body.columns) ?? [])]);
    }
  }
  return grid;
}

/** Excel keeps a typed 3:30 as 0.146, which must not pass for the number that was meant. */
function asShown(cell: unknown, format: string): unknown {
  if (typeof cell !== "number" || !isTimeFormat(format)) return cell;
  // A name such as Mar-27 turns into a date too.
  const isDay = Number.isInteger(cell) && cell > UNIX_EPOCH && cell <= LAST_DAY;
  return isDay ? new Date((cell - UNIX_EPOCH) * 1000 * DAY).toISOString().slice(0, 10) : A_DATE;
}

/** The book on the sheet asked for, or else the first. */
export function chooseBook(books: readonly FoundBook[], sheetId: string | undefined): FoundBook | undefined {
  return books.find((found) => found.sheetId === sheetId) ?? books[0];
}
