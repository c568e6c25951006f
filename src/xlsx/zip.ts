import { strToU8, Zip, type ZipInputFile } from "fflate";

const CHUNK_LENGTH = 1 << 16;
const DEFLATE = 8;
/** Around its deflated bytes, gzip has a header, and a trailer that holds their checksum and first size. */
const GZIP = { header: 10, trailer: 8 };

/** A zip archive of text files. No file is ever held whole: each is compressed as its pieces come. */
export async function zip(
  files: readonly (readonly [path: string, pieces: Iterable<string>])[],
): Promise<Uint8Array> {
  const output: BlobPart[] = [];
  const archive = new Zip((error, bytes) => {
    if (error) throw error;
    output.push(bytes);
  });
  for (const [filename, pieces] of files) {
    const packed = await gzip(pieces);
    const trailer = new DataView(packed, packed.byteLength - GZIP.trailer);
    const file: ZipInputFile = {
      filename,
      compression: DEFLATE,
      crc: trailer.getInt32(0, true),
      size: trailer.getUint32(4, true),
    };
    archive.add(file);
    file.ondata?.(null, new Uint8Array(packed).subarray(GZIP.header, -GZIP.trailer), true);
  }
  archive.end();
  return new Uint8Array(await new Blob(output).arrayBuffer());
}

/** The platform's own, which is faster than any in JavaScript and leaves the thread free. */
async function gzip(pieces: Iterable<string>): Promise<ArrayBuffer> {
  const { readable, writable } = new CompressionStream("gzip");
  const packed = new Response(readable).arrayBuffer();
  const writer = writable.getWriter();
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    await writer.write(strToU8(chunk));
    chunk = "";
  }
  await writer.write(strToU8(chunk));
  await writer.close();
  return packed;
}
