// What stands in a cell for a formula that needs the add-in: its result, for as long as its inputs stay the same.
import type { Area, Cell } from "../description.ts";
import { absoluteAddress, areaAddress, sheetPrefix } from "../tools/address.ts";
import { matchesResults } from "../tools/out-of-date.ts";

/** Cells as they were. An error or a truth value is a formula that gives it, and a blank is null. */
type Snapshot = readonly (readonly Cell[])[];

/** An area that a formula reads. */
export interface KeptInput {
  readonly sheetName: string;
  readonly area: Area;
  /** The part of it that `cells` holds. The rest is blank. */
  readonly part: Area;
  readonly cells: Snapshot;
}

export interface KeptResult {
  readonly sheetName: string;
  /** With all that the formula spills. */
  readonly area: Area;
  readonly formula: string;
  readonly cells: Snapshot;
  readonly inputs: readonly KeptInput[];
}

/** The sheet that stores the snapshots. A second one gets a number. */
export const KEPT_VALUES = "Kept values";

/** Where the snapshots are stored. */
export interface Store {
  readonly sheetName: string;
  readonly areaOf: (kept: KeptInput | KeptResult) => Area;
}

const LONGEST_FORMULA = 8_192;

/**
 * It spills as the original did, and is #N/A all over once an input differs: a smaller spill would leave blanks,
 * which other cells read as 0. The inputs are compared in the cell itself, by relative references, so that a copy
 * of the cell or of its sheet answers to its own.
 */
export function keptFormula(result: KeptResult, store: Store): string {
  const stored = (kept: KeptInput | KeptResult): string =>
    sheetPrefix(store.sheetName) + areaAddress(store.areaOf(kept), absoluteAddress);
  const conditions = result.inputs.flatMap((input) => {
    const prefix = input.sheetName === result.sheetName ? "" : sheetPrefix(input.sheetName);
    const [whole, part] = [prefix + areaAddress(input.area), prefix + areaAddress(input.part)];
    const isSame = matchesResults({ reference: part, copy: stored(input) }, input.cells.flat());
    return whole === part ? [isSame] : [isSame, `COUNTA(${whole})=COUNTA(${part})`];
  });
  const values = stored(result);
  const shown = `IF(${values}="","",${values})`;
  if (conditions.length === 0) return `=${shown}`;
  // Comparing the values with themselves gives the test their shape.
  return `=IF((${values}=${values})*IFERROR(AND(${conditions.join()}),FALSE),${shown},NA())`;
}

/** Whether Excel will take the formula, however far down the store its snapshots come to lie. */
export function fitsInCell(result: KeptResult): boolean {
  const areaOf: Store["areaOf"] = ({ area }) => ({ ...area, row: 1_000_000, column: 2 });
  return keptFormula(result, { sheetName: `${KEPT_VALUES} (100)`, areaOf }).length <= LONGEST_FORMULA;
}

const KEPT_FORMULA = new RegExp(`^=IF\\(\\(?@?'${KEPT_VALUES}[^']*'!`);

export function isKeptFormula(formula: string): boolean {
  return KEPT_FORMULA.test(formula);
}
