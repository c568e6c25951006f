// Reading sheet descriptions, and comparing what two of them show.
import { expect } from "vitest";
import { PAPER_INPUT_NAMES } from "../../src/input/arguments.ts";
import { NO_TERMS } from "../../src/model/plan/inputs.ts";
import { address } from "../../src/sheets/tools/address.ts";
import { isFormula } from "../../src/sheets/description.ts";
import { inputPosition } from "../../src/sheets/priced/input-block.ts";
import { shown } from "../portable/reference.ts";
import { PAPER } from "../support/cases.ts";

/** The paper's inputs, and any terms among them, as a contract with no units. */
export const stated = (inputs) => ({ ...NO_TERMS, policy: "PR", units: {}, ...inputs });

export const CASE_1 = stated({ ...PAPER.case1, Sp: 0.45 });
export const CALL_CENTRE = stated({ lp: 120, mu: 12, a: 60, b: 2, c: 200, scv: 1, servers: 14, Sp: 0.01 });

/** Every filled cell, as `{ row, column, cell }`. */
export const cellsOf = ({ blocks }) =>
  blocks.flatMap(({ at, cells }) =>
    cells.flatMap((line, down) =>
      line.flatMap((cell, across) =>
        cell === null ? [] : [{ row: at.row + down, column: at.column + across, cell }],
      ),
    ),
  );

export const formulasOf = (sheet) =>
  cellsOf(sheet).flatMap(({ cell }) => (isFormula(cell) ? cell.formula : []));

/** What the sheet shows before anything recalculates it, an error as its text. */
export function rowsOf(sheet) {
  const rows = [];
  for (const { row, column, cell } of cellsOf(sheet)) {
    (rows[row] ??= [])[column] = shown(isFormula(cell) ? cell.cached : cell);
  }
  return Array.from(rows, (row) => row ?? []);
}

export const valuesIn = (rows, { row, column, rows: height, columns }) =>
  rows.slice(row, row + height).map((line) => line.slice(column, column + columns));

/** The `count` cells to the right of the first cell that holds `label`. */
export function beside(rows, label, count = 2) {
  const line = rows.find((cells) => cells.includes(label));
  return line.slice(line.indexOf(label) + 1, line.indexOf(label) + 1 + count);
}

/** The input cells that hold these values, by address. */
export const typing = (inputs) =>
  Object.fromEntries(
    PAPER_INPUT_NAMES.filter((name) => name in inputs).map((name) => [
      address(inputPosition(name)),
      inputs[name],
    ]),
  );

const SUBTITLE_ROW = 1;

/** A tiny gain is the difference of two revenues, so it is exact to their last digits and not to its own. */
const GAIN_ROUNDING = 1e-14;

/** Asserts that `rows` show every cell of `sheet` but its subtitle, numbers to 1e-9. */
export function expectToShow(rows, sheet, gainRounding = GAIN_ROUNDING) {
  const expected = rowsOf(sheet);
  const differences = cellsOf(sheet).flatMap(({ row, column }) => {
    const [actual, wanted] = [rows[row]?.[column] ?? "", expected[row][column]];
    const bothNumbers = typeof actual === "number" && typeof wanted === "number";
    const same = bothNumbers
      ? Math.abs(actual - wanted) <= 1e-9 * Math.abs(wanted) + gainRounding
      : actual === wanted;
    return same || row === SUBTITLE_ROW ? [] : `${address({ row, column })} is ${actual}, expected ${wanted}`;
  });
  expect(differences).toEqual([]);
}
