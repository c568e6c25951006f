// Finding one's way about a scenario book as it is first written.
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { columnName } from "../../src/sheets/tools/address.ts";
import { readBookFile } from "../../src/taskpane/scenarios/browser-book.tsx";
import { rowsOf } from "./cells.ts";

/** From 0. The first scenario is in the row numbered 7. */
export const HEADER_ROW = 5;

export const HEADINGS = rowsOf(scenarioBook([]))[HEADER_ROW];

/** The column whose heading starts so. */
export const columnOf = (start, headings = HEADINGS) => {
  const exact = headings.indexOf(start);
  return exact >= 0 ? exact : headings.findIndex((heading) => heading?.startsWith(start));
};

export const at = (heading, row) => `${columnName(columnOf(heading))}${row}`;

/** One row's cells by heading, as cells by address. */
export const inRow = (row, cells) =>
  Object.fromEntries(Object.entries(cells).map(([heading, value]) => [at(heading, row), value]));

/** What a sheet's rows show under a heading in the row of that number. */
export const shownIn = (rows) => (heading, row) => rows[row - 1]?.[columnOf(heading, rows[HEADER_ROW])] ?? "";

export const openBook = (bytes) => readBookFile(new File([bytes], "book.xlsx"));
