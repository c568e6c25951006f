import { describe, expect, it } from "vitest";
import { writeLinkedSheet, writeSheet } from "../../src/excel/write-sheet.ts";
import { planGrid } from "../../src/model/plan/grid.ts";
import { whyNotKinds } from "../../src/sheets/cell-kinds.ts";
import { isFormula } from "../../src/sheets/description.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { summarySheet } from "../../src/sheets/summary/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { address, areaAddress } from "../../src/sheets/tools/address.ts";
import { contains } from "../support/excel/references.ts";
import { KNOWN_REFUSALS } from "../support/excel/refusals.ts";
import { startExcel } from "../support/excel/start.ts";
import { job } from "../support/jobs.ts";
import { beside, CALL_CENTRE, CASE_1, cellsOf, expectToShow, formulasOf, rowsOf } from "./cells.ts";

const near = (value, digits = 3) => expect.closeTo(value, digits);

/** PR's and NP's result at the promised wait. */
const now = (rows, label) =>
  beside(
    rows.slice(4).map((row) => row.slice(4, 8)),
    label,
    3,
  ).slice(1);

const column = (rows, label) => rows.slice(4, 44).map((row) => row[rows[3].indexOf(label)]);

describe("which kinds of cell a contract can have", () => {
  it.each([
    [job("case1"), undefined],
    [job("case1", { scv: 2 }), undefined],
    [job("gpus", { maxUtilization: 0.9 }), undefined],
    [
      job("calls", { curve: "exponential" }),
      "Portable formulas cannot carry the service level or demand curve.",
    ],
    [job("scanner", { interruptionCost: 1 }), "Portable formulas cannot carry the cost per interruption."],
    [
      job("case1", { scv: 2, cost: 1 }),
      "Portable formulas cannot carry pre-emption where the service variability is not 1.",
    ],
    [
      job("gpus", { scv: 2, cost: 0, policy: "NP" }),
      "Portable formulas cannot carry several servers where the service variability is not 1.",
    ],
    [job("case1", { lp: 11 }), "Portable formulas need a queue that keeps up with its current customers."],
  ])("is all but those with a reason (%#)", (inputs, portable) => {
    expect(whyNotKinds(inputs)).toEqual({ portable });
  });
});

describe("a sweep under terms", () => {
  const costly = job("case1", { interruptionCost: 250 });

  it("has the plan's grid, and says where pre-emption earns less", () => {
    const sheet = sweepSheet(costly, undefined, "values");
    const rows = rowsOf(sheet);
    expect(column(rows, "Sp")).toEqual(planGrid(costly));
    expect(now(rows, "Profit")).toEqual([near(508.409), near(492.75)]);
    const [pr, np] = ["PR profit", "NP profit"].map((label) => column(rows, label));
    const losses = pr.flatMap((profit, row) => (profit < np[row] * (1 - 1e-8) ? row : []));
    expect(losses.length).toBeGreaterThan(0);
    expect(rows.flat().join()).toContain(`earns less than NP at ${losses.length} of the 40 promises`);
    // The format of a share would show a loss as "<0.01%".
    const gain = rows[3].indexOf("Gain");
    const formats = sheet.styling.filter(({ area, style }) => area.column === gain && style.numberFormat);
    expect(formats.at(-1).style.numberFormat).toBe("#,##0.00%");
  });

  it("shows a loss as one in portable formulas too, where the rule can be typed in", () => {
    const { styling } = sweepSheet(job("case1", { rule: "current first" }), [1], "portable");
    const rows = rowsOf(sweepSheet(job("case1", { rule: "current first" }), [1], "portable"));
    const formatAt = (row, column) =>
      styling.findLast(({ area, style }) => contains(area, row, column) && style.numberFormat).style
        .numberFormat;
    const [overview, gain] = [
      rows.findIndex((row) => row[4] === "Gain from pre-emption"),
      rows[3].indexOf("Gain"),
    ];
    expect(rows[4][gain]).toBeLessThan(0);
    expect([formatAt(overview, 6), formatAt(4, gain)]).toEqual(["#,##0.00%", "#,##0.00%"]);
  });

  it("gives the interruption cost at which both policies earn the same", () => {
    const [interruptionCost] = now(rowsOf(sweepSheet(costly, [1], "values")), "Break-even interruption cost");
    expect(now(rowsOf(sweepSheet({ ...costly, interruptionCost }, [1], "values")), "Profit")).toEqual([
      near(492.75),
      near(492.75),
    ]);
  });

  it.each(["values", "portable", "qp"])("of %s writes no cell twice", (kind) => {
    for (const inputs of [job("gpus"), job("scanner", { margin: 0.01 }), job("case1", { lp: 11 })]) {
      const sheets = [sweepSheet(inputs, undefined, kind), scenarioSheet(inputs, kind, { dataTables: true })];
      for (const sheet of [...sheets, summarySheet(inputs)]) {
        const places = cellsOf(sheet).map(address);
        expect(new Set(places).size).toBe(places.length);
      }
    }
  });

  it("of add-in calls is one call deep, and never leaves the price blank", () => {
    const sheet = sweepSheet(job("calls"), undefined, "qp");
    const read = formulasOf(sheet).flatMap((formula) => /^QP\.PLAN\w*\(([^,)]*)/.exec(formula)?.[1] ?? []);
    expect(new Set(read)).toEqual(new Set(["$A$6:$B$22"]));
    const block = cellsOf(sheet).filter(({ row, column }) => row >= 5 && row < 22 && column < 2);
    expect(block.filter(({ cell }) => isFormula(cell))).toEqual([]);
    expect(beside(rowsOf(sheet), rowsOf(sheet)[21][0], 1)).toEqual(["best"]);
  });

  it("of add-in calls, written to Excel, follows its inputs with its grid and its charts", async () => {
    const host = await startExcel();
    host.refuses = ({ Name }) => KNOWN_REFUSALS.includes(Name);
    const described = sweepSheet(job("calls"), undefined, "qp");
    await writeSheet(described);
    expect(host.roundTrips).toBeLessThanOrEqual(8);
    const sheet = host.workbook.activeSheet;
    expect(now(await sheet.values(), "Profit")[1]).toEqual(near(13.3475));

    sheet.enter("B13", 41);
    const rows = await sheet.values();
    const expected = rowsOf(sweepSheet(job("calls", { servers: 41 }), undefined, "values"));
    expect(now(rows, "Profit")[1]).toEqual(near(174.823));
    for (const label of ["Sp", "PR profit", "NP profit"]) {
      expect(column(rows, label)).toEqual(column(expected, label).map((value) => near(value, 6)));
    }
    expect(rows[2][0]).toBe(expected[2][0]);
    expect(rows[22][0]).toMatch(/approximation: whoever goes first may wait up to 7% longer/);
    const points = async (chart, name) => {
      const { x, y } = described.charts[chart].series.find((series) => series.name === name);
      const [xs, ys] = [await sheet.values(areaAddress(x)), await sheet.values(areaAddress(y))];
      return xs
        .map(([value], index) => [value, ys[index][0]])
        .filter((point) => point.every(Number.isFinite));
    };
    expect(await points(0, "NP now")).toEqual([[near(20), near(174.823)]]);
    expect(await points(0, "NP")).toContainEqual([near(20), near(174.823)]);
    expect((await points(1, "NP"))[0]).toEqual([0, 0]);

    sheet.enter("B14", 80);
    expect((await sheet.values())[22][0]).toMatch(/no results for these inputs/);
  });
});

describe("a sweep of the paper's problem in add-in calls", () => {
  it("follows a change of scv with NP, and hides PR's columns", async () => {
    const { workbook } = await startExcel();
    const sheet = sweepSheet(CASE_1, undefined, "qp");
    await writeSheet(sheet);
    const rows = await workbook.activeSheet.enter("B12", 2).values();
    const changed = sweepSheet({ ...CASE_1, scv: 2 }, undefined, "values");
    const hidden = sheet.highlights.filter(({ when }) => when === "$B$12<>1").map(({ area }) => area);
    expect(hidden.map((cells) => areaAddress(cells))).toEqual(["K5:P44", "W5:W44"]);
    const isHidden = (row, column) => hidden.some((cells) => contains(cells, row, column));
    const visible = rows.map((line, row) =>
      line.map((value, column) => (isHidden(row, column) ? "" : value)),
    );
    expectToShow(visible, changed);
  });

  it("is out of date and struck out once several servers have an scv other than 1", async () => {
    const { workbook } = await startExcel();
    const sheet = sweepSheet(CALL_CENTRE, [0.01], "qp");
    await writeSheet(sheet);
    const rows = await workbook.activeSheet.enter("B12", 2).values();
    expect([rows[2][0], rows[3][0]]).toEqual(["", expect.stringMatching(/^Out of date/)]);
    expect(sheet.highlights[0]).toMatchObject({ when: '$A$4<>""', style: { struck: true } });
  });
});

describe("a sheet added in Excel beside a Sweep", () => {
  const inputs = job("gpus");
  const addSummary = (of) => writeLinkedSheet(of, (source) => summarySheet(of, source));

  it("reads that Sweep's inputs, whatever its name", async () => {
    const host = await startExcel();
    const { workbook } = host;
    await writeSheet(sweepSheet(job("case1"), [1], "values"));
    await writeSheet(sweepSheet(inputs, [0.1], "qp"));
    host.refuses = ({ Name }) => KNOWN_REFUSALS.includes(Name);
    const trips = host.roundTrips;
    await addSummary(inputs);
    expect(host.roundTrips - trips).toBeLessThanOrEqual(8);
    await writeLinkedSheet(inputs, (source) => scenarioSheet(inputs, "qp", { dataTables: false, source }));

    // Nobody waits, so the price is halfway between the cost and a/b = 6.25.
    workbook
      .sheet("Sweep (2)")
      .enter(workbook.sheet("Sweep (2)").find("Cost per customer", { across: 1 }), 4.25);
    const [summary, scenario] = [
      await workbook.sheet("Summary").values(),
      await workbook.sheet("Scenario").values(),
    ];
    expect([
      summary.findLast(([label]) => label === "Price per new customer")[2],
      beside(scenario, "Price")[0],
    ]).toEqual([near(5.25), near(5.25)]);
    expect(summary.flat().join()).toMatch(/Charge \$5\.25,.*Cost per customer: \$4\.25/);
    expect(summary.flat().join()).not.toContain("4.875");
  });

  it.each([[{ servers: 65 }], [{ per: "min" }], [{ currency: "€" }], [{ margin: 0.1 }]])(
    "stands alone if the contract differs by %j",
    async (change) => {
      const { workbook } = await startExcel();
      await writeSheet(sweepSheet(inputs, [0.1], "qp"));
      await addSummary(job("gpus", change));
      expect(workbook.activeSheet.entries().filter(([, , { formula }]) => formula)).toEqual([]);
    },
  );

  it("of portable formulas shows no result once the Sweep has a term that it cannot carry", async () => {
    const { workbook } = await startExcel();
    await writeSheet(sweepSheet(inputs, [0.1], "qp"));
    await writeLinkedSheet(inputs, (source) =>
      scenarioSheet(inputs, "portable", { dataTables: false, source }),
    );
    const before = await workbook.activeSheet.values();
    expect([before[3][0], beside(before, "Price")[0]]).toEqual(["", near(4.875)]);
    // Goal Seek would end on a wrong value in the Sweep's calls of the add-in.
    expect(before.flat().join()).toContain(
      "write the sheet “Sweep”, which holds the inputs, with portable formulas",
    );
    workbook.sheet("Sweep").enter("B14", 0.8);
    const rows = await workbook.activeSheet.values();
    expect([rows[3][0], beside(rows, "Price")]).toEqual([
      expect.stringMatching(/^Out of date/),
      ["#N/A", "#N/A"],
    ]);
  });
});
