import { InputError, isBlank, quoted } from "../../input/input-error.ts";
import { parseNumber } from "../../input/number-text.ts";
import { grouped } from "../../input/numbers.ts";
import type { Phrase } from "../../input/phrase.ts";
import { parseLoggedDuration } from "../../input/time/durations.ts";
import { parseColumnUnit } from "../../input/time/time-units.ts";
import { parseTimestamp } from "../../input/time/timestamps.ts";

export type Row = readonly unknown[];

/** A table of any length, which can be read from its top more than once. */
export type TableSource = () => AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;

export interface Header {
  /** A column without a heading is called "Column 3". */
  readonly names: readonly string[];
  /** How many rows, the header's included, come before the data. */
  readonly depth: number;
  /** The first rows of data. */
  readonly sample: readonly Row[];
  /** The row under the header, if that gives each column's unit. */
  readonly units?: readonly string[];
  /** It is in the Standard Workload Format, whose times are seconds. */
  readonly isTrace?: boolean;
}

export interface ParsedTable {
  readonly source: TableSource;
  readonly header: Header;
  /** For each column, whether Excel shows its numbers as dates or times, which count days. */
  readonly showsTimes?: readonly boolean[];
}

const TOP_ROWS = 200;
const MOST_TITLE_ROWS = 30;
const MOST_LISTED = 30;
/** The first fields of the Standard Workload Format. */
const TRACE_NAMES = ["Job number", "Submit time", "Wait time", "Run time"];

/** Text as it is compared: letter case, spacing, invisible characters and the coding of accents do not count. */
export function comparable(cell: unknown): string {
  return textOf(cell)
    .replace(/[\p{Cc}\p{Cf}]/gu, "")
    .trim()
    .normalize("NFKC")
    .toLowerCase();
}

export function textOf(cell: unknown): string {
  const isPlain = typeof cell === "string" || typeof cell === "number" || typeof cell === "boolean";
  return isPlain ? String(cell).replace(/\s+/g, " ").trim() : "";
}

/** Finds the header under any title: the row with most of the `wanted` names, or else the one over the data. */
export async function readHeader(source: TableSource, wanted: readonly string[] = []): Promise<Header> {
  const top: Row[] = [];
  let comments = 0;
  for await (const rows of source()) {
    for (const row of rows) {
      if (top.length === comments && comments < 10 * TOP_ROWS && row.length === 1 && isComment(row[0]))
        comments++;
      if (top.length < TOP_ROWS + comments) top.push(row);
    }
    if (top.length === TOP_ROWS + comments) break;
  }
  if (top.every((row) => row.every(isBlank))) throw new InputError("file", "There is nothing in it to read.");
  const first = top.slice(comments).find((row) => filled(row) > 0) ?? [];
  if (comments > 0 && first.length > 1 && first.some(isValue))
    return fromComments(top, comments, first.length);
  const keys = wanted.map(comparable);
  const matches = top.map((row) => keys.filter((key) => row.some((cell) => isName(cell, key))).length);
  const most = Math.max(...matches);
  const candidates = top.map((row, index) =>
    most > 0 ? matches[index] === most : liesOverData(top, row, index - comments, index),
  );
  const widths = top.map((row, index) => (candidates[index] ? filled(row) : 0));
  const found = Math.max(...widths) > 0 ? widths.indexOf(Math.max(...widths)) + 1 : 0;
  const isUnderNames =
    most === 0 && namesUnits(top[found - 1]) && filled(top[found - 2] ?? []) >= filled(top[found - 1] ?? []);
  const depth = isUnderNames ? found - 1 : found;
  const width = top[depth - 1]?.length ?? Math.max(...top.map((row) => row.length));
  const names = Array.from({ length: width }, (_, at) => textOf(top[depth - 1]?.[at]) || `Column ${at + 1}`);
  return {
    names,
    depth,
    sample: top.slice(depth),
    units: namesUnits(top[depth]) ? top[depth]?.map(textOf) : undefined,
  };
}

/** A line of a trace that is not data. */
export function isComment(cell: unknown): boolean {
  return typeof cell === "string" && /^\s*(;|#(?![A-Z/0_]+[!?]?$)|%|\/\/)/.test(cell);
}

/** A trace has no header, but the last comment above it may name its columns. */
function fromComments(top: readonly Row[], depth: number, width: number): Header {
  const comments = top.slice(0, depth).map(([line]) => textOf(line));
  const last = comments.map((line) => line.replace(/^\W+/, "")).findLast((line) => line !== "") ?? "";
  const words = last.split(/[\s,;|]+/);
  const isTrace = comments[0]?.startsWith(";") ?? false;
  const named = words.length === width && !words.some(isValue) && !/[:.]/.test(last);
  const known = named ? words : isTrace && width >= TRACE_NAMES.length ? TRACE_NAMES : [];
  const names = Array.from({ length: width }, (_, at) => known[at] ?? `Column ${at + 1}`);
  return { names, depth, sample: top.slice(depth), isTrace };
}

/** The index of the column with this name, or with this number counting from 1. */
export function findColumn(argument: string, wanted: string, { names }: Header): number {
  const alike = names.flatMap((name, index) => (comparable(name) === comparable(wanted) ? [index] : []));
  const found = alike.length > 1 ? alike.filter((index) => names[index] === wanted) : alike;
  if (found.length === 1) return found[0] as number;
  if (alike.length > 1) {
    const numbers = alike.map((index) => index + 1).join(" and ");
    throw new InputError(
      argument,
      `Columns ${numbers} are each called ${quoted(wanted)}. Give the number of one.`,
    );
  }
  if (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= names.length) return Number(wanted) - 1;
  throw new InputError(argument, `There is no column ${quoted(wanted)}. The columns are ${listed(names)}.`);
}

export function listed(names: readonly string[]): string {
  return names.slice(0, MOST_LISTED).map(quoted).join(", ") + (names.length > MOST_LISTED ? " and more" : "");
}

function namesUnits(row: Row = []): boolean {
  const cells = row.map((cell) => textOf(cell).replace(/^[[(]|[\])]$/g, ""));
  const isUnit = (cell: string): boolean =>
    /^([-#%$£€¥]|[hm:s]{4,})$/i.test(cell) || (!!parseColumnUnit(cell) && !/^(hour|day)$/i.test(cell));
  return (
    cells.some(isUnit) &&
    cells.every((cell) => isUnit(cell) || (cell.length < 11 && !isValue(cell))) &&
    2 * cells.filter(isUnit).length >= filled(row)
  );
}

function isName(cell: unknown, key: string): boolean {
  return comparable(cell) === key && !isValue(cell);
}

function liesOverData(top: readonly Row[], row: Row, place: number, index: number): boolean {
  const next = top.slice(index + 1).find((later) => filled(later) > 0);
  const above = top.slice(0, index).filter((earlier) => earlier.some(isValue)).length;
  // A note in the midst of the data has more values above it than any title has.
  return place < MOST_TITLE_ROWS && above < 5 && !row.some(isValue) && (next?.some(isValue) ?? index === 0);
}

function filled(row: Row): number {
  return row.filter((cell) => !isBlank(cell)).length;
}

/** Whether the cell holds a number, a time or a duration, rather than words. */
export function isValue(cell: unknown): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return (parseNumber(cell) ?? parseTimestamp(cell) ?? parseLoggedDuration(cell)) !== undefined;
}

/** Two readings of a table are plausible. `argument` names the choice that settles it. */
export class Question extends InputError {
  constructor(
    argument: string,
    message: Phrase,
    /** The answers that the table allows. */
    readonly choices: readonly string[],
  ) {
    super(argument, message);
  }
}

/** Every column is examined, and offered for every role. */
const MOST_COLUMNS = 1000;

/** A row within the limit. A sheet that is formatted to its edge exports thousands of blanks, which are dropped. */
export function withinWidth<Cell>(row: readonly Cell[]): readonly Cell[] {
  if (row.length <= MOST_COLUMNS) return row;
  const filled = row.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (filled <= MOST_COLUMNS) return row.slice(0, MOST_COLUMNS);
  throw new InputError(
    "file",
    `A row has ${grouped(filled)} columns, and the limit is ${grouped(MOST_COLUMNS)}. Leave out those that are not needed.`,
  );
}
