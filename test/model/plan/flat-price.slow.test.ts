import { randomLcg } from "d3-random";
import { expect, it } from "vitest";
import { flatPriceSteps } from "../../../src/model/plan/flat-price.ts";
import { profitOf } from "../../../src/model/plan/outcome.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import { complete } from "../../../src/pausable/pausable.ts";
import { job } from "../../support/jobs.ts";

const periodsOf = (inputs, changes) =>
  changes.map(({ length = 1, ...change }) => {
    const own = { ...inputs, ...change };
    return { inputs: own, length, plan: plan(own) };
  });
const flat = (periods) => complete(flatPriceSteps(periods));
const profitAt = (periods, price) =>
  periods.reduce((sum, { inputs, length }) => sum + length * profitOf(plan({ ...inputs, price })), 0);

/** So many servers that nobody waits: demand is a − price. */
const ROOMY = job("gpus", { lp: 1, mu: 10, servers: 100, b: 1, c: 1, cost: 0 });

it("finds the higher of two peaks, on either side", () => {
  // Selling to both earns most at (100 + 10n) ÷ 2(1 + n), and to the first alone 2,500 at 50.
  const withSmallMarkets = (length) => flat(periodsOf(ROOMY, [{ a: 100 }, { a: 10, length }]));
  expect(withSmallMarkets(70)).toEqual({ price: expect.closeTo(50, 4), profit: expect.closeTo(2500, 6) });
  expect(withSmallMarkets(90)).toEqual({
    price: expect.closeTo(1000 / 182, 5),
    profit: expect.closeTo(1000 ** 2 / 364, 6),
  });
});

it("gives up nothing where the periods are alike, and passes over those that sell nothing", () => {
  const { price, profit } = flat(periodsOf(job("calls"), [{ length: 2 }, { length: 0.5 }, { servers: 30 }]));
  expect(price).toBeCloseTo(13.3475 / 1.44096, 3);
  expect(profit).toBeCloseTo(2.5 * 13.3475, 3);
  expect(flat(periodsOf(job("calls"), [{ servers: 30 }, { a: 0 }]))).toBeUndefined();
});

it.each([
  ["a service level", job("calls", { servers: 42 })],
  ["a mean and a cost", job("gpus")],
  ["one server", job("scanner")],
  ["paid interruptions", job("case1", { interruptionCost: 100 })],
  ["an exponential curve", job("calls", { curve: "exponential", b: 0.3, c: 8, cost: 1, servers: 43 })],
  ["a power curve and a cap", job("gpus", { curve: "power", a: 400, b: 2, c: 0.5, maxUtilization: 0.8 })],
])("is never beaten by a scan of 400 prices, under %s", (_, inputs) => {
  const random = randomLcg(7);
  for (let day = 0; day < 3; day++) {
    const periods = periodsOf(
      inputs,
      Array.from({ length: 5 }, () => ({
        lp: inputs.lp * (0.5 + 0.5 * random()),
        a: inputs.a * (0.6 + 3 * random() ** 3),
        length: 0.25 + random(),
      })),
    );
    const { price, profit } = flat(periods);
    const highest = 3 * Math.max(...periods.map((period) => period.plan.price ?? 0));
    const scanned = Array.from({ length: 400 }, (_, step) => profitAt(periods, (highest * (step + 1)) / 400));
    expect(profit).toBeGreaterThanOrEqual(Math.max(...scanned) * (1 - 1e-9));
    expect(profit).toBeCloseTo(profitAt(periods, price), 8);
    expect(profit).toBeLessThan(periods.reduce((sum, one) => sum + one.length * profitOf(one.plan), 0));
  }
});
