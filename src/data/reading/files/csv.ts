import Papa from "papaparse";
import { InputError } from "../../../input/input-error.ts";
import { grouped } from "../../../input/numbers.ts";
import { isComment, isValue, type Row, withinWidth } from "../table-header.ts";

const SAMPLE_LENGTH = 16_384;
const LONGEST_ROW = 1_000_000;
/** The comma comes last, because it also turns up inside the numbers of files that use the others. */
const DELIMITERS = ["\t", ";", "|", ","];
const NO_DELIMITER = "\x1f";

/** The rows of a text file, a batch at a time, whatever its encoding, delimiter and line ends. */
export async function* readCsv(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Row[], void> {
  let split: Splitter | undefined;
  let pending = "";
  let rowsRead = 0;

  function take(isLast: boolean): Row[] {
    split ??= splitterFor(pending);
    const whole = isLast ? pending : pending.slice(0, pending.lastIndexOf("\n") + 1);
    const { data, errors, meta } = split(whole, !isLast);
    pending = pending.slice(meta.cursor);
    // A stray quotation mark swallows the rows after it, which must not pass unseen.
    if (errors[0]) throw badRow(rowsRead + (errors[0].row ?? 0), "has a quotation mark without its pair");
    rowsRead += data.length;
    if (pending.length > LONGEST_ROW) {
      const cause = pending.includes("\n") ? ": a quotation mark may lack its pair" : "";
      throw badRow(rowsRead, `runs past ${grouped(LONGEST_ROW)} characters${cause}`);
    }
    return data.map(withinWidth);
  }

  for await (const text of withLineFeeds(decodeText(blocks))) {
    pending += withPlainDigits(text);
    if (split || pending.length >= SAMPLE_LENGTH) yield take(false);
  }
  yield take(false);
  if (pending !== "") yield take(true);
}

/** The complete rows of a text, and in `cursor` the number of characters that they take up. */
type Splitter = (
  text: string,
  hasMore: boolean,
) => { data: string[][]; errors: Papa.ParseError[]; meta: { cursor: number } };

function splitterFor(top: string): Splitter {
  const cellsOf = spacedSplitter(topLines(top));
  if (!cellsOf) {
    const delimiter = findDelimiter(top);
    return (text, hasMore) => parse(text, delimiter, hasMore);
  }
  return (text) => ({
    data: text === "" ? [] : text.replace(/\n$/, "").split("\n").map(cellsOf),
    errors: [],
    meta: { cursor: text.length },
  });
}

function badRow(index: number, problem: string): InputError {
  return new InputError("file", `Row ${grouped(index + 1)} ${problem}.`);
}

function parse(text: string, delimiter: string, hasMore: boolean): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: "\n" }).parse(text, 0, hasMore) as Papa.ParseResult<string[]>;
}

async function* withLineFeeds(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const text of texts) {
    if (text === "") continue;
    const rest = afterReturn && text.startsWith("\n") ? text.slice(1) : text;
    afterReturn = text.endsWith("\r");
    yield rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
  }
}

function topLines(text: string): string[] {
  return text
    .slice(0, SAMPLE_LENGTH)
    .split("\n")
    .filter((line) => line.trim() !== "");
}

/** Papa Parse's own guess looks at ten rows, and is misled by titles and by decimal commas. */
function findDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const stated = /^"?sep=([\t;|,])"?\n/i.exec(sample)?.[1];
  if (stated) return stated;
  const lines = topLines(text);
  const shares = DELIMITERS.map((delimiter) => {
    const rows = parse(lines.join("\n"), delimiter, false).data;
    return rows.filter((row) => row.length > 1).length / rows.length;
  });
  const most = Math.max(...shares);
  // Rows may stop short of the later columns, so that only a few hold a delimiter.
  const delimiter =
    DELIMITERS.find((_, index) => (shares[index] as number) >= Math.min(0.5, most / 2)) ?? ",";
  return most === 0 ? "," : delimiter === "," && isOneColumn(lines) ? NO_DELIMITER : delimiter;
}

/** The heading has no comma, and those below it lie inside numbers. */
function isOneColumn(lines: readonly string[]): boolean {
  const firstValue = lines.findIndex((line) => /^\W*\d/.test(line));
  if (firstValue < 1 || lines[firstValue - 1]?.includes(",")) return false;
  return lines
    .slice(firstValue)
    .every((line) => !line.includes(",") || /^[^,]*\d(,\d+)+(\.\d+)?\s*$/.test(line));
}

// Some traces and reports separate their columns by spaces alone.

const BEFORE_A_TIME = /^(\d{4}-\d\d-\d\d|\d\d?[-/.]\d\d?[-/.]\d{2,4})$/;
const RULE = /^[-=+\s]+$/;

/** The cells of each line, if the lines are such a table. */
function spacedSplitter(lines: readonly string[]): ((line: string) => string[]) | undefined {
  const body = lines.filter((line) => !isComment(line) && !RULE.test(line));
  const rows = body.filter((line) => words(line).some(isValue));
  // The last may be cut short.
  const whole = rows.length > 2 ? rows.slice(0, -1) : rows;
  const isSpaced = (line: string): boolean =>
    !/[\t;|,"]/.test(line.replace(/(\d),(?=\d+(\s|$))/g, "$1")) && !isValue(line) && words(line).length > 1;
  const width = words(whole.at(-1) ?? "").length;
  const regular = whole.filter((line) => isSpaced(line) && words(line).length === width);
  const isHeadedWithCommas =
    body
      .slice(0, body.indexOf(regular[0] ?? ""))
      .at(-1)
      ?.includes(",") ?? false;
  if (regular.length < 2 || 3 * regular.length < 2 * whole.length || isHeadedWithCommas) return undefined;
  const heading = body[body.indexOf(regular[0] as string) - 1] ?? "";
  // A date and its time are one cell, unless each has a heading.
  const cellsOf =
    words(heading).length === width &&
    wideApart(heading).length !== withTimesJoined(regular[0] as string).length
      ? words
      : withTimesJoined;
  const columns = cellsOf(regular[0] as string).length;
  if (columns < 2 || (heading !== "" && words(heading).length === 1)) return undefined;
  return (line) => {
    if (isComment(line)) return [line.trim()];
    if (RULE.test(line)) return [""];
    return line === heading && wideApart(line).length === columns ? wideApart(line) : cellsOf(line);
  };
}

function words(line: string): string[] {
  return line.trim().split(/\s+/);
}

function wideApart(line: string): string[] {
  return line.trim().split(/\s{2,}/);
}

function withTimesJoined(line: string): string[] {
  if (!line.includes(":")) return words(line);
  const cells: string[] = [];
  for (const word of words(line)) {
    const last = cells.at(-1) ?? "";
    const belongs =
      (BEFORE_A_TIME.test(last) && word.includes(":")) || (last.includes(":") && /^[ap]m$/i.test(word));
    if (belongs) cells[cells.length - 1] = `${last} ${word}`;
    else cells.push(word);
  }
  return cells;
}

type Decode = (bytes: Uint8Array, isLast: boolean) => string;

const SAMPLE_BYTES = 512;

/** The text of a file in UTF-8, UTF-16 or Windows-1252, a block at a time and without its byte-order mark. */
async function* decodeText(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decode: Decode | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const block of blocks) {
    if (decode) yield decode(block, false);
    else if ((head = concatenated(head, block)).length >= SAMPLE_BYTES) {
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
  const start = head.subarray(0, SAMPLE_BYTES);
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
    if (!text.includes("\ufffd") || countMatches(text, /\ufffd/g) <= countMatches(text, /[\u0080-\ufffc]/g))
      return text;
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

function countMatches(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
