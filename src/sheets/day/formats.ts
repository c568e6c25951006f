// The table is too narrow for every digit, and a planner acts on three or four.
import type { Units } from "../../input/plan/units.ts";
import type { ResultKind } from "../../report/plan/results.ts";
import { type Cell, isFormula } from "../description.ts";
import { currencyPrefix } from "../tools/figure-format.ts";

const DIGITS = 4;
const MOST_DECIMALS = 6;

/** Enough to give the largest of the cells its digits. */
function decimalsFor(cells: readonly Cell[], digits: number): number {
  const sizes = cells.map((cell) => Math.abs(Number(isFormula(cell) ? cell.cached : cell)) || 0);
  const largest = Math.max(...sizes) || 1;
  return Math.min(MOST_DECIMALS, Math.max(0, digits - 1 - Math.floor(Math.log10(largest))));
}

const fixed = (decimals: number): string => `#,##0${decimals > 0 ? "." : ""}${"0".repeat(decimals)}`;

export function numberFormat(kind: ResultKind, cells: readonly Cell[]): string {
  if (kind === "count") return fixed(0);
  if (kind === "share") return "0.0%";
  if (kind === "ratio") return "[=0]0;[<10]0.0000;#,##0.0";
  return fixed(decimalsFor(cells, DIGITS));
}

/** With cents under 1,000, and in millions from one. */
export function moneyFormat(cells: readonly Cell[], units: Units): string {
  const decimals = decimalsFor(cells, DIGITS);
  const sign = units.currency ? `"${currencyPrefix(units)}"` : "";
  return `[>=1000000]${sign}#,##0.00,,"M";${sign}${fixed(decimals === 1 ? 2 : decimals)}`;
}
