import { expect, it } from "vitest";
import { recognise } from "../../src/data/reading/recognition/recognise.ts";
import { readHeader } from "../../src/data/reading/table-header.ts";
import { trialUnits } from "../../src/taskpane/data/trial-units.ts";

const HOURS = { per: "h", hoursPerDay: 8 };

async function unitsOf([demand, waits], { units = HOURS, choices = {}, showsTimes } = {}) {
  const source = () => [
    [
      ["Price", demand, waits],
      [4, 41, 0.02],
      [6, 31, 0.05],
      [9, 30, 0.01],
    ],
  ];
  const table = { source, header: await readHeader(source), showsTimes };
  return trialUnits(recognise(table, { shape: "trials", waits: 3 }), choices, units);
}

it.each([
  [["Sold", "Wait"], 1, 1],
  [["Sold per day", "Wait (min)"], 8, 1 / 60],
  [["Calls/min", "Wait (days)"], 1 / 60, 8],
  [["Requests per second", "wait_ms"], 1 / 3600, 1 / 3_600_000],
])("turns trials headed %j into the plan's hours", async (headings, period, waitLength) => {
  const found = await unitsOf(headings);
  expect([found.period / period, found.waitLength / waitLength]).toEqual([
    expect.closeTo(1, 12),
    expect.closeTo(1, 12),
  ]);
});

it("counts 24 hours in a day of Excel's times, however long the queue is open", async () => {
  const { waitLength, needsHours } = await unitsOf(["Sold", "Wait"], { showsTimes: [false, false, true] });
  expect([waitLength, needsHours]).toEqual([expect.closeTo(24, 12), false]);
});

it("follows a choice over a heading, and needs the hours of a day beside a shorter unit", async () => {
  expect(await unitsOf(["Sold per day", "Wait"], { choices: { per: "h" } })).toMatchObject({
    period: 1,
    needsHours: false,
  });
  expect(await unitsOf(["Sold per day", "Wait"], { units: { per: "h" } })).toMatchObject({
    period: undefined,
    needsHours: true,
  });
});
