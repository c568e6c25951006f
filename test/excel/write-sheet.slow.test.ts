import { describe, expect, it } from "vitest";
import { freeSheetName, writeSheet } from "../../src/excel/write-sheet.ts";
import { Unavailable } from "../../src/format/value.ts";
import { area } from "../../src/sheets/tools/address.ts";
import { KNOWN_REFUSALS } from "../support/excel/refusals.ts";
import { startExcel } from "../support/excel/start.ts";
import { Workbook } from "../support/excel/workbook.ts";

const formula = (text) => ({ formula: text, cached: 0 });
const block = (row, column, cells, filledDown) => ({ at: { row, column }, cells, filledDown });
const sheetOf = (...blocks) => ({ name: "Prices", blocks, styling: [], columnWidths: [] });
const rowsOf = (count, row) => Array.from({ length: count }, (_, index) => row(index));

const SERIES = { name: "PR", x: area(1, 0, 3), y: area(1, 1, 3), colour: "#0F6CBD" };
const CHART = { description: "Rises", area: area(6, 1, 10, 4), x: { title: "Sp" }, y: { title: "Revenue" } };
const FULL = {
  ...sheetOf(
    block(0, 0, [["x", "twice"]]),
    block(1, 0, [[1], [2], [3]]),
    block(
      1,
      1,
      rowsOf(3, (index) => [formula(`A${index + 2}*$A$3`)]),
      true,
    ),
  ),
  styling: [
    { area: area(0, 0, 1, 2), style: { bold: true, fill: "#EEEEEE", align: "right", wrap: true } },
    { area: area(0, 1, 4), style: { numberFormat: "0.00", bold: false, rule: "#CCCCCC" } },
  ],
  columnWidths: [8.43],
  rowHeights: new Map([[0, 30]]),
  frozen: { rows: 1, columns: 1 },
  folded: { column: 8, columns: 3 },
  merges: [area(5, 0, 1, 2)],
  highlights: ["A2>1", "A2>2"].map((when) => ({ area: area(1, 0, 3), when, style: { colour: "#FF0000" } })),
  colourScales: [{ area: area(1, 1, 3), lowest: "#FFFFFF", highest: "#00FF00" }],
  validations: [
    { area: area(1, 0), rule: { formula: "A2>0" }, message: "Above 0." },
    { area: area(2, 0), rule: { choices: ["1", "2"] }, message: "1 or 2." },
  ],
  charts: [
    {
      ...CHART,
      kind: "scatter",
      title: "Curve",
      x: { title: "Sp", logarithmic: true, min: 0.4, max: 20 },
      series: [SERIES, { ...SERIES, name: "Now", line: "none", markers: true }],
    },
    { ...CHART, kind: "bar", title: "Bars", series: [SERIES] },
  ],
};

describe("writing a sheet to Excel", () => {
  it("shows a new sheet whose filled-down formulas calculate", async () => {
    const { workbook } = await startExcel();
    expect(await writeSheet(FULL)).toEqual({ name: "Prices", notices: [] });
    expect([workbook.activeSheet.name, workbook.keepsUndoHistory]).toEqual(["Prices", true]);
    expect(await workbook.activeSheet.values("B1:B4")).toEqual([["twice"], [2], [4], [6]]);
  });

  it("applies looks in order, and the layout", async () => {
    const { workbook } = await startExcel();
    await writeSheet(FULL);
    const sheet = workbook.activeSheet;
    expect(sheet.formatOf("A1")).toMatchObject({
      "Font.Bold": true,
      RowHeight: 30,
      ColumnWidth: expect.closeTo(48, 1),
    });
    expect(sheet.formatOf("B1")).toMatchObject({
      "Font.Bold": false,
      "Fill.Color": "#EEEEEE",
      NumberFormat: "0.00",
    });
    expect(sheet).toMatchObject({
      settings: { Gridlines: false },
      frozen: { rows: 1, columns: 1 },
      groups: [{ column: 8, columns: 3, hidden: true }],
      merges: [area(5, 0, 1, 2)],
      validations: [{ Rule: { list: { source: "1,2" } } }, { Rule: { custom: { formula: "=A2>0" } } }],
    });
    expect(sheet.conditionalFormats.map((rule) => rule["Custom.Rule.Formula"])).toEqual([
      "=A2>1",
      "=A2>2",
      undefined,
    ]);
  });

  it("replaces the series that Excel guesses with the ones described", async () => {
    const { workbook } = await startExcel();
    await writeSheet(FULL);
    const plotted = { name: "PR", x: { area: SERIES.x }, y: { area: SERIES.y } };
    expect(workbook.activeSheet.charts).toMatchObject([
      {
        type: "XYScatterLines",
        area: CHART.area,
        AltTextDescription: "Rises",
        "Axes.CategoryAxis.ScaleType": "Logarithmic",
        "Axes.CategoryAxis.Minimum": 0.4,
        series: [plotted, { name: "Now", "Format.Line.LineStyle": "None", MarkerStyle: "Circle" }],
      },
      {
        type: "BarClustered",
        "Legend.Visible": false,
        "Axes.CategoryAxis.ReversePlotOrder": true,
        series: [plotted],
      },
    ]);
  });

  it("keeps text as text, a missing result as #N/A and a null cell empty", async () => {
    const { workbook } = await startExcel();
    const texts = ["=1+1", "-5%", "3/4", "Zürich 東京", "'quoted'", "TRUE", "007", "#N/A", "May-20"];
    await writeSheet(sheetOf(block(0, 0, [[...texts, new Unavailable("none"), null]])));
    expect([...workbook.activeSheet.cells.values()]).toEqual([
      ...texts.map((value) => ({ value })),
      { value: "#N/A", isError: true },
    ]);
  });

  it("takes 4 round trips for 1,000 rows of values and 70 columns of formulas", async () => {
    const host = await startExcel();
    const values = block(
      20,
      0,
      rowsOf(1000, (row) => rowsOf(15, (column) => Math.sqrt(row + column / 7))),
    );
    const formulas = block(
      20,
      15,
      rowsOf(1000, (row) => rowsOf(70, () => formula(`A${21 + row}*2`))),
      true,
    );
    await writeSheet({ ...FULL, blocks: [values, formulas] });
    await host.idle();
    expect(host.roundTrips).toBe(4);
    expect(host.workbook.activeSheet.entry("CG1020")).toBe("=A1020*2");
  });

  it("splits 10,000 wide rows into requests that Excel on the web accepts", async () => {
    const host = await startExcel();
    await writeSheet(
      sheetOf(
        block(
          0,
          0,
          rowsOf(10_000, (row) => [row, "東".repeat(200)]),
        ),
      ),
    );
    expect(Math.max(...host.requests)).toBeLessThan(2_500_000);
    expect((await host.workbook.activeSheet.values("A1:A10000")).flat()).toEqual(
      rowsOf(10_000, (row) => row),
    );
  });

  it("numbers a name that is taken, and says so", async () => {
    const { workbook } = await startExcel();
    workbook.addSheet("PRICES").enter("A1", "mine");
    expect(await writeSheet(FULL)).toEqual({
      name: "Prices (2)",
      notices: [expect.stringMatching(/already a sheet/)],
    });
    expect(workbook.sheet("PRICES").entry("A1")).toBe("mine");
  });

  it.each([
    ["a/b: [c]?", "a b   c"],
    ["'History'", "History (2)"],
    ["x".repeat(40), `${"x".repeat(27)} (2)`],
    ["???", "Sheet"],
  ])("makes the name %s legal", (wanted, name) => {
    expect(freeSheetName(wanted, ["X".repeat(31)])).toBe(name);
  });

  it("calculates the new sheet once under manual calculation, and leaves the mode alone", async () => {
    const { workbook } = await startExcel();
    workbook.calculationMode = "Manual";
    expect((await writeSheet(FULL)).notices).toEqual([expect.stringContaining("F9")]);
    expect(workbook.activeSheet.wasCalculatedByHand).toBe(true);
    expect((await writeSheet({ ...sheetOf(block(0, 0, [[1]])), name: "Values" })).notices).toEqual([]);
  });
});

/** Its first chart reads the folded columns. */
const FOLDED = {
  ...FULL,
  charts: [
    { ...FULL.charts[0], series: FULL.charts[0].series.map((one) => ({ ...one, y: area(1, 8, 3) })) },
    FULL.charts[1],
  ],
};

describe("a sheet whose looks Excel refuses", () => {
  /** Writes a sheet into a new workbook. `done` is the actions that Excel carried out, without their ids. */
  async function writeRefusing(host, refuses, sheet = FOLDED) {
    const [start, done] = [host.roundTrips, []];
    host.workbook = new Workbook();
    host.refuses = (action) => {
      if (action.Name === "Trace") return false;
      return refuses(action, done) || void done.push(action.Name);
    };
    const { notices } = await writeSheet(sheet);
    await host.idle();
    expect(host.roundTrips - start).toBeLessThanOrEqual(8);
    expect(host.workbook.keepsUndoHistory).toBe(true);
    const written = host.workbook.sheets[1];
    expect(written.entry("B4")).toBe("=A4*$A$3");
    return { notices, done, written };
  }
  const named =
    (...names) =>
    ({ Name }) =>
      names.includes(Name);

  it("folds the columns away only once its charts plot hidden cells", async () => {
    const host = await startExcel();
    expect(await writeRefusing(host, named())).toMatchObject({
      notices: [],
      written: { groups: [{ hidden: true }] },
    });
    const { notices, written } = await writeRefusing(host, named("PlotVisibleOnly"));
    expect([notices, written.groups]).toEqual([[expect.stringContaining("folded columns")], []]);
    expect(written.charts[0].series).toHaveLength(2);
  });

  it.each([
    ["MarkerStyle", "chart markers"],
    ["Minimum", "axis limits"],
    ["FreezeAt", "frozen headings"],
    ["Gridlines", "hidden gridlines"],
    ["Merge", "merged cells"],
    ["ColumnWidth", "column widths"],
    ["RowHeight", "row heights"],
    ["ScaleType", "axis scales"],
  ])("loses nothing but %s, and says so", async (name, words) => {
    const host = await startExcel();
    const whole = await writeRefusing(host, named());
    const { notices, done } = await writeRefusing(host, named(name));
    expect(notices).toEqual([
      `This Excel refused some of the sheet’s formatting: ${words}. The results are unaffected.`,
    ]);
    const calls = (names) => names.filter((each) => each && each !== name).sort();
    expect(calls(done)).toEqual(calls(whole.done));
  });

  it("keeps the cells, and no series that Excel guessed, whichever one call is refused", async () => {
    const host = await startExcel();
    const { done } = await writeRefusing(host, named());
    for (let index = done.lastIndexOf("CopyFrom") + 1; index < done.length; index++) {
      let count = 0;
      const { written } = await writeRefusing(host, () => count++ === index);
      const series = written.charts.flatMap((chart) => chart.series.map(({ name }) => name));
      expect(["PR,Now,PR", "PR,Now", "PR"], `${done[index]} at ${index}`).toContain(series.join());
    }
  });

  it("loses only what is refused when every known refusal comes at once", async () => {
    const { notices, written } = await writeRefusing(await startExcel(), named(...KNOWN_REFUSALS));
    expect(notices[0]).toContain(": axis limits, chart markers, frozen headings, hidden gridlines.");
    expect(written).toMatchObject({
      groups: [{ hidden: true }],
      charts: [{ AltTextDescription: "Rises" }, { AltTextDescription: "Rises" }],
      validations: { length: 2 },
      conditionalFormats: { length: 3 },
    });
  });

  it("stops asking an Excel that refuses every look", async () => {
    const refusesAll = (_, done) => done.includes("CopyFrom");
    const { notices } = await writeRefusing(await startExcel(), refusesAll);
    expect(notices[0]).toMatch(/charts.*number formats/);
  });

  it("keeps the other rules where Excel wants one's formula with semicolons", async () => {
    const { workbook } = await startExcel();
    workbook.usesSemicolons = true;
    const refused = { area: area(1, 0), rule: { formula: "AND(A2>0,A2<9)" }, message: "1 to 8." };
    const { notices } = await writeSheet({ ...FULL, validations: [refused, ...FULL.validations] });
    expect(notices).toEqual([expect.stringContaining(": checks on typing.")]);
    expect(workbook.activeSheet.validations).toHaveLength(2);
  });

  it("needs no notice where Excel does not list charts among its shapes", async () => {
    const { notices, written } = await writeRefusing(await startExcel(), named("AltTextDescription"));
    expect([notices, written.settings.Gridlines]).toEqual([[], false]);
  });
});

describe("a sheet that cannot be written", () => {
  it("is refused in a protected workbook", async () => {
    const { workbook } = await startExcel();
    workbook.protected = true;
    await expect(writeSheet(FULL)).rejects.toThrow(/protected.*Protect Workbook/);
  });

  it("is refused at once while a cell is being edited", async () => {
    const host = await startExcel();
    host.editCell();
    await expect(writeSheet(FULL)).rejects.toThrow("A cell is being edited. Press Enter or Esc");
  });

  it("waits for an edit that starts halfway", async () => {
    const host = await startExcel();
    host.onRoundTrip = (trip) => void (trip === 3 && setTimeout(host.editCell(), 20));
    expect((await writeSheet(FULL)).name).toBe("Prices");
  });

  it.each([
    ["is refused for it", Infinity, "theirs"],
    ["is refused for it, and theirs is still empty", Infinity, ""],
    ["fails for another reason", 2, "theirs"],
  ])("spares a sheet that a co-author gives the same name meanwhile, if ours %s", async (_, trip, entry) => {
    const host = await startExcel();
    host.onRoundTrip = (trip) => void (trip === 2 && host.workbook.addSheet("Prices").enter("A1", entry));
    host.failAt(trip, { share: 0 });
    await expect(writeSheet(FULL)).rejects.toThrow("could not be written");
    expect(host.workbook.sheets.map((sheet) => [sheet.name, sheet.entry("A1")])).toEqual([
      ["Sheet1", ""],
      ["Prices", entry],
    ]);
  });
});
