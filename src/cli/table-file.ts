import { open } from "node:fs/promises";
import { readRows } from "../data/reading/files/file-rows.ts";
import type { Row, TableSource } from "../data/reading/table-header.ts";
import { cannotRead } from "./cannot-read.ts";
import { percent, progressLine } from "./progress.ts";

/** Opens a file, or standard input for "-", as a table to read twice: its top for the header, then the whole. */
export async function withTable<Result>(
  path: string,
  sheet: string | undefined,
  read: (source: TableSource) => Promise<Result>,
): Promise<Result> {
  const show = progressLine();
  const batches = rowsInFile(path, sheet, (read, size) =>
    show(`Reading… ${size > 0 ? percent(read / size) : `${Math.floor(read / 1e6)} MB`}`),
  );
  // A pipe cannot be read again, so what the first reading took is kept for the second.
  const top: (readonly Row[])[] = [];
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
    show("");
    await batches.return(undefined);
  }
}

async function* rowsInFile(
  path: string,
  sheet: string | undefined,
  onProgress: (read: number, size: number) => void,
): AsyncGenerator<readonly Row[]> {
  try {
    const file = path === "-" ? undefined : await open(path);
    const size = (await file?.stat())?.size ?? 0;
    async function* blocks(): AsyncGenerator<Uint8Array> {
      let read = 0;
      for await (const block of (file?.createReadStream() ?? process.stdin) as AsyncIterable<Uint8Array>) {
        onProgress((read += block.length), size);
        yield block;
      }
    }
    yield* readRows({ blocks: blocks(), size }, sheet);
  } catch (error) {
    throw cannotRead(path, error);
  }
}
