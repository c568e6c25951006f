// Plans on thousands of servers, against Erlang A's birth–death chain. Service takes 1.
import { describe, expect, it } from "vitest";
import { plan } from "../../../src/index.ts";
import { erlangAChain } from "../../support/markov-queue.ts";
import { expectNear } from "../../support/near.ts";

const COMMON = { mu: 1, policy: "NP", rule: "in order", patience: 2 };

describe.each([1000, 10_000])("on up to %i servers", (size) => {
  const demand = { a: 0.3 * size, b: 0.03 * size, c: 0.1 * size };
  const profitAt = (rate, wait) =>
    ((demand.a - rate - demand.c * wait) / demand.b) * rate * (1 - wait / COMMON.patience);

  it("a plan admits customers until the service level is just kept", () => {
    const lp = 0.97 * size;
    const got = plan({ ...COMMON, ...demand, servers: size, lp, Sp: 0.1, level: 0.8 });
    const { meanWait, servedWithin } = erlangAChain(size, lp + got.rate, COMMON.patience);
    expect(got.limit).toBe("promise");
    expectNear(servedWithin(0.1), 0.8, 1e-8);
    expectNear(got.primaryAbandon, meanWait / COMMON.patience, 1e-8);
    expectNear(got.profit, profitAt(got.rate, meanWait), 1e-8);
  });

  it.each(["current first", "new first"])("under %s, a plan loses as many in all as Erlang A", (rule) => {
    const lp = 0.97 * size;
    const got = plan({ ...COMMON, ...demand, rule, servers: size, lp, Sp: 0.1, level: 0.8 });
    const { meanWait } = erlangAChain(size, lp + got.rate, COMMON.patience);
    const lost = lp * got.primaryAbandon + got.rate * got.secondaryAbandon;
    expect(got.rate).toBeGreaterThan(0.03 * size);
    expectNear(lost, ((lp + got.rate) * meanWait) / COMMON.patience, 1e-8);
  });

  it("a quote adds just the servers that its promise needs", () => {
    const [servers, lp, volume] = [0.9 * size, 0.87 * size, 0.12 * size];
    const got = plan({ ...COMMON, servers, lp, volume, Sp: 1, newSp: 0.05, newLevel: 0.9, serverCost: 3 });
    const withAdded = (added) => erlangAChain(servers + added, lp + volume, COMMON.patience);
    const [enough, fewer] = [withAdded(got.addedServers), withAdded(got.addedServers - 1)];
    expect(fewer.servedWithin(0.05)).toBeLessThan(0.9);
    expect(enough.servedWithin(0.05)).toBeGreaterThanOrEqual(0.9);
    expectNear(
      got.floorPrice,
      (3 * got.addedServers) / (volume * (1 - enough.meanWait / COMMON.patience)),
      1e-8,
    );
  });

  it("a choice of staff earns more than any other, near or far", () => {
    const [servers, lp, Sp] = [0.9 * size, 0.87 * size, 0.01];
    const got = plan({ ...COMMON, ...demand, servers, lp, Sp, serverCost: 3 });
    // Demand is strong, so the best rate is the one at which the mean wait reaches the promise.
    const profitWith = (added) => {
      let [kept, broken] = [0, demand.a / 2];
      for (let halvings = 0; halvings < 40; halvings++) {
        const rate = (kept + broken) / 2;
        if (erlangAChain(servers + added, lp + rate, COMMON.patience).meanWait <= Sp) kept = rate;
        else broken = rate;
      }
      return profitAt(kept, Sp) - 3 * added;
    };
    expectNear(got.profit, profitWith(got.addedServers), 1e-8);
    for (const more of [-0.03 * size, -5, -1, 1, 5, 0.01 * size])
      expect(profitWith(got.addedServers + more)).toBeLessThan(got.profit);
  });
});
