// Whole workbooks, as a manager gets them: in Microsoft's validator, on paper, and after an edit.
import { beforeAll, describe, expect, it } from "vitest";
import { valuesAround } from "../../src/assessment/what-if-axes.ts";
import { PAPER_INPUT_NAMES } from "../../src/input/arguments.ts";
import { pricingWorkbook } from "../../src/sheets/pricing-workbook.ts";
import { whatIfSheet } from "../../src/sheets/what-if/sheet.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { COVERED_PLANS, expectPlan } from "../portable/reference.ts";
import { job, QUOTE } from "../support/jobs.ts";
import { printed, recalculate, withInputs } from "../support/libreoffice.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { beside, expectToShow, rowsOf, typing, valuesIn } from "./cells.ts";

const INPUT_SETS = {
  calls: job("calls"),
  gpus: job("gpus"),
  scanner: job("scanner"),
  case1: job("case1"),
  infeasible: job("calls", { servers: 39 }),
  steadyAlone: job("case1", { scv: 0.5, policy: "NP" }),
  patient: job("calls", { patience: "10 min", reserve: 2 }),
  quote: job("calls", { ...QUOTE, price: 2, hoursPerDay: 10, daysPerWeek: 5 }),
  steady: job("gpus", { scv: 0.5, cost: 0, servers: 42, policy: "NP", currency: "CHF" }),
};
const NAMES = Object.keys(INPUT_SETS);
const BOOKS = Object.fromEntries(
  NAMES.map((name) => [name, pricingWorkbook(INPUT_SETS[name], undefined, "portable")]),
);
const [SUMMARY, SWEEP, SCENARIO] = [0, 1, 2];

const near = (value, digits = 3) => expect.closeTo(value, digits);
const inView = (sheet, rows = rowsOf(sheet)) => rows.map((row) => row.slice(0, sheet.folded?.column));
const textOf = (sheet, rows) => inView(sheet, rows).flat().join("\n");

function whatIfOf(inputs, across) {
  const axis = (input) => ({ input, values: valuesAround(inputs, input, 9) });
  const whatIf = { inputs, result: "profit", down: axis("Sp"), across: across && axis(across) };
  return whatIfSheet(whatIf, "portable", { dataTables: true });
}

describe("a workbook", () => {
  it.each(NAMES)("of %s lists in a legend just the lines that are drawn", (name) => {
    for (const sheet of BOOKS[name]) {
      const rows = rowsOf(sheet);
      for (const { x, y, isUnlisted = false } of (sheet.charts ?? []).flatMap(({ series }) => series)) {
        const [xs, ys] = [x, y].map((cells) => valuesIn(rows, cells).flat());
        expect(xs.some((value, index) => Number.isFinite(value) && Number.isFinite(ys[index]))).toBe(
          !isUnlisted,
        );
      }
    }
  });

  it.each(["portable", "values"])("of %s says once that pre-emption does not apply", (kind) => {
    const [, sweep, scenario] = pricingWorkbook(INPUT_SETS.steadyAlone, undefined, kind);
    expect(
      new Set(
        rowsOf(sweep)
          .slice(4, 44)
          .flatMap((row) => [...row.slice(10, 16), row[22]]),
      ),
    ).toEqual(new Set([""]));
    for (const sheet of [sweep, scenario])
      expect(textOf(sheet).match(/only where scv is 1/g)).toHaveLength(1);
  });

  it("gives one answer on several servers with an scv other than 1, and says that it is approximate", () => {
    const sheets = pricingWorkbook({ ...INPUT_SETS.steady, servers: 48 }, [0.1], "portable");
    const [summary, sweep, scenario] = sheets.map((sheet) => inView(sheet));
    const profit = summary[summary.findIndex(([label]) => label === "Price per new customer") + 1][2];
    expect(profit).toBeGreaterThan(0);
    expect([beside(sweep, "Profit", 3)[2], beside(scenario, "Profit")[1]]).toEqual([profit, profit]);
    for (const sheet of sheets) expect(textOf(sheet)).toContain("the waits are an approximation");
  });

  it("has its inputs to type in on the Sweep alone", () => {
    const refusals = BOOKS.gpus[SCENARIO].validations.filter(({ area }) => area.column === 1);
    expect(refusals.map(({ message }) => message)).toEqual(
      Array(11).fill(expect.stringContaining("Change it on the sheet “Sweep”")),
    );
  });

  it("passes the OOXML validator", async () => {
    for (const name of NAMES) expect(await ooxmlErrors(await writeWorkbook(BOOKS[name])), name).toEqual([]);
  });
});

describeWithLibreOffice("a workbook, printed on A4 and Letter", () => {
  it("is at least 8 pt with no ###, and has a page for the Summary, one for the Sweep and two for the Scenario", async () => {
    const crowded = job("calls", {
      Sp: "1 min",
      scv: 0.5,
      policy: "PR",
      cost: 1,
      interruptionCost: 0.1,
      curve: "exponential",
      b: 0.2,
      c: 4,
      maxUtilization: 0.99,
      maxWait: 1,
      margin: 0.01,
    });
    const books = [
      ...NAMES.map((name) => [
        ...BOOKS[name],
        whatIfOf(INPUT_SETS[name], name === "scanner" ? undefined : "lp"),
      ]),
      pricingWorkbook(crowded, [0.02], "portable", { isPromiseAnExample: true }),
    ];
    const prints = await printed(await Promise.all(books.map(writeWorkbook)));
    prints.forEach(({ smallestFont, hashes, pages }, index) => {
      expect.soft(smallestFont, NAMES[index]).toBeGreaterThanOrEqual(8);
      expect.soft(hashes, NAMES[index]).toBe(0);
      for (const [, sweep, scenario, , rest = "Profit"] of Object.values(pages)) {
        expect.soft(sweep).toMatch(/^What the (spare capacity earns|quoted volume costs)/);
        expect.soft(scenario).toMatch(/^What (to charge|the quoted volume takes)/);
        expect.soft(rest).toMatch(/^Profit/);
      }
    });
  }, 600_000);
});

describeWithLibreOffice("a workbook, recalculated", () => {
  let untouched, costlier, stale, typedOver, oneWay, plans;
  beforeAll(async () => {
    const edited = async (sheets, changes) => withInputs(await writeWorkbook(sheets), changes);
    const bare = pricingWorkbook(INPUT_SETS.gpus, [1], "portable")
      .slice(SWEEP)
      .map((sheet) => ({ ...sheet, styling: [], highlights: [], validations: [], charts: [] }));
    const typed = (plan) => ({
      ...typing(Object.fromEntries(PAPER_INPUT_NAMES.map((name) => [name, plan[name]]))),
      B14: plan.cost ?? null,
      B15: plan.maxUtilization ?? null,
      B16: plan.rule ?? null,
      J5: plan.Sp,
    });
    // An empty cell is in a file only if it has a look.
    bare[0].styling = [{ area: { row: 14, column: 1, rows: 1, columns: 1 }, style: { bold: true } }];
    const files = await Promise.all([
      writeWorkbook(BOOKS.calls),
      edited(BOOKS.case1, { [SWEEP]: { B19: 0.95 } }),
      edited(BOOKS.calls, { [SWEEP]: { B13: 41 } }),
      edited(BOOKS.case1, { [SCENARIO]: { B8: 50 } }),
      edited([whatIfOf(INPUT_SETS.gpus)], { 0: { B14: 4.25 } }),
      ...COVERED_PLANS.map((plan) => edited(bare, { 0: typed(plan) })),
    ]);
    [untouched, costlier, stale, typedOver, [oneWay], ...plans] = await recalculate(files);
  }, 300_000);

  it("shows what it carried while no input has changed", () => {
    BOOKS.calls.forEach((sheet, index) => expectToShow(untouched[index].rows, sheet));
  });

  it("quotes one price on every sheet after a cap is typed in", () => {
    const prices = [costlier[SWEEP].at("G9"), beside(costlier[SCENARIO].rows, "Price")[0]];
    expect(prices).toEqual(Array(2).fill(near(731.525 / 1.5)));
    // 487.683, rounded up.
    expect(textOf(BOOKS.case1[SUMMARY], costlier[SUMMARY].rows)).toMatch(
      /Charge 487\.69.*Highest utilization: 95%/s,
    );
  });

  it("says on every sheet that values are out of date", () => {
    expect(BOOKS.calls.slice(SWEEP).map((sheet) => rowsOf(sheet)[1][0])).toEqual(
      Array(2).fill(expect.stringMatching(/These are values.*service level/)),
    );
    for (const index of [SWEEP, SCENARIO]) {
      expect(stale[index].at("A4")).toMatch(/^Out of date/);
      expect(BOOKS.calls[index].highlights[0]).toMatchObject({ when: '$A$4<>""', style: { struck: true } });
    }
    expect(stale[SUMMARY].at("A2")).toMatch(/^Out of date/);
  });

  it("shows no result on a sheet whose copy of an input is typed over", () => {
    expect(typedOver[SCENARIO].at("A4")).toMatch(/typed over.*“Sweep”/);
    expect(beside(typedOver[SCENARIO].rows, "Price")).toEqual(["#N/A", "#N/A"]);
    expect(typedOver[SWEEP].at("H12")).toEqual(near(492.75));
  });

  it("follows the cost in a Data Table of one input", () => {
    // Nobody waits, so 5 are sold at a margin of 1.
    expect([oneWay.at("F7"), oneWay.at("F15")]).toEqual([near(5), near(5)]);
  });

  it("matches the plans that have a cost or a cap, in the Sweep's overview and table and on the Scenario", () => {
    const LABELS = { regime: "Regime", rate: "Admission rate", price: "Price", profit: "Profit" };
    COVERED_PLANS.forEach((plan, index) => {
      const [sweep, scenario] = plans[index].map(({ rows }) => rows);
      const across = plan.policy === "PR" ? 0 : 1;
      expectPlan(
        plan,
        (name) =>
          beside(
            sweep.map((row) => row.slice(4, 8)),
            LABELS[name],
            3,
          )[1 + across],
      );
      expectPlan(plan, (name) => sweep[4][sweep[3].indexOf(`${plan.policy} ${name}`)]);
      expectPlan(
        plan,
        (name) =>
          beside(
            scenario.map((row) => row.slice(0, 3)),
            LABELS[name],
          )[across],
      );
    });
  });
});
