import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { describeChanges } from "../../src/sheets/scenario-book/changes.ts";
import { inputHeading, STANDARD_INPUTS } from "../../src/sheets/scenario-book/format.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { address, columnName } from "../../src/sheets/tools/address.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { COVERED_PLANS } from "../portable/reference.ts";
import { readCases } from "../support/cases.ts";
import { LAYOUT_3_SCENARIOS, MIGRATED, SCENARIOS, toTwelveDigits } from "../support/excel/scenarios.ts";
import { job } from "../support/jobs.ts";
import { printed, recalculate, withInputs } from "../support/libreoffice.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { at, columnOf, HEADER_ROW, inRow, openBook, shownIn } from "./book-cells.ts";
import { cellsOf, rowsOf, valuesIn } from "./cells.ts";

/** To four digits, or to the cent. */
const isRoundedUp = (shown, exact) => shown >= exact * (1 - 1e-9) && shown <= exact * 1.001;

const sheet = scenarioBook(SCENARIOS);
const bytes = await writeWorkbook([sheet]);
const priced = await writeWorkbook([sweepSheet(job("case1"), [0.45], "values")]);
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}.xlsx`, import.meta.url));
const edited = (cells) => withInputs(bytes, { 0: cells });

async function expectToHold(content, expected) {
  const { scenarios, problems } = await openBook(content);
  expect([toTwelveDigits(scenarios), problems]).toEqual([toTwelveDigits(expected), []]);
  expect(scenarios.filter(({ original }) => original)).toEqual([]);
}

describe("a scenario book in a file", () => {
  it("is valid OOXML", async () => {
    expect(await ooxmlErrors(bytes)).toEqual([]);
  });

  it("loads whole, its names still text", () => expectToHold(bytes, SCENARIOS));

  it.each([
    ["scenario-book-1", MIGRATED],
    ["scenario-book-1-libreoffice", MIGRATED],
    ["scenario-book-2", SCENARIOS],
    ["scenario-book-2-libreoffice", SCENARIOS],
    ["scenario-book-3", LAYOUT_3_SCENARIOS],
    ["scenario-book-3-libreoffice", LAYOUT_3_SCENARIOS],
  ])("loads the whole of %s.xlsx", (name, expected) => expectToHold(fixture(name), expected));

  it("knows a heading that was retyped in another case, spacing or width", () =>
    expectToHold(edited({ [at("Current", 6)]: " CURRENT\u00a0arrivals\n（lp）" }), SCENARIOS));

  it("keeps the terms under a mark that was retyped as layout 1", () =>
    expectToHold(edited({ A3: "Queue Pricing scenario book, layout 1" }), SCENARIOS));

  it("names a row with a bad input, and loads the others", async () => {
    const { scenarios, problems } = await openBook(
      edited({
        ...inRow(7, { Promised: "0:28:00" }),
        ...inRow(8, { Servers: 0 }),
        ...inRow(9, { Promised: "0,5" }),
      }),
    );
    expect(problems).toEqual([expect.stringMatching(/^“-5%” in row 8: Servers must be a whole number/)]);
    expect(scenarios.slice(0, 2).map(describeChanges)).toEqual([
      "Changed: promise 27 → 28 min.",
      "Changed: promise 20 → 0.5 s.",
    ]);
  });

  it("names a bad row of layout 1 too", async () => {
    const { scenarios, problems } = await openBook(
      withInputs(fixture("scenario-book-1"), { 0: { C7: 11, H6: "0,5" } }),
    );
    expect(problems).toEqual([
      expect.stringMatching(/^“-5%” in row 7: lp must be below mu \(10\), but it is 11/),
    ]);
    expect(scenarios.map(({ inputs }) => inputs.Sp)).toEqual([0.5, 0.3, 0.05, 0.1]);
  });

  it.each([
    ["was retyped", { [at("Cost per customer", 6)]: "Unit cost" }, "“Cost per customer”, but no column has"],
    [
      "a later release added",
      { [at("As read: Cost per customer", 6)]: "As read: Tax" },
      "“Tax”, which is from a newer",
    ],
  ])("leaves out the rows that use a term whose heading %s", async (_, cells, message) => {
    const { scenarios, problems } = await openBook(edited(cells));
    expect(problems).toEqual(
      [10, 13].map((row) => expect.stringContaining(`row ${row}: It has a value for ${message}`)),
    );
    expect(scenarios).toHaveLength(SCENARIOS.length - 2);
  });

  it("loads when its chart has been moved to a sheet of its own", () => {
    const files = unzipSync(bytes);
    const add = (file, end, entry) =>
      (files[file] = strToU8(strFromU8(files[file]).replace(end, entry + end)));
    const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet";
    add("xl/workbook.xml", "</sheets>", '<sheet name="Chart1" sheetId="9" r:id="rId99"/>');
    add(
      "xl/_rels/workbook.xml.rels",
      "</Relationships>",
      `<Relationship Id="rId99" Type="${type}" Target="chartsheets/sheet1.xml"/>`,
    );
    return expectToHold(
      zipSync({ ...files, "xl/chartsheets/sheet1.xml": strToU8("<chartsheet/>") }),
      SCENARIOS,
    );
  });

  it("loads in spite of a stray cell that makes the sheet vast", async () => {
    const stray = { at: { row: 20_000, column: 1_100 }, cells: [["stray"]] };
    await expectToHold(await writeWorkbook([{ ...sheet, blocks: [...sheet.blocks, stray] }]), SCENARIOS);
  });

  it.each([
    ["text", "Scenario,lp\nA,8", "book.xlsx cannot be read."],
    ["a cut-off download", bytes.slice(0, 3000), "book.xlsx cannot be read."],
    ["too large a file", new Uint8Array(25_000_001), "over the limit of 25 MB"],
    ["another workbook", edited({ A3: "Budget" }), "has no scenario book"],
    ["the workbook of one plan", priced, "prices one plan, and is not a scenario book"],
    ["a later layout", edited({ A3: "Queue Pricing scenario book, layout 4" }), "newer Queue Pricing"],
    ["a lost heading", edited({ [at("Current", 6)]: "Calls" }), "no column headed “Current arrivals (lp)”"],
    ["a doubled heading", edited({ B6: "Servers" }), "“Servers” over columns B and L"],
  ])("refuses %s, and says why", async (_, content, message) => {
    await expect(openBook(content)).rejects.toThrow(message);
  });
});

describeWithLibreOffice("a scenario book without the add-in", () => {
  it("carries the results that it recalculates to", async () => {
    const [[found]] = await recalculate([bytes]);
    const differences = cellsOf(sheet).flatMap(({ cell, ...place }) => {
      if (!cell.formula) return [];
      const [value, cached] = [found.at(place) ?? "", cell.cached.reason ? "#N/A" : cell.cached];
      // An empty row's working is errors of any kind, and the last trials of a search miss by their rounding.
      const isSame =
        typeof cached === "number"
          ? Math.abs(value - cached) <= 1e-9 * Math.abs(cached) + 1e-12
          : value === cached || (cached === "#N/A" && /^#/.test(value));
      return isSame ? [] : `${address(place)} is ${value}, not ${cached}`;
    });
    expect(differences).toEqual([]);

    const shown = shownIn(found.rows);
    const column = (heading) => SCENARIOS.map((_, index) => shown(heading, 7 + index));
    expect(column("Profit").slice(0, 6)).toEqual([
      ...[884.76, 492.75, 13.3475, 9.45313, 787.931].map((profit) => expect.closeTo(profit, 2)),
      "–",
    ]);
    expect(column("Rank")).toEqual([1, 2, 3, 1, 1, "–", 1]);
    expect(column("Profit in").slice(2, 5)).toEqual(["€ per hour", "$ per hour", "€ per 10-hour day"]);
    // The paper's 48.7 hours.
    expect([shown("Wait, new", 7) / 60, shown("Wait in", 7)]).toEqual([expect.closeTo(48.7, 1), "min"]);
  });

  it("ranks quotes without a price by their floors, and prices no row whose newScv of 0 is cleared", async () => {
    const book = scenarioBook(LAYOUT_3_SCENARIOS);
    const file = await writeWorkbook([book]);
    const carried = rowsOf(book);
    const newScv = columnName(columnOf("New customers' service variability", carried[HEADER_ROW]));
    const [[found], [cleared]] = await recalculate([
      file,
      withInputs(file, { 0: { [`${newScv}13`]: null } }),
    ]);
    const column = (rows, heading) => [7, 8, 9, 10, 11, 12].map((row) => shownIn(rows)(heading, row));
    for (const rows of [carried, found.rows]) {
      // The floor is 1.39329 at 28 an hour, and a quarter more at 35. At a price of 2, 114.84 are served for 160.
      expect(column(rows, "Price").slice(2, 5)).toEqual([1.4, 1.75, 2]);
      expect(column(rows, "Profit")).toEqual(
        [13.35, 213.91, 0, 0, 69.67, 0].map((x) => expect.closeTo(x, 2)),
      );
      expect(column(rows, "Profit in").slice(1, 3)).toEqual(["€ per hour", "€, at the floor"]);
      // The scenario “Never” earns most.
      expect(column(rows, "Rank")).toEqual([4, 2, 1, 2, 3, 5]);
      expect(column(rows, "Status")[2]).toMatch(/Charge at least €1\.40.*Add 4 servers.*4\.3% will give up/);
      expect(column(rows, "Status")[5]).toContain("Decline at this price");
    }
    expect(shownIn(cleared.rows)("Status", 13)).toMatch(/^Not priced/);
  });

  it("charts the floors of a book that has only quotes without a price", async () => {
    const book = scenarioBook(LAYOUT_3_SCENARIOS.slice(2, 4).reverse());
    const [[found]] = await recalculate([await writeWorkbook([book])]);
    const [{ x, y }] = book.charts[0].series;
    for (const rows of [rowsOf(book), found.rows]) {
      expect([x, y].map((cells) => valuesIn(rows, cells).flat().slice(0, 2))).toEqual([
        ["Quote (floor price)", "Dearer agents (floor price)"],
        [1.4, 1.75],
      ]);
      expect(rows[2][4]).toBe("Ranked by floor price, the lowest first.");
    }
  });

  it("never prices several servers with an scv other than 1 by the paper's approximation", async () => {
    const inputs = job("gpus", { policy: "NP" });
    const file = await writeWorkbook([
      scenarioBook(
        [inputs, { ...inputs, scv: 0.5 }].map((one, index) => ({ name: `${index}`, note: "", inputs: one })),
      ),
    ]);
    const [[{ rows }]] = await recalculate([withInputs(file, { 0: inRow(7, { "Service variability": 2 }) })]);
    expect([7, 8].map((row) => shownIn(rows)("Status", row))).toEqual([
      expect.stringMatching(/^Not priced: formulas cannot work out several servers/),
      expect.stringMatching(/^Saved values.*approximation/),
    ]);
    expect(shownIn(rows)("Profit", 7)).toBe("–");
  });

  it("matches the reference cases when they are typed over rows made for one server", async () => {
    const optima = [...readCases("many-servers"), ...readCases("one-server")].map((row) => ({
      ...row,
      rate: row.LAMBDA_S,
      price: row.PRICE,
      profit: row.REVENUE,
      digits: 1e-9,
    }));
    const cases = [...optima, ...COVERED_PLANS.map((row) => ({ ...row, digits: 1e-4 }))];
    const plain = {
      name: "Plain",
      note: "",
      inputs: readPlanInputs({ lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 1 }),
    };
    const book = scenarioBook(cases.map(() => plain));
    const terms = [
      "lp",
      "mu",
      "a",
      "b",
      "c",
      "Sp",
      "policy",
      "scv",
      "servers",
      "cost",
      "maxUtilization",
      "rule",
    ];
    const typed = cases.flatMap((row, index) =>
      terms.map((name) => ({
        at: {
          row: 6 + index,
          column: book.blocks.find(({ at }) => at.row === 5).cells[0].indexOf(inputHeading(name)),
        },
        cells: [[row[name] ?? null]],
      })),
    );
    const [[{ rows }]] = await recalculate([
      await writeWorkbook([{ ...book, blocks: [...book.blocks, ...typed] }]),
    ]);

    const shown = shownIn(rows);
    const misses = cases.flatMap((row, index) => {
      const [price, rate, profit] = ["Price", "Admission", "Profit"].map((heading) =>
        shown(heading, 7 + index),
      );
      const exactPrice = shown("Working: Price", 7 + index);
      const agrees = (value, expected) => Math.abs(value - expected) <= row.digits * expected;
      const isInfeasible = (row.REGIME ?? row.status) === "infeasible";
      // A plan counts a rate under a millionth of the spare capacity as no sale.
      const sells = row.rate > 1e-6 * (row.servers * row.mu - row.lp);
      const isRight = sells
        ? agrees(exactPrice, row.price) &&
          isRoundedUp(price, exactPrice) &&
          agrees(rate, row.rate) &&
          agrees(profit, row.profit)
        : price === "–" && profit === (isInfeasible ? "–" : 0);
      const status = isInfeasible ? "The promise cannot be kept" : "Live.";
      return isRight && shown("Status", 7 + index).startsWith(status) ? [] : [{ row, price, rate, profit }];
    });
    expect(misses).toEqual([]);
  }, 600_000);

  it("withdraws saved values when any one input changes", async () => {
    const changes = {
      ...Object.fromEntries(STANDARD_INPUTS.map((name) => [name, 0.5])),
      ...{
        per: "min",
        timesIn: "min",
        currency: "$",
        policy: "PR",
        curve: "power",
        rule: "current first",
        servers: 41,
      },
      lp: 600.000001,
    };
    const names = Object.keys(changes);
    const book = await writeWorkbook([
      scenarioBook(names.map((name) => ({ name, note: "", inputs: job("calls") }))),
    ]);
    const typed = names.map((name, index) => [at(inputHeading(name), 7 + index), changes[name]]);
    const [[{ rows }]] = await recalculate([withInputs(book, { 0: Object.fromEntries(typed) })]);
    const shown = shownIn(rows);
    names.forEach((name, index) => {
      const figures = ["Rank", "Price", "Profit", "Admission", "Wait, new", "Priority ratio", "Utilization"];
      expect(figures.map((heading) => shown(heading, 7 + index)).join(""), name).toBe(
        "–".repeat(figures.length),
      );
      expect(shown("Status", 7 + index), name).toMatch(/^(Not priced|Fill in|Current arrivals)/);
    });
  });

  it("asks about a date or a time where formulas cannot read a format, as on the web", async () => {
    const blind = JSON.parse(
      JSON.stringify(scenarioBook(Array(4).fill(SCENARIOS[3]))).replaceAll('CELL(\\"format', 'CELL(\\"none'),
      (key, value) => (key === "cached" ? 0 : key === "rowHeights" ? undefined : value),
    );
    // What Excel keeps of 3:30, of 3:00 and of 1/6 in 2026.
    const typed = {
      ...inRow(7, { Promised: 3.5 / 24 }),
      ...inRow(8, { Promised: 0.125 }),
      ...inRow(9, { Potential: 46_028 }),
      ...inRow(10, { Promised: 7.5 }),
    };
    const [[{ rows }]] = await recalculate([withInputs(await writeWorkbook([blind]), { 0: typed })]);
    const asked = [7, 8, 9, 10].map(
      (row) => /^Live\.( Check that “(\w+))?/.exec(shownIn(rows)("Status", row))[2],
    );
    expect(asked).toEqual(["Promised", "Promised", "Potential", undefined]);
  });

  it("prints at 8 pt or more, with every figure whole", async () => {
    const vast = { name: "Vast", note: "", inputs: job("case1", { a: 1e7, b: 1e-3, currency: "JPY" }) };
    const [{ smallestFont, hashes, pages }] = await printed([
      await writeWorkbook([scenarioBook([...SCENARIOS, vast])]),
    ]);
    expect(smallestFont).toBeGreaterThanOrEqual(8);
    expect(hashes).toBe(0);
    expect(pages.A4.join()).not.toContain("#N/A");
    const pageWith = (text) => pages.A4.find((page) => page.includes(text));
    expect(pageWith("Scenarios ranked by profit")).toContain("Profit, in the unit");
    expect(pageWith("Handling")).toMatch(/Promised.*Times/s);
  });
});
