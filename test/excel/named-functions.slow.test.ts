import { describe, expect, it } from "vitest";
import { installNamedFunctions } from "../../src/excel/named-functions.ts";
import { NAMED_FUNCTIONS } from "../../src/portable/named-functions.ts";
import { atEachFailure, startExcel } from "../support/excel/start.ts";

describe("installing the named functions", () => {
  it("makes the paper's rate available in a cell, and leaves no sheet behind", async () => {
    const { workbook } = await startExcel();
    expect(await installNamedFunctions()).toBe(NAMED_FUNCTIONS.length);
    expect(workbook.sheets).toEqual([workbook.activeSheet]);
    const sheet = workbook.activeSheet.enter("A1", '=QPX.LAMBDA_S(8,10,100,0.2,0.1,0.45,"PR")');
    expect(await sheet.value("A1")).toBeCloseTo(1.89805, 5);
  });

  it("installs the same definitions where Excel wants them with semicolons", async () => {
    const { workbook } = await startExcel();
    workbook.usesSemicolons = true;
    await installNamedFunctions();
    expect(workbook.names).toEqual(NAMED_FUNCTIONS);
  });

  it("adds only what is missing the second time", async () => {
    const { workbook } = await startExcel();
    await installNamedFunctions();
    const installed = workbook.contents();
    expect(await installNamedFunctions()).toBe(0);
    workbook.names.pop();
    expect(await installNamedFunctions()).toBe(1);
    expect(workbook.contents()).toEqual(installed);
  });

  it.each([
    [
      "a name of the user's",
      /its own qpx\.Price\./,
      ({ names }) => names.push({ name: "qpx.Price", formula: "=5" }),
    ],
    ["an Excel without LAMBDA", /has no LAMBDA/, (workbook) => (workbook.hasLambda = false)],
    ["a protected workbook", /Protect Workbook/, (workbook) => (workbook.protected = true)],
    [
      "a definition that was edited",
      /wrong result/,
      ({ names }) => names.push({ ...NAMED_FUNCTIONS[0], formula: "=LAMBDA(figures,7)" }),
    ],
  ])("stops at %s, with nothing changed", async (_, message, prepare) => {
    const { workbook } = await startExcel();
    prepare(workbook);
    const before = workbook.contents();
    await expect(installNamedFunctions()).rejects.toThrow(message);
    expect(workbook.contents()).toEqual(before);
  });

  it("leaves the workbook as it was, whichever round trip fails", () =>
    atEachFailure({
      prepare({ workbook }) {
        workbook.names.push({ name: "Mine", formula: "=5" }, ...NAMED_FUNCTIONS.slice(0, -3));
        workbook.activeSheet.enter("A1", "mine");
      },
      action: installNamedFunctions,
      check({ host, before, error }) {
        expect(error.message).toContain("An internal error has occurred.");
        expect(host.workbook.contents()).toEqual(before);
      },
    }));
});
