// Room to try a formula out.
import type { Area } from "../sheets/description.ts";
import { area, areaAddress } from "../sheets/tools/address.ts";
import { areaOf, EXTENT, GRID, rangeOf } from "./ranges.ts";
import { ExcelError, reasonFor, undoing, writing } from "./run.ts";

type Readable = "values" | "formulasLocal";

/** A name that nobody else will use, so that deleting it can never hit a sheet that a co-author has just added. */
export function draftName(): string {
  return `Scratch ${Math.random().toString(36).slice(2, 12)}`;
}

/** Deletes a sheet that the add-in has just made, if it exists. If Excel will not, returns what to tell the user. */
export async function discardDraft(name: string): Promise<string | undefined> {
  const isGone = await undoing(async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    if (!worksheet.isNullObject) worksheet.delete();
    await context.sync();
  });
  return isGone ? undefined : `Your own cells are unchanged. If a sheet named “${name}” is left, delete it.`;
}

/**
 * What Excel makes of each formula, in cells that are empty again by the end of the same batch. They are borrowed
 * from a sheet that has some to spare, since deleting a draft clears the user's undo history.
 */
export async function tryInCells(formulas: readonly string[], property: Readable): Promise<unknown[]> {
  const spare = await findSpareCells(formulas.length);
  return spare ? tryInSpareCells(spare, formulas, property) : tryOnDraft(formulas, property);
}

interface SpareCells {
  readonly sheetId: string;
  readonly label: string;
  readonly cells: Area;
}

/** Below and to the right of all that a sheet uses, with a gap, so that no table grows into them. */
function findSpareCells(count: number): Promise<SpareCells | undefined> {
  return writing(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load(["items/id", "items/name", "items/protection/protected", "items/names/name"]);
    await context.sync();
    // A sheet's own QPX name would stand in for the workbook's.
    const worksheet = worksheets.items.find(
      ({ protection, names }) =>
        !protection.protected && !names.items.some(({ name }) => /^QPX\./i.test(name)),
    );
    if (!worksheet) return undefined;
    const used = worksheet.getUsedRangeOrNullObject().load(EXTENT).untrack();
    await context.sync();
    const { row, column, rows, columns } = used.isNullObject ? area(0, 0) : areaOf(used);
    const cells = area(row + rows + 1, column + columns + 1, count);
    if (cells.row + count > GRID.rows || cells.column >= GRID.columns) return undefined;
    const range = rangeOf(worksheet, cells).load("numberFormat");
    await context.sync();
    // A whole sheet may be formatted as text, where a formula stays as typed.
    const isPlain = range.numberFormat.flat().every((format) => format !== "@");
    return isPlain
      ? { sheetId: worksheet.id, label: `${worksheet.name}!${areaAddress(cells)}`, cells }
      : undefined;
  });
}

async function tryInSpareCells(
  { sheetId, label, cells }: SpareCells,
  formulas: readonly string[],
  property: Readable,
): Promise<unknown[]> {
  const range = ({ workbook }: Excel.RequestContext): Excel.Range =>
    rangeOf(workbook.worksheets.getItem(sheetId), cells);
  const clear = (context: Excel.RequestContext): Promise<void> => {
    range(context).clear(Excel.ClearApplyTo.contents);
    return context.sync();
  };
  try {
    return await writing((context) => enter(range(context), formulas, property, () => clear(context)));
  } catch (error) {
    if (await undoing(clear)) throw error;
    throw new ExcelError(`${reasonFor(error)} If a trial formula is left in ${label}, delete it.`, {
      cause: error,
    });
  }
}

async function tryOnDraft(formulas: readonly string[], property: Readable): Promise<unknown[]> {
  const draft = draftName();
  try {
    return await writing((context) => {
      const worksheet = context.workbook.worksheets.add(draft);
      return enter(rangeOf(worksheet, area(0, 0, formulas.length)), formulas, property, () => {
        worksheet.delete();
        return context.sync();
      });
    });
  } catch (error) {
    const leftover = await discardDraft(draft);
    throw leftover ? new ExcelError(`${reasonFor(error)} ${leftover}`, { cause: error }) : error;
  }
}

async function enter(
  cells: Excel.Range,
  formulas: readonly string[],
  property: Readable,
  removeAndSend: () => Promise<void>,
): Promise<unknown[]> {
  cells.formulas = formulas.map((formula) => [formula]);
  cells.load(property);
  await removeAndSend();
  return (cells[property] as unknown[][]).flat();
}
