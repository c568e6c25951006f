// How a stored book gains the columns that a new scenario needs, on the sheet where it is.
import { InputError } from "../../input/input-error.ts";
import type { Block, Styling, Validation } from "../description.ts";
import { area } from "../tools/address.ts";
import { STYLES } from "../tools/theme.ts";
import { type Column, Columns } from "./columns.ts";
import { BOOK_MARK, Headings, INPUT_NAMES, type NamedScenario } from "./format.ts";
import { lastOutOfDate } from "./guards.ts";
import { inputsUsed, needsLayout3 } from "./inputs.ts";
import type { Book } from "./reader.ts";
import { styleOf, validationsOf } from "./styles.ts";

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
export function newColumnsFor({ inputs, note }: NamedScenario, book: Book): NewColumns | undefined {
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
