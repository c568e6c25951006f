import { ExcelError } from "./excel-error.ts";
import { undoing } from "./run.ts";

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
