import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compare, gain } from "../../src/model/paper/comparison.ts";
import { frontierOf } from "../../src/model/paper/frontier.ts";
import { isSale, solve } from "../../src/model/paper/optimum.ts";
import { regimeIntervals, REGIMES } from "../../src/model/paper/regimes.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { expectNear } from "../support/near.ts";
import { between, powerOfTen, scenarios } from "../support/scenarios.ts";
import { bruteForceRevenue, textbookFcfs, textbookWaits } from "../support/textbook.ts";

const ANY = scenarios({ servers: [1, 1, 2, 14, 60] });
/** Those whose waits the textbook gives at every β. */
const WITH_FORMULAS = fc.oneof(scenarios(), scenarios({ policies: ["NP"], servers: [2, 14] }));

const revenueAt = (scenario, Sp = scenario.Sp) => solve({ ...scenario, Sp }).revenue ?? 0;
const always = (arbitraries, check, runs = 1500) =>
  fc.assert(fc.property(...arbitraries, check), fuzzRuns(runs));

function forSales(arbitrary, check) {
  always([arbitrary], (scenario) => {
    const optimum = solve(scenario);
    fc.pre(isSale(optimum));
    check(scenario, optimum);
  });
}

describe("the optimum", () => {
  it("is tried in every regime", () => {
    const seen = new Set(fc.sample(ANY, fuzzRuns(300)).map((scenario) => solve(scenario).regime));
    expect(seen).toEqual(new Set(REGIMES));
  });

  it("is never beaten by brute force, which comes close to it", () => {
    const check = (scenario) => {
      const [best, found] = [revenueAt(scenario), bruteForceRevenue(scenario)];
      expect(found).toBeLessThanOrEqual(best * (1 + 1e-9));
      expect(found).toBeGreaterThanOrEqual(best * (1 - 1e-5));
    };
    always([WITH_FORMULAS], check, 150);
  });

  it("keeps the promise, and has the waits that the paper's formulas give at its rate and β", () => {
    forSales(WITH_FORMULAS, (scenario, { rate, beta, waits }) => {
      const [primary, secondary] = textbookWaits(scenario, rate, beta);
      expect(waits.primary).toBeLessThanOrEqual(scenario.Sp * (1 + 1e-9));
      expectNear(waits.primary, primary, 1e-8);
      expectNear(waits.secondary, secondary, 1e-8);
    });
  });

  it("conserves work, and lies on the demand curve", () => {
    forSales(ANY, ({ lp, a, b, c, ...queue }, { rate, waits, price, utilization }) => {
      expectNear(lp * waits.primary + rate * waits.secondary, (lp + rate) * textbookFcfs(queue, lp + rate));
      expectNear(rate + b * price + c * waits.secondary, a);
      expectNear(utilization * queue.servers * queue.mu, lp + rate);
    });
  });

  it("has the shadow price that a small change of the promise shows", () => {
    forSales(ANY, (scenario, { shadowPrice, revenue, regime }) => {
      const step = 1e-7 * scenario.Sp;
      const [below, above] = [-step, step].map((change) => solve({ ...scenario, Sp: scenario.Sp + change }));
      fc.pre(below.regime === regime && above.regime === regime);
      const slope = (above.revenue - below.revenue) / (2 * step);
      const roundingInSlope = (1e-12 * revenue) / step;
      expect(Math.abs(shadowPrice - slope)).toBeLessThanOrEqual(1e-5 * slope + roundingInSlope);
    });
  });

  it("makes the same decision in any time unit", () => {
    always([ANY, powerOfTen(-5, 5)], (scenario, scale) => {
      const { lp, mu, a, b, c, Sp } = scenario;
      const rates = { lp: lp * scale, mu: mu * scale, a: a * scale, b: b * scale };
      const [before, after] = [
        solve(scenario),
        solve({ ...scenario, ...rates, c: c * scale ** 2, Sp: Sp / scale }),
      ];
      expect(after.regime).toBe(before.regime);
      if (!isSale(before)) return;
      expectNear(after.price, before.price);
      expectNear(after.rate, before.rate * scale);
      if (before.regime === "dynamic" && before.beta) expectNear(after.beta, before.beta, 1e-7);
      else expect(after.beta).toBe(before.beta);
    });
  });
});

describe("revenue", () => {
  it("never falls as the promise loosens", () => {
    always([ANY, between(1, 3)], (scenario, factor) => {
      expect(revenueAt(scenario, scenario.Sp * factor)).toBeGreaterThanOrEqual(
        revenueAt(scenario) * (1 - 1e-12),
      );
    });
  });

  it("is continuous, as are the rate and the price, at every breakpoint above the lowest promise", () => {
    always([ANY], (scenario) => {
      const frontier = frontierOf(scenario);
      const starts = Object.values(regimeIntervals(frontier)).filter(
        ({ from }) => from > frontier.lowest * 1.001,
      );
      for (const { from } of starts) {
        const [below, at, above] = [1 - 1e-11, 1, 1 + 1e-11].map((factor) =>
          solve({ ...scenario, Sp: from * factor }),
        );
        expect(above.regime).not.toBe(below.regime);
        for (const key of ["revenue", "rate", "price"]) {
          for (const side of [below, above]) expectNear(side[key], at[key], 1e-6, key);
        }
      }
    });
  });

  it("is never less with pre-emption, and the same where both policies are dynamic", () => {
    always([scenarios({ scvs: [1], servers: [1, 3, 40] })], (scenario) => {
      const comparison = compare(scenario);
      const { PR, NP } = comparison;
      expect(PR.revenue ?? 0).toBeGreaterThanOrEqual((NP.revenue ?? 0) * (1 - 1e-12));
      if (PR.regime === "dynamic" && NP.regime === "dynamic") expect(gain(comparison)).toBe(0);
    });
  });
});

it("each regime's interval holds the promises that lead to that regime", () => {
  always([ANY], (scenario) => {
    const { from, to } = regimeIntervals(frontierOf(scenario))[solve(scenario).regime];
    expect(scenario.Sp).toBeGreaterThanOrEqual(from * (1 - 1e-9));
    expect(scenario.Sp).toBeLessThanOrEqual(to * (1 + 1e-9));
  });
});
