import { expect, it } from "vitest";
import { download, openPane, seriousFaults } from "../support/browser.ts";
import { partsOf } from "../support/ooxml.ts";
import { describeWithChromium } from "../support/programs.ts";

/** Slack under PR: the new customers go first, and the queue runs at about 70%. */
const LIGHT = { "Current arrivals": 6, "Potential demand": 2, "Promised wait": 1 };
/** Three pre-emptive servers in the dynamic regime, where β has no formula. */
const THREE_SERVERS = {
  "Current arrivals": 1.6,
  "Service rate": 1,
  Servers: 3,
  "Potential demand": 2,
  "Price sensitivity": 1,
  "Wait sensitivity": 0.2,
  "Promised wait": 0.5,
};

async function type(page, inputs) {
  await page.getByRole("tab", { name: "Price" }).click();
  for (const [label, value] of Object.entries(inputs))
    await page.getByLabel(label, { exact: true }).fill(String(value));
}

async function openCheck(page, inputs = {}) {
  await type(page, inputs);
  await page.getByRole("tab", { name: "Check" }).click();
  const view = page.getByRole("tabpanel", { name: "Check" });
  return {
    view,
    button: (name) => view.getByRole("button", { name }),
    cells: async (heading) => {
      const row = view
        .getByRole("row")
        .filter({ has: page.getByRole("rowheader", { name: heading, exact: true }) });
      await row.waitFor();
      return row.getByRole("cell").allInnerTexts();
    },
    conclusion: () => view.getByRole("status", { name: "Conclusion" }).innerText(),
    setCustomers: async (text) => {
      await view.getByText("Simulation options").click();
      await view.getByLabel("Customers to simulate").fill(text);
    },
  };
}

const figures = (text) => text.split("±").map(parseFloat);

describeWithChromium("the Check view", () => {
  it("shows the stress table of the paper's Case 1 at once, and lets a long run be cancelled", async () => {
    const { page } = await openPane({ offline: true, width: 320 });
    const { view, button, cells } = await openCheck(page);
    expect(await cells("+1%")).toEqual([expect.stringMatching(/broken/), expect.stringMatching(/kept/)]);
    expect(await cells("+5%")).toEqual(["unstable", expect.stringMatching(/kept/)]);

    const started = page.waitForEvent("worker");
    await button("Check by simulation").dblclick();
    const worker = await started;
    await view.locator('[role=progressbar]:not([aria-valuenow="0"])').waitFor();
    await Promise.all([worker.waitForEvent("close"), button("Cancel").press("Enter")]);
    expect(await page.locator(":focus").innerText()).toBe("Check by simulation");
    expect(await view.getByRole("rowheader", { name: "Mean wait" }).count()).toBe(0);
  });

  it("sets the simulated waits beside the promised ones, and writes them to a sheet in Excel", async () => {
    const { page, workbook } = await openPane({ excel: true, width: 320 });
    const { view, button, cells, conclusion } = await openCheck(page, LIGHT);
    await button("Check by simulation").click();
    const [mean, halfWidth] = figures((await cells("Mean wait"))[1]);
    const promised = (await cells("Promised wait")).map(Number);
    expect(promised[0]).toBe(1);
    expect(Math.abs(mean - promised[1])).toBeLessThan(1.75 * halfWidth);
    expect(await conclusion()).toMatch(/The promises hold/);
    expect(await view.getByRole("img", { name: /Current customers.*New customers/ }).count()).toBe(1);

    await button("Write report to a sheet").click();
    await view.getByText("Added the sheet “Simulation”.").waitFor();
    const sheet = workbook.sheet("Simulation");
    expect(sheet.entry(sheet.find("Mean wait", { across: 3 }))).toBeCloseTo(mean, 4);
    expect(sheet.charts).toHaveLength(1);
    expect(await seriousFaults(page)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
  });

  it("warns of a run that is too short, downloads its report, and drops it when an input changes", async () => {
    const { page } = await openPane({ offline: true, colourScheme: "dark" });
    const { view, button, cells, conclusion, setCustomers } = await openCheck(page);
    await setCustomers("20000001");
    await view.getByText(/customers must be a whole number from 100 to 20,000,000/).waitFor();
    expect(await button("Check by simulation").isDisabled()).toBe(true);

    await view.getByLabel("Customers to simulate").fill("5000");
    await button("Check by simulation").click();
    await cells("Mean wait");
    expect(await conclusion()).toMatch(/Not settled.*too short/);
    expect(await seriousFaults(page)).toEqual([]);
    const { name, bytes } = await download(page, () => button("Download report").click());
    expect(name).toBe("queue-simulation.xlsx");
    expect(Object.values(partsOf(bytes)).join()).toContain("This run is too short");

    await openCheck(page, { "Promised wait": 0.5 });
    expect(await view.getByRole("rowheader", { name: "Mean wait" }).count()).toBe(0);
    await openCheck(page, { "Promised wait": 0.1 });
    expect(await view.innerText()).toMatch(/There is nothing to check\. The promise cannot be kept/);
  });

  it("checks the β that was found in the Price view", async () => {
    const { page } = await openPane({ offline: true, forcedColours: true, width: 1200 });
    const { view, button, cells } = await openCheck(page, THREE_SERVERS);
    expect(await cells("+1%")).toEqual(["stable", "stable"]);
    expect(await view.innerText()).toMatch(/the formulas give no waits/);
    expect(await button("Check by simulation").isDisabled()).toBe(true);

    await type(page, {});
    const price = page.getByRole("tabpanel", { name: "Price" });
    await price.getByRole("button", { name: "Find β by simulation" }).click();
    const found = await price.getByText(/^Set β = .* \(95% interval/).innerText();
    await openCheck(page);
    expect(await view.innerText()).toContain(found);
    await button("Check by simulation").click();
    const [mean, halfWidth] = figures((await cells("Mean wait"))[0]);
    expect(Math.abs(mean - 0.5)).toBeLessThan(1.75 * halfWidth);
    expect(await seriousFaults(page)).toEqual([]);
  });

  it("says so when the simulator's code does not load", async () => {
    const { page } = await openPane({ offline: true });
    const { view, button } = await openCheck(page, LIGHT);
    await button("Check by simulation").waitFor();
    await page.context().route(/\.js$/, (route) => route.abort());
    await button("Check by simulation").click();
    expect(await view.getByRole("alert").innerText()).toMatch(/The simulation stopped/);
  });
});
