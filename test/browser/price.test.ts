import { expect, it } from "vitest";
import { TERM_NAMES } from "../../src/input/plan/terms.ts";
import { shortLabelOf } from "../../src/taskpane/form/fields.ts";
import { download, openPane, seriousFaults, unfoldedTabs } from "../support/browser.ts";
import { readCases } from "../support/cases.ts";
import { OFFICE_CDN } from "../support/excel/office-js.ts";
import { recalculate, render } from "../support/libreoffice.ts";
import { ooxmlErrors, partsOf } from "../support/ooxml.ts";
import {
  answer,
  choose,
  expectFigures,
  field,
  loadExample,
  press,
  rowOf,
  showAllTerms,
  soon,
  type,
} from "../support/pane.ts";
import { describeWithChromium, describeWithLibreOffice } from "../support/programs.ts";

const TABLE_4 = readCases("paper-tables").filter(({ table }) => table === 4);
const TABLE_4_PROMISES = [...new Set(TABLE_4.map(({ Sp }) => Sp))].sort((first, second) => first - second);

const CASE_1 = ["466.14", "1.898", "884.76"];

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
    await loadExample(page, "Case 1");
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
    await page.getByText(/^Took current arrivals, .*promised wait.* from/).waitFor();
    await expectFigures(page, CASE_1);
  });

  it("says why a protected workbook gets no sheet, and leaves it as it was", async () => {
    const { page, workbook } = await openPane({ excel: true });
    await loadExample(page, "Case 1");
    workbook.protected = true;
    const before = workbook.contents();
    await press(page, "Fill sheet");
    await page.getByText(/protected/).waitFor();
    expect(workbook.contents()).toEqual(before);
    await type(page, { Servers: 2 });
    await page.getByText(/protected/).waitFor({ state: "detached" });
  });

  it("says that a margin does not reach the sheets that are already there", async () => {
    const { page } = await openPane({ excel: true });
    await type(page, { Patience: "never", Servers: 42 });
    await press(page, "Use the safer plan");
    const said = page.getByText("Changed the safety margin.");
    expect(await said.innerText()).toContain("Sheets already in the workbook keep their own inputs.");
    await type(page, { Servers: 43 });
    await said.waitFor({ state: "detached" });
  });

  it("can be worked by keyboard alone", async () => {
    const { page, workbook } = await openPane({ excel: true });
    await loadExample(page, "Case 1");
    const tabTo = async (target) => {
      for (
        let presses = 0;
        presses < 60 && !(await target.evaluate((node) => node === document.activeElement));
        presses++
      ) {
        await page.keyboard.press("Tab");
      }
    };
    await tabTo(page.getByRole("radio", { name: "Yes" }));
    await page.keyboard.press("ArrowRight");
    await tabTo(field(page, "Promised wait"));
    await page.keyboard.type("6");
    await page.getByText("a new customer's wait by 0.2289").waitFor();
    await tabTo(page.getByRole("button", { name: "Fill sheet" }));
    await page.keyboard.press("Enter");
    await page.getByText("Added the sheet “Sweep”.").waitFor();
    expect(workbook.activeSheet.name).toBe("Sweep");
  });
});

describeWithChromium("the Price view in a browser without a network", () => {
  it("opens on a call centre, with the answer and its warnings in sight of a small pane", async () => {
    const { page } = await openPane({ offline: true, width: 320, height: 700 });
    const expectInSight = async (text) => {
      const box = await answer(page).getByText(text).boundingBox();
      expect(box.y).toBeGreaterThan(0);
      expect(box.y + box.height).toBeLessThan(200);
    };
    await page.getByText("An illustrative example: Call centre.").waitFor();
    await expectInSight("€204.50");
    await expectInSight(/1\.68% give up \(1\.\d+% today\)\. Current customers go first/);
    await page.getByText("and of new ones 8.08%").waitFor();
    await type(page, { Patience: "never" });
    await expectInSight("€13.35");
    await soon(() => rowOf(page, "Wait at most 20 s")).toEqual(["80.46%", "80%"]);
    expect(await page.getByRole("link", { name: "Help" }).getAttribute("href")).toBe("help.html");

    await type(page, { Servers: 39, "Cost per customer": "0" });
    await expectInSight("The promise cannot be kept");
    await press(page, "Use 40 servers");
    await expectInSight("€13.35");
    await loadExample(page, "Case 1");
    await expectInSight("Fragile at 99% utilization");
    await loadExample(page, "Scanner");
    await press(page, "Undo");
    expect(await field(page, "Cost per customer").inputValue()).toBe("0");
  });

  it("shows a manager what pre-emption is worth in Case 1, and adopts the safer plan", async () => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, "Case 1");
    await expectFigures(page, CASE_1);
    await page.getByText("Do without pre-emption: -392.01 per hour").waitFor();
    await page.getByText("a promise looser by 2.68 min earns as much").waitFor();
    await page.getByText("This rule earns 0.20 per hour").waitFor();
    await page.getByText("you keep 731.53 of 884.76 per hour, and new customers wait 9.63 h").waitFor();
    await page.getByText("With and without pre-emption").click();
    expect(await rowOf(page, /^Price/)).toEqual(["466.14", "492.75"]);

    await press(page, "Use the safer plan");
    await expectFigures(page, ["487.68", "1.5", "731.53"]);
    expect(await field(page, "Highest utilization").inputValue()).toBe("95%");
    expect(await page.getByText("Fragile").count()).toBe(0);
    await showAllTerms(page);
    await type(page, { "Highest utilization": "", "Your price": 400 });
    await choose(page, "No");
    await page.getByText("Your fixed price gives up 92.75 per hour").waitFor();
  });

  it("has one field for each term, and folds the rarer ones by subject", async () => {
    const { page } = await openPane({ offline: true });
    await press(page, "give a, b and c");
    for (const label of ["Current arrivals", "Patience", "Promised wait", "Cost per customer", "Time unit"])
      expect(await field(page, label).isVisible(), label).toBe(true);
    await page.getByText("More terms").click();
    await page.getByText("Costs and staff").click();
    expect(await field(page, "Cost per server").isVisible()).toBe(true);
    expect(await field(page, "Servers in reserve").isVisible()).toBe(false);
    await press(page, "Give your open hours, for the profit per year");
    await page.keyboard.type("10");
    await page.keyboard.press("Tab");
    await page.keyboard.type("5");
    // 204.503 an hour for 52 weeks of 50 hours.
    await page.getByText(/that is €531\s70\d per year/).waitFor();

    const missing = async () => {
      const counts = await Promise.all(TERM_NAMES.map((name) => field(page, shortLabelOf(name)).count()));
      return TERM_NAMES.filter((_, at) => counts[at] !== 1);
    };
    expect(await missing()).toEqual(["mu", "volume", "extraServers"]);
    await choose(page, "Quote for a volume");
    expect(await missing()).toEqual(["mu", "a", "b", "c", "curve"]);
  });

  it("refuses pre-emption beside a patience at its field, and mends that with one click", async () => {
    const { page } = await openPane({ offline: true });
    await page
      .getByText("Pre-emption is not compared, since it has no formula when customers give up.")
      .waitFor();
    await loadExample(page, "GPU cloud");
    await type(page, { Patience: "1 h" });
    await page.getByText('Set pre-emption to "No", or leave the patience out.').waitFor();
    expect(await seriousFaults(page)).toEqual([]);
    await press(page, "Do without pre-emption");
    await answer(page)
      .getByText(/give up \(.* today\)/)
      .waitFor();
  });

  it("tries a reserve with one click", async () => {
    const { page } = await openPane({ offline: true });
    await press(page, "Try: Keep 2 servers in reserve");
    await answer(page).getByText("€213.91").waitFor();
    await page.getByText("start a new customer only while at least 3 servers are free. Never").waitFor();
    expect(await field(page, "Servers in reserve").isVisible()).toBe(true);
  });

  it("takes a ratio as the rule, and offers the best order where the plan chose one", async () => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, "Case 1");
    await showAllTerms(page);
    await type(page, { "Priority rule": "ratio", "Priority ratio β": "" });
    await page.keyboard.type("0.001");
    await page.getByText("multiplying a new customer's time by 0.001").waitFor();
    await type(page, { "Priority rule": "best" });
    expect(await field(page, "Priority ratio β").count()).toBe(0);
    await page.getByText(/more than simply serving current customers first, which earns 884\.5\d/).waitFor();
  });

  it("chooses the staff with the price, once a server has a cost", async () => {
    const row = readCases("quotes").find(({ lp, servers }) => lp === 1.402 && servers === 14);
    const names = "lp serviceTime servers Sp level patience maxAbandon newSp newMaxAbandon a b c serverCost";
    const texts = Object.fromEntries(names.split(" ").map((name) => [name, String(row[name])]));
    const form = { ...texts, policy: "NP", promiseAs: "level", per: "h" };
    const prepare = `localStorage["queue-pricing.form"] = ${JSON.stringify(JSON.stringify(form))}`;
    const { page } = await openPane({ offline: true, width: 320, prepare });
    await expectFigures(page, [expect.any(String), expect.any(String), "+3", "680.00"]);
    await page.getByText(/Add 3 servers for the new customers/).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  it("tries what would pay, and takes it back", async () => {
    const { page } = await openPane({ offline: true });
    await type(page, { Patience: "never" });
    await page.getByText("One more server: +€161.48 per hour").waitFor();
    await press(page, "Try: One more server");
    await answer(page).getByText("€174.82").waitFor();
    expect(await field(page, "Servers").inputValue()).toBe("41");
    await press(page, "Undo");
    await answer(page).getByText("€13.35").waitFor();
  });

  it("keeps the user's own inputs through any number of edited examples, and a visit", async () => {
    const { page } = await openPane({ offline: true });
    await type(page, { Patience: "never", Servers: 41 });
    await loadExample(page, "Case 1");
    await choose(page, "No");
    await loadExample(page, "Scanner");
    await page.reload();
    await loadExample(page, "Arrivals 600/h, servers 41, promise 20 s");
    await soon(() => answer(page).innerText()).toContain("€174.82");
  });

  it("offers to keep current customers first, and counts the interruptions", async () => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, "Case 1");
    await press(page, "Keep current customers first");
    // A new job is interrupted by each arrival while it is served: λp/μ times.
    await page.getByText("Always serve current customers first").waitFor();
    const [, rate] = await answer(page).locator("dt + dd").allInnerTexts();
    const [, interruptions] = /Interruptions: (\S+) per hour/.exec(
      await page.getByRole("tabpanel").innerText(),
    );
    expect(interruptions / rate).toBeCloseTo(0.8, 2);
  });

  it("does not call a promise kept on the average of a log with a peak", async () => {
    const { page } = await openPane({ offline: true });
    await page.getByRole("tab", { name: "Data" }).click();
    const rows = [11, 12, 13].flatMap((day) =>
      [10, 11, 12, 13, 14, 15].map((hour) => `2024-03-${day} ${hour}:00,${hour === 11 ? 500 : 200},217`),
    );
    const buffer = Buffer.from(["Interval,Offered,AHT", ...rows].join("\n"));
    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles({ name: "peak.csv", mimeType: "text/csv", buffer });
    await press(page, "Apply the queue");
    await page.getByRole("tab", { name: "Price" }).click();
    await soon(() => answer(page).innerText()).toContain("not steady");
    await page.getByRole("tabpanel").getByText("This plan is for the log's average rate").waitFor();
    expect(await field(page, "Handling time").inputValue()).toMatch(/^[\d.]{1,7} (min|s)$/);
    const { bytes } = await download(page, () => press(page, "Download .xlsx"));
    expect(Object.values(partsOf(bytes)).join()).toContain("average rate, but");
  });

  it("says when a download holds values in place of formulas", async () => {
    const { page } = await openPane({ offline: true });
    await download(page, () => press(page, "Download .xlsx"));
    expect(await page.getByText("Downloaded").innerText()).toMatch(/service level.* as values/);
  });

  it.each([
    ["Case 2", ["7.69", "6.879"]],
    ["Scenario α", ["468.75", "295.00"]],
    ["Scenario β", ["6.713", "3.833"]],
    ["Scenario γ", ["5.67", "2.232"]],
  ])("loads the paper's %s", async (name, profits) => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, name);
    await page.getByText("With and without pre-emption").click();
    await soon(() => rowOf(page, "Profit per hour")).toEqual(profits);
  });

  it("checks the inputs as they are typed, and keeps the last answer until they are right", async () => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, "Case 1");
    await type(page, { "Wait sensitivity": "<b>x</b>" });
    await answer(page)
      .getByText('Wait sensitivity must be a number above 0, but it is "<b>x</b>".')
      .waitFor();
    await expectFigures(page, CASE_1);
    expect(await page.locator("[aria-busy=true]").getByText("What to do").count()).toBe(1);
    expect(await page.getByRole("button", { name: "Download .xlsx" }).isDisabled()).toBe(true);
    expect(await seriousFaults(page)).toEqual([]);
    await type(page, { "Wait sensitivity": 0.1, "Current arrivals": 12 });
    await page.getByText("Current customers need 120% of the capacity").waitFor();
  });

  it("lets the locale settle 1.200, and warns where that could be one of its own results", async () => {
    const { page } = await openPane({ offline: true, locale: "de-DE" });
    await type(page, { "Current arrivals": "1.898", Servers: "5.000", "Cost per customer": "1,125" });
    for (const reading of ["1\u202f898 per hour", "= 5\u202f000", "€1,125"])
      expect(await page.getByText(reading).count()).toBeGreaterThan(0);
    expect(await page.getByText("For a decimal").allInnerTexts()).toEqual([
      "1.898 is read as 1898. For a decimal, type 1,898.",
    ]);
    await page.getByRole("tab", { name: "What-if" }).click();
    await type(page, { "Profit target": "€9.453" });
    await page.getByText("9.453 is read as 9453.").waitFor();
  });

  it("takes a pasted column as a list, and never as one number", async () => {
    const { page } = await openPane({ offline: true });
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    const paste = async (label, text) => {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await field(page, label).selectText();
      await page.keyboard.press("ControlOrMeta+v");
    };
    await page.getByText("Sheet options").click();
    await type(page, { "Promises to try": "list" });
    await paste("Promised waits", "1 min\r\n90 s\r\n");
    await page.getByText("From 60 s to 90 s.").waitFor();
    await paste("Current arrivals", "100\n200");
    expect(await answer(page).innerText()).toContain('but it is "100; 200"');
  });

  it("keeps the plan when the time unit changes, and asks how long a day is", async () => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, "Case 1");
    await type(page, { "Time unit": "day" });
    await answer(page).getByText("How many hours a day are you open?").waitFor();
    await field(page, "Hours per day").pressSequentially("10");
    await page.keyboard.press("Tab");
    await expectFigures(page, ["466.14", "18.98", "8\u202f848"]);
    expect(await field(page, "Potential demand").inputValue()).toBe("1000");
  });

  it("keeps its inputs when closed and reopened, and survives a damaged store", async () => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, "Case 1");
    await type(page, { "Promised wait": "0,41" });
    await choose(page, "No");
    await page.reload();
    expect(await field(page, "Promised wait").inputValue()).toBe("0,41");
    await answer(page).getByText("497.86").waitFor();

    await page.evaluate(() =>
      Object.keys(localStorage).forEach(
        (key, index) => (localStorage[key] = ["{", '{"Sp":7}', "3"][index % 3]),
      ),
    );
    await page.reload();
    await answer(page).getByText("€204.50").waitFor();
  });

  it("overwrites no store that it cannot read, and loses no scenario to another tab", async () => {
    const { page } = await openPane({ offline: true });
    const later = { "queue-pricing.form": '{"v":9}', "queue-pricing.scenario-book": '[{"v":9}]' };
    await page.evaluate((stored) => void Object.assign(localStorage, stored), later);
    const other = await page.context().newPage();
    for (const tab of [page, other]) {
      await tab.goto(page.url());
      await tab.getByRole("tab", { name: "Scenarios" }).click();
      await field(tab, "Name").waitFor();
    }
    expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(later);

    await type(other, { Name: "First" });
    await press(other, "Add to scenario book");
    await page.getByText("First", { exact: true }).waitFor();
    await type(page, { Name: "Second" });
    await press(page, "Add to scenario book");
    await soon(() => page.evaluate(() => localStorage["queue-pricing.scenario-book"])).toMatch(
      /First.*Second/,
    );
  });

  it("opens what the first release stored, with its meaning unchanged in any locale", async () => {
    const prepare = () => {
      const inputs = {
        lp: "8.000",
        mu: "10",
        a: "100",
        b: "0,2",
        c: "10%",
        Sp: "0.45",
        scv: "1",
        servers: "1.000",
      };
      const grid = { mode: "list", from: "0.4", to: "0.6", count: "21", list: "0.41, 1.125" };
      for (const [key, value] of Object.entries({ inputs, grid, policy: "NP" }))
        localStorage[`queue-pricing.${key}`] = JSON.stringify(value);
    };
    const { page } = await openPane({ offline: true, locale: "de-DE", prepare });
    await expectFigures(page, ["492.75", "1", "492.75"]);
    expect(await page.getByText("From 0.41 to 1.125.").count()).toBe(1);
  });

  it("says what is approximate, in the controls' words", async () => {
    const { page } = await openPane({ offline: true });
    await loadExample(page, "Case 1");
    await showAllTerms(page);
    await type(page, { Servers: 2, "Service variability": 2 });
    await page.getByText("With these handling times the waits are an approximation").waitFor();
    await page.getByText("has formulas only with current first").waitFor();
    expect(await page.getByRole("tabpanel").innerText()).not.toMatch(/\b(lp|mu|Sp|scv|NP|PR)\b|\de[-+]\d/);
    expect(await ooxmlErrors((await download(page, () => press(page, "Download .xlsx"))).bytes)).toEqual([]);
  });

  it("shows each chart's values on hover, and copies it as a picture", async () => {
    const { page } = await openPane({ offline: true, width: 1280, height: 1400 });
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await loadExample(page, "Case 1");
    const charts = [
      [/^Prices from 0 to 500.*The highest profit is 884\.76/, /^Price: 2\d\d\.\d\d\nProfit: 4\d\d\.\d\d$/],
      [
        /^Promises from 23\.\d+ min to 31.*Without pre-emption, profit runs from 0 to 885/,
        /^Promised wait: 2.*\nWith pre-emption: 884\.\d\d\nWithout/,
      ],
      [/^Handling time, 10% lower: 1.408, 10% higher: promise broken/, /\n10% lower: .*\n10% higher: /],
    ];
    for (const [name, values] of charts) {
      const figure = page.getByRole("figure").filter({ has: page.getByRole("img", { name }) });
      await figure.getByRole("img", { name }).hover();
      expect(await figure.getByRole("tooltip").innerText()).toMatch(values);
      await page.evaluate(() => navigator.clipboard.writeText(""));
      await figure.getByRole("button", { name: "Copy as a picture" }).click();
      await figure.getByText("Copied").waitFor();
      const width = await page.evaluate(async () => {
        const [item] = await navigator.clipboard.read();
        return (await createImageBitmap(await item.getType("image/png"))).width;
      });
      expect(width).toBeGreaterThan(720);
    }
    await page.getByText("pre-emption is worth 392.01 per hour: 884.76 with it, 492.75 without.").waitFor();
  });

  it("works out the rest itself where it can start no worker", async () => {
    const { page } = await openPane({ offline: true, prepare: () => delete window.Worker });
    const reserve = page.getByRole("listitem").filter({ hasText: "in reserve" });
    expect(await reserve.innerText()).toContain("+€9.405 per hour");
  });

  it("goes on using workers after one that it ended has failed to load", async () => {
    const prepare = () => {
      window.asked = [];
      window.Worker = class extends Worker {
        isFirst = window.asked.length === 0;
        postMessage(request) {
          window.asked.push(request.input.servers);
          if (!this.isFirst) super.postMessage(request);
        }
        terminate() {
          super.terminate();
          if (this.isFirst) setTimeout(() => this.dispatchEvent(new Event("error")));
        }
      };
    };
    const { page } = await openPane({ offline: true, prepare });
    await soon(() => page.evaluate("asked")).toContain(40);
    await type(page, { Servers: 41 });
    await page.getByText("One more server").waitFor();
    await type(page, { Servers: 42 });
    await soon(() => page.evaluate("asked")).toContain(42);
  });

  describeWithLibreOffice("its download", () => {
    it("is a valid workbook with charts, which LibreOffice recalculates to Table 4 and renders", async () => {
      const { page } = await openPane({ offline: true });
      await loadExample(page, "Case 1");
      await chooseTable4(page);
      const { name, bytes } = await download(page, () => press(page, "Download .xlsx"));
      expect(name).toBe("queue-pricing.xlsx");
      expect(await ooxmlErrors(bytes)).toEqual([]);
      expect(Object.keys(partsOf(bytes))).toContain("xl/charts/chart2.xml");
      const [[, sweep]] = await recalculate([bytes]);
      expectTable4(sweep.rows);
      const [pages] = await render([bytes]);
      expect(pages.length).toBeGreaterThanOrEqual(2);
    });
  });
});

describeWithChromium("office.js in a browser with a network", () => {
  it("is not waited for", async () => {
    const { page } = await openPane();
    const asked = [];
    await page.route(`${OFFICE_CDN}**`, (route) => asked.push(route));
    await page.reload({ waitUntil: "commit" });
    await answer(page).getByText("€204.50").waitFor();
    expect(asked).toHaveLength(1);
  });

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
    { width: 1280, colourScheme: "dark" },
  ])("fits and has no serious accessibility fault: %j", async (options) => {
    const { page } = await openPane(options);
    await page.getByText("Which input matters most").waitFor();
    for await (const tab of unfoldedTabs(page)) {
      expect(await seriousFaults(page), tab).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        options.width,
      );
    }
  });
});
