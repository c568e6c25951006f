import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isSale, solve } from "../../src/model/paper/optimum.ts";
import { quote } from "../../src/model/paper/quote.ts";
import { promiseForRevenue } from "../../src/model/paper/revenue-target.ts";
import { firstNonNegative } from "../../src/model/root.ts";
import { PAPER } from "../support/cases.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { expectNear } from "../support/near.ts";
import { between, scenarios } from "../support/scenarios.ts";
import { textbookWaits, zoomSearch } from "../support/textbook.ts";

const SELLING = scenarios({ servers: [1, 1, 3, 20] }).filter((scenario) => isSale(solve(scenario)));

describe("a quote", () => {
  it("at the best price is the optimum", () => {
    const property = fc.property(SELLING, (scenario) => {
      const best = solve(scenario);
      const { outcome } = quote(scenario, best.price);
      expectNear(outcome.rate, best.rate, 1e-8);
      expectNear(outcome.waits.secondary, best.waits.secondary, 1e-6);
      expect(outcome.isRationed).toBe(false);
      if (best.regime !== "dynamic") expect(outcome.beta).toBe(best.beta);
    });
    fc.assert(property, fuzzRuns(500));
  });

  it("admits as many as a search finds willing and able, and never earns more than the optimum", () => {
    const property = fc.property(scenarios(), between(0, 1.1), (scenario, share) => {
      const { lp, mu, a, b, c, Sp } = scenario;
      const price = (share * a) / b;
      const isPossible = (ls, beta) => {
        const [primary, secondary] = textbookWaits(scenario, ls, beta);
        return lp + ls < mu && primary <= Sp && ls <= a - b * price - c * secondary;
      };
      const { outcome, optimum } = quote(scenario, price);
      const rate = outcome.rate ?? 0;
      for (const beta of [0, 0.01, 0.1, 0.5, 1, 3, 30, Infinity]) {
        expect(zoomSearch((ls) => (isPossible(ls, beta) ? ls : 0), 0, mu - lp).value).toBeLessThanOrEqual(
          rate * (1 + 1e-9),
        );
      }
      if (rate === 0) return;
      expect(isPossible(rate * (1 - 1e-6), outcome.beta)).toBe(true);
      expect(outcome.revenue).toBeLessThanOrEqual(optimum.revenue * (1 + 1e-9));
    });
    fc.assert(property, fuzzRuns(300));
  });

  it("turns customers away when NP has no room for them", () => {
    const { outcome } = quote({ ...PAPER.case1, Sp: 0.45, policy: "NP" }, 400);
    expect(outcome).toMatchObject({ isRationed: true, beta: 0 });
    expectNear(outcome.revenue, 400);
    expectNear(outcome.waits.secondary, 4.5);
  });

  it("puts current customers first at the lowest promise", () => {
    // Equation 5 at λs = 1 and β = 0 gives a wait of 4.9, so the price is (100 − 1 − 0.49)/0.2.
    const scenario = { ...PAPER.case1, Sp: 0.4, policy: "PR" };
    expect(quote(scenario, 492.55).outcome).toMatchObject({ beta: 0, isRationed: false });
    expectNear(quote(scenario, 492.55).outcome.rate, 1);
    // The first customer would wait 2.4.
    expectNear(quote(scenario, 499).outcome.highestPrice, (100 - 0.24) / 0.2);
  });
});

describe("the promise for a revenue", () => {
  it("earns it, and no tighter one does", () => {
    const property = fc.property(SELLING, between(0.01, 1), (scenario, share) => {
      const revenueAt = (Sp) => solve({ ...scenario, Sp }).revenue ?? 0;
      const target = share * revenueAt(scenario.Sp);
      const { promise } = promiseForRevenue(scenario, target);
      expect(revenueAt(promise)).toBeGreaterThanOrEqual(target * (1 - 1e-12));
      expect(revenueAt(promise * (1 - 1e-5))).toBeLessThan(target);
    });
    fc.assert(property, fuzzRuns(400));
  });

  it("is Table 4's 0.45 for 492.75 under NP, and the lowest promise under PR", () => {
    expectNear(promiseForRevenue({ ...PAPER.case1, policy: "NP" }, 492.75).promise, 0.45);
    expect(promiseForRevenue({ ...PAPER.case1, policy: "PR" }, 492.75)).toEqual({ promise: 0.4 });
  });

  it("is Jl for the most that a slack promise earns, and does not exist above it", () => {
    const market = { ...PAPER.case2, policy: "NP" };
    const { revenue } = solve({ ...market, Sp: 4 });
    expect(promiseForRevenue(market, revenue).promise).toBeCloseTo(2.1989, 4);
    expect(promiseForRevenue(market, 11.17).ceiling).toBeCloseTo(11.1665, 4);
  });

  it("names a ceiling that is only approached", () => {
    // All of φ = 2 sold at β = ∞, where the wait is 2/(10·8).
    const ceiling = (2 * (100 - 2 - 0.1 * 0.025)) / 0.2;
    expectNear(promiseForRevenue({ ...PAPER.case1, policy: "PR" }, ceiling).ceiling, ceiling);
    expect(promiseForRevenue({ ...PAPER.case1, policy: "PR" }, ceiling - 0.001).promise).toBeGreaterThan(1e4);
  });

  it("has a ceiling of 0 when nobody pays", () => {
    expect(promiseForRevenue({ ...PAPER.case1, a: -1, policy: "PR" }, 1)).toEqual({ ceiling: 0 });
  });
});

describe("the root finder", () => {
  it("needs few steps on a smooth function", () => {
    let steps = 0;
    expectNear(
      firstNonNegative((x) => (steps++, Math.exp(x) - 30)),
      Math.log(30),
      1e-15,
    );
    expect(steps).toBeLessThan(16);
  });

  it("ends on the upper side of a jump", () => {
    const found = firstNonNegative((x) => (x < -0.3 ? -Infinity : 1));
    expect(found).toBeGreaterThanOrEqual(-0.3);
    expectNear(found, -0.3, 1e-14);
  });

  it("refuses a function without a root", () => {
    expect(() => firstNonNegative(() => 1)).toThrow("never changes sign");
  });
});
