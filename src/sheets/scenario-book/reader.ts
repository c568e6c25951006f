// Reads a book from the cells of a sheet, in Excel or in an .xlsx file.
import { PAPER_INPUT_NAMES } from "../../input/arguments.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { grouped } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Area, Position } from "../description.ts";
import { isSweepTitle } from "../priced/source.ts";
import { area, columnName } from "../tools/address.ts";
import { areSameInputs } from "./changes.ts";
import {
  AS_READ,
  AS_SAVED,
  BOOK_LIMITS,
  BOOK_MARK,
  Headings,
  INPUT_NAMES,
  inputHeading,
  type InputName,
  isSameHeading,
  isStandard,
  LAYOUT_VERSION,
  NAME,
  type NamedScenario,
  NOTE,
  RANK,
  REQUIRED_INPUTS,
  ROW_NUMBER,
  STATUS,
} from "./format.ts";
import { inputsIn, isDefault, layout1Inputs } from "./inputs.ts";

/** A sheet's values, from A1. */
export type Grid = readonly (readonly unknown[])[];

export interface BookScenario extends NamedScenario {
  /** From 0. */
  readonly row: number;
}

export interface Book {
  readonly version: number;
  /** The cell that says so. */
  readonly mark: Position;
  /** The standard inputs, and any others that the book has been given columns for. */
  readonly inputs: readonly InputName[];
  /** Whether a row has a value for an input whose heading is gone. */
  readonly hasLostInputs: boolean;
  /** The rows that have the formulas, the empty ones included. */
  readonly workingRows: readonly number[];
  /** The row of the cell that looks for rows that are out of date, unless it is gone or holds an error. */
  readonly guardRow: number | undefined;
  readonly scenarios: readonly BookScenario[];
  /** The rows that cannot be loaded, each in a sentence that says why. */
  readonly problems: readonly string[];
  readonly headings: Headings;
  readonly headerRow: number;
  /** The row under the last scenario. */
  readonly nextRow: number;
}

/** One row's cell under a heading. */
type Under = (heading: string) => unknown;

/** A remark or a subtotal that somebody typed between the scenarios is not one. */
function isScenario(isLayout1: boolean, filled: number, under: Under): boolean {
  if (isLayout1) return filled >= 4 || under(RANK) === "#N/A";
  return filled >= 3 || (filled > 0 && !isBlank(under(STATUS)));
}

/** Layout 3 only adds columns and choices, so it is read as layout 2 is. */
function inputsInRow(isLayout1: boolean, under: Under): PlanInputsWithUnits {
  const cell = (name: InputName): unknown => under(inputHeading(name));
  if (!isLayout1) return inputsIn(cell);
  return layout1Inputs(Object.fromEntries(PAPER_INPUT_NAMES.map((name) => [name, cell(name)])));
}

const MARK = new RegExp(`^\\s*${BOOK_MARK} (\\d+)\\s*$`, "i");

/** The cell that marks these as a scenario book, and the layout that it names. */
export function findMark(grid: Grid): (Position & { version: number }) | undefined {
  for (const [row, cells] of grid.entries()) {
    const column = cells.findIndex((cell) => typeof cell === "string" && MARK.test(cell));
    if (column >= 0) return { row, column, version: Number(MARK.exec(String(cells[column]))?.[1]) };
  }
  return undefined;
}

/** A column of the user's own may be headed like a later term. The term's column is the one with folded copies. */
function inputsUnder(headings: Headings, version: number): InputName[] {
  const hasLostCopies = version >= 3 && headings.after(AS_READ).length === 0;
  const hasCopy = (name: InputName): boolean =>
    [AS_READ, AS_SAVED].some((start) => headings.all(start + inputHeading(name)).length > 0);
  return INPUT_NAMES.filter((name) => isStandard(name) || hasLostCopies || hasCopy(name));
}

/** Reads a marked sheet by its headings, wherever its rows and columns have moved. Throws an InputError. */
export function readBook(sheetName: string, grid: Grid): Book {
  const refuse = (reason: string): InputError => new InputError("book", `The sheet “${sheetName}” ${reason}`);
  const { version, ...mark } = findMark(grid) ?? { row: 0, column: 0, version: 2 };
  if (version > LAYOUT_VERSION) {
    throw refuse("is a scenario book from a newer Queue Pricing. Update the add-in to load it.");
  }
  const headerRow = likeliestHeader(grid);
  const headings = new Headings(grid[headerRow] ?? []);
  // A mark that was retyped must not hide the terms.
  const isLayout1 = version === 1 && headings.after(AS_READ).length === 0;
  const inputs = isLayout1 ? PAPER_INPUT_NAMES : inputsUnder(headings, version);
  const required = isLayout1 ? [NAME, ...inputs.map(inputHeading)] : IN_EVERY_BOOK;
  for (const heading of [NAME, ...inputs.map(inputHeading)]) {
    const columns = headings.all(heading).map(columnName);
    if (columns.length === 0 && required.includes(heading))
      throw refuse(`has no column headed “${heading}”. Put that heading back.`);
    if (columns.length > 1)
      throw refuse(`has “${heading}” over columns ${columns.join(" and ")}. Rename all but one.`);
  }

  const columns = new Map(headingsRead(inputs).map((heading) => [heading, headings.find(heading) ?? -1]));
  const rows = grid.slice(headerRow + 1).map((cells, index) => ({
    row: headerRow + 1 + index,
    cells,
    under: (heading: string) => cells[columns.get(heading) ?? -1],
  }));
  const filled = rows.filter(({ under }) =>
    isScenario(isLayout1, inputs.filter((name) => !isBlank(under(inputHeading(name)))).length, under),
  );
  if (filled.length > BOOK_LIMITS.scenarios) {
    throw refuse(`has more scenarios than the limit of ${grouped(BOOK_LIMITS.scenarios)}.`);
  }

  const lost = lostInputs(headings);
  const originals = new Map(rows.map(({ row, under }) => [row, savedIn(under)]));
  const scenarios: BookScenario[] = [];
  const problems: string[] = [];
  for (const { row, cells, under } of filled) {
    const name = asText(under(NAME)) || `Row ${row + 1}`;
    const read = lost(cells) ?? orInputError(() => inputsInRow(isLayout1, under));
    if (read instanceof InputError) {
      problems.push(`“${name}” in row ${row + 1}: ${read.message}`);
      continue;
    }
    // A sort may have left the folded columns behind, and a copied row brings those of another.
    const own = originals.get(row);
    const saved = [own, ...originals.values()].find((other) => other?.name === name) ?? own;
    const original = saved && !areSameInputs(saved.inputs, read) ? saved : undefined;
    scenarios.push({ name, note: asText(under(NOTE)), inputs: read, original, row });
  }
  const guardColumn = headings.find(AS_SAVED + NAME) ?? -1;
  const guardRow = grid.slice(0, headerRow).findIndex((cells) => typeof cells[guardColumn] === "number");
  return {
    version,
    mark,
    inputs,
    scenarios,
    problems,
    headings,
    headerRow,
    nextRow: (filled.at(-1)?.row ?? headerRow) + 1,
    hasLostInputs: rows.some(({ cells }) => lost(cells)),
    workingRows: rows.filter(({ under }) => typeof under(ROW_NUMBER) === "number").map(({ row }) => row),
    guardRow: guardRow < 0 ? undefined : guardRow,
  };
}

function headingsRead(inputs: readonly InputName[]): string[] {
  const typed = [NAME, ...inputs.map(inputHeading)];
  return [...typed, ...typed.map((heading) => AS_SAVED + heading), NOTE, RANK, STATUS, ROW_NUMBER];
}

const IN_EVERY_BOOK = [NAME, ...REQUIRED_INPUTS.map(inputHeading)];

/** How many columns `readBook` looks at under the header, if that is among these rows. The working is far wider. */
export function columnsRead(top: Grid): number | undefined {
  const headings = new Headings(top[likeliestHeader(top)] ?? []);
  if (IN_EVERY_BOOK.some((heading) => headings.all(heading).length === 0)) return undefined;
  const copies = headings.after(AS_READ).map(([, column]) => column);
  return 1 + Math.max(...headingsRead(INPUT_NAMES).flatMap((heading) => headings.all(heading)), ...copies);
}

/** The first row with the most of the required headings. */
function likeliestHeader(grid: Grid): number {
  let [header, most] = [0, 0];
  for (let row = 0; row < grid.length && most < IN_EVERY_BOOK.length; row++) {
    const headings = new Headings(grid[row] ?? []);
    const count = IN_EVERY_BOOK.filter((heading) => headings.all(heading).length > 0).length;
    if (count > most) [header, most] = [row, count];
  }
  return header;
}

/** A term under a heading that was retyped, or that a later release added, must not be dropped in silence. */
function lostInputs(headings: Headings): (cells: readonly unknown[]) => InputError | undefined {
  const lost = headings.after(AS_READ).flatMap(([heading, column]) => {
    const name = INPUT_NAMES.find((input) => isSameHeading(inputHeading(input), heading));
    return isSameHeading(heading, NAME) || (name && headings.all(heading).length > 0)
      ? []
      : [{ heading, name, column }];
  });
  return (cells) => {
    const used = lost.find(
      ({ name, column }) => !isBlank(cells[column]) && !(name && isDefault(name, cells[column])),
    );
    if (!used) return undefined;
    const cure = used.name
      ? "but no column has that heading. Put it back."
      : "which is from a newer Queue Pricing. Update the add-in to load it.";
    return new InputError("book", `It has a value for “${used.heading}”, ${cure}`);
  };
}

function savedIn(under: Under): NamedScenario["original"] {
  const name = asText(under(AS_SAVED + NAME));
  if (name === "") return undefined;
  const inputs = orInputError(() => inputsIn((input) => under(AS_SAVED + inputHeading(input))));
  return inputs instanceof InputError ? undefined : { name, inputs };
}

function asText(cell: unknown): string {
  return isBlank(cell) ? "" : String(cell);
}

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
  if (books.length === 0 && sheets.some(({ rows }) => isSweepTitle(rows[0]?.[0]))) {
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
