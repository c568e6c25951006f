import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CellError, spill } from "../support/functions.ts";
import { expectNear } from "../support/near.ts";
import { between } from "../support/scenarios.ts";
import { textbookWaits } from "../support/textbook.ts";

const waitsOf = (rates, weights, policy, servers, mus = 1, scvs = 1) =>
  spill("CLASS_WAITS", [rates], mus, [weights], policy, scvs, servers)[0];
const notAvailable = (reason) => new CellError("#N/A", expect.stringMatching(reason));

/**
 * Mean waits by Little's law, from a jump simulation at μ = 1. Under PR it ranks at events only, which is exact
 * for any class that is strictly above or below all that it is not level with.
 */
function simulated(rates, weights, policy, servers) {
  let state = 2015;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const [waited, waiting, serving] = [rates.map(() => 0), [], []];
  const arrivals = rates.reduce((sum, rate) => sum + rate);
  let now = 0;
  const priority = ({ kind, since }) =>
    Math.min(Math.max(weights[kind], 1e-50), 1e50) * (now - since + 1e-12);
  for (let event = 0; event < 600_000; event++) {
    const total = arrivals + serving.length;
    const gap = -Math.log(uniform()) / total;
    for (const { kind } of waiting) waited[kind] += gap;
    now += gap;
    let draw = uniform() * total;
    const kind = rates.findIndex((rate) => (draw -= rate) < 0);
    if (kind >= 0) waiting.push({ kind, since: now });
    else serving.splice(Math.floor(draw), 1);
    if (policy === "PR") waiting.push(...serving.splice(0));
    waiting.sort((first, second) => priority(second) - priority(first));
    serving.push(...waiting.splice(0, servers - serving.length));
  }
  return waited.map((time, kind) => time / now / rates[kind]);
}

describe("CLASS_WAITS with several servers", () => {
  it("is Kleinrock's formula for two classes without pre-emption", () => {
    const check = (servers, share, load, beta) => {
      const [lp, ls] = [share * load * servers, (1 - share) * load * servers];
      const expected = textbookWaits({ lp, mu: 1, servers, policy: "NP" }, ls, beta);
      waitsOf([lp, ls], [1, beta], "NP", servers).forEach((wait, index) => expectNear(wait, expected[index]));
    };
    const servers = fc.integer({ min: 2, max: 60 });
    fc.assert(fc.property(servers, between(0.01, 0.99), between(0.1, 0.99), between(0, 3), check), {
      seed: 10,
    });
  });

  it("gives each strict level what it adds to the backlog under pre-emption", () => {
    // Two servers have a backlog of 2ρ³/(1 − ρ²): 1/30, 1/3 and 27/14 at 0.5, 1 and 1.5 arrivals.
    const [top, middle, bottom] = [1 / 30, 1 / 3 - 1 / 30, 27 / 14 - 1 / 3].map((backlog) => backlog / 0.5);
    expect(waitsOf([0.5, 0.2, 0.5, 0.3], [0, 7, "∞", 7], "PR", 2)).toEqual(
      [bottom, middle, top, middle].map((wait) => expect.closeTo(wait, 12)),
    );
  });

  it.each([
    ["NP", [Infinity, 3, 1, 0], [0, 1, 2, 3]],
    ["PR", [Infinity, 2, 2, 0], [0, 1, 2, 3]],
    ["PR", [Infinity, 3, 1, 0], [0, 3]],
  ])("agrees with simulation under %s at the weights %j", (policy, weights, exact) => {
    const rates = [1, 0.3, 0.3, 0.4];
    const [waits, seen] = [waitsOf(rates, weights, policy, 3), simulated(rates, weights, policy, 3)];
    expect(waits.flatMap((wait, index) => (typeof wait === "number" ? [index] : []))).toEqual(exact);
    for (const index of exact) expect(Math.abs(waits[index] / seen[index] - 1)).toBeLessThan(0.06);
  });

  it("lets a class without customers change nothing for the others", () => {
    // The lowest class then waits the slope of the backlog, ρ²(3 − ρ²)/(1 − ρ²)² = 11/9 at ρ = 1/2.
    expect(waitsOf([0, 1, 0, 0], ["∞", 1, 2, 0], "PR", 2)).toEqual([
      0,
      expect.closeTo(1 / 3, 12),
      notAvailable(/0 or ∞/),
      expect.closeTo(11 / 9, 8),
    ]);
    expect(waitsOf([0, 0], [1, 2], "NP", 2)).toEqual([0, 0]);
  });

  it("is #N/A with the reason for unlike or non-exponential service", () => {
    const none = Array(2).fill(notAvailable(/same service rate and scv = 1/));
    expect(waitsOf([0.5, 0.5], [1, 0], "PR", 2, [[1, 2]])).toEqual(none);
    expect(waitsOf([0.5, 0.5], [1, 0], "NP", 2, 1, 0.5)).toEqual(none);
  });

  it("refuses a load that fills the servers, and a count that is not whole", () => {
    expect(waitsOf([1.5, 0.5], [1, 0], "NP", 2)[0].message).toMatch(
      /less than servers \(2\), but the sum is 2:/,
    );
    expect(waitsOf([0.5, 0.5], [1, 0], "NP", 2.5)[0].message).toMatch(/^servers must be a whole number/);
  });
});
