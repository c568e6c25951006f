import { expect, it } from "vitest";
import { distributionCurves } from "../../src/report/simulation-curves.ts";

const waiting = (...waits) => ({ distribution: waits.map((wait) => ({ wait, share: 0.5 })) });

function plotted(primary, secondary) {
  const { from, curves } = distributionCurves({ primary, secondary });
  return [from, ...curves.map(({ points }) => points.map(({ wait }) => wait))];
}

it("starts at 0 when the classes wait about as long", () => {
  expect(plotted(waiting(0, 2), waiting(0, 9))).toEqual([0, [0, 2], [0, 9]]);
});

it("turns logarithmic, without the points off its axis, when one class waits far longer", () => {
  expect(plotted(waiting(0, 0.001, 0.5, 2), waiting(0, 3, 90))).toEqual([0.01, [0.5, 2], [3, 90]]);
});

it("draws a level line for a class that did not wait, and none for one that did not come", () => {
  expect(plotted(waiting(0), waiting(0, 90))).toEqual([0, [0, 90], [0, 90]]);
  expect(plotted(waiting(0), undefined)).toEqual([0, [0, 1]]);
});
