// A term that was declared after layout 2, in books and lists that were stored before it.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { addScenario } from "../../src/excel/add-scenario.ts";
import { findBooks } from "../../src/excel/find-books.ts";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { Columns } from "../../src/sheets/scenario-book/columns.ts";
import { INPUT_NAMES } from "../../src/sheets/scenario-book/format.ts";
import { readBook } from "../../src/sheets/scenario-book/reader.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { address } from "../../src/sheets/tools/address.ts";
import { reviveScenarios, storedScenarios } from "../../src/taskpane/scenarios/stored.ts";
import { HEADER_ROW, HEADINGS, shownIn } from "../sheets/book-cells.ts";
import { rowsOf } from "../sheets/cells.ts";
import { toTwelveDigits } from "../support/excel/scenarios.ts";
import { startExcel } from "../support/excel/start.ts";
import { Workbook } from "../support/excel/workbook.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { job } from "../support/jobs.ts";
import { calculateInLibreOffice, uncalculated, withStoredBook } from "./books.ts";

const named = (name, changes) => ({ name, note: "", inputs: job("calls", changes) });
const PLAIN = { name: "Plain", note: "", inputs: job("case1") };
const LATER = named("Later", { patience: "10 min" });
const start = () => startExcel({ workbook: uncalculated(new Workbook()) });
const markOf = (rows) => rows[2][0].slice(-8);

describe("a term from after layout 2", () => {
  it("has columns, and makes the book one of layout 3, only if a scenario uses it", () => {
    const [plain, later] = [[PLAIN], [PLAIN, LATER]].map((scenarios) => rowsOf(scenarioBook(scenarios)));
    expect([markOf(plain), markOf(later)]).toEqual(["layout 2", "layout 3"]);
    expect(later[HEADER_ROW].filter((heading) => !HEADINGS.includes(heading))).toEqual(
      ["", "As saved: ", "As read: "].map((start) => `${start}Patience`),
    );
    expect([7, 8].map((row) => shownIn(later)("Status", row))).toEqual([
      "Live.",
      expect.stringMatching(
        /^Saved values, for these inputs only\. Of current customers 1\.68% will give up/,
      ),
    ]);
  });

  it("comes back from a book and from a browser, as a number or as a word", () => {
    const scenarios = [PLAIN, LATER, named("Endless", { patience: "never" })];
    const read = readBook("Book", rowsOf(scenarioBook(scenarios))).scenarios;
    expect(toTwelveDigits(read)).toEqual(toTwelveDigits(scenarios));
    const stored = JSON.parse(JSON.stringify(storedScenarios(scenarios)));
    expect(stored.map(({ contract }) => contract.patience)).toEqual([
      undefined,
      expect.closeTo(1 / 6, 12),
      "never",
    ]);
    expect(reviveScenarios(stored)).toEqual(scenarios);
  });

  it("keeps every formula within Excel's limit in a book with all the terms", () => {
    const columns = new Columns(INPUT_NAMES, HEADER_ROW);
    for (const { formula } of columns.working)
      expect(columns.addresses(formula, 1_000).length).toBeLessThan(8192);
  });

  it("does not take over a column of the user's own that has its heading", async () => {
    const { workbook } = await start();
    await writeSheet(scenarioBook([PLAIN]));
    workbook.activeSheet.insert("column", 1);
    workbook.activeSheet.enter("B6", [["Patience"], [7]]);
    expect((await findBooks())[0].book.scenarios[0].inputs.patience).toBeUndefined();
    await expect(addScenario(LATER)).rejects.toThrow("the book has one of your own");
  });
});

describeWithLibreOffice("a stored book of layout 2", () => {
  it("takes a later term on its own sheet, and then prices no row as if it were blank", async () => {
    const { workbook } = await start();
    const sheet = await withStoredBook(workbook, readFileSync("test/fixtures/scenario-book-2.xlsx"));
    const [{ book: before }] = await findBooks();
    expect(await addScenario(PLAIN)).toEqual({ name: "Scenarios", notices: [] });
    await calculateInLibreOffice(sheet);
    expect((await findBooks())[0].book.version).toBe(2);
    expect(await addScenario(LATER)).toEqual({
      name: "Scenarios",
      notices: ["The book has a new column, “Patience”."],
    });
    let rows = await calculateInLibreOffice(sheet);
    const [{ book }] = await findBooks();
    expect([book.version, book.problems]).toEqual([3, []]);
    expect(toTwelveDigits(book.scenarios)).toEqual(toTwelveDigits([...before.scenarios, PLAIN, LATER]));

    // The first row is the paper's Case 1, the third has a service level, and the last two are new.
    const numbers = [7, 9, book.nextRow - 1, book.nextRow];
    const under = (heading) => numbers.map((row) => shownIn(rows)(heading, row));
    expect(under("Profit")).toEqual(
      [884.76, 13.35, 884.76, 204.5].map((profit) => expect.closeTo(profit, 2)),
    );
    expect(under("Status").map((status) => status.slice(0, 5))).toEqual(["Live.", "Saved", "Live.", "Saved"]);
    const column = book.headings.find("Patience");
    for (const row of numbers) sheet.enter(address({ row: row - 1, column }), 45);
    rows = await calculateInLibreOffice(sheet);
    expect(under("Profit")).toEqual(Array(4).fill("–"));
    expect(under("Status")[0]).toContain("Not priced: formulas cannot work out “Patience”");
    expect(rows[3][0] ?? "").toBe("");
  });
});
