import { describe, expect, it } from "vitest";
import { classWaits } from "../../src/model/queue/class-waits.ts";
import { simulate } from "../../src/simulation/simulate.ts";
import { expectNear } from "../support/near.ts";
import { textbookErlangC, textbookFcfs, textbookWaits } from "../support/textbook.ts";

const QUEUE = { lp: 4, ls: 3, mu: 10, beta: 0.5 };
const RUN = { customers: 200_000 };
const BETAS = [0, 0.4, 1, 2.5, Infinity];

/** Within 1.75 half-widths, which chance misses once in 600, and with a half-width that could tell. */
function expectAgreement({ value, halfWidth }, truth, widest = 0.1) {
  expect(Math.abs(value - truth)).toBeLessThanOrEqual(1.75 * halfWidth);
  expect(halfWidth).toBeLessThanOrEqual(widest * truth);
}

function expectMeans(point, [primary, secondary], { widest, ...settings } = RUN) {
  const run = simulate(point, settings);
  expectAgreement(run.primary.meanWait, primary, widest);
  expectAgreement(run.secondary.meanWait, secondary, widest);
}

describe("mean waits", () => {
  describe.each(["PR", "NP"])("under %s", (policy) => {
    it.each(BETAS)("agree with the formulas at β = %d", (beta) => {
      const point = { ...QUEUE, policy, beta };
      expectMeans(point, textbookWaits(point, point.ls, point.beta));
    });

    it("agree with the paper's equation 2 for two classes", () => {
      const classes = [
        { rate: 4, mu: 10, weight: 2, scv: 1 },
        { rate: 3, mu: 10, weight: 7, scv: 1 },
      ];
      expectMeans({ ...QUEUE, policy, beta: 3.5 }, classWaits(classes, policy));
    });
  });

  it.each([0, 0.25, 4])("agree under NP with service of scv %d", (scv) => {
    const point = { ...QUEUE, policy: "NP", scv };
    expectMeans(point, textbookWaits(point, point.ls, point.beta));
  });

  it("agree with most-queue 2.9 at 90% load", () => {
    const point = { lp: 8, ls: 1, mu: 10, beta: 0.5, policy: "NP", scv: 0 };
    expectMeans(point, [0.4125, 0.75], { customers: 500_000 });
  });

  it.each([0, 3])("agree with the classical pre-emptive M/G/1 formulas at scv %d", (scv) => {
    // The top class sees its own residual work; the other sees both, and is stretched by the top class's load.
    const residual = (rate) => (rate * (1 + scv)) / (2 * 10 ** 2);
    const waits = [residual(4) / 0.6, residual(7) / (0.6 * 0.3) + 0.1 / 0.6 - 0.1];
    expectMeans({ ...QUEUE, beta: 0, scv }, waits);
  });

  it.each(BETAS)("agree for 14 servers under NP at β = %d", (beta) => {
    const point = { lp: 7, ls: 4.5, mu: 1, servers: 14, policy: "NP", beta };
    expectMeans(point, textbookWaits(point, point.ls, point.beta), { ...RUN, widest: 0.2 });
  });

  it("give the top class of three pre-emptive servers a queue of its own", () => {
    const point = { lp: 1.4, ls: 0.9, mu: 1, servers: 3, beta: 0 };
    const top = textbookFcfs(point, 1.4);
    expectMeans(point, [top, (2.3 * textbookFcfs(point, 2.3) - 1.4 * top) / 0.9]);
  });

  it("keep the conservation law for three pre-emptive servers at a β that has no formula", () => {
    const point = { lp: 1.4, ls: 0.9, mu: 1, servers: 3, beta: 0.5 };
    const { primary, secondary } = simulate(point, RUN);
    const overall = (part) => (1.4 * primary.meanWait[part] + 0.9 * secondary.meanWait[part]) / 2.3;
    expectAgreement({ value: overall("value"), halfWidth: overall("halfWidth") }, textbookFcfs(point, 2.3));
  });
});

describe("the tail", () => {
  it("matches the transform inversion for delay-dependent priority", () => {
    const point = { lp: 0.4, ls: 0.4, mu: 1, beta: 0.5, policy: "NP" };
    const { primary, secondary } = simulate(point, { customers: 1_000_000, target: 4 });
    expectAgreement(primary.meanWait, 3, 0.04);
    expectAgreement(secondary.meanWait, 5, 0.04);
    expectAgreement(primary.withinTarget, 0.71773, 0.02);
    expectAgreement(secondary.withinTarget, 0.59086, 0.02);
  });

  it("has the percentiles and the distribution of M/M/1", () => {
    const { primary } = simulate({ ...QUEUE, beta: 1 }, { customers: 500_000 });
    for (const percent of [50, 90, 95, 99]) {
      expectAgreement(primary.percentiles[percent], Math.log(0.7 / (1 - percent / 100)) / 3);
    }
    const errors = primary.distribution.map(({ wait, share }) => share - (1 - 0.7 * Math.exp(-3 * wait)));
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.01);
    expect(primary.distribution.at(-1).share).toBe(0.995);
  });

  it("serves the share of Erlang C at once with 100 servers, and so has a median of exactly 0", () => {
    const point = { lp: 50, ls: 40, mu: 1, servers: 100, beta: 2, policy: "NP" };
    const { primary } = simulate(point, { customers: 500_000, target: 0 });
    expectAgreement(primary.withinTarget, 1 - textbookErlangC(100, 90));
    expect(primary.percentiles[50]).toEqual({ value: 0, halfWidth: 0 });
  });

  it("counts a wait of exactly one constant service as within a target of that length", () => {
    // At this load a secondary customer waits for at most one service, whole or in part, all but always.
    const point = { lp: 0.1, ls: 0.1, mu: 10, beta: 0, scv: 0 };
    const within = (target) => simulate(point, { ...RUN, target }).secondary.withinTarget.value;
    expect(within(0.1)).toBe(within(0.1000001));
    expect(within(0.1) - within(0.0999)).toBeGreaterThan(0.008);
  });
});

describe("pre-emptions", () => {
  it("come to λp/μ for each secondary customer under strict priority", () => {
    const { primary, secondary } = simulate({ ...QUEUE, beta: 0 }, RUN);
    expectAgreement(secondary.preemptions, 0.4);
    expect(primary.preemptions).toEqual({ value: 0, halfWidth: 0 });
  });

  it.each([{ policy: "NP" }, { beta: 1 }])("are exactly 0 with %o", (change) => {
    expect(simulate({ ...QUEUE, ...change }, { customers: 1000 }).secondary.preemptions).toEqual({
      value: 0,
      halfWidth: 0,
    });
  });
});

describe("customers who give up", () => {
  it("match pyworkforce's Erlang A, where only those served count as within the target", () => {
    const point = { lp: 48, ls: 0, mu: 1, servers: 50, beta: 0 };
    const { primary } = simulate(point, { customers: 2_000_000, patience: 2, target: 1 / 3 });
    expectAgreement(primary.gaveUp, 0.030912, 0.04);
    expectAgreement(primary.withinTarget, 0.94302, 0.004);
    // Each waiting customer leaves at the rate 1 ÷ patience, so the mean over all arrivals follows.
    expectAgreement(primary.meanWait, 2 * 0.030912, 0.04);
  });

  it("match most-queue under strict priority at full load", () => {
    const point = { lp: 5, ls: 5, mu: 1, servers: 10, beta: 0, policy: "NP" };
    expectMeans(point, [0.099673, 0.315979], { customers: 1_000_000, patience: 2, widest: 0.03 });
  });

  it("leave an overloaded queue as fast as it overflows, in any time unit", () => {
    const run = simulate({ lp: 120, ls: 0, mu: 20, servers: 2, beta: 0 }, { ...RUN, patience: 1 });
    expectAgreement(run.primary.gaveUp, 1 - 40 / 120, 0.01);
    expect(run.tooShort).toBe(false);
  });

  it.each(["PR", "NP"])("are counted in a class that never reaches a server, under %s", (policy) => {
    const point = { lp: 30, ls: 10, mu: 1, servers: 10, beta: 0, policy };
    const { primary, secondary } = simulate(point, { ...RUN, patience: 20 });
    expect(secondary.gaveUp.value).toBe(1);
    expectAgreement(secondary.meanWait, 20, 0.02);
    expect(secondary.customers / primary.customers).toBeCloseTo(1 / 3, 2);
  });

  it("are the same customers as without a patience", () => {
    const [{ primary }, patient] = [simulate(QUEUE, { ...RUN, patience: 1e20 }), simulate(QUEUE, RUN)];
    expect(primary).toEqual({ ...patient.primary, gaveUp: { value: 0, halfWidth: undefined } });
  });
});

describe("a run", () => {
  const short = { customers: 5003 };

  it("repeats with its seed and differs with another", () => {
    expect(simulate(QUEUE, { ...short, seed: 7 })).toEqual(simulate(QUEUE, { ...short, seed: 7 }));
    expect(simulate(QUEUE, { ...short, seed: 8 }).primary).not.toEqual(simulate(QUEUE, short).primary);
  });

  // Not theory: workbooks hold these runs, so a seed must keep the numbers that release 0.1.0 gave it.
  it.each([
    [{}, [0.16801315324615912, 0.3381394374902799]],
    [{ policy: "NP", scv: 3, beta: 2 }, [0.41271302592932146, 0.2867461579540796]],
    [{ servers: 8, mu: 1, scv: 0 }, [0.1959131198678694, 0.3845668196827389]],
  ])("keeps the released numbers for %o", (change, waits) => {
    const { primary, secondary } = simulate({ ...QUEUE, ...change }, { ...short, seed: 7 });
    expectNear(primary.meanWait.value, waits[0]);
    expectNear(secondary.meanWait.value, waits[1]);
  });

  it("measures exactly the customers asked for", () => {
    const { primary, secondary } = simulate(QUEUE, short);
    expect(primary.customers + secondary.customers).toBe(5003);
  });

  it.each([1e-20, 60, 1e20])("is the same in a time unit %d times as long", (unit) => {
    const scaled = simulate({ ...QUEUE, lp: 4 * unit, ls: 3 * unit, mu: 10 * unit }, short).primary;
    expectNear(scaled.meanWait.value * unit, simulate(QUEUE, short).primary.meanWait.value);
  });

  it.each([0, Infinity])("has no secondary figures when ls is 0, at β = %d", (beta) => {
    const run = simulate({ ...QUEUE, ls: 0, beta }, RUN);
    expect(run.secondary).toBeUndefined();
    expectAgreement(run.primary.meanWait, textbookFcfs(QUEUE, 4));
  });

  it("claims no interval around a mean of 0 when nobody waited", () => {
    const { primary } = simulate({ ...QUEUE, servers: 50 }, short);
    expect(primary).toMatchObject({ meanWait: { value: 0, halfWidth: undefined }, rough: true });
  });

  it("fills 10,000 servers before it measures", () => {
    // An empty system comes within √m of its m busy servers after ln √m ≈ 4.6 service times.
    const run = simulate({ lp: 5000, ls: 4900, mu: 1, servers: 10_000, beta: 0.5 }, { customers: 100_000 });
    expect(run.warmUp).toBeGreaterThan(4.6 * 9900);
    expect(run.tooShort).toBe(true);
  });

  it.each([
    [{ ls: 4 }, false],
    [{ ls: 5.9 }, true],
    [{ scv: 1000 }, true],
  ])("of 100,000 customers with %o is too short: %s", (change, tooShort) => {
    expect(simulate({ ...QUEUE, ...change }, { customers: 100_000 }).tooShort).toBe(tooShort);
  });

  it.each([6, 7])("is refused for an overloaded queue, with ls = %d", (ls) => {
    expect(() => simulate({ ...QUEUE, ls })).toThrow(/lp \+ ls must be below mu \(10\)/);
  });
});
