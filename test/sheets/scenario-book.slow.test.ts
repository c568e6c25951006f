import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { address } from "../../src/sheets/tools/address.ts";
import { newcomers, requireNew } from "../../src/sheets/scenario-book/entries.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { readBookFile } from "../../src/taskpane/scenarios/book-file.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { SCENARIOS } from "../support/excel/scenarios.ts";
import { recalculate, withInputs } from "../support/libreoffice.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";

const sheet = scenarioBook(SCENARIOS);
const bytes = await writeWorkbook([sheet]);
const open = (content) => readBookFile(new File([content], "book.xlsx"));
const withoutRows = (scenarios) => scenarios.map(({ name, note, situation }) => ({ name, note, situation }));

describe("a scenario book in a file", () => {
  it("is valid OOXML", async () => {
    expect(await ooxmlErrors(bytes)).toEqual([]);
  });

  it("loads whole, its names still text", async () => {
    expect(withoutRows((await open(bytes)).scenarios)).toEqual(SCENARIOS);
  });

  it.each(["scenario-book-1.xlsx", "scenario-book-1-libreoffice.xlsx"])(
    "loads the whole of %s, in layout 1",
    async (file) => {
      const { scenarios, problems } = await open(
        readFileSync(new URL(`../fixtures/${file}`, import.meta.url)),
      );
      expect([withoutRows(scenarios), problems]).toEqual([SCENARIOS, []]);
    },
  );

  it("knows a heading that was retyped in another case, spacing or width", async () => {
    const retyped = withInputs(bytes, { 0: { C5: " CURRENT\u00a0arrivals\n（lp）" } });
    expect(withoutRows((await open(retyped)).scenarios)).toEqual(SCENARIOS);
  });

  it("names a row with a bad input, and loads the others", async () => {
    const { scenarios, problems } = await open(withInputs(bytes, { 0: { C7: 11, H6: "0,5" } }));
    expect(problems).toEqual([
      expect.stringMatching(/^“-5%” in row 7: lp must be below mu \(10\), but it is 11/),
    ]);
    expect(scenarios.map(({ situation }) => situation.Sp)).toEqual([0.5, 0.3, 0.05, 0.1]);
  });

  it("loads in spite of a stray cell that makes the sheet vast", async () => {
    const stray = { at: { row: 20_000, column: 1_100 }, cells: [["stray"]] };
    const far = await writeWorkbook([{ ...sheet, blocks: [...sheet.blocks, stray] }]);
    expect((await open(far)).scenarios).toHaveLength(SCENARIOS.length);
  });

  it.each([
    ["text", "Scenario,lp\nA,8", "book.xlsx cannot be read."],
    ["a cut-off download", bytes.slice(0, 3000), "book.xlsx cannot be read."],
    ["too large a file", new Uint8Array(25_000_001), "over the limit of 25 MB"],
    ["another workbook", withInputs(bytes, { 0: { A3: "Budget" } }), "has no scenario book"],
    [
      "a later layout",
      withInputs(bytes, { 0: { A3: "Queue Pricing scenario book, layout 2" } }),
      "newer Queue Pricing",
    ],
    ["a lost heading", withInputs(bytes, { 0: { D5: "Speed" } }), "no column headed “Service rate (mu)”"],
    ["a doubled heading", withInputs(bytes, { 0: { B5: "Servers" } }), "“Servers” over columns B and J"],
  ])("refuses %s, and says why", async (_, content, message) => {
    await expect(open(content)).rejects.toThrow(message);
  });
});

describe("adding to a list of scenarios", () => {
  const [first, second] = SCENARIOS;

  it.each([
    ["", "Give the scenario a name."],
    ["ZÜRICH 東京", "already a scenario named"],
    ["x".repeat(101), "The name has 101 characters, and the limit is 100."],
  ])("refuses the name “%s”", (name, message) => {
    expect(() => requireNew({ ...first, name }, SCENARIOS)).toThrow(message);
  });

  it("keeps both versions of a scenario that comes back changed, once", () => {
    const returned = [first, { ...second, situation: first.situation }];
    const added = newcomers(returned, SCENARIOS);
    expect(added).toEqual([{ ...returned[1], name: "-5% (2)" }]);
    expect(newcomers(returned, [...SCENARIOS, ...added])).toEqual([]);
  });
});

describeWithLibreOffice("a scenario book without the add-in", () => {
  it("carries the results that it recalculates to, and follows a changed input", async () => {
    // Case 2 becomes Case 1 at Sp = 0.45, the second row overloads, and the 14 agents become 15.
    const changed = withInputs(bytes, { 0: { E6: 100, H6: 0.45, C7: 11, J9: 15 } });
    const [[same], [{ rows }]] = await recalculate([bytes, changed]);

    for (const { at, cells } of sheet.blocks) {
      cells.forEach((row, down) =>
        row.forEach((cell, across) => {
          if (!cell?.formula) return;
          const place = address({ row: at.row + down, column: at.column + across });
          const [found, cached] = [same.at(place) ?? "", cell.cached.reason ? "#N/A" : cell.cached];
          if (typeof cached !== "number") expect(found, place).toBe(cached);
          else expect(Math.abs(found - cached), place).toBeLessThanOrEqual(1e-9 * Math.abs(cached) + 1e-12);
        }),
      );
    }

    const column = (heading) => rows.slice(5, 10).map((row) => row[rows[4].indexOf(heading)]);
    expect(column("PR revenue")).toEqual([expect.closeTo(884.76, 2), "#N/A", "#N/A", "#N/A", 0]);
    expect(column("NP revenue")[0]).toBeCloseTo(492.75, 9);
    expect(column("Rank")).toEqual([1, "#N/A", 2, "#N/A", 3]);
    expect(column("Chart: scenario")).toEqual(["=1+1", "3/4", "Too tight", "-5%", "Zürich 東京"]);
    expect(column("Status")).toEqual([
      "",
      expect.stringContaining("grows without end"),
      "NP only: PR needs scv = 1.",
      expect.stringContaining("An input has changed."),
      "",
    ]);
  });
});
