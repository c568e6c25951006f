import { describe, expect, it } from "vitest";
import { applyRewrite } from "../../src/excel/apply-rewrite.ts";
import { planRewrite } from "../../src/excel/plan-rewrite.ts";
import { NAMED_FUNCTIONS } from "../../src/portable/named-functions.ts";
import { Refusal } from "../support/excel/refusals.ts";
import { startExcel } from "../support/excel/start.ts";

const revenue = (promise, namespace = "QP") => `=${namespace}.REVENUE(8,10,100,0.2,0.1,${promise},"NP")`;
const labels = (entries) => entries.map(({ place }) => place.label);
const rewriteTo = async (target) => applyRewrite(await planRewrite(target));

function fill({ workbook }, namespace = "QP") {
  workbook.names.push(...NAMED_FUNCTIONS, { name: "Best", formula: revenue(0.45, namespace) });
  workbook.activeSheet.enter("A1", [
    [0.45, revenue("A1:A2", namespace), `'${revenue(1, namespace)}`],
    [0.1, null, '="QP.PRICE("'],
  ]);
  const other = workbook.addSheet("QP.PRICE(").enter("C7", revenue("Sheet1!A1", namespace));
  other.names.push({ name: "Local", formula: revenue(0.5, namespace) });
}

describe("making a workbook shareable", () => {
  it("previews the calls in cells and names without changing anything", async () => {
    const host = await startExcel();
    fill(host);
    const before = host.workbook.contents();
    const { changes, leftAlone } = await planRewrite("QPX");
    expect(labels(changes)).toEqual(["Sheet1!B1", "QP.PRICE(!C7", "Name QP.PRICE(!Local", "Name Best"]);
    expect(leftAlone).toEqual([]);
    expect(host.workbook.contents()).toEqual(before);
  });

  it("keeps results and spills, and the reverse restores every formula", async () => {
    const host = await startExcel();
    fill(host);
    const { workbook } = host;
    const before = workbook.contents();
    expect((await rewriteTo("QPX")).changes).toHaveLength(4);
    expect(workbook.activeSheet.entry("B1")).toBe(revenue("A1:A2", "QPX"));
    expect(workbook.sheets[1].names[0].formula).toBe(revenue(0.5, "QPX"));
    expect(await workbook.activeSheet.values("B1:B2")).toEqual([[expect.closeTo(492.75, 9)], [0]]);
    await rewriteTo("QP");
    expect(workbook.contents()).toEqual(before);
  });

  it("lists what it cannot rewrite, each with its reason", async () => {
    const { workbook } = await startExcel();
    const sheet = workbook.activeSheet.enter("A1", [[0.45], [0.5], ["=QP.EXPLAIN(8,10,100,0.2,0.1,1)"]]);
    sheet.enterLegacyArray("C1:C2", `${revenue("A1:A2")}*2`);
    sheet.enterLegacyArray("E1", revenue("A1:A2"));
    workbook.addSheet("Locked").enter("A1", revenue(1)).protected = true;
    workbook.addSheet("Own").enter("A1", revenue(1)).names.push({ name: "QPX.Revenue", formula: "=1" });
    const { changes, kept, leftAlone } = await planRewrite("QPX");
    const reasons = (entries) =>
      Object.fromEntries(entries.map(({ place, reason }) => [place.label, reason]));
    expect(changes).toEqual([]);
    expect(reasons(kept)).toEqual({
      "Sheet1!A3": "QP.EXPLAIN has no QPX equivalent.",
      "Sheet1!E1": expect.stringContaining("array formula"),
      "Own!A1": "QPX.REVENUE is a name of your own here.",
    });
    expect(reasons(leftAlone)).toEqual({
      "Sheet1!C1": expect.stringContaining("array formula"),
      "Sheet1!C2": expect.stringContaining("array formula"),
      "Locked!A1": "Its sheet is protected.",
    });
  });

  it("leaves a name alone when Excel gives it with semicolons", async () => {
    const { workbook } = await startExcel();
    workbook.usesSemicolons = true;
    workbook.names.push({ name: "Best", formula: revenue(1) });
    expect((await planRewrite("QPX")).leftAlone).toMatchObject([
      { reason: expect.stringContaining("Name Manager") },
    ]);
  });

  it("puts back a formula whose result would change", async () => {
    const { workbook } = await startExcel();
    const edited = { ...NAMED_FUNCTIONS.at(-1), formula: "=LAMBDA(lp,mu,0.41)" };
    workbook.names.push(edited);
    const sheet = workbook.activeSheet.enter("A1", [["=QP.MIN_SP(8,10)", revenue(0.45)]]);
    const { changes, leftAlone } = await rewriteTo("QPX");
    expect([labels(changes), labels(leftAlone)]).toEqual([["Sheet1!B1"], ["Sheet1!A1"]]);
    expect(sheet.entry("A1")).toBe("=QP.MIN_SP(8,10)");
  });

  it("rewrites nothing if a formula was edited after the preview", async () => {
    const host = await startExcel();
    fill(host);
    const plan = await planRewrite("QPX");
    host.workbook.activeSheet.enter("B1", "typed since");
    const before = host.workbook.contents();
    await expect(applyRewrite(plan)).rejects.toThrow("changed since the preview");
    expect(host.workbook.contents()).toEqual(before);
  });

  it("rewrites more formulas than one request holds", async () => {
    const { workbook } = await startExcel();
    workbook.activeSheet.enter(
      "A1",
      Array.from({ length: 900 }, (_, row) => [`=QPX.MIN_SP(${row},1000)`]),
    );
    await rewriteTo("QP");
    expect(
      [...workbook.activeSheet.cells.values()].filter(({ formula }) => formula.startsWith("=QP.")),
    ).toHaveLength(900);
  });
});

describe("finding the formulas", () => {
  it("rewrites each row of a table's column, a column beside it, and copies with fixed references", async () => {
    const { workbook } = await startExcel();
    const sheet = workbook.activeSheet;
    const inTable = [revenue("[@Sp]"), revenue("MAX($A$2:$A$3)")];
    sheet.enterTable("A1", [["Sp", "Own", "Best"], [0.45, ...inTable], [0.1, ...inTable]]); // prettier-ignore
    sheet.enter("E2", [[revenue("[@Sp]")], [revenue("[@Sp]")], [null], [revenue("$A$2")], [revenue("$A$2")]]);
    const { changes, leftAlone } = await rewriteTo("QPX");
    expect([changes.length, leftAlone]).toEqual([8, []]);
    expect(sheet.entry("B3")).toBe(revenue("[@Sp]", "QPX"));
    expect(await sheet.values("B2:B3")).toEqual([[expect.closeTo(492.75, 9)], [0]]);
  });

  it("reads no constant, and is not misled by a stray cell in the far corner", async () => {
    const { workbook } = await startExcel();
    const sheet = workbook.activeSheet.enter("A1", [[1, 2, "=A1+B1", revenue(1, "QPX")]]);
    sheet.enter("XFD1048576", "stray");
    expect(labels((await planRewrite("QP")).changes)).toEqual(["Sheet1!D1"]);
    // Two formulas, and the result of one.
    expect(sheet.cellsRead).toBe(3);
  });
});

describe("a long rewrite", () => {
  async function startLong() {
    const { workbook } = await startExcel();
    const rows = Array.from({ length: 900 }, (_, row) => [`=QPX.MIN_SP(${row},1000)`]);
    workbook.activeSheet.enter("A1", rows);
    return workbook;
  }

  it("tells its progress", async () => {
    await startLong();
    const shares = [];
    const onProgress = ({ doing, share }) => doing === "Rewriting formulas" && shares.push(share);
    await applyRewrite(await planRewrite("QP"), { onProgress });
    expect(shares).toEqual([0, 4 / 9, 8 / 9]);
  });

  it.each([
    ["Reading results", "Cancelled."],
    ["Rewriting formulas", "Cancelled. Every formula is as it was."],
  ])("is cancelled in the middle of “%s” with nothing changed", async (stage, message) => {
    const workbook = await startLong();
    const [before, controller] = [workbook.contents(), new AbortController()];
    const onProgress = ({ doing }) => doing === stage && controller.abort();
    const rewriting = applyRewrite(await planRewrite("QP"), { onProgress, signal: controller.signal });
    await expect(rewriting).rejects.toMatchObject({ message });
    expect(workbook.contents()).toEqual(before);
  });
});

describe("the prompt to trust the add-in", () => {
  const OFF = { "Office.DisableTrustUX": true };

  it("is off once the workbook needs no add-in, and on again when it does", async () => {
    const host = await startExcel();
    fill(host);
    await rewriteTo("QPX");
    expect(host.workbook.settings).toEqual(OFF);
    await rewriteTo("QP");
    expect(host.workbook.settings).toEqual({});
  });

  it("is off where nothing was left to rewrite, and on while a call remains", async () => {
    const { workbook } = await startExcel();
    await rewriteTo("QPX");
    expect(workbook.settings).toEqual(OFF);
    workbook.activeSheet.enter("A1", revenue(1)).protected = true;
    await rewriteTo("QPX");
    expect(workbook.settings).toEqual({});
  });

  it("costs only a notice if Excel will not save the setting", async () => {
    const host = await startExcel();
    fill(host);
    host.refuses = ({ Name }) => Name === "SaveSettings";
    expect(await rewriteTo("QPX")).toMatchObject({
      changes: { length: 4 },
      notices: [expect.stringContaining("trust the add-in")],
    });
  });
});

describe("a rewrite that fails halfway", () => {
  it("puts back a formula that Excel has respelt, but not over what was typed since", async () => {
    const host = await startExcel();
    const sheet = host.workbook.activeSheet.enter("A1", [[revenue(1, "QPX"), revenue(2, "QPX")]]);
    const plan = await planRewrite("QP");
    host.onRoundTrip = () => {
      if (sheet.entry("A1") === revenue(1, "QPX")) return;
      sheet.enter("A1", [[revenue(1).replace("=", "=@"), "typed since"]]);
      host.onRoundTrip = undefined;
    };
    const put = sheet.put.bind(sheet);
    sheet.put = (...cell) => {
      if (cell[1] === 0) return put(...cell);
      sheet.put = put;
      throw new Refusal("GeneralException");
    };
    await expect(applyRewrite(plan)).rejects.toThrow("could not be rewritten");
    expect([sheet.entry("A1"), sheet.entry("B1")]).toEqual([revenue(1, "QPX"), "typed since"]);
  });

  it("says exactly which changed when Excel still reads but no longer writes", async () => {
    const host = await startExcel();
    const [first, second] = [host.workbook.activeSheet, host.workbook.addSheet("Second")];
    for (const sheet of [first, second]) sheet.enter("A1", revenue(1, "QPX"));
    const plan = await planRewrite("QP");
    const put = first.put.bind(first);
    first.put = (...cell) => (put(...cell), (first.protected = second.protected = true));
    const error = await applyRewrite(plan).catch((error) => error);
    expect(error.message).toContain("Those listed now call QP; no other has changed.");
    expect(labels(error.changes)).toEqual(["Sheet1!A1"]);
  });
});
