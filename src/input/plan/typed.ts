// One term as typed into a form, and the text to put there for a value.
import { type TimeUnit, UNIT_NAMES } from "../time/time-units.ts";
import { InputError, isBlank, quoted } from "../input-error.ts";
import { parseNumber } from "../number-text.ts";
import { type DecimalMark, minutesAndSeconds, settled, typedNumber, workedOut } from "../typed-text.ts";
import { readStated } from "./stated.ts";
import { type TermName, TERMS } from "./terms.ts";
import { lengthOf, type Units } from "./units.ts";

/** What it takes to read typed text. */
export interface Notation extends Units {
  readonly decimalMark: DecimalMark;
}

export interface Typed {
  /** A rate or a time is in the notation's unit. */
  readonly value: unknown;
  readonly currency?: string | undefined;
}

/** No figure is longer, however it is worked out. */
const LONGEST = 200;

/** Errors speak of `label`. One that a missing unit causes has `per` or `hoursPerDay` as its argument. */
export function readTyped(name: TermName, text: string, notation: Notation, label: string): Typed {
  if (text.trim().length > LONGEST)
    throw new InputError(name, `${label} is over ${LONGEST} characters long.`);
  const plain = plainText(name, text.trim(), notation.decimalMark);
  if (isBlank(text) && !("fallback" in TERMS[name])) throw new InputError(name, `${label} is needed.`);
  const { value, unit, currency } = readStated({ name, text: label }, plain, text.trim());
  if (!unit) return { value, currency };
  const length = requireLength(unit, notation, `${label} is ${quoted(text.trim())}`);
  return { value: TERMS[name].measure === "rate" ? Number(value) / length : Number(value) * length };
}

function plainText(name: TermName, text: string, mark: DecimalMark): string {
  const { measure } = TERMS[name];
  if (measure === "text") return text;
  if (measure === "time" && text.includes(":")) {
    const seconds = minutesAndSeconds(text);
    return seconds === undefined ? text : `${seconds} s`;
  }
  const plain = workedOut(settled(text, name === "servers" ? undefined : mark), measure === "rate");
  // Whoever types 80 for a service level means 80%.
  const isPercent = measure === "share" && !plain.includes("%") && Number(numberIn(plain)) >= 1;
  return isPercent ? `${plain}%` : plain;
}

function numberIn(text: string): number | undefined {
  const number = parseNumber(text);
  return typeof number === "number" ? number : undefined;
}

/** How many of the form's time unit make one `unit`. `cause` opens the error that asks for what is missing. */
export function requireLength(unit: TimeUnit, units: Units, cause: string): number {
  const length = lengthOf(unit, units);
  if (length !== undefined) return length;
  if (!units.per) throw new InputError("per", `${cause}, so choose the time unit of the other figures.`);
  const results = `the results are per ${UNIT_NAMES[units.per]}`;
  throw new InputError("hoursPerDay", `How many hours a day are you open? ${cause}, and ${results}.`);
}

/** Whether the text is a figure that leaves its time unit to the form. */
export function isBare(text: string, mark: DecimalMark): boolean {
  return numberIn(workedOut(settled(text.trim(), mark), true)) !== undefined;
}

export function withUnit(text: string, measure: "rate" | "time", unit: TimeUnit): string {
  return `${text.trim()}${measure === "rate" ? "/" : " "}${unit}`;
}

/** Whether a value is a short figure but for the noise of converting it. */
export function isRound(value: number): boolean {
  return Math.abs(Number(value.toPrecision(6)) - value) <= 1e-12 * Math.abs(value);
}

/** The text that `readTyped` reads as this value, with its unit where the notation has one. */
export function typedText(name: TermName, value: number, notation: Notation): string {
  const { measure } = TERMS[name];
  const { per, decimalMark } = notation;
  const text = (number: number): string => typedNumber(number, decimalMark, isRound(number) ? 6 : 15);
  if (measure === "share") return `${text(100 * value)}%`;
  if (!per || name === "a" || (measure !== "rate" && measure !== "time")) return text(value);
  if (measure === "rate") return withUnit(text(value), measure, per);
  const [unit, length] = (["h", "min", "s"] as const)
    .map((shorter) => [shorter, lengthOf(shorter, notation) ?? NaN] as const)
    .find(([, length]) => value >= length * (1 - 1e-12) && isRound(value / length)) ?? [per, 1];
  return withUnit(text(value / length), measure, unit);
}
