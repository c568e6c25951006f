import { InputError, isBlank, quoted } from "../input-error.ts";
import type { LogOptions } from "./log-options.ts";
import { isTotalLabel, type Log, LogReader } from "./log-reader.ts";
import { comparable, type Header, listed, type Row, type TableSource, textOf } from "./table-header.ts";

/** Where a table keeps its log. Columns count from 0. */
export interface LogColumns {
  readonly arrivals: number;
  readonly services?: number;
  /** Only the rows with this value in this column are read. */
  readonly filter?: { readonly column: number; readonly value: string };
}

const MOST_CLASSES = 200;

/** Reads the chosen columns of a table in one pass, keeping nothing but their numbers. */
export async function readTableLog(
  source: TableSource,
  header: Header,
  { arrivals, services, filter }: LogColumns,
  options: LogOptions,
): Promise<Log> {
  const reader = new LogReader(options, services !== undefined);
  const classes = new Map<unknown, boolean>();
  const isWanted = filter && matcher(filter.value, classes);
  const width = header.names.length;
  let hasRows = false;
  for (let row = 0; row < header.depth; row++) reader.skip("heading");
  await forEachRow(source, header, (row) => {
    // A delimiter inside an unquoted cell has pushed the cells after it into the wrong columns.
    if (row.length > width && !row.slice(width).every(isBlank)) reader.skip("misaligned");
    else if (isWanted && !isWanted(row[filter.column]) && !row.every(isBlank)) reader.skip("otherClass");
    else if (isBlank(row[arrivals]) && row.some(isTotalLabel)) reader.skip("total");
    else {
      reader.add(row[arrivals], services === undefined ? undefined : row[services]);
      hasRows ||= !row.every(isBlank);
    }
  });
  if (filter && !hasRows) {
    const where = `${quoted(filter.value)} under ${quoted(header.names[filter.column])}`;
    const values = listed(distinct(classes.keys()));
    throw new InputError("class", `No row has ${where}. The values there are ${values || "all blank"}.`);
  }
  return reader.finish();
}

/** The different values in a column, up to a few hundred. */
export async function valuesIn(source: TableSource, header: Header, column: number): Promise<string[]> {
  const cells = new Set<unknown>();
  await forEachRow(source, header, (row) => cells.size < MOST_CLASSES && cells.add(row[column]));
  return distinct(cells);
}

export async function forEachRow(
  source: TableSource,
  { depth }: Header,
  visit: (row: Row) => void,
): Promise<void> {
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

function distinct(cells: Iterable<unknown>): string[] {
  const byKey = new Map([...cells].reverse().map((cell) => [comparable(cell), textOf(cell)]));
  return [...byKey.values()].filter((text) => text !== "").sort();
}
