import { expect, it } from "vitest";
import { download, openPane } from "../support/browser.ts";
import { ooxmlErrors, partsOf } from "../support/ooxml.ts";
import { choose, field, loadExample, rowOf, soon, type } from "../support/pane.ts";
import { describeWithChromium } from "../support/programs.ts";

const side = (page, input) => page.getByRole("group", { name: `Values of ${input}` });
const table = (page) => page.getByRole("tabpanel").getByRole("table");
const expectCells = (page, cells) => soon(() => table(page).getByRole("cell").allInnerTexts()).toEqual(cells);

/** The price without pre-emption in Case 1 (a = 100) and Case 2 (a = 3): Tables 5 and 7. */
async function openPriceTable(options) {
  const pane = await openPane(options);
  const { page } = pane;
  await loadExample(page, "Case 1");
  await page.getByRole("tab", { name: "What-if" }).click();
  await page.getByText("Table options").click();
  await choose(page, "No");
  await type(page, { Result: "price", Columns: "a" });
  await side(page, "promised wait").getByLabel("Or a list").fill("18 min, 0.41, 1 h");
  await side(page, "potential demand").getByLabel("Or a list").fill("100; 3");
  return pane;
}

describeWithChromium("the What-if view", () => {
  it("opens on the promise against the servers, and takes one input from, to and in steps", async () => {
    const { page } = await openPane({ offline: true });
    await type(page, { Patience: "never" });
    await page.getByRole("tab", { name: "What-if" }).click();
    await page.getByText("Profit (€ per hour) by promised wait and servers").waitFor();
    expect((await rowOf(page, /^20 s/)).slice(0, 3)).toEqual(["broken", "13.35", "174.82"]);

    await page.getByText("Table options").click();
    await type(page, { Rows: "servers", Columns: "" });
    await type(page, { From: 39, To: 41, Step: 1 });
    await expectCells(page, ["broken", "13.35", "174.82"]);
    await type(page, { To: 400 });
    await page.getByText("Take a larger step.").waitFor();
  });

  it("varies a patience and a reserve, and offers nothing that has no formula", async () => {
    const { page } = await openPane({ offline: true });
    await page.getByRole("tab", { name: "What-if" }).click();
    await page.getByText("Table options").click();
    await type(page, { Rows: "patience", Columns: "" });
    await type(page, { "Or a list": "10 min, 3 min" });
    await expectCells(page, ["204.50", "304.99"]);
    await type(page, { Result: "secondaryAbandon" });
    await expectCells(page, ["8.084%", "1.159%"]);
    await type(page, { Result: "profit", Rows: "reserve" });
    await type(page, { "Or a list": "0, 2, 40" });
    await expectCells(page, ["204.50", "213.91", "–"]);
    await page.getByText("Servers in reserve must be below servers (40)").waitFor();
    expect(await page.getByRole("option", { name: /pre-emption/i }).count()).toBe(0);
    await page.getByRole("tabpanel").getByText("Pre-emption is not compared").waitFor();
  });

  it("shows any result against any two inputs, and swaps them when one is chosen twice", async () => {
    const { page } = await openPriceTable({ offline: true });
    await expectCells(page, ["broken", "broken", "497.86", "12.86", "467.30", "9.925"]);
    await field(page, "Rows").selectOption("a");
    await expectCells(page, ["broken", "497.86", "467.30", "broken", "12.86", "9.925"]);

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

  it("answers from a profit, under a policy that leaves the Price view's alone", async () => {
    const { page } = await openPriceTable({ offline: true });
    await field(page, "Profit target").fill("492.75");
    await page.getByText("Promise a mean wait of 27 min or more.").waitFor();
    await page.getByRole("tab", { name: "Price" }).click();
    expect(await page.getByRole("radio", { name: "Yes" }).isChecked()).toBe(true);
  });
});
