import type { NamedRange, WriteSheet } from "hucre";
import type { Sheet } from "../sheets/description.ts";
import { absoluteAddress, areaAddress, columnName, sheetPrefix } from "../sheets/tools/address.ts";
import { MARGINS, printSetupOf } from "../sheets/tools/print.ts";

export function pages(sheet: Sheet): Pick<WriteSheet, "pageSetup" | "rowBreaks"> {
  const { orientation, isOnePage, breaks = [] } = printSetupOf(sheet);
  return {
    pageSetup: {
      orientation,
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: isOnePage ? 1 : 0,
      margins: MARGINS,
    },
    // hucre counts the last row of a page.
    rowBreaks: breaks.map((row) => row - 1),
  };
}

/** hucre's own options neither quote the sheet's name nor take several areas. */
export function printNames(sheet: Sheet): NamedRange[] {
  const { areas = [], headingRows: rows, headingColumns: columns } = printSetupOf(sheet);
  const headings = [
    columns && `$${columnName(columns.column)}:$${columnName(columns.column + columns.columns - 1)}`,
    rows && `$${rows.row + 1}:$${rows.row + rows.rows}`,
  ].filter((lines) => lines !== undefined);
  const names = { Area: areas.map((one) => areaAddress(one, absoluteAddress)), Titles: headings };
  return Object.entries(names)
    .filter(([, ranges]) => ranges.length > 0)
    .map(([name, ranges]) => ({
      name: `_xlnm.Print_${name}`,
      range: ranges.map((range) => sheetPrefix(sheet.name) + range).join(),
      scope: sheet.name,
    }));
}
