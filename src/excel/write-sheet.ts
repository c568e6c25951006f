import { isFormula, type Sheet } from "../sheets/description.ts";
import { discardDraft, draftName, requireUnprotected } from "./draft-sheet.ts";
import { errorCode, ExcelError, NOTHING_CHANGED, reasonFor } from "./excel-error.ts";
import { reading, writing } from "./run.ts";
import { freeSheetName } from "./sheet-name.ts";
import { writeCells } from "./write-cells.ts";
import { startChart, type StartedChart } from "./write-chart.ts";
import { writeFormats, writeRules } from "./write-formats.ts";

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
  const notices = await build(sheet, name, isManual);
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

async function build(sheet: Sheet, name: string, isManual: boolean): Promise<string[]> {
  const draft = draftName();
  let id: string | undefined;
  try {
    return await writing(async (context) => {
      const worksheet = context.workbook.worksheets.add(draft);
      worksheet.load("id");
      await writeCells(worksheet, sheet.blocks);
      writeFormats(worksheet, sheet);
      const charts = (sheet.charts ?? []).map((chart) => startChart(worksheet, chart));
      await context.sync();
      id = worksheet.id;

      for (const chart of charts) chart.fill();
      // Copied formulas would otherwise show the first row's results.
      if (isManual) worksheet.calculate(true);
      worksheet.name = name;
      worksheet.activate();
      await context.sync();
      return addExtras(worksheet, sheet, charts);
    });
  } catch (error) {
    const outcome = (await discardDraft(draft, id)) ?? NOTHING_CHANGED;
    throw new ExcelError(`The sheet could not be written. ${reasonFor(error)} ${outcome}`, { cause: error });
  }
}

/** What no result depends on. Where Excel refuses any of it the sheet is kept, and the notices say what it lacks. */
async function addExtras(
  worksheet: Excel.Worksheet,
  sheet: Sheet,
  charts: readonly StartedChart[],
): Promise<string[]> {
  writeRules(worksheet, sheet);
  worksheet.context.trace("The rules are in place.");
  for (const chart of charts) chart.polish();
  for (const chart of charts) chart.describe();
  try {
    await worksheet.context.sync();
    return [];
  } catch (error) {
    if (error instanceof OfficeExtension.Error && error.traceMessages.length > 0) return [];
    // Some builds read a rule's formula in the user's own notation.
    if (errorCode(error) !== "InvalidArgument") throw error;
    return ["This Excel refused the sheet’s highlights or its checks on typing. The results are unaffected."];
  }
}
