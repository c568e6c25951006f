import { Unavailable } from "../format/value.ts";
import { area } from "../sheets/tools/address.ts";
import { type Area, type Block, type Cell, isFormula } from "../sheets/description.ts";
import { rangeOf } from "./ranges.ts";

type Entry = number | string | null;

/** Excel on the web refuses a request over 5 MB. This leaves room for formats, and for a second escaping. */
const BYTES_PER_REQUEST = 2_000_000;

/** A cell as `Range.formulas` takes it. The apostrophe keeps `=1+1`, `-5%` and `3/4` the text that they are. */
function entryFor(cell: Cell): Entry {
  if (isFormula(cell)) return `=${cell.formula}`;
  if (cell instanceof Unavailable) return "#N/A";
  if (typeof cell === "string") return cell === "" ? null : `'${cell}`;
  return cell;
}

/** The first cell that `writeCells` fills, with what `Range.formulas` then reads there. */
export function firstEntry(blocks: readonly Block[]): { area: Area; content: Entry } | undefined {
  for (const { at, cells } of blocks) {
    for (const [down, row] of cells.entries()) {
      const across = row.findIndex((cell) => entryFor(cell) !== null);
      const cell = row[across];
      if (cell === undefined) continue;
      return {
        area: area(at.row + down, at.column + across),
        content: typeof cell === "string" ? cell : entryFor(cell),
      };
    }
  }
  return undefined;
}

/** Queues the blocks' cells, sending a request whenever one is full. The caller sends the last. */
export async function writeCells(worksheet: Excel.Worksheet, blocks: readonly Block[]): Promise<void> {
  const encoder = new TextEncoder();
  let queuedBytes = 0;
  for (const { at, cells, filledDown } of blocks) {
    const columns = cells[0]?.length ?? 0;
    if (columns === 0) continue;
    const rowsAt = (offset: number, count: number): Excel.Range =>
      rangeOf(worksheet, area(at.row + offset, at.column, count, columns));

    const rows = (filledDown ? cells.slice(0, 1) : cells).map((row) => row.map(entryFor));
    let start = 0;
    for (const [index, row] of rows.entries()) {
      queuedBytes += encoder.encode(JSON.stringify(row)).length;
      const isFull = queuedBytes > BYTES_PER_REQUEST;
      if (!isFull && index < rows.length - 1) continue;
      rowsAt(start, index + 1 - start).formulas = rows.slice(start, index + 1);
      start = index + 1;
      if (isFull) {
        await worksheet.context.sync();
        queuedBytes = 0;
      }
    }
    if (cells.length > rows.length) {
      rowsAt(1, cells.length - 1).copyFrom(rowsAt(0, 1), Excel.RangeCopyType.formulas, true);
    }
  }
}
