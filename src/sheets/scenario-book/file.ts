// The scenarios in an .xlsx file, for the pane and the command alike.
import { InputError } from "../../input/input-error.ts";
import type { Area } from "../description.ts";
import { SWEEP_TITLE } from "../priced/source.ts";
import { area } from "../tools/address.ts";
import { BOOK_LIMITS, BOOK_MARK } from "./format.ts";
import { type Book, findMark, type Grid, readBook } from "./reader.ts";

/** The whole file is held in memory. */
const MOST_MEGABYTES = 25;

export type BookContents = Pick<Book, "scenarios" | "problems">;

/** Undefined if the file is not a workbook. */
type SheetReader = (
  within: Area,
  isWanted: (top: Grid) => boolean,
) => Promise<readonly { name: string; rows: Grid }[] | undefined>;

/** The scenarios on every sheet that is a scenario book. Throws an InputError. */
export async function booksInFile(
  file: { name: string; size: number },
  read: SheetReader,
): Promise<BookContents> {
  const refuse = (reason: string): InputError => new InputError("file", `${file.name} ${reason}`);
  if (file.size > MOST_MEGABYTES * 1e6) {
    throw refuse(
      `is over the limit of ${MOST_MEGABYTES} MB. Copy its scenario sheet to a new workbook and open that.`,
    );
  }
  const isBook = (rows: Grid): boolean => findMark(rows) !== undefined;
  const sheets = await read(area(0, 0, BOOK_LIMITS.rows, BOOK_LIMITS.columns), isBook);
  if (!sheets)
    throw refuse("cannot be read. Save it as an Excel workbook (.xlsx), with no password, and try again.");
  const books = sheets.filter(({ rows }) => isBook(rows)).map(({ name, rows }) => readBook(name, rows));
  if (books.length === 0 && sheets.some(({ rows }) => rows[0]?.[0] === SWEEP_TITLE)) {
    throw refuse(
      "prices one plan, and is not a scenario book, so type its inputs in again. " +
        "To get a colleague’s changes back, send them the file from Scenarios › Download book.",
    );
  }
  if (books.length === 0) {
    throw refuse(`has no scenario book: no sheet has the line “${BOOK_MARK} 2”.`);
  }
  return {
    scenarios: books.flatMap(({ scenarios }) => scenarios),
    problems: books.flatMap(({ problems }) => problems),
  };
}
