// What adding a scenario does to a workbook, as data. No cell that a user can have typed in is written to.
import { InputError } from "../../input/input-error.ts";
import type { Cell, Sheet, Styling } from "../description.ts";
import { area } from "../tools/address.ts";
import { newcomers, requireNew, requireRoom } from "./entries.ts";
import { AS_READ, INPUT_NAMES, inputHeading, isSameHeading, NAME, type NamedScenario } from "./format.ts";
import { type NewColumns, newColumnsFor } from "./new-columns.ts";
import type { Book } from "./reader.ts";
import { scenarioRow } from "./row.ts";
import { scenarioBook } from "./sheet.ts";
import { heightOf, styleOf } from "./styles.ts";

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
