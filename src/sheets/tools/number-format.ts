import type { ResultKind } from "../../report/plan/results.ts";
import { type Cell, isFormula } from "../description.ts";

const DIGITS = 4;
const MOST_DECIMALS = 7;
/** What fits a column. */
const MOST_DIGITS = 9;
const TOO_LONG = 10 ** MOST_DIGITS;
/** Beside the largest number, one this small has no say in the decimals. */
const NEGLIGIBLE = 1e-5;
const SCIENTIFIC = "0.000E+00";

/** Of the numbers in some cells. */
interface Sizes {
  readonly smallest: number;
  readonly middle: number;
  readonly largest: number;
}

/** Four significant digits of the middle value, and up to two more decimals for the smallest. */
function usualDecimals({ smallest, middle }: Sizes): number {
  const forMiddle = decimalsFor(middle, DIGITS);
  return Math.max(forMiddle, Math.min(decimalsFor(smallest, DIGITS - 1), forMiddle + 2));
}

/** As the reports have money: to the cent, and to four digits below 10. */
function moneyDecimals({ middle, largest }: Sizes): number {
  return Math.max(2, decimalsFor(largest, DIGITS), decimalsFor(middle, 2));
}

/** One format for cells that are read together. A number too small for it, now or later, shows as "<0.01". */
export function fittingFormat(cells: readonly Cell[], decimalsOf = usualDecimals): string {
  const numbers = numbersIn(cells);
  const all = new Float64Array(numbers).map(Math.abs).sort();
  const largest = all.at(-1) ?? 1;
  const sizes = all.subarray(all.findIndex((size) => size >= NEGLIGIBLE * largest));
  const [smallest = 1, middle = 1] = [sizes[0], sizes[Math.floor((sizes.length - 1) / 2)]];
  if (decimalsFor(middle, DIGITS) > MOST_DECIMALS || largest >= TOO_LONG) return SCIENTIFIC;
  const wanted = decimalsOf({ smallest, middle, largest });
  const decimals = Math.max(0, Math.min(wanted, MOST_DECIMALS, decimalsFor(largest, MOST_DIGITS)));
  // A format holds two conditions, which is one too few to tell small negative numbers from large ones.
  return numbers.some((value) => value < 0) ? fixed(decimals) : neverZero(decimals);
}

export function fixed(decimals: number): string {
  return decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
}

function neverZero(decimals: number): string {
  const least = (10 ** -decimals).toFixed(decimals);
  return `[=0]0;[<${least}]"<${least}";${fixed(decimals)}`;
}

/** Many idle servers give waits such as 3e-24, of which a reader needs to know only that they are next to nothing. */
function waitFormat(cells: readonly Cell[]): string {
  const format = fittingFormat(cells);
  const longest = numbersIn(cells).reduce((most, wait) => Math.max(most, wait), 0);
  if (format !== SCIENTIFIC || longest >= TOO_LONG) return format;
  const decimals =
    longest < 10 ** -MOST_DECIMALS ? DIGITS : Math.min(MOST_DECIMALS, decimalsFor(longest, MOST_DIGITS));
  return neverZero(decimals);
}

function decimalsFor(size: number, digits: number): number {
  return digits - 1 - Math.floor(Math.log10(size));
}

/** The format for results of one kind. */
export function formatFor(kind: ResultKind, cells: readonly Cell[]): string {
  if (kind === "text") return "General";
  if (kind === "count") return fixed(0);
  // β runs from millionths to thousands down one column.
  if (kind === "ratio") return "[>=1]#,##0.00;[>=0.0001]0.00000;General";
  if (kind === "time") return waitFormat(cells);
  if (kind !== "share") return fittingFormat(cells, kind !== "rate" ? moneyDecimals : usualDecimals);
  // Neither a small gain nor a nearly full queue may round to a whole 0% or 100%.
  const nearlyFull = numbersIn(cells).some((share) => share > 0.9999 && share < 1);
  return `[=0]0%;[<0.0001]"<0.01%";${nearlyFull ? "0.000000%" : "#,##0.00%"}`;
}

/** A format with enough decimals to tell rising values apart. */
export function distinguishingFormat(rising: readonly number[]): string {
  const gaps = rising.map((value, index) => value - (rising[index - 1] ?? value)).filter((gap) => gap > 0);
  const narrowest = gaps.reduce((least, gap) => Math.min(least, gap), TOO_LONG);
  const smallest = rising.find((value) => value > 0) ?? 1;
  const fewest = Math.max(decimalsFor(narrowest * 1.001, 1), decimalsFor(smallest, DIGITS));
  return fittingFormat(rising, (sizes) => Math.max(fewest, usualDecimals(sizes)));
}

function numbersIn(cells: readonly Cell[]): number[] {
  return cells
    .map((cell) => (isFormula(cell) ? cell.cached : cell))
    .filter((value): value is number => typeof value === "number" && value !== 0);
}
