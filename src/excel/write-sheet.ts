import { isFormula, type Sheet } from "../sheets/description.ts";
import { discardDraft, draftName, requireUnprotected } from "./draft-sheet.ts";
import { ExcelError, NOTHING_CHANGED, reasonFor } from "./excel-error.ts";
import { reading, writing } from "./run.ts";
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
    requireUnprotected(protection);
    return {
      sheetNames: worksheets.items.map(({ name }) => name),
      isManual: application.calculationMode === Excel.CalculationMode.manual,
    };
  });
}

async function build(sheet: Sheet, name: string, isManual: boolean): Promise<void> {
  const draft = draftName();
  let id: string | undefined;
  try {
    await writing(async (context) => {
      const worksheet = context.workbook.worksheets.add(draft);
      worksheet.load("id");
      await writeCells(worksheet, sheet.blocks);
      writeFormats(worksheet, sheet);
      const { charts = [] } = sheet;
      const finishers = charts.map((chart) => startChart(worksheet, chart));
      await context.sync();
      id = worksheet.id;

      for (const finish of finishers) finish();
      // Copied formulas would otherwise show the first row's results.
      if (isManual) worksheet.calculate(true);
      worksheet.name = name;
      worksheet.activate();
      await context.sync();
      await describeCharts(worksheet, charts);
    });
  } catch (error) {
    const outcome = (await discardDraft(draft, id)) ?? NOTHING_CHANGED;
    throw new ExcelError(`The sheet could not be written. ${reasonFor(error)} ${outcome}`, { cause: error });
  }
}
