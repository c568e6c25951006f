import { describe, expect, it } from "vitest";
import { classify } from "../../src/model/paper/classification.ts";
import { compare, frontiersOf, gain } from "../../src/model/paper/comparison.ts";
import { solve } from "../../src/model/paper/optimum.ts";
import { regimeIntervals } from "../../src/model/paper/regimes.ts";
import { PAPER } from "../support/cases.ts";

const intervalsOf = (market, policy) => regimeIntervals(frontiersOf(market)[policy]);

describe("the paper's thresholds", () => {
  it.each([
    ["case1", ["0.49490", "11.98337", undefined, undefined, "12.00680", undefined]],
    ["case2", ["0.45012", "1.00306", "2.19890", "2.21644", "1.01420", "2.24342"]],
    ["alpha", [undefined, undefined, undefined, undefined, undefined, undefined]],
    ["beta", [undefined, undefined, "1.05702", "1.09657", undefined, undefined]],
    ["gamma", [undefined, undefined, "0.62937", "0.65909", undefined, "15.94002"]],
  ])("are reproduced for %s", (name, expected) => {
    const [PR, NP] = ["PR", "NP"].map((policy) => intervalsOf(PAPER[name], policy));
    const { crossover } = classify({ ...PAPER[name], Sp: 1 });
    const found = [
      NP["primary-first"]?.to,
      NP.dynamic?.to,
      NP.slack?.from,
      crossover,
      PR.dynamic?.to,
      PR.slack?.from,
    ];
    expect(found.map((threshold) => threshold?.toFixed(5))).toEqual(expected);
  });

  it.each([1, 3])("belong to the regime of strict priority, with %i servers", (servers) => {
    const market = { ...PAPER.case2, mu: 10 / servers, servers };
    const { dynamic, slack } = intervalsOf(market, "NP");
    const at = (Sp) => solve({ ...market, Sp: Number(Sp.toPrecision(15)), policy: "NP" });
    expect(at(dynamic.from)).toMatchObject({ regime: "primary-first", beta: 0 });
    expect(at(dynamic.to)).toMatchObject({ regime: "secondary-first", beta: Infinity });
    expect(at(slack.from)).toMatchObject({ regime: "secondary-first", beta: Infinity });
    for (const Sp of [dynamic.from, dynamic.to]) expect(gain(compare({ ...market, Sp }))).toBe(0);
  });

  it("list no regime that ends within rounding of the lowest promise", () => {
    // a is a hair above the 2.4·c at which the dynamic regime appears.
    expect(intervalsOf({ ...PAPER.case1, a: 0.24 + 1e-10 }, "PR").dynamic).toBeUndefined();
    expect(intervalsOf({ ...PAPER.case1, a: 0.24 + 1e-7 }, "PR").dynamic).toBeDefined();
  });

  it("give the lowest promise alone an interval of no width", () => {
    const lowest = { from: 0.4, to: 0.4 };
    expect(intervalsOf(PAPER.case1, "PR")["primary-first"]).toEqual(lowest);
    expect(intervalsOf(PAPER.case1, "PR")["no-admission"]).toBeUndefined();
    expect(intervalsOf(PAPER.case1, "NP")["no-admission"]).toEqual(lowest);
    expect(intervalsOf(PAPER.alpha, "PR")["no-admission"]).toEqual(lowest);
  });
});

describe("the paper's classification", () => {
  it.each([
    ["case1", 0.3, undefined, undefined, undefined],
    ["case1", 0.4, "range 4.1", undefined, undefined],
    ["case1", 0.45, "Case 1", undefined, undefined],
    ["case2", 1.5, "Case 2", undefined, undefined],
    ["alpha", 0.4, undefined, undefined, undefined],
    ["alpha", 4, "scenario α", undefined, "C"],
    ["beta", 0.7, "scenario β", "A", "C"],
    ["beta", 1.07, "scenario β", "B", "C"],
    ["beta", 5, "scenario β", "C", "C′"],
    ["gamma", 0.6, "scenario γ", "A", "C"],
    ["gamma", 0.65, "scenario γ", "B", "C"],
    ["gamma", 9, "scenario γ", "C", "C′"],
    ["gamma", 17, "scenario γ", "D", "C′"],
  ])("puts %s at Sp = %d in %s, interval %s, condition %s", (market, Sp, ...expected) => {
    const { name, interval, condition } = classify({ ...PAPER[market], Sp });
    expect([name, interval, condition]).toEqual(expected);
  });

  it("is range 4.2 when a/c ≤ λp/μ²", () => {
    expect(classify({ ...PAPER.alpha, a: 30, Sp: 1 })).toEqual({ name: "range 4.2" });
  });

  it("gives Cl even at a promise that cannot be kept", () => {
    expect(classify({ ...PAPER.beta, Sp: 0.1 })).toEqual({ crossover: expect.closeTo(1.09657, 5) });
  });

  it("has no condition at Cl, where equation 47 divides by 0", () => {
    const { crossover } = classify({ ...PAPER.beta, Sp: 1 });
    expect(classify({ ...PAPER.beta, Sp: crossover }).condition).toBeUndefined();
  });
});
