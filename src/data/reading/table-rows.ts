import { InputError, isBlank, quoted } from "../../input/input-error.ts";
import type { ColumnProfile } from "./recognition/column-profile.ts";
import type { TableLayout } from "./recognition/layout.ts";
import type { SkipReason } from "./skipped-rows.ts";
import {
  comparable,
  type Header,
  listed,
  type ParsedTable,
  type Row,
  type TableSource,
  textOf,
} from "./table-header.ts";

const MOST_LABELS = 200;

/** Goes through a table once, giving each row either to `use` or, with the reason, to `skip`. */
export async function visitRows(
  { source, header }: ParsedTable,
  filter: TableLayout["filter"],
  use: (row: Row) => void,
  skip: (reason: SkipReason) => void,
): Promise<void> {
  const classes = new Map<unknown, boolean>();
  const wanted = comparable(filter?.value);
  const isWanted = filter && labelReader(filter.column, (cell) => comparable(cell) === wanted, classes);
  const width = header.names.length;
  let hasRows = false;
  for (let row = 0; row < rowsAboveData(header); row++) skip("heading");
  await forEachRow(source, header, (row) => {
    // A delimiter inside an unquoted cell has pushed the cells after it into the wrong columns.
    if (row.length > width && !row.slice(width).every(isBlank)) skip("misaligned");
    else if (isWanted && !isWanted(row) && !row.every(isBlank)) skip("otherClass");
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
  await forEachRow(source, header, (row) => cells.size < MOST_LABELS && cells.add(row[column]));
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

/** Reads a column of labels, which repeats a few of them a great many times. `known` keeps the first few hundred. */
export function labelReader<Meaning>(
  { index }: ColumnProfile,
  read: (cell: unknown) => Meaning,
  known = new Map<unknown, Meaning>(),
): (row: Row) => Meaning {
  return (row) => {
    const cell = row[index];
    const meaning = known.get(cell);
    if (meaning !== undefined || known.has(cell)) return meaning as Meaning;
    const found = read(cell);
    if (known.size < MOST_LABELS) known.set(cell, found);
    return found;
  };
}

export function distinct(cells: Iterable<unknown>): string[] {
  const byKey = new Map([...cells].reverse().map((cell) => [comparable(cell), textOf(cell)]));
  return [...byKey.values()].filter((text) => text !== "").sort();
}
