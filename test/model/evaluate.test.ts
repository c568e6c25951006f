import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/model/queue/evaluate.ts";

const customers = (rate, more = {}) => ({ rate, mu: 1, scv: 1, patience: Infinity, ...more });

// Bilodeau's example of the accumulating priority queue.
const QUEUE = {
  ...{ servers: 1, policy: "NP", beta: 0.2, reserve: 0, spare: 0.2 },
  ...{ primary: customers(0.5), secondary: customers(0.3) },
};

describe("the evaluation of a queue", () => {
  it("gives each class its wait, its share in time and its throughput, and says that they are exact", () => {
    const { primary, secondary, utilization, approximations } = evaluate(QUEUE);
    // First come, first served, both would wait 4. Kleinrock's formula gives 4/(1 − 0.5 × 0.8) to the slower class.
    expect(secondary.meanWait).toBeCloseTo(4 / 0.6, 12);
    expect(0.5 * primary.meanWait + 0.3 * secondary.meanWait).toBeCloseTo(0.8 * 4, 12);
    expect(1 - primary.lateShare(4)).toBeCloseTo(0.78553, 5);
    expect(1 - secondary.lateShare(4)).toBeCloseTo(0.543734, 6);
    expect([primary.throughput, secondary.throughput, secondary.abandoned]).toEqual([0.5, 0.3, 0]);
    expect(utilization).toBe(0.8);
    expect(approximations).toEqual([]);
  });

  it("names what is approximate", () => {
    const several = { ...QUEUE, servers: 2, spare: 1.2, policy: "PR" };
    expect(evaluate(several).approximations).toEqual(["pre-emptive beta"]);
  });

  it("finds everyone late in a queue that grows without end", () => {
    const { isStable, primary } = evaluate({ ...QUEUE, secondary: customers(0.6), spare: -0.1 });
    expect([isStable, primary.meanWait, primary.lateShare(100)]).toEqual([false, Infinity, 1]);
  });

  it.each([
    ["a patience beside a β between the orders", { primary: customers(0.5, { patience: 2 }) }],
    ["a reserve beside such a β", { servers: 2, spare: 1.2, reserve: 1 }],
    ["pre-emption of unequal services at such a β", { policy: "PR", secondary: customers(0.3, { scv: 2 }) }],
  ])("refuses %s", (_, change) => {
    expect(() => evaluate({ ...QUEUE, ...change })).toThrow(/^No formula covers/);
    expect(() => evaluate({ ...QUEUE, ...change })).toThrow("No formula covers");
  });
});
