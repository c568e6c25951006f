import { describe, expect, it } from "vitest";
import { solve } from "../../src/model/paper/optimum.ts";
import { lowestPromise } from "../../src/model/queue/waits.ts";
import { PAPER } from "../support/cases.ts";
import { expectNear } from "../support/near.ts";

describe("the lowest promise", () => {
  const market = { ...PAPER.case1, lp: 0.8, mu: 1 };

  it("can be typed as 4 although it computes to a little more", () => {
    expect(lowestPromise(market)).toBeGreaterThan(4);
    expect(solve({ ...market, Sp: 4, policy: "PR" })).toMatchObject({ regime: "primary-first", beta: 0 });
    expect(solve({ ...market, Sp: 4, policy: "NP" })).toEqual({ regime: "no-admission", cause: "promise" });
  });

  it.each([
    [1 - 2e-9, "infeasible"],
    [1 - 5e-10, "primary-first"],
    [1 + 5e-10, "primary-first"],
    [1 + 2e-9, "dynamic"],
  ])("times %d is %s under PR", (factor, regime) => {
    expect(solve({ ...market, Sp: 4 * factor, policy: "PR" }).regime).toBe(regime);
  });

  it("is worth c·λp/b to loosen under PR", () => {
    expectNear(solve({ ...PAPER.case1, Sp: 0.4, policy: "PR" }).shadowPrice, (0.1 * 8) / 0.2);
  });

  it("leaves nothing to sell to customers too impatient to go last (the paper's step 3)", () => {
    expect(solve({ ...PAPER.alpha, Sp: 0.4, policy: "PR" })).toEqual({
      regime: "no-admission",
      cause: "promise",
    });
  });

  it("is never 0, even where the wait underflows", () => {
    const idle = { lp: 5000, mu: 1, a: 10, b: 1, c: 1, scv: 1, servers: 10_000, policy: "NP" };
    expect(solve({ ...idle, Sp: 0 }).regime).toBe("infeasible");
    // Nobody waits, so this is a plain monopoly: half the demand at half the highest price.
    expectNear(solve({ ...idle, Sp: 1e-6 }).revenue, 25);
  });
});

describe("demand on the edge of paying", () => {
  it.each([0, -5])("sells nothing when a is %d", (a) => {
    for (const policy of ["PR", "NP"]) {
      expect(solve({ ...PAPER.case1, a, Sp: 1, policy })).toEqual({
        regime: "no-admission",
        cause: "demand",
      });
    }
  });

  it.each([0.1, 0.3, 0.7, 1.1, 3, 400])("sells nothing under NP at a/c = λp/μ² exactly, with c = %d", (c) => {
    const edge = { ...PAPER.case1, a: Number((0.08 * c).toPrecision(12)), c, Sp: 1 };
    expect(solve({ ...edge, policy: "NP" }).regime).toBe("no-admission");
    expect(solve({ ...edge, policy: "PR" }).revenue).toBeGreaterThan(0);
  });

  it("keeps the digits of a tiny rate", () => {
    // As a → 0 the cubic G̃ reduces to a = (2 + 2c/μ²)·λs.
    expectNear(solve({ ...PAPER.case1, a: 1e-20, Sp: 1, policy: "PR" }).rate, 1e-20 / 2.002, 1e-12);
  });
});

describe("a nearly full queue", () => {
  it.each([1, 7])("keeps the digits of its waits with %i servers", (servers) => {
    // As c → 0 the spare capacity tends to √(c·mμ/(a − 2φ)), and the backlog to mμ over that.
    const scenario = { ...PAPER.case1, mu: 10 / servers, servers, c: 1e-28, Sp: 1, policy: "NP" };
    const spare = Math.sqrt(1e-27 / 96);
    expectNear(solve(scenario).waits.secondary, 10 / spare / 2, 1e-11);
  });

  it("is not overfilled by a promise that rounds to just past the end of primary-first", () => {
    // The stretch ends where all of φ is sold, at 10/(10·2).
    const optimum = solve({ ...PAPER.case1, c: 1e-28, Sp: 0.5 * (1 + 5e-13), policy: "NP" });
    expect(optimum.regime).toBe("primary-first");
    expectNear(optimum.spare, Math.sqrt(1e-27 / 96), 1e-9);
  });

  it("keeps the digits of a slack promise's spare capacity, whichever class fills the server", () => {
    const slack = { b: 1, scv: 1, servers: 1, Sp: 1e30, policy: "PR" };
    // Theorem 3 as c → 0 with a above 2μ: (μ − λs)² = cμ/(a − 2μ).
    expectNear(solve({ ...slack, lp: 1e-12, mu: 1, a: 3, c: 9e-24 }).spare, 2e-12, 1e-9);
    // With a tiny a, λs = a/(2 + 2c/μ²).
    expectNear(solve({ ...slack, lp: 1 - 2 ** -40, mu: 1, a: 1e-12, c: 1 }).spare, 2 ** -40 - 0.25e-12, 1e-9);
  });

  it("keeps the digits of its spare capacity under a very loose promise", () => {
    // Theorem 4 as Sp → ∞: spare·λp = μ/Sp.
    expectNear(solve({ ...PAPER.case1, Sp: 1e20, policy: "PR" }).spare, 1.25e-20, 1e-12);
  });
});

it("solves the cubic whose square term vanishes", () => {
  // a + c/μ = 2φ leaves 2y³ = cμ, so y = 1.
  expectNear(
    solve({ lp: 0.5, mu: 2, a: 2.5, b: 1, c: 1, scv: 1, servers: 1, Sp: 0.2, policy: "PR" }).rate,
    0.5,
    1e-14,
  );
});

it("has no model for pre-emption unless service is exponential", () => {
  expect(solve({ ...PAPER.case1, scv: 0.5, Sp: 1, policy: "PR" })).toEqual({ regime: "outside-model" });
});
