import { isNear } from "../model/tolerance.ts";
import { ARGUMENTS, PAPER_INPUT_NAMES } from "./arguments.ts";
import { InputError, isBlank, orInputError, quoted } from "./input-error.ts";
import { numberIn } from "./number-text.ts";
import { type Label, readLabel } from "./plan/labels.ts";
import { readStated, splitLevel, TIME_OF_LEVEL } from "./plan/stated.ts";
import { isPerTime, simplified, type Term, TERM_NAMES, type TermName, TERMS } from "./plan/terms.ts";
import { readTyped, withUnit } from "./plan/typed.ts";
import { parseRateUnit } from "./plan/units.ts";
import { DAY, parseTimeUnit } from "./time/time-units.ts";
import { type DecimalMark, minutesAndSeconds, typedNumber } from "./typed-text.ts";

type Cells = readonly (readonly unknown[])[];

/** A number, or text as it would be typed, with any unit that the cells gave it. "" is an optional term left blank. */
type Found = Partial<Record<TermName, unknown>>;

interface Context {
  /** Shaped like the cells. A time that is formatted as a clock counts in days. */
  readonly numberFormats?: Cells;
  readonly decimalMark?: DecimalMark;
}

interface Cell {
  readonly value: unknown;
  readonly format: unknown;
  /** The cell to its right, which may name its unit. */
  readonly next: unknown;
}

const FEWEST_UNLABELLED = 5;
const ORDER = PAPER_INPUT_NAMES.map((name) => ARGUMENTS[name].label.toLowerCase()).join(", ");
const HOW_TO_SELECT = `Select values with labels beside or above them, or bare values in this order: ${ORDER}.`;

const LABEL_AND_NAME = new Map(
  TERM_NAMES.flatMap((name) =>
    [name, TERMS[name].symbol].map((suffix) => [simplified(TERMS[name].label + suffix), name] as const),
  ),
);

/** A label that names a term in a unit that is not known is an InputError. */
function labelIn(cell: unknown): Label | undefined {
  // On a sheet "Price" is a result, and taking it would fix the price.
  if (typeof cell !== "string" || /^\s*Price\s*($|[:([])/.test(cell)) return undefined;
  const label = orInputError(() => readLabel(cell));
  if (!(label instanceof InputError)) return label;
  if (label.argument !== "input") throw label;
  const name = LABEL_AND_NAME.get(simplified(cell));
  return name && { name, text: cell };
}

function isNumber(cell: unknown): boolean {
  return numberIn(cell) !== undefined;
}

function isValueFor({ name, text }: Label, cell: unknown): boolean {
  const { measure } = TERMS[name];
  if (isBlank(cell) || (measure === "text" && name !== "rule" && typeof cell !== "string")) return false;
  if (measure !== "text" && isNumber(cell)) return true;
  if (measure === "time" && minutesAndSeconds(String(cell).trim()) !== undefined) return true;
  return !(orInputError(() => readStated({ name, text }, cell)) instanceof InputError);
}

/** The inputs that a block of cells holds, still unchecked. Nothing is guessed: anything ambiguous is an InputError. */
export function inputsInCells(values: Cells, { numberFormats, decimalMark = "." }: Context = {}): Found {
  const cells = values.map((line, row) =>
    line.map((value, column): Cell => ({
      value,
      format: numberFormats?.[row]?.[column],
      next: line[column + 1],
    })),
  );
  const found: Found = {};
  values.forEach((line, row) =>
    line.forEach((text, column) => {
      const label = labelIn(text);
      if (!label) return;
      const { name } = label;
      const given = cellsFor(label, cells, row, column);
      const [first] = given;
      if (!first) {
        const place = column + 1 < line.length ? line[column + 1] : values[row + 1]?.[column];
        const mayBeBlank = ("fallback" in (TERMS[name] as Term) || name === "mu") && isBlank(place);
        if (!mayBeBlank) throw new InputError(name, `There is no number beside or under ${quoted(text)}.`);
        found[name] ??= "";
        return;
      }
      const typed = typedIn(first, label, decimalMark);
      if (given.some(({ value }) => value !== first.value) || (found[name] || typed) !== typed) {
        throw new InputError(
          name,
          `The selection has more than one value for ${quoted(text)}. Select one scenario.`,
        );
      }
      found[name] = typed;
    }),
  );
  requireOneTime(found, decimalMark);
  return Object.values(found).some((value) => value !== "") ? found : inFunctionOrder(values);
}

/** A level such as 80/20 gives its time too, so a cell that gives that time as well must agree. */
function requireOneTime(found: Found, decimalMark: DecimalMark): void {
  for (const [level, time] of Object.entries(TIME_OF_LEVEL)) {
    const [text, own] = [found[level as TermName], found[time]];
    const implied = typeof text === "string" && splitLevel(text)?.time;
    if (!implied || isBlank(own)) continue;
    const [one, other] = [implied, String(own)].map(
      (typed) => readTyped(time, typed, { per: "s", decimalMark }, TERMS[time].label).value,
    );
    if (!isNear(Number(one), Number(other)))
      throw new InputError(
        time,
        `${quoted(text)} already gives the ${TERMS[time].label.toLowerCase()}, and the selection has another: ${quoted(own)}. Select one of them.`,
      );
  }
}

/** The values right of a label, before the next input's label; or else those under it. */
function cellsFor(label: Label, cells: readonly Cell[][], row: number, column: number): Cell[] {
  const upToNextLabel = (run: readonly (Cell | undefined)[]): Cell[] => {
    const end = run.findIndex((cell) => (labelIn(cell?.value) ?? label).name !== label.name);
    return run
      .slice(0, end < 0 ? undefined : end)
      .filter((cell): cell is Cell => isValueFor(label, cell?.value));
  };
  const beside = upToNextLabel(cells[row]?.slice(column + 1) ?? []);
  return beside.length > 0 ? beside : upToNextLabel(cells.slice(row + 1).map((line) => line[column]));
}

const CLOCK_FORMAT = /h\]?:m|m\]?:s/i;

/** A bare figure takes the unit of its format, its label, or the cell beside it. */
function typedIn({ value, format, next }: Cell, { name, unit }: Label, mark: DecimalMark): unknown {
  const { measure } = TERMS[name];
  const text = typeof value === "number" ? typedNumber(value, mark) : String(value);
  if (!isNumber(value)) return value;
  if (unit?.isPercent) return text.includes("%") || String(format).includes("%") ? value : `${text}%`;
  const amount = unit?.currency ? `${text} ${unit.currency}` : undefined;
  if (measure !== "time" && !isPerTime(measure)) return amount ?? value;
  if (
    measure === "time" &&
    typeof value === "number" &&
    (unit?.time === "clock" || CLOCK_FORMAT.test(String(format)))
  ) {
    return withUnit(typedNumber(value * DAY, mark, 12), measure, "s");
  }
  const parseUnit = measure === "time" ? parseTimeUnit : parseRateUnit;
  const beside = typeof next === "string" ? parseUnit(next.replace(/^\s*(per |in |\/)/i, "")) : undefined;
  // a shares its unit with b and c, so only the time unit itself can give it one.
  const time = unit?.time === "clock" ? undefined : (unit?.time ?? (name === "a" ? undefined : beside));
  return time ? withUnit(amount ?? text, measure, time) : (amount ?? value);
}

function inFunctionOrder(cells: Cells): Found {
  const values = cells.flat();
  const isLine = cells.length === 1 || values.length === cells.length;
  const fits = values.length >= FEWEST_UNLABELLED && values.length <= PAPER_INPUT_NAMES.length;
  if (!isLine || !fits || !values.every(isNumber)) {
    throw new InputError("selection", `No inputs were recognised. ${HOW_TO_SELECT}`);
  }
  return Object.fromEntries(
    PAPER_INPUT_NAMES.slice(0, values.length).map((input, index) => [input, values[index]]),
  );
}
