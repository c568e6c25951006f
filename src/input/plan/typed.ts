// Reads what is typed into a form for one term, and gives the text to put there for a value.
import { InputError, isBlank, notAllowed, orInputError, quoted } from "../input-error.ts";
import { splitList } from "../lists.ts";
import { parseNumber } from "../number-text.ts";
import { requireAtMost } from "../numbers.ts";
import { UNIT_NAMES } from "../time/time-units.ts";
import {
  type DecimalMark,
  disambiguated,
  minutesAndSeconds,
  typedNumber,
  withArithmeticDone,
} from "../typed-text.ts";
import { readStated, splitLevel, type Stated, TIME_OF_LEVEL } from "./stated.ts";
import { isPerTime, type Measure, type TermName, TERMS } from "./terms.ts";
import { lengthOf, missingFor, type RateUnit, type Units } from "./units.ts";

/** What it takes to read typed text. */
export interface Notation extends Units {
  readonly decimalMark: DecimalMark;
}

export interface Typed {
  /** A rate or a time is in the notation's unit. */
  readonly value: unknown;
  readonly currency?: string | undefined;
  /** The time unit that the text gave. */
  readonly unit?: RateUnit;
  /** Another term that the same text gives, such as the time in a service level of 80/20. */
  readonly implied?: Typed & { readonly name: TermName };
}

/** No figure is longer, however it is worked out. */
const LONGEST = 200;

/** Errors speak of `label`. One that a missing unit causes has the missing term as its argument. */
export function readTyped(name: TermName, text: string, notation: Notation, label: string): Typed {
  if (text.trim().length > LONGEST)
    throw new InputError(name, `${label} is over ${LONGEST} characters long.`);
  const plain = plainText(name, text.trim(), notation.decimalMark);
  if (isBlank(text) && !("fallback" in TERMS[name])) throw new InputError(name, `${label} is needed.`);
  const converted = ({ label: { name: own }, value, unit, currency, implied }: Stated): Typed => {
    if (implied) {
      const other = { name: implied.label.name, ...converted(implied) };
      return { value, currency: other.currency, implied: other };
    }
    if (!unit) return { value, currency };
    const length = requireLength(unit, notation, `${label} is ${quoted(text.trim())}`);
    return {
      value: isPerTime(TERMS[own].measure) ? Number(value) / length : Number(value) * length,
      currency,
      unit,
    };
  };
  return converted(readStated({ name, text: label }, plain, text.trim()));
}

function plainText(name: TermName, text: string, mark: DecimalMark): string {
  const { measure } = TERMS[name];
  if (measure === "text") return name === "rule" ? disambiguated(text, mark) : text;
  if (name in TIME_OF_LEVEL && splitLevel(text)) return text;
  if (measure === "time" && text.includes(":")) {
    const seconds = minutesAndSeconds(text);
    return seconds === undefined ? text : `${seconds} s`;
  }
  const plain = withArithmeticDone(
    disambiguated(text, name === "servers" ? undefined : mark),
    isPerTime(measure) || name === "cost",
  );
  const number = parseNumber(plain);
  // Whoever types 80 for a service level means 80%.
  const isPercent = measure === "share" && !plain.includes("%") && typeof number === "number" && number >= 1;
  return isPercent ? `${plain}%` : plain;
}

/** How many of the form's time unit make one `unit`. `cause` opens the error that asks for what is missing. */
export function requireLength(unit: RateUnit, units: Units, cause: string): number {
  const length = lengthOf(unit, units);
  if (length !== undefined) return length;
  if (!units.per) throw new InputError("per", `${cause}, so choose the time unit of the other figures.`);
  if (missingFor(unit, units) === "daysPerWeek")
    throw new InputError("daysPerWeek", `How many days a week are you open? ${cause}.`);
  const results = `the results are per ${UNIT_NAMES[units.per]}`;
  throw new InputError("hoursPerDay", `How many hours a day are you open? ${cause}, and ${results}.`);
}

/** Whether the text is a figure that leaves its time unit to the form. */
export function isBare(text: string, mark: DecimalMark): boolean {
  return typeof parseNumber(withArithmeticDone(disambiguated(text.trim(), mark), true)) === "number";
}

export function withUnit(text: string, measure: Measure, unit: RateUnit): string {
  return `${text.trim()}${isPerTime(measure) ? "/" : " "}${unit}`;
}

/** Whether a value has at most six digits, apart from the rounding error of converting its unit. */
export function isRound(value: number): boolean {
  return Math.abs(Number(value.toPrecision(6)) - value) <= 1e-12 * Math.abs(value);
}

/** The text that `readTyped` reads as this value, with its unit where the notation has one. */
export function typedText(name: TermName, value: number, notation: Notation): string {
  const { measure } = TERMS[name];
  const { per, decimalMark } = notation;
  const text = (number: number): string => typedNumber(number, decimalMark, isRound(number) ? 6 : 15);
  if (measure === "share") return `${text(100 * value)}%`;
  if (!per || name === "a" || (!isPerTime(measure) && measure !== "time")) return text(value);
  if (measure !== "time") return withUnit(text(value), measure, per);
  const [unit, length] = (["h", "min", "s"] as const)
    .map((shorter) => [shorter, lengthOf(shorter, notation) ?? NaN] as const)
    .find(([, length]) => value >= length * (1 - 1e-12) && isRound(value / length)) ?? [per, 1];
  return withUnit(text(value / length), measure, unit);
}

/** One typed figure. A term that takes 0 for "none" gives 0. */
export function readTypedNumber(name: TermName, text: string, notation: Notation, label: string): number {
  const { value, implied } = readTyped(name, text, notation, label);
  if (implied || typeof value === "string") throw notAllowed(label, "a single figure", text);
  return Number(value ?? 0);
}

/** A list of a term's values, each of which may carry its unit: 10 s, 20 s, 1 min. */
export function readTypedList(
  name: TermName,
  text: string,
  notation: Notation,
  label: string,
  most: number,
): number[] {
  const hasUnits = /[^\d\s.,;e+-]/i.test(text);
  // A comma between two digits belongs to its number.
  const items = hasUnits
    ? text.replace(/([^\d\s]|\d\s),/g, "$1;").split(/[;\t\n]|,(?!\d)/)
    : splitList(label, text.trim());
  const given = items.filter((item) => item.trim() !== "");
  if (given.length === 0) throw notAllowed(label, "a list of values, such as 10, 20, 30", text);
  requireAtMost(most, "values", label, given.length);
  return given.map((item) => readTypedNumber(name, item, notation, label));
}

/** What `read` returns. An InputError that it throws is reported against this field. */
export function inField<Result>(field: string, read: () => Result): Result {
  const result = orInputError(read);
  if (result instanceof InputError) throw new InputError(field, result.message);
  return result;
}
