import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initSync, Model } from "@ironcalc/wasm";

initSync({ module: readFileSync(createRequire(import.meta.url).resolve("@ironcalc/wasm/wasm_bg.wasm")) });

const NUMBER_CELL = 1;
const WIDEST_SPILL = 12;
/** Formulas stand to the right of any cells that a test fills. */
const columnOf = (index) => 30 + index * WIDEST_SPILL;

/**
 * Evaluates formulas in IronCalc, a spreadsheet engine with LAMBDA, and gives the rows that each spills (up to
 * 12 columns): numbers to 15 digits, text, or an error such as "#N/A".
 * `names` is a list of `{ name, formula }`. `cells` is rows from A1, where text stays text unless it starts with "=".
 */
export function evaluateFormulas(formulas, { names = [], cells = [] } = {}) {
  const model = new Model("test", "en", "UTC", "en");
  model.pauseEvaluation();
  for (const { name, formula } of names) model.newDefinedName(name, undefined, formula);
  cells.forEach((row, down) =>
    row.forEach((cell, across) => {
      const isText = typeof cell === "string" && !cell.startsWith("=");
      if (cell !== null) model.setUserInput(0, down + 1, across + 1, isText ? `'${cell}` : String(cell));
    }),
  );
  formulas.forEach((formula, index) => model.setUserInput(0, 1, columnOf(index), formula));
  model.evaluate();

  const isFilled = (row, column) => model.getFormattedCellValue(0, row, column) !== "";
  const read = (row, column) => {
    if (model.getCellType(0, row, column) !== NUMBER_CELL) return model.getFormattedCellValue(0, row, column);
    model.updateRangeStyle({ sheet: 0, row, column, width: 1, height: 1 }, "num_fmt", "0.00000000000000E+00");
    return Number(model.getFormattedCellValue(0, row, column));
  };
  const results = formulas.map((_, index) => {
    const columns = Array.from({ length: WIDEST_SPILL }, (_, across) => columnOf(index) + across).filter(
      (column) => isFilled(1, column),
    );
    const rows = [];
    for (let row = 1; isFilled(row, columnOf(index)); row++)
      rows.push(columns.map((column) => read(row, column)));
    return rows;
  });
  model.free();
  return results;
}
