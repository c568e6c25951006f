import type { Sheet } from "../sheets/description.ts";
import { area, areaAddress } from "../sheets/tools/address.ts";
import { MARGINS, printSetupOf } from "../sheets/tools/print.ts";
import type { FormatOperation } from "./formatter.ts";
import { rangeOf } from "./ranges.ts";

const ORIENTATIONS = { portrait: "Portrait", landscape: "Landscape" } as const;

/** Excel refuses these on a computer that has no printer. */
export function printOperations(worksheet: Excel.Worksheet, sheet: Sheet): FormatOperation[] {
  const { orientation, areas, headingRows, headingColumns, breaks = [], isOnePage } = printSetupOf(sheet);
  const fitToPaper = (): void => {
    worksheet.pageLayout.orientation = ORIENTATIONS[orientation];
    worksheet.pageLayout.setPrintMargins("Inches", MARGINS);
    worksheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: isOnePage ? 1 : 0 };
  };
  const divide = (): void => {
    const { pageLayout } = worksheet;
    if (headingRows) {
      pageLayout.setPrintTitleRows(
        rangeOf(worksheet, area(headingRows.row, 0, headingRows.rows))
          .getEntireRow()
          .untrack(),
      );
    }
    if (headingColumns) {
      const columns = area(0, headingColumns.column, 1, headingColumns.columns);
      pageLayout.setPrintTitleColumns(rangeOf(worksheet, columns).getEntireColumn().untrack());
    }
    for (const row of breaks) worksheet.horizontalPageBreaks.add(rangeOf(worksheet, area(row, 0)));
    if (areas) pageLayout.setPrintArea(areas.map((one) => areaAddress(one)).join());
  };
  return [fitToPaper, divide].map((queue) => ({ kind: "print set-up", queue }));
}
