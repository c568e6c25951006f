import { expect, it } from "vitest";
import {
  formatAtLeast,
  formatAtMost,
  formatInFull,
  formatMoney,
  formatMoneyInFull,
  formatNumber,
  formatPercent,
} from "../../src/format/numbers.ts";
import { parseNumber } from "../../src/input/number-text.ts";

it.each([
  [0, "0"],
  [1.898051, "1.898"],
  [-0.000215034, "-0.000215"],
  [0.0000012345678, "0.000001235"],
  [3.168e-11, "<0.000000001"],
  [-1e-200, ">-0.000000001"],
  [1234.56, "1\u202f235"],
  [9999.99, "10\u202f000"],
  [1234567.8, "1\u202f234\u202f568"],
  [1.23456e15, "1\u202f235\u202f000\u202f000\u202f000\u202f000"],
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
  [1599.9786, undefined, "1\u202f599"],
  [1599.9786, 0.01, "1\u202f599.97"],
  [1600 - 1e-10, 1e-11, "1\u202f599.9999999999"],
  [Infinity, undefined, "∞"],
])("rounds the upper limit %d down, by at most %s", (limit, within, text) => {
  expect(formatAtMost(limit, 4, within)).toBe(text);
});

it.each([
  [0, "0"],
  [3.5, "3.50"],
  [4.875, "4.875"],
  [0.016279, "0.01628"],
  [300, "300.00"],
  [731.5249999999999, "731.53"],
  [999.999, "1\u202f000"],
  [9867.05, "9\u202f867"],
  [12496.2, "12\u202f496"],
])("shows the amount %d as %s", (amount, text) => {
  expect(formatMoney(amount)).toBe(text);
});

it("writes neither a tiny share nor a negligible limit with an exponent", () => {
  expect([formatPercent(9.69e-8), formatAtLeast(1e-200)]).toEqual(["<0.001%", "0.000000001"]);
});

it.each([3.168e-11, -2.5e-7, 1599.97, 1234.5, 12.3, 7, 1.2e15])(
  "writes %d in full, to be typed back in",
  (value) => {
    for (const text of [formatInFull(value), formatMoneyInFull(value)]) {
      expect(text).not.toContain("e");
      expect(parseNumber(text)).toBe(value);
    }
  },
);
