// Finds the cells whose formulas match a pattern, without reading any other kind of cell.
import type { Area, Position } from "../sheets/description.ts";
import { address } from "../sheets/tools/address.ts";
import { type CellPlace, cellsAt, inRequests } from "./formula-places.ts";
import { areaOf, bandsOf, EXTENT, type Source } from "./ranges.ts";
import { stage, type Watch } from "./watch.ts";

export interface FormulaCell {
  readonly place: CellPlace;
  readonly formula: string;
  /** What it shows. */
  readonly value: unknown;
  readonly spills: boolean;
  /** The kind of Ctrl+Shift+Enter array that it seems to be, if any. */
  readonly fixedArray?: "one cell" | "several cells";
}

/** Whether a cell still waits for the add-in's answer. */
export function isBusy(value: unknown): boolean {
  return value === "#BUSY!" || value === "#GETTING_DATA";
}

type Seen = Omit<FormulaCell, "fixedArray"> & { readonly isStoredAsArray: boolean };

/** In the order of the sheets, which have their ids and names loaded, and then row by row. */
export async function findFormulaCells(
  context: Excel.RequestContext,
  worksheets: readonly Excel.Worksheet[],
  pattern: RegExp,
  watch: Watch,
): Promise<FormulaCell[]> {
  const sources: Source[] = [];
  const tables = new Map<string, Area[]>();
  for (const [index, worksheet] of worksheets.entries()) {
    stage(watch, "Finding formulas")(index / worksheets.length);
    const areas = await formulaAreas(worksheet);
    for (const area of areas) sources.push({ worksheet, area });
    if (areas.length > 0) tables.set(worksheet.id, await tableAreas(worksheet));
  }

  const matches: { place: CellPlace; formula: string; sheet: number }[] = [];
  for await (const { source, area, range } of bandsOf(
    sources,
    ["formulas"],
    stage(watch, "Reading formulas"),
  )) {
    const { worksheet } = source;
    (range.formulas as unknown[][]).forEach((formulas, down) =>
      formulas.forEach((formula, across) => {
        if (typeof formula !== "string" || !pattern.test(formula)) return;
        const cell = { row: area.row + down, column: area.column + across };
        const place = {
          label: `${worksheet.name}!${address(cell)}`,
          sheetId: worksheet.id,
          sheetName: worksheet.name,
          cell,
        };
        matches.push({ place, formula, sheet: worksheets.indexOf(worksheet) });
      }),
    );
  }
  matches.sort(
    (one, other) =>
      one.sheet - other.sheet ||
      one.place.cell.row - other.place.cell.row ||
      one.place.cell.column - other.place.cell.column,
  );

  const loaded = await inRequests(
    context,
    matches,
    (some) =>
      some.map((match) => ({
        ...match,
        range: cellsAt(context, match.place).load(["values", "savedAsArray", "hasSpill"]),
      })),
    stage(watch, "Reading results"),
  );
  const seen = loaded
    .map(({ place, formula, range }) => ({
      place,
      formula,
      value: range.values[0]?.[0] as unknown,
      spills: range.hasSpill,
      isStoredAsArray: range.savedAsArray,
    }))
    // Text that only looks like a formula is its own value.
    .filter(({ formula, value }) => formula !== value);
  return withFixedArrays(seen, tables);
}

/** One stray cell can make the used range the whole grid, so that is read only where Excel will not list formulas. */
async function formulaAreas(worksheet: Excel.Worksheet): Promise<Area[]> {
  const { context } = worksheet;
  try {
    const cells = worksheet.getRange().untrack().getSpecialCellsOrNullObject(Excel.SpecialCellType.formulas);
    cells.load([
      "areas/items/rowIndex",
      "areas/items/columnIndex",
      "areas/items/rowCount",
      "areas/items/columnCount",
    ]);
    cells.untrack();
    await context.sync();
    return cells.isNullObject ? [] : cells.areas.items.map(areaOf);
  } catch {
    // The sheet is protected, or the list is longer than a reply may be.
    const used = worksheet.getUsedRangeOrNullObject(true).load(EXTENT).untrack();
    await context.sync();
    return used.isNullObject ? [] : [areaOf(used)];
  }
}

async function tableAreas({ context, tables }: Excel.Worksheet): Promise<Area[]> {
  tables.load("items/id");
  await context.sync();
  const ranges = tables.items.map((table) => table.getRange().load(EXTENT).untrack());
  await context.sync();
  return ranges.map(areaOf);
}

const ONE_CALL_ON_A_RANGE = /^=[\w.]+\([^()]*:[^()]*\)$/;
const READS_ITS_ROW = /\[@|\[#This Row\]/i;
const HAS_AN_ARRAY = /[:{[#]/;

/**
 * Any call of a custom function may be stored as an array, so that alone does not tell. A Ctrl+Shift+Enter array
 * also repeats its formula in each of its cells, or holds back a result that would spill. A table's column repeats
 * its formula too, as does a copied one whose references are all fixed.
 */
function withFixedArrays(cells: readonly Seen[], tables: ReadonlyMap<string, Area[]>): FormulaCell[] {
  const key = ({ sheetId, cell }: CellPlace, down = 0, across = 0): string =>
    [sheetId, cell.row + down, cell.column + across].join();
  const byPlace = new Map(cells.map((cell) => [key(cell.place), cell]));
  return cells.map(({ isStoredAsArray, ...cell }) => {
    const { place, formula, value, spills } = cell;
    const isInTable = tables.get(place.sheetId)?.some((table) => contains(table, place.cell));
    if (!isStoredAsArray || spills || isInTable || READS_ITS_ROW.test(formula)) return cell;
    const repeats = [-1, 1]
      .flatMap((step) => [key(place, step, 0), key(place, 0, step)])
      .map((neighbour) => byPlace.get(neighbour))
      .some((other) => other?.formula === formula && (HAS_AN_ARRAY.test(formula) || other.value !== value));
    if (repeats) return { ...cell, fixedArray: "several cells" };
    return ONE_CALL_ON_A_RANGE.test(formula) ? { ...cell, fixedArray: "one cell" } : cell;
  });
}

function contains({ row, column, rows, columns }: Area, cell: Position): boolean {
  return cell.row >= row && cell.row < row + rows && cell.column >= column && cell.column < column + columns;
}
