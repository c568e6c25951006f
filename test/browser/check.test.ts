import { expect, it } from "vitest";
import { asCsv, burstyLog } from "../simulation/histories.ts";
import { download, openPane, seriousFaults } from "../support/browser.ts";
import { partsOf } from "../support/ooxml.ts";
import { describeWithChromium } from "../support/programs.ts";

const RATES = { serviceAs: "rate", per: "h" };
const CASE_1 = { ...RATES, lp: "8", mu: "10", a: "100", b: "0.2", c: "0.1", Sp: "0.45" };
/** The formulas are too hopeful for one server with constant service and a patience. */
const CONSTANT = {
  ...RATES,
  lp: "6",
  mu: "10",
  a: "20",
  b: "2",
  c: "5",
  Sp: "4.8 min",
  policy: "NP",
  scv: "0",
  patience: "12 min",
};
const OFFICE = {
  ...RATES,
  lp: "50",
  mu: "10",
  a: "100",
  b: "2",
  c: "100",
  Sp: "1 min",
  promiseAs: "level",
  level: "80%",
  policy: "NP",
  servers: "10",
  currency: "€",
};

const JARGON = /\b(lp|ls|mu|Sp|scv|NP|PR|NaN|undefined)\b|\de-\d|β/;

async function openCheck(form, options) {
  const prepare = `localStorage["queue-pricing.form"] ??= ${JSON.stringify(JSON.stringify(form))}`;
  const pane = await openPane({ offline: !options.excel, prepare, ...options });
  const { page } = pane;
  const show = (name) => page.getByRole("tab", { name }).click();
  await show("Check");
  const view = page.getByRole("tabpanel", { name: "Check" });
  const status = view.getByRole("status", { name: "Conclusion" });
  return {
    ...pane,
    show,
    view,
    status,
    button: (name) => view.getByRole("button", { name }),
    cells: async (heading) => {
      const row = view
        .getByRole("row")
        .filter({ has: page.getByRole("rowheader", { name: heading, exact: true }) });
      await row.waitFor();
      return row.getByRole("cell").allInnerTexts();
    },
    concludes: (words) => status.getByText(words).waitFor({ timeout: 90_000 }),
    expectClean: async () => {
      expect(await view.innerText()).not.toMatch(JARGON);
      expect(await seriousFaults(page)).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(page.viewportSize().width);
    },
  };
}

describeWithChromium("the Check view", () => {
  it("shows the stress table of the paper's Case 1 at once, and lets a long run be cancelled", async () => {
    const { page, view, button, cells, status } = await openCheck(CASE_1, { width: 320 });
    expect(await cells("−1%")).toEqual([
      expect.stringMatching(/^[\d.]+ min$/),
      expect.stringMatching(/^[\d.]+ min$/),
    ]);
    expect((await cells("+1%"))[0]).toMatch(/^✗ [\d.]+ min$/);
    expect(await cells("+5%")).toEqual(["✗ overloaded", "✗ overloaded"]);

    const started = page.waitForEvent("worker");
    await button("Check by simulation").dblclick();
    const worker = await started;
    await view.locator('[role=progressbar]:not([aria-valuenow="0"])').waitFor();
    await Promise.all([worker.waitForEvent("close"), button("Cancel").press("Enter")]);
    expect(await page.locator(":focus").innerText()).toBe("Check by simulation");
    expect(await status.innerText()).toBe("");
  });

  it("finds a broken promise, applies the margin that mends it, and writes the report in Excel", async () => {
    const { page, workbook, view, button, cells, status, concludes, expectClean } = await openCheck(
      CONSTANT,
      { excel: true, width: 320 },
    );
    expect(await view.getByLabel("Patience").count()).toBe(0);
    await button("Check by simulation").click();
    await concludes("The promise is broken");
    expect(await status.innerText()).toMatch(
      /the promise is 4.8 min.*A safety margin of [\d.]+% is the smallest.*It costs [\d.]+ per hour/s,
    );
    await expectClean();

    await button(/^Apply a safety margin of [\d.]+%/).click();
    await concludes("The plan now has a safety margin");
    expect(await view.innerText()).toMatch(/safety margin [\d.]+%/);
    expect(await view.getByRole("rowheader", { name: "Mean wait" }).count()).toBe(0);
    await page.keyboard.press("Enter");
    await concludes("The promise is kept");
    const mean = parseFloat((await cells("Mean wait"))[0]);
    expect(mean).toBeLessThan(4.8);
    expect(await view.getByRole("img", { name: /Current customers.*New customers/ }).count()).toBe(1);

    await button("Write report to a sheet").click();
    await view.getByText("Added the sheet “Check”.").waitFor();
    const sheet = workbook.sheet("Check");
    expect(sheet.entry(sheet.find("Mean wait", { across: 1 }))).toBeCloseTo(mean, 2);
    expect(sheet.charts).toHaveLength(1);
  });

  it("judges a level, warns of a short run, and drops a result when its cause changes", async () => {
    const { page, view, show, button, cells, status, concludes, expectClean } = await openCheck(OFFICE, {
      colourScheme: "dark",
    });
    expect((await cells("+5%"))[0]).toMatch(/^✗ 7[\d.]+%$/);
    await view.getByText("Run length and seed").click();
    await view.getByLabel("Customers to simulate").fill("20000001");
    await view.getByText(/Customers to simulate must be a whole number from 100 to 20,000,000/).waitFor();
    expect(await button("Check by simulation").isDisabled()).toBe(true);

    await view.getByLabel("Customers to simulate").fill("5,000");
    await button("Check by simulation").click();
    await concludes("Too close to call");
    expect(await status.innerText()).toMatch(/within 60 s, and the promise is 80%.*too short/);
    await expectClean();
    const { name, bytes } = await download(page, () => button("Download report").click());
    expect(name).toBe("queue-check.xlsx");
    expect(Object.values(partsOf(bytes)).join()).toContain("This run is too short");

    await show("Price");
    await page.getByLabel("Servers", { exact: true }).fill("4");
    await show("Check");
    expect(await status.innerText()).toBe("");
    await button("Check by simulation").click();
    await concludes(/grows without end/);
  });

  it("counts who gives up under pre-emption and the revenue that leaves, and says that the price assumes nobody does", async () => {
    const { view, button, cells, status, expectClean } = await openCheck(
      { ...OFFICE, policy: "PR" },
      {
        forcedColours: true,
        width: 1200,
      },
    );
    await view.getByText(/The price itself assumes that nobody gives up/).waitFor();
    await view.getByLabel("Patience").fill("2:00");
    await button("Check by simulation").click();
    expect(await cells("Gave up")).toHaveLength(2);
    expect(await view.innerText()).toMatch(/who take €[\d.]+ per hour of revenue with them/);
    await expectClean();
    await view.getByLabel("Patience").fill("soon");
    await view.getByText(/^Patience must be/).waitFor();
    expect(await status.innerText()).toBe("");
  });

  it("replays the log that the Data view holds, by hour and by day", async () => {
    const { page, view, show, button, cells, status, concludes, expectClean } = await openCheck(OFFICE, {
      width: 320,
    });
    const load = async (name, seed) => {
      await show("Data");
      const buffer = Buffer.from(asCsv(burstyLog(seed, 12), 10));
      await page.getByLabel(/file of the log/).setInputFiles({ name, mimeType: "text/csv", buffer });
      await page
        .getByText(/One row per customer/)
        .first()
        .waitFor();
      await show("Check");
      await view.getByRole("option", { name: `As in ${name}` }).waitFor({ state: "attached" });
    };
    await load("march.csv", 1);
    await button("Replay the log").click();
    await concludes("The promise is broken");
    const [planned, today, logged] = (await cells("Within 60 s")).map(parseFloat);
    expect(planned).toBeLessThan(76);
    expect(today).toBeCloseTo(logged, 1);
    expect(await cells("12:00")).toHaveLength(3);
    await expectClean();
    await view.getByLabel("Show by").selectOption("Day");
    expect(await cells("Fri 2024-03-15")).toHaveLength(3);

    await button(/^Apply a safety margin/).click();
    await button("Replay the log").click();
    await concludes("The promise is kept");
    await load("april.csv", 2);
    expect(await status.innerText()).not.toMatch(/kept/);
  });

  it("says so when the simulator's code does not load", async () => {
    const { page, view, button } = await openCheck(OFFICE, {});
    await button("Check by simulation").waitFor();
    await page.context().route(/\.js$/, (route) => route.abort());
    await button("Check by simulation").click();
    expect(await view.getByRole("alert").innerText()).toMatch(/The check stopped/);
  });
});
