import { expect, it } from "vitest";
import { distributionCurves, shareWithin } from "../../../src/report/simulation/curves.ts";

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

it("reads a curve between its points, and not before the first", () => {
  const points = [
    { wait: 1, share: 0.25 },
    { wait: 3, share: 0.75 },
  ];
  expect([0, 1, 2, 9].map((wait) => shareWithin(points, wait))).toEqual([undefined, 0.25, 0.5, 0.75]);
});

it("draws a level line for a class that did not wait, and none for one that did not come", () => {
  expect(plotted(waiting(0), waiting(0, 90))).toEqual([0, [0, 90], [0, 90]]);
  expect(plotted(waiting(0), undefined)).toEqual([0, [0, 1]]);
});
