import type { Area, Position } from "../sheets/description.ts";
import { KEPT_VALUES } from "../sheets/kept-values/formula.ts";
import { address } from "../sheets/tools/address.ts";
import { type CellPlace, cellsAt, inRequests, type Place } from "./formula-places.ts";
import { isInstalledName, NAME_PROPERTIES } from "./named-functions.ts";
import { areaOf, bandsOf, entriesIn, EXTENT, type Source } from "./ranges.ts";
import { stage, type Watch } from "./watch.ts";

export interface FoundFormula {
  readonly place: Place;
  readonly formula: string;
  /** Missing for a defined name. */
  readonly cell?: FormulaCell;
  /** The user's own defined names that the formula can see, in capitals. */
  readonly ownNames: ReadonlySet<string>;
  /** Whether a cell uses a name that stands for a constant or a formula, whose value no cell holds. */
  readonly readsComputedName?: boolean;
  /** Why it cannot be written to. */
  readonly obstacle?: string;
}

const MAY_CALL_QP = new RegExp(`^=.*(QPX?[._]|'${KEPT_VALUES})`, "is");
const PLAIN_REFERENCE = /^=(('([^'[]|'')+'|[\p{L}\d_.]+)![$A-Z\d:]+|[\p{L}\d_.]+\[[^()]*\])$/u;
const PROTECTED = "Its sheet is protected.";
const LOCAL_NOTATION =
  "This Excel gives names in your own notation, so change it under Formulas › Name Manager.";

/** Every formula that may call a QP or QPX function or show kept values, on every sheet, hidden ones too, and in the user's names. */
export async function findFormulas(context: Excel.RequestContext, watch: Watch): Promise<FoundFormula[]> {
  const { worksheets, names } = context.workbook;
  worksheets.load(["items/id", "items/name", "items/protection/protected"]);
  names.load(NAME_PROPERTIES);
  await context.sync();
  for (const worksheet of worksheets.items) worksheet.names.load(NAME_PROPERTIES);
  await context.sync();

  const cells = await findFormulaCells(context, worksheets.items, MAY_CALL_QP, watch);
  const computed = new Set(
    [names, ...worksheets.items.map((worksheet) => worksheet.names)]
      .flatMap(usersOwn)
      .filter(({ formula }) => !PLAIN_REFERENCE.test(String(formula)))
      .map(({ name }) => name.toUpperCase()),
  );
  const bySheet = worksheets.items.flatMap((worksheet) => {
    const inCells = cells
      .filter(({ place }) => place.sheetId === worksheet.id)
      .map((cell) => ({
        place: cell.place,
        formula: cell.formula,
        cell,
        readsComputedName: wordsIn(cell.formula).some((word) => computed.has(word)),
      }));
    const ownNames = ownNamesIn(names, worksheet.names);
    const locked = worksheet.protection.protected && { obstacle: PROTECTED };
    return [...inCells, ...inNames(worksheet.names, worksheet)].map((found) => ({
      ...found,
      ownNames,
      ...locked,
    }));
  });
  return [...bySheet, ...inNames(names).map((found) => ({ ...found, ownNames: ownNamesIn(names) }))];
}

type Unscoped = Omit<FoundFormula, "ownNames">;

function usersOwn({ items }: Excel.NamedItemCollection): Excel.NamedItem[] {
  return items.filter((item) => !isInstalledName(item));
}

function ownNamesIn(...scopes: Excel.NamedItemCollection[]): Set<string> {
  return new Set(scopes.flatMap(usersOwn).map(({ name }) => name.toUpperCase()));
}

/** In capitals, without those in text and in sheets' names. */
function wordsIn(formula: string): string[] {
  return (
    formula
      .replace(/"[^"]*"|'[^']*'|[\p{L}\d_.]+!/gu, " ")
      .toUpperCase()
      .match(/[\p{L}\d_.\\]+/gu) ?? []
  );
}

/** Whether arguments are parted by semicolons. Desktop Excel hands over a name's formula as the user would type it. */
function hasSemicolons(formula: string): boolean {
  return formula.replace(/"[^"]*"|'[^']*'|\{[^}]*\}/g, "").includes(";");
}

function inNames(names: Excel.NamedItemCollection, worksheet?: Excel.Worksheet): Unscoped[] {
  return usersOwn(names)
    .filter(({ formula }) => MAY_CALL_QP.test(String(formula)))
    .map(({ name, formula }) => ({
      place: { label: `Name ${worksheet ? `${worksheet.name}!` : ""}${name}`, sheetId: worksheet?.id, name },
      formula: String(formula),
      obstacle: hasSemicolons(String(formula)) ? LOCAL_NOTATION : undefined,
    }));
}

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

/** The cells whose formulas match, sheet by sheet and row by row. The sheets must have their ids and names loaded. */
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
  const bands = bandsOf(sources, ["formulas"], stage(watch, "Reading formulas"));
  for await (const { source, area, range } of bands) {
    const { id: sheetId, name: sheetName } = source.worksheet;
    for (const { cell, entry: formula } of entriesIn(range.formulas, area)) {
      if (typeof formula !== "string" || !pattern.test(formula)) continue;
      const place = { label: `${sheetName}!${address(cell)}`, sheetId, sheetName, cell };
      matches.push({ place, formula, sheet: worksheets.indexOf(source.worksheet) });
    }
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
    cells.load("areas/items/rowIndex,areas/items/columnIndex,areas/items/rowCount,areas/items/columnCount");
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
