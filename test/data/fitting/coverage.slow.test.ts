import { describe, expect, it } from "vitest";
import { fitDemand } from "../../../src/data/findings/demand.ts";
import { fitQueue } from "../../../src/data/findings/queue.ts";
import { distributions, officeHours, poissonDays, runningTotal, sample } from "./synthetic.ts";

const RUNS = 600;

/** 95%, give or take three and a half standard errors of a share of 600. */
function expectAbout95(estimates, truth) {
  const share = estimates.filter(({ low, high }) => low <= truth && truth <= high).length / estimates.length;
  expect(share).toBeGreaterThan(0.918);
  expect(share).toBeLessThan(0.982);
}

describe("the 95% bounds cover the truth about 95% of the time", () => {
  it.each([
    ["exponential", 30],
    ["exponential", 300],
    ["uniform", 100],
    ["gamma 0.25", 100],
    ["gamma 4", 500],
    ["lognormal 1", 200],
    ["lognormal 4", 1000],
    ["two kinds", 1000],
  ])("for gaps and services that are %s, in %d rows", (name, rows) => {
    const { draw, scv } = distributions(11)[name];
    const fits = sample(RUNS, () => {
      const services = sample(rows, draw).map((time) => time / 2);
      return fitQueue({ arrivals: runningTotal(sample(rows, draw)), services }).estimates;
    });
    for (const [input, truth] of Object.entries({ lp: 1, mu: 2, scv })) {
      expectAbout95(
        fits.map((fit) => fit[input]),
        truth,
      );
    }
  });

  const lunchPeak = [20, 40, 60, 90, 60, 40, 30, 20];

  it.each([
    ["two working days", 2, officeHours(30), 30],
    ["two working weeks", 14, officeHours(10), 10],
    ["twenty quiet weeks", 140, officeHours(3), 3],
    ["a week of days with a lunch peak", 7, (hour) => lunchPeak[hour - 9] ?? 0, 45],
    ["days that close for lunch", 5, (hour) => (hour >= 9 && hour < 18 && hour !== 13 ? 40 : 0), 40],
    ["whole days with weekends off", 21, (_, day) => (day % 7 < 5 ? 5 : 0), 5],
  ])("for the rate while open over %s", (_, days, perHour, truth) => {
    const rates = Array.from({ length: RUNS }, (_, run) => {
      const arrivals = poissonDays(7919 * run + 1, days, perHour);
      return fitQueue({ arrivals, arrivalUnit: "s", per: "h" }).estimates.lp;
    });
    expectAbout95(rates, truth);
  });

  it("for a, b and c from eight trials", () => {
    const { draw } = distributions(5).uniform;
    const prices = [2, 3, 4, 5, 6, 7, 8, 9];
    const waits = [1, 3, 2, 2, 4, 1, 5, 4];
    const fits = sample(RUNS, () => {
      const demand = prices.map((price, at) => 100 - 5 * price - 3 * waits[at] + 4 * (draw() - draw()));
      return fitDemand({ demand, prices, waits }).estimates;
    });
    for (const [input, truth] of Object.entries({ a: 100, b: 5, c: 3 })) {
      expectAbout95(
        fits.map((fit) => fit[input]),
        truth,
      );
    }
  });
});
