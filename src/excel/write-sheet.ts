import { isFormula, type Sheet } from "../sheets/description.ts";
import { ExcelError, reasonFor } from "./excel-error.ts";
import { reading, undoing, writing } from "./run.ts";
import { freeSheetName } from "./sheet-name.ts";
import { writeCells } from "./write-cells.ts";
import { describeCharts, startChart } from "./write-chart.ts";
import { writeFormats } from "./write-formats.ts";

export interface WrittenSheet {
  readonly name: string;
  /** What the user should know, a sentence or two each. */
  readonly notices: string[];
}

export const MANUAL_CALCULATION =
  "This workbook calculates manually, so press F9 after you change an input to bring the results up to date.";

/** Writes a new sheet and shows it. On failure nothing is left of it, and an ExcelError says why. */
export async function writeSheet(sheet: Sheet): Promise<WrittenSheet> {
  const { sheetNames, isManual } = await inspectWorkbook();
  const name = freeSheetName(sheet.name, sheetNames);
  await build(sheet, name, isManual);

  const notices: string[] = [];
  if (name !== freeSheetName(sheet.name, [])) {
    notices.push(`There is already a sheet named “${sheet.name}”, so the new one is “${name}”.`);
  }
  if (isManual && sheet.blocks.some(({ cells }) => cells.some((row) => row.some(isFormula)))) {
    notices.push(MANUAL_CALCULATION);
  }
  return { name, notices };
}

function inspectWorkbook(): Promise<{ sheetNames: string[]; isManual: boolean }> {
  return reading(async (context) => {
    const { worksheets, protection, application } = context.workbook;
    worksheets.load("items/name");
    protection.load("protected");
    application.load("calculationMode");
    await context.sync();
    if (protection.protected) {
      throw new ExcelError(
        "This workbook is protected, so no sheet can be added. Turn off Review › Protect Workbook, then try again.",
      );
    }
    return {
      sheetNames: worksheets.items.map(({ name }) => name),
      isManual: application.calculationMode === Excel.CalculationMode.manual,
    };
  });
}

async function build(sheet: Sheet, name: string, isManual: boolean): Promise<void> {
  // The sheet takes its real name last, so undoing can never delete one that a co-author has just given that name.
  const draftName = `Unfinished ${Math.random().toString(36).slice(2, 12)}`;
  let key = draftName;
  try {
    await writing(async (context) => {
      const worksheet = context.workbook.worksheets.add(draftName);
      worksheet.load("id");
      await writeCells(worksheet, sheet.blocks);
      writeFormats(worksheet, sheet);
      const { charts = [] } = sheet;
      const finishers = charts.map((chart) => startChart(worksheet, chart));
      await context.sync();
      key = worksheet.id;

      for (const finish of finishers) finish();
      // Copied formulas would otherwise show the first row's results.
      if (isManual) worksheet.calculate(true);
      worksheet.name = name;
      worksheet.activate();
      await context.sync();
      await describeCharts(worksheet, charts);
    });
  } catch (error) {
    const outcome = (await removeSheet(key))
      ? "Nothing in the workbook was changed."
      : `Your own cells are unchanged. If a sheet named “${draftName}” is left, delete it.`;
    throw new ExcelError(`The sheet could not be written. ${reasonFor(error)} ${outcome}`, { cause: error });
  }
}

function removeSheet(nameOrId: string): Promise<boolean> {
  return undoing(async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(nameOrId);
    await context.sync();
    if (!worksheet.isNullObject) worksheet.delete();
    await context.sync();
  });
}
