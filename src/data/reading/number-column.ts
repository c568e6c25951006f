import { CODES } from "../../input/time/colon-time.ts";
import { InputError, quoted } from "../../input/input-error.ts";
import type { MarkName } from "./log-options.ts";
import { ByteList, NumberList } from "./number-list.ts";
import { parseNumber } from "../../input/number-text.ts";
import { LARGEST } from "../../input/numbers.ts";
import { cure, mention, phrase } from "../../input/phrase.ts";

/** Up to here, the digits and their power of ten are exact, so that one division rounds correctly. */
const EXACT_DIGITS = 15;

/** The decimal marks that a table has shown so far. Its columns share one of these. */
export class DecimalMarks {
  point = false;
  comma = false;

  constructor(readonly stated?: MarkName) {}

  get known(): MarkName | undefined {
    return this.stated ?? (this.point === this.comma ? undefined : this.point ? "point" : "comma");
  }

  learnFrom(text: string): void {
    const last = Math.max(text.lastIndexOf("."), text.lastIndexOf(","));
    if (last < 0) return;
    const mark = text.charAt(last);
    const groups = text.indexOf(mark) < last;
    this[(mark === ".") === groups ? "comma" : "point"] = true;
  }
}

/** The tag of a row that holds a plain number. A column's reader gives its other forms the tags above it. */
export const PLAIN = 0;

/**
 * A value for each row of a column, with a tag for the form that it was written in. Text such as 1,234 is
 * read as the other values show that it must be.
 */
export class NumberColumn {
  /** How many rows have each tag. */
  readonly counts = new Int32Array(8);
  private readonly list = new NumberList();
  private readonly tagList = new ByteList();
  private readonly doubtful = { point: new RowSet(), comma: new RowSet() };
  private wholeNumbers = 0;

  constructor(private readonly marks: DecimalMarks) {}

  /** Keeps the cell and returns its value if it is a number. A doubtful value may yet grow by 1,000. */
  add(cell: unknown): number | undefined {
    const value = typeof cell === "string" ? this.parse(cell) : cell;
    if (typeof value !== "number" || !(Math.abs(value) <= LARGEST)) return undefined;
    if (Number.isInteger(cell)) this.wholeNumbers++;
    this.put(value, PLAIN);
    return value;
  }

  put(value: number, tag: number): void {
    this.tagList.push(tag);
    (this.counts[tag] as number)++;
    this.list.push(value);
  }

  get tags(): Uint8Array {
    return this.tagList.values();
  }

  get length(): number {
    return this.list.length;
  }

  /** Call once, after the last cell of the table. */
  finish(): Float64Array {
    const values = this.list.values();
    const { point, comma } = this.doubtful;
    // 1.234 is ordinarily a decimal, but not in a column that holds nothing else but the likes of 950.
    const looksGrouped = comma.example !== "" || this.marks.comma || this.wholeNumbers > 1;
    const example = comma.example || point.example;
    const mark = this.marks.known ?? (looksGrouped ? undefined : "point");
    if (example !== "" && !mark) {
      const readings = `${example.replace(/[.,]/, "")} or ${Number(example.replace(",", "."))}`;
      const advice = cure("decimalMark", phrase`Set ${mention("decimalMark")} to "point" or "comma".`);
      throw new InputError(
        "decimalMark",
        phrase`${quoted(example)} is ambiguous: it could be ${readings}, and the other values do not show which. ${advice}`,
      );
    }
    (mark === "point" ? comma : point).forEach((index) => {
      values[index] = Math.round(1000 * (values[index] as number));
    });
    return values;
  }

  private parse(cell: string): unknown {
    const plain = this.scan(cell) ?? this.scan(cell.trim().replace("\u2212", "-"));
    if (plain !== undefined) return plain;
    const value = parseNumber(cell);
    if (typeof value === "number") this.marks.learnFrom(cell);
    return value;
  }

  /** Reads a sign, digits and one mark, as nearly all numbers are, in a tenth of the time of `parseNumber`. */
  private scan(text: string): number | undefined {
    const sign = text.charCodeAt(0);
    const start = sign === CODES.minus || sign === CODES.plus ? 1 : 0;
    let digits = 0;
    let scale = 1;
    let markAt = -1;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= CODES.zero && code <= CODES.zero + 9) {
        digits = 10 * digits + (code - CODES.zero);
        if (markAt >= 0) scale *= 10;
      } else if (markAt < 0 && at > start && (code === CODES.point || code === CODES.comma)) markAt = at;
      else return undefined;
    }
    if (text.length === start) return undefined;
    if (markAt < 0) this.wholeNumbers++;
    else {
      const isPoint = text.charCodeAt(markAt) === CODES.point;
      // In 1,234 or 1.234 the mark may be a decimal one or may group the digits.
      const isDoubtful = scale === 1000 && markAt - start <= 3 && text.charCodeAt(start) !== CODES.zero;
      if (isDoubtful) (isPoint ? this.doubtful.point : this.doubtful.comma).add(this.list.length, text);
      else if (isPoint) this.marks.point = true;
      else this.marks.comma = true;
    }
    if (text.length > EXACT_DIGITS) return Number(text.replace(",", "."));
    return (sign === CODES.minus ? -digits : digits) / scale;
  }
}

/** Some rows of a column, as bits, with the text found at the first. */
class RowSet {
  private readonly words: number[] = [];
  example = "";

  add(index: number, text: string): void {
    this.example ||= text;
    const word = index >> 4;
    while (this.words.length <= word) this.words.push(0);
    (this.words[word] as number) |= 1 << (index & 15);
  }

  forEach(visit: (index: number) => void): void {
    this.words.forEach((bits, word) => {
      for (let bit = 0; bits >> bit > 0; bit++) if ((bits >> bit) & 1) visit(16 * word + bit);
    });
  }
}
