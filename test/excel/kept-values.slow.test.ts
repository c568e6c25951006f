import { describe, expect, it } from "vitest";
import { applyRewrite } from "../../src/excel/apply-rewrite.ts";
import { planRewrite, withoutKeeping } from "../../src/excel/plan-rewrite.ts";
import { writeLinkedSheet, writeSheet } from "../../src/excel/write-sheet.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { summarySheet } from "../../src/sheets/summary/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { whatIfSheet } from "../../src/sheets/what-if/sheet.ts";
import { CASE_1, stated } from "../sheets/cells.ts";
import { KNOWN_REFUSALS } from "../support/excel/refusals.ts";
import { startExcel } from "../support/excel/start.ts";
import { job, QUOTE } from "../support/jobs.ts";
import { uncalculated } from "./books.ts";

const AGENTS = stated({ lp: 110, mu: 10, a: 60, b: 2, c: 100, Sp: 0.05, scv: 1, servers: 14 });
const share = async () => applyRewrite(await planRewrite("QPX"));
const reasons = (entries) => Object.fromEntries(entries.map(({ place, reason }) => [place.label, reason]));
const calls = ({ sheets }) =>
  sheets.flatMap(({ cells }) => [...cells.values()].filter(({ formula }) => /\bQP\./.test(formula)));

/** Has no twin, and spills. */
const SWEEP = "=QP.SWEEP(A1,10,100,0.2,0.1,A2:A3,A4)";
const INPUTS = [[8], [0.45], [0.5], [null]];

describe("Fill sheet, then Make this workbook shareable", () => {
  const whatIf = (situation) => ({
    inputs: { ...situation, policy: "NP" },
    result: "revenue",
    down: { input: "Sp", values: [situation.Sp, 2 * situation.Sp] },
    across: { input: "a", values: [50, 100, 150] },
  });
  it.each([
    ["a sweep", () => sweepSheet(CASE_1, undefined, "qp")],
    ["a sweep of listed promises", () => sweepSheet({ ...CASE_1, scv: 0.5 }, [0.1, 0.45, 2], "qp")],
    ["a sweep for 14 servers", () => sweepSheet(AGENTS, [0.05, 0.1], "qp")],
    ["one scenario", () => scenarioSheet(CASE_1, "qp", { dataTables: false })],
    ["a what-if table", () => whatIfSheet(whatIf(CASE_1), "qp", { dataTables: false })],
    ["a sweep under a service level", () => sweepSheet(job("calls"), [0.005, 0.01], "qp")],
    ["a sweep with a cost, on its own grid", () => sweepSheet(job("gpus"), undefined, "qp")],
    ["one scenario under a service level", () => scenarioSheet(job("calls"), "qp", { dataTables: false })],
    ["a what-if table with a cost", () => whatIfSheet(whatIf(job("gpus")), "qp", { dataTables: false })],
    ["a sweep of a quote", () => sweepSheet(job("calls", QUOTE), [0.005, 0.01], "qp")],
    [
      "one scenario with a patience",
      () =>
        scenarioSheet(job("calls", { patience: "3 min", newPatience: "never" }), "qp", { dataTables: false }),
    ],
    ["a sweep in an Excel without LAMBDA", () => sweepSheet(CASE_1, [0.45, 2], "qp"), false],
  ])("leaves %s with no QP call and the same numbers", async (_, describeSheet, hasLambda = true) => {
    const host = await startExcel();
    const { workbook } = host;
    workbook.hasLambda = hasLambda;
    host.refuses = ({ Name }) => KNOWN_REFUSALS.includes(Name);
    await writeSheet(describeSheet());
    expect(host.roundTrips).toBeLessThanOrEqual(8);
    const sheet = workbook.activeSheet;
    const before = await sheet.values();

    const { leftAlone, kept } = await share();
    expect([leftAlone, calls(workbook), workbook.keepsUndoHistory]).toEqual([[], [], true]);
    const after = await sheet.values();
    const isNear = (value, now) => Math.abs(now - value) <= 1e-9 * Math.max(1, Math.abs(value));
    const changed = before.flatMap((row, down) =>
      row.flatMap((value, across) => {
        const now = after[down]?.[across] ?? "";
        return (typeof value === "number" ? isNear(value, now) : value === now) ? [] : [{ value, now }];
      }),
    );
    expect(changed).toEqual([
      {
        value: expect.stringContaining("needs the Queue Pricing add-in"),
        now: expect.stringContaining(kept.length > 0 ? "kept values" : "needs no add-in"),
      },
    ]);
  });

  it.each([["scanner"], ["gpus"]])(
    "leaves the %s's Summary and Scenario as they were, beside its Sweep",
    async (name) => {
      const { workbook } = await startExcel();
      const inputs = job(name);
      await writeSheet(sweepSheet(inputs, [inputs.Sp], "qp"));
      await writeLinkedSheet(inputs, (source) => scenarioSheet(inputs, "qp", { dataTables: false, source }));
      await writeLinkedSheet(inputs, (source) => summarySheet(inputs, source));
      const shown = async () => [
        ...(await workbook.sheet("Summary").values()),
        ...(await workbook.sheet("Scenario").values()).slice(2),
      ];
      const before = await shown();
      expect([(await share()).leftAlone, calls(workbook)]).toEqual([[], []]);
      const near = (value) => (typeof value === "number" ? expect.closeTo(value, 6) : value);
      expect(await shown()).toEqual(before.map((row) => row.map(near)));
    },
  );

  it("has the sheet ask for the add-in again after going back", async () => {
    const { workbook } = await startExcel();
    const subtitle = "Change a yellow cell and this sheet follows. It needs the Queue Pricing add-in.";
    workbook.activeSheet.enter("A2", [[subtitle], ["=QP.MIN_SP(8,10)"]]);
    const before = workbook.contents().sheets;
    await share();
    expect(workbook.activeSheet.entry("A2")).toContain("follows. It needs no add-in");
    await applyRewrite(await planRewrite("QP"));
    expect(workbook.contents().sheets).toEqual(before);
  });
});

describe("kept values", () => {
  async function startKept(formula = SWEEP, given = INPUTS) {
    const { workbook } = await startExcel();
    const sheet = workbook.activeSheet.enter("A1", given).enter("C1", formula);
    const before = await sheet.values("C1:P3");
    expect((await share()).kept).toHaveLength(1);
    return { workbook, sheet, before };
  }
  const distinct = (rows) => [...new Set(rows.flat())];

  it.each([
    ["a number", "A1", 8.001, 8],
    ["one cell of a range", "A3", 0.6, 0.5],
    ["a blank, to 0", "A4", 0, ""],
    ["a number, to text", "A1", "eight", 8],
  ])("are all #N/A while an input differs: %s", async (_, cell, other, original) => {
    const { sheet, before } = await startKept();
    expect(before.flat()).toContainEqual(expect.closeTo(492.75, 9));
    expect(distinct(await sheet.enter(cell, other).values("C1:P3"))).toEqual(["#N/A"]);
    expect(await sheet.enter(cell, original).values("C1:P3")).toEqual(before);
  });

  it("watch text, errors and gaps in a range on another sheet, and all of a long one", async () => {
    const { workbook } = await startExcel();
    const log = workbook.addSheet("Log 1").enter("A1", [[1], ["x"], [null], ["#N/A"], [0]]);
    const formula = "=LEN(QP.EXPLAIN(8,10,100,0.2,0.1,0.45))*0+COUNT('Log 1'!A1:A20000)";
    const sheet = workbook.activeSheet.enter("A1", formula);
    workbook.addSheet("Twin").enter("A1", "=QP.MIN_SP(8,10)");
    await share();
    expect(await sheet.value("A1")).toBe(2);
    for (const [cell, other, original] of [["A2", "y", "x"], ["A3", 0, ""], ["A4", 1, "#N/A"], ["A900", 1, ""]]) {
      log.enter(cell, other);
      expect(await sheet.value("A1"), cell).toBe("#N/A");
      log.enter(cell, original);
    } // prettier-ignore
    expect(await sheet.value("A1")).toBe(2);
  });

  it("answer to their own inputs on a copy of the sheet", async () => {
    const { workbook, sheet, before } = await startKept();
    const copy = workbook.addSheet("Copy").enter("A1", INPUTS).enter("C1", sheet.entry("C1"));
    expect(await copy.values("C1:P3")).toEqual(before);
    expect(await copy.enter("A1", 7).value("C2")).toBe("#N/A");
  });

  it("last when their input is a call that has been rewritten", async () => {
    const given = [[8], ["=QP.MIN_SP(A1,10)*1.125"], [0.5]];
    const { sheet, before } = await startKept(SWEEP, given);
    expect([sheet.entry("A2"), await sheet.value("C2")]).toEqual([
      "=QPX.MIN_SP(A1,10)*1.125",
      expect.closeTo(before[1][0], 12),
    ]);
  });

  it("are explained on a sheet that holds their formulas as text", async () => {
    const { workbook } = await startKept();
    const store = workbook.sheet("Kept values");
    expect(store.entry("A2")).toContain("do not follow their inputs");
    expect(await store.value(store.find(SWEEP, { across: -1 }))).toMatch(/^Sheet1!C1:[A-Z]3$/);
  });

  it("are not kept again, and are listed on the way back", async () => {
    await startKept();
    expect(await planRewrite("QPX")).toMatchObject({ changes: [], kept: [], leftAlone: [] });
    expect(reasons((await planRewrite("QP")).leftAlone)).toEqual({
      "Sheet1!C1": expect.stringContaining("kept values"),
    });
  });

  it("are offered for a formula that reads a name for cells", async () => {
    const { workbook } = await startExcel();
    uncalculated(workbook).activeSheet.enter("A1", INPUTS).enter("C1", "=QP.SWEEP(Load,10,100,0.2,0.1,A2)");
    workbook.names.push({ name: "Load", formula: "='Sheet1'!$A$1" }, { name: "Unused", formula: "=8" });
    expect((await planRewrite("QPX")).kept).toHaveLength(1);
  });

  it("are only an offer", async () => {
    const { workbook } = await startExcel();
    const sheet = workbook.activeSheet.enter("A1", INPUTS).enter("C1", SWEEP).enter("A6", "=QP.MIN_SP(8,10)");
    const { leftAlone } = await applyRewrite(withoutKeeping(await planRewrite("QPX")));
    expect(reasons(leftAlone)).toEqual({ "Sheet1!C1": "QP.SWEEP has no QPX equivalent." });
    expect([sheet.entry("C1"), sheet.entry("A6"), workbook.sheets.length]).toEqual([
      SWEEP,
      "=QPX.MIN_SP(8,10)",
      1,
    ]);
  });

  it.each([
    ["is still calculating", SWEEP, (workbook) => (workbook.busyReads = Infinity), "still calculating"],
    [
      "waits for F9",
      SWEEP,
      (workbook) => Object.assign(workbook, { calculationMode: "Manual", calculationState: "Pending" }),
      "Press F9",
    ],
    ["computes an address", SWEEP.replace("A1", 'INDIRECT("A1")'), () => {}, "could not tell"],
    [
      "reads a name that is a number",
      "=QP.SWEEP(Load,10,100,0.2,0.1,0.45)",
      ({ names }) => names.push({ name: "Load", formula: "=8" }),
      "could not tell",
    ],
    [
      "reads such a name beside a cell",
      "=QP.SWEEP(load,10,100,0.2,0.1,A2)",
      ({ names }) => names.push({ name: "Load", formula: "=8" }),
      "could not tell",
    ],
    [
      "reads a name for a range that grows",
      "=QP.SWEEP(A1,10,100,0.2,0.1,Promises)",
      ({ activeSheet }) =>
        activeSheet.names.push({ name: "Promises", formula: "=OFFSET(Sheet1!$A$2,0,0,2)" }),
      "could not tell",
    ],
    ["reads a spill", "=QP.SWEEP(A1,10,100,0.2,0.1,A2#)+A3", uncalculated, "could not tell"],
    ["is on a protected sheet", SWEEP, ({ activeSheet }) => (activeSheet.protected = true), "protected"],
  ])("are not offered for a formula that %s", async (_, formula, prepare, words) => {
    const { workbook } = await startExcel();
    workbook.activeSheet.enter("A1", INPUTS).enter("C1", formula);
    prepare(workbook);
    const { kept, leftAlone } = await planRewrite("QPX");
    expect([kept, reasons(leftAlone)]).toEqual([[], { "Sheet1!C1": expect.stringContaining(words) }]);
  });
});
