import { InputError } from "../input/input-error.ts";
import { area } from "../sheets/tools/address.ts";
import { requireNew } from "../sheets/scenario-book/entries.ts";
import { NAME, type NamedScenario } from "../sheets/scenario-book/format.ts";
import type { Book } from "../sheets/scenario-book/reader.ts";
import { scenarioRow } from "../sheets/scenario-book/row.ts";
import { scenarioBook } from "../sheets/scenario-book/sheet.ts";
import { ExcelError, NOTHING_CHANGED, reasonFor } from "./excel-error.ts";
import { chooseBook, findBooks, type FoundBook } from "./find-books.ts";
import { EXTENT, rangeOf } from "./ranges.ts";
import { undoing, writing } from "./run.ts";
import { writeCells } from "./write-cells.ts";
import { MANUAL_CALCULATION, writeSheet, type WrittenSheet } from "./write-sheet.ts";

/** Adds a row to the book on the given sheet, or else to any book, or else starts one. */
export async function addScenario(scenario: NamedScenario, sheetId?: string): Promise<WrittenSheet> {
  const found = chooseBook(await findBooks(), sheetId);
  if (!found) {
    requireNew(scenario, []);
    return writeSheet(scenarioBook([scenario]));
  }
  const { book, sheetName, isProtected } = found;
  if (book instanceof InputError) throw book;
  requireNew(scenario, book.scenarios);
  if (isProtected) {
    throw new ExcelError(
      `The sheet “${sheetName}” is protected. Choose Review › Unprotect Sheet, then try again.`,
    );
  }
  try {
    return { name: sheetName, notices: await insertRow(found, book, scenario) };
  } catch (error) {
    const outcome = (await removeRow(found, book, scenario))
      ? NOTHING_CHANGED
      : `Your own cells are unchanged, but row ${book.nextRow + 1} of “${sheetName}” may be new.`;
    throw new ExcelError(`The scenario could not be added. ${reasonFor(error)} ${outcome}`, { cause: error });
  }
}

/** Inserting overwrites nothing, and the row takes its looks, rules and place in the chart from those above. */
function insertRow(
  { sheetId }: FoundBook,
  { nextRow, headings }: Book,
  scenario: NamedScenario,
): Promise<string[]> {
  return writing(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheetId);
    const application = context.workbook.application.load("calculationMode");
    const at = area(nextRow, 0);
    rangeOf(worksheet, at).getEntireRow().insert(Excel.InsertShiftDirection.down);
    await writeCells(worksheet, [{ at, cells: [scenarioRow(scenario, nextRow, headings)] }]);
    await context.sync();
    // The row is written, whether or not Excel will turn to its sheet.
    worksheet.activate();
    await context.sync().catch(() => undefined);
    return application.calculationMode === Excel.CalculationMode.manual ? [MANUAL_CALCULATION] : [];
  });
}

/** Deletes the row only on evidence that it is the new one: it has the new name, or is empty and has pushed the rest down. */
function removeRow(
  { sheetId, usedRows }: FoundBook,
  { nextRow, headings }: Book,
  { name }: NamedScenario,
): Promise<boolean> {
  return undoing(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheetId);
    const row = (): Excel.Range => rangeOf(worksheet, area(nextRow, 0)).getEntireRow();
    const filled = row().getUsedRangeOrNullObject(true);
    const nameCell = rangeOf(worksheet, area(nextRow, headings.find(NAME) ?? 0)).load("values");
    const used = worksheet.getUsedRangeOrNullObject(true).load(EXTENT);
    await context.sync();
    const hasGrown = used.rowIndex + used.rowCount > usedRows;
    if (hasGrown && (filled.isNullObject || nameCell.values[0]?.[0] === name))
      row().delete(Excel.DeleteShiftDirection.up);
    await context.sync();
  });
}
