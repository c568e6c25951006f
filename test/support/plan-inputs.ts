import fc from "fast-check";
import { NO_TERMS } from "../../src/model/plan/inputs.ts";
import { promiseKeptAt } from "../../src/model/plan/promise.ts";
import { between, powerOfTen } from "./scenarios.ts";

const sometimes = (arbitrary, none = undefined) =>
  fc.oneof({ arbitrary: fc.constant(none), weight: 2 }, { arbitrary, weight: 1 });

/** Contracts of ordinary size with any mix of terms. Most of them sell something. */
export function inputSets({ servers = [1, 1, 2, 5, 40], scvs = [1, 1, 1, 0.5, 3], only = undefined } = {}) {
  return fc
    .noBias(
      fc.record({
        policy: fc.constantFrom("PR", "NP"),
        servers: fc.constantFrom(...servers),
        scv: fc.constantFrom(...scvs),
        curve: fc.constantFrom("linear", "exponential", "power"),
        level: fc.constantFrom(undefined, 0.5, 0.8, 0.9, 0.99),
        rule: fc.constantFrom("best", "best", "best", "current first"),
        mu: powerOfTen(-1, 1),
        idle: between(0.1, 0.9),
        demand: powerOfTen(-0.3, 1.3),
        impatience: powerOfTen(-2.5, 0),
        leeway: powerOfTen(-1.3, 1.3),
        elasticity: between(1.2, 4),
        cost: sometimes(between(0, 0.5), 0),
        interruptionCost: fc.oneof(fc.constant(0), powerOfTen(-2.5, 0)),
        margin: sometimes(between(0, 0.2), 0),
        cap: sometimes(between(0.1, 1)),
        patience: sometimes(powerOfTen(-0.5, 1)),
        price: sometimes(sometimes(between(0.3, 1))),
      }),
    )
    .map(({ idle, demand, impatience, leeway, elasticity, cap, patience, ...drawn }) => {
      const { mu, servers, curve } = drawn;
      const whole = mu * servers;
      const surplus = mu * idle * Math.sqrt(servers);
      const lp = whole - surplus;
      const a = demand * surplus;
      const inputs = {
        ...NO_TERMS,
        ...drawn,
        lp,
        a,
        // Prices come out near 1 on every curve.
        b: { linear: a, exponential: 2, power: elasticity }[curve],
        c: impatience * surplus * (curve === "linear" ? a : 1),
        margin: drawn.margin * Math.min(1, surplus / lp),
        maxUtilization: cap && (lp + cap * surplus) / whole,
        maxWait: patience && patience / surplus,
        units: {},
      };
      if (only) for (const term in NO_TERMS) if (!only.includes(term)) inputs[term] = NO_TERMS[term];
      const lowest = promiseKeptAt({ ...inputs, Sp: 0 }, { rate: 0, beta: 0, spare: surplus });
      return { ...inputs, Sp: lowest + (leeway * (lowest + 0.2 / surplus)) / 2 };
    });
}

/** The three jobs that the plan was made for, as their owners would write them down. */
export const JOBS = {
  callCentre: {
    lp: "600/h",
    serviceTime: "3.5 min",
    servers: 40,
    Sp: "20 s",
    level: "80%",
    policy: "NP",
    per: "h",
    a: 123.6,
    b: 12,
    c: 360,
  },
  gpuCloud: { lp: 20, mu: 0.5, servers: 64, Sp: 0.1, policy: "PR", a: 31.25, b: 5, c: 2.5, cost: "€3.50" },
  scanner: {
    lp: "12 per day",
    serviceTime: "30 min",
    hoursPerDay: 10,
    Sp: "60 min",
    policy: "NP",
    per: "day",
    a: 10,
    b: 0.02,
    c: 5,
  },
};
