import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { installNamedFunctions } from "../../src/excel/named-functions.ts";
import { NAMED_FUNCTIONS } from "../../src/portable/named-functions.ts";
import { startExcel } from "../support/excel/start.ts";

/** Every name as the release for one server installed it. */
const FIRST_RELEASE = JSON.parse(
  readFileSync(new URL("../fixtures/named-functions-1.json", import.meta.url), "utf8"),
);

const byName = (names) => Object.fromEntries(names.map((named) => [named.name, named]));

describe("upgrading the named functions", () => {
  async function withFirstRelease(respell = (formula) => formula) {
    const { workbook } = await startExcel();
    workbook.names.push(
      ...FIRST_RELEASE.map((named) => ({ ...named, formula: respell(named.formula, named.name) })),
    );
    return workbook;
  }

  it("makes a cell that was #N/A for two servers give its result", async () => {
    const workbook = await withFirstRelease();
    const sheet = workbook.activeSheet.enter("A1", "=QPX.MIN_SP(1,1,1,2)");
    expect(await sheet.value("A1")).toBe("#N/A");
    await installNamedFunctions();
    expect(await sheet.value("A1")).toBeCloseTo(1 / 3, 12);
    expect(byName(workbook.names)).toEqual(byName(NAMED_FUNCTIONS));
    expect(await installNamedFunctions()).toBe(0);
  });

  it("knows them where Excel gives them with semicolons", async () => {
    const workbook = await withFirstRelease();
    workbook.usesSemicolons = true;
    await installNamedFunctions();
    expect(byName(workbook.names)).toEqual(byName(NAMED_FUNCTIONS));
  });

  it("knows them with spaces, and with numbers spelt out", async () => {
    const workbook = await withFirstRelease((formula, name) =>
      /SOLVE|CHECK/.test(name)
        ? formula.replaceAll("1E-15", "0.000000000000001").replaceAll(",IF(", ", IF(")
        : formula,
    );
    await installNamedFunctions();
    expect(byName(workbook.names)).toEqual(byName(NAMED_FUNCTIONS));
  });

  it("stops at a helper that was edited, with nothing changed", async () => {
    const workbook = await withFirstRelease((formula) => formula.replace("c_*psi", "2*c_*psi"));
    const before = workbook.contents();
    await expect(installNamedFunctions()).rejects.toThrow(/QPX\.CORE\.SOLVE was edited/);
    expect(workbook.contents()).toEqual(before);
  });

  it("leaves a function that was edited as it is", async () => {
    const workbook = await withFirstRelease((formula, name) =>
      name === "QPX.PRICE" ? "=LAMBDA(x,2*x)" : formula,
    );
    const edited = { ...byName(workbook.names)["QPX.PRICE"] };
    await installNamedFunctions();
    expect(byName(workbook.names)).toEqual({ ...byName(NAMED_FUNCTIONS), "QPX.PRICE": edited });
  });
});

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
});
