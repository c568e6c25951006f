// The simulator shares no formula with the plan.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { plan } from "../../src/model/plan/plan.ts";
import { accuracyOf } from "../../src/report/plan/accuracy.ts";
import { RESULTS } from "../../src/report/plan/results.ts";
import { simulate } from "../../src/simulation/simulate.ts";
import { inputSets } from "../support/plan-inputs.ts";

/** Plans that a run of this length can judge: not nearly full, with enough new customers, and some waiting. */
function seededPlans(count, options, isWanted) {
  const sales = inputSets(options)
    .map((inputs) => ({ inputs, sale: plan(inputs) }))
    .filter(({ inputs, sale }) => {
      const isBusy = sale.utilization > 0.5 && sale.utilization < 0.93 && sale.rate > 0.03 * inputs.lp;
      const isFelt = isBusy && Math.min(sale.waits.primary, sale.waits.secondary) * inputs.mu > 0.01;
      return isFelt && isWanted(accuracyOf(inputs, sale), inputs, sale);
    });
  return fc.sample(sales, { seed: 2015, numRuns: count });
}

const run = (inputs, { rate, beta }, seed, lp = inputs.lp) =>
  simulate({ ...inputs, lp, ls: rate, beta }, { customers: 1_000_000, seed, target: inputs.Sp });

/** Two half-widths of a 95% interval are about four standard errors. */
const bounds = ({ value, halfWidth }, weight = 1) => [
  (value - 2 * halfWidth) * weight,
  (value + 2 * halfWidth) * weight,
];

function expectWithin(calculated, [least, most], what) {
  expect(calculated, what).toBeGreaterThanOrEqual(least);
  expect(calculated, what).toBeLessThanOrEqual(most);
}

const interruptionBounds = ({ lp }, sale, { primary, secondary }) =>
  sale.beta < 1 ? bounds(secondary.preemptions, sale.rate) : bounds(primary.preemptions, lp);

describe("an exact plan", () => {
  const isExact = (accuracy) => accuracy === "exact";
  const plans = [
    ...seededPlans(24, {}, isExact),
    ...seededPlans(
      8,
      { servers: [1], scvs: [1] },
      (_, { policy }, { beta }) => policy === "PR" && beta > 0 && beta < 99,
    ),
  ];

  it.each(plans.map((each, index) => [index, each]))("%i does what it says", (seed, { inputs, sale }) => {
    const simulated = run(inputs, sale, seed);
    expectWithin(sale.waits.primary, bounds(simulated.primary.meanWait), "current customers' wait");
    expectWithin(sale.waits.secondary, bounds(simulated.secondary.meanWait), "new customers' wait");
    expectWithin(sale.interruptions, interruptionBounds(inputs, sale, simulated), "interruptions");
    const within = RESULTS.primaryWithin.of(inputs, sale);
    if (within < 0.999) expectWithin(within, bounds(simulated.primary.withinTarget), "share within Sp");

    const lp = inputs.lp * (1 + inputs.margin);
    if (lp + sale.rate > 0.97 * inputs.mu * inputs.servers) return;
    const { primary } = inputs.margin > 0 ? run(inputs, sale, seed, lp) : simulated;
    if (inputs.level)
      expect(primary.withinTarget.value + 2 * (primary.withinTarget.halfWidth ?? 0)).toBeGreaterThanOrEqual(
        inputs.level,
      );
    else expect(bounds(primary.meanWait)[0]).toBeLessThanOrEqual(inputs.Sp);
  });
});

describe("a plan for several pre-emptive servers", () => {
  const plans = seededPlans(10, { servers: [2, 5, 14, 40], scvs: [1] }, (accuracy) => accuracy !== "exact");

  it.each(plans.map((each, index) => [index, each]))(
    "%i is off by no more than it says",
    (seed, { inputs, sale }) => {
      const accuracy = accuracyOf(inputs, sale);
      const [longer, fewer] = [/up to (\d+)% longer/, /up to (\d+)% fewer/].map(
        (words) => words.exec(accuracy)[1] / 100,
      );
      const simulated = run(inputs, sale, seed);
      const favoured = sale.beta < 1 ? "primary" : "secondary";
      const [least, most] = bounds(simulated[favoured].meanWait);
      expectWithin(sale.waits[favoured], [least / (1 + longer), most], "the favoured class's wait");
      const [fewest, mostOften] = interruptionBounds(inputs, sale, simulated);
      expectWithin(sale.interruptions, [fewest, mostOften / (1 - fewer)], "interruptions");
    },
  );
});
