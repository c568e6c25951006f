import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PAPER_INPUT_NAMES } from "../../src/input/arguments.ts";
import { readComparisonInputs } from "../../src/input/paper-inputs.ts";
import { isOutsideModel } from "../../src/model/inputs.ts";
import { frontierOf } from "../../src/model/paper/frontier.ts";
import { solve } from "../../src/model/paper/optimum.ts";
import { bothPlans } from "../../src/model/plan/comparison.ts";
import { NO_TERMS } from "../../src/model/plan/inputs.ts";
import { plan } from "../../src/model/plan/plan.ts";
import { ANY_SERVERS, asPaper, BAD_INPUT, PORTABLE_RESULTS } from "../../src/portable/table.ts";
import { PAPER_RESULT_NAMES, RESULTS } from "../../src/report/plan/results.ts";
import { gainOf } from "../../src/sheets/results/closed-form.ts";
import { portableRow, workingFor } from "../../src/sheets/results/formulas.ts";
import { PAPER } from "../support/cases.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { expectNear } from "../support/near.ts";
import { scenarios } from "../support/scenarios.ts";
import { textbookFcfs } from "../support/textbook.ts";
import {
  COVERED_PLANS,
  expectCase,
  expectPlan,
  expectValue,
  LARGE_POOLS,
  REFERENCE_CASES,
  shown,
} from "./reference.ts";

function workedBy(table) {
  const working = workingFor(table, { PR: PORTABLE_RESULTS, NP: PORTABLE_RESULTS });
  return (given) => {
    const cellOf = (name) => ({ formula: name, cached: given[name] ?? "" });
    const row = portableRow(cellOf, { row: 0, column: 0 }, working);
    return { ...row, gain: gainOf(row.scopes) };
  };
}

const [worked, planned] = [{ ...asPaper(ANY_SERVERS), problem: BAD_INPUT }, ANY_SERVERS].map(workedBy);
const CALL_CENTRE = { lp: 120, mu: 12, a: 60, b: 2, c: 200, scv: 1, servers: 14 };
const CASE_1 = { ...PAPER.case1, Sp: 0.45 };

function expectAsModel(scenario, names = PAPER_RESULT_NAMES) {
  const [row, optimum] = [worked(scenario), solve(scenario)];
  for (const name of names) {
    const what = `${name} of ${JSON.stringify(scenario)}`;
    expectValue(row.result(scenario.policy, name).cached, RESULTS[name].paper.of(optimum), what);
  }
}

describe("the portable steps", () => {
  it("match the high-precision cases and the boundary Sp = Ŝ to 1e-9", () => {
    for (const reference of REFERENCE_CASES) {
      const row = worked(reference);
      expectCase(reference, (name) => row.result(reference.policy, name).cached);
    }
  });

  it("name the model's regime on every breakpoint, within rounding of it, and just beyond", () => {
    for (const market of [...Object.values(PAPER), CALL_CENTRE]) {
      for (const policy of ["PR", "NP"]) {
        const { lowest, dynamic, slack } = frontierOf({ ...market, policy });
        for (const breakpoint of [lowest, dynamic?.from, dynamic?.to, slack?.from].filter(Boolean)) {
          for (const offset of [0, 5e-13, -5e-13, 1.5e-12, -1.5e-12, 9e-10, -9e-10, 1.1e-9, -1.1e-9]) {
            expectAsModel({ ...market, policy, Sp: breakpoint * (1 + offset) }, ["regime"]);
          }
          expectAsModel({ ...market, policy, Sp: breakpoint }, ["rate", "price", "beta", "primaryWait"]);
        }
      }
    }
  });

  it("take demand within rounding of a threshold to be on it", () => {
    // By hand for λp = 8, μ = 10, c = 100: NP sells above a = 8, a dynamic regime needs a above 240, and
    // PR's slack regime needs it below 4 + 100·2·18/640 = 9.625.
    for (const [a, Sp] of [
      [0, 1],
      [8, 1],
      [240, 0.4],
      [9.625, 1e25],
    ]) {
      for (const offset of [-1e-13, 0, 1e-13, 1e-10, -1e-10]) {
        for (const policy of ["PR", "NP"]) {
          expectAsModel({ ...PAPER.case1, c: 100, a: a * (1 + offset), Sp, policy }, ["regime"]);
        }
      }
    }
  });

  it("keep the digits of a tiny spare capacity in the slack regime, whichever class fills the queue", () => {
    const slack = { ...CASE_1, Sp: 1e20, policy: "PR" };
    expectAsModel({ ...slack, lp: 10 - 1e-9, a: 1e-9, c: 1e-9 });
    expectAsModel({ ...slack, lp: 1e-9, a: 21, c: 1e-18 });
  });

  it("give current customers Ŝ itself under PR when the promise is taken to be Ŝ", () => {
    expectNear(worked({ ...CASE_1, Sp: 0.4 * (1 - 5e-10) }).result("PR", "primaryWait").cached, 0.4, 1e-15);
  });

  it("solve the cubic where its square term vanishes, and where its roots meet", () => {
    // With c = 0.2, M = 2 and K = a − 3.98: y = 1 at K = 0, and Viète's u is 1 at K = 6/∛4.
    const market = { ...CASE_1, c: 0.2, Sp: 1, policy: "PR" };
    expectNear(worked({ ...market, a: 3.98 }).result("PR", "rate").cached, 1, 1e-14);
    for (const offset of [0, 1e-15, -1e-15, 1e-7, -1e-7]) {
      expectAsModel({ ...market, a: 3.98 + offset });
      expectAsModel({ ...market, a: 3.98 + 6 / Math.cbrt(4) + offset });
    }
  });

  it("give a gain of exactly 0 where the two policies meet, and none where NP earns nothing", () => {
    const { from, to } = frontierOf({ ...CASE_1, policy: "NP" }).dynamic;
    const gains = [0.3, 0.4, from, 1, 7, to].map((Sp) => shown(worked({ ...CASE_1, Sp }).gain.cached));
    expect(gains).toEqual(["#N/A", "#N/A", 0, 0, 0, 0]);
    expect(worked({ ...CASE_1, Sp: from * (1 - 1e-6) }).gain.cached).toBeGreaterThan(0);
    expectNear(worked(CASE_1).gain.cached, 884.76 / 492.75 - 1, 1e-4);
  });

  it.each([
    [{ lp: 0 }, /\(lp\) must be a number above 0/],
    [{ mu: 0 }, /\(mu\) must be a number above 0/],
    [{ b: 0 }, /\(b\) must be a number above 0/],
    [{ c: 0 }, /\(c\) must be a number above 0/],
    [{ Sp: -1e-9 }, /\(Sp\) must be a number, 0 or more/],
    [{ scv: -1e-9 }, /\(scv\) must be a number, 0 or more/],
    ...[0, 1.5, 10_001].map((servers) => [{ servers }, /\(servers\) must be a whole number/]),
    ...PAPER_INPUT_NAMES.map((name) => [{ [name]: "x" }, new RegExp(`\\(${name}\\) must be a`)]),
    [{ lp: 10 }, /below servers × mu/],
    [{ lp: 0.1 + 0.7, mu: 0.8 }, /below servers × mu/],
    ...["lp", "mu", "a", "b", "c", "Sp", "scv"].map((name) => [
      { [name]: 1.1e30 },
      /larger in size than 1E\+30/,
    ]),
    [{ a: -1.1e30 }, /larger in size/],
    ...["lp", "mu", "b", "c"].map((name) => [{ [name]: 9e-31 }, /at least 1E-30/]),
  ])("refuse %o as the model does, with a reason and no result", (change, reason) => {
    const row = worked({ ...CASE_1, ...change });
    expect(() => readComparisonInputs({ ...CASE_1, ...change })).toThrow();
    expect(row.problem.cached).toMatch(reason);
    const results = ["PR", "NP"].flatMap((policy) =>
      PAPER_RESULT_NAMES.map((name) => row.result(policy, name)),
    );
    expect(new Set([...results, row.gain].map(({ cached }) => shown(cached)))).toEqual(new Set(["#N/A"]));
  });

  it.each([{ a: 1e30 }, { a: -5 }, { b: 1e-30 }, { lp: 10 - 1e-13, Sp: 1e16 }, { Sp: 0, scv: 0 }])(
    "accept %o",
    (change) => {
      expect(worked({ ...CASE_1, ...change }).problem.cached).toBe("");
      expectAsModel({ ...CASE_1, ...change, policy: "NP" });
    },
  );

  it("price up to 10,000 servers, full or so idle that Erlang C underflows", () => {
    for (const scenario of LARGE_POOLS) expectAsModel(scenario);
  });

  it("give several pre-emptive servers a β of 1 at the first-come-first-served wait, and none near it", () => {
    const market = { ...CALL_CENTRE, policy: "PR" };
    const fcfs = textbookFcfs(market, market.lp + frontierOf(market).dynamic.load.rate);
    const betas = [fcfs, fcfs * 1.001].map((Sp) =>
      shown(worked({ ...market, Sp }).result("PR", "beta").cached),
    );
    expect(betas).toEqual([1, "#N/A"]);
  });

  it("keep the digits of a pre-empted class that is a sliver of the traffic", () => {
    // Two servers of rate 1 hold a backlog of λ³/(4 − λ²), which grows by (12λ² − λ⁴)/(4 − λ²)² per customer.
    const growth = (load) => (12 * load ** 2 - load ** 4) / (4 - load ** 2) ** 2;
    const pair = { mu: 1, b: 1, c: 1, scv: 1, servers: 2 };
    const fewCurrent = worked({ ...pair, lp: 1e-10, a: 2 + growth(1), Sp: 5 });
    expectNear(fewCurrent.result("PR", "primaryWait").cached, growth(1));
    const fewNew = worked({ ...pair, lp: 1, a: growth(1) + 1e-10, Sp: 1 / 3 });
    expectNear(fewNew.result("PR", "secondaryWait").cached, growth(1));
  });

  it("give no number where a search ends short of its root", () => {
    const row = worked({ lp: 16, mu: 0.5, a: 1200, b: 1, c: 1, Sp: 1, scv: 1, servers: 40 });
    const beyondReach = worked({ lp: 16, mu: 1e9, a: 1e-28, b: 1, c: 1, Sp: 1, scv: 1, servers: 40 });
    expect([row, beyondReach].map(({ result }) => shown(result("NP", "rate").cached))).toEqual([
      expect.any(Number),
      "#N/A",
    ]);
  });
});

describe("the portable steps, with a cost and a cap", () => {
  const resultsOf = (scenario, names) => {
    const row = worked(scenario);
    return names.map((name) => shown(row.result(scenario.policy, name).cached));
  };
  const close = (values) =>
    values.map((value) => (typeof value === "number" ? expect.closeTo(value, 9) : value));

  it("match the plans that were found by brute force", () => {
    for (const plan of COVERED_PLANS) {
      const row = worked(plan);
      expectPlan(plan, (name) => row.result(plan.policy, name).cached);
    }
  });

  it("take the largest β that keeps the promise at the capped rate", () => {
    // At 90% the rate is 1 and W = 0.9. NP makes current customers wait 0.45 at β = 0, 0.9 at β = 1, and 1 at β = ∞.
    const at = (Sp) =>
      resultsOf({ ...CASE_1, policy: "NP", maxUtilization: 0.9, Sp }, [
        "regime",
        "rate",
        "beta",
        "secondaryWait",
        "shadowPrice",
      ]);
    expect(at(0.45)).toEqual(close(["primary-first", 1, 0, 4.5, 4]));
    expect(at(0.825)).toEqual(close(["dynamic", 1, 0.5, 1.5, 4]));
    expect(at(1)).toEqual(close(["secondary-first", 1, "∞", 0.1, 0]));
    expect(at(2)).toEqual(close(["slack", 1, "∞", 0.1, 0]));
    expect(at(0.41).slice(0, 2)).toEqual(close(["primary-first", 0.2]));
  });

  it("sell nothing under a cap that the current customers fill, or at a cost that nobody would pay", () => {
    for (const terms of [{ maxUtilization: 0.8 }, { maxUtilization: 0.5 }, { cost: 500 }]) {
      const scenario = { ...CASE_1, policy: "PR", ...terms };
      expect(resultsOf(scenario, ["regime", "rate", "profit", "price"])).toEqual([
        "no-admission",
        0,
        0,
        "#N/A",
      ]);
      expect(resultsOf({ ...scenario, Sp: 0.3 }, ["regime"])).toEqual(["infeasible"]);
    }
  });

  it("sell nothing where rounding leaves a trace of demand, as at a cost of a ÷ b", () => {
    // 0.3 × 3 is just under 0.9 in doubles.
    for (const market of [CASE_1, { ...CALL_CENTRE, Sp: 0.1 }]) {
      const scenario = { ...market, policy: "PR", a: 0.9, b: 0.3, cost: 3 };
      expect(resultsOf(scenario, ["regime", "rate", "price"])).toEqual(["no-admission", 0, "#N/A"]);
    }
  });

  it("take under a millionth of the surplus for no sale, but for the paper's own problem", () => {
    // NP admits μφ(Sp − Ŝ) = 20(Sp − 0.4), and a millionth of the surplus is 2e-6.
    const rates = (work, terms) =>
      [1.9e-6, 2.1e-6].map(
        (rate) => work({ ...CASE_1, ...terms, Sp: 0.4 + rate / 20 }).result("NP", "rate").cached,
      );
    for (const [work, terms] of [[planned], [worked, { cost: 1 }], [worked, { maxUtilization: 0.9 }]])
      expect(rates(work, terms)).toEqual([0, expect.closeTo(2.1e-6, 12)]);
    expect(rates(worked)).toEqual([1.9e-6, 2.1e-6].map((rate) => expect.closeTo(rate, 12)));
  });

  it("give the slope of profit as the shadow price, and compare the policies on profit", () => {
    const terms = { ...CALL_CENTRE, cost: 4, maxUtilization: 0.85 };
    for (const policy of ["PR", "NP"]) {
      for (const Sp of [0.004, 0.006, 0.01, 0.02, 0.024, 0.03, 0.1]) {
        const profit = (factor) => resultsOf({ ...terms, policy, Sp: Sp * factor }, ["profit"])[0];
        const slope = (profit(1 + 1e-5) - profit(1 - 1e-5)) / (2e-5 * Sp);
        expectNear(resultsOf({ ...terms, policy, Sp }, ["shadowPrice"])[0], slope, 1e-7);
      }
    }
    const { gain, result } = worked({ ...terms, Sp: 0.005 });
    expectNear(gain.cached, result("PR", "profit").cached / result("NP", "profit").cached - 1);
  });

  it("take a blank, 0 or a cap of 100% as none", () => {
    for (const terms of [{ cost: 0, maxUtilization: 0 }, { maxUtilization: 1 }]) {
      expectAsModel({ ...CALL_CENTRE, Sp: 0.01, policy: "NP", ...terms });
    }
  });

  it.each([
    { cost: -1 },
    { cost: "3" },
    { maxUtilization: 95 },
    { maxUtilization: -0.1 },
    { maxUtilization: "95%" },
  ])("refuse %o", (terms) => {
    const row = worked({ ...CASE_1, ...terms });
    expect(row.problem.cached).toContain(`(${Object.keys(terms)}) must be blank, or`);
    expect(shown(row.result("NP", "profit").cached)).toBe("#N/A");
  });
});

describe("the portable steps, with current customers first", () => {
  const rule = "current first";
  const cached = (scenario, name) => shown(planned(scenario).result(scenario.policy, name).cached);

  it("stop NP at the best rate, however loose the promise", () => {
    // One server's new customers wait (8 + λ)/(2(2 − λ)), so at c = 2 a rate of 1 is best where a = 2 + 9 + 10.
    const market = { lp: 8, mu: 10, a: 21, b: 1, c: 2, scv: 1, servers: 1, rule, policy: "NP" };
    const names = ["regime", "rate", "beta", "price", "primaryWait", "shadowPrice"];
    for (const Sp of [0.46, 1e6]) {
      const [regime, ...numbers] = names.map((name) => cached({ ...market, Sp }, name));
      expect(regime).toBe("primary-first");
      expect(numbers).toEqual([1, 0, 11, 0.45, 0].map((value) => expect.closeTo(value, 9)));
    }
  });

  it("agree with the plan's search", () => {
    const terms = fc.record({
      cost: fc.constantFrom(0, 0.3),
      maxUtilization: fc.constantFrom(undefined, 0.7, 0.95),
    });
    fc.assert(
      fc.property(scenarios({ servers: [1, 3, 64] }), terms, (scenario, { cost, maxUtilization }) => {
        fc.pre(!isOutsideModel(scenario));
        const inputs = {
          ...NO_TERMS,
          ...scenario,
          rule,
          maxUtilization,
          cost: (cost * Math.abs(scenario.a)) / scenario.b,
        };
        const row = planned(inputs);
        if (scenario.servers > 1 && scenario.scv !== 1) {
          expect(row.problem.cached).toMatch(/^Out of date/);
          expect(shown(row.result(scenario.policy, "profit").cached)).toBe("#N/A");
          return;
        }
        const best = plan(inputs);
        expectPlan(
          { rate: 0, profit: 0, price: "#N/A", ...best },
          (name) => row.result(scenario.policy, name).cached,
        );
      }),
      fuzzRuns(300),
    );
  });

  it("give the slope of profit as the shadow price, and a loss from pre-emption", () => {
    const terms = { ...CALL_CENTRE, cost: 4, rule };
    for (const policy of ["PR", "NP"]) {
      for (const Sp of [0.004, 0.006, 0.1]) {
        const profit = (factor) => cached({ ...terms, policy, Sp: Sp * factor }, "profit");
        const slope = (profit(1 + 1e-5) - profit(1 - 1e-5)) / (2e-5 * Sp);
        expectNear(cached({ ...terms, policy, Sp }, "shadowPrice"), slope, 1e-7);
      }
    }
    const { PR, NP } = bothPlans({ ...NO_TERMS, ...terms, Sp: 0.1 });
    expect(PR.profit).toBeLessThan(NP.profit);
    expectNear(planned({ ...terms, Sp: 0.1 }).gain.cached, PR.profit / NP.profit - 1, 1e-6);
  });

  it("refuse any other rule", () => {
    expect(planned({ ...CASE_1, rule: "new first" }).problem.cached).toContain("(rule) must be blank, or");
  });
});
