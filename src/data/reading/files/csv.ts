import Papa from "papaparse";
import { InputError } from "../../../input/input-error.ts";
import { grouped } from "../../../input/numbers.ts";
import type { Row } from "../table-header.ts";
import { decodeText, withPlainDigits } from "./decoding.ts";
import { spacedSplitter } from "./spaced.ts";
import { withinWidth } from "./width.ts";

const ENOUGH_TO_TELL = 16_384;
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
    if (split || pending.length >= ENOUGH_TO_TELL) yield take(false);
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
    .slice(0, ENOUGH_TO_TELL)
    .split("\n")
    .filter((line) => line.trim() !== "");
}

/** Papa Parse's own guess looks at ten rows, and is misled by titles and by decimal commas. */
function findDelimiter(text: string): string {
  const sample = text.slice(0, ENOUGH_TO_TELL);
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
