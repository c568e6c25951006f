import { InputError, isBlank } from "../../input/input-error.ts";
import type { MarkName } from "./log-options.ts";
import { DecimalMarks, NumberColumn } from "./number-column.ts";
import { numberIn } from "../../input/number-text.ts";
import { LARGEST } from "../../input/numbers.ts";
import { isTotalLabel, type Skipped, SkippedRows, type SkipReason } from "./skipped-rows.ts";
import { mention, phrase } from "../../input/phrase.ts";

/** Price trials: the demand seen at each price, and at each mean wait if that was recorded. */
export interface Trials {
  readonly demand: Float64Array;
  readonly prices: Float64Array;
  readonly waits: Float64Array | undefined;
  readonly skipped: readonly Skipped[];
}

export interface TrialColumns {
  readonly demand: readonly unknown[];
  readonly prices: readonly unknown[];
  readonly waits?: readonly unknown[];
}

const CURRENCY = /^\s*[$£€¥₹]|[$£€¥₹]\s*$/;

/** Reads trials row by row. A row with a value missing is left out whole. */
export function readTrials(
  { demand, prices, waits }: TrialColumns,
  decimalMark?: MarkName,
  leftOut?: (row: number) => SkipReason | undefined,
): Trials {
  const hasWaits = waits?.some((cell) => !isBlank(cell)) ?? false;
  const columns = waits && hasWaits ? [demand, prices, waits] : [demand, prices];
  requireSameRows(columns);
  const marks = new DecimalMarks(decimalMark);
  const numbers = columns.map(() => new NumberColumn(marks));
  const skipped = new SkippedRows();
  const rows = leftOut
    ? demand.length
    : Math.max(...columns.map((column) => column.findLastIndex((cell) => !isBlank(cell)) + 1));
  for (let row = 0; row < rows; row++) {
    const cells = columns.map((column) => withoutCurrency(column[row]));
    const bad = cells.filter((cell) => !isNumber(cell));
    const reason = leftOut?.(row);
    if (reason) skipped.skip(reason);
    else if (bad.length > 0 && bad.length < cells.length && bad.every(isBlank)) skipped.skip("incomplete");
    else if (bad.some(isTotalLabel)) skipped.skip("total");
    else if (bad.length > 0) skipped.reject(bad.find((cell) => !isBlank(cell)));
    else if (cells.some(isNegative)) skipped.skip("negative");
    else {
      skipped.use();
      cells.forEach((cell, index) => numbers[index]?.add(cell));
    }
  }
  const [demands, priced, waited] = numbers.map((column) => column.finish());
  return {
    demand: demands as Float64Array,
    prices: priced as Float64Array,
    waits: waited,
    skipped: skipped.list(),
  };
}

/** Ranges of different sizes would pair each demand with another trial's price. */
function requireSameRows(columns: readonly (readonly unknown[])[]): void {
  const [demand = 0, ...others] = columns.map((column) => column.length);
  const index = others.findIndex((length) => length !== demand);
  if (index < 0) return;
  const name = index === 0 ? "prices" : "waits";
  throw new InputError(
    name,
    phrase`${mention("demand")} has ${demand} cells and ${name} has ${String(others[index])}, but each trial needs one of each.`,
  );
}

export function withoutCurrency(cell: unknown): unknown {
  return typeof cell === "string" && /\d/.test(cell) ? cell.replace(CURRENCY, "") : cell;
}

function isNumber(cell: unknown): boolean {
  const value = numberIn(cell);
  return typeof value === "symbol" || (typeof value === "number" && Math.abs(value) <= LARGEST);
}

function isNegative(cell: unknown): boolean {
  return typeof cell === "number" ? cell < 0 : /^\s*[-\u2212].*[1-9]/.test(String(cell));
}
