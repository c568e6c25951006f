import { PAPER_INPUT_NAMES } from "../../input/arguments.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { grouped } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Position } from "../description.ts";
import { columnName } from "../tools/address.ts";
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
  type Original,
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

interface Layout {
  /** Without a column for one of these there is no book. */
  readonly required: readonly InputName[];
  /** A remark or a subtotal that somebody typed between the scenarios is not one. */
  readonly isScenario: (filled: number, under: Under) => boolean;
  readonly read: (under: Under) => PlanInputsWithUnits;
}

const LAYOUT_1: Layout = {
  required: PAPER_INPUT_NAMES,
  isScenario: (filled, under) => filled >= 4 || under(RANK) === "#N/A",
  read: (under) =>
    layout1Inputs(Object.fromEntries(PAPER_INPUT_NAMES.map((name) => [name, under(inputHeading(name))]))),
};

/** Layout 3 only adds columns and choices, so it is read in the same way. */
const LAYOUT_2: Layout = {
  required: REQUIRED_INPUTS,
  isScenario: (filled, under) => filled >= 3 || (filled > 0 && !isBlank(under(STATUS))),
  read: (under) => inputsIn((name) => under(inputHeading(name))),
};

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
  const layout = version === 1 && headings.after(AS_READ).length === 0 ? LAYOUT_1 : LAYOUT_2;
  const inputs = layout === LAYOUT_1 ? PAPER_INPUT_NAMES : inputsUnder(headings, version);
  const required = [NAME, ...layout.required.map(inputHeading)];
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
    layout.isScenario(inputs.filter((name) => !isBlank(under(inputHeading(name)))).length, under),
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
    const read = lost(cells) ?? orInputError(() => layout.read(under));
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
  if (!isHeader(headings)) return undefined;
  const copies = headings.after(AS_READ).map(([, column]) => column);
  return 1 + Math.max(...headingsRead(INPUT_NAMES).flatMap((heading) => headings.all(heading)), ...copies);
}

function isHeader(headings: Headings): boolean {
  return IN_EVERY_BOOK.every((heading) => headings.all(heading).length > 0);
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

function savedIn(under: Under): Original | undefined {
  const name = asText(under(AS_SAVED + NAME));
  if (name === "") return undefined;
  const inputs = orInputError(() => inputsIn((input) => under(AS_SAVED + inputHeading(input))));
  return inputs instanceof InputError ? undefined : { name, inputs };
}

function asText(cell: unknown): string {
  return isBlank(cell) ? "" : String(cell);
}
