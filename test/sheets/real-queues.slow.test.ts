// Patience, a reserve, handling times of their own, added servers and quotes, on every sheet.
// The expected figures are those found by brute force for the call centre, or follow from them by hand.
import { describe, expect, it } from "vitest";
import { writeLinkedSheet, writeSheet } from "../../src/excel/write-sheet.ts";
import { pricingWorkbook } from "../../src/sheets/pricing-workbook.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { summarySheet } from "../../src/sheets/summary/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { address } from "../../src/sheets/tools/address.ts";
import { whatIfSheet } from "../../src/sheets/what-if/sheet.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { startExcel } from "../support/excel/start.ts";
import { job, QUOTE } from "../support/jobs.ts";
import { recalculate, withInputs } from "../support/libreoffice.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { beside, cellsOf, rowsOf, valuesIn } from "./cells.ts";

const near = (value, digits = 3) => expect.closeTo(value, digits);
const PROMISE = 20 / 3600;
const IN_EXCEL = { dataTables: false };

const quote = (changes) => job("calls", { ...QUOTE, ...changes });
const inView = (sheet, rows = rowsOf(sheet)) => rows.map((row) => row.slice(0, sheet.folded?.column));
const textOf = (sheet, rows) => inView(sheet, rows).flat().filter(Boolean).join("\n");

/** NP's result in the Sweep's overview, and in the first row of its table. */
const now = (rows, label) => rows.find((row) => row[4] === label)[7];
const swept = (rows, heading) => rows[4][rows[3].indexOf(heading)];

const CASES = {
  patience: job("calls", { patience: "10 min" }),
  reserve: job("calls", { reserve: 6 }),
  never: job("calls", { patience: "3 min", newPatience: "never" }),
  "own handling time": job("scanner", { newServiceTime: "45 min", newScv: 0 }),
  "a numeric rule": job("case1", { policy: "PR", Sp: 1, rule: 0.25 }),
  "added servers": job("calls", { serverCost: 5, newSp: "2 min" }),
  quote: quote(),
  "a quote without a patience": quote({ patience: undefined, newMaxAbandon: undefined, price: 9 }),
  "a quote under its floor": quote({ price: 1 }),
  "a quote without a cost of servers": quote({ serverCost: undefined }),
  "a quote on a queue that fails": quote({ serverCost: undefined, servers: 30 }),
};

describe.each(Object.entries(CASES))("the sheets for %s", (_, inputs) => {
  const promises = [inputs.Sp, 2 * inputs.Sp];

  it("write no cell twice, and have a Summary without an error or a symbol", () => {
    const sheets = pricingWorkbook(inputs, promises, "portable");
    for (const sheet of [...sheets, sweepSheet(inputs, promises, "qp")]) {
      const places = cellsOf(sheet).map(address);
      expect(new Set(places).size).toBe(places.length);
    }
    expect(textOf(sheets[0])).not.toMatch(/#N\/A|[βλμ]|\b(scv|Sp|PR|NP|lp)\b|undefined|NaN/);
  });

  it("show the same in calls of the add-in as in values", async () => {
    const { workbook } = await startExcel();
    await writeSheet(sweepSheet(inputs, promises, "qp"));
    await writeLinkedSheet(inputs, (source) => scenarioSheet(inputs, "qp", { ...IN_EXCEL, source }));
    const [sweep, scenario] = [
      await workbook.sheet("Sweep").values(),
      await workbook.sheet("Scenario").values(),
    ];
    const alike = (value) => (typeof value === "number" ? near(value, 6) : value);
    expect(scenario[4][0]).toBe("Input, from Sweep");

    const table = rowsOf(sweepSheet(inputs, promises, "values"));
    expect(sweep[2][0]).toBe(table[2][0]);
    for (const heading of table[3].filter((cell) => /^(PR|NP) /.test(cell)))
      expect(swept(sweep, heading), heading).toEqual(alike(swept(table, heading)));
    const results = rowsOf(scenarioSheet(inputs, "values", IN_EXCEL));
    const first = results.findIndex(([label]) => label === "Result");
    for (const [label, PR = "", NP] of results
      .slice(first + 1)
      .filter(([label, , NP]) => /^\w/.test(label) && NP))
      expect(scenario.findLast((row) => row[0] === label).slice(1, 3), label).toEqual([PR, NP].map(alike));
  });
});

describe("where pre-emption has no formula", () => {
  it.each([
    ["patience", 204.503, /no formula when customers give up/g],
    ["reserve", 19.2648, /reserve is for services that run to their end/g],
  ])("the sheets for %s leave it out, and say why once", (name, profit, reason) => {
    const [, sweep, scenario] = pricingWorkbook(CASES[name], [PROMISE], "portable");
    expect([now(rowsOf(sweep), "Profit"), swept(rowsOf(sweep), "NP profit")]).toEqual([
      near(profit),
      near(profit),
    ]);
    for (const sheet of [sweep, scenario]) {
      expect(textOf(sheet)).not.toMatch(/\bPR\b|Gain from/);
      expect(textOf(sheet).match(reason)).toHaveLength(1);
    }
  });

  it("a what-if table of the gain is refused", () => {
    const whatIf = { inputs: CASES.patience, result: "gain", down: { input: "servers", values: [40] } };
    expect(() => whatIfSheet(whatIf, "values", IN_EXCEL)).toThrow(/compares both policies.*give up/);
  });
});

describe("sheets of add-in calls", () => {
  it("follow a patience, down to never", async () => {
    const { workbook } = await startExcel();
    await writeSheet(sweepSheet(CASES.patience, [PROMISE], "qp"));
    await writeLinkedSheet(CASES.patience, (source) => summarySheet(CASES.patience, source));
    const sheet = workbook.sheet("Sweep");
    for (const [patience, profit] of [
      [3 / 60, 304.994],
      ["never", 13.3475],
    ]) {
      const rows = await sheet.enter(sheet.find("Patience", { across: 1 }), patience).values();
      expect([now(rows, "Profit"), swept(rows, "NP profit")]).toEqual([near(profit), near(profit)]);
    }
    expect((await workbook.sheet("Summary").values())[1][0]).toMatch(/^Out of date/);
  });

  it("vary a term that is in use against one that is not, in a what-if table", async () => {
    const { workbook } = await startExcel();
    const down = { input: "patience", values: [10 / 60] };
    const whatIf = {
      inputs: CASES.patience,
      result: "profit",
      down,
      across: { input: "reserve", values: [0, 2] },
    };
    const sheet = whatIfSheet(whatIf, "qp", IN_EXCEL);
    await writeSheet(sheet);
    expect(valuesIn(await workbook.activeSheet.values(), sheet.colourScales[0].area)).toEqual([
      [near(204.503), near(213.908)],
    ]);
  });

  it("of the paper's functions give no result once an axis takes several servers to another scv", async () => {
    const { workbook } = await startExcel();
    const inputs = job("case1", { policy: "NP", scv: 2, Sp: 1 });
    const sheet = whatIfSheet(
      { inputs, result: "price", down: { input: "servers", values: [1] } },
      "qp",
      IN_EXCEL,
    );
    await writeSheet(sheet);
    const rows = await workbook.activeSheet.enter("E7", 2).values();
    expect(valuesIn(rows, sheet.colourScales[0].area)).toEqual([["#N/A"]]);
    expect(rows.flat().join()).toContain("Out of date");
  });
});

describe("a quote", () => {
  const tilesOf = (inputs) => {
    const rows = inView(summarySheet(inputs));
    const row = rows.findIndex(([label]) => label === "Floor price");
    return Object.fromEntries(rows[row].map((label, column) => [label, rows[row + 1][column]]));
  };

  it.each(["qp", "values"])(
    "shows no demand curve on sheets of %s, and sweeps its floor and staff",
    (kind) => {
      const sheets = [
        sweepSheet(quote(), [PROMISE], kind),
        scenarioSheet(quote(), kind, { dataTables: true }),
      ];
      for (const sheet of sheets)
        expect(textOf(sheet)).not.toMatch(/Potential demand|sensitivity|Demand curve/);
      expect(rowsOf(sheets[0])[2][0]).toContain("takes 4 added servers, for a floor of €1.393");
      expect(rowsOf(sheets[0])[3].join()).toMatch(/NP added servers,NP floor,(?!.*profit)/);
      expect(sheets[0].charts.map(({ title }) => title).join()).toMatch(/^Floor price.*Servers to add/);
    },
  );

  it("has a page with its floor, profit, staff, both sides' service and the cost of each term", () => {
    // 4 servers cost 4 × 28/0.7 = 160 an hour, and 120 × (1 − 0.04304) are served.
    expect(tilesOf(quote({ price: 2 }))).toMatchObject({
      "Floor price": 1.4,
      "Profit per hour at €2.00": near(2 * 120 * (1 - 0.04304) - 160, 2),
      "Servers to add": 4,
    });
    const summary = summarySheet(quote());
    expect(textOf(summary)).toMatch(
      /Charge at least €1\.40.*Add 4 servers.*in order of arrival.*4\.3% will give up.*A team of their own.*Which term costs what.*Volume to quote\n96 per hour/s,
    );
    expect(beside(rowsOf(summary), "Give up", 3).slice(1)).toEqual(["4.3%", "4.3%"]);
    expect(tilesOf(quote())["Cost per hour"]).toEqual(near(160));
  });

  it("keeps its figures when it is declined, and has none in money if servers have no cost", () => {
    expect(tilesOf(quote({ price: 1 }))).toMatchObject({
      "Floor price": 1.4,
      "Profit per hour at €1.00": near(120 * (1 - 0.04304) - 160, 2),
    });
    expect(tilesOf(quote({ serverCost: undefined }))).toMatchObject({
      "Floor price": "–",
      "Cost per hour": "–",
      "Servers to add": 4,
    });
  });
});

describeWithLibreOffice("a workbook of values", () => {
  it("is out of date once a newScv of 0 is cleared, or never becomes a time", async () => {
    const edits = [
      ["own handling time", "New customers' service variability", null],
      ["never", "New customers' patience", 0.1],
    ];
    const files = [];
    for (const [name, label, value] of edits) {
      const sheets = pricingWorkbook(CASES[name], [CASES[name].Sp], "portable");
      const cell = `B${rowsOf(sheets[1]).findIndex((row) => row[0] === label) + 1}`;
      const file = await writeWorkbook(sheets);
      files.push(file, withInputs(file, { 1: { [cell]: value } }));
    }
    const stale = (await recalculate(files)).map(
      ([summary, sweep, scenario]) =>
        [summary.at("A2"), sweep.at("A4"), scenario.at("A4")].filter((text) => /^Out of date/.test(text))
          .length,
    );
    expect(stale).toEqual([0, 3, 0, 3]);
  });
});
