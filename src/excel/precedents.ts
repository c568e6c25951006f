import type { Area } from "../sheets/description.ts";
import { errorCode } from "./excel-error.ts";
import { type CellPlace, cellsAt } from "./formula-places.ts";
import { areaOf, EXTENT, RANGES_PER_REQUEST } from "./ranges.ts";
import type { Checkpoint } from "./watch.ts";

export interface SheetArea {
  readonly sheetName: string;
  readonly area: Area;
}

const RANGES = [...EXTENT, "worksheet/name"].map((property) => `ranges/items/${property}`);

/** Whether anything is left of a formula but text, calls, numbers and truth values. */
function mayReadCells(formula: string): boolean {
  return /[\p{L}_:]/u.test(formula.replace(/"[^"]*"|[\w.]+\(|\b(TRUE|FALSE)\b|\b[\d.]+E[+-]?\d+\b/gi, ""));
}

/** The areas that each formula reads, through names and tables too, or undefined where Excel will not say. */
export async function readPrecedents(
  context: Excel.RequestContext,
  cells: readonly { place: CellPlace; formula: string }[],
  checkpoint?: Checkpoint,
): Promise<(SheetArea[] | undefined)[]> {
  const found = new Map<CellPlace, SheetArea[] | undefined>();
  const readers = cells.filter(({ formula }) => mayReadCells(formula)).map(({ place }) => place);
  // A formula that reads no cell fails the whole request, which is then halved until it stands alone.
  const ask = async (places: readonly CellPlace[]): Promise<void> => {
    checkpoint?.(found.size / readers.length);
    const asked = places.map((place) => ({
      place,
      areas: cellsAt(context, place).getDirectPrecedents().load(RANGES),
    }));
    for (const { areas } of asked) context.trackedObjects.remove(areas);
    try {
      await context.sync();
    } catch (error) {
      if (errorCode(error) !== "ItemNotFound") throw error;
      const half = Math.ceil(places.length / 2);
      if (places.length > 1) for (const some of [places.slice(0, half), places.slice(half)]) await ask(some);
      else for (const place of places) found.set(place, undefined);
      return;
    }
    for (const { place, areas } of asked) {
      found.set(
        place,
        areas.ranges.items.map((range) => ({ sheetName: range.worksheet.name, area: areaOf(range) })),
      );
    }
  };
  for (let done = 0; done < readers.length; done += RANGES_PER_REQUEST) {
    await ask(readers.slice(done, done + RANGES_PER_REQUEST));
  }
  return cells.map(({ place }) => (found.has(place) ? found.get(place) : []));
}
