import { InputError } from "../../input/input-error.ts";
import { area } from "../../sheets/tools/address.ts";
import { BOOK_LIMITS, BOOK_MARK, LAYOUT_VERSION } from "../../sheets/scenario-book/format.ts";
import { type Book, layoutVersion, readBook } from "../../sheets/scenario-book/reader.ts";

/** The whole file is unpacked in memory. */
const MOST_MEGABYTES = 25;

/** The scenarios on every sheet of an .xlsx file that is a scenario book. Throws an InputError. */
export async function readBookFile(file: File): Promise<Pick<Book, "scenarios" | "problems">> {
  const refuse = (reason: string): InputError => new InputError("file", `${file.name} ${reason}`);
  if (file.size > MOST_MEGABYTES * 1e6) {
    throw refuse(
      `is over the limit of ${MOST_MEGABYTES} MB. Copy its scenario sheet to a new workbook and open that.`,
    );
  }
  const { readWorkbook } = await import(/* webpackChunkName: "xlsx-reader" */ "../../xlsx/read-workbook.ts");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const sheets = await readWorkbook(bytes, area(0, 0, BOOK_LIMITS.rows, BOOK_LIMITS.columns));
  if (!sheets)
    throw refuse("cannot be read. Save it as an Excel workbook (.xlsx), with no password, and try again.");
  const books = sheets
    .filter(({ rows }) => layoutVersion(rows) !== undefined)
    .map(({ name, rows }) => readBook(name, rows));
  if (books.length === 0) {
    throw refuse(`has no scenario book: no sheet has the line “${BOOK_MARK} ${LAYOUT_VERSION}”.`);
  }
  return {
    scenarios: books.flatMap(({ scenarios }) => scenarios),
    problems: books.flatMap(({ problems }) => problems),
  };
}
