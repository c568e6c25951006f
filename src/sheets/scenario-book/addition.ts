// What adding a scenario does to a workbook, as data. No cell that exists is ever written to.
import { InputError } from "../../input/input-error.ts";
import type { Cell, Sheet } from "../description.ts";
import { Columns, FOLDED_COLUMNS } from "./columns.ts";
import { newcomers, requireNew, requireRoom } from "./entries.ts";
import { INPUT_NAMES, LAYOUT_VERSION, type NamedScenario } from "./format.ts";
import { NUMBER_INPUTS } from "./input-steps.ts";
import { inputCells } from "./inputs.ts";
import { heightOf, inputFormat } from "./styles.ts";
import type { Book } from "./reader.ts";
import { scenarioRow } from "./row.ts";
import { scenarioBook } from "./sheet.ts";

export interface BookSheet {
  readonly sheetName: string;
  /** Or why it cannot be read. */
  readonly book: Book | InputError;
}

interface NewSheet {
  readonly sheet: Sheet;
  readonly notices: readonly string[];
}

/** A whole row to insert. */
export interface NewRow<Target> {
  readonly target: Target;
  readonly row: number;
  /** From column A. */
  readonly cells: readonly Cell[];
  /** In points. */
  readonly height: number;
  readonly nameColumn: number;
  /** By column. The row above, whose looks it takes, may have had a time typed in it. */
  readonly numberFormats: ReadonlyMap<number, string>;
  readonly notices: readonly string[];
}

/**
 * A row in the chosen book. One that cannot hold the scenario stays as it is, and its scenarios go on in a new
 * sheet, or in the one that they were copied to before. Throws an InputError.
 */
export function additionOf<Target extends BookSheet>(
  scenario: NamedScenario,
  chosen: Target | undefined,
  all: readonly Target[],
): NewSheet | NewRow<Target> {
  const book = chosen?.book;
  if (book instanceof InputError) throw book;
  requireNew(scenario, book?.scenarios ?? []);
  if (!chosen || !book) return { sheet: scenarioBook([scenario]), notices: [] };
  if (canHold(book, scenario)) return newRow(scenario, chosen, book, []);

  const lack =
    book.version < LAYOUT_VERSION
      ? "has no columns for a policy, terms or units"
      : "lacks a column that this scenario needs";
  const unchanged = `“${chosen.sheetName}” ${lack}, so it stays as it is.`;
  for (const other of all) {
    if (other.book instanceof InputError || !canHold(other.book, scenario)) continue;
    if (book.scenarios.length === 0 || newcomers(book.scenarios, other.book.scenarios).length > 0) continue;
    requireNew(scenario, other.book.scenarios);
    return newRow(scenario, other, other.book, [`${unchanged} The book goes on in “${other.sheetName}”.`]);
  }
  const copied =
    book.problems.length > 0
      ? "its scenarios too, but for the rows that need correcting"
      : "its scenarios too";
  return {
    sheet: scenarioBook([...book.scenarios, scenario]),
    notices: [`${unchanged} A new sheet has ${copied}.`],
  };
}

function canHold({ headings, headerRow }: Book, { inputs, note }: NamedScenario): boolean {
  const columns = new Columns(headings, headerRow);
  const cells = inputCells(inputs);
  const inputNames = INPUT_NAMES.filter((name) => cells[name] !== undefined).map((name) => `input_${name}`);
  if (note !== "") inputNames.push("input_note");
  return [...inputNames, ...FOLDED_COLUMNS.map(({ name }) => name)].every(
    (name) => columns.find(name) !== undefined,
  );
}

function newRow<Target>(
  scenario: NamedScenario,
  target: Target,
  { headings, headerRow, nextRow, scenarios, problems }: Book,
  notices: readonly string[],
): NewRow<Target> {
  // The reader counts the rows that need correcting too, and would refuse the whole book.
  requireRoom(scenarios.length + problems.length + 1);
  const columns = new Columns(headings, headerRow);
  // Straight under the header it would take the header's looks, and lie outside the rules and the chart.
  const row = Math.max(nextRow, headerRow + 2);
  const formats = NUMBER_INPUTS.flatMap((name) => {
    const column = columns.find(`input_${name}`);
    return column === undefined ? [] : [[column, inputFormat(name)] as const];
  });
  const cells = scenarioRow(scenario, row, columns);
  return {
    target,
    row,
    cells,
    height: heightOf(cells, columns),
    nameColumn: columns.find("input_name") ?? 0,
    numberFormats: new Map(formats),
    notices,
  };
}
