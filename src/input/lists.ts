import { type Argument, ARGUMENTS } from "./arguments.ts";
import { InputError, notAllowed, quoted } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { requireAtMost } from "./numbers.ts";

/** "0,45" is one number to half the world, and nobody lists a 0 after other values. */
const DECIMAL_COMMAS = /^0,\d+$|,0\d*,|,0\d/;

/** A typed list of values. Commas separate them, unless semicolons, lines or spaces do. */
function readList({ name, read }: Argument, text: string, most: number): number[] {
  const items = splitList(name, text.trim()).filter((item) => item.trim() !== "");
  if (items.length === 0) throw notAllowed(name, "a list of numbers, such as 0.41, 0.45, 1", text);
  requireAtMost(most, "values", name, items.length);
  return items.map((item) => read(item.trim()));
}

export function splitList(name: string, text: string): string[] {
  if (/[;\t\n]/.test(text)) return text.split(/[;\t\n]/);
  if (text.includes(".")) return text.split(/[, ]/);
  if (text.includes(" ")) return text.split(/,? +/);
  if (DECIMAL_COMMAS.test(text)) {
    throw new InputError(
      name,
      `${name} is ambiguous: in ${quoted(text)}, use decimal points, or put a semicolon after each value.`,
    );
  }
  return text.split(",");
}

export function readPromiseList(text: string): number[] {
  return readList(ARGUMENTS.Sp, text, LIMITS.sweepRows);
}
