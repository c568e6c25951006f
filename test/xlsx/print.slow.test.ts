import { expect, it } from "vitest";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { area } from "../../src/sheets/tools/address.ts";
import { Layout } from "../../src/sheets/tools/layout.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { startExcel } from "../support/excel/start.ts";
import { printed } from "../support/libreoffice.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";

const PRINT = {
  orientation: "portrait",
  areas: [area(0, 0, 4, 2), area(0, 3, 2, 1)],
  headingRows: { row: 0, rows: 1 },
  headingColumns: { column: 0, columns: 1 },
  breaks: [2],
};

function sheetOf(rows, rest) {
  const layout = new Layout();
  layout.put(area(0, 0), rows, { numberFormat: "0.00" });
  return layout.toSheet({ name: "It's here", columnWidths: [9, 9, 9, 9], ...rest });
}

const divided = () =>
  sheetOf(
    [1, 2, 3, 4].map((row) => [..."abcd"].map((column) => column + row)),
    { print: PRINT },
  );

it("sets a sheet's pages up in Excel", async () => {
  const { workbook } = await startExcel();
  await writeSheet(divided());
  const division = Object.fromEntries(Object.entries(PRINT).filter(([key]) => key !== "orientation"));
  expect(workbook.activeSheet.print).toMatchObject({
    ...division,
    Orientation: "Portrait",
    Zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
  });
});

describeWithLibreOffice("a printed file", () => {
  it("has the areas, headings and breaks of its set-up, and shows what is too small or too wide", async () => {
    const wide = sheetOf([[1e12, "end"]], {
      columnWidths: [3, 250],
      print: { orientation: "portrait", areas: [area(0, 0, 1, 2)] },
    });
    const files = await Promise.all([divided(), wide].map((sheet) => writeWorkbook([sheet])));
    expect(await ooxmlErrors(files[0])).toEqual([]);
    const [good, bad] = await printed(files);
    expect(good.pages.A4.map((page) => page.split(/\s+/).sort().join(" "))).toEqual([
      "a1 a2 b1 b2",
      "a1 a3 a4 b1 b3 b4",
      "a1 a2 d1 d2",
    ]);
    expect(good).toMatchObject({ smallestFont: 11, hashes: 0 });
    expect(bad.smallestFont).toBeLessThan(5);
    expect(bad.hashes).toBe(1);
  });
});
