import { describe, expect, it } from "vitest";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { evenGrid } from "../../src/model/grid.ts";
import { address, area } from "../../src/sheets/tools/address.ts";
import { isFormula } from "../../src/sheets/description.ts";
import { whyNotKinds } from "../../src/sheets/cell-kinds.ts";
import { pricingWorkbook } from "../../src/sheets/pricing-workbook.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { readCases } from "../support/cases.ts";
import { startExcel } from "../support/excel/start.ts";
import {
  beside,
  CALL_CENTRE,
  CASE_1,
  cellsOf,
  expectToShow,
  formulasOf,
  rowsOf,
  typing,
  valuesIn,
} from "./cells.ts";

const TABLE = { row: 4, column: 9, columns: 14 };
const HEADER = area(3, 9, 1, 14);

/** The points that a series draws: those whose x and y are both numbers. */
function points(sheet, title, name) {
  const { x, y } = sheet.charts
    .find((chart) => chart.title === title)
    .series.find((one) => one.name === name);
  const [xs, ys] = [x, y].map((cells) => valuesIn(rowsOf(sheet), cells).flat());
  return xs.map((value, index) => [value, ys[index]]).filter((point) => point.every(Number.isFinite));
}

describe.each(["values", "portable"])("a sweep sheet of %s", (kind) => {
  it("holds the paper's Table 4", () => {
    const printed = readCases("paper-tables").filter((row) => row.table === 4 && row.function === "REVENUE");
    const promises = [...new Set(printed.map(({ Sp }) => Sp))];
    const rows = rowsOf(sweepSheet(CASE_1, promises, kind));
    const [[header], table] = [valuesIn(rows, HEADER), valuesIn(rows, { ...TABLE, rows: promises.length })];
    for (const { Sp, policy, printed: value, corrected, tolerance } of printed) {
      const revenue = table.find(([promise]) => promise === Sp)[header.indexOf(`${policy} revenue`)];
      expect(Math.abs(revenue - (corrected ?? value))).toBeLessThanOrEqual(tolerance);
    }
  });

  it("gives most of a close-up's width to Case 1's gain", () => {
    const sheet = sweepSheet(CASE_1, undefined, kind);
    const title = "Revenue at the tightest promises";
    const [pr, np] = ["PR", "NP"].map((name) => points(sheet, title, name));
    const apart = pr.filter(([, revenue], index) => revenue > 1.01 * np[index][1]);
    const { min } = sheet.charts.find((chart) => chart.title === title).x;
    expect(apart.length).toBeGreaterThan(10);
    expect((apart.at(-1)[0] - apart[0][0]) / (pr.at(-1)[0] - min)).toBeGreaterThan(0.5);
  });

  it("sorts the promises, and plots none that cannot be kept", () => {
    const sheet = sweepSheet(CASE_1, [1, 0.1, 0.45, 0.4], kind);
    expect(valuesIn(rowsOf(sheet), { ...TABLE, rows: 1 })[0].slice(0, 5)).toEqual([
      0.1,
      "infeasible",
      "#N/A",
      0,
      "#N/A",
    ]);
    expect(points(sheet, "Revenue at each promise", "NP").map(([x]) => x)).toEqual([0.4, 0.45, 1]);
    expect(points(sheet, "Price at each promise", "NP").map(([x]) => x)).toEqual([0.45, 1]);
    expect(points(sheet, "Price at each promise", "NP now")).toEqual([[0.45, expect.closeTo(492.75, 9)]]);
  });

  it("lists the breakpoints of Case 1", () => {
    const bounds = beside(rowsOf(sweepSheet(CASE_1, [1], kind)), "Priority grows with waiting", 6).slice(2);
    expect(bounds).toEqual([0.4, 12.0068, 0.4949, 11.98337].map((value) => expect.closeTo(value, 4)));
  });

  it.each([[[0.1]], [[1]], [[0, 0]], [[1, 1]]])("is well formed for the promises %j", (promises) => {
    const { charts } = sweepSheet(CASE_1, promises, kind);
    const sizes = charts.flatMap(({ x, series }) => [(x.min ?? 0) + 1, ...series.map(({ y }) => y.rows)]);
    expect(sizes.filter((size) => !(size >= 1))).toEqual([]);
  });
});

describe("a sweep sheet", () => {
  it.each(["values", "portable", "qp"])("of %s writes no cell twice", (kind) => {
    for (const promises of [undefined, evenGrid(0.3, 2, 80)]) {
      const places = cellsOf(sweepSheet(CASE_1, promises, kind)).map(address);
      expect(new Set(places).size).toBe(places.length);
    }
  });

  it("of portable formulas lists the regimes that the model does, also where one is too narrow to count", () => {
    // With c = 100 the dynamic regime appears at a = 240.
    for (const offset of [0, 1e-10, 3e-9, 1e-7]) {
      const [portable, values] = ["portable", "values"].map((kind) =>
        rowsOf(sweepSheet({ ...CASE_1, c: 100, a: 240 * (1 + offset) }, [1], kind))
          .slice(49, 55)
          .map((row) => row.slice(4, 8).map((bound) => typeof bound)),
      );
      expect(portable).toEqual(values);
      expect(portable.flat()).toContain("number");
    }
  });

  it("of values has no formula and nothing to type in", () => {
    const sheet = sweepSheet(CALL_CENTRE, undefined, "values");
    expect([formulasOf(sheet), sheet.validations]).toEqual([[], []]);
  });

  it("says when the waits are an approximation, and only then", () => {
    const says = (situation) =>
      rowsOf(sweepSheet(situation, [1], "values"))
        .flat()
        .join()
        .includes("approximation");
    expect([{ ...CALL_CENTRE, scv: 2 }, CALL_CENTRE, { ...CASE_1, scv: 2 }].map(says)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("takes at most 15,000 portable formulas for 40 promises on several servers", () => {
    expect(formulasOf(sweepSheet(CALL_CENTRE, undefined, "portable")).length).toBeLessThanOrEqual(15_000);
  });

  it("keeps the closed form in a long sweep for one server, with the same results", () => {
    const promises = evenGrid(0.3, 15, 101);
    const sheet = sweepSheet(CASE_1, promises, "portable");
    expect(formulasOf(sheet).filter((formula) => formula.includes("POISSON")).length).toBeLessThan(
      promises.length,
    );
    expectToShow(rowsOf(sheet), sweepSheet(CASE_1, promises, "values"));
  });

  it("holds values for over 2,000 promises on several servers, and the reason names that limit", () => {
    const [most, more] = [2_000, 2_001].map((rows) => evenGrid(0.01, 1, rows));
    expect(whyNotKinds(CALL_CENTRE, most)).toEqual({});
    expect(whyNotKinds(CALL_CENTRE, more).portable).toMatch(/at most 2,000 promises/);
    expect(pricingWorkbook(CALL_CENTRE, more, "portable").flatMap(formulasOf)).toEqual([]);
  });

  it("refuses no promises, too many, and a negative one", () => {
    expect(() => sweepSheet(CASE_1, [], "values")).toThrow(/at least one/);
    expect(() => sweepSheet(CASE_1, evenGrid(1, 2, 10_001), "qp")).toThrow(/limit is 10,000/);
    expect(() => sweepSheet(CASE_1, [-1], "values")).toThrow(/Sp must be/);
  });

  it("calls the add-in as often for 1,000 rows as for 2, and only on constant cells", () => {
    const [short, long] = [2, 1000].map((rows) => sweepSheet(CASE_1, evenGrid(0.4, 2, rows), "qp"));
    const calls = (sheet) => formulasOf(sheet).filter((formula) => formula.includes("QP."));
    expect(calls(long)).toHaveLength(calls(short).length);
    const constants = new Set(
      cellsOf(long)
        .filter(({ cell }) => !isFormula(cell))
        .map(address),
    );
    const read = calls(long).flatMap((formula) => formula.replaceAll("$", "").match(/\b[A-Z]+\d+\b/g));
    expect(read.filter((place) => !constants.has(place))).toEqual([]);
  });

  it.each([
    ["qp", CALL_CENTRE],
    ["portable", { ...CASE_1, lp: 6, a: 3, Sp: 0.2 }],
  ])("of %s, written to Excel, follows its inputs with its grid", async (kind, changed) => {
    const { workbook } = await startExcel();
    await writeSheet(sweepSheet(CASE_1, undefined, kind));
    for (const [place, value] of Object.entries(typing(changed))) workbook.activeSheet.enter(place, value);
    expectToShow(await workbook.activeSheet.values(), sweepSheet(changed, undefined, "values"));
  });
});
