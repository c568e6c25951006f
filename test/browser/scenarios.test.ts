import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { at } from "../sheets/book-cells.ts";
import { download, openPane, seriousFaults } from "../support/browser.ts";
import { ExcelHost } from "../support/excel/host.ts";
import { LAYOUT_1_SCENARIOS } from "../support/excel/scenarios.ts";
import { withInputs } from "../support/libreoffice.ts";
import { describeWithChromium } from "../support/programs.ts";

const PROMISES = { "=1+1": "24.6 min", "3/4": "25 min", "Zürich 東京": "1 h" };

const storing = (key, value) =>
  `localStorage["queue-pricing.${key}"] ??= ${JSON.stringify(JSON.stringify(value))};`;

/** The paper's Case 1, in hours and euros. */
const prepare = storing("form", {
  ...{ lp: "8", mu: "10", serviceAs: "rate", a: "100", b: "0.2", c: "0.1", Sp: "0.45" },
  ...{ per: "h", currency: "€" },
});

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
    const { page, workbook } = await openPane({ excel: true, width: 320, prepare });
    // The double's engine takes seconds over a book, and the pane reads no result from it.
    workbook.calculate = () => Promise.resolve();
    await addThreeScenarios(page);
    expect(await seriousFaults(page)).toEqual([]);

    const sheet = workbook.sheet("Scenarios");
    expect(JSON.stringify([...sheet.cells.values()])).not.toMatch(/QPX?\./);
    sheet.enter(at("Promised", 8), 27);
    await sheet.sort(`A7:${at("Note", 9)}`, 0, { descending: true });
    sheet.insert("row", 7);
    sheet.name = "Reviewed";

    const { page: returned } = await openPane({ excel: new ExcelHost(workbook), colourScheme: "dark" });
    await openTab(returned, "Scenarios");
    await returned.getByText("Kept on the sheet “Reviewed”").waitFor();
    // The paper's Table 4.
    expect((await listed(returned))[1]).toMatch(
      /^3\/4.*promise 25 → 27 min.*Price €466\.\d+\s+Profit €884\.76 per hour/s,
    );
    expect(await seriousFaults(returned)).toEqual([]);
    expect(await load(returned, "3/4")).toBe("27 min");
    // The first pane's list is out of date, and loading must not trust it.
    expect(await load(page, "3/4")).toBe("27 min");
  });

  it("works in a plain browser, where a file travels", async () => {
    const { page } = await openPane({ offline: true, width: 320, forcedColours: true, prepare });
    await addThreeScenarios(page);
    const { name, bytes } = await download(page, () => button(page, "Download book").click());

    await page.reload();
    await openTab(page, "Scenarios");
    const buffer = Buffer.from(withInputs(bytes, { 0: { [at("Promised", 8)]: 27 } }));
    await page.getByLabel("Scenario book file").setInputFiles({ name, mimeType: "application/zip", buffer });
    await page.getByText("Added “3/4 (2)” from scenario-book.xlsx. 2 were here already.").waitFor();
    await page.getByText("Changed from “3/4”: promise 25 → 27 min.").waitFor();
    for (const name of ["Remove =1+1", "Undo", "Remove 3/4"]) await button(page, name).click();
    expect((await listed(page)).map((text) => text.split("\n")[0])).toEqual([
      "Zürich 東京",
      "3/4 (2)",
      "=1+1",
    ]);
    expect(await seriousFaults(page)).toEqual([]);
    expect(await load(page, "3/4 (2)")).toBe("27 min");
  });
});

describeWithChromium("the list of scenarios", () => {
  it("keeps what the first release stored, and ranks each unit apart", async () => {
    const { page } = await openPane({ offline: true, prepare: storing("scenarios", LAYOUT_1_SCENARIOS) });
    await openTab(page, "Scenarios");
    const buffer = readFileSync(new URL("../fixtures/scenario-book-2.xlsx", import.meta.url));
    await page
      .getByLabel("Scenario book file")
      .setInputFiles({ name: "book.xlsx", mimeType: "application/zip", buffer });
    await page.getByText("Added 7 scenarios").waitFor();

    const first = await page
      .getByRole("list", { name: "Scenarios, per time unit" })
      .getByRole("listitem")
      .allInnerTexts();
    expect(first.map((text) => text.split("\n")[0])).toEqual([
      "-5%",
      "3/4",
      "Zürich 東京",
      "=1+1",
      "Too tight",
    ]);
    expect(first[3]).toContain("The paper’s Case 2");
    expect(first[4]).toContain("cannot keep the promise");
    expect(await page.getByRole("list", { name: "Scenarios" }).count()).toBe(5);
    expect(await seriousFaults(page)).toEqual([]);
    expect(await page.evaluate('JSON.parse(localStorage["queue-pricing.scenarios"])')).toEqual(
      LAYOUT_1_SCENARIOS,
    );
  });

  it("ranks quotes without a price by their floors, with the staff that they take", async () => {
    const { page } = await openPane({ offline: true });
    await openTab(page, "Scenarios");
    const buffer = readFileSync(new URL("../fixtures/scenario-book-3.xlsx", import.meta.url));
    await page
      .getByLabel("Scenario book file")
      .setInputFiles({ name: "book.xlsx", mimeType: "application/zip", buffer });
    await page.getByText("Ranked apart, by floor price, the lowest first.").waitFor();
    await page.reload();
    await openTab(page, "Scenarios");
    await button(page, "Load Quote").waitFor();
    const quotes = page.getByRole("list", { name: "Scenarios, €, at the floor" }).getByRole("listitem");
    expect(await quotes.allInnerTexts()).toEqual([
      expect.stringMatching(/^Quote.*Floor €1\.40.*Add 4 servers/s),
      expect.stringMatching(/^Dearer agents.*Floor €1\.75/s),
    ]);
    expect(await seriousFaults(page)).toEqual([]);
  });

  it("says what sets each apart, and names an approximation once", async () => {
    const inputs = { lp: 110, mu: 10, a: 60, b: 2, c: 100, Sp: 0.05, scv: 0.5, servers: 14, policy: "NP" };
    const scenarios = [
      { name: "Steady", contract: inputs },
      { name: "Larger", contract: { ...inputs, servers: 20, rule: "current first" } },
    ];
    const { page } = await openPane({ offline: true, prepare: storing("scenario-book", scenarios) });
    await openTab(page, "Scenarios");
    await button(page, "Load Steady").waitFor();
    expect(await listed(page)).toEqual([
      expect.stringContaining("of 0.05, servers 20, priority rule current first. See note 1."),
      expect.stringContaining("of 0.05, servers 14. See note 1."),
    ]);
    expect(await page.getByText("the waits are an approximation").count()).toBe(1);
  });
});
