import { createRequire } from "node:module";
import { builtFunctions, readBuilt } from "../built-functions.ts";
import { CellError } from "../cell-error.ts";

// Required, since the test runner would spend seconds transforming Univer's ES modules.
const require = createRequire(import.meta.url);
const { LocaleType, LogLevel, ObjectMatrix, Univer } = require("@univerjs/core");
const { FUniver } = require("@univerjs/core/facade");
const { FormulaDataModel, UniverFormulaEnginePlugin } = require("@univerjs/engine-formula");
const { UniverSheetsPlugin } = require("@univerjs/sheets");
const { UniverSheetsFormulaPlugin } = require("@univerjs/sheets-formula");
for (const part of ["engine-formula", "sheets", "sheets-formula"]) require(`@univerjs/${part}/facade`);

const BOOLEAN = 3;
const TEXT = 4;
const ROOM_TO_SPILL = { rows: 1_100, columns: 30 };
/** Univer would send a blank or an omitted argument as 0, so it is sent this instead. */
const BLANK = "(blank)";

/** The functions of the production bundle, as Univer calls them. */
function univerFunctions() {
  const associated = builtFunctions();
  const toAddIn = (cell) =>
    cell === BLANK ? null : /^#[A-Z/0]+[!?]?$/.test(cell) ? new CellError(cell) : cell;
  const toRange = (sent) => (Array.isArray(sent) ? sent : [[sent]]).map((row) => row.map(toAddIn));
  return JSON.parse(readBuilt("functions.json")).functions.map(({ id, parameters }) => [
    `QP.${id}`,
    async (...sent) => {
      const ranges = parameters.map((_, index) => (index < sent.length ? toRange(sent[index]) : null));
      const rows = await associated[id](...ranges, {});
      return rows.map((row) => row.map((cell) => (cell instanceof CellError ? cell.code : cell)));
    },
  ]);
}

/** Spells out the omitted arguments of a QP call, and those that are one blank cell. */
function withBlanks(formula) {
  if (!/QP\./.test(formula)) return formula;
  const calls = [];
  return formula.replace(
    /"[^"]*"|[\w.]*\(|\)|(?<=,)(?=[,)])|(?<=[(,])\$?[A-Z]+\$?\d+(?=[,)])/g,
    (token, at) => {
      if (token.endsWith("(")) calls.push(token.startsWith("QP."));
      else if (token === ")") return (calls.pop() && formula[at - 1] === "," ? `"${BLANK}"` : "") + token;
      else if (calls.at(-1) && !token.startsWith('"')) {
        return token === "" ? `"${BLANK}"` : `IF(ISBLANK(${token}),"${BLANK}",${token})`;
      }
      return token;
    },
  );
}

function sheetData(sheet, index) {
  const cellData = {};
  for (const [row, column, { formula, value, isError }] of sheet.entries()) {
    const constant = typeof value === "string" && !isError ? { v: value, t: TEXT } : { v: value };
    (cellData[row] ??= {})[column] = formula
      ? { f: withBlanks(sheet.withoutTables(formula, row)) }
      : constant;
  }
  const { row = 0, column = 0, rows = 0, columns = 0 } = sheet.usedArea() ?? {};
  const [rowCount, columnCount] = [row + rows + ROOM_TO_SPILL.rows, column + columns + ROOM_TO_SPILL.columns];
  return { id: `sheet${index}`, name: sheet.name, cellData, rowCount, columnCount };
}

/** Calculates every formula in Univer, with the add-in's functions where a formula calls one. */
export async function calculate(workbook) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { enUS: {} }, logLevel: LogLevel.SILENT });
  for (const plugin of [UniverFormulaEnginePlugin, UniverSheetsPlugin, UniverSheetsFormulaPlugin]) {
    univer.registerPlugin(plugin);
  }
  const api = FUniver.newAPI(univer);
  const sheets = workbook.sheets.map(sheetData);
  const book = api.createWorkbook({ sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])) });
  const engine = api.getFormula();
  if (JSON.stringify(sheets).includes("QP.")) {
    for (const [name, code] of univerFunctions()) engine.registerAsyncFunction(name, code);
  }
  const applied = new Promise((resolve) => engine.calculationResultApplied(resolve));
  engine.executeCalculation();
  const { unitData } = await applied;
  const spills = univer.__getInjector().get(FormulaDataModel).getArrayFormulaCellData();

  workbook.sheets.forEach((sheet, index) => {
    for (const results of [unitData, spills]) {
      new ObjectMatrix(results[book.getId()]?.[sheets[index].id] ?? {}).forValue((row, column, cell) => {
        if ((cell?.v ?? null) !== null)
          sheet.setResult(row, column, cell.t === BOOLEAN ? Boolean(cell.v) : cell.v);
      });
    }
  });
  univer.dispose();
}
