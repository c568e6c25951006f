import { ARGUMENTS } from "./arguments.ts";
import { InputError, notAllowed, quoted, refusal } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { requireAtMost } from "./numbers.ts";

/** "0,45" is one number to half the world, and nobody lists a 0 after other values. */
const DECIMAL_COMMAS = /^0,\d+$|,0\d*,|,0\d/;

/** The space in "1 000 2 000" or "1 500, 2 500" groups digits. */
const GROUPING_SPACES = /\d 0\d\d\b|^(?=.*, ).*?\d \d{3}\b/;

export function readPromiseList(text: string): number[] {
  const { name, read } = ARGUMENTS.Sp;
  const items = splitList(name, text.trim()).filter((item) => item.trim() !== "");
  if (items.length === 0) throw notAllowed(name, "a list of numbers, such as 0.41, 0.45, 1", text);
  requireAtMost(LIMITS.sweepRows, "values", name, items.length);
  return items.map((item) => read(item.trim()));
}

/** Commas separate the values, unless semicolons, lines or spaces do. */
export function splitList(name: string, text: string): string[] {
  if (/[;\t\n]/.test(text)) return text.split(/[;\t\n]/);
  if (GROUPING_SPACES.test(text)) throw ambiguous(name, text, "leave the spaces out of numbers");
  if (text.includes(".")) return text.split(/[, ]/);
  if (text.includes(" ")) return text.split(/,? +/);
  if (DECIMAL_COMMAS.test(text)) throw ambiguous(name, text, "use decimal points");
  return text.split(",");
}

function ambiguous(name: string, text: string, cure: string): InputError {
  return refusal(name, `is ambiguous: in ${quoted(text)}, ${cure}, or put a semicolon after each value.`);
}
