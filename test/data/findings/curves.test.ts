import { randomLcg, randomNormal, randomPoisson } from "d3-random";
import { describe, expect, it } from "vitest";
import { fitDemand } from "../../../src/data/findings/demand.ts";
import { sample } from "../fitting/synthetic.ts";
import { expectNear } from "../../support/near.ts";

const row = (fit, label) => fit.findings.find((finding) => finding.label === label);
const prices = [2, 3, 4, 5, 6, 7, 8, 9];
const waits = [1, 3, 2, 2, 4, 1, 5, 4];
const TRUE = {
  linear: [[200, 15, 6], (a, b, c, price, wait) => a - b * price - c * wait],
  exponential: [[300, 0.2, 0.1], (a, b, c, price, wait) => a * Math.exp(-b * price - c * wait)],
  power: [[900, 1.4, 0.1], (a, b, c, price, wait) => a * price ** -b * Math.exp(-c * wait)],
};
const demandOn = (curve, values = TRUE[curve][0]) =>
  prices.map((price, at) => TRUE[curve][1](...values, price, waits[at]));
const valuesOf = (fit) => Object.values(fit.estimates).map(({ value }) => value);

describe.each(Object.keys(TRUE))("a demand that is %s", (curve) => {
  it("is recovered from exact trials, and the other curves are ruled out", () => {
    const trials = { demand: demandOn(curve), prices, waits };
    const fit = fitDemand({ ...trials, curve });
    valuesOf(fit).forEach((value, at) => expectNear(value, TRUE[curve][0][at], 1e-9));
    expect(row(fit, "Best curve")).toMatchObject({ figure: curve, verdict: "OK" });
    expect(
      row(fitDemand({ ...trials, curve: curve === "power" ? "linear" : "power" }), "Best curve"),
    ).toMatchObject({
      figure: curve,
      verdict: "Warning",
      text: expect.stringContaining(`set curve to "${curve}"`),
    });
  });

  it("misses noisy trials by less than any curve near it", () => {
    const demand = demandOn(curve).map((value, at) => value + [4, -7, 1, 5, -2, -6, 3, 2][at]);
    const misses = (values) =>
      demandOn(curve, values).reduce((all, value, at) => all + (value - demand[at]) ** 2, 0);
    const fit = fitDemand({ demand, prices, waits, curve });
    const best = valuesOf(fit);
    const random = randomLcg(1);
    const near = sample(500, () => best.map((value) => value * (1 + 1e-5 * (random() - 0.5))));
    expect(Math.min(...near.map(misses))).toBeGreaterThan(misses(best));
    expectNear(row(fit, "Scatter").figure, Math.sqrt(misses(best) / 5));
  });

  const source = randomLcg(3);
  const [normal, poisson] = [randomNormal.source(source), randomPoisson.source(source)];

  it.each([
    ["an even scatter", (mean) => normal(mean, 5)()],
    ["counts", (mean) => poisson(mean)()],
  ])("is wrongly ruled out under one time in twenty, with %s", (_, noisy) => {
    const fits = sample(400, () => fitDemand({ demand: demandOn(curve).map(noisy), prices, waits, curve }));
    expect(fits.filter((fit) => row(fit, "Best curve").verdict === "Warning").length).toBeLessThan(20);
  });

  it("lies within its bounds about 95% of the time", () => {
    const noisy = (mean) => normal(mean, 5)();
    const fits = sample(3000, () => fitDemand({ demand: demandOn(curve).map(noisy), prices, waits, curve }));
    ["a", "b", "c"].forEach((name, at) => {
      const truth = TRUE[curve][0][at];
      const covered = fits.filter(
        ({ estimates }) => estimates[name].low <= truth && truth <= estimates[name].high,
      );
      expect(Math.abs(covered.length / 3000 - 0.95)).toBeLessThan(0.015);
    });
  });
});

describe("the choice of curve", () => {
  it.each([
    ["two prices", [40, 40, 10, 10], [2, 2, 5, 5]],
    ["three trials", [30, 20, 10], [1, 2, 3]],
    ["a narrow range", [52, 49, 50, 46, 47, 44], [10, 10.2, 10.4, 10.6, 10.8, 11]],
  ])("is left open by %s", (_, demand, prices) => {
    expect(row(fitDemand({ demand, prices }), "Best curve")).toMatchObject({
      verdict: "",
      text: expect.stringMatching(/cannot tell it from the \w+ or the \w+/),
    });
  });

  it("counts a trial that sold nothing", () => {
    const [some, all] = [4, 5].map((count) =>
      fitDemand({
        demand: [80, 40, 20, 10, 0].slice(0, count),
        prices: prices.slice(0, count),
        curve: "exponential",
      }),
    );
    expectNear(some.estimates.b.value, Math.LN2);
    expect(all.estimates.b.value).toBeGreaterThan(1.01 * Math.LN2);
  });

  it("leaves out a power curve at a price of 0, and refuses one that is asked for", () => {
    const trials = { demand: [40, 31, 19, 10], prices: [0, 1, 2, 3] };
    expect(row(fitDemand(trials), "Best curve").text).toContain("power cannot be fitted");
    expect(() => fitDemand({ ...trials, curve: "power" })).toThrow("no demand at a price of 0");
  });

  it.each([[[50, 0, 0, 0]], [[0, 0, 0, 0]]])("refuses a curve through %j", (demand) => {
    expect(() => fitDemand({ demand, prices: [1, 2, 3, 4], curve: "exponential" })).toThrow(
      "No exponential curve fits",
    );
  });

  it.each([
    [[120, 60, 40, 30], /b ≤ 1 has no best price: a price 1% higher loses at most 1%/, [1, 4, 9, 16]],
    [[120, 60, 40, 30], /b ≤ 1 has no best price/, [1, 2, 3, 4]],
    [[120, 45, 45, 22], /bounds of b reach down to 1/, [1, 2, 3, 4]],
  ])("says why a power curve through %j has no best price", (demand, text, prices) => {
    expect(row(fitDemand({ demand, prices, curve: "power" }), "Price effect")).toMatchObject({
      verdict: "Warning",
      text: expect.stringMatching(text),
    });
  });

  it("says how a wait that never varied enters a", () => {
    const fit = fitDemand({
      demand: [40, 20, 10],
      prices: [1, 2, 3],
      waits: [2, 2, 2],
      curve: "exponential",
    });
    expect(fit.estimates.c.reason).toContain("multiply a by exp(c × 2)");
  });
});
