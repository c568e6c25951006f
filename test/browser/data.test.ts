import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { writeXlsx } from "hucre/xlsx";
import { expect, it } from "vitest";
import { download, openPane, seriousFaults } from "../support/browser.ts";
import { recalculate } from "../support/libreoffice.ts";
import { expectNear } from "../support/near.ts";
import { field, press, soon, type } from "../support/pane.ts";
import { describeWithChromium, describeWithLibreOffice } from "../support/programs.ts";

const CALLS = "docs/examples/calls.csv";
const [HEADER, ...ROWS] = readFileSync(CALLS, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(","));
const HANDLED = ROWS.map(([, , seconds]) => Number(seconds)).filter((seconds) => seconds >= 0);
/** The line through 25 customers at a price of 8 and a wait of 0.05 h, none at 16, and 30 for an hour's wait. */
const DEMAND = { a: 54.6875, b: 3.125, c: 93.75 };
const PAPER_TERMS = {
  lp: "8",
  mu: "10",
  serviceAs: "rate",
  Sp: "0.45",
  per: "h",
  ...Object.fromEntries(Object.entries(DEMAND).map(([name, value]) => [name, String(value)])),
};
const TRIALS = "price,wait,sold\n4,0.02,41\n6,0.05,31\n8,0.02,30\n10,0.08,15\n12,0.03,16\n7,0.1,22\n";

const cellsOf = async (page, name) => {
  const row = page.getByRole("row", { name }).first();
  await row.waitFor();
  return row.getByRole("cell").allInnerTexts();
};
const open = (page, what, text) =>
  page
    .getByLabel(`CSV file of the ${what}`)
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

async function openData(options) {
  const pane = await openPane({
    offline: !options?.excel,
    prepare: `localStorage["queue-pricing.form"] ??= ${JSON.stringify(JSON.stringify(PAPER_TERMS))}`,
    ...options,
  });
  await pane.page.getByRole("tab", { name: "Data" }).click();
  return pane;
}

/** From a loaded log to the Price view, with a sweep of the one promise chosen. */
async function priceFourteenAgents(page) {
  await press(page, "Apply the queue");
  await page.getByText("Servers raised from 1 to 11").waitFor();
  await type(page, { Servers: 14, "Promised wait": "0.03 h" });
  await page.getByText("on 14 servers").filter({ hasText: "108 s", visible: true }).waitFor();
  await page.getByText("The best price is").waitFor();
  const [low, high] = (await cellsOf(page, "All together"))[1].split(" to ").map(Number);
  await press(page, "See the full result");
  await page
    .locator("details", { hasText: "Sheet options" })
    .first()
    .evaluate((details) => (details.open = true));
  await field(page, "Promises to try").selectOption("list");
  await field(page, "Promised waits").fill("0.03, 0.04");
  return { low, high };
}

/** The best revenue with pre-emption, by Erlang C, conservation of work and a search over the rate. */
function bestRevenue(lp, mu) {
  const wait = (rate) => {
    let blocked = 1;
    for (let agents = 1; agents <= 14; agents++) blocked /= blocked + (agents * mu) / rate;
    return blocked / (1 - (rate / (14 * mu)) * (1 - blocked)) / (14 * mu - rate);
  };
  const revenues = Array.from({ length: 3000 }, (_, step) => {
    const rate = (step + 1) / 100;
    const newWait = Math.max(wait(rate), ((lp + rate) * wait(lp + rate) - lp * 0.03) / rate);
    return rate * (16 - (8 * rate) / 25 - 30 * (newWait - 0.05));
  });
  return Math.max(...revenues);
}

function expectCallCentre(rows, { low, high }) {
  const input = (label) => {
    const row = rows.find(([first]) => String(first).startsWith(label));
    return row.find((cell) => typeof cell === "number");
  };
  const [lp, mu] = [input("Current arrivals"), input("Service rate")];
  // The log covers three days of eight hours.
  expectNear(lp, ROWS.length / 24, 0.005);
  expectNear(mu, (3600 * HANDLED.length) / HANDLED.reduce((total, seconds) => total + seconds), 1e-5);
  expect(input("Servers")).toBe(14);
  const top = rows.findIndex((row) => row.includes("PR revenue"));
  const revenue = rows[top + 1][rows[top].indexOf("PR revenue")];
  expectNear(revenue, bestRevenue(lp, mu), 1e-3);
  expect(low < revenue && revenue < high).toBe(true);
}

describeWithChromium("the Data view", () => {
  it("prices a 14-agent call centre from whole columns in Excel, and fills a sweep sheet", async () => {
    const { page, workbook } = await openData({ excel: true });
    const log = workbook.addSheet("Calls");
    const serial = (text) => Date.parse(`${text}Z`) / 86_400_000 + 25_569;
    log.enter("A1", "Call log, March");
    log.enter("A3", [HEADER]);
    log.enter(
      "A4",
      ROWS.map(([time]) => [serial(time)]),
      { numberFormat: "yyyy-mm-dd hh:mm:ss" },
    );
    log.enter(
      "B4",
      ROWS.map(([, line, seconds]) => [line, Number(seconds)]),
    );
    workbook.select(log, "A:C");
    await press(page, "Use selected log");
    expect(await field(page, "Arrivals are in").inputValue()).toBe("day");
    const bounds = await priceFourteenAgents(page);
    await press(page, "Fill sheet");
    await page.getByText("Added the sheet “Sweep”.").waitFor();
    expectCallCentre(await workbook.sheet("Sweep").values(), bounds);
  });

  describeWithLibreOffice("in a plain browser", () => {
    it("prices the same call centre from its CSV file, and downloads the sweep", async () => {
      const { page } = await openData();
      await page.getByLabel("CSV file of the log").setInputFiles(CALLS);
      const bounds = await priceFourteenAgents(page);
      const { bytes } = await download(page, () => press(page, "Download .xlsx"));
      const [[, sweep]] = await recalculate([bytes]);
      expectCallCentre(sweep.rows, bounds);
    });
  });

  it("asks which way round the dates are, and then fits one class", async () => {
    const { page } = await openData();
    await open(
      page,
      "log",
      "Time;Kind\n01/02/2024 9:00;a\n01/02/2024 9:30;b\n01/03/2024 9:00;a\n01/04/2024 9:00;a\n",
    );
    await page.getByText("Set “Date order” to").waitFor();
    await field(page, "Date order").selectOption("mdy");
    await page.getByText("Only one class of customer").click();
    await field(page, "Class column").selectOption({ label: "Kind" });
    await field(page, "Class").selectOption({ label: "a" });
    await soon(async () => (await cellsOf(page, "Current arrivals"))[0]).toBe("0.0416667 per hour");
  });

  it("reads a packed report of totals, asks for the hours, and applies it in the pane's own unit", async () => {
    const { page } = await openData();
    await open(page, "log", gzipSync(readFileSync("test/fixtures/logs/daily-totals.csv")));
    await page.getByText("One row per day; customers from Sessions").waitFor();
    await page.getByText("When is it open? Set “Opening hours”").waitFor();
    await type(page, { "Opening hours": "8-20" });
    await soon(async () => (await cellsOf(page, "Current arrivals"))[0]).toBe("3.798 per hour");
    await press(page, "Apply the queue");
    await page.getByText(/^3\.797\d* per hour on 6 servers/).waitFor();
  });

  it("gives the servers that keep the promise, leads from the peak to the day, and prices no other log", async () => {
    const { page } = await openData({ width: 350 });
    await page.getByLabel("CSV file of the log").setInputFiles(CALLS);
    await press(page, "Apply the queue");
    await page.getByText("not one fitted to trials").waitFor();
    await type(page, { Servers: 3, "Promised wait": "1 min" });
    // Erlang C at 12 served an hour: 24 an hour wait 2.2 min on 3 servers and 26 s on 4; 48 wait 2.8 min on 5 and 43 s on 6.
    const rows = [17, 18, 19, 20].flatMap((day) =>
      [12, 48, 12].map((calls, at) => `2025-03-${day} ${10 + at}:00,${calls},300`),
    );
    await open(page, "log", `Interval,Calls,AHT (s)\n${rows.join("\n")}`);
    await page
      .getByText("takes 4 servers at the mean rate, and 6 at the peak. You have entered 3.")
      .waitFor();
    await page.getByText("Your inputs are not this log's").waitFor();
    await press(page, "Price each hour");
    expect(await page.evaluate("document.activeElement.innerText")).toMatch(/^A price for each hour/);
  });

  it("asks for the sheet of a workbook and the product of a price table, and applies the curve chosen", async () => {
    const { page } = await openData();
    const rows = [
      ["Product", "Price", "Sold"],
      ...[1, 2, 4, 8].flatMap((price) => [
        ["small", price, 64 / price ** 2],
        ["large", price, 50 - price],
      ]),
    ];
    await open(
      page,
      "trials",
      await writeXlsx({
        sheets: [
          { name: "Notes", rows: [[1], [2], [4]] },
          { name: "Trials", rows },
        ],
      }),
    );
    await type(page, { Sheet: "Trials" });
    await page.getByText("each has its own demand. Which one?").waitFor();
    await field(page, "Class").selectOption({ label: "small" });
    await page.getByText("They rule out the linear curve: set “Demand curve”").waitFor();
    await type(page, { "Demand curve": "power", "Wait sensitivity to assume": 0.5 });
    await soon(async () => (await cellsOf(page, "Price sensitivity, b"))[0]).toBe("2");
    await press(page, "Apply the demand");
    await page.getByText("demand curve power").waitFor();
  });

  it("says why a file or a demand fit is of no use", async () => {
    const { page } = await openData();
    await open(page, "log", "PK\x03\x04");
    await page.getByText("The file is damaged or cut short").waitFor();
    await open(page, "trials", "Sold,Price\n10,1\n20,2\n35,3\n");
    await page.getByText("b has the wrong sign").waitFor();
    expect(await page.getByRole("button", { name: "Apply the demand" }).isDisabled()).toBe(true);
  });

  it.each([{ width: 320 }, { width: 1200, colourScheme: "dark" }, { width: 320, forcedColours: true }])(
    "shows three plots with no serious fault and no sideways scroll at %j",
    async (options) => {
      const { page } = await openData(options);
      await page.getByLabel("CSV file of the log").setInputFiles(CALLS);
      await press(page, "Apply the queue");
      await open(page, "trials", TRIALS);
      await press(page, "Apply the demand");
      await cellsOf(page, "Wait sensitivity");
      await expect.poll(() => page.locator("canvas:visible").count()).toBe(3);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(options.width);
      await page
        .getByRole("tabpanel")
        .locator("details")
        .evaluateAll((all) => all.forEach((details) => (details.open = true)));
      expect(await page.getByRole("tabpanel").innerText()).not.toMatch(
        /\b(lp|mu|Sp|scv|SCV|NP|PR)\b|\de[-+]\d/,
      );
      expect(await seriousFaults(page)).toEqual([]);
    },
  );
});
