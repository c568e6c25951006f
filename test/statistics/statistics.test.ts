import { describe, expect, it } from "vitest";
import { covers, transformed } from "../../src/statistics/estimate.ts";
import { MomentSums } from "../../src/statistics/moments.ts";
import { gammaQuantile, NORMAL_95, student95 } from "../../src/statistics/quantiles.ts";
import { expectNear } from "../support/near.ts";

describe("quantiles", () => {
  it.each([
    [1, 12.7062],
    [2, 4.30265],
    [3, 3.18245],
    [4, 2.77645],
    [5, 2.57058],
    [10, 2.22814],
    [30, 2.04227],
    [1000, 1.96234],
    [1e9, 1.95996],
  ])("match the t table at %d degrees of freedom", (freedom, tabled) => {
    expectNear(student95(freedom), tabled, 1e-5);
  });

  it("match the chi-square table at 30 degrees of freedom", () => {
    expectNear(30 * gammaQuantile(15, -NORMAL_95), 16.791, 1e-3);
    expectNear(30 * gammaQuantile(15, NORMAL_95), 46.979, 1e-3);
  });
});

describe("moments", () => {
  it.each([0, 1, 5])("are those worked by hand for 0, 0, 0, 4, whatever the centre (%d)", (centre) => {
    const sums = new MomentSums(centre);
    [0, 0, 0, 4].forEach((value) => sums.add(value));
    const { count, mean, variance, skewness, kurtosis } = sums.moments();
    expect([count, mean, variance]).toEqual([4, 1, 4]);
    expectNear(skewness, 6 / 3 ** 1.5);
    expectNear(kurtosis, 21 / 9);
  });
});

describe("an estimate", () => {
  it("keeps its bounds in order through a falling function", () => {
    const rate = transformed({ value: 2, low: 1, high: 4 }, (mean) => 1 / mean);
    expect(rate).toEqual({ value: 0.5, low: 0.25, high: 1 });
    expect([0.2, 0.25, 1, 1.1].map((value) => covers(rate, value))).toEqual([false, true, true, false]);
  });
});
