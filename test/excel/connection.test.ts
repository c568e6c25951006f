import { describe, expect, it } from "vitest";
import { connectToExcel, officeTheme } from "../../src/excel/connection.ts";
import { startExcel } from "../support/excel/start.ts";

describe("connecting", () => {
  it("finds neither Excel nor a theme where office.js did not load", async () => {
    expect([await connectToExcel(), officeTheme()]).toEqual([false, undefined]);
  });

  it.each(["light", "dark"])("finds Excel and its %s theme", async (theme) => {
    await startExcel({ theme });
    expect([await connectToExcel(), officeTheme()]).toEqual([true, theme]);
  });
});

describe("the double of the host", () => {
  it("records a call that it does not know as a fault", async () => {
    const host = await startExcel();
    const run = Excel.run(async (context) => context.workbook.worksheets.getFirst().delete());
    await expect(run).rejects.toThrow("cannot call GetFirst");
    expect(host.faults.splice(0)).toHaveLength(1);
  });

  it("has office.js refuse what is newer than ExcelApi 1.12", async () => {
    await startExcel();
    const run = Excel.run(async (context) =>
      context.workbook.getSelectedRange().getMergedAreasOrNullObject(),
    );
    await expect(run).rejects.toThrow("ExcelApi 1.13");
  });
});
