import { area } from "../sheets/tools/address.ts";
import { ExcelError, reasonFor } from "./excel-error.ts";
import { rangeOf } from "./ranges.ts";
import { undoing, writing } from "./run.ts";

/** A name that nobody else will use, so that undoing can never delete a sheet that a co-author has just added. */
export function draftName(): string {
  return `Unfinished ${Math.random().toString(36).slice(2, 12)}`;
}

/** Takes the workbook's protection, loaded. */
export function requireUnprotected(protection: Excel.WorkbookProtection): void {
  if (!protection.protected) return;
  throw new ExcelError("This workbook is protected. Turn off Review › Protect Workbook, then try again.");
}

/** Deletes a draft if it exists. If Excel will not, returns what to tell the user. */
export async function discardDraft(name: string, id?: string): Promise<string | undefined> {
  const isGone = await undoing(async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(id ?? name);
    await context.sync();
    if (!worksheet.isNullObject) worksheet.delete();
    await context.sync();
  });
  return isGone ? undefined : `Your own cells are unchanged. If a sheet named “${name}” is left, delete it.`;
}

/** What Excel makes of each formula, on a draft that is gone by the end of the same batch. */
export async function tryInCells(
  formulas: readonly string[],
  property: "values" | "formulasLocal",
): Promise<unknown[]> {
  const draft = draftName();
  try {
    return await writing(async (context) => {
      const worksheet = context.workbook.worksheets.add(draft);
      const cells = rangeOf(worksheet, area(0, 0, formulas.length));
      cells.formulas = formulas.map((formula) => [formula]);
      cells.load(property);
      cells.untrack();
      worksheet.delete();
      await context.sync();
      return (cells[property] as unknown[][]).flat();
    });
  } catch (error) {
    const leftover = await discardDraft(draft);
    throw leftover ? new ExcelError(`${reasonFor(error)} ${leftover}`, { cause: error }) : error;
  }
}
