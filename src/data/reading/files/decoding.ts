import { InputError } from "../../../input/input-error.ts";

type Decode = (bytes: Uint8Array, isLast: boolean) => string;

const ENOUGH_TO_TELL = 512;

/** The text of a file in UTF-8, UTF-16 or Windows-1252, a block at a time and without its byte-order mark. */
export async function* decodeText(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decode: Decode | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const block of blocks) {
    if (decode) yield decode(block, false);
    else if ((head = concatenated(head, block)).length >= ENOUGH_TO_TELL) {
      decode = decoderFor(head);
      yield decode(head, false);
    }
  }
  yield decode ? decode(new Uint8Array(), true) : decoderFor(head)(head, true);
}

/** East Asian keyboards type digits, and the marks between them, in full width. */
export function withPlainDigits(text: string): string {
  return text.replace(/[\uff0d-\uff1a]/g, (character) => character.normalize("NFKC"));
}

function decoderFor(head: Uint8Array): Decode {
  const start = head.subarray(0, ENOUGH_TO_TELL);
  const begins = (...bytes: number[]): boolean => bytes.every((byte, index) => start[index] === byte);
  if (begins(0xd0, 0xcf, 0x11, 0xe0)) throw notText("a workbook in the old .xls format, or has a password");
  if (begins(0x50, 0x4b, 3, 4) || begins(0x1f, 0x8b)) throw notText("compressed twice");
  if (
    begins(0x42, 0x5a, 0x68) ||
    begins(0xfd, 0x37, 0x7a) ||
    begins(0x37, 0x7a, 0xbc) ||
    begins(0x28, 0xb5, 0x2f)
  ) {
    throw notText("compressed in another way than .gz or .zip");
  }
  // UTF-32's mark begins as UTF-16's does.
  if (begins(0xff, 0xfe) && !begins(0xff, 0xfe, 0, 0)) return streaming("utf-16le");
  if (begins(0xfe, 0xff)) return streaming("utf-16be");
  // Digits and punctuation in UTF-16 have a zero for every other byte.
  const zeros = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.min(even, odd) > start.length / 16) throw notText("not text in UTF-8, UTF-16 or Windows-1252");
  if (odd > start.length / 8) return streaming("utf-16le");
  if (even > start.length / 8) return streaming("utf-16be");
  return utf8OrWindows1252();
}

function notText(what: string): InputError {
  return new InputError("file", `The file is ${what}. Save the log as CSV or .xlsx.`);
}

function streaming(encoding: string): Decode {
  const decoder = new TextDecoder(encoding);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

/** The first accent may come anywhere in a file, so each block is judged alone, and is cut between characters. */
function utf8OrWindows1252(): Decode {
  const utf8 = new TextDecoder("utf-8");
  const windows = new TextDecoder("windows-1252");
  let held: Uint8Array = new Uint8Array();
  return (block, isLast) => {
    const bytes = concatenated(held, block);
    // A character that the block's end cuts in two began in its last three bytes, with one of 11xxxxxx.
    const start = bytes.findLastIndex((byte, at) => byte >= 0xc0 || at < bytes.length - 3);
    const end = !isLast && (bytes[start] ?? 0) >= 0xc0 ? start : bytes.length;
    held = bytes.subarray(end);
    const text = utf8.decode(bytes.subarray(0, end));
    // One damaged byte must not garble every accent around it.
    if (!text.includes("\ufffd") || count(text, /\ufffd/g) <= count(text, /[\u0080-\ufffc]/g)) return text;
    // Without `stream`, some releases of Node decode this as Latin-1, which has no € or ’.
    return windows.decode(bytes.subarray(0, end), { stream: true });
  };
}

function concatenated(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
