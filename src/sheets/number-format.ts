import { type Cell, isFormula } from "./description.ts";

const DIGITS = 4;
const MOST_DECIMALS = 7;
const TOO_LONG = 1e9;
const SCIENTIFIC = "0.00E+00";

/**
 * One number format for cells that are read together: four significant digits of the middle value.
 * A number too small for those decimals, now or after an input changes, turns scientific rather than 0.00.
 */
export function fittingFormat(cells: readonly Cell[], fewestDecimals = 0): string {
  const numbers = cells
    .map((cell) => (isFormula(cell) ? cell.cached : cell))
    .filter((value): value is number => typeof value === "number" && value !== 0);
  const sizes = Float64Array.from(numbers, Math.abs).sort();
  const middle = sizes[Math.floor((sizes.length - 1) / 2)] ?? 1;
  const decimals = Math.max(fewestDecimals, DIGITS - 1 - Math.floor(Math.log10(middle)));
  if (decimals > MOST_DECIMALS || (sizes.at(-1) ?? 0) >= TOO_LONG) return SCIENTIFIC;
  const fixed = decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
  // A format holds two conditions, which is one too few to tell small negative numbers from large ones.
  if (numbers.some((value) => value < 0)) return fixed;
  return `[=0]0;[<${(10 ** -decimals).toFixed(decimals)}]${SCIENTIFIC};${fixed}`;
}
