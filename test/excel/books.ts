import { readFileSync } from "node:fs";
import { readXlsx } from "hucre/xlsx";
import { area } from "../../src/sheets/tools/address.ts";
import { Layout } from "../../src/sheets/tools/layout.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { recalculate } from "../support/libreoffice.ts";
import { readWorkbook } from "../../src/xlsx/read-workbook.ts";

const [LAYOUT_1] = await readWorkbook(
  readFileSync(new URL("../fixtures/scenario-book-1.xlsx", import.meta.url)),
  area(0, 0, 20, 200),
  () => true,
);

/** The values of the first release's book, on the sheet in view. */
export function withLayout1({ activeSheet }) {
  activeSheet.name = "Scenarios";
  const guarded = (cell) => (typeof cell === "string" && cell !== "" ? `'${cell}` : cell);
  return activeSheet.enter(
    "A1",
    LAYOUT_1.rows.map((row) => row.map(guarded)),
  );
}

/** The double's engine takes seconds over a large sheet, so it waits until a test asks for a result. */
export function uncalculated(workbook) {
  return Object.assign(workbook, { calculate: () => Promise.resolve() });
}

/** The values and formulas of a book in a file, on the sheet in view. It is not calculated until a test asks. */
export async function withStoredBook({ activeSheet }, bytes) {
  const [{ name, rows, cells }] = (await readXlsx(bytes)).sheets;
  activeSheet.name = name;
  rows.forEach((values, row) =>
    values.forEach((value, column) => {
      const formula = cells.get(`${row},${column}`)?.formula;
      if (formula) activeSheet.setResult(row, column, value ?? "");
      if (formula || value !== null)
        activeSheet.put(row, column, formula ? { formula: `=${formula}` } : { value });
    }),
  );
  return activeSheet;
}

/** The double's engine cannot work out the book's guard. Gives the sheet LibreOffice's results, and returns them. */
export async function calculateInLibreOffice(sheet) {
  const layout = new Layout();
  for (const [row, column, { formula, value }] of sheet.entries())
    layout.put(area(row, column), [[formula ? { formula: formula.slice(1), cached: "" } : value]]);
  const bytes = await writeWorkbook([layout.toSheet({ name: sheet.name, columnWidths: [] })]);
  const [[{ rows }]] = await recalculate([bytes]);
  sheet.results.clear();
  for (const [row, column, { formula }] of sheet.entries())
    if (formula) sheet.setResult(row, column, rows[row]?.[column] ?? "");
  return rows;
}
