import { describe, expect, it } from "vitest";
import { addScenario } from "../../src/excel/add-scenario.ts";
import { findBooks } from "../../src/excel/find-books.ts";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { SCENARIOS } from "../support/excel/scenarios.ts";
import { atEachFailure, startExcel } from "../support/excel/start.ts";

const [CASE_2, CASE_1, ...OTHERS] = SCENARIOS;

/** The filled cells under a heading. */
async function under(sheet, heading) {
  const rows = await sheet.values();
  const header = rows.findIndex((row) => row.includes(heading));
  const cells = rows.slice(header + 1).map((row) => row[rows[header].indexOf(heading)]);
  return cells.filter((cell) => cell !== "");
}

async function startWith(scenarios) {
  const { workbook } = await startExcel();
  await writeSheet(scenarioBook(scenarios));
  return workbook.activeSheet;
}

describe("the scenario book in Excel", () => {
  it("starts with the first scenario, and grows with its ranking and chart", async () => {
    const { workbook } = await startExcel();
    for (const scenario of SCENARIOS) await addScenario(scenario);
    const [{ book }] = await findBooks();
    expect(book.scenarios).toMatchObject(SCENARIOS);
    const sheet = workbook.sheet("Scenarios");
    expect(await under(sheet, "Rank")).toEqual([4, 1, 2, 3, 5]);
    expect(await under(sheet, "Chart: scenario")).toEqual(["-5%", "3/4", "Zürich 東京", "=1+1", "Too tight"]);
    expect(sheet.charts[0].series[0].y.area).toMatchObject({ row: 5, rows: 6 });
  });

  it("keeps each row's results with it when only the columns in view are sorted", async () => {
    const sheet = await startWith(SCENARIOS);
    const revenues = await under(sheet, "NP revenue");
    await sheet.sort("A6:Y10", 7);
    expect(await under(sheet, "Promised wait (Sp)")).toEqual([0.05, 0.1, 0.3, 0.45, 1]);
    expect(await under(sheet, "NP revenue")).toEqual([3, 4, 2, 1, 0].map((index) => revenues[index]));
  });

  it("adds to a renamed book with the user's own rows and columns, and overwrites nothing", async () => {
    const sheet = await startWith([CASE_2]);
    sheet.name = "From Ana";
    sheet.insert("row", 0, 2);
    sheet.insert("column", 4);
    sheet.insert("column", 0);
    sheet.enter("F7", [["Owner"], ["Ana"], ["a remark under the table"]]);
    expect(await addScenario(CASE_1)).toEqual({ name: "From Ana", notices: [] });
    expect(await sheet.values("F7:F10")).toEqual([["Owner"], ["Ana"], [""], ["a remark under the table"]]);
    expect((await under(sheet, "PR revenue"))[1]).toBeCloseTo(884.76, 2);
    expect(await under(sheet, "Rank")).toEqual([2, 1]);
  });

  it("saves the results where the working has been split, and withdraws them if an input changes", async () => {
    const sheet = await startWith([CASE_2]);
    sheet.insert("column", 50);
    await addScenario(CASE_1);
    expect((await under(sheet, "NP revenue"))[1]).toBeCloseTo(492.75, 9);
    expect((await under(sheet.enter("H7", 0.46), "NP revenue"))[1]).toBe("#N/A");
  });

  it("finds every book, the one in view first, and adds to the one asked for", async () => {
    const first = await startWith([CASE_2]);
    await writeSheet(scenarioBook([OTHERS[0]]));
    await addScenario(CASE_1, first.id);
    const books = await findBooks();
    expect(books.map(({ sheetName, book }) => [sheetName, book.scenarios.length])).toEqual([
      ["Scenarios", 2],
      ["Scenarios (2)", 1],
    ]);
  });

  it.each([
    ["a protected sheet", CASE_1, "Unprotect Sheet", (sheet) => (sheet.protected = true)],
    ["a name that is taken", CASE_2, "already a scenario named “=1+1”", () => {}],
    [
      "a later layout",
      CASE_1,
      "newer Queue Pricing",
      (sheet) => sheet.enter("A3", "Queue Pricing scenario book, layout 2"),
    ],
  ])("stops at %s, with nothing changed", async (_, scenario, message, prepare) => {
    const sheet = await startWith([CASE_2]);
    prepare(sheet);
    const before = sheet.workbook.contents();
    await expect(addScenario(scenario)).rejects.toThrow(message);
    expect(sheet.workbook.contents()).toEqual(before);
  });

  it("leaves the book as it was, whichever round trip fails", () =>
    atEachFailure({
      async prepare({ workbook }) {
        await writeSheet(scenarioBook([CASE_2]));
        workbook.activeSheet.enter("A8", [["mine", "=A8&C6"]]);
      },
      action: () => addScenario(CASE_1),
      check({ host: { workbook }, before, error }) {
        if (error) expect(workbook.contents()).toEqual(before);
        else expect(["A7", "A9"].map((cell) => workbook.activeSheet.entry(cell))).toEqual(["-5%", "mine"]);
      },
    }));
});
