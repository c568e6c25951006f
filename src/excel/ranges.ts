import { area } from "../sheets/tools/address.ts";
import type { Area, Position } from "../sheets/description.ts";
import { errorCode } from "./run.ts";
import type { Checkpoint } from "./watch.ts";

/** The properties to load before `areaOf`. */
export const EXTENT = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export const GRID = { rows: 1_048_576, columns: 16_384 } as const;

/** Few enough for a usual reply to stay under the 5 MB that Excel on the web allows. */
const CELLS_PER_READ = 50_000;

/** Even with Excel's longest formula in each, this many stay under the 5 MB of one request. */
export const RANGES_PER_REQUEST = 400;

/** A range for one request. Untracked, it needs no round trip afterwards to release it. */
export function rangeOf(worksheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return worksheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

export function areaOf(range: Excel.Range): Area {
  return area(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);
}

/** Each entry of a range that starts at `corner`, with its place on the sheet. */
export function entriesIn(rows: unknown[][], corner: Position): { cell: Position; entry: unknown }[] {
  return rows.flatMap((entries, down) =>
    entries.map((entry, across) => ({
      cell: { row: corner.row + down, column: corner.column + across },
      entry,
    })),
  );
}

export interface Source {
  readonly worksheet: Excel.Worksheet;
  readonly area: Area;
}

/** Some whole rows of a source. */
interface Band<Of> {
  readonly source: Of;
  readonly area: Area;
}

export function cellsIn(sources: readonly { area: Area }[]): number {
  return sources.reduce((sum, { area: { rows, columns } }) => sum + rows * columns, 0);
}

/** Loads properties of areas, small ones together and large ones in bands of rows, and yields the bands in order. */
export async function* bandsOf<Of extends Source>(
  sources: readonly Of[],
  properties: string[],
  checkpoint?: Checkpoint,
): AsyncGenerator<Band<Of> & { range: Excel.Range }> {
  const total = cellsIn(sources);
  let left = sources.map((source) => ({ source, area: source.area }));
  let room = CELLS_PER_READ;
  while (left[0]) {
    checkpoint?.(1 - cellsIn(left) / total);
    const { taken, rest } = takeCells(left, room);
    const loaded = taken.map((band) => ({
      ...band,
      range: rangeOf(band.source.worksheet, band.area).load(properties),
    }));
    try {
      await left[0].source.worksheet.context.sync();
    } catch (error) {
      const isOneRow = taken.length === 1 && taken[0]?.area.rows === 1;
      if (isOneRow || errorCode(error) !== "ResponsePayloadSizeLimitExceeded") throw error;
      room = cellsIn(taken) / 4;
      continue;
    }
    yield* loaded;
    left = rest;
  }
}

/** At least one row is taken. */
function takeCells<Of>(bands: readonly Band<Of>[], room: number): { taken: Band<Of>[]; rest: Band<Of>[] } {
  const taken: Band<Of>[] = [];
  for (const { source, area: whole } of bands) {
    if (room <= 0 || taken.length === RANGES_PER_REQUEST) break;
    const rows = Math.min(whole.rows, Math.ceil(room / whole.columns));
    taken.push({ source, area: { ...whole, rows } });
    if (rows < whole.rows) {
      const below = { source, area: { ...whole, row: whole.row + rows, rows: whole.rows - rows } };
      return { taken, rest: [below, ...bands.slice(taken.length)] };
    }
    room -= rows * whole.columns;
  }
  return { taken, rest: bands.slice(taken.length) };
}
