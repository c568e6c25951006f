import { describe, expect, it } from "vitest";
import { addScenario } from "../../src/excel/add-scenario.ts";
import { findBooks } from "../../src/excel/find-books.ts";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { describeChanges } from "../../src/sheets/scenario-book/changes.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { at, columnOf, HEADINGS } from "../sheets/book-cells.ts";
import { MIGRATED, SCENARIOS, toTwelveDigits } from "../support/excel/scenarios.ts";
import { startExcel } from "../support/excel/start.ts";
import { Workbook } from "../support/excel/workbook.ts";
import { uncalculated, withLayout1 } from "./books.ts";

const [PAPER, BARE, CALLS, GPUS] = SCENARIOS;

const start = () => startExcel({ workbook: uncalculated(new Workbook()) });

/** The filled cells under a heading. */
async function under(sheet, heading) {
  delete sheet.workbook.calculate;
  const rows = await sheet.values();
  const header = rows.findIndex((row) => row.includes(heading));
  const cells = rows.slice(header + 1).map((row) => row[rows[header].indexOf(heading)]);
  return cells.filter((cell) => cell !== "");
}

async function startWith(scenarios) {
  const { workbook } = await start();
  await writeSheet(scenarioBook(scenarios));
  return workbook.activeSheet;
}

const near = (...profits) => profits.map((profit) => expect.closeTo(profit, 2));

const booksByName = async () =>
  Object.fromEntries(
    (await findBooks()).map(({ sheetName, book }) => [sheetName, toTwelveDigits(book.scenarios)]),
  );

describe("the scenario book in Excel", () => {
  it("starts with the first scenario, and grows with its ranking and chart", async () => {
    const { workbook } = await start();
    const scenarios = [BARE, CALLS, GPUS, PAPER];
    for (const scenario of scenarios) await addScenario(scenario);
    expect(await booksByName()).toEqual({ Scenarios: toTwelveDigits(scenarios) });
    const sheet = workbook.sheet("Scenarios");
    expect(await under(sheet, "Profit")).toEqual(near(492.75, 13.3475, 9.45313, 884.76));
    expect(await under(sheet, "Rank")).toEqual([2, 3, 1, 1]);
    expect((await under(sheet, "Working: Order in the chart")).map(Math.round)).toEqual([2, 3, 1]);
    // The five empty rows are still there, and the one under them.
    expect(sheet.charts[0].series[0].y.area).toMatchObject({ row: 6, rows: 10 });
  });

  it("keeps each row's results with it when only the columns in view are sorted", async () => {
    const sheet = await startWith([PAPER, BARE, GPUS]);
    await sheet.sort(`A7:${at("Note", 9)}`, columnOf("Policy"));
    expect(await under(sheet, "Profit")).toEqual(near(492.75, 884.76, 9.45313));
  });

  it("adds to a renamed book with the user's own rows and columns, and overwrites nothing", async () => {
    const sheet = await startWith([BARE]);
    sheet.name = "From Ana";
    sheet.insert("row", 0, 2);
    for (const column of [200, 4, 0]) sheet.insert("column", column);
    sheet.enter("F8", [["Owner"], ["Ana"], ["a remark under the table"]]);
    expect(await addScenario(PAPER)).toEqual({ name: "From Ana", notices: [] });
    expect(await sheet.values("F8:F11")).toEqual([["Owner"], ["Ana"], [""], ["a remark under the table"]]);
    expect(await under(sheet, "Profit")).toEqual(near(492.75, 884.76));
    expect(await under(sheet, "Rank")).toEqual([2, 1]);
  });

  it("says what a colleague changed, and refuses a time of day that passes for a number", async () => {
    const sheet = await startWith([PAPER, BARE]);
    sheet.enter(at("Promised", 7), 28).enter(at("Handling", 8), 0.1458, { numberFormat: "h:mm" });
    sheet.enter("A7", 45_717, { numberFormat: "mmm-yy" });
    const [{ book }] = await findBooks();
    expect(book.scenarios.map(describeChanges)).toEqual(["Changed from “=1+1”: promise 27 → 28 min."]);
    expect(book.scenarios[0].name).toBe("2025-03-01");
    expect(book.problems).toEqual([expect.stringMatching(/row 8: Handling time.*a date or a time of day/)]);
  });

  it("finds every book, the one in view first, and adds to the one asked for", async () => {
    const first = await startWith([BARE]);
    await writeSheet(scenarioBook([CALLS]));
    await addScenario(PAPER, first.id);
    expect(Object.entries(await booksByName())).toEqual([
      ["Scenarios", toTwelveDigits([BARE, PAPER])],
      ["Scenarios (2)", toTwelveDigits([CALLS])],
    ]);
  });

  it.each([
    ["a protected sheet", PAPER, "Unprotect Sheet", (sheet) => (sheet.protected = true)],
    ["a name that is taken", BARE, "already a scenario named “-5%”", () => {}],
    [
      "a later layout",
      PAPER,
      "newer Queue Pricing",
      (sheet) => sheet.enter("A3", "Queue Pricing scenario book, layout 4"),
    ],
  ])("stops at %s, with nothing changed", async (_, scenario, message, prepare) => {
    const sheet = await startWith([BARE]);
    prepare(sheet);
    const before = sheet.workbook.contents();
    await expect(addScenario(scenario)).rejects.toThrow(message);
    expect(sheet.workbook.contents()).toEqual(before);
  });
});

describe("a book that cannot hold a scenario", () => {
  const [MINE, NEXT] = [CALLS, GPUS].map((scenario, index) => ({ ...scenario, name: `Mine ${index}` }));

  it("stays as it is in layout 1, and goes on in one new sheet", async () => {
    const { workbook } = await start();
    const old = withLayout1(workbook);
    const before = old.entries();
    expect(await booksByName()).toEqual({ Scenarios: toTwelveDigits(MIGRATED) });

    const { name, notices } = await addScenario(MINE);
    expect([name, notices[0]]).toEqual([
      "Scenarios (2)",
      "“Scenarios” has no columns for a policy, terms or units, so it stays as it is. A new sheet has its scenarios too.",
    ]);
    expect((await addScenario(NEXT, old.id)).notices[0]).toContain("The book goes on in “Scenarios (2)”.");
    expect(await booksByName()).toEqual({
      Scenarios: toTwelveDigits(MIGRATED),
      "Scenarios (2)": toTwelveDigits([...MIGRATED, MINE, NEXT]),
    });
    expect(old.entries()).toEqual(before);
  });

  it.each([
    ["the column of a term that it uses", "Service level", "Scenarios (2)"],
    ["a column of the working", HEADINGS.at(-20), "Scenarios (2)"],
    ["no more than a column that it does not use", "Safety margin", "Scenarios"],
  ])("is told by whether it lacks %s", async (_, heading, name) => {
    const sheet = await startWith([PAPER]);
    sheet.enter(at(heading, 6), "Other");
    expect((await addScenario(MINE)).name).toBe(name);
    expect((await booksByName())[name]).toEqual(toTwelveDigits([PAPER, MINE]));
  });
});
