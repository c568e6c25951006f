import { describe, expect, it } from "vitest";
import { assess } from "../../../src/assessment/assessment.ts";
import { influences } from "../../../src/assessment/influence.ts";
import { profitAgainstPrice, profitAgainstPromise } from "../../../src/assessment/profit-curves.ts";
import { promiseForProfit } from "../../../src/assessment/profit-target.ts";
import { headroom } from "../../../src/assessment/risk.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import {
  describeLever,
  describeProfitTarget,
  describeRisk,
  describeSaferPlan,
  describeSimplerRule,
  displayGain,
} from "../../../src/report/plan/outlook.ts";
import { job } from "../../support/jobs.ts";

/** One part of a job's assessment, with its wording. */
const of = (part, name, changes) => part(assess(job(name, changes)));
const safer = ({ saferPlan: found, recommendation }) =>
  found && { ...found, text: describeSaferPlan(recommendation, found) };
const risk = ({ risk: found, recommendation }) => ({
  kind: found.kind,
  text: describeRisk(recommendation, found),
});
const worded = (assessment) =>
  assessment.levers.map((one) => ({ ...one, ...describeLever(one, assessment) }));
const simpler = ({ simplerRule: found, recommendation }) =>
  found && { ...found, text: describeSimplerRule(found, recommendation.inputs) };
const moved = ({ recommendation }) => influences(recommendation.inputs, recommendation);
const lever = (kind, name, changes) => of(worded, name, changes).find((found) => found.kind === kind);

/** Case 1 with current customers first and pre-emption: the new ones wait as Cobham's formula says. */
const strictProfit = (rate) => (rate * (100 - rate - 0.1 * (1 / (0.2 * (2 - rate)) - 0.1))) / 0.2;

describe("the safer plan", () => {
  it("keeps 731.53 of Case 1's 884.76 at 95% utilization", () => {
    expect(of(safer, "case1")).toMatchObject({
      change: { maxUtilization: 0.95 },
      cost: expect.closeTo(884.76 - 731.525, 2),
      text: "At 95% utilization you keep 731.53 of 884.76 per hour, and new customers wait 9.63 h instead of 48.7 h.",
    });
  });

  it("leaves half of the room unsold in a queue that is past 95% already", () => {
    const changes = { lp: 9.6, Sp: 3 };
    const { change } = of(safer, "case1", changes);
    expect(change.maxUtilization).toBeCloseTo((0.96 + plan(job("case1", changes)).utilization) / 2, 2);
    expect(of(safer, "case1", { ...changes, ...change })).toBeUndefined();
  });

  it("is a margin where the promise has no room, and nothing where no margin sells or none is needed", () => {
    const { change, sale } = of(safer, "scanner");
    expect(change).toEqual({ margin: 0.05 });
    expect(headroom(job("scanner"), sale).promise).toBeCloseTo(0.05, 8);
    expect([of(safer, "calls"), of(safer, "gpus"), of(safer, "scanner", change)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe("the main risk", () => {
  it("is overload in Case 1, where 0.102 an hour is left for 8 an hour to grow into", () => {
    expect(of(risk, "case1")).toEqual({
      kind: "overload",
      text: "This runs at 99% utilization: with 1.2% more current customers the queue grows without end.",
    });
  });

  it("is the promise where it is used in full", () => {
    // Without pre-emption and current first, their wait is (8.4 + 1)/100 ÷ (1 − 0.84) hours.
    expect(of(risk, "case1", { policy: "NP" }).text).toBe(
      "The promise has no room to spare. With 5% more current customers, their mean wait is 35.25 min.",
    );
  });

  it("is the demand where the promise has room", () => {
    expect(of(risk, "gpus").kind).toBe("demand");
    expect(of(risk, "scanner", { margin: 0.05 }).text).toMatch(/^The promise holds with up to 5% more/);
    expect(of(risk, "scanner", { margin: 0.01 }).kind).toBe("promise");
  });
});

describe("what would pay", () => {
  it("is a 41st agent in the call centre", () => {
    const [best] = of(worded, "calls");
    expect(best).toMatchObject({ change: { servers: 41 }, gain: expect.closeTo(174.823 - 13.3475, 2) });
    expect(displayGain(best.gain, job("calls"))).toBe("+€161.48 per hour");
    expect(lever("promise", "calls").title).toBe("Promise 80% within 25 s");
  });

  it("is pre-emption in Case 1, or a promise under 3 minutes looser", () => {
    // Current first without pre-emption earns 884.76 at a rate of 1.8927, which needs (8 + 1.8927)/20 hours.
    const { gain, note } = lever("policy", "case1", { policy: "NP" });
    expect(gain).toBeCloseTo(884.76 - 492.75, 2);
    expect(note).toMatch(
      /costs under 260\.\d\d\. Without it, a promise looser by 2\.68 min earns as much\.$/,
    );
    expect(lever("policy", "case1")).toMatchObject({ change: { policy: "NP" }, gain: -gain, note });
  });

  it("is the least that mends a promise that cannot be kept", () => {
    expect(of(worded, "case1", { Sp: 0.3 }).map(({ title }) => title)).toEqual([
      "Use 2 servers",
      "Promise a mean wait of 24 min",
    ]);
    expect(of(worded, "calls", { servers: 30 }).map(({ change }) => change)).toEqual([{ servers: 40 }]);
  });

  it("says what the rule gains over serving current customers first", () => {
    const plain = Math.max(...Array.from({ length: 2000 }, (_, index) => strictProfit(1.88 + index * 2e-5)));
    expect(of(simpler, "case1").plan.profit).toBeCloseTo(plain, 4);
    expect(of(simpler, "case1", { c: 400, Sp: 1 }).text).toMatch(/would sell nothing/);
    expect(of(simpler, "calls")).toBeUndefined();
  });
});

describe("a profit target", () => {
  it("is met by the promise of the paper's table", () => {
    expect(describeProfitTarget(job("case1", { policy: "NP" }), 492.75)).toBe(
      "Promise a mean wait of 27 min or more.",
    );
    expect(promiseForProfit(job("calls"), 13.3475).promise * 3600).toBeCloseTo(20, 3);
  });

  it("may be out of reach", () => {
    expect(describeProfitTarget(job("gpus"), 10)).toBe(
      "No promise earns that much. The most is $9.453 per hour.",
    );
  });
});

describe("the charts", () => {
  it("draw the GPU cloud's profit as the parabola that it is while nobody waits", () => {
    const { prices, profits, bestPrice } = profitAgainstPrice(job("gpus"));
    expect([prices[0], bestPrice, prices.at(-1)]).toEqual(
      [3.5, 4.875, 6.25].map((price) => expect.closeTo(price, 4)),
    );
    const above = prices
      .map((price, index) => [price, profits[index]])
      .filter(([price]) => price >= bestPrice);
    for (const [price, profit] of above) expect(profit).toBeCloseTo((price - 3.5) * (31.25 - 5 * price), 3);
  });

  it.each(["calls", "scanner", "case1"])("put the top of %s at its best price", (name) => {
    const { profits } = profitAgainstPrice(job(name));
    expect(Math.max(...profits) / plan(job(name)).profit).toBeCloseTo(1, 7);
  });

  it("show the stretch of promises where Case 1's policies part, and a gap below the lowest", () => {
    const { promises, PR, NP } = profitAgainstPromise(job("case1"));
    const own = promises.indexOf(0.45);
    expect([PR[own], NP[own], NP[0]]).toEqual([expect.closeTo(884.76, 2), expect.closeTo(492.75, 2), null]);
    expect(promises.at(-1)).toBeLessThan(0.6);
  });

  it("have nothing to draw for an overloaded queue", () => {
    expect(
      [profitAgainstPrice, profitAgainstPromise].map((curve) => curve(job("case1", { lp: 12 }))),
    ).toEqual([undefined, undefined]);
  });

  it("rank the inputs by how far a tenth moves the profit", () => {
    const [first] = of(moved, "gpus");
    // With nobody waiting, profit is (a − b·cost)²/4b.
    expect(first).toMatchObject({
      input: "a",
      lower: { profit: expect.closeTo((28.125 - 17.5) ** 2 / 20, 4) },
    });
    expect(of(moved, "calls").find(({ input }) => input === "lp").higher).toEqual({
      profit: 0,
      isBroken: true,
    });
  });
});
