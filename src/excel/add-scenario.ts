import { additionOf, type NewRow } from "../sheets/scenario-book/addition.ts";
import type { NamedScenario } from "../sheets/scenario-book/format.ts";
import { area } from "../sheets/tools/address.ts";
import { ExcelError, NOTHING_CHANGED, reasonFor } from "./excel-error.ts";
import { chooseBook, findBooks, type FoundBook } from "./find-books.ts";
import { Finishing } from "./finishing.ts";
import { EXTENT, rangeOf } from "./ranges.ts";
import { undoing, writing } from "./run.ts";
import { writeCells } from "./write-cells.ts";
import { MANUAL_CALCULATION, writeSheet, type WrittenSheet } from "./write-sheet.ts";

/** One does for a row's looks when nothing is refused. */
const ROUND_TRIPS = 3;

/** Adds a row to the book on the given sheet, or else to any book, or else starts one. */
export async function addScenario(scenario: NamedScenario, sheetId?: string): Promise<WrittenSheet> {
  const books = await findBooks();
  const addition = additionOf(scenario, chooseBook(books, sheetId), books);
  const { name, notices } =
    "sheet" in addition ? await writeSheet(addition.sheet) : await addRow(addition, scenario.name);
  return { name, notices: [...addition.notices, ...notices] };
}

async function addRow(addition: NewRow<FoundBook>, scenarioName: string): Promise<WrittenSheet> {
  const { sheetName, isProtected } = addition.target;
  if (isProtected) {
    throw new ExcelError(
      `The sheet “${sheetName}” is protected. Choose Review › Unprotect Sheet, then try again.`,
    );
  }
  try {
    return { name: sheetName, notices: await insertRow(addition) };
  } catch (error) {
    const outcome = (await removeRow(addition, scenarioName))
      ? NOTHING_CHANGED
      : `Your own cells are unchanged, but row ${addition.row + 1} of “${sheetName}” may be new.`;
    throw new ExcelError(`The scenario could not be added. ${reasonFor(error)} ${outcome}`, { cause: error });
  }
}

/** Inserting overwrites nothing, and the row takes its looks, rules and place in the chart from those above. */
function insertRow({ target, row, cells, height, numberFormats }: NewRow<FoundBook>): Promise<string[]> {
  return writing(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(target.sheetId);
    const application = context.workbook.application.load("calculationMode");
    const at = area(row, 0);
    rangeOf(worksheet, at).getEntireRow().insert(Excel.InsertShiftDirection.down);
    await writeCells(worksheet, [{ at, cells: [cells] }]);
    await context.sync();
    const isManual = application.calculationMode === Excel.CalculationMode.manual;

    const finishing = new Finishing(context, ROUND_TRIPS);
    await finishing.apply([
      { kind: "bringing it into view", isMinor: true, queue: () => worksheet.activate() },
      { kind: "row heights", queue: () => (rangeOf(worksheet, at).format.rowHeight = height) },
      ...[...numberFormats].map(([column, format]) => ({
        kind: "number formats",
        queue: () => (rangeOf(worksheet, area(row, column)).numberFormat = [[format]]),
      })),
    ]);
    return [...finishing.notices(), ...(isManual ? [MANUAL_CALCULATION] : [])];
  });
}

/** Deletes the row only on evidence that it is the new one: it has the new name, or is empty and has pushed the rest down. */
function removeRow({ target, row, nameColumn }: NewRow<FoundBook>, name: string): Promise<boolean> {
  return undoing(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(target.sheetId);
    const whole = (): Excel.Range => rangeOf(worksheet, area(row, 0)).getEntireRow();
    const filled = whole().getUsedRangeOrNullObject(true);
    const nameCell = rangeOf(worksheet, area(row, nameColumn)).load("values");
    const used = worksheet.getUsedRangeOrNullObject(true).load(EXTENT);
    await context.sync();
    const hasGrown = used.rowIndex + used.rowCount > target.usedRows;
    if (hasGrown && (filled.isNullObject || nameCell.values[0]?.[0] === name))
      whole().delete(Excel.DeleteShiftDirection.up);
    await context.sync();
  });
}
