import { expect, it } from "vitest";
import { download, openPane, seriousFaults } from "../support/browser.ts";
import { readCases } from "../support/cases.ts";
import { recalculate, render } from "../support/libreoffice.ts";
import { ooxmlErrors, partsOf } from "../support/ooxml.ts";
import { describeWithChromium, describeWithLibreOffice } from "../support/programs.ts";

const TABLE_4 = readCases("paper-tables").filter(({ table }) => table === 4);
const TABLE_4_PROMISES = [...new Set(TABLE_4.map(({ Sp }) => Sp))].sort((first, second) => first - second);

const field = (page, label) => page.getByLabel(label, { exact: true });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const advice = (page) => page.getByRole("status", { name: "Advice" }).innerText();
const resultRow = (page, label) =>
  page.getByRole("row", { name: label }).first().getByRole("cell").allInnerTexts();

async function type(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(String(value));
}

async function loadExample(page, name) {
  await press(page, "Load an example");
  await page.getByRole("menuitem", { name }).click();
}

async function chooseTable4(page) {
  await page.getByText("Sheet options").click();
  await field(page, "Promises to try").selectOption("list");
  await type(page, { "Promised waits": TABLE_4_PROMISES.join(", ") });
}

/** The cells under a heading of the sweep, for each of Table 4's promises. */
function sweepColumn(rows, heading) {
  const top = rows.findIndex((row) => row.includes(heading));
  return rows.slice(top + 1, top + 1 + TABLE_4_PROMISES.length).map((row) => row[rows[top].indexOf(heading)]);
}

function expectTable4(rows) {
  for (const { Sp, policy, printed, tolerance } of TABLE_4) {
    const revenue = sweepColumn(rows, `${policy} revenue`)[TABLE_4_PROMISES.indexOf(Sp)];
    expect(Math.abs(revenue - printed), `${policy} at ${Sp}`).toBeLessThanOrEqual(tolerance);
  }
}

describeWithChromium("the Price view in Excel", () => {
  it.each(["qp", "portable"])(
    "fills a sheet of %s formulas with Table 4, which follows its inputs",
    async (kind) => {
      const { page, workbook } = await openPane({ excel: true });
      await loadExample(page, "Scenario γ");
      await type(page, {
        "Current arrivals": 8,
        "Potential demand": 100,
        "Price sensitivity": "0,2",
        "Wait sensitivity": "10%",
      });
      await chooseTable4(page);
      await field(page, "Cells hold").selectOption(kind);
      await press(page, "Fill sheet");
      await page.getByText("Added the sheet “Sweep”.").waitFor();

      const sheet = workbook.sheet("Sweep");
      expectTable4(await sheet.values());
      expect(sheet.charts.length).toBeGreaterThanOrEqual(2);

      // With a = 3 this is Case 2, and the second promise is Table 6's.
      sheet.enter(sheet.find(/^Potential demand/, { across: 1 }), 3);
      const changed = await sheet.values();
      expect(sweepColumn(changed, "PR revenue")[1]).toBeCloseTo(7.5901, 3);
      expect(sweepColumn(changed, "NP revenue")[1]).toBeCloseTo(2.5722, 3);
    },
  );

  it("adds each sheet beside the last, and takes the inputs back from one", async () => {
    const { page, workbook } = await openPane({ excel: true });
    await press(page, "Fill sheet");
    await page.getByText("Added the sheet “Sweep”.").waitFor();
    expect(await page.evaluate(() => scrollY), "the page stays where it was").toBe(0);
    await press(page, "Fill sheet");
    await page.getByText(/Added the sheet “Sweep.+”/).waitFor();
    await page.getByText("Sheet options").click();
    await press(page, "Add a one-scenario sheet");
    await page.getByText(/Added the sheet “Scenario/).waitFor();

    await loadExample(page, "Scenario β");
    workbook.select(workbook.sheet("Sweep"), "A5:C13");
    await press(page, "Use selected cells");
    await page.getByText(/^Took lp, mu, a, b, c, Sp, scv, servers from/).waitFor();
    expect(await resultRow(page, "Revenue")).toEqual(["884.76", "492.75"]);
  });

  it("says why a protected workbook gets no sheet, and leaves it as it was", async () => {
    const { page, workbook } = await openPane({ excel: true });
    workbook.protected = true;
    const before = workbook.contents();
    await press(page, "Fill sheet");
    await page.getByText(/protected/).waitFor();
    expect(workbook.contents()).toEqual(before);
  });

  it("can be worked by keyboard alone", async () => {
    const { page, workbook } = await openPane({ excel: true });
    await page.getByText("What to do").waitFor();
    const tabTo = async (target) => {
      for (
        let presses = 0;
        presses < 40 && !(await target.evaluate((node) => node === document.activeElement));
        presses++
      ) {
        await page.keyboard.press("Tab");
      }
    };
    await tabTo(field(page, "Promised wait"));
    await page.keyboard.type("6");
    await tabTo(page.getByRole("radio", { name: /^Yes/ }));
    await page.keyboard.press("ArrowRight");
    expect(await advice(page)).toContain("β = 0.2289");
    await tabTo(page.getByRole("button", { name: "Fill sheet" }));
    await page.keyboard.press("Enter");
    await page.getByText("Added the sheet “Sweep”.").waitFor();
    expect(workbook.activeSheet.name).toBe("Sweep");
  });
});

describeWithChromium("the Price view in a browser without a network", () => {
  it("shows a manager what pre-emption is worth in Case 1", async () => {
    const { page } = await openPane({ offline: true });
    expect(await advice(page)).toMatch(/^Charge 466\.14/);
    expect(await resultRow(page, "Price")).toEqual(["466.14", "492.75"]);
    await page.getByText("Pre-emption earns 79.6% more here").waitFor();
    await page.getByText("This runs at 99% utilization").waitFor();
    await page
      .getByRole("img", {
        name: /^Promises from 0\.39\d* to 0\.52.*Without pre-emption, revenue runs from 0 to 885/,
      })
      .waitFor();
    expect(await page.getByRole("group", { name: "Sweep" }).getByRole("row").count()).toBe(41);

    await page.getByRole("radio", { name: "No" }).check();
    expect(await page.getByText("utilization, where").count()).toBe(0);
  });

  it.each([
    ["Case 2", ["7.69", "6.879"]],
    ["Scenario α", ["468.75", "295.00"]],
    ["Scenario β", ["6.713", "3.833"]],
    ["Scenario γ", ["5.67", "2.232"]],
  ])("loads the paper's %s", async (name, revenues) => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, name);
    expect(await resultRow(page, "Revenue")).toEqual(revenues);
  });

  it("checks the inputs as they are typed, and shows no result until they are right", async () => {
    const { page } = await openPane({ offline: true });
    await type(page, { "Current arrivals": 12 });
    await page.getByText("Current arrivals must be below the service rate (10), but it is 12").waitFor();
    await type(page, { "Current arrivals": "1,234", "Wait sensitivity": "<b>x</b>" });
    await page.getByText("Current arrivals is ambiguous").waitFor();
    await page.getByText('Wait sensitivity must be a number above 0, but it is "<b>x</b>".').waitFor();
    expect(await page.getByRole("table").count()).toBe(0);
    expect(await page.getByRole("button", { name: "Download .xlsx" }).isDisabled()).toBe(true);
  });

  it("keeps its inputs when closed and reopened, and survives a damaged store", async () => {
    const { page } = await openPane({ offline: true });
    await type(page, { "Promised wait": "0,41" });
    await page.getByRole("radio", { name: "No" }).check();
    await page.reload();
    expect(await field(page, "Promised wait").inputValue()).toBe("0,41");
    expect(await advice(page)).toMatch(/^Charge 497\.86/);

    await page.evaluate(() =>
      Object.keys(localStorage).forEach(
        (key, index) => (localStorage[key] = ["{", '{"Sp":7}', "3"][index % 3]),
      ),
    );
    await page.reload();
    expect(await advice(page)).toMatch(/^Charge 466\.14/);
  });

  it("offers values for several servers, and only NP for service that is not exponential", async () => {
    const { page } = await openPane({ offline: true });
    await page.getByText("Variability of service times").click();
    await type(page, { Servers: 2, "Service variability": 2 });
    await page.getByText("Portable formulas cover one server only").waitFor();
    expect(await advice(page)).toMatch(/approximation/);
    expect(await page.getByRole("radio", { name: /^Yes/ }).isDisabled()).toBe(true);
    expect(await ooxmlErrors((await download(page, () => press(page, "Download .xlsx"))).bytes)).toEqual([]);
  });

  describeWithLibreOffice("its download", () => {
    it("is a valid workbook with charts, which LibreOffice recalculates to Table 4 and renders", async () => {
      const { page } = await openPane({ offline: true });
      await chooseTable4(page);
      const { name, bytes } = await download(page, () => press(page, "Download .xlsx"));
      expect(name).toBe("queue-pricing.xlsx");
      expect(await ooxmlErrors(bytes)).toEqual([]);
      expect(Object.keys(partsOf(bytes))).toContain("xl/charts/chart2.xml");
      const [[sweep]] = await recalculate([bytes]);
      expectTable4(sweep.rows);
      const [pages] = await render([bytes]);
      expect(pages.length).toBeGreaterThanOrEqual(2);
    });
  });
});

describeWithChromium("office.js in a browser with a network", () => {
  it("sends no telemetry", async () => {
    const { page } = await openPane();
    // It adds its frame after three seconds, and the browser says that it has refused it.
    const said = async () => (await page.consoleMessages()).map((message) => message.text()).join();
    await expect.poll(said, { timeout: 60_000 }).toMatch(/telemetryservice.*frame-src/);
    expect(await page.evaluate("OSF.AppTelemetry.enableTelemetry")).toBe(false);
  });
});

describeWithChromium("every view", () => {
  it.each([
    { width: 320, excel: true },
    { width: 450, excel: true, colourScheme: "dark" },
    { width: 320, excel: true, colourScheme: "dark", forcedColours: true },
    { width: 1280 },
  ])("fits and has no serious accessibility fault: %j", async (options) => {
    const { page } = await openPane(options);
    await page.getByText("What to do").waitFor();
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await page.getByRole("heading", { level: 2 }).first().waitFor();
      await page.evaluate(() =>
        document.querySelectorAll("details").forEach((details) => (details.open = true)),
      );
      expect(await seriousFaults(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        options.width,
      );
    }
  });
});
