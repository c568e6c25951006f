import { expect, it } from "vitest";
import { adviceFor } from "../../src/assessment/advice.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { plan } from "../../src/model/plan/plan.ts";
import { OFFICE } from "../simulation/histories.ts";
import { download, openPane, seriousFaults } from "../support/browser.ts";
import { CENTRE_REPORT, logText, OFFICE_REPORT, reportText } from "../support/days.ts";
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
    await page.getByText("Added the sheet “Day”.").waitFor({ timeout: 120_000 });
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
    await page.getByRole("button", { name: /^Apply a safety margin of/ }).click({ timeout: 120_000 });
    await page.getByText(/The plan now has a safety margin/).waitFor();
    expect(await section(page).getByRole("table").count()).toBe(0);
  }, 180_000);

  it("says why daily totals have no hours", async () => {
    const { page } = await openLog(reportText({ days: 30, minutes: 1440, countAt: () => 400 }));
    await button(page, "Download the day sheet").click();
    expect(await page.getByText("The log does not show how").innerText()).toContain("covers a day or more");
  });
});

describeWithChromium("the quote over the day", () => {
  const QUOTE = {
    ...{ ...FORM, asked: "quote", Sp: "20 s", volume: "9000/month", hoursPerDay: "12", daysPerWeek: "5" },
    ...{ newServiceTime: "6 min", newLevel: "70%", newSp: "60 s", newMaxAbandon: "5%" },
    ...{ serverCost: "28/h", shrinkage: "30%", price: "4.50" },
  };
  const upload = (page, label, name, text) =>
    page.getByLabel(label).setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

  async function openCentre(options = {}) {
    const prepare = `localStorage["queue-pricing.form"] ??= ${JSON.stringify(JSON.stringify(QUOTE))}`;
    const pane = await openPane({ offline: !options.excel, width: 350, prepare, ...options });
    await pane.page.getByRole("tab", { name: "Data" }).click();
    await upload(pane.page, "CSV file of the log", "centre.csv", CENTRE_REPORT);
    return pane;
  }

  it("takes the report's roster and patience, and adds both sheets in Excel", async () => {
    const { page, workbook } = await openCentre({ excel: true });
    await button(page, "Add the quote").click();
    await page.getByText("Added the sheet “Quote”.").waitFor({ timeout: 120_000 });
    const region = page.getByRole("region", { name: "The quote over the day" });
    expect(await region.innerText()).toMatch(
      /at least €3.94.*Add 40 server-hours.*is kept.*staffing column/s,
    );
    expect(workbook.sheets.map(({ name }) => name).slice(1)).toEqual(["Day", "Quote"]);
    expect(await seriousFaults(page)).toEqual([]);
    await region.getByText("Servers to add: Monday to Friday").click();
    await region.getByText("Which term costs what").click();
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(350);
  }, 180_000);

  it("follows the prospect's file and the paid hours, and says when either cannot be read", async () => {
    const { page } = await openCentre();
    const paid = page.getByLabel("Paid hours a week, full time");
    await paid.fill("400");
    expect(await button(page, "Download the quote").isDisabled()).toBe(true);
    await paid.fill("35");
    await upload(page, "The prospect's log or report", "theirs.csv", "Name\nAda\nBob");
    await page.getByText("The prospect's file cannot be read").waitFor();
    const countAt = (hour) => (hour >= 10 && hour < 14 ? 20 : undefined);
    await upload(page, "The prospect's log or report", "theirs.csv", reportText({ days: 2, countAt }));
    await page.getByText("rises and falls with theirs.csv").waitFor();
    const { name, bytes } = await download(page, () => button(page, "Download the quote").click());
    expect([name, await ooxmlErrors(bytes)]).toEqual(["queue-pricing-quote.xlsx", []]);
    expect(Object.values(partsOf(bytes)).join()).toMatch(/of 35 paid hours.*arrivals in the prospect/s);
  }, 180_000);
});
