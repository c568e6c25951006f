import { expect, it } from "vitest";
import { simulate } from "../../src/simulation/simulate.ts";
import { textbookErlangC, textbookWaits } from "../support/textbook.ts";

const SEEDS = 200;

/** Runs at the shortest length that draws no warning, where the intervals are at their weakest. */
function shortestRuns(point, target) {
  const customers = simulate(point, { customers: 100 }).customersNeeded;
  return Array.from({ length: SEEDS }, (_, seed) => simulate(point, { customers, seed, target }));
}

/** Of 200 intervals that each cover with chance 95%, fewer than 181 or more than 198 do once in 300 times. */
function expectHonest(estimates, truth) {
  const covering = estimates.filter(({ value, halfWidth }) => Math.abs(value - truth) <= halfWidth);
  expect(covering.length).toBeGreaterThanOrEqual(181);
  expect(covering.length).toBeLessThanOrEqual(198);
}

it.each([
  { lp: 0.4, ls: 0.4, mu: 1, beta: 0.5, policy: "PR" },
  { lp: 0.3, ls: 0.2, mu: 1, beta: 3, policy: "NP", scv: 4 },
])("covers both true mean waits with about 95% of the intervals at %o", (point) => {
  const runs = shortestRuns(point);
  const [primary, secondary] = textbookWaits(point, point.ls, point.beta);
  expectHonest(
    runs.map((run) => run.primary.meanWait),
    primary,
  );
  expectHonest(
    runs.map((run) => run.secondary.meanWait),
    secondary,
  );
});

it("covers the true share within target and 90th percentile of M/M/3 with about 95% of the intervals", () => {
  const runs = shortestRuns({ lp: 1.2, ls: 0.9, mu: 1, servers: 3, beta: 1 }, 1);
  const waiting = textbookErlangC(3, 2.1);
  expectHonest(
    runs.map((run) => run.primary.withinTarget),
    1 - waiting * Math.exp(-0.9),
  );
  expectHonest(
    runs.map((run) => run.primary.percentiles[90]),
    Math.log(waiting / 0.1) / 0.9,
  );
});
