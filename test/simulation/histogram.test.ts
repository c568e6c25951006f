import { expect, it } from "vitest";
import { binEnd, binOf, BINS, quantile } from "../../src/simulation/histogram.ts";

it.each([1e-9, 0.3, 1, 7.77, 1e9])("puts a wait of %d in a bin less than 0.8% wide", (wait) => {
  const [start, end] = [binEnd(binOf(wait) - 1), binEnd(binOf(wait))];
  expect(start).toBeLessThanOrEqual(wait);
  expect(end).toBeGreaterThan(wait);
  expect(end / start).toBeLessThan(1.008);
});

it("keeps no wait at all apart from the shortest, and loses no wait at either end", () => {
  expect([0, 1e-300, 1e300].map(binOf)).toEqual([0, 1, BINS - 1]);
});

it("reads a quantile off the running totals, evenly within a bin", () => {
  // 60 did not wait, and 40 waited from 1 to 1 + 1/128.
  const totals = new Uint32Array(BINS).fill(60).fill(100, binOf(1));
  expect([0.6, 0.8, 1].map((share) => quantile(totals, share).wait)).toEqual([0, 1 + 1 / 256, 1 + 1 / 128]);
});
