// A colleague without the add-in, who works on a workbook in LibreOffice as it is installed. Each act is a line of Basic.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { withMacro } from "../support/libreoffice.ts";

const text = (words) => `"${words.replaceAll('"', '""')}"`;
const cells = (address) => `sheet.getCellRangeByName("${address}")`;

export const type = (address, entry) => `${cells(address)}.FormulaLocal = ${text(String(entry))}`;
export const copy = (from, to) => `sheet.copyRange(${cells(to)}.CellAddress, ${cells(from)}.RangeAddress)`;
export const cut = (from, to) => `sheet.moveRange(${cells(to)}.CellAddress, ${cells(from)}.RangeAddress)`;
/** One row, cell by cell: after setDataArray, LibreOffice stops recalculating the formulas above and below. */
export const pasteValues = (from, to) => `PasteValues(${cells(from)}.getDataArray(), ${cells(to)})`;
export const clear = (address) => `${cells(address)}.clearContents(23)`;
export const shiftDown = (address) => `sheet.insertCells(${cells(address)}.RangeAddress, 1)`;
/** Rows by their numbers, and columns from 0. */
export const insertRow = (row) => `sheet.Rows.insertByIndex(${row - 1}, 1)`;
export const deleteRow = (row) => `sheet.Rows.removeByIndex(${row - 1}, 1)`;
export const insertColumn = (column) => `sheet.Columns.insertByIndex(${column}, 1)`;
export const deleteColumn = (column) => `sheet.Columns.removeByIndex(${column}, 1)`;
export const sort = (address, column) => `SortBy(${cells(address)}, ${column})`;

const SUBROUTINES = `Function Setting(name, value)
  Dim pair As New com.sun.star.beans.PropertyValue
  pair.Name = name : pair.Value = value : Setting = pair
End Function
Sub PasteValues(data, row)
  values = data(0)
  For column = 0 To UBound(values)
    cell = row.getCellByPosition(column, 0)
    If VarType(values(column)) = 5 Then cell.Value = values(column) Else cell.String = values(column)
  Next
End Sub
Sub SortBy(range, column)
  Dim keys(0) As New com.sun.star.table.TableSortField
  keys(0).Field = column : keys(0).IsAscending = True
  range.sort(Array(Setting("SortFields", keys()), Setting("ContainsHeader", False)))
End Sub`;

/** Opens the file afresh for each list of acts, and gives it as it is then saved. */
export function afterActs(bytes, sittings) {
  const macro = `Sub Work(folder)
    ${sittings.map((_, index) => `Sitting${index}(folder)`).join("\n")}
  End Sub
  ${sittings
    .map(
      (acts, index) => `Sub Sitting${index}(folder)
    book = StarDesktop.loadComponentFromURL(folder + "/book.xlsx", "_blank", 0, Array())
    sheet = book.Sheets.getByIndex(0)
    ${acts.join("\n")}
    book.storeToURL(folder + "/${index}.xlsx", Array(Setting("FilterName", "Calc MS Excel 2007 XML")))
    book.close(True)
  End Sub`,
    )
    .join("\n")}
  ${SUBROUTINES}`;
  return withMacro(bytes, macro, (folder) =>
    sittings.map((_, index) => readFileSync(join(folder, `${index}.xlsx`))),
  );
}
