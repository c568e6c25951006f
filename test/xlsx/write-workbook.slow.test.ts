import { readXlsx } from "hucre/xlsx";
import { beforeAll, describe, expect, it } from "vitest";
import { Unavailable } from "../../src/format/value.ts";
import { area } from "../../src/sheets/tools/address.ts";
import { Layout } from "../../src/sheets/tools/layout.ts";
import { STYLES, POLICY_COLOURS } from "../../src/sheets/tools/theme.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { recalculate, withInputs } from "../support/libreoffice.ts";
import { ooxmlErrors, partsOf } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";

const TEXTS = ["=1+1", "-5%", "3/4", "007", "Zürich 東京 🙂", "#N/A", ' <a> & "b" ', "_x0041_", "two\nlines"];
const GAP = new Unavailable("none");

/** A1 × B1 in A3, with a two-way Data Table beside it, one down the page and one across. */
function everyFeature() {
  const layout = new Layout();
  const product = { formula: "A1*10+B1", cached: 23 };
  layout.put(area(0, 0), [
    [2, 3, GAP, { formula: "NA()", cached: GAP }, { formula: '"a"&"<"', cached: "a<" }],
  ]);
  layout.put(area(2, 0), [[product, 1, 2], [5, 51, 52], [6, 61, 62]], STYLES.body); // prettier-ignore
  layout.put(area(6, 0), [[null, product], [7, 73], [8, 83]]); // prettier-ignore
  layout.put(area(10, 0), [[null, 4, 5], [product, 24, 25]]); // prettier-ignore
  layout.put(area(13, 0), [TEXTS]);
  layout.fillDown(
    area(3, 10),
    [4, 5].map((row) => [{ formula: `$A$1*A${row}`, cached: 2 * (row + 1) }]),
  );
  layout.style(area(0, 0, 1, 2), STYLES.input);
  layout.style(area(0, 1), { numberFormat: "0.000", bold: true, italic: true });
  layout.paragraph(area(15, 0, 2, 3), "A note");
  layout.height(20, 40);
  layout.fadeGaps(area(0, 0, 1, 5));
  layout.highlight(area(3, 1, 2, 2), "B4>60", { fill: "#FDE7E9" });
  layout.validate({ area: area(0, 0), rule: { formula: "A1>0" }, message: "Above 0." });
  layout.validate({ area: area(0, 5), rule: { choices: ["PR", "NP"] }, message: "PR or NP." });
  const line = { name: "One", x: area(3, 0, 2), y: area(3, 1, 2), colour: POLICY_COLOURS.PR };
  const dots = {
    ...line,
    name: "Two",
    y: area(3, 2, 2),
    colour: POLICY_COLOURS.NP,
    line: "none",
    markers: true,
  };
  const chart = { title: "Chart", description: "For screen readers", x: { title: "x" }, y: { title: "y" } };
  return layout.toSheet({
    name: "It's all",
    columnWidths: [20, 10],
    frozen: { rows: 1, columns: 0 },
    folded: { column: 12, columns: 2 },
    colourScales: [{ area: area(3, 1, 2, 2), lowest: "#FFFFFF", highest: "#96C6FA" }],
    charts: [
      {
        ...chart,
        kind: "scatter",
        area: area(1, 4, 11, 5),
        x: { title: "x", min: 1, max: 10, logarithmic: true },
        series: [line, dots],
      },
      { ...chart, kind: "bar", area: area(17, 4, 11, 5), series: [line] },
    ],
    dataTables: [
      { area: area(3, 1, 2, 2), rowInput: area(0, 1), columnInput: area(0, 0) },
      { area: area(7, 1, 2), columnInput: area(0, 0) },
      { area: area(11, 1, 1, 2), rowInput: area(0, 1) },
    ],
  });
}

let bytes, parts;
beforeAll(async () => {
  bytes = await writeWorkbook([everyFeature(), everyFeature()]);
  parts = partsOf(bytes);
});

describe("writeWorkbook", () => {
  it("writes every feature of a sheet as valid OOXML", async () => {
    expect(await ooxmlErrors(bytes)).toEqual([]);
  });

  it("numbers a sheet whose name is taken, and points its charts at it", () => {
    expect(parts["xl/workbook.xml"]).toMatch(/name="It(&apos;|')s all \(2\)"/);
    expect(parts["xl/charts/chart3.xml"]).toContain("'It''s all (2)'!$B$4:$B$5");
  });

  it("carries the result of each formula, errors included", () => {
    const xml = parts["xl/worksheets/sheet1.xml"];
    expect(xml).toContain("<f>A1*10+B1</f><v>23</v>");
    expect(xml).toContain('t="e"><f>NA()</f><v>#N/A</v>');
    expect(xml).toContain('t="str"><f>"a"&amp;"&lt;"</f><v>a&lt;</v>');
  });

  it("writes a formula that is filled down once", () => {
    expect(parts["xl/worksheets/sheet1.xml"].match(/<f t="shared".*?<\/v>/g)).toEqual([
      '<f t="shared" ref="K4:K5" si="0">$A$1*A4</f><v>10</v>',
      '<f t="shared" si="0"/><v>12</v>',
    ]);
  });

  it("adds a later look to an earlier one", async () => {
    const { cells } = (await readXlsx(bytes, { readStyles: true })).sheets[0];
    expect(cells.get("0,1").style).toMatchObject({
      numFmt: "0.000",
      font: { bold: true, italic: true, color: { rgb: "0000FF" } },
      alignment: { horizontal: "right" },
    });
    expect(cells.get("0,0").style.font.bold).toBeFalsy();
  });

  it("freezes, folds, hides the gridlines and prints one page wide", () => {
    const xml = parts["xl/worksheets/sheet1.xml"];
    expect(xml).toMatch(/<pane ySplit="1"[^>]*state="frozen"/);
    expect(xml.match(/<col [^>]*hidden[^>]*>/g)).toHaveLength(2);
    expect(xml).toMatch(/<sheetFormatPr[^>]* outlineLevelCol="1"/);
    expect(xml).toContain('showGridLines="0"');
    expect(xml).toContain('fitToWidth="1" fitToHeight="0"');
    expect(parts["xl/workbook.xml"]).toContain(`localSheetId="1">'It''s all (2)'!$1:$1<`);
    expect(xml).toContain('<row r="21" ht="40"');
  });

  it("leaves out the line of only the series that asks for it", () => {
    const series = parts["xl/charts/chart1.xml"].match(/<c:ser>.*?<\/c:ser>/gs);
    expect(series.map((xml) => xml.includes("<a:noFill/>"))).toEqual([false, true]);
  });

  it("refuses a call of the add-in, which a file cannot bind", async () => {
    const layout = new Layout();
    layout.put(area(0, 0), [[{ formula: "QP.MIN_SP(8,10)", cached: 0.4 }]]);
    await expect(writeWorkbook([layout.toSheet({ name: "A", columnWidths: [] })])).rejects.toThrow(/add-in/);
  });
});

describeWithLibreOffice("a written file", () => {
  let sheet;
  beforeAll(async () => {
    [[sheet]] = await recalculate([withInputs(bytes, { 0: { A1: 9, B1: 0.123456789012 } })]);
  });

  it("keeps text as the same text", () => {
    expect(sheet.rows[13].slice(0, TEXTS.length)).toEqual(TEXTS);
  });

  it("recalculates a formula that is filled down", () => {
    expect(["K4", "K5"].map(sheet.at)).toEqual([45, 54]);
  });

  it("recalculates formulas and all three shapes of Data Table", () => {
    expect(["A3", "B4", "C4", "B5", "B8", "B9", "B12", "C12", "C1"].map(sheet.at)).toEqual([
      90.123456789012, 51, 52, 61, 70.123456789012, 80.123456789012, 94, 95, "#N/A",
    ]); // prettier-ignore
  });
});
