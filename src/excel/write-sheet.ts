import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { isFormula, type Sheet } from "../sheets/description.ts";
import { type InputSheet, inputSheetIn, SOURCE_CORNER } from "../sheets/priced/source.ts";
import { rangeOf } from "./ranges.ts";
import { errorCode, ExcelError, reading, reasonFor, requireUnprotected, undoing, writing } from "./run.ts";
import { firstEntry, writeCells } from "./write-cells.ts";
import { formatSheet } from "./write-formats.ts";

export interface WrittenSheet {
  readonly name: string;
  /** What the user should know, a sentence or two each. */
  readonly notices: string[];
}

/** Two do when nothing is refused. With one to inspect the workbook and one for the cells, a sheet takes 8 at most. */
const FORMATTING_TRIPS = 6;

export const MANUAL_CALCULATION =
  "This workbook calculates manually, so press F9 after you change an input to bring the results up to date.";

/**
 * Writes a new sheet and shows it. If its cells fail, nothing is left of it, and an ExcelError says why.
 * It has its own name from the start, since renaming a sheet clears the user's undo history.
 */
export async function writeSheet(sheet: Sheet): Promise<WrittenSheet> {
  return add(sheet, await inspectWorkbook(), FORMATTING_TRIPS);
}

/** As `writeSheet`, for a sheet that reads its inputs from a Sweep of these inputs, if the workbook has one. */
export async function writeLinkedSheet(
  inputs: PlanInputsWithUnits,
  describe: (source: InputSheet | undefined) => Sheet,
): Promise<WrittenSheet> {
  const workbook = await inspectWorkbook();
  return add(describe(await findSource(workbook.sheetNames, inputs)), workbook, FORMATTING_TRIPS - 1);
}

async function add(
  sheet: Sheet,
  { sheetNames, isManual }: Inspected,
  formattingTrips: number,
): Promise<WrittenSheet> {
  const name = freeSheetName(sheet.name, sheetNames);
  const notices = await writing(async (context) => {
    const worksheet = await addCells(context, sheet, name, isManual);
    return formatSheet(worksheet, sheet, formattingTrips);
  });
  if (name !== freeSheetName(sheet.name, [])) {
    notices.push(`There is already a sheet named “${sheet.name}”, so the new one is “${name}”.`);
  }
  if (isManual && sheet.blocks.some(({ cells }) => cells.some((row) => row.some(isFormula)))) {
    notices.push(MANUAL_CALCULATION);
  }
  return { name, notices };
}

interface Inspected {
  readonly sheetNames: readonly string[];
  readonly isManual: boolean;
}

function inspectWorkbook(): Promise<Inspected> {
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

async function addCells(
  context: Excel.RequestContext,
  sheet: Sheet,
  name: string,
  isManual: boolean,
): Promise<Excel.Worksheet> {
  try {
    const worksheet = context.workbook.worksheets.add(name).load("id");
    await writeCells(worksheet, sheet.blocks);
    // Copied formulas would otherwise show the first row's results.
    if (isManual) worksheet.calculate(true);
    await context.sync();
    return worksheet;
  } catch (error) {
    const isGone = errorCode(error) === "ItemAlreadyExists" || (await discard(sheet, name));
    const outcome = isGone ? "Nothing of it is left." : "If it is there unfinished, delete it.";
    throw new ExcelError(
      `The sheet “${name}” could not be written. ${reasonFor(error)} ${outcome} Your own cells are unchanged.`,
      { cause: error },
    );
  }
}

/** A co-author may just have taken the name, so the sheet goes only if it is empty or starts as ours does. */
async function discard({ blocks }: Sheet, name: string): Promise<boolean> {
  const first = firstEntry(blocks);
  let isOurs = true;
  const isAnswered = await undoing(async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    if (worksheet.isNullObject) return;
    const used = worksheet.getUsedRangeOrNullObject(true);
    const cell = first && rangeOf(worksheet, first.area).load("formulas");
    await context.sync();
    isOurs = used.isNullObject || (cell !== undefined && cell.formulas[0]?.[0] === first?.content);
    if (isOurs) worksheet.delete();
    await context.sync();
  });
  return isAnswered && isOurs;
}

const LONGEST = 31;

/** The name nearest to `wanted` that Excel allows beside the sheets there are: `Sweep`, `Sweep (2)`, … */
export function freeSheetName(wanted: string, existing: readonly string[]): string {
  const taken = new Set([...existing, "History"].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = wanted
      .replace(/[[\]:*?/\\]/g, " ")
      .slice(0, LONGEST - suffix.length)
      .replace(/^['\s]+|['\s]+$/g, "");
    const name = (stem || "Sheet") + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

/** The last Sweep, under whatever name, that holds these inputs. */
function findSource(
  sheetNames: readonly string[],
  inputs: PlanInputsWithUnits,
): Promise<InputSheet | undefined> {
  return reading(async (context) => {
    const corners = sheetNames.map((name) => ({
      name,
      corner: rangeOf(context.workbook.worksheets.getItem(name), SOURCE_CORNER).load("values"),
    }));
    await context.sync();
    return corners.flatMap(({ name, corner }) => inputSheetIn(name, corner.values, inputs) ?? []).at(-1);
  });
}
