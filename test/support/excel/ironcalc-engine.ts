import { Model } from "@ironcalc/wasm";
import "../ironcalc.ts";
import { matrix } from "./references.ts";

const NUMBER_CELL = 1;

/** Calculates every formula in IronCalc, with the workbook's names. Numbers come back to 15 digits. */
export function calculate(workbook) {
  const model = new Model("test", "en", "UTC", "en");
  model.pauseEvaluation();
  workbook.sheets.forEach((sheet, index) => {
    if (index > 0) model.newSheet();
    model.renameSheet(index, sheet.name);
  });
  const known = (formula) => (workbook.hasLambda ? formula : formula.replace(/\bLAMBDA\(.*/, "UNKNOWN()"));
  for (const { name, formula } of [workbook, ...workbook.sheets].flatMap(({ names }) => names)) {
    if (/^=LAMBDA\(/.test(known(formula))) model.newDefinedName(name, undefined, formula);
  }
  workbook.sheets.forEach((sheet, index) => {
    for (const [row, column, { formula, value, isError }] of sheet.entries()) {
      const constant = typeof value === "string" && !isError ? `'${value}` : String(value);
      model.setUserInput(
        index,
        row + 1,
        column + 1,
        formula ? known(sheet.withoutTables(formula, row)) : constant,
      );
    }
  });
  model.evaluate();

  workbook.sheets.forEach((sheet, index) => {
    const shown = (row, column) => model.getFormattedCellValue(index, row + 1, column + 1);
    const read = (row, column) => {
      if (model.getCellType(index, row + 1, column + 1) !== NUMBER_CELL) return shown(row, column);
      const area = { sheet: index, row: row + 1, column: column + 1, width: 1, height: 1 };
      model.updateRangeStyle(area, "num_fmt", "0.00000000000000E+00");
      return Number(shown(row, column));
    };
    for (const [top, left] of sheet.entries().filter(([, , { formula }]) => formula)) {
      // A spill may hold empty text, so it ends only where a whole row is empty.
      const isResult = (row, column) => !sheet.cellAt(row, column) && shown(row, column) !== "";
      sheet.setResult(top, left, read(top, left));
      let columns = 1;
      while (isResult(top, left + columns)) columns++;
      for (let row = top, isSpilt = true; isSpilt; row++) {
        const spilt = matrix({ row, column: left, rows: 1, columns }, (...at) => at)[0].filter((at) =>
          isResult(...at),
        );
        for (const at of spilt) sheet.setResult(...at, read(...at));
        isSpilt = row === top || spilt.length > 0;
      }
    }
  });
  model.free();
}
