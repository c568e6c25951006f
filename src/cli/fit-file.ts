import { open } from "node:fs/promises";
import { readCsv } from "../input/csv.ts";
import { InputError } from "../input/input-error.ts";
import type { Row, TableSource } from "../input/table-header.ts";

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** A CSV file, or standard input for "-", as a table to read twice: its top for the header, then the whole. */
export function csvTable(path: string, onProgress: (read: number, size: number) => void): TableSource {
  const batches = readCsv(blocksOf(path, onProgress));
  // A pipe cannot be read again, so what the first reading took is kept for the second.
  const top: Row[][] = [];
  let readings = 0;
  return async function* () {
    const isFirst = readings++ === 0;
    yield* top.splice(0);
    for (let next = await batches.next(); !next.done; next = await batches.next()) {
      if (isFirst) top.push(next.value);
      yield next.value;
    }
  };
}

async function* blocksOf(
  path: string,
  onProgress: (read: number, size: number) => void,
): AsyncGenerator<Uint8Array> {
  try {
    const file = path === "-" ? undefined : await open(path);
    const size = (await file?.stat())?.size ?? 0;
    let read = 0;
    for await (const block of (file?.createReadStream() ?? process.stdin) as AsyncIterable<Uint8Array>) {
      onProgress((read += block.length), size);
      yield block;
    }
  } catch (error) {
    const problem = PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""];
    throw problem ? new InputError("file", `Cannot read ${path}: ${problem}.`) : error;
  }
}

/** One line on a terminal, rewritten whenever its figure changes. Nothing anywhere else. */
export function progressLine(terminal: { isTTY?: boolean; write: (text: string) => unknown }): {
  show: (read: number, size: number) => void;
  clear: () => void;
} {
  let shown = "";
  const write = (text: string): void => {
    if (terminal.isTTY && text !== shown) terminal.write(`\r${(shown = text)}\x1b[K`);
  };
  return {
    show: (read, size) =>
      write(`Reading… ${size > 0 ? `${Math.floor((100 * read) / size)}%` : `${Math.floor(read / 1e6)} MB`}`),
    clear: () => write(""),
  };
}
