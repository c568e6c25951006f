import { expect, onTestFinished, vi } from "vitest";
import { ExcelHost } from "./host.ts";
import { loadOfficeJs } from "./office-js.ts";

/** Within a test: starts Excel on a workbook, by default an empty one, so that src/excel can be called. */
export async function startExcel({ workbook, theme } = {}) {
  const host = new ExcelHost(workbook);
  const window = await loadOfficeJs(host, { theme });
  for (const name of ["Office", "Excel", "OfficeExtension"]) vi.stubGlobal(name, window[name]);
  onTestFinished(() => {
    vi.unstubAllGlobals();
    expect(host.faults).toEqual([]);
  });
  return host;
}
