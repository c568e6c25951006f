import { Gunzip, unzipSync } from "fflate";
import { InputError } from "../../../input/input-error.ts";
import { grouped } from "../../../input/numbers.ts";

const MB = 1_000_000;

const UNPACKED_LIMITS = {
  /** Of a .gz file, which is read as it is unpacked. */
  stream: 1000 * MB,
  /** Of a workbook or a .zip file, which is held in memory. */
  archive: 250 * MB,
  /** Times the packed size. A log packs to a fifth or a twentieth. */
  ratio: 200,
} as const;

/** Below this, any ratio is harmless. */
const SMALL = 20 * MB;
/** At most a thousand times this comes out at once. */
const SLICE = 8192;

/** The contents of a .gz file. Its `size`, where that is known, lets one that is too large be refused at its start. */
export async function* gunzip(blocks: AsyncIterable<Uint8Array>, size: number): AsyncGenerator<Uint8Array> {
  const pending: Uint8Array[] = [];
  let [packed, unpacked] = [0, 0];
  const stream = new Gunzip((bytes) => {
    pending.push(bytes);
    unpacked += bytes.length;
  });
  for await (const block of blocks) {
    for (let at = 0; at < block.length; at += SLICE) {
      const slice = block.subarray(at, at + SLICE);
      orDamaged(() => stream.push(slice));
      packed += slice.length;
      if (unpacked > SMALL)
        requireWithin(UNPACKED_LIMITS.stream, Math.max(packed, size), unpacked * Math.max(1, size / packed));
      // What swells beyond the ratio waits here, so that no time goes on reading a file that will be refused.
      if (unpacked <= UNPACKED_LIMITS.ratio * packed || unpacked > SMALL) yield* pending.splice(0);
    }
  }
  orDamaged(() => stream.push(new Uint8Array(), true));
  yield* pending;
}

/** The whole of a zip archive and the names of its files, once its directory shows it to be within the limits. */
export async function readArchive(
  blocks: AsyncIterable<Uint8Array>,
): Promise<{ bytes: Uint8Array; names: string[] }> {
  const parts: Uint8Array[] = [];
  let packed = 0;
  for await (const block of blocks) {
    parts.push(block);
    packed += block.length;
    requireWithin(UNPACKED_LIMITS.archive, packed, packed);
  }
  const bytes = new Uint8Array(packed);
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  const names: string[] = [];
  let unpacked = 0;
  orDamaged(() =>
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        // A reader stops at the stated size, unless that is 0: then the most that deflate can give is counted.
        unpacked += originalSize || 1032 * size;
        if (!/\/$|^__MACOSX\//.test(name)) names.push(name);
        return false;
      },
    }),
  );
  requireWithin(UNPACKED_LIMITS.archive, packed, unpacked);
  return { bytes, names };
}

export function unzipOne(bytes: Uint8Array, name: string): Uint8Array {
  return (
    orDamaged(() => unzipSync(bytes, { filter: (file) => file.name === name })[name]) ?? new Uint8Array()
  );
}

export function damaged(): InputError {
  return new InputError("file", "The file is damaged or cut short, and cannot be unpacked. Export it again.");
}

function orDamaged<Result>(unpack: () => Result): Result {
  try {
    return unpack();
  } catch {
    throw damaged();
  }
}

function requireWithin(limit: number, packed: number, unpacked: number): void {
  if (unpacked <= Math.min(limit, Math.max(SMALL, UNPACKED_LIMITS.ratio * packed))) return;
  throw new InputError(
    "file",
    `The file is too large to unpack: the limit is ${grouped(limit / MB)} MB, or ${UNPACKED_LIMITS.ratio} times its packed size. Give it as a plain CSV file, which may be of any size.`,
  );
}
