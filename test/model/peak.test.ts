import { expect, it } from "vitest";
import { highestPoint } from "../../src/model/peak.ts";
import { lastWithSlack } from "../../src/model/root.ts";

const topOf = (curve, xs) => {
  const at = (x) => ({ x, height: curve(x) });
  return highestPoint(at, xs.map(at)).x;
};

it("climbs every peak that the samples show, and not only the highest sample's", () => {
  const curve = (x) => Math.max(1 - (x - 1) ** 2, 1.1 - 4 * (x - 3.3) ** 2);
  expect(topOf(curve, [0, 1, 2, 3, 4])).toBeCloseTo(3.3, 6);
});

it("finds a peak between an end and its neighbour", () => {
  expect(topOf((x) => x * Math.exp(-x), [0.9, 3])).toBeCloseTo(1, 6);
});

it("returns an end itself where the curve rises to it", () => {
  expect(topOf(Math.sqrt, [0, 1, 2])).toBe(2);
});

it("lands on a kink", () => {
  expect(topOf((x) => -Math.abs(x - 0.77), [0, 1, 2])).toBeCloseTo(0.77, 6);
});

it("stops a search for slack on the side that has some, across a jump too", () => {
  const root = lastWithSlack((x) => 2 - x * x, 0, 5, 1e-9);
  expect(root).toBeLessThanOrEqual(Math.SQRT2);
  expect(root).toBeCloseTo(Math.SQRT2, 8);
  expect(lastWithSlack((x) => (x > 0 ? -1 : 1), 0, 1)).toBe(0);
  expect(lastWithSlack((x) => 9 - x, 0, 5)).toBe(5);
  expect(lastWithSlack((x) => -1 - x, 0, 5)).toBeUndefined();
});
