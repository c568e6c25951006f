import fc from "fast-check";
import { expect, it } from "vitest";
import { isSale, solve } from "../../../src/model/paper/optimum.ts";
import { quote } from "../../../src/model/paper/quote.ts";
import { bothPlans, breakEvenCost } from "../../../src/model/plan/comparison.ts";
import { NO_TERMS } from "../../../src/model/plan/inputs.ts";
import { profitOf } from "../../../src/model/plan/outcome.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import { searchedPlan } from "../../../src/model/plan/search.ts";
import { inputSets } from "../../support/plan-inputs.ts";
import { fuzzRuns } from "../../support/fuzz.ts";
import { expectNear } from "../../support/near.ts";
import { bestOnGrid, profitAt } from "../../support/plan-by-trial.ts";
import { between, scenarios } from "../../support/scenarios.ts";

const holds = (runs, ...property) => fc.assert(fc.property(...property), fuzzRuns(runs));

/** The search is good to this, relatively. */
const PROFIT = 1e-7;

it("a plan keeps every term, and earns what it says", () => {
  holds(500, inputSets(), (inputs) => {
    const best = plan(inputs);
    fc.pre(best.status === "sale");
    expectNear(profitAt(inputs, best.rate, best.beta, 1e-7), best.profit, PROFIT);
  });
});

it("a fine grid over the rate and β never beats the plan", () => {
  holds(80, inputSets(), (inputs) => {
    expect(bestOnGrid(inputs, 60)).toBeLessThanOrEqual(profitOf(plan(inputs)) * (1 + PROFIT));
  });
});

it.each(
  Object.entries({
    Sp: ({ Sp }, share) => Sp / share,
    level: ({ level }, share) => level && level * share,
    cost: ({ cost }, share) => cost * share,
    interruptionCost: ({ interruptionCost }, share) => interruptionCost * share,
    maxUtilization: ({ maxUtilization: cap }, share) => cap && 1 - (1 - cap) * share,
    maxWait: ({ maxWait }, share) => maxWait && maxWait / share,
    margin: ({ margin }, share) => margin * share,
    rule: () => "best",
    price: () => undefined,
    servers: ({ servers }) => servers + 1,
  }),
)("loosening %s never lowers the profit", (term, loosened) => {
  holds(120, inputSets(), between(0.5, 0.999), (inputs, share) => {
    const looser = plan({ ...inputs, [term]: loosened(inputs, share) });
    expect(profitOf(looser)).toBeGreaterThanOrEqual(profitOf(plan(inputs)) * (1 - PROFIT));
  });
});

it("a change of time unit changes no decision", () => {
  holds(200, inputSets(), fc.constantFrom(1 / 3600, 60, 1e6), (inputs, k) => {
    const { lp, mu, a, b, c, Sp, maxWait, curve } = inputs;
    const slopes = curve === "linear" ? { b: b * k, c: c * k * k } : { c: c * k };
    const rescaled = { lp: lp * k, mu: mu * k, a: a * k, Sp: Sp / k, maxWait: maxWait && maxWait / k };
    const [before, after] = [plan(inputs), plan({ ...inputs, ...rescaled, ...slopes })];
    expect([after.status, after.limit]).toEqual([before.status, before.limit]);
    if (before.status !== "sale") return;
    expectNear(after.profit, before.profit * k, PROFIT);
    expectNear(after.rate, before.rate * k, 1e-4);
    expectNear(after.price, before.price, 1e-4);
  });
});

// On several servers, a plan approximates an scv other than 1 better than the paper's functions do.
const paper = scenarios({ servers: [1, 3, 50] })
  .filter(({ servers, scv }) => servers === 1 || scv === 1)
  .map((scenario) => ({ ...scenario, ...NO_TERMS }));

it("with no extra term, the plan is the paper's optimum to the last digit", () => {
  holds(500, paper, (inputs) => {
    const [best, optimum] = [plan(inputs), solve(inputs)];
    if (!isSale(optimum)) return void expect(best.status).toBe(optimum.regime);
    const { rate, price, revenue, waits, beta = best.beta } = optimum;
    expect(best).toMatchObject({ rate, price, revenue, profit: revenue, waits, beta });
  });
});

it("the search agrees with the closed form, with a cost and a cap too", () => {
  holds(300, inputSets({ only: ["cost", "maxUtilization"] }), (inputs) => {
    const [closed, searched] = [plan(inputs), searchedPlan({ ...inputs, todayAbandon: 0 })];
    expect([searched.status, searched.limit]).toEqual([closed.status, closed.limit]);
    expectNear(profitOf(searched), profitOf(closed), 1e-10);
  });
});

it("at a fixed price, the plan admits what a quote does", () => {
  holds(300, paper, between(0.05, 1), (inputs, share) => {
    const price = (share * inputs.a) / inputs.b;
    const { outcome } = quote(inputs, price);
    expectNear(plan({ ...inputs, price }).rate ?? 0, outcome.rate ?? 0, 1e-8);
  });
});

it("at the break-even cost the policies earn the same, and below it PR earns more", () => {
  holds(200, inputSets(), (inputs) => {
    const at = (interruptionCost) => bothPlans({ ...inputs, interruptionCost });
    const cost = breakEvenCost(inputs);
    const free = at(0);
    if (cost === undefined) return void expect(profitOf(free.PR)).toBeLessThan(profitOf(free.NP));
    expect(Math.abs(profitOf(at(cost).PR) - profitOf(free.NP))).toBeLessThanOrEqual(
      PROFIT * profitOf(free.PR),
    );
    if (cost > 0) expect(profitOf(at(0.98 * cost).PR)).toBeGreaterThan(profitOf(free.NP));
  });
});
