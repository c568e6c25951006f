import { expect, it } from "vitest";
import { openPane, seriousFaults, unfoldedTabs } from "../support/browser.ts";
import {
  answer,
  choose,
  expectFigures,
  field,
  loadExample,
  press,
  rowOf,
  soon,
  type,
} from "../support/pane.ts";
import { describeWithChromium } from "../support/programs.ts";

/**
 * By brute force this takes 4 more servers, in order of arrival, and 4.304% of each class give up. So 114.835 are
 * served an hour, at a cost of 4 × 28 ÷ 0.7 = 160, which makes the floor 1.39329.
 */
async function openQuote(options) {
  const pane = await openPane({ offline: !options?.excel, ...options });
  await choose(pane.page, "Quote for a volume");
  await type(pane.page, {
    "Volume to quote": "120/h",
    "Their service level": "70/60",
    "Their abandonment": "5",
    "Cost per server": "28/h",
    Shrinkage: "30%",
    Patience: "3 min",
  });
  return pane;
}

const numberIn = (text) => Number(text.replace(/[^\d.-]/g, ""));

describeWithChromium("a quote in the pane", () => {
  it("gives the floor, the staff, the rule and each side's service, and a year only from the user's hours", async () => {
    const { page } = await openQuote();
    await expectFigures(page, ["€1.40", "4", "–"]);
    expect(await field(page, "Their promised wait").inputValue()).toBe("60 s");
    expect(await field(page, "At a price of").count()).toBe(0);
    await page.getByText("Serve everyone in order of arrival.").waitFor();
    await soon(async () => (await rowOf(page, "Give up")).slice(1)).toEqual(["4.3%", "4.3%"]);
    await page.getByText(/A team of their own takes \d+ added servers.*Sharing saves/).waitFor();

    await type(page, { "Your price": "2" });
    await expectFigures(page, ["€1.40", "4", "€69.67"]);
    await soon(() => rowOf(page, /^Profit/)).toEqual(["€69.67"]);
    await type(page, { "Hours per day": "10", "Days per week": "6" });
    await soon(async () => (await rowOf(page, /^Cost/)).map(numberIn)).toEqual([160, 160 * 260, 160 * 3120]);
    await press(page, "See the full quote");
    expect((await page.getByRole("heading", { name: "Your quote" }).boundingBox()).y).toBeLessThan(250);
  });

  it("still shows its servers and floor when it is refused", async () => {
    const { page } = await openQuote();
    await type(page, { "Your price": "1" });
    await expectFigures(page, ["€1.40", "4", expect.stringMatching(/^-€45\.1[67]$/)]);
    await page.getByText("Decline at this price").waitFor();
    await soon(async () => (await rowOf(page, "Give up")).slice(1)).toEqual(["4.3%", "4.3%"]);
    expect(await seriousFaults(page)).toEqual([]);
    await type(page, { "Cost per server": "" });
    await expectFigures(page, ["–", "4", "–"]);
    await answer(page).getByText("Give the cost per server").waitFor();
  });

  it("asks for the open hours of a month, and then speaks in months", async () => {
    const { page } = await openQuote();
    // 120 an hour, over 52/12 weeks of 60 hours.
    await type(page, { "Volume to quote": "31200/month" });
    await answer(page).getByText("How many hours a day are you open?").waitFor();
    await press(page, "Show");
    await page.keyboard.type("12");
    await answer(page).getByText("How many days a week are you open?").waitFor();
    await type(page, { "Days per week": "5" });
    await expectFigures(page, ["€1.40", "4", "–"]);
    await soon(() => rowOf(page, "The terms as they are")).toEqual(["4", "€1.40"]);
    // The row above is the same in the answer for 120 an hour, which may still be showing.
    const lower = /^Volume 24\s960 per month/;
    await page.getByRole("row", { name: lower }).waitFor();
    const [fewer] = await rowOf(page, lower);
    expect(Number(fewer)).toBeLessThan(4);

    await page.getByRole("tab", { name: "What-if" }).click();
    await page.getByText("Floor price (€) by volume to quote per month").waitFor();
    await page.getByText("Table options").click();
    await type(page, { Columns: "", Result: "addedServers" });
    await type(page, { "Or a list": "24960; 31200" });
    await soon(() => page.getByRole("cell").allInnerTexts()).toEqual([fewer, "4"]);
    expect(await page.getByRole("option", { name: "Potential demand" }).count()).toBe(0);
  });

  it("loses nothing when the question changes, or the pane is closed", async () => {
    const { page } = await openPane({ offline: true });
    await choose(page, "Quote for a volume");
    await answer(page).getByText("Volume to quote is needed.").waitFor();
    expect(await page.getByText("€204.50").count()).toBe(0);
    await type(page, { "Volume to quote": "10/h" });
    await choose(page, "Set a price");
    await answer(page).getByText("€204.50").waitFor();
    await page.reload();
    await choose(page, "Quote for a volume");
    await expectFigures(page, ["€0", "0", "–"]);
  });

  it.each([{ width: 320, excel: true }, { width: 350, colourScheme: "dark" }, { width: 1280 }])(
    "shows the outsourcer's example without a fault in any view: %j",
    async (options) => {
      const { page } = await openPane({ offline: !options.excel, ...options });
      await loadExample(page, "Outsourcer");
      await page.getByText("Floor price against the volume").waitFor();
      await page.getByText("Simulation confirms the promise.").waitFor({ timeout: 90_000 });
      for await (const tab of unfoldedTabs(page)) {
        expect(await seriousFaults(page), tab).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
          options.width,
        );
        expect(await page.getByRole("tabpanel").innerText()).not.toMatch(/NaN|undefined|Infinity/);
      }
    },
  );
});
