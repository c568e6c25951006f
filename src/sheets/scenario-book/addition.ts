// What adding a scenario does to a workbook, as data. No cell that a user can have typed in is written to.
import { InputError } from "../../input/input-error.ts";
import type { Block, Cell, Sheet, Styling, Validation } from "../description.ts";
import { area } from "../tools/address.ts";
import { STYLES } from "../tools/theme.ts";
import { newcomers, requireNew, requireRoom } from "./changes.ts";
import { type Column, Columns, lastOutOfDate } from "./columns.ts";
import {
  AS_READ,
  BOOK_MARK,
  Headings,
  INPUT_NAMES,
  inputHeading,
  isSameHeading,
  NAME,
  type NamedScenario,
} from "./format.ts";
import { inputsUsed, needsLayout3 } from "./inputs.ts";
import type { Book } from "./reader.ts";
import { heightOf, scenarioRow, styleOf, validationsOf } from "./row.ts";
import { scenarioBook } from "./sheet.ts";

export interface BookSheet {
  readonly sheetName: string;
  /** The book, or why it cannot be read. */
  readonly book: Book | InputError;
}

/** A whole row to insert, once the book has its new columns. */
export interface NewRow<Target> {
  readonly target: Target;
  readonly newColumns: NewColumns;
  readonly row: number;
  /** From column A. */
  readonly cells: readonly Cell[];
  /** In points. */
  readonly height: number;
  /** The row takes its formats from the one above, where a typed time may have changed a number format. */
  readonly styling: readonly Styling[];
}

/**
 * A row in the chosen book. A book that cannot take it stays as it is, and its scenarios go on in a new sheet, or
 * in the one that they were copied to before. Throws an InputError.
 */
export function additionOf<Target extends BookSheet>(
  scenario: NamedScenario,
  chosen: Target | undefined,
  all: readonly Target[],
): ({ sheet: Sheet } | NewRow<Target>) & { notices: readonly string[] } {
  const book = chosen?.book;
  if (book instanceof InputError) throw book;
  requireNew(scenario, book?.scenarios ?? []);
  if (!chosen || !book) return { sheet: scenarioBook([scenario]), notices: [] };
  const row = newRow(scenario, chosen, book);
  if (row) return { ...row, notices: [] };

  const lack =
    book.version < 2
      ? "has no columns for a policy, terms or units"
      : "lacks a column that this scenario needs";
  const unchanged = `“${chosen.sheetName}” ${lack}, so it stays as it is.`;
  for (const other of all) {
    if (other.book instanceof InputError || book.scenarios.length === 0) continue;
    const isCopy = newcomers(book.scenarios, other.book.scenarios).length === 0;
    const inCopy = isCopy && newRow(scenario, other, other.book);
    if (inCopy) return { ...inCopy, notices: [`${unchanged} The book goes on in “${other.sheetName}”.`] };
  }
  const except = book.problems.length > 0 ? ", but for the rows that need correcting" : "";
  return {
    sheet: scenarioBook([...book.scenarios, scenario]),
    notices: [`${unchanged} A new sheet has its scenarios too${except}.`],
  };
}

function newRow<Target>(scenario: NamedScenario, target: Target, book: Book): NewRow<Target> | undefined {
  requireKnownInputs(book);
  const newColumns = newColumnsFor(scenario, book);
  if (!newColumns) return undefined;
  requireNew(scenario, book.scenarios);
  // The reader counts the rows that need correcting too, and would refuse the whole book.
  requireRoom(book.scenarios.length + book.problems.length + 1);
  const { columns } = newColumns;
  // Straight under the header it would take the header's formats, and lie outside the rules and the chart.
  const row = Math.max(book.nextRow, book.headerRow + 2);
  const styling = columns.visible.flatMap((column) => {
    const [place, { numberFormat }] = [columns.find(column.name), styleOf(column).cells];
    return place !== undefined && numberFormat ? { area: area(row, place), style: { numberFormat } } : [];
  });
  const cells = scenarioRow(scenario, row, columns);
  return { target, newColumns, row, cells, height: heightOf(cells, columns), styling };
}

/** The new row's formulas would ignore whatever is later typed under an input that they do not know. */
function requireKnownInputs({ headings }: Book): void {
  const known = [NAME, ...INPUT_NAMES.map(inputHeading)];
  for (const [heading] of headings.after(AS_READ)) {
    if (known.some((other) => isSameHeading(other, heading))) continue;
    const reason = `This book has a column for “${heading}”, which is from a newer Queue Pricing.`;
    throw new InputError("book", `${reason} Update the add-in to add to it.`);
  }
}

/** How a stored book gains the columns that a new scenario needs, on the sheet where it is. */
export interface NewColumns {
  /** All the book's columns, where they stand afterwards. */
  readonly columns: Columns;
  /** Where to insert each empty column, one after another. */
  readonly insertions: readonly number[];
  /**
   * What to write then, in order. Excel may stop anywhere, so a column to type in gets its heading last, when every
   * row's formulas already read it. Adding the scenario again finishes the work.
   */
  readonly blocks: readonly Block[];
  /** The headings, widths, styles and rules of the new columns to type in. */
  readonly headings: readonly string[];
  readonly columnWidths: ReadonlyMap<number, number>;
  readonly styling: readonly Styling[];
  readonly validations: readonly Validation[];
}

/** There may be none to add. Undefined if the book is too old or too damaged to be trusted with the scenario. */
function newColumnsFor({ inputs, note }: NamedScenario, book: Book): NewColumns | undefined {
  const { headerRow, workingRows, guardRow } = book;
  const used = inputsUsed(inputs);
  const bookInputs = INPUT_NAMES.filter((name) => used.includes(name) || book.inputs.includes(name));
  const before = new Columns(bookInputs, headerRow, book.headings);
  const isMissing = ({ name }: Column): boolean => before.find(name) === undefined;
  const isNeeded = ({ name, input }: Column): boolean =>
    input ? used.includes(input) : name === "input_note" && note !== "";
  const visible = before.visible.filter(isNeeded).filter(isMissing);
  const folded = [...before.saved, ...before.working].filter(isMissing);
  const missing = [...folded, ...visible];
  // Saved values cannot be brought back, and the cells in view would go on reading a step that had lost its heading.
  const canGain = ({ name, heading, input }: Column): boolean =>
    guardRow !== undefined &&
    !book.hasLostInputs &&
    book.headings.all(heading).length === 0 &&
    (input
      ? name.startsWith("input_") || folded.some((other) => other.name === `typed_${input}`)
      : !/^(saved_|solved_|typed_|shown_|place$)/.test(name));
  if (book.version < 2) return undefined;
  const taken = before.visible.find(
    (one) => one.input && !book.inputs.includes(one.input) && !isMissing(one),
  );
  if (taken) {
    const reason = `This scenario needs a column headed “${taken.heading}”, and the book has one of your own.`;
    throw new InputError("book", `${reason} Rename yours, then try again.`);
  }
  if (!missing.every(canGain)) return undefined;

  // Each goes before the column that follows it in a new book.
  const headerCells = [...book.headings.cells];
  const insertions = missing.map((column) => {
    const present = new Headings(headerCells);
    const later = before.all.slice(before.all.indexOf(column));
    const [place = headerCells.length] = later.flatMap(({ heading }) => present.all(heading));
    headerCells.splice(place, 0, column.heading);
    return place;
  });
  const columns = new Columns(bookInputs, headerRow, new Headings(headerCells));
  const placeOf = (name: string): number => columns.find(name) ?? 0;
  const put = (row: number, name: string, cells: Block["cells"]): Block => ({
    at: area(row, placeOf(name)),
    cells,
  });
  const header = ({ name, heading }: Column): Block => put(headerRow, name, [[heading]]);

  // Every row gets the present formulas, since its own know nothing of the new columns.
  const runs = missing.length > 0 ? runsOf(workingRows) : [];
  const formulas = columns.working.flatMap(({ name, formula }) =>
    runs.map((run): Block => {
      const cells = run.map((row) => [{ formula: columns.addresses(formula, row), cached: "" }]);
      return { ...put(run[0], name, cells), filledDown: true };
    }),
  );
  if (guardRow !== undefined && runs[0])
    formulas.push(put(guardRow, "saved_name", [[lastOutOfDate(columns)]]));
  const markColumn = insertions.reduce((column, place) => column + Number(place <= column), book.mark.column);
  const mark = { at: area(book.mark.row, markColumn), cells: [[`${BOOK_MARK} 3`]] };
  const marks = book.version < 3 && needsLayout3(inputs) ? [mark] : [];

  const body = ({ name }: Column): Styling["area"] =>
    area(headerRow + 1, placeOf(name), Math.max(1, (workingRows.at(-1) ?? 0) - headerRow));
  return {
    columns,
    insertions,
    blocks: [...folded.map(header), ...formulas, ...marks, ...visible.map(header)],
    headings: visible.map(({ heading }) => heading),
    columnWidths: new Map(visible.map((column) => [placeOf(column.name), styleOf(column).width])),
    styling: visible.flatMap((column) => [
      { area: area(headerRow, placeOf(column.name)), style: { ...STYLES.header, ...styleOf(column).header } },
      { area: body(column), style: styleOf(column).cells },
    ]),
    validations: visible.flatMap((column) => validationsOf(column, body(column))),
  };
}

/** Rising row numbers, in groups that have no gap. */
function runsOf(rows: readonly number[]): [number, ...number[]][] {
  const runs: [number, ...number[]][] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    if (last?.at(-1) === row - 1) last.push(row);
    else runs.push([row]);
  }
  return runs;
}
