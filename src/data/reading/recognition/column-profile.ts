import { isBlank } from "../../../input/input-error.ts";
import { AMBIGUOUS, numberIn } from "../../../input/number-text.ts";
import { parseLoggedDuration } from "../../../input/time/durations.ts";
import { COLUMN_SECONDS, type ColumnUnit, DAY } from "../../../input/time/time-units.ts";
import { parseTimestamp } from "../../../input/time/timestamps.ts";
import type { ArrivalUnit } from "../log-options.ts";
import { type ParsedTable, textOf } from "../table-header.ts";
import { isExcelDate, isUnixTime, looksLikeClockDigits, timesFromNumbers } from "../times.ts";
import { withoutCurrency } from "../trials.ts";
import { HEADINGS, type Meaning, unitIn, wordsOf } from "./headings.ts";

/** A "clock" such as 9:05:00 may also be a length. */
type ColumnKind = "moment" | "date" | "clock" | "length" | "number" | "text";

/** What a column's heading and its first values show. */
export interface ColumnProfile {
  readonly index: number;
  readonly name: string;
  readonly says: (meaning: Meaning) => boolean;
  readonly kind: ColumnKind;
  /** For each row of the sample: seconds, or the number itself, or NaN. */
  readonly values: readonly number[];
  readonly texts: readonly string[];
  /** Its cells are plain numbers, whatever they stand for. */
  readonly isPlain: boolean;
  /** The unit that the heading or the cells' format names. */
  readonly unit?: ColumnUnit;
  /** The unit in which its plain numbers are the dates or times that `kind` says. */
  readonly timeUnit?: ArrivalUnit;
  /** Its cells name slots or months. */
  readonly namesPeriods?: boolean;
  /** Puts a cell into a spelling that the readers know. */
  readonly respell?: (cell: unknown) => unknown;
}

/** Dates and times without their marks, and hours alone. Only a heading tells these from other numbers. */
const BARE_TIMES: readonly (readonly [RegExp, string, Meaning])[] = [
  [/^((?:19|20)\d{6})(\d{4}|\d{6})$/, "$1T$2", "time"],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3", "time"],
  [/^((?:199|20\d)\d)(0\d|1[0-2])$/, "$1-$2", "time"],
  [/^([01]?\d|2[0-3])$/, "$1:00", "hour"],
  [/^(\d\d?) ?[-–] ?(\d\d?)$/, "$1:00 - $2:00", "hour"],
  [/^(\d\d)\.?(\d\d) ?[-–] ?(\d\d)\.?(\d\d)$/, "$1:$2 - $3:$4", "time"],
];
const SHORT_DATE = /^(\d\d)(\d\d)(\d\d)$/;

export function columnProfilesOf({ header, showsTimes }: ParsedTable): ColumnProfile[] {
  return header.names.map((name, index) => {
    const words = wordsOf(name);
    const says = (meaning: Meaning): boolean => HEADINGS[meaning].test(words);
    const cells = header.sample.map((row) => row[index]);
    const texts = cells.map(textOf);
    const unit = showsTimes?.[index]
      ? "day"
      : (unitIn(`${words} ${wordsOf(header.units?.[index] ?? "")}`.trim()) ??
        (header.isTrace ? "s" : undefined));
    const column = { index, name, says, texts, unit };
    const isTimed = (["time", "arrival", "start", "end"] as const).some(says) && !says("otherId");
    const isDated = /^(\w+ )?(date|datum|day|fecha)$/.test(words);
    const spellings = isDated ? [...BARE_TIMES, [SHORT_DATE, "", "time"] as const] : BARE_TIMES;
    for (const [bare, usual, meaning] of isTimed && !unit ? spellings : []) {
      if ((meaning === "hour" && !says("hour")) || !mostOf(texts, (text) => bare.test(text), 0.95)) continue;
      const respell = (cell: unknown): unknown =>
        bare === SHORT_DATE ? withCentury(textOf(cell)) : textOf(cell).replace(bare, usual);
      const written = fromText(cells.map(respell));
      if (written.kind !== "text" && written.kind !== "number") return { ...column, ...written, respell };
    }
    const written = fromText(cells);
    if (written.kind !== "number") return { ...column, ...written };
    const signs = { isTimed, isDated, isId: says("otherId"), isFormatted: !!showsTimes?.[index] };
    return { ...column, ...written, ...asTimes(written.values, texts, unit, signs) };
  });
}

export function isTime({ kind }: ColumnProfile): boolean {
  return kind === "moment" || kind === "date" || kind === "clock";
}

export function withoutNaN(values: readonly number[]): number[] {
  return values.filter((value) => !Number.isNaN(value));
}

/** Whether more than `share` of the cells that are not blank pass. */
export function mostOf<Cell>(cells: readonly Cell[], test: (cell: Cell) => boolean, share = 0.5): boolean {
  const filled = cells.filter((cell) => !isBlank(cell) && !Number.isNaN(cell));
  return filled.filter(test).length > share * filled.length;
}

type Written = Pick<ColumnProfile, "kind" | "values" | "isPlain" | "namesPeriods">;

function fromText(cells: readonly unknown[]): Written {
  const read = cells.map(readCell);
  const count = (kind: ColumnKind): number => read.filter((cell) => cell.kind === kind).length;
  const dates = count("moment") + count("date");
  // A few lengths of over a day show that the likes of 2:49:30 beside them are lengths too.
  const clocks = count("clock") + count("length");
  const most = Math.max(dates, clocks, count("number"));
  const words = read.filter(({ kind }, row) => kind === "text" && /\p{L}/u.test(textOf(cells[row])));
  // Words such as "Unknown" or "n/a" stand for a missing value, however many rows have them.
  const distinctWords = new Set(cells.filter((_, row) => read[row]?.kind === "text" && !isBlank(cells[row])))
    .size;
  let kind: ColumnKind = "text";
  if (most > 0 && (most >= words.length || (most > 2 && distinctWords < 3))) {
    if (dates === most) kind = count("moment") > dates / 10 ? "moment" : "date";
    else kind = clocks < most ? "number" : count("length") > 0 ? "length" : "clock";
  }
  const family = (of: ColumnKind): ColumnKind => (of === "date" ? "moment" : of === "length" ? "clock" : of);
  return {
    kind,
    values: read.map((cell) => (family(cell.kind) === family(kind) ? cell.value : NaN)),
    isPlain: kind === "number",
    namesPeriods: 2 * read.filter((cell) => cell.namesPeriod).length > most,
  };
}

function readCell(cell: unknown): { kind: ColumnKind; value: number; namesPeriod?: boolean } {
  const plain = withoutCurrency(cell);
  const number = numberIn(plain);
  if (number === AMBIGUOUS) return { kind: "number", value: Number(String(plain).replace(",", "")) };
  if (typeof number === "number") return { kind: "number", value: number };
  const text = textOf(cell);
  const stamp = parseTimestamp(text);
  if (stamp) {
    const { date, seconds, slot } = stamp;
    const kind = !date ? "clock" : seconds > 0 || slot ? "moment" : "date";
    return { kind, value: (date ? date.dmy || date.mdy : 0) + seconds, namesPeriod: !!slot || date?.isMonth };
  }
  const length = parseLoggedDuration(text.replace(/^:/, "0:"));
  return length ? { kind: "length", value: length.seconds } : { kind: "text", value: NaN };
}

/** Plain numbers that are Unix time, Excel's dates or times, or the likes of 0930. */
function asTimes(
  values: readonly number[],
  texts: readonly string[],
  unit: ColumnUnit | undefined,
  { isTimed, isDated, isId, isFormatted }: Record<"isTimed" | "isDated" | "isId" | "isFormatted", boolean>,
): Partial<ColumnProfile> {
  const given = withoutNaN(values).filter((value) => value > 0);
  const all = (test: (value: number) => boolean): boolean => mostOf(given, test, 0.9);
  const isNarrow =
    !isId &&
    given.length > 2 &&
    Math.max(...given) < 1.2 * Math.min(...given) &&
    new Set(given).size > given.length / 2;
  const isFine = given.some((value) => Math.abs(1000 * value - Math.round(1000 * value)) > 1e-4);
  let timeUnit: ArrivalUnit | undefined;
  if (isTimed || isNarrow) {
    timeUnit = (["s", "ms", "us", "ns"] as const).find((name) =>
      all((value) => isUnixTime(value * COLUMN_SECONDS[name])),
    );
  }
  if (isFormatted || (isTimed && !unit)) {
    const isSerial = all(isExcelDate) && (isFormatted || isFine || isDated);
    const isPadded =
      mostOf(texts, (text) => /^([01]\d|2[0-3])[0-5]\d([0-5]\d)?$/.test(text), 0.95) &&
      texts.some((text) => /^0\d{3}/.test(text));
    if (isSerial || (all((value) => value < 1) && isFormatted)) timeUnit = "day";
    else if (!isFormatted && (isPadded || looksLikeClockDigits(Float64Array.from(values)))) timeUnit = "hhmm";
  }
  const times = timeUnit && timesFromNumbers(Float64Array.from(values), timeUnit, false);
  if (!times || times.form === "numbers") return {};
  const kind =
    times.form === "clock" ? "clock" : times.values.some((time) => time % DAY > 0) ? "moment" : "date";
  return { kind, values: [...times.values], timeUnit };
}

function withCentury(text: string): string {
  return text.replace(SHORT_DATE, `${text < "70" ? 20 : 19}$1-$2-$3`);
}

/** How much each value exceeds the one before it. */
export function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, at) => value - (values[at] as number));
}
