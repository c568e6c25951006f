import { beforeAll, describe, expect, it } from "vitest";
import { ExcelHost } from "../support/excel/host.ts";
import { loadOfficeJs } from "../support/excel/office-js.ts";
import { Workbook } from "../support/excel/workbook.ts";
import { fileURLToPath } from "node:url";

const ALLOWS_ERRORS = 4;
const CANCELABLE = 1;
const CASE_1 = [8, 10, 100, 0.2, 0.1].map((value) => [[value]]);

describe("the production bundle, called by office.js's own dispatcher", () => {
  const host = new ExcelHost();
  let window;

  beforeAll(async () => {
    window = await loadOfficeJs(host, {
      scripts: [fileURLToPath(new URL("../../dist/functions.js", import.meta.url))],
    });
  });

  function call(id, parameters, flags = ALLOWS_ERRORS) {
    const { row, result } = host.invocation(id, parameters, flags);
    window.dispatchCustomFunction(row);
    return result;
  }

  it("gives the paper's rate, with the optional arguments omitted", async () => {
    expect(await call("LAMBDA_S", [...CASE_1, [[0.45]], null, null, null])).toEqual([
      [expect.closeTo(1.89805, 5)],
    ]);
  });

  it("spills a number, a message and a passed error, each in its own cell", async () => {
    const promises = [[0.45], [-1], [{ type: "CustomFunctionError", code: "#DIV/0!" }]];
    expect(await call("REVENUE", [...CASE_1, promises, [["NP"]], null, null])).toMatchObject([
      [expect.closeTo(492.75, 9)],
      [{ code: "#VALUE!", message: expect.stringContaining("Sp must be") }],
      [{ code: "#DIV/0!" }],
    ]);
  });

  it("finishes a simulation, which is asynchronous and can be cancelled", async () => {
    // With the first release's ten arguments, as from an Excel that has its metadata cached.
    const point = [4, 4, 10, 1].map((value) => [[value]]);
    const table = await call(
      "SIMULATE",
      [...point, null, null, null, [[50_000]], null, null],
      ALLOWS_ERRORS | CANCELABLE,
    );
    // First come, first served at 80% load: 0.8 / (10 − 8).
    expect(table[1].slice(0, 2)).toEqual(["Mean wait", expect.closeTo(0.4, 1)]);
    expect(host.faults).toEqual([]);
  });
});

describe("the production bundle, in a spreadsheet engine", () => {
  it("spills, follows its inputs, and takes blank and omitted arguments as their defaults", async () => {
    const sheet = new Workbook().activeSheet.enter("A1", [
      [0.45, '=QP.REVENUE(8,10,100,0.2,0.1,A1:A2,"NP",Z9)', "=QP.LAMBDA_S(8,10,100,0.2,0.1,A1,,,)"],
      [0.1, null, "=IFERROR(QP.PRICE(8,10,100,0.2,0.1,A2),-1)"],
    ]);
    expect(await sheet.values("B1:C2")).toEqual([
      [expect.closeTo(492.75, 9), expect.closeTo(1.89805, 5)],
      [0, -1],
    ]);
    expect(await sheet.enter("A1", 0.2).value("B1")).toBe(0);
  });
});
