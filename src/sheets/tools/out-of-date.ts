// Some results are saved as values, because no formula can follow their inputs. This is how a sheet notices that
// those inputs have changed, and how it tells the reader.
import { literal } from "../../portable/step.ts";
import type { Area, Cell, Formula, Highlight } from "../description.ts";
import { longLiteral } from "./text.ts";
import { COLOURS, STYLES } from "./theme.ts";

/** What a cell shows in place of a result, and how every message about one starts. */
export const OUT_OF_DATE = "Out of date";

/** A number that has been through a file, or been typed back in, may differ in its last digits. */
const SAME_NUMBER = 1e-12;

/** A copied range may hold results of QPX functions, whose last digits differ from the add-in's. */
const SAME_RESULT = "1E-9";

/** A cell, and the value that it held when the sheet was written. "" is a blank. */
export interface WatchedValue {
  readonly reference: string;
  readonly value: number | string;
}

/** A cell or a range, and another that it must match. */
export interface WatchedCopy {
  readonly reference: string;
  readonly copy: string;
}

export type Watched = WatchedValue | WatchedCopy;

/** A formula that is 1 while all the cells are as they were, and otherwise 0. It is never an error. */
export function isUnchanged(watched: readonly Watched[]): Formula {
  const tests = watched.map((one) => ("copy" in one ? readsAlike(one) : holdsValue(one)));
  return { formula: `IFERROR(IF(AND(${tests.join()}),1,0),0)`, cached: 1 };
}

function holdsValue({ reference, value }: WatchedValue): string {
  // A blank cell equals 0, and for a price or a variability it means something else.
  if (value === 0) return `${reference}&""="0"`;
  return typeof value === "string"
    ? `${reference}=${literal(value)}`
    : `ABS(${reference}/${literal(value)}-1)<${literal(SAME_NUMBER)}`;
}

/** The same test as `isUnchanged`, on values that have been read from a sheet. */
export function isSameValue(found: unknown, expected: unknown): boolean {
  if (typeof found !== "number" || typeof expected !== "number") return found === expected;
  return Math.abs(found - expected) <= SAME_NUMBER * Math.abs(expected);
}

/** Compares as text, which tells a blank from a 0. Ranges give an array, for SUMPRODUCT. */
export function readsAlike({ reference, copy }: WatchedCopy): string {
  return `${reference}&""=${copy}&""`;
}

/** The opposite of `readsAlike`. */
export function differs({ reference, copy }: WatchedCopy): string {
  return `${reference}&""<>${copy}&""`;
}

/** As `readsAlike`, for a copy of `cells` that may have been calculated. It is the shortest test that will do. */
export function matchesResults(watched: WatchedCopy, cells: readonly Cell[]): string {
  const { reference, copy } = watched;
  const error = `ABS(${reference}/${copy}-1)`;
  if (cells.every((cell) => typeof cell === "number" && cell !== 0)) return `${error}<${SAME_RESULT}`;
  if (cells.every((cell) => !cell || typeof cell === "string")) return readsAlike(watched);
  const sameText = `IFERROR(${reference}&"","#")=IFERROR(${copy}&"","#")`;
  return `(${sameText})+(IFERROR(${error},1)<${SAME_RESULT})>0`;
}

/** Shows `value` while the formula `unchanged` is 1, and then the formula `otherwise`. */
export function whileUnchanged(unchanged: string, value: number | string, otherwise = '""'): Formula {
  const shown = typeof value === "string" ? longLiteral(value) : literal(value);
  return { formula: `IF(${unchanged}=1,${shown},${otherwise})`, cached: value };
}

/** "Out of date: an input has changed. Put it back." */
export function outOfDateMessage(cause: string, remedy: string): string {
  return `${OUT_OF_DATE}: ${cause}. ${remedy}`;
}

/** While the formula `hasChanged` is true, these strike out the results and turn the message red. */
export function outOfDateHighlights(
  hasChanged: string,
  { results = [], message }: { results?: readonly Area[]; message?: Area },
): Highlight[] {
  const struck = results.filter(({ rows }) => rows > 0).map((area) => ({ area, style: STYLES.stale }));
  const red = message ? [{ area: message, style: { colour: COLOURS.bad, fill: COLOURS.badFill } }] : [];
  return [...struck, ...red].map((highlight) => ({ ...highlight, when: hasChanged }));
}
