import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { classWaits } from "../../src/model/queue/class-waits.ts";
import { erlangC } from "../../src/model/queue/erlang.ts";
import { loadAt } from "../../src/model/queue/load.ts";
import { largestPriority } from "../../src/model/queue/priority.ts";
import { waitsAt } from "../../src/model/queue/waits.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { expectNear } from "../support/near.ts";
import { between, powerOfTen, scenarios } from "../support/scenarios.ts";
import { textbookErlangC, textbookFcfs, textbookWaits } from "../support/textbook.ts";

const waitsOf = (queue, ls, beta) => waitsAt(queue, loadAt(queue, ls), beta);
const BETAS = fc.oneof(powerOfTen(-2, 2), fc.constantFrom(0, 1, Infinity));

describe("Erlang C", () => {
  it("is right where factorials overflow", () => {
    expectNear(erlangC({ mu: 1, servers: 144 }, 143, 1).chance, 0.901283301371242, 1e-13);
  });

  it.each([2, 14, 300])("and its slope agree with the state probabilities of %i servers", (servers) => {
    for (const offered of [0.3, 0.8, 0.99].map((share) => share * servers)) {
      const { chance, slope } = erlangC({ mu: 2, servers }, 2 * offered, 2 * (servers - offered));
      const difference = textbookErlangC(servers, offered + 1e-5) - textbookErlangC(servers, offered - 1e-5);
      expectNear(chance, textbookErlangC(servers, offered), 1e-12);
      expectNear(slope, difference / 4e-5, 1e-7);
    }
  });
});

describe("two classes' waits", () => {
  it.each([
    [0, 0.4125, 0.75],
    [1, 0.825, 1.5],
    [4, 2.0625, 3.75],
  ])("match most-queue 2.9 under NP with scv %d", (scv, primary, secondary) => {
    const waits = waitsOf({ lp: 8, mu: 10, scv, servers: 1, policy: "NP" }, 1, 0.5);
    expectNear(waits.primary, primary, 1e-14);
    expectNear(waits.secondary, secondary, 1e-14);
  });

  it("match the printed formulas, and lead back to their β", () => {
    const queues = fc.oneof(scenarios(), scenarios({ policies: ["NP"], servers: [2, 14] }));
    const property = fc.property(queues, between(0.01, 0.99), BETAS, (queue, share, beta) => {
      const ls = share * (queue.servers * queue.mu - queue.lp);
      const [primary, secondary] = textbookWaits(queue, ls, beta);
      expectNear(waitsOf(queue, ls, beta).primary, primary);
      expectNear(waitsOf(queue, ls, beta).secondary, secondary);
      const found = largestPriority(queue, loadAt(queue, ls), primary).beta;
      if (beta === Infinity) expect(found).toBe(Infinity);
      else expectNear(found, beta, 1e-7);
    });
    fc.assert(property, fuzzRuns(1000));
  });

  it("keep their digits at light load under PR", () => {
    const queue = { lp: 1e-12, mu: 1, scv: 1, servers: 1, policy: "PR" };
    expectNear(waitsOf(queue, 2e-12, 0).primary, 1e-12, 1e-11);
    expectNear(waitsOf(queue, 2e-12, Infinity).secondary, 2e-12, 1e-11);
  });

  it("have no β for a promise that strict priority breaks, or for a promise of 0", () => {
    const queue = { lp: 8, mu: 10, scv: 1, servers: 1, policy: "NP" };
    expect(largestPriority(queue, loadAt(queue, 1), 0.449)).toBeUndefined();
    const idle = { ...queue, servers: 1000 };
    expect(largestPriority(idle, loadAt(idle, 1), 0)).toBeUndefined();
  });
});

describe("several pre-emptive servers", () => {
  const queue = { lp: 1, mu: 1, scv: 1, servers: 2, policy: "PR" };

  it("give the top class a queue of its own, and the other the rest of the backlog", () => {
    // M/M/2 waits ρ²/(1 − ρ²): 1/3 at ρ = 1/2, 9/7 at 3/4 and 1/15 at 1/4.
    expectNear(waitsOf(queue, 0.5, 0).primary, 1 / 3);
    expectNear(waitsOf(queue, 0.5, 0).secondary, (1.5 * (9 / 7) - 1 / 3) / 0.5);
    expectNear(waitsOf(queue, 0.5, Infinity).secondary, 1 / 15);
    expectNear(waitsOf(queue, 0.5, Infinity).primary, 1.5 * (9 / 7) - 0.5 / 15);
    expectNear(waitsOf(queue, 0.5, 1).secondary, 9 / 7);
  });

  it.each([0, 1e-15, 1e-10])("give a class of rate %d the slope of the backlog", (ls) => {
    // The backlog is λ³/(4 − λ²), whose derivative at 1 is 11/9.
    expectNear(waitsOf(queue, ls, 0).secondary, 11 / 9);
  });

  it("find that slope as exactly for hundreds of servers", () => {
    const many = { ...queue, lp: 200, servers: 300 };
    const backlog = (arrivals) => arrivals * textbookFcfs(many, arrivals);
    expectNear(waitsOf(many, 0, 0).secondary, (backlog(200 + 5e-5) - backlog(200 - 5e-5)) / 1e-4, 1e-8);
  });

  it("have no formula at any other β", () => {
    expect(waitsOf(queue, 0.5, 0.5)).toBeUndefined();
    expect(largestPriority(queue, loadAt(queue, 0.5), 1).beta).toBeUndefined();
    expect(largestPriority(queue, loadAt(queue, 0.5), textbookFcfs(queue, 1.5)).beta).toBe(1);
  });
});

describe("N classes", () => {
  const member = (rate, mu, weight, scv = 1) => ({ rate, mu, weight, scv });

  it.each([
    ["NP", [0.23809524, 0.32467532, 0.90909091]],
    ["PR", [0.02380952, 0.15367965, 1.03030303]],
  ])(
    "match the classical strict-priority waits under %s, in the order given",
    (policy, [top, middle, bottom]) => {
      const waits = classWaits([member(0.6, 3, 1), member(1.2, 3, 0), member(0.2, 3, Infinity)], policy);
      expect(waits.map((wait) => Number(wait.toFixed(8)))).toEqual([middle, bottom, top]);
    },
  );

  it("match the classical formulas at unequal service rates", () => {
    // ρ = 1/4 each, and the residual work is 1/16 for the top class and 1/2 (exponential) or 1/4 (constant) for the other.
    const [top, bottom] = classWaits([member(1, 4, 1), member(0.125, 0.5, 0)], "PR");
    expectNear(top, 1 / 16 / 0.75);
    expectNear(bottom, 9 / 16 / (0.75 * 0.5) + 2 / 0.75 - 2);
    const constant = classWaits([member(1, 4, 1), member(0.125, 0.5, 0, 0)], "NP");
    expectNear(constant[0], 5 / 16 / 0.75);
    expectNear(constant[1], 5 / 16 / (0.75 * 0.5));
  });

  it("reduce to two, however one of them is split into equal weights", () => {
    const property = fc.property(scenarios(), between(0.01, 0.99), BETAS, (queue, share, beta) => {
      const { lp, mu, scv, policy } = queue;
      const ls = share * (mu - lp);
      const [primary, secondary] = textbookWaits(queue, ls, beta);
      const members = [
        member(ls / 3, mu, beta, scv),
        member(lp, mu, 1, scv),
        member((2 * ls) / 3, mu, beta, scv),
      ];
      classWaits(members, policy).forEach((wait, index) =>
        expectNear(wait, index === 1 ? primary : secondary, 1e-8),
      );
    });
    fc.assert(property, fuzzRuns(300));
  });
});
