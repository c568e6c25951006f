import { InputError, notAllowed, orInputError } from "../input-error.ts";
import { splitList } from "../lists.ts";
import { requireAtMost } from "../numbers.ts";
import type { TermName } from "./terms.ts";
import { type Notation, readTyped } from "./typed.ts";

/** One typed figure. A term that takes 0 for "none" gives 0. */
export function readTypedNumber(name: TermName, text: string, notation: Notation, label: string): number {
  return Number(readTyped(name, text, notation, label).value ?? 0);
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

/** What `read` returns. Its InputError is laid at this field. */
export function inField<Result>(field: string, read: () => Result): Result {
  const result = orInputError(read);
  if (result instanceof InputError) throw new InputError(field, result.message);
  return result;
}
