import { expect, it } from "vitest";
import { download, openPane } from "../support/browser.ts";
import { ooxmlErrors, partsOf } from "../support/ooxml.ts";
import { describeWithChromium } from "../support/programs.ts";

const field = (page, label) =>
  page.getByRole("tabpanel", { name: "What-if" }).getByLabel(label, { exact: true });

/** The price under NP in Case 1 (a = 100) and Case 2 (a = 3): Tables 5 and 7. */
async function openPriceTable(options) {
  const pane = await openPane(options);
  const { page } = pane;
  await page.getByRole("radio", { name: "No" }).check();
  await page.getByRole("tab", { name: "What-if" }).click();
  await field(page, "Result").selectOption("price");
  await page.getByText("Table options").click();
  await field(page, "Values in the rows").fill("0.3, 0.41, 1");
  await field(page, "Values in the columns").fill("100; 3");
  return pane;
}

describeWithChromium("the What-if view", () => {
  it("shows any result against any two inputs, and swaps them when one is chosen twice", async () => {
    const { page } = await openPriceTable({ offline: true });
    const cells = () =>
      page
        .getByRole("group", { name: /^Price by/ })
        .getByRole("cell")
        .allInnerTexts();
    expect(await cells()).toEqual(["–", "–", "497.86", "12.86", "467.30", "9.925"]);
    await page.getByText("For the first one: The promise cannot be kept").waitFor();
    await field(page, "Rows").selectOption("a");
    expect(await cells()).toEqual(["–", "497.86", "467.30", "–", "12.86", "9.925"]);

    const { bytes } = await download(page, () =>
      page.getByRole("button", { name: "Download this table" }).click(),
    );
    expect(await ooxmlErrors(bytes)).toEqual([]);
    expect(String(partsOf(bytes)["xl/worksheets/sheet1.xml"])).toContain('t="dataTable"');
  });

  it("adds the table to the workbook as live formulas under a colour scale", async () => {
    const { page, workbook } = await openPriceTable({ excel: true });
    await page.getByRole("button", { name: "Add this table as a sheet" }).click();
    await page.getByText("Added the sheet “What-if”.").waitFor();
    const sheet = workbook.sheet("What-if");
    expect((await sheet.values()).find((row) => row.includes(0.41))).toEqual(
      expect.arrayContaining([expect.closeTo(497.86, 2), expect.closeTo(12.86, 2)]),
    );
    expect(JSON.stringify(sheet.conditionalFormats)).toContain("ColorScale");
  });

  it("answers from a price or from a revenue", async () => {
    const { page } = await openPriceTable({ offline: true });
    await field(page, "Revenue target").fill("492.75");
    await page.getByText("Promise a mean wait of 0.45 or more.").waitFor();
    await field(page, "Your price").fill("400");
    expect(await page.getByRole("row", { name: "Revenue given up" }).getByRole("cell").innerText()).toBe(
      "92.75",
    );
  });
});
