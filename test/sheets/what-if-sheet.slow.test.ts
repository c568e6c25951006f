import { describe, expect, it } from "vitest";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { whyNotWhatIfKinds } from "../../src/sheets/cell-kinds.ts";
import { whatIfSheet } from "../../src/sheets/what-if/sheet.ts";
import { startExcel } from "../support/excel/start.ts";
import { CALL_CENTRE, CASE_1, expectToShow, formulasOf, rowsOf, valuesIn } from "./cells.ts";

const WHAT_IF = {
  inputs: { ...CASE_1, policy: "NP" },
  result: "rate",
  down: { input: "Sp", values: [0.3, 0.41, 0.45] },
  across: { input: "lp", values: [8, 11] },
};
const GAIN = { ...WHAT_IF, result: "gain", across: { input: "scv", values: [0, 1] } };
const resultsOf = (sheet) => valuesIn(rowsOf(sheet), sheet.colourScales[0].area);
const resultsOnly = (sheet) => ({ ...sheet, blocks: sheet.blocks.filter(({ at }) => at.column > 3) });
const IN_EXCEL = { dataTables: false };

describe("a what-if sheet", () => {
  it.each([
    ["values", false],
    ["portable", false],
    ["portable", true],
  ])("of %s (Data Table: %s) holds the results under its colour scale", (kind, dataTables) => {
    const sheet = whatIfSheet(WHAT_IF, kind, { dataTables });
    // While current customers go first, NP admits μφ(Sp − Ŝ) = 20(Sp − 0.4). An lp of 11 overloads the queue.
    expect(resultsOf(sheet)).toEqual([
      ["broken", "broken"],
      ...[0.2, 1].map((rate) => [expect.closeTo(rate, 12), "broken"]),
    ]);
    expect(sheet.dataTables).toHaveLength(Number(dataTables));
  });

  it("of add-in calls makes one call for the results, and one for the broken promises", () => {
    const calls = formulasOf(whatIfSheet(WHAT_IF, "qp", IN_EXCEL)).filter((formula) =>
      formula.includes("QP."),
    );
    expect(calls).toEqual(
      ["REGIME", "LAMBDA_S"].map(
        (id) => `QP.${id}($F$6:$G$6,$B$7,$B$8,$B$9,$B$10,$E$7:$E$9,"NP",$B$12,$B$13)`,
      ),
    );
  });

  it.each([
    ["qp", GAIN],
    ["qp", WHAT_IF],
    ["qp", { ...WHAT_IF, result: "gain" }],
    ["qp", { ...WHAT_IF, result: "price", across: { input: "level", values: [0.3, 0.6] } }],
    ["qp", { ...WHAT_IF, result: "fewestServers", across: undefined }],
    ["qp", { ...WHAT_IF, across: { input: "policy", values: ["PR", "NP"] } }],
    ["portable", { ...WHAT_IF, result: "profit", across: { input: "cost", values: [0, 2] } }],
    ["portable", { ...WHAT_IF, across: { input: "serviceTime", values: [0.09, 0.1, 0.2] } }],
    ["portable", { ...GAIN, across: { input: "c", values: [0.1, 1] } }],
    ["portable", { ...WHAT_IF, across: { input: "servers", values: [1, 3] } }],
  ])("of %s, written to Excel, follows an input and an axis", async (kind, whatIf) => {
    const { workbook } = await startExcel();
    await writeSheet(whatIfSheet(whatIf, kind, IN_EXCEL));
    workbook.activeSheet.enter("B8", 3).enter("E7", 2);
    const changed = {
      ...whatIf,
      inputs: { ...whatIf.inputs, a: 3 },
      down: { input: "Sp", values: [2, 0.41, 0.45] },
    };
    expectToShow(await workbook.activeSheet.values(), resultsOnly(whatIfSheet(changed, "values", IN_EXCEL)));
  });

  it.each([
    [{ across: { input: "level", values: [0.5] } }, /cannot carry the service level/],
    [{ result: "fewestServers" }, /do not give this result: fewest servers/],
    [{ inputs: CALL_CENTRE, result: "beta" }, /cannot estimate β/],
    [
      { inputs: CASE_1, across: { input: "scv", values: [1, 2] } },
      /pre-emption where the service variability is not 1/,
    ],
  ])("holds values that say why, where portable formulas cannot give %j", (change, reason) => {
    const whatIf = { ...WHAT_IF, ...change };
    expect(whyNotWhatIfKinds(whatIf)).toEqual({ portable: expect.stringMatching(reason) });
    const sheet = whatIfSheet(whatIf, "portable", { dataTables: true });
    expect(rowsOf(sheet)[1][0]).toMatch(reason);
    expect([formulasOf(sheet), sheet.dataTables]).toEqual([[expect.stringContaining("Out of date")], []]);
  });

  it("keeps the closed form for a large table only if every cell has one server", () => {
    const down = { input: "Sp", values: Array.from({ length: 21 }, (_, index) => 0.3 + index / 10) };
    const searches = (across) => {
      const whatIf = { ...WHAT_IF, down, across };
      const sheet = whatIfSheet(whatIf, "portable", IN_EXCEL);
      expectToShow(rowsOf(sheet), whatIfSheet(whatIf, "values", IN_EXCEL));
      return formulasOf(sheet).some((formula) => formula.includes("POISSON"));
    };
    expect(
      [
        { input: "lp", values: [5, 6, 7, 8, 11] },
        { input: "servers", values: [1, 2, 3, 4, 5] },
      ].map(searches),
    ).toEqual([false, true]);
  });

  it("says so if any of its cells is an approximation", () => {
    const says = (whatIf) =>
      rowsOf(whatIfSheet(whatIf, "values", IN_EXCEL))
        .flat()
        .join()
        .includes("approximation");
    const scvs = { ...GAIN, result: "price" };
    expect([{ ...scvs, inputs: CALL_CENTRE }, scvs, { ...WHAT_IF, inputs: CALL_CENTRE }].map(says)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("refuses one input on both axes, an empty axis, and one that is too long", () => {
    const across = (input, values) => () =>
      whatIfSheet({ ...WHAT_IF, across: { input, values } }, "portable", IN_EXCEL);
    expect(across("Sp", [1])).toThrow(/two different inputs/);
    expect(across("a", [])).toThrow(/at least one value of a/);
    expect(across("a", Array(26).fill(1))).toThrow(/26 values, and the limit is 25/);
  });
});
