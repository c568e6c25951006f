import { open } from "node:fs/promises";
import { readRows } from "../input/data/files/file-rows.ts";
import type { Row, TableSource } from "../input/data/table-header.ts";
import { type DataChoices, type DataFit, fitData, readTraffic } from "../report/fitting/data.ts";
import { cannotRead } from "./cannot-read.ts";
import { errorInFlags } from "./fit-flags.ts";
import { progressLine } from "./fit-output.ts";

export function fitFile(path: string, choices: DataChoices): Promise<DataFit> {
  return withFile(path, choices.sheet, (source) => fitData(source, choices));
}

/** The log's customers or intervals as plain data, beside its fit and the sentence that says how it was read. */
export function readTrafficFile(
  path: string,
  choices: DataChoices,
  slot?: number,
): ReturnType<typeof readTraffic> {
  return withFile(path, choices.sheet, (source) => readTraffic(source, choices, slot));
}

/** Opens a file, or standard input for "-", as a table to read twice: its top for the header, then the whole. */
async function withFile<Result>(
  path: string,
  sheet: string | undefined,
  read: (source: TableSource) => Promise<Result>,
): Promise<Result> {
  const progress = progressLine(process.stderr);
  const batches = rowsOf(path, sheet, progress.show);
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
  } catch (error) {
    throw errorInFlags(error);
  } finally {
    progress.clear();
    await batches.return(undefined);
  }
}

async function* rowsOf(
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
