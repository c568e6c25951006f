import { expect, it } from "vitest";
import { complete } from "../../src/pausable/pausable.ts";
import { simulationSteps } from "../../src/simulation/simulate.ts";

const USUAL = { mu: 1, scv: 1, patience: Infinity };

function simulated(discipline, primary, secondary, settings = {}) {
  const classes = { primary: { ...USUAL, ...primary }, secondary: { ...USUAL, ...secondary } };
  const queue = { servers: 1, policy: "NP", beta: 0, reserve: 0, ...discipline, ...classes };
  return complete(simulationSteps(queue, { customers: 400_000, seed: 1, ...settings }));
}

function expectCovers({ value, halfWidth }, truth) {
  expect(halfWidth).toBeLessThan(0.08 * truth);
  expect(Math.abs(value - truth)).toBeLessThan(1.5 * halfWidth);
}

it("gives Cobham's waits for classes with their own service times", () => {
  // The residual work is 0.8 × 0.25 + 0.1 × 9 ÷ 2 = 0.65, and the loads are 0.4 and 0.3.
  const { primary, secondary } = simulated({}, { rate: 0.8, mu: 2 }, { rate: 0.1, mu: 1 / 3, scv: 0 });
  expectCovers(primary.meanWait, 0.65 / 0.6);
  expectCovers(secondary.meanWait, 0.65 / 0.6 / 0.3);
});

it("gives Erlang A for a class with its own service and patience", () => {
  // pyworkforce: 100 calls in 30 min, of 3 min, with a patience of 5 min, on 14 agents.
  const calls = { rate: 100 / 30, mu: 1 / 3, patience: 5 };
  const { primary, secondary } = simulated(
    { servers: 14, policy: "PR", beta: Infinity },
    { rate: 1 },
    calls,
    { target: 1 / 3, customers: 800_000, patience: 99 },
  );
  expectCovers(secondary.gaveUp, 0.013984);
  expectCovers(secondary.meanWait, 0.069919);
  expectCovers(secondary.withinTarget, 0.916792);
  expect(primary.gaveUp.value).toBe(0);
});

it("keeps new customers off the reserve", () => {
  // With next to no current customers, new ones have an M/M/1 queue at half load: ρ/(μ − λ) = 1.
  const { primary, secondary } = simulated({ servers: 3, reserve: 2 }, { rate: 1e-4 }, { rate: 0.5 });
  expectCovers(secondary.meanWait, 1);
  expect(primary.meanWait.value).toBe(0);
});
