// Reads and writes formulas one by one, whether a cell or a defined name holds them.
import { area } from "../sheets/tools/address.ts";
import type { Position } from "../sheets/description.ts";
import { rangeOf } from "./ranges.ts";

export type Place = { readonly label: string } & (
  { readonly sheetId: string; readonly cell: Position } | { readonly sheetId?: string; readonly name: string }
);

export interface Content {
  readonly formula: string;
  /** What a cell shows. */
  readonly value?: unknown;
}

/** Even at Excel's longest formula, this many stay under the 5 MB of one request. */
const PLACES_PER_REQUEST = 400;

function holder({ workbook }: Excel.RequestContext, place: Place): Excel.Range | Excel.NamedItem {
  if ("cell" in place) {
    return rangeOf(workbook.worksheets.getItem(place.sheetId), area(place.cell.row, place.cell.column));
  }
  const scope = place.sheetId === undefined ? workbook : workbook.worksheets.getItem(place.sheetId);
  return scope.names.getItem(place.name);
}

/** Calls `queue` for each item, sending a request whenever one is full, and at the end. */
async function inRequests<Item extends { place: Place }, Result>(
  context: Excel.RequestContext,
  items: readonly Item[],
  queue: (held: Excel.Range | Excel.NamedItem, item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    const held = holder(context, item.place);
    results.push(queue(held, item));
    if (held instanceof Excel.Range) held.untrack();
    if (results.length % PLACES_PER_REQUEST === 0) await context.sync();
  }
  await context.sync();
  return results;
}

export async function writeFormulas(
  context: Excel.RequestContext,
  entries: readonly { place: Place; formula: string }[],
): Promise<void> {
  await inRequests(context, entries, (held, { formula }) => {
    if (held instanceof Excel.Range) held.formulas = [[formula]];
    else held.formula = formula;
  });
}

export async function readContents(
  context: Excel.RequestContext,
  items: readonly { place: Place }[],
): Promise<Content[]> {
  const loaded = await inRequests(context, items, (held) =>
    held instanceof Excel.Range ? held.load(["formulas", "values"]) : held.load("formula"),
  );
  return loaded.map((held) =>
    held instanceof Excel.Range
      ? { formula: String(held.formulas[0]?.[0]), value: held.values[0]?.[0] as unknown }
      : { formula: String(held.formula) },
  );
}

/** Whether each cell is stored as an array formula and yet does not spill. */
export async function readFixedArrays(
  context: Excel.RequestContext,
  items: readonly { place: Place }[],
): Promise<boolean[]> {
  const cells = await inRequests(context, items, (held) =>
    (held as Excel.Range).load(["savedAsArray", "hasSpill"]),
  );
  return cells.map(({ savedAsArray, hasSpill }) => savedAsArray && !hasSpill);
}
