import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evenGrid } from "../../src/model/grid.ts";
import { frontiersOf, sweep } from "../../src/model/paper/comparison.ts";
import { automaticGrid } from "../../src/model/paper/grid.ts";
import { regimeIntervals } from "../../src/model/paper/regimes.ts";
import { PAPER } from "../support/cases.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { scenarios } from "../support/scenarios.ts";

describe("the automatic grid", () => {
  it("has 40 rising promises, some in every regime of both policies", () => {
    const property = fc.property(scenarios({ servers: [1, 1, 5] }), (market) => {
      const grid = automaticGrid(market);
      expect(grid).toHaveLength(40);
      expect(grid.every((promise, index) => promise > (grid[index - 1] ?? 0))).toBe(true);
      for (const policy of market.scv === 1 ? ["PR", "NP"] : ["NP"]) {
        const seen = new Set(sweep(market, grid).map((row) => row[policy].regime));
        expect(seen).toEqual(new Set(Object.keys(regimeIntervals(frontiersOf(market)[policy]))));
      }
    });
    fc.assert(property, fuzzRuns(300));
  });

  it("spends a quarter of Case 1's rows on the stretch from 0.40 to 0.495, and ends at 20 as Table 4 does", () => {
    const grid = automaticGrid(PAPER.case1);
    expect(grid.filter((promise) => promise > 0.4 && promise < 0.495).length).toBeGreaterThanOrEqual(10);
    expect(grid.at(-1)).toBe(20);
  });

  it("is made of round numbers, but for the breakpoints", () => {
    const long = automaticGrid(PAPER.case1).filter((promise) => String(promise).length > 5);
    expect(long.map((promise) => promise.toFixed(5))).toEqual(["0.49490", "11.98337", "12.00680"]);
  });

  it("leaves out PR's breakpoints where PR has no model", () => {
    // Those of NP: the lowest promise, and the two ends of the dynamic regime.
    const unrounded = automaticGrid({ ...PAPER.case1, scv: 2 }).filter(
      (promise) => String(promise).length > 6,
    );
    expect(unrounded).toHaveLength(3);
  });

  it("crowds a wide stretch's points towards its start, where the curve bends", () => {
    const grid = automaticGrid(PAPER.alpha);
    expect(grid.filter((promise) => promise < grid.at(-1) / 2).length).toBeGreaterThan(25);
  });

  it("follows a curve that never levels off until it has sold 90% of the surplus", () => {
    const [last] = sweep(PAPER.alpha, automaticGrid(PAPER.alpha).slice(-1));
    expect(last.PR.rate).toBeGreaterThan(1.8);
    expect(last.PR.rate).toBeLessThan(1.85);
  });

  it("spans ordinary promises when nothing sells, or nobody waits", () => {
    expect(automaticGrid({ ...PAPER.case1, a: -1 }).at(-1)).toBeGreaterThanOrEqual(0.8);
    expect(automaticGrid({ ...PAPER.case1, servers: 10_000 }).at(-1)).toBeGreaterThanOrEqual(0.1);
  });
});

it("an even grid has no binary noise", () => {
  expect(evenGrid(0.1, 0.7, 7)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
});
