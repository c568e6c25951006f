import type { Described } from "../report/quantities.ts";
import { type Cell, isFormula } from "./description.ts";

const DIGITS = 4;
const MOST_DECIMALS = 7;
const TOO_LONG = 1e9;
const SCIENTIFIC = "0.000E+00";

/**
 * One number format for cells that are read together: four significant digits of the middle value.
 * A number too small for those decimals, now or after an input changes, turns scientific rather than 0.00.
 */
export function fittingFormat(cells: readonly Cell[], fewestDecimals = 0): string {
  const numbers = numbersIn(cells);
  const sizes = new Float64Array(numbers.map(Math.abs)).sort();
  const middle = sizes[Math.floor((sizes.length - 1) / 2)] ?? 1;
  const decimals = Math.max(
    Math.min(fewestDecimals, MOST_DECIMALS),
    DIGITS - 1 - Math.floor(Math.log10(middle)),
  );
  if (decimals > MOST_DECIMALS || (sizes.at(-1) ?? 0) >= TOO_LONG) return SCIENTIFIC;
  const fixed = decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
  // A format holds two conditions, which is one too few to tell small negative numbers from large ones.
  if (numbers.some((value) => value < 0)) return fixed;
  return `[=0]0;[<${(10 ** -decimals).toFixed(decimals)}]${SCIENTIFIC};${fixed}`;
}

/** The format for results of one kind. */
export function formatFor(kind: Described["kind"], cells: readonly Cell[]): string {
  if (kind === "text") return "General";
  if (kind !== "share") return fittingFormat(cells, kind === "money" ? 2 : 0);
  // Neither a small gain nor a nearly full queue may round to a whole 0% or 100%.
  const nearlyFull = numbersIn(cells).some((share) => share > 0.9999 && share < 1);
  return `[=0]0%;[<0.0001]"<0.01%";${nearlyFull ? "0.000000%" : "#,##0.00%"}`;
}

/** A format with enough decimals to tell rising values apart. */
export function distinguishingFormat(rising: readonly number[]): string {
  const gaps = rising.map((value, index) => value - (rising[index - 1] ?? value)).filter((gap) => gap > 0);
  const narrowest = gaps.reduce((least, gap) => Math.min(least, gap), 1);
  return fittingFormat(rising, Math.ceil(-Math.log10(narrowest) - 1e-9));
}

function numbersIn(cells: readonly Cell[]): number[] {
  return cells
    .map((cell) => (isFormula(cell) ? cell.cached : cell))
    .filter((value): value is number => typeof value === "number" && value !== 0);
}
