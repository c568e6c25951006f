import { describe, expect, it } from "vitest";
import { EULER, invert, invertToAgreement, TALBOT } from "../../src/model/laplace.ts";
import { lateShare } from "../../src/model/queue/late-share.ts";
import { loadAt } from "../../src/model/queue/load.ts";
import { interruptionRate } from "../../src/model/queue/preemption.ts";
import { estimatedWaits } from "../../src/model/queue/waits.ts";
import { expectNear } from "../support/near.ts";
import { textbookErlangC, textbookWaits } from "../support/textbook.ts";

const alone = (load, scv, t) =>
  lateShare(
    { lp: load, mu: 1, servers: 1, scv, policy: "NP" },
    { rate: 0, spare: 1 - load },
    0,
    "primary",
    t,
  );

it("inverts the transform of e^(−t) to ten digits", () => {
  for (const t of [1e-6, 0.1, 1, 20]) {
    for (const nodes of [EULER, TALBOT]) {
      expect(Math.abs(invert((s) => s.over(s.scaled(1, 1)), t, nodes) - Math.exp(-t))).toBeLessThan(1e-10);
    }
  }
});

it("takes more nodes for a narrow distribution", () => {
  // The sum of 2,000 exponential times exceeds t if fewer than 2,000 Poisson events fall before t.
  const tail = (s) => s.log1p().scaled(-2000).exp().scaled(-1, 1);
  for (const t of [1000, 1950, 2000, 2100, 3000]) {
    let [expected, logChance] = [0, -t];
    for (let events = 0; events < 2000; logChance += Math.log(t / ++events)) expected += Math.exp(logChance);
    expect(Math.abs(invertToAgreement(tail, t) - expected)).toBeLessThan(1e-8);
  }
});

describe("a queue of one class", () => {
  /** With k phases a service, an arrival waits for the phases present, which a recursion counts. */
  function phaseTail(load, phases, t) {
    const present = [1 - load];
    let [tail, chance, fewerDone] = [0, Math.exp(-phases * t), 0];
    for (let count = 1; count < 6000; count++) {
      present.push((load / phases) * present.slice(-phases).reduce((sum, p) => sum + p));
      fewerDone += chance;
      chance *= (phases * t) / count;
      tail += present[count] * fewerDone;
    }
    return tail;
  }

  it.each([2, 10, 50])("agrees with the method of phases at an scv of 1/%i", (phases) => {
    for (const t of [0.3, 1, 3]) {
      expect(Math.abs(alone(0.8, 1 / phases, t) - phaseTail(0.8, phases, t))).toBeLessThan(1e-7);
    }
  });

  it("agrees with Erlang's formula for constant service to three digits, at its corners too", () => {
    for (const t of [0.5, 1, 1.5, 2, 3.7]) {
      let [within, factorial] = [0, 1];
      for (let k = 0; k <= t; factorial *= ++k)
        within += ((0.6 * (k - t)) ** k / factorial) * Math.exp(0.6 * (t - k));
      expect(Math.abs(alone(0.6, 0, t) - (1 - 0.4 * within))).toBeLessThan(1e-3);
    }
  });

  it("tends to Kingman's exponential as the queue fills", () => {
    const spare = 1e-9;
    const queue = { lp: 1 - spare, mu: 1, servers: 1, scv: 3, policy: "NP" };
    expectNear(lateShare(queue, { rate: 0, spare }, 0, "primary", 2 / spare), Math.exp(-1), 1e-7);
  });
});

describe("the area under a tail is the mean wait of the paper's formulas", () => {
  const cases = [
    ["NP", 1, 1],
    ["NP", 0.4, 1],
    ["NP", 3, 1],
    ["NP", 1, 7],
    ["PR", 1, 1],
  ].flatMap((queue) => [0, 0.3, 1 - 1e-12, 2.5, Infinity].map((beta) => [...queue, beta]));

  it.each(cases)("%s, scv %s, %s servers, β %s", (policy, scv, servers, beta) => {
    const queue = { lp: 0.5 * servers, mu: 1, servers, scv, policy };
    const load = loadAt(queue, 0.3 * servers);
    const means = textbookWaits(queue, load.rate, beta);
    ["primary", "secondary"].forEach((customers, index) => {
      // The trapezoid rule in ln t, where it converges geometrically.
      let area = 0;
      for (let logTime = -20; logTime < 7; logTime += 0.2) {
        area += 0.2 * Math.exp(logTime) * lateShare(queue, load, beta, customers, Math.exp(logTime));
      }
      expectNear(area, means[index], 1e-6);
    });
  });
});

describe("pre-emption", () => {
  const several = { lp: 3, mu: 1, servers: 5, scv: 1, policy: "PR" };
  const load = loadAt(several, 1);

  it("leaves the favoured class a chance of waiting that jumps at β = 0", () => {
    expectNear(lateShare(several, load, 0, "primary", 0), textbookErlangC(5, 3));
    expectNear(lateShare(several, load, 1e-9, "primary", 0), textbookErlangC(5, 4));
  });

  it("is continuous from t = 0", () => {
    for (const customers of ["primary", "secondary"]) {
      expectNear(
        lateShare(several, load, 0.4, customers, 1e-13),
        lateShare(several, load, 0.4, customers, 0),
        1e-8,
      );
    }
  });

  it.each([0.5, 2])("is continuous from t = 0 at an scv of %s", (scv) => {
    const [soon, atOnce] = [1e-13, 0].map((t) => lateShare({ ...several, scv }, load, 0, "secondary", t));
    expectNear(soon, atOnce, 1e-5);
  });

  it("conserves the backlog at any β", () => {
    for (const beta of [0, 1e-9, 0.4, 3, Infinity]) {
      const { primary, secondary } = estimatedWaits(several, load, beta);
      expectNear(3 * primary + secondary, 4 * textbookErlangC(5, 4), 1e-12);
    }
  });

  it("interrupts one server whenever an overtaker finds the other class in service", () => {
    const queue = { lp: 8, mu: 10, servers: 1, scv: 1, policy: "PR" };
    expectNear(interruptionRate(queue, loadAt(queue, 1), 0), 8 * 0.1);
    expectNear(interruptionRate(queue, loadAt(queue, 1), 4), 0.75 * 0.8);
    expect(interruptionRate(queue, loadAt(queue, 1), 1)).toBe(0);
  });
});
