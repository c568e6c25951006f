import { open } from "node:fs/promises";
import { readCsv } from "../input/data/csv.ts";
import { InputError } from "../input/input-error.ts";
import type { Row, TableSource } from "../input/data/table-header.ts";

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

type OnProgress = (read: number, size: number) => void;

/** Opens a CSV file, or standard input for "-", as a table to read twice: its top for the header, then the whole. */
export async function withCsvFile<Result>(
  path: string,
  onProgress: OnProgress,
  read: (source: TableSource) => Promise<Result>,
): Promise<Result> {
  const batches = readCsv(blocksOf(path, onProgress));
  // A pipe cannot be read again, so what the first reading took is kept for the second.
  const top: Row[][] = [];
  let readings = 0;
  try {
    return await read(async function* () {
      const isFirst = readings++ === 0;
      yield* top.splice(0);
      for (let next = await batches.next(); !next.done; next = await batches.next()) {
        if (isFirst) top.push(next.value);
        yield next.value;
      }
    });
  } finally {
    await batches.return(undefined);
  }
}

async function* blocksOf(path: string, onProgress: OnProgress): AsyncGenerator<Uint8Array> {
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
