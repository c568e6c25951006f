// Three jobs, typed over another example as their owners would say them, with no arithmetic by hand.
import { expect, it } from "vitest";
import { download, openPane } from "../support/browser.ts";
import { recalculate } from "../support/libreoffice.ts";
import { answer, choose, loadExample, press, soon, type } from "../support/pane.ts";
import { describeWithChromium, describeWithLibreOffice } from "../support/programs.ts";

const demand = (price, wait, expected, ceiling, waitCost) => ({
  "At a price of": price,
  "and a mean wait of": wait,
  "I expect this many": expected,
  "Nobody buys at": ceiling,
  "Waiting costs them": waitCost,
});

/** The figures were found by brute force, for a, b and c that the five answers give. */
const JOBS = [
  {
    name: "a call centre",
    choices: ["No", "80% within…"],
    typed: {
      Currency: "€",
      "Current arrivals": "600/h",
      "Handling time": "3:30",
      Servers: "40",
      "Service level": "80",
      "Promised wait": "20 s",
      ...demand("€5", "36 s", "1/min", "€10", "€0.50/min"),
    },
    shown: "€13.35",
    policy: "NP",
    figures: { rate: 1.44096, profit: 13.3475 },
  },
  {
    name: "a GPU cloud",
    choices: ["Yes", "On average within…"],
    typed: {
      Currency: "$",
      "Current arrivals": "20 per hour",
      "Handling time": "2 h",
      Servers: "64",
      "Promised wait": "6 min",
      ...demand("$4", "30 min", "10/h", "$6", "$0.50/h"),
      "Cost per customer": "$3.50",
    },
    shown: "$9.453",
    policy: "PR",
    figures: { price: 4.875, profit: 9.45313 },
  },
  {
    name: "a scanner",
    choices: ["No", "On average within…"],
    typed: {
      Currency: "€",
      "Time unit": "day",
      "Hours per day": "10",
      "Current arrivals": "12/day",
      "Handling time": "30 min",
      Servers: "1",
      "Promised wait": "60 min",
      ...demand("€300", "2 h", "3/day", "€450", "€25/h"),
    },
    shown: "€787.93",
    policy: "NP",
    figures: { price: 256.755, profit: 787.931 },
  },
];

async function typeJob(page, { choices, typed, shown }) {
  await loadExample(page, "Case 2");
  await press(page, "answer three questions");
  await page.getByText("More terms").click();
  await press(page, "Give a handling time instead of the service rate");
  for (const choice of choices) await choose(page, choice);
  await type(page, typed);
  await soon(() => answer(page).innerText()).toContain(shown);
}

/** A sheet of the paper's problem has no costs, and so a revenue in place of the profit. */
const LABELS = { rate: ["Admission rate"], price: ["Price"], profit: ["Profit", "Revenue"] };
const COLUMNS = { labels: 4, PR: 6, NP: 7 };

/** The results at the job's own promise are its figures, to the digits that are known. */
function expectResults(rows, { policy, figures }) {
  const labelled = (label) => rows.find((row) => String(row[COLUMNS.labels]).startsWith(label));
  for (const [name, value] of Object.entries(figures)) {
    const row = LABELS[name].map(labelled).find(Boolean);
    expect(row[COLUMNS[policy]] / value, name).toBeCloseTo(1, 5);
  }
}

function expectProfit(rows, { figures: { profit } }) {
  expect(rows.flat().map((cell) => cell / profit)).toContainEqual(expect.closeTo(1, 5));
}

describeWithChromium("the owner", () => {
  it.each(JOBS)("of $name fills a sheet in Excel", async (job) => {
    const { page, workbook } = await openPane({ excel: true });
    await typeJob(page, job);
    await press(page, "Fill sheet");
    await page.getByText("Added the sheet “Sweep”.").waitFor();
    expectResults(await workbook.sheet("Sweep").values(), job);
    await press(page, "Add summary");
    await page.getByText("Added the sheet “Summary”.").waitFor();
    expectProfit(await workbook.sheet("Summary").values(), job);
  });

  describeWithLibreOffice("without Excel", () => {
    it.each(JOBS)("of $name downloads a workbook", async (job) => {
      const { page } = await openPane({ offline: true });
      await typeJob(page, job);
      const [[summary, sweep]] = await recalculate([
        (await download(page, () => press(page, "Download .xlsx"))).bytes,
      ]);
      expectResults(sweep.rows, job);
      expectProfit(summary.rows, job);
    });
  });
});
