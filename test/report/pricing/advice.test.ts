// Follows each sentence to the letter: only what it says is used, and the textbook or the simulator judges it.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { meanWaits, simulate, solve } from "../../../src/index.ts";
import { cell, column, scenarioArguments, spill } from "../../support/functions.ts";
import { scenarios } from "../../support/scenarios.ts";
import { textbookWaits } from "../../support/textbook.ts";

const figureAfter = (words, text) => {
  const [, figure] = new RegExp(`${words} (\\d[\\d\u202f]*(?:\\.\\d+)?(?:e[+-]\\d+)?)`).exec(text) ?? [];
  return figure && Number(figure.replaceAll("\u202f", ""));
};

function asWritten(scenario) {
  const text = cell("EXPLAIN", ...scenarioArguments(scenario));
  const strict = { "current customers first": 0, "order of arrival": 1, "new customers first": Infinity };
  return {
    price: figureAfter("Charge", text),
    wait: figureAfter("mean wait of", text),
    ls: figureAfter("admit at most", text),
    beta: Object.entries(strict).find(([words]) => text.includes(words))?.[1] ?? figureAfter("β =", text),
    policy: /interrupt (the|that)/.test(text) ? "PR" : "NP",
  };
}

const NOISE = 1 + 1e-9;

function expectSafe(scenario, waitsOf = textbookWaits) {
  const { lp, mu, a, b, c, Sp, servers = 1 } = scenario;
  const { price, wait, ls, beta, policy } = asWritten(scenario);
  expect(lp + ls).toBeLessThan(servers * mu);
  const [primary, secondary] = waitsOf({ ...scenario, policy }, ls, beta);
  expect(primary).toBeLessThanOrEqual(Sp * NOISE);
  expect(secondary).toBeLessThanOrEqual((wait ?? 1e-5 / mu) * NOISE);
  // Nobody need be turned away, and next to nothing is given up.
  const demand = a - b * price - c * (wait ?? secondary);
  expect(demand).toBeLessThanOrEqual(ls + 1e-9 * a);
  expect(demand * price).toBeGreaterThan(0.99 * solve(scenario).revenue);
}

const PAPER = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1 };

describe("the decision, followed as written", () => {
  it("keeps the promise, the quoted wait and the revenue", () => {
    const all = fc.oneof(scenarios(), scenarios({ policies: ["NP"], servers: [2, 30] }));
    const selling = all.filter((scenario) => "price" in solve(scenario));
    fc.assert(fc.property(selling, expectSafe), { numRuns: 500, seed: 9 });
  });

  it("does not admit the whole spare capacity", () => {
    // The textbook's Erlang C overflows at this size.
    const waitsOf = (queue, ls, beta) => Object.values(meanWaits({ ...queue, ls, beta }));
    expectSafe({ lp: 400, mu: 0.25, a: 5000, b: 500, c: 20, Sp: 12, policy: "NP", servers: 8000 }, waitsOf);
  });

  it("stays stable when the spare capacity is below the last digit of the rate", () => {
    expect(asWritten({ ...PAPER, a: 1e30, c: 1e-30, Sp: 1e30 }).ls).toBeLessThan(2);
  });

  it.each([
    [{ ...PAPER, Sp: 0.4 }, 0],
    [{ ...PAPER, a: 3, Sp: 0.8 }, expect.any(Number)],
    [{ ...PAPER, a: 3, Sp: 4 }, Infinity],
    [{ ...PAPER, mu: 5, servers: 2, a: 3, Sp: 4 }, Infinity],
  ])("says whom to interrupt, and simulation bears it out: %j", (scenario, expectedBeta) => {
    const { ls, beta, policy, wait } = asWritten(scenario);
    expect([policy, beta]).toEqual(["PR", expectedBeta]);
    const { primary, secondary } = simulate({ ...scenario, ls, beta, policy }, { customers: 400_000 });
    const least = ({ meanWait }) => meanWait.value - 1.5 * meanWait.halfWidth;
    expect(least(primary)).toBeLessThan(scenario.Sp);
    expect(least(secondary)).toBeLessThan(wait);
  });
});

describe("a limit that is named can be typed back in", () => {
  const withEach = (check) =>
    fc.assert(fc.property(scenarios({ servers: [1, 3] }), check), { numRuns: 300, seed: 9 });

  it("the ceiling on revenue, whether it is reached or only approached", () => {
    const check = ({ lp, mu, a, b, c, policy, scv, servers }) => {
      const promiseFor = (revenue) => cell("SP_FOR_REVENUE", lp, mu, a, b, c, revenue, policy, scv, servers);
      expect(promiseFor(figureAfter("revenue is", promiseFor(1e30).message))).toBeGreaterThan(0);
    };
    check({ ...PAPER, a: 4 });
    // Approaches 2 × (100 − 2 − 0.1 × 0.025)/0.2, which is 979.975 exactly.
    check(PAPER);
    withEach(check);
  });

  it("the lowest promise", () => {
    withEach((scenario) => {
      const Sp = figureAfter("that can is", cell("EXPLAIN", ...scenarioArguments({ ...scenario, Sp: 0 })));
      expect(solve({ ...scenario, Sp }).regime).not.toBe("infeasible");
    });
  });

  it("the price at which demand ends", () => {
    // With nobody new, NP's first place waits 0.08, so demand ends at (100 − 0.008)/0.7 = 142.8457.
    const note = (price) => spill("QUOTE", 8, 10, 100, 0.7, 0.1, 1, price, "NP").at(-1)[1];
    expect(figureAfter("ends at", note(200))).toBe(142.84);
    expect(note(142.84)).toMatch(/admitted/);
  });
});

describe("the several-server approximation", () => {
  const MARKET = [4, 1, 20, 1, 1];

  it.each([
    [0.5, /goes first waits longer/, 1],
    [4, /goes first waits less/, -1],
  ])("is off at scv %d in the direction that every table states", (scv, direction, sign) => {
    const point = { lp: 4, ls: 5, mu: 1, beta: 0, policy: "NP", scv, servers: 10 };
    const { value, halfWidth } = simulate(point, { customers: 300_000 }).primary.meanWait;
    expect(sign * (value - meanWaits(point).primary)).toBeGreaterThan(halfWidth);
    for (const table of [
      spill("SOLVE", ...MARKET, 1, "NP", scv, 10),
      spill("QUOTE", ...MARKET, 1, 5, "NP", scv, 10),
      spill("BREAKPOINTS", ...MARKET, "NP", scv, 10),
      spill("SWEEP", ...MARKET, undefined, scv, 10),
    ])
      expect(table.flat().join()).toMatch(direction);
  });

  it("adds only text to a table, and no row to a sweep", () => {
    const sweep = spill("SWEEP", ...MARKET, column(1, 2), 0.5, 10);
    expect(sweep.map((row) => row.slice(14))).toEqual([["Note"], [expect.any(String)], [""]]);
    expect(spill("BREAKPOINTS", ...MARKET, "NP", 0.5, 10).slice(7)).toEqual([
      ["Note", "", "", expect.any(String)],
    ]);
  });
});
