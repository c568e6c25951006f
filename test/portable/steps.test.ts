import { describe, expect, it } from "vitest";
import { SITUATION_INPUTS } from "../../src/input/arguments.ts";
import { readSituation } from "../../src/input/scenario.ts";
import { frontierOf } from "../../src/model/paper/frontier.ts";
import { solve } from "../../src/model/paper/optimum.ts";
import { QUANTITIES } from "../../src/report/pricing/quantities.ts";
import { portableRow } from "../../src/sheets/priced/portable-row.ts";
import { PAPER } from "../support/cases.ts";
import { expectNear } from "../support/near.ts";
import { expectCase, expectValue, REFERENCE_CASES, shown } from "./reference.ts";

const worked = (inputs) =>
  portableRow((name) => ({ formula: name, cached: inputs[name] }), { row: 0, column: 0 });
const CASE_1 = { ...PAPER.case1, Sp: 0.45 };

function expectAsModel(scenario, names = Object.keys(QUANTITIES)) {
  const [row, optimum] = [worked(scenario), solve(scenario)];
  for (const name of names) {
    const what = `${name} of ${JSON.stringify(scenario)}`;
    expectValue(row.result(scenario.policy, name).cached, QUANTITIES[name].of(optimum), what);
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
    for (const market of Object.values(PAPER)) {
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
    ...SITUATION_INPUTS.map((name) => [{ [name]: "x" }, new RegExp(`\\(${name}\\) must be a`)]),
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
    expect(() => readSituation({ ...CASE_1, ...change })).toThrow();
    expect(row.problem.cached).toMatch(reason);
    const results = ["PR", "NP"].flatMap((policy) =>
      Object.keys(QUANTITIES).map((name) => row.result(policy, name)),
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

  it.each([2, 10_000])("give no one-server number for %i servers", (servers) => {
    const row = worked({ ...CASE_1, lp: 18, servers });
    expect([row.problem.cached, shown(row.result("NP", "revenue").cached)]).toEqual([
      expect.stringMatching(/one server/),
      "#N/A",
    ]);
  });
});
