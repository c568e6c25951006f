import { useEffect, useState } from "react";
import { readRows } from "../../data/reading/files/file-rows.ts";
import {
  type ParsedTable,
  readHeader,
  type TableSource,
  withinWidth,
} from "../../data/reading/table-header.ts";
import { readSelection } from "../../excel/selection.ts";
import { isTimeFormat } from "../../input/time/dates.ts";

/** A selection or a file that the user has loaded. */
export interface LoadedTable extends ParsedTable {
  readonly name: string;
}

const BLOCK = 1 << 18;
const ROWS_A_TURN = 20_000;
/** In milliseconds. */
const LONGEST_TURN = 30;

const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export async function loadSelection(): Promise<LoadedTable> {
  const { address, values, numberFormats } = await readSelection();
  const source: TableSource = async function* () {
    for (let start = 0; start < values.length; start += ROWS_A_TURN) {
      // The pane shares its thread with the QP functions.
      if (start > 0) await nextTurn();
      yield values.slice(start, start + ROWS_A_TURN).map(withinWidth);
    }
  };
  const header = await readHeader(source);
  const showsTimes = header.names.map((_, column) => {
    const row = header.sample.findIndex((cells) => typeof cells[column] === "number");
    return row >= 0 && isTimeFormat(numberFormats[header.depth + row]?.[column] ?? "");
  });
  return { name: address, source, header, showsTimes };
}

/** The file is read afresh for each fit, so that only the chosen columns are ever in memory. */
export async function loadFile(file: File, sheet?: string): Promise<LoadedTable> {
  async function* blocks(): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < file.size; start += BLOCK) {
      yield new Uint8Array(await file.slice(start, start + BLOCK).arrayBuffer());
    }
  }
  const source: TableSource = async function* () {
    let since = Date.now();
    for await (const rows of readRows({ blocks: blocks(), size: file.size }, sheet)) {
      yield rows;
      // A workbook is read from memory, which by itself would never free the thread.
      if (Date.now() - since < LONGEST_TURN) continue;
      await nextTurn();
      since = Date.now();
    }
  };
  return { name: file.name, source, header: await readHeader(source) };
}

/**
 * What `read` makes of a table, or the error that it throws; nothing while it reads. A new `read` abandons
 * the one before, so keep it in `useCallback`.
 */
export function useTableResult<Result>(
  source: TableSource,
  read: (source: TableSource) => Promise<Result>,
): Result | Error | undefined {
  const [done, setDone] = useState<{ read: unknown; outcome: Result | Error }>();
  useEffect(() => {
    const stop = new AbortController();
    void read(async function* () {
      for await (const rows of source()) {
        stop.signal.throwIfAborted();
        yield rows;
      }
    })
      .catch((error: unknown) => (error instanceof Error ? error : new Error(String(error))))
      .then((outcome) => stop.signal.aborted || setDone({ read, outcome }));
    return () => stop.abort();
  }, [source, read]);
  return done?.read === read ? done.outcome : undefined;
}
