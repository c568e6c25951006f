import { additionOf, type NewColumns, type NewRow } from "../sheets/scenario-book/addition.ts";
import type { NamedScenario } from "../sheets/scenario-book/format.ts";
import { area } from "../sheets/tools/address.ts";
import { chooseBook, findBooks, type FoundBook } from "./find-books.ts";
import { Formatter } from "./formatter.ts";
import { EXTENT, rangeOf } from "./ranges.ts";
import { ExcelError, NOTHING_CHANGED, reasonFor, undoing, writing } from "./run.ts";
import { writeCells } from "./write-cells.ts";
import { cellOperations, ruleOperations } from "./write-formats.ts";
import { MANUAL_CALCULATION, writeSheet, type WrittenSheet } from "./write-sheet.ts";

/** Formatting takes one round trip when Excel refuses none of it. */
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
  const { headings, insertions, blocks } = addition.newColumns;
  const failure = (error: unknown, outcome: string): ExcelError =>
    new ExcelError(`The scenario could not be added. ${reasonFor(error)} ${outcome}`, { cause: error });
  const mayBeNew = (what: string): string =>
    `Your own cells are unchanged, but ${what} of “${sheetName}” may be new.`;
  const notices = headings.map((heading) => `The book has a new column, “${heading}”.`);
  try {
    if (blocks.length > 0) notices.push(...(await insertColumns(addition.target, addition.newColumns)));
  } catch (error) {
    throw failure(error, `${mayBeNew("some empty columns")} Add it again to finish.`);
  }
  try {
    return { name: sheetName, notices: [...notices, ...(await insertRow(addition))] };
  } catch (error) {
    if (!(await removeRow(addition, scenarioName))) throw failure(error, mayBeNew(`row ${addition.row + 1}`));
    throw failure(error, insertions.length > 0 ? mayBeNew("some empty columns") : NOTHING_CHANGED);
  }
}

/** Excel adjusts every formula, rule and chart that the inserted columns move. */
function insertColumns({ sheetId }: FoundBook, newColumns: NewColumns): Promise<string[]> {
  return writing(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheetId);
    for (const place of newColumns.insertions) {
      const column = (): Excel.Range => rangeOf(worksheet, area(0, place)).getEntireColumn();
      column().insert(Excel.InsertShiftDirection.right);
      // It has taken its neighbour's rule on what may be typed.
      column().dataValidation.clear();
    }
    await writeCells(worksheet, newColumns.blocks);
    await context.sync();
    const formatter = new Formatter(context, ROUND_TRIPS);
    await formatter.apply([
      ...cellOperations(worksheet, newColumns),
      ...ruleOperations(worksheet, newColumns),
    ]);
    return formatter.notices();
  });
}

/** Inserting overwrites nothing, and the row takes its formats, rules and place in the chart from those above. */
function insertRow({ target, row, cells, height, styling }: NewRow<FoundBook>): Promise<string[]> {
  return writing(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(target.sheetId);
    const application = context.workbook.application.load("calculationMode");
    const at = area(row, 0);
    rangeOf(worksheet, at).getEntireRow().insert(Excel.InsertShiftDirection.down);
    await writeCells(worksheet, [{ at, cells: [cells] }]);
    await context.sync();
    const isManual = application.calculationMode === Excel.CalculationMode.manual;

    const formatter = new Formatter(context, ROUND_TRIPS);
    await formatter.apply([
      { kind: "bringing it into view", isMinor: true, queue: () => worksheet.activate() },
      ...cellOperations(worksheet, { styling, rowHeights: new Map([[row, height]]) }),
    ]);
    return [...formatter.notices(), ...(isManual ? [MANUAL_CALCULATION] : [])];
  });
}

/** Deletes the row only on evidence that it is the new one: it has the new name, or is empty and has pushed the rest down. */
function removeRow({ target, row, newColumns }: NewRow<FoundBook>, name: string): Promise<boolean> {
  return undoing(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(target.sheetId);
    const whole = (): Excel.Range => rangeOf(worksheet, area(row, 0)).getEntireRow();
    const filled = whole().getUsedRangeOrNullObject(true);
    const nameCell = rangeOf(worksheet, area(row, newColumns.columns.find("input_name") ?? 0)).load("values");
    const used = worksheet.getUsedRangeOrNullObject(true).load(EXTENT);
    await context.sync();
    const hasGrown = used.rowIndex + used.rowCount > target.usedRows;
    if (hasGrown && (filled.isNullObject || nameCell.values[0]?.[0] === name))
      whole().delete(Excel.DeleteShiftDirection.up);
    await context.sync();
  });
}
