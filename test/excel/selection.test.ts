import { describe, expect, it } from "vitest";
import { readSelection } from "../../src/excel/selection.ts";
import { startExcel } from "../support/excel/start.ts";

async function selecting(rows, ...addresses) {
  const host = await startExcel();
  const sheet = host.workbook.addSheet("My log").enter("B3", rows, { numberFormat: "h:mm" });
  host.workbook.select(sheet, ...addresses);
  return host;
}

describe("reading the selection", () => {
  it("gives the used part of whole columns", async () => {
    await selecting(
      [
        ["at", "ok"],
        [0.5, true],
        [null, "#N/A"],
      ],
      "A:F",
    );
    expect(await readSelection()).toEqual({
      address: "'My log'!B3:C5",
      values: [
        ["at", "ok"],
        [0.5, true],
        ["", "#N/A"],
      ],
      numberFormats: Array(3).fill(["h:mm", "h:mm"]),
    });
  });

  it("reads a long log in order, even if the user turns to another sheet", async () => {
    const rows = Array.from({ length: 60_000 }, (_, index) => [index, index / 7]);
    const host = await selecting(rows, "B:C");
    host.onRoundTrip = (trip) => trip === 3 && host.workbook.select(host.workbook.sheets[0], "A1");
    expect(JSON.stringify((await readSelection()).values)).toBe(JSON.stringify(rows));
  });

  it("asks for less at a time when a reply would pass 5 MB", async () => {
    await selecting(Array(400).fill(["x".repeat(20_000)]), "B:B");
    expect((await readSelection()).values).toHaveLength(400);
  });

  it("names the limit before reading anything", async () => {
    const host = await selecting([[1]], "A:F");
    host.workbook.activeSheet.enter("F1000003", 2);
    await expect(readSelection()).rejects.toThrow("holds 5,000,005 cells, and the limit is 5,000,000");
  });

  it.each([
    [["E1:F9"], "The selected cells are empty."],
    [["B:B", "D:D"], "Select one block of cells"],
  ])("explains what is wrong with selecting %j", async (addresses, message) => {
    await selecting([[1]], ...addresses);
    await expect(readSelection()).rejects.toThrow(message);
  });
});
