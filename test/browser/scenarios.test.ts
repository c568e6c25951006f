import { expect, it } from "vitest";
import { download, openPane, seriousFaults } from "../support/browser.ts";
import { ExcelHost } from "../support/excel/host.ts";
import { withInputs } from "../support/libreoffice.ts";
import { describeWithChromium } from "../support/programs.ts";

const PROMISES = { "=1+1": "0.41", "3/4": "0.42", "Zürich 東京": "1" };

const openTab = (page, name) => page.getByRole("tab", { name }).click();
const button = (page, name) => page.getByRole("button", { name, exact: true });
const promiseField = (page) => page.getByRole("textbox", { name: "Promised wait" });
const listed = (page) => page.getByRole("list", { name: "Scenarios" }).getByRole("listitem").allInnerTexts();

async function addThreeScenarios(page) {
  for (const [name, promise] of Object.entries(PROMISES)) {
    await openTab(page, "Price");
    await promiseField(page).fill(promise);
    await openTab(page, "Scenarios");
    await page.getByRole("textbox", { name: "Name" }).fill(name);
    await page.keyboard.press("Enter");
    await page.getByText(`Added “${name}”.`).waitFor();
  }
}

async function load(page, name) {
  await button(page, `Load ${name}`).click();
  return promiseField(page).inputValue();
}

describeWithChromium("sending three scenarios to a colleague who changes one and sends them back", () => {
  it("works in Excel, where the workbook itself travels", async () => {
    const { page, workbook } = await openPane({ excel: true, width: 320 });
    await addThreeScenarios(page);
    expect(await seriousFaults(page)).toEqual([]);

    const sheet = workbook.sheet("Scenarios");
    expect(JSON.stringify([...sheet.cells.values()])).not.toMatch(/QPX?\./);
    sheet.enter("H7", 0.45);
    // The paper's Table 4.
    expect(await sheet.value(sheet.find("NP revenue", { down: 2 }))).toBeCloseTo(492.75, 9);
    await sheet.sort("A6:EZ8", 7, { descending: true });
    sheet.insert("row", 6);
    sheet.name = "Reviewed";

    const { page: returned } = await openPane({ excel: new ExcelHost(workbook), colourScheme: "dark" });
    await openTab(returned, "Scenarios");
    await returned.getByText("Kept on the sheet “Reviewed”").waitFor();
    expect((await listed(returned))[1]).toMatch(/^3\/4.*PR\s+884\.76\s+NP\s+492\.75$/s);
    expect(await seriousFaults(returned)).toEqual([]);
    expect(await load(returned, "3/4")).toBe("0.45");
    // The first pane's list is out of date, and loading must not trust it.
    expect(await load(page, "3/4")).toBe("0.45");
  });

  it("works in a plain browser, where a file travels", async () => {
    const { page } = await openPane({ offline: true, width: 320, forcedColours: true });
    await addThreeScenarios(page);
    const { name, bytes } = await download(page, () => button(page, "Download book").click());

    await page.reload();
    await openTab(page, "Scenarios");
    const buffer = Buffer.from(withInputs(bytes, { 0: { H7: 0.45 } }));
    await page.getByLabel("Scenario book file").setInputFiles({ name, mimeType: "application/zip", buffer });
    await page.getByText("Added “3/4 (2)” from scenario-book.xlsx. 2 were here already.").waitFor();
    for (const name of ["Remove =1+1", "Undo", "Remove 3/4"]) await button(page, name).click();
    expect((await listed(page)).map((text) => text.split("\n")[0])).toEqual([
      "Zürich 東京",
      "3/4 (2)",
      "=1+1",
    ]);
    expect(await seriousFaults(page)).toEqual([]);
    expect(await load(page, "3/4 (2)")).toBe("0.45");
  });
});
