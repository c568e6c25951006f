// Reads and writes formulas here and there, whether a cell or a defined name holds them.
import { area } from "../sheets/tools/address.ts";
import type { Position } from "../sheets/description.ts";
import { rangeOf, RANGES_PER_REQUEST } from "./ranges.ts";
import type { Checkpoint } from "./watch.ts";

export interface CellPlace {
  readonly label: string;
  readonly sheetId: string;
  readonly sheetName: string;
  readonly cell: Position;
}

export type Place = CellPlace | { readonly label: string; readonly sheetId?: string; readonly name: string };

export interface HeldFormula {
  readonly formula: string;
  /** What a cell shows. */
  readonly value?: unknown;
}

export function cellsAt(
  { workbook }: Excel.RequestContext,
  { sheetId, cell }: CellPlace,
  rows = 1,
): Excel.Range {
  return rangeOf(workbook.worksheets.getItem(sheetId), area(cell.row, cell.column, rows));
}

function nameAt({ workbook }: Excel.RequestContext, place: Exclude<Place, CellPlace>): Excel.NamedItem {
  const scope = place.sheetId === undefined ? workbook : workbook.worksheets.getItem(place.sheetId);
  return scope.names.getItem(place.name);
}

/** Has `queue` fill a request with some of the items, and sends it, until none is left. */
export async function inRequests<Item, Result>(
  context: Excel.RequestContext,
  items: readonly Item[],
  queue: (some: readonly Item[]) => Result[],
  checkpoint?: Checkpoint,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let done = 0; done < items.length; done += RANGES_PER_REQUEST) {
    checkpoint?.(done / items.length);
    results.push(...queue(items.slice(done, done + RANGES_PER_REQUEST)));
    await context.sync();
  }
  return results;
}

export async function writeFormulas(
  context: Excel.RequestContext,
  entries: readonly { place: Place; formula: string }[],
  checkpoint?: Checkpoint,
): Promise<void> {
  const queue = (some: typeof entries): never[] => {
    for (const { place, formulas } of runsIn(some)) {
      if ("cell" in place) cellsAt(context, place, formulas.length).formulas = formulas.map((one) => [one]);
      else nameAt(context, place).formula = formulas[0];
    }
    return [];
  };
  await inRequests(context, entries, queue, checkpoint);
}

/** Joins cells that lie one under another, so that a table's column is written as a column. */
function runsIn(
  entries: readonly { place: Place; formula: string }[],
): { place: Place; formulas: string[] }[] {
  const runs: { place: Place; formulas: string[] }[] = [];
  const endingAt = new Map<string, string[]>();
  for (const { place, formula } of entries) {
    const key = (down: number): string =>
      "cell" in place
        ? [place.sheetId, place.cell.row + down, place.cell.column].join()
        : `${runs.length} ${down}`;
    const formulas = endingAt.get(key(-1)) ?? [];
    if (formulas.push(formula) === 1) runs.push({ place, formulas });
    endingAt.set(key(0), formulas);
  }
  return runs;
}

export async function readContents(
  context: Excel.RequestContext,
  items: readonly { place: Place }[],
  checkpoint?: Checkpoint,
): Promise<HeldFormula[]> {
  const load = ({ place }: { place: Place }): Excel.Range | Excel.NamedItem =>
    "cell" in place
      ? cellsAt(context, place).load(["formulas", "values"])
      : nameAt(context, place).load("formula");
  const loaded = await inRequests(context, items, (some) => some.map(load), checkpoint);
  return loaded.map((held) =>
    held instanceof Excel.Range
      ? { formula: String(held.formulas[0]?.[0]), value: held.values[0]?.[0] as unknown }
      : { formula: String(held.formula) },
  );
}
