import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/model/queue/evaluate.ts";
import { readCases } from "../support/cases.ts";
import { erlangAChain, strictOrderChain } from "../support/markov-queue.ts";
import { expectNear } from "../support/near.ts";

const NEVER = Infinity;
const CLASSES = ["primary", "secondary"];
const ORDERS = [0, 1, Infinity];

/** Each class is [rate, patience]. `spare` is NaN, as these methods must not read it. */
function queueOf(servers, [lp, patience], [ls, newPatience], beta, reserve = 0, mu = 1) {
  return {
    ...{ servers, policy: "NP", beta, reserve, spare: NaN },
    primary: { rate: lp, mu, scv: 1, patience },
    secondary: { rate: ls, mu, scv: 1, patience: newPatience },
  };
}
const run = (...terms) => evaluate(queueOf(...terms));

describe("published values of Erlang A", () => {
  it.each(ORDERS)("agrees with pyworkforce at β = %s", (beta) => {
    const { primary } = run(14, [100 / 30, 5], [0, 5], beta, 0, 1 / 3);
    expect(primary.abandoned).toBeCloseTo(0.013984, 6);
    expect(primary.meanWait).toBeCloseTo(0.069919, 6);
    expect(1 - primary.lateShare(1 / 3)).toBeCloseTo(0.916792, 6);
  });

  it("agrees with Mandelbaum and Zeltyn", () => {
    const { secondary } = run(50, [30, 2], [18, 2], 1);
    expect(secondary.abandoned).toBeCloseTo(0.031, 3);
    expect(secondary.meanWait * 60).toBeCloseTo(3.7, 1);
  });
});

describe("the reference cases", () => {
  it("gives the shares who give up in every sale, under one of the orders that its rule allows", () => {
    const sales = readCases("quotes").filter(({ status }) => status === "sale");
    expect(sales.length).toBeGreaterThan(90);
    for (const row of sales) {
      const newPatience = row.newPatience === "never" ? NEVER : (row.newPatience ?? row.patience);
      const betas = { "current first": [0], "in order": [1], "new first": [Infinity] }[row.rule] ?? ORDERS;
      const errorAt = (servers, beta) => {
        const classes = [
          [row.lp, row.patience],
          [row.rate, newPatience],
        ];
        const found = run(servers, ...classes, beta, row.reserve ?? 0, 1 / row.serviceTime);
        const errors = CLASSES.map((name) => found[name].abandoned / row[`${name}Abandon`] - 1);
        return Math.max(...errors.map((error) => Math.abs(error) || 0));
      };
      // Servers are added to the fewest that keep today's promise, which the table does not give.
      const bases = Array.from({ length: row.serverCost ? 30 : 1 }, (_, more) => row.servers + more);
      const errors = bases.flatMap((base) => betas.map((beta) => errorAt(base + row.addedServers, beta)));
      expect(Math.min(...errors), JSON.stringify(row)).toBeLessThan(1e-6);
    }
  });
});

describe("a Markov chain of both classes", () => {
  it.each([
    [1, 0, [0.5, 2], [0.7, 1]],
    [5, 2, [3, 0.7], [2.5, 2]],
    [5, 0, [8, 0.5], [2, 3]],
    [4, 1, [1.5, NEVER], [3, 1.5]],
    [4, 0, [1.5, NEVER], [6, 0.4]],
    [6, 1, [2, 1.3], [0.9, NEVER]],
    [6, 3, [1, NEVER], [0.5, NEVER]],
    [3, 2, [1, 0.01], [0.2, 5]],
    [5, 1, [1.5, 1e5], [0.6, 3e4]],
  ])("agrees on %i servers with %i in reserve, at %j before %j", (servers, reserve, first, second) => {
    const [high, low] = [first, second].map(([rate, patience]) => ({ rate, patience }));
    const expected = strictOrderChain({ servers, reserve, high, low }, 0.6);
    const { primary, secondary } = run(servers, first, second, 0, reserve);
    const found = [{ high: primary, low: secondary }];
    if (reserve === 0) {
      const swapped = run(servers, second, first, Infinity);
      found.push({ high: swapped.secondary, low: swapped.primary });
    }
    for (const classes of found) {
      for (const name of ["high", "low"]) {
        expectNear(classes[name].meanWait, expected[name].meanWait, 1e-9, `${name} wait`);
        expectNear(classes[name].lateShare(0.6), 1 - expected[name].within, 1e-8, `${name} late`);
      }
    }
  });
});

describe("one patience for both classes", () => {
  const sizes = [1, 40, 1000, 10_000].flatMap((servers) =>
    [0.9, 1, 1.3, 10].flatMap((load) =>
      [1e-3, 1, load > 2 ? 3 : 50].map((patience) => [servers, load, patience]),
    ),
  );

  it.each(sizes)(
    "loses as many as Erlang A in any order: %i servers, load %s, patience %s",
    (servers, load, patience) => {
      const { meanWait, allBusy } = erlangAChain(servers, load * servers, patience);
      for (const beta of ORDERS) {
        const found = run(servers, [0.8 * load * servers, patience], [0.2 * load * servers, patience], beta);
        expectNear(0.8 * found.primary.meanWait + 0.2 * found.secondary.meanWait, meanWait, 1e-9);
        expectNear(found.utilization, load * (1 - meanWait / patience), 1e-8);
        for (const name of CLASSES) expectNear(found[name].lateShare(0), allBusy, 1e-9);
      }
    },
  );

  it.each([
    [40, 1.1, 2],
    [1000, 1.3, 1],
    [10_000, 1.3, 1],
    [10_000, 1.01, 20],
    [10_000, 10, 0.5],
  ])(
    "inverts to what integration gives, for a class alone on %i servers at a load of %s",
    (servers, load, patience) => {
      const [inverted, integrated] = [Infinity, 1].map((beta) =>
        run(servers, [load * servers, patience], [0, 1], beta),
      );
      const [middle, width] = [patience * Math.log(load), Math.sqrt(patience / servers)];
      for (const t of [
        middle / 100,
        middle / 2,
        middle,
        middle + width,
        middle + 3 * width,
        2 * middle,
        50 * middle,
      ]) {
        // Each node multiplies thousands of factors, whose rounding leaves eight decimal places.
        expect(Math.abs(inverted.primary.lateShare(t) - integrated.primary.lateShare(t))).toBeLessThan(1e-8);
      }
    },
  );
});

describe("two patiences in order", () => {
  it.each([
    [3, [2, 0.002], [2.5, 40]],
    [20, [15, NEVER], [30, 0.3]],
    [200, [900, 0.5], [199, 300]],
  ])("agrees with Simpson's rule on %i servers, at %j and %j", (servers, ...classes) => {
    const waitUpTo = (v, patience) => (patience === NEVER ? v : -patience * Math.expm1(-v / patience));
    const exponent = (v) =>
      classes.reduce((sum, [rate, patience]) => sum + rate * waitUpTo(v, patience), -servers * v);
    // In ln v, so that one grid resolves both patiences.
    const integral = (weight, from = 1e-14) => {
      const step = Math.log(300 / from) / 40_000;
      let sum = 0;
      for (let k = 0; k <= 40_000; k++) {
        const v = from * Math.exp(k * step);
        sum += (k === 0 ? 1 : 2 + 2 * (k % 2)) * v * weight(v) * Math.exp(exponent(v));
      }
      return (sum * step) / 3;
    };
    const found = run(servers, ...classes, 1);
    CLASSES.forEach((name, index) => {
      const [patience, scale] = [classes[index][1], found[name].lateShare(0) / integral(() => 1)];
      expectNear(found[name].meanWait, scale * integral((v) => waitUpTo(v, patience)));
      const servedLate = scale * integral((v) => Math.exp(-v / patience), 1.5);
      expectNear(found[name].lateShare(1.5), found[name].abandoned + servedLate);
    });
  });
});

describe("limits", () => {
  it.each([1, 40, 10_000].flatMap((servers) => ORDERS.map((beta) => [servers, beta])))(
    "tends to Erlang C as patience grows, on %i servers at β = %s",
    (servers, beta) => {
      const spare = 0.3 * Math.sqrt(servers);
      const [lp, ls] = [0.7 * (servers - spare), 0.3 * (servers - spare)];
      const patient = evaluate({ ...queueOf(servers, [lp, NEVER], [ls, NEVER], beta), spare });
      for (const patiences of [
        [1e13, 1e13],
        [NEVER, 1e13],
        [1e40, NEVER],
      ]) {
        const found = run(servers, [lp, patiences[0]], [ls, patiences[1]], beta);
        for (const name of CLASSES) {
          const { meanWait } = patient[name];
          expectNear(found[name].meanWait, meanWait, 1e-9);
          expectNear(found[name].lateShare(meanWait), patient[name].lateShare(meanWait), 1e-8);
        }
      }
    },
  );

  it.each(ORDERS)("tends to Erlang B as patience shrinks, at β = %s", (beta) => {
    // Two servers at a load of 2 turn away 2/(1 + 2 + 2).
    for (const name of CLASSES) expectNear(run(2, [1.5, 1e-12], [0.5, 1e-13], beta)[name].abandoned, 0.4);
  });

  it.each(ORDERS)("gives a class that does not come what its first customer would get, at β = %s", (beta) => {
    for (const patience of [2, NEVER]) {
      const [none, few] = [0, 1e-11].map((rate) => run(10, [9, 3], [rate, patience], beta).secondary);
      expectNear(none.meanWait, few.meanWait);
      expectNear(none.lateShare(0.2), few.lateShare(0.2), 1e-8);
      expect(none.throughput).toBe(0);
    }
    expect(run(3, [0, 1], [0, 1], beta).primary.lateShare(1)).toBe(0);
  });

  it("is unstable just when those who never give up cannot all be served", () => {
    // Behind a reserve of one of two servers, a busy period of the current customers lasts 1 + 1/(2 − 1).
    expect([0.499, 0.501].map((rate) => run(2, [1, NEVER], [rate, NEVER], 0, 1).isStable)).toEqual([
      true,
      false,
    ]);
    for (const beta of ORDERS) expect(run(2, [2, NEVER], [1, 1], beta).isStable).toBe(false);
    expect(run(2, [1.999, NEVER], [50, 1], 1).isStable).toBe(true);
    const { utilization, primary } = run(2, [1, NEVER], [0.6, NEVER], 0, 1);
    expect([utilization > 1, primary.meanWait, primary.lateShare(9)]).toEqual([true, Infinity, 1]);
  });

  it("gives shares between 0 and 1, and no more work than the capacity, at any size", () => {
    const unsound = [];
    const patiences = [1e-9, 0.5, 1e3, 1e12, NEVER];
    for (const servers of [1, 7, 10_000]) {
      for (const [lp, ls] of [
        [0, 1.3],
        [0.2, 1e-6],
        [0.9, 0.4],
        [1.3, 0],
        [10, 10],
      ]) {
        for (const [patience, newPatience] of patiences.flatMap((one) =>
          patiences.map((other) => [one, other]),
        )) {
          for (const [beta, reserve] of [
            [0, 0],
            [0, Math.floor(servers / 3)],
            [1, 0],
            [Infinity, 0],
          ]) {
            const queue = queueOf(
              servers,
              [lp * servers, patience],
              [ls * servers, newPatience],
              beta,
              reserve,
            );
            const found = evaluate(queue);
            if (!found.isStable) continue;
            const served = (found.primary.throughput + found.secondary.throughput) / servers;
            const isSound = CLASSES.every((name) => {
              const { abandoned, meanWait, lateShare } = found[name];
              return meanWait >= 0 && abandoned >= 0 && lateShare(0.1) >= abandoned && lateShare(0) <= 1;
            });
            if (!isSound || !(served < 1 + 1e-9)) unsound.push(queue);
          }
        }
      }
    }
    expect(unsound).toEqual([]);
  });

  it("leaves pre-emption, and a reserve beside another order, to other methods", () => {
    expect(() => evaluate({ ...queueOf(3, [1, 2], [1, 2], 0), policy: "PR" })).toThrow(/^No formula covers/);
    for (const beta of [1, Infinity])
      expect(() => evaluate(queueOf(3, [1, 2], [1, 2], beta, 1))).toThrow(/^No formula covers/);
  });
});
