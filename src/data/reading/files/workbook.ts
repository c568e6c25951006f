import { readXlsx, streamXlsxRows } from "hucre/xlsx";
import { InputError, quoted } from "../../../input/input-error.ts";
import { grouped } from "../../../input/numbers.ts";
import { mention, phrase } from "../../../input/phrase.ts";
import { comparable, isValue, listed, Question, type Row, withinWidth } from "../table-header.ts";
import { withPlainDigits } from "./csv.ts";
import { damaged, unzipOne } from "./unpacking.ts";

const BATCH = 2000;
/** Rows are streamed, but a workbook's texts are held all at once, at about 700 bytes each. */
const MOST_TEXTS = 500_000;
/** A sheet with fewer rows of figures near its top is a cover or a note. */
const [TOP_ROWS, FEWEST_ROWS] = [50, 3];
/** Day 0 of Excel's two calendars. */
const [DAY_0, DAY_0_OF_1904] = [Date.UTC(1899, 11, 31), Date.UTC(1904, 0, 1)];
const YEAR = 365 * 86_400_000;

/** The rows of the sheet named, or else of the only one that holds a table. Dates and times come as text. */
export async function* readSheet(bytes: Uint8Array, wanted: string | undefined): AsyncGenerator<Row[], void> {
  try {
    requireFewTexts(bytes);
    const sheet = await chooseSheet(bytes, wanted);
    let [batch, next] = [[] as Row[], 0];
    for await (const { index, values } of streamXlsxRows(bytes, { sheet })) {
      for (let blanks = Math.min(index - next, BATCH); blanks > 0; blanks--) batch.push([]);
      next = index + 1;
      if (batch.push(withinWidth(values).map(plainCell)) < BATCH) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

function requireFewTexts(bytes: Uint8Array): void {
  const xml = new TextDecoder().decode(unzipOne(bytes, "xl/sharedStrings.xml"));
  const ends = /<\/(\w+:)?si>/g;
  for (let count = 1; ends.test(xml); count++) {
    if (count <= MOST_TEXTS) continue;
    throw new InputError(
      "file",
      `The workbook is over the limit of ${grouped(MOST_TEXTS)} different texts. Save the log as CSV, which may be of any size.`,
    );
  }
}

async function chooseSheet(bytes: Uint8Array, wanted: string | undefined): Promise<string | undefined> {
  const sheets: { name: string; isShown: boolean }[] = [];
  await readXlsx(bytes, {
    sheets: ({ name, hidden, veryHidden }) => sheets.push({ name, isShown: !hidden && !veryHidden }) < 0,
  });
  const names = sheets.map(({ name }) => name);
  if (wanted !== undefined) {
    const found = names.find((name) => comparable(name) === comparable(wanted));
    if (found !== undefined) return found;
    throw new Question(
      "sheet",
      `There is no sheet ${quoted(wanted)}. The sheets are ${listed(names)}.`,
      names,
    );
  }
  const tables: string[] = [];
  for (const { name } of sheets.length > 1 ? sheets.filter(({ isShown }) => isShown) : []) {
    if (await holdsTable(bytes, name)) tables.push(name);
  }
  if (tables.length > 1)
    throw new Question(
      "sheet",
      phrase`Which sheet? Set ${mention("sheet")} to one of ${listed(tables)}.`,
      tables,
    );
  return tables[0];
}

async function holdsTable(bytes: Uint8Array, sheet: string): Promise<boolean> {
  let rows = 0;
  try {
    for await (const { values } of streamXlsxRows(bytes, { sheet, maxRows: TOP_ROWS })) {
      if (values.map(plainCell).some(isValue)) rows++;
    }
  } catch (error) {
    // A chart on a sheet of its own is listed among the sheets, and has no file of cells.
    if (!String(error).includes("missing worksheet file")) throw error;
  }
  return rows >= FEWEST_ROWS;
}

/** A cell formatted as a time of day or a duration comes as a date just after day 0. */
function plainCell(cell: unknown): unknown {
  if (typeof cell === "string") return withPlainDigits(cell);
  if (!(cell instanceof Date)) return cell;
  const time = cell.getTime();
  if (Number.isNaN(time)) return "#VALUE!";
  const text = cell.toISOString().replace(/(\.000)?Z$/, "");
  // Excel counts a 29 February 1900 that never was.
  const length =
    time >= DAY_0_OF_1904
      ? time - DAY_0_OF_1904
      : time - DAY_0 + (time >= Date.UTC(1900, 2) ? 86_400_000 : 0);
  return length >= 0 && length < 4 * YEAR ? `${Math.floor(length / 3_600_000)}${text.slice(13)}` : text;
}
