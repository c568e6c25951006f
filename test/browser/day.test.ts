import { expect, it } from "vitest";
import { adviceFor } from "../../src/assessment/advice.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { plan } from "../../src/model/plan/plan.ts";
import { OFFICE } from "../simulation/histories.ts";
import { download, openPane, seriousFaults } from "../support/browser.ts";
import { logText, OFFICE_REPORT, reportText } from "../support/days.ts";
import { ooxmlErrors, partsOf } from "../support/ooxml.ts";
import { describeWithChromium } from "../support/programs.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const section = (page) => page.getByRole("region", { name: "A price for each hour" });

/** The pane opens on the call centre's 80% within 20 s. Its handling time is not the log's 6 minutes. */
const FORM = {
  lp: "50",
  mu: "20",
  serviceAs: "rate",
  servers: "10",
  level: "80%",
  promiseAs: "level",
  Sp: "1 min",
  policy: "NP",
  per: "h",
  currency: "€",
  a: "100",
  b: "2",
  c: "100",
};

async function load(page, text) {
  await page.getByRole("tab", { name: "Data" }).click();
  await page
    .getByLabel("CSV file of the log")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await section(page).waitFor();
}

async function openLog(text, options = {}) {
  const prepare = `localStorage["queue-pricing.form"] ??= ${JSON.stringify(JSON.stringify(FORM))}`;
  const pane = await openPane({ offline: !options.excel, width: 320, prepare, ...options });
  await load(pane.page, text);
  return pane;
}

describeWithChromium("a price for each hour", () => {
  it("takes one click from a report to a live sheet in Excel", async () => {
    const { page, workbook } = await openLog(OFFICE_REPORT, { excel: true });
    await button(page, "Add the day sheet").click();
    await page.getByText("Added the sheet “Day”.").waitFor();
    await page.getByText("11:00–12:00 needs 12 servers").waitFor();
    expect(await seriousFaults(page)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
    const { x, width } = await section(page).getByRole("table").first().boundingBox();
    expect(x + width).toBeLessThanOrEqual(320);
    const row = (await workbook.activeSheet.values()).find(([label]) => label === "10:00–11:00");
    expect(row[10]).toBeCloseTo(plan(readPlanInputs({ ...OFFICE, lp: 60 })).profit, 6);
  });

  it("downloads the sheet, with a roster, and drops its report when that changes", async () => {
    const { page } = await openLog(OFFICE_REPORT, { colourScheme: "dark" });
    const roster = page.getByLabel("Servers by time");
    await roster.fill("11-12");
    await page.getByText("Servers by time must be hours with their servers").waitFor();
    expect(await button(page, "Download the day sheet").isDisabled()).toBe(true);
    await roster.fill("11-12=13");
    const { name, bytes } = await download(page, () => button(page, "Download the day sheet").click());
    expect([name, await ooxmlErrors(bytes)]).toEqual(["queue-pricing-day.xlsx", []]);
    expect(Object.values(partsOf(bytes)).join()).not.toContain("QP.");
    const inputs = readPlanInputs({ ...OFFICE, lp: 85, servers: 13 });
    const { price } = adviceFor(inputs, plan(inputs));
    const peak = section(page).getByRole("row", { name: "11:00–12:00" }).first();
    expect(await peak.innerText()).toContain(`€${price}`);
    expect(await seriousFaults(page)).toEqual([]);
    await roster.fill("");
    await peak.waitFor({ state: "detached" });
  });

  it("keeps the roster through a reload and another log", async () => {
    const { page } = await openLog(OFFICE_REPORT);
    await page.getByLabel("Servers by time").fill("8-11=9\n11-12=13");
    await page.reload();
    await load(page, OFFICE_REPORT);
    expect(await page.getByLabel("Servers by time").inputValue()).toBe("8-11=9\n11-12=13");
  });

  it("can be stopped, and offers the margin that mends a broken schedule", async () => {
    const rateAt = (hour, _, random) => (hour < 8 || hour >= 12 ? 0 : random() < 0.7 ? 30 : 95);
    const { page, workbook } = await openLog(logText({ days: 90, rateAt }), { excel: true });
    await button(page, "Add the day sheet").click();
    await page.getByRole("progressbar", { name: "Pricing and replaying the day" }).last().waitFor();
    await button(page, "Stop").click();
    await page.getByText("Cancelled.").waitFor();
    expect(workbook.sheets).toHaveLength(1);

    await button(page, "Add the day sheet").click();
    await page.getByRole("button", { name: /^Apply the .* margin$/ }).click({ timeout: 120_000 });
    await page.getByText(/The safety margin is/).waitFor();
    expect(await section(page).getByRole("table").count()).toBe(0);
  }, 180_000);

  it("says why daily totals have no hours", async () => {
    const { page } = await openLog(reportText({ days: 30, minutes: 1440, countAt: () => 400 }));
    await button(page, "Download the day sheet").click();
    expect(await page.getByText("The log does not show how").innerText()).toContain("covers a day or more");
  });
});
