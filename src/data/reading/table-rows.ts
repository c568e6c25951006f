import { InputError, isBlank, quoted } from "../../input/input-error.ts";
import type { Reading } from "./recognition/reading.ts";
import type { SkipReason } from "./skipped-rows.ts";
import {
  comparable,
  type Header,
  listed,
  type Row,
  type ParsedTable,
  type TableSource,
  textOf,
} from "./table-header.ts";

const MOST_CLASSES = 200;

/** Goes through a table once, giving each row either to `use` or, with the reason, to `skip`. */
export async function visitRows(
  { source, header }: ParsedTable,
  filter: Reading["filter"],
  use: (row: Row) => void,
  skip: (reason: SkipReason) => void,
): Promise<void> {
  const classes = new Map<unknown, boolean>();
  const isWanted = filter && matcher(filter.value, classes);
  const width = header.names.length;
  let hasRows = false;
  for (let row = 0; row < rowsAboveData(header); row++) skip("heading");
  await forEachRow(source, header, (row) => {
    // A delimiter inside an unquoted cell has pushed the cells after it into the wrong columns.
    if (row.length > width && !row.slice(width).every(isBlank)) skip("misaligned");
    else if (isWanted && !isWanted(row[filter.column.index]) && !row.every(isBlank)) skip("otherClass");
    else {
      use(row);
      hasRows ||= !row.every(isBlank);
    }
  });
  if (filter && !hasRows) {
    const where = `${quoted(filter.value)} under ${quoted(filter.column.name)}`;
    const values = listed(distinct(classes.keys()));
    throw new InputError("class", `No row has ${where}. The values there are ${values || "all blank"}.`);
  }
}

/** The different values in a column, up to a few hundred. */
export async function valuesIn(source: TableSource, header: Header, column: number): Promise<string[]> {
  const cells = new Set<unknown>();
  await forEachRow(source, header, (row) => cells.size < MOST_CLASSES && cells.add(row[column]));
  return distinct(cells);
}

function rowsAboveData({ depth, units }: Header): number {
  return units ? depth + 1 : depth;
}

async function forEachRow(source: TableSource, header: Header, visit: (row: Row) => void): Promise<void> {
  const depth = rowsAboveData(header);
  let index = 0;
  for await (const rows of source()) for (const row of rows) if (index++ >= depth) visit(row);
}

/** Comparing is slow, so the answer for each cell seen is kept in `known`. */
function matcher(value: string, known: Map<unknown, boolean>): (cell: unknown) => boolean {
  const wanted = comparable(value);
  return (cell) => {
    let matches = known.get(cell);
    if (matches === undefined) {
      matches = comparable(cell) === wanted;
      if (known.size < MOST_CLASSES) known.set(cell, matches);
    }
    return matches;
  };
}

export function distinct(cells: Iterable<unknown>): string[] {
  const byKey = new Map([...cells].reverse().map((cell) => [comparable(cell), textOf(cell)]));
  return [...byKey.values()].filter((text) => text !== "").sort();
}
