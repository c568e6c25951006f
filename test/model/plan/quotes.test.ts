// Plans with a patience, a reserve, added servers or a fixed volume, through the library.
import { describe, expect, it } from "vitest";
import { InputError, meanWaits, plan } from "../../../src/index.ts";
import { readCases } from "../../support/cases.ts";
import { expectNear } from "../../support/near.ts";
import { JOBS } from "../../support/plan-inputs.ts";

const CENTRE = JOBS.callCentre;
const TODAY = Object.fromEntries(Object.entries(CENTRE).filter(([name]) => !["a", "b", "c"].includes(name)));
const PROSPECT = {
  volume: 120,
  newLevel: "70/60",
  newMaxAbandon: "5%",
  serverCost: "28/h",
  shrinkage: "30%",
};
const QUOTE = { ...TODAY, patience: "3 min", ...PROSPECT };

/** Erlang's C formula, from the recursion for B: the share who wait longer than `time`. */
function lateInErlangC(servers, rate, serviceTime, time) {
  const load = rate * serviceTime;
  let blocked = 1;
  for (let count = 1; count <= servers; count++) blocked = (load * blocked) / (count + load * blocked);
  return (
    (blocked / (1 - (load / servers) * (1 - blocked))) * Math.exp(((load - servers) * time) / serviceTime)
  );
}

it.each(readCases("quotes"))("reference case %#", (row) => {
  const { status, rate, price, profit, addedServers, primaryAbandon, secondaryAbandon, ...inputs } = row;
  const got = plan(inputs);
  expect([got.status, got.accuracy]).toEqual([status, "exact"]);
  for (const [name, expected] of Object.entries({
    rate,
    price,
    profit,
    addedServers,
    primaryAbandon,
    secondaryAbandon,
  })) {
    if (expected === "#N/A") expect(got[name], name).toBeUndefined();
    else expectNear(got[name], expected, name === "profit" ? 1e-6 : 1e-4, name);
  }
});

describe("the call centre", () => {
  it.each([
    [{ reserve: 6 }, 0, 2.50001, 7.70588, 19.2648],
    [{ patience: "10 min" }, 0, 30.1262, 7.38526, 204.503],
    [{ patience: "10 min", reserve: 2 }, 0, 38.2409, 6.44968, 213.908],
    [{ patience: "10 min", newMaxAbandon: "5%" }, 1, 22.1128, 8.371, 181.913],
    [{ patience: "3 min" }, Infinity, 51.5215, 5.98915, 304.994],
  ])("with %j", (terms, beta, ...figures) => {
    const got = plan({ ...CENTRE, ...terms });
    expect(got.beta).toBe(beta);
    [got.rate, got.price, got.profit].forEach((figure, at) => expectNear(figure, figures[at], 5e-6));
  });

  it("is told who gives up, beside today, and a rule for its phone system", () => {
    const { decision, todayAbandon } = plan({ ...CENTRE, patience: "10 min", reserve: 2 });
    expect(decision).toContain("start a new customer only while at least 3 servers are free");
    expect(decision).toContain(
      `1.68% will give up (${(100 * todayAbandon).toFixed(2)}% today), and of new ones 13.3%.`,
    );
  });

  it.each(["current first", "in order", "new first"])(
    "with a vast patience and strong demand, plans as with none: %s",
    (rule) => {
      const busy = { ...CENTRE, servers: 44, a: 5000, rule };
      expectNear(plan({ ...busy, patience: 1e9 }).profit, plan(busy).profit, 1e-6);
    },
  );

  it("may be loaded beyond its capacity once callers give up", () => {
    const busy = { ...CENTRE, lp: 720, level: "30% in 60 s", Sp: undefined };
    expect(plan(busy).status).toBe("infeasible");
    expect(plan({ ...busy, patience: "1 min" }).status).toBe("sale");
  });
});

describe("a quote", () => {
  it("adds the fewest servers, and costs their paid hours", () => {
    const got = plan(QUOTE);
    expect([got.status, got.beta, got.addedServers, got.rate, got.profit]).toEqual(["sale", 1, 4, 120, 0]);
    expectNear(got.floorPrice, 1.39329, 5e-6);
    expectNear(got.floorPrice * got.served, (4 * 28) / 0.7);
    expect(got.decision).toMatch(/^Charge at least 1.40 .* Add 4 servers/);
  });

  it("ignores a demand curve, and says so", () => {
    const got = plan({ ...CENTRE, ...QUOTE });
    expect(got.floorPrice).toBe(plan(QUOTE).floorPrice);
    expect(got.decision).toContain("the demand curve plays no part");
  });

  it("gives the profit at the user's price, in the user's calendar", () => {
    const got = plan({ ...QUOTE, price: 2, hoursPerDay: 10, daysPerWeek: 5 });
    const profit = 2 * 120 * (1 - 0.04304) - 160;
    expectNear(got.profit, profit, 1e-4);
    expectNear(got.yearlyProfit, 2600 * profit, 1e-4);
    expect(plan({ ...QUOTE, price: 2, hoursPerDay: 10 }).yearlyProfit).toBeUndefined();
  });

  it("is declined under its floor, which is still given", () => {
    const got = plan({ ...QUOTE, price: 1.39 });
    expect([got.status, got.rate, got.addedServers]).toEqual(["no-admission", 0, 4]);
    expectNear(got.floorPrice, 1.39329, 5e-6);
    expect(got.decision).toMatch(/^Decline at this price/);
  });

  it("has servers to add but no floor while they have no cost", () => {
    const got = plan({ ...QUOTE, serverCost: undefined });
    expect([got.status, got.addedServers, got.floorPrice]).toEqual(["no-admission", 4, undefined]);
    expect(got.decision).toContain("Give the cost per server");
  });

  it("does not charge the new customers for mending today", () => {
    const needed = plan(QUOTE).fewestServers;
    const [short, mended] = [plan({ ...QUOTE, servers: 30 }), plan({ ...QUOTE, servers: needed })];
    for (const name of ["addedServers", "floorPrice", "todayAbandon"]) expect(short[name]).toBe(mended[name]);
    expect(short.decision).toContain(`need ${needed} servers, ${needed - 30} more than you have`);
    expect(plan({ ...QUOTE, servers: 30, serverCost: undefined }).status).toBe("infeasible");
  });

  it("without a patience, in order of arrival, is Erlang C staffing of both classes together", () => {
    let servers = 43;
    while (lateInErlangC(servers, 720, 3.5 / 60, 20 / 3600) > 0.2) servers++;
    const got = plan({ ...TODAY, volume: 120, rule: "in order", serverCost: 28 });
    expect(got.addedServers).toBe(servers - 40);
    expectNear(got.floorPrice, (28 * (servers - 40)) / 120);
  });

  it("takes a β between the orders where that saves a server", () => {
    // One server at 80% has a mean wait of 4 in order, and 1.6 and 8 under current first.
    const queue = { lp: 0.5, mu: 1, Sp: 3, volume: 0.3, newSp: 6, policy: "NP", serverCost: 1 };
    const got = plan(queue);
    expect(got.addedServers).toBe(0);
    // Conservation: 0.5 × 2.8 + 0.3 × 6 = 0.8 × 4.
    expectNear(got.primaryWait, 2.8, 1e-9);
    const advised = Number(/β = ([\d.]+\d)/.exec(got.decision)[1]);
    const waits = meanWaits({ lp: 0.5, ls: 0.3, mu: 1, beta: advised, policy: "NP" });
    expect([waits.primary <= 3, waits.secondary <= 6]).toEqual([true, true]);
    for (const rule of ["current first", "in order"]) expect(plan({ ...queue, rule }).addedServers).toBe(1);
  });

  it("names the promise that no staffing can keep", () => {
    const got = plan({ ...QUOTE, volume: 180_000 });
    expect([got.status, got.addedServers]).toEqual(["no-admission", undefined]);
    expect(got.decision).toMatch(/^No number of servers up to 10,000 .* at most 5% of new customers give up/);
  });

  it("costs handling time by the new customers' own", () => {
    const light = { ...TODAY, servers: 60, volume: 10, cost: "€3.60/h" };
    expectNear(plan(light).floorPrice, 0.21);
    expectNear(plan({ ...light, newServiceTime: "6 min" }).floorPrice, 0.36);
  });
});

describe("staffing needs no demand", () => {
  it("pyworkforce's Erlang A", () => {
    const got = plan({
      lp: "100 per 30 min",
      serviceTime: 3,
      patience: 5,
      servers: 14,
      Sp: "20 s",
      per: "min",
      policy: "NP",
    });
    expect(got.todayAbandon).toBeCloseTo(0.013984, 6);
    expect(got.todayWait).toBeCloseTo(0.069919, 6);
    expect(got.todayWithin).toBeCloseTo(0.916792, 6);
    expect(() => got.price).toThrow(InputError);
  });

  it("Mandelbaum and Zeltyn's", () => {
    const got = plan({ lp: 48, serviceTime: 1, patience: 2, servers: 50, Sp: 1, policy: "NP" });
    expect(100 * got.todayAbandon).toBeCloseTo(3.1, 1);
    expect(60 * got.todayWait).toBeCloseTo(3.7, 1);
  });

  it("and respects a cap on utilization", () => {
    const centre = { lp: "1000/h", serviceTime: "6 min", level: "80/20", per: "h" };
    let servers = 101;
    while (lateInErlangC(servers, 1000, 0.1, 20 / 3600) > 0.2) servers++;
    expect(plan(centre).fewestServers).toBe(servers);
    expect(plan({ ...centre, maxUtilization: "85%" }).fewestServers).toBe(Math.ceil(100 / 0.85));
    expect(plan({ ...centre, maxUtilization: "85%", volume: 1, policy: "NP" }).decision).toContain(
      "118 can, at a utilization of at most 85%.",
    );
  });
});

describe("what has no formula is refused, with what to do instead", () => {
  it.each([
    [{ patience: 1, policy: undefined }, /^With patience, policy must be stated/],
    [{ rule: "in order", policy: "" }, /^With rule, policy must be stated/],
    [{ patience: 1, policy: "PR" }, /^Pre-emption has no formula when customers give up. Set policy to "NP"/],
    [{ newPatience: 1, rule: 0.5 }, /between the three orders has no formula/],
    [{ reserve: 1, rule: "in order" }, /^A reserve puts current customers first/],
    [{ reserve: 1, policy: "PR" }, /^A reserve is for services that run to their end/],
    [{ reserve: 40 }, /^reserve must be below servers \(40\)/],
    [{ newServiceTime: 1, policy: "PR", rule: "new first" }, /only with current customers first/],
    [{ newLevel: 0.7 }, /^newLevel needs a time/],
    [{ level: "80/30" }, /^level already gives the promised wait, and Sp gives another/],
    [{ volume: "9000/month" }, /hoursPerDay is needed/],
    [{ volume: "9000/month", hoursPerDay: 10 }, /daysPerWeek is needed/],
  ])("%j", (terms, reason) => {
    expect(() => plan({ ...CENTRE, ...terms })).toThrow(reason);
  });
});

describe("the new ways to write a value", () => {
  const CALENDAR = { ...TODAY, servers: 90, hoursPerDay: 10, daysPerWeek: 5 };

  it.each([
    ["2600 per year", 1],
    ["100/week", 2],
    ["650 a month", 3],
  ])("%s is %d an hour", (volume, rate) => {
    expectNear(plan({ ...CALENDAR, volume }).rate, rate);
  });

  it.each(["80/20", "80% in 20 s", "80%/20", "80 % within 0:00:20"])("%s is 80% within 20 s", (level) => {
    expectNear(plan({ ...CENTRE, Sp: undefined, level }).profit, 13.3475, 5e-6);
    expectNear(plan({ ...CENTRE, level }).profit, 13.3475, 5e-6);
  });

  it("a rule of 0 is current first, but with no policy it is still a blank", () => {
    const paper = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 1 };
    expect(plan({ ...paper, rule: 0, policy: "PR" }).beta).toBe(0);
    expect(plan({ ...paper, rule: 0 }).beta).toBe(plan(paper).beta);
    expect(plan({ ...paper, rule: 0.25, policy: "NP" }).beta).toBe(0.25);
  });
});
