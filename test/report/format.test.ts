import { expect, it } from "vitest";
import { formatAtLeast, formatAtMost, formatNumber, formatPercent } from "../../src/report/format.ts";

it.each([
  [0, "0"],
  [1.898051, "1.898"],
  [-0.000215034, "-0.000215"],
  [0.0000012345678, "1.235e-6"],
  [1234.56, "1235"],
  [9999.99, "10\u202f000"],
  [1234567.8, "1\u202f234\u202f568"],
  [1.23456e15, "1.235e+15"],
  [Infinity, "∞"],
])("shows %d as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

it("never rounds a utilization below 1 to 100%", () => {
  expect([0.7955, 0.99996, 1].map((share) => formatPercent(share))).toEqual(["79.5%", "99.996%", "100%"]);
});

it("rounds a lower limit up, unless it is off by rounding alone", () => {
  expect([1 / 3, 2 / 3, 4.000000000000001].map((limit) => formatAtLeast(limit, 3))).toEqual([
    "0.334",
    "0.667",
    "4",
  ]);
});

it.each([
  [2 / 3, undefined, "0.6666"],
  [9.9996, undefined, "9.999"],
  [-2 / 3, undefined, "-0.6667"],
  [3.9999999999999996, undefined, "4"],
  [123456.7, undefined, "123\u202f456"],
  [1599.9786, undefined, "1599"],
  [1599.9786, 0.01, "1599.97"],
  [1600 - 1e-10, 1e-11, "1599.9999999999"],
  [Infinity, undefined, "∞"],
])("rounds the upper limit %d down, by at most %s", (limit, within, text) => {
  expect(formatAtMost(limit, 4, within)).toBe(text);
});
