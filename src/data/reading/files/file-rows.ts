import { InputError } from "../../../input/input-error.ts";
import { listed, type Row } from "../table-header.ts";
import { readCsv } from "./csv.ts";

/** A file's bytes, a block at a time. */
interface FileBytes {
  readonly blocks: AsyncIterable<Uint8Array>;
  /** 0 if it is not known, as of a pipe. */
  readonly size: number;
}

const BLOCK = 1 << 16;

/** The rows of a text file, a workbook, or either of them packed, a batch at a time. Its first bytes tell which. */
export async function* readRows(
  { blocks, size }: FileBytes,
  sheet?: string,
): AsyncGenerator<readonly Row[], void> {
  let file = await peeked(blocks);
  if (file.begins(0x1f, 0x8b)) {
    const { gunzip } = await import("./unpacking.ts");
    file = await peeked(gunzip(file.blocks, size));
  }
  if (!file.begins(0x50, 0x4b, 3, 4)) return yield* readCsv(file.blocks);
  const { readArchive, unzipOne } = await import("./unpacking.ts");
  const { bytes, names } = await readArchive(file.blocks);
  if (names.some((name) => name.endsWith("workbook.xml"))) {
    const { readSheet } = await import("./workbook.ts");
    return yield* readSheet(bytes, sheet);
  }
  if (names.length !== 1) {
    throw new InputError(
      "file",
      `The file is an archive of ${listed(names.slice(0, 3))}${names.length > 3 ? " and more" : ""}. Save the log as CSV or .xlsx.`,
    );
  }
  yield* readCsv(inBlocks(unzipOne(bytes, names[0] as string)));
}

// eslint-disable-next-line @typescript-eslint/require-await -- It stands in for a file, which is read in turns.
export async function* inBlocks(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += BLOCK) yield bytes.subarray(at, at + BLOCK);
}

async function peeked(
  blocks: AsyncIterable<Uint8Array>,
): Promise<{ begins: (...bytes: number[]) => boolean; blocks: AsyncIterable<Uint8Array> }> {
  const rest = blocks[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  const head: number[] = [];
  while (head.length < 4) {
    const next = await rest.next();
    if (next.done) break;
    taken.push(next.value);
    head.push(...next.value.subarray(0, 4));
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    try {
      yield* taken.splice(0);
      for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
    } finally {
      await rest.return?.();
    }
  }
  return { begins: (...bytes) => bytes.every((byte, at) => head[at] === byte), blocks: all() };
}
