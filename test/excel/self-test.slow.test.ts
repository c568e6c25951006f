import { describe, expect, it } from "vitest";
import { reportOf, testThisExcel } from "../../src/excel/self-test/run.ts";
import { startExcel } from "../support/excel/start.ts";

async function start() {
  const host = await startExcel();
  host.mayClearUndo = true;
  host.workbook.activeSheet.enter("A1", "mine");
  host.workbook.addSheet("Last");
  return host;
}

const faults = ({ findings }) => findings.filter(({ fault }) => fault);

describe("Test this Excel", () => {
  it("waits for the functions, finds that all works, and leaves the workbook as it was", async () => {
    const { workbook } = await start();
    workbook.busyReads = 2;
    const before = workbook.contents();
    const result = await testThisExcel();
    expect(faults(result)).toEqual([]);
    expect(result.host).toMatch(
      /^Excel 16\.0\.14332\.20000 on PC, .*ExcelApi 1\.12, CustomFunctionsRuntime 1\.3$/,
    );
    expect([workbook.contents(), workbook.activeSheet.name]).toEqual([before, "Sheet1"]);
  });

  it.each([
    ["has no LAMBDA", (host) => (host.workbook.hasLambda = false), /A named LAMBDA.*found \["#NAME\?"\]/],
    [
      "refuses markers",
      (host) => (host.refuses = ({ Name }) => Name === "MarkerStyle"),
      /formatting: chart markers/,
    ],
    ["wants semicolons", (host) => (host.workbook.usesSemicolons = true), /formatting: checks on typing/],
  ])("names the one thing that fails in an Excel that %s", async (_, prepare, line) => {
    const host = await start();
    prepare(host);
    const lines = reportOf(await testThisExcel()).split("\n");
    expect(lines.filter((each) => each.startsWith("FAILS"))).toEqual([expect.stringMatching(line)]);
    expect(host.workbook.sheets).toHaveLength(2);
  });

  it("removes its sheet when it is stopped", async () => {
    const { workbook } = await start();
    const [before, controller] = [workbook.contents(), new AbortController()];
    const testing = testThisExcel({ signal: controller.signal, onProgress: () => controller.abort() });
    await expect(testing).rejects.toThrow("Cancelled.");
    expect(workbook.contents()).toEqual(before);
  });
});
