import { describe, expect, it } from "vitest";
import { PAPER, readCases } from "../support/cases.ts";
import { JOBS } from "../support/plan-inputs.ts";
import { byLabel, CellError, column, spill } from "../support/functions.ts";
import { expectNear } from "../support/near.ts";

const planned = (inputs, ...rest) => spill("PLAN", Object.entries(inputs), ...rest);
const results = async (inputs, ...names) => (await planned(inputs, [names]))[0];
const result = async (inputs, name) => (await results(inputs, name))[0];
const CASE_1 = { ...PAPER.case1, Sp: 0.45 };

describe("the reference cases", () => {
  it.each(readCases("plans"))("plan %#", async ({ status, rate, price, profit, ...inputs }) => {
    const got = await results(inputs, "status", "rate", "price", "profit", "accuracy");
    expect(got[0]).toBe(status);
    expect(got[4]).toMatch(/^exact$|the rate, price and profit are exact/);
    expectNear(got[1], rate, 1e-4);
    expectNear(got[3], profit, 1e-6);
    if (price === "#N/A") expect(got[2].code).toBe("#N/A");
    else expectNear(got[2], price, 1e-4);
  });

  it.each(readCases("service-levels"))("service level %#", async (row) => {
    const { lp, ls, mu, beta, t, policy, scv, servers } = row;
    for (const id of ["WITHIN_P", "WITHIN_S"]) {
      const [[share]] = await spill(id, lp, ls, mu, beta, t, policy, scv, servers);
      expect(Math.abs(share - row[id])).toBeLessThan(1e-7);
    }
  });
});

describe("published values", () => {
  it("Bilodeau's accumulating priority queue", async () => {
    expect((await spill("WITHIN_P", 0.5, 0.3, 1, 0.2, 4, "NP"))[0][0]).toBeCloseTo(0.78553, 5);
    expect((await spill("WITHIN_S", 0.5, 0.3, 1, 0.2, 4, "NP"))[0][0]).toBeCloseTo(0.543734, 6);
  });

  it("Erlang C staffing", async () => {
    const centre = { a: 1, b: 1, c: 1, per: "h", level: 0.8 };
    const published = { ...centre, lp: 57, serviceTime: "1110 s", servers: 21, Sp: "180 s" };
    expect(await result(published, "todayWithin")).toBeCloseTo(0.8066, 4);
    const pyworkforce = { ...centre, lp: "100 per 30 min", serviceTime: "3 min", Sp: "0.33 min" };
    expect(await results(pyworkforce, "status", "fewestServers")).toEqual(["infeasible", 14]);
    expect(await result({ ...pyworkforce, servers: 14 }, "todayWithin")).toBeCloseTo(0.888, 3);
  });
});

describe("the three jobs", () => {
  it("a call centre that owes 80% in 20 s", async () => {
    const names = ["todayWithin", "rate", "profit", "primaryWithin", "nextServer", "limit", "fewestServers"];
    const [today, rate, profit, within, next, ...rest] = await results(JOBS.callCentre, ...names);
    expect(today).toBeCloseTo(0.8046, 4);
    expect(rate).toBeCloseTo(1.44096, 5);
    expect(profit).toBeCloseTo(13.3475, 4);
    expect(within).toBeCloseTo(0.8, 9);
    expect(within).toBeGreaterThanOrEqual(0.8);
    expect(profit + next).toBeCloseTo(174.823, 3);
    expect(rest).toEqual(["promise", 40]);
  });

  it("a GPU cloud whose jobs cost 3.50", async () => {
    const [price, profit, limit] = await results(JOBS.gpuCloud, "price", "profit", "limit");
    expectNear(price, 4.875);
    expectNear(profit, 9.453125);
    expect(limit).toBe("demand");
  });

  it("a scanner with rates per day and waits in minutes", async () => {
    const [price, profit, wait] = await results(JOBS.scanner, "price", "profit", "primaryWait");
    expect(price).toBeCloseTo(256.755, 3);
    expect(profit).toBeCloseTo(787.931, 3);
    expectNear(wait, 0.1);
  });
});

describe("the paper's Case 1", () => {
  it("under a cap, and with a cost of interruption", async () => {
    const [profit, limit] = await results({ ...CASE_1, maxUtilization: "95%" }, "profit", "limit");
    expect([profit.toFixed(3), limit]).toEqual(["731.525", "utilization"]);
    expect(await result({ ...CASE_1, interruptionCost: 250 }, "profit")).toBeCloseTo(508.409, 3);
  });

  it("is held back by the wait where that is capped", async () => {
    const [wait, limit] = await results({ ...CASE_1, maxWait: 5 }, "secondaryWait", "limit");
    expectNear(wait, 5);
    expect(limit).toBe("wait");
  });

  it("stays stable at the margin, though pre-emption would keep the promise at any rate", async () => {
    const [rate, limit] = await results({ ...CASE_1, Sp: 0.6, margin: 0.05 }, "rate", "limit");
    expectNear(rate, 10 - 8.4, 1e-8);
    expect(rate).toBeLessThan(10 - 8.4);
    expect(limit).toBe("promise");
  });

  it("sells at the lowest promise only by pre-empting", async () => {
    const tight = { ...CASE_1, Sp: 0.4, curve: "exponential", b: 0.01 };
    expect(await results(tight, "status", "beta")).toEqual(["sale", 0]);
    expect(await results({ ...tight, policy: "NP" }, "status", "limit")).toEqual(["no-admission", "promise"]);
  });
});

describe("the table", () => {
  it("has a label, a value and a unit for each result", async () => {
    const rows = byLabel(await planned({ ...JOBS.callCentre, cost: "€0.50" }));
    expect(rows.Status).toEqual(["sale", ""]);
    expect([
      rows.Profit[1],
      rows.Price[1],
      rows["Admission rate"][1],
      rows["Wait, new customers"][1],
    ]).toEqual(["€ per hour", "€ per new customer", "per hour", "hours"]);
  });

  it("has zeros and reasons without a sale", async () => {
    const rows = byLabel(await planned(JOBS.callCentre, undefined, "servers", 39));
    expect([rows["Admission rate"][0], rows.Revenue[0], rows.Profit[0]]).toEqual([0, 0, 0]);
    expect(rows.Price[0]).toMatchObject({ code: "#N/A", message: rows.Decision[0] });
    expect(rows["Worth of one more server"][0]).toBeCloseTo(13.3475, 4);
  });
});

describe("broadcasting", () => {
  it("gives several results for each row of two inputs", async () => {
    const rows = await planned(
      JOBS.callCentre,
      [["Profit", "status"]],
      "lp",
      column(600, "10/min", 700),
      "servers",
      column(40, 41, 41),
    );
    expect(rows.map(([profit, status]) => [profit.toFixed(3), status])).toEqual([
      ["13.347", "sale"],
      ["174.823", "sale"],
      ["0.000", "infeasible"],
    ]);
  });

  it("gives a two-way table that agrees with the released functions", async () => {
    const [promises, demands] = [column(0.3, 0.45, 1), [[3, 100]]];
    const { a, Sp, ...rest } = CASE_1;
    expect([a, Sp]).toEqual([100, 0.45]);
    expect(await planned(rest, "revenue", "Sp", promises, "a", demands)).toEqual(
      await spill("REVENUE", 8, 10, demands, 0.2, 0.1, promises),
    );
  });

  it("takes results down and values across", async () => {
    const rows = await planned(CASE_1, column("revenue", "price"), "policy", [["PR", "NP"]]);
    expect(rows.flat().map((value) => value.toFixed(2))).toEqual(["884.76", "492.75", "466.14", "492.75"]);
  });

  it("reads values in the unit of their own label, or else of the label that they replace", async () => {
    const { Sp, ...rest } = JOBS.callCentre;
    const expected = await planned(rest, "rate", "Sp", Sp);
    expect(await planned({ ...rest, "Sp (s)": 45 }, "rate", "Sp", 20)).toEqual(expected);
    expect(await planned({ ...rest, "Sp (min)": 45 }, "rate", "Sp (s)", 20)).toEqual(expected);
  });

  it("lets mu replace serviceTime", async () => {
    expect((await planned(JOBS.callCentre, "rate", "mu", 60 / 3.5))[0][0]).toBeCloseTo(1.44096, 5);
  });

  it("spoils only the cells of a bad value or result", async () => {
    const rows = await planned(CASE_1, [["rate", "prize"]], "cost", column(0, -1, null));
    expect(rows.map((row) => row.map((cell) => cell instanceof CellError))).toEqual([
      [false, true],
      [true, true],
      [false, true],
    ]);
    expect(rows[0][1].message).toBe('There is no result called "prize". The nearest is "price".');
  });

  it.each([
    [["rate", "cost"], /input1 names an input to vary, but values1 is blank/],
    [["rate", undefined, 3], /values1 is given, but input1/],
    [[undefined, "cost", column(1, 2)], /values1 is a range, so result must name/],
    [["rate", "mu", 10, "serviceTime", 0.1], /both set mu/],
    [
      ["rate", "a", column(...Array(1001).fill(9)), "b", [Array(100).fill(1)]],
      /100,100 plans, and the limit is 100,000/,
    ],
  ])("refuses arguments that do not fit together: %#", async (given, message) => {
    expect((await planned(CASE_1, ...given))[0][0]).toMatchObject({
      code: "#VALUE!",
      message: expect.stringMatching(message),
    });
  });
});

describe("the block of inputs", () => {
  const entries = Object.entries(CASE_1);
  const revenue = async (block) => (await spill("PLAN", block, "revenue"))[0][0];

  it("may lie across, with blank rows and blank optional values, as old and new builds send them", async () => {
    const padded = [[null, null], ...entries, [0, 0], ["", " "], ["cost", null], ["curve", 0], ["level", ""]];
    expect(await revenue(padded)).toBeCloseTo(884.76, 2);
    expect(await revenue([0, 1].map((side) => padded.map((entry) => entry[side])))).toBeCloseTo(884.76, 2);
  });

  it.each([
    [
      entries.map((entry) => [...entry, "unit"]),
      /two columns, labels then values, or two such rows, but it is 8 by 3/,
    ],
    [[...entries, [null, 3.5]], /no input called blank/],
    [entries.map(([label, value]) => [value, label]), /no input called 8/],
    [[...entries, ...Array(40).fill(["cost", 1])], /cost is given twice/],
  ])("is refused with the cause: %#", async (block, message) => {
    expect(await revenue(block)).toMatchObject({ code: "#VALUE!", message: expect.stringMatching(message) });
  });

  it("passes an error on", async () => {
    expect((await revenue([...entries, ["cost", new CellError("#DIV/0!")]])).code).toBe("#DIV/0!");
  });
});

describe("QP.WITHIN_P and QP.WITHIN_S", () => {
  it.each([
    ["several pre-emptive servers between the strict priorities", [3, 1, 1, 0.5, 1, "PR", 1, 5]],
    ["pre-emption with another scv, unless current customers go first", [0.5, 0.3, 1, 0.5, 1, "PR", 2]],
  ])("give no number for %s", async (_, given) => {
    for (const id of ["WITHIN_P", "WITHIN_S"]) expect((await spill(id, ...given))[0][0].code).toBe("#N/A");
  });

  it("refuse an overloaded queue and a negative time", async () => {
    expect((await spill("WITHIN_P", 8, 2, 10, 1, 1))[0][0].message).toMatch(/lp \+ ls must be below mu/);
    expect((await spill("WITHIN_S", 8, 1, 10, 1, -1))[0][0].message).toMatch(
      /^t must be a number, 0 or more/,
    );
  });
});

describe("QP.PLAN_SWEEP", () => {
  const sweep = async (inputs, promises) => {
    const [header, ...rows] = await spill("PLAN_SWEEP", Object.entries(inputs), promises);
    return rows.map((row) => Object.fromEntries(header.map((label, index) => [label, row[index]])));
  };

  it("says which policy earns more, and where they break even", async () => {
    const [cheap] = await sweep({ ...CASE_1, interruptionCost: 250 }, 0.45);
    expect([cheap["PR profit"].toFixed(3), cheap["NP profit"].toFixed(2), cheap["Earns more"]]).toEqual([
      "508.409",
      "492.75",
      "PR",
    ]);
    const even = cheap["Break-even interruption cost"];
    const [dear] = await sweep({ ...CASE_1, interruptionCost: even + 1 }, 0.45);
    expect(dear["Earns more"]).toBe("NP");
    expectNear(dear.Gain, dear["PR profit"] / dear["NP profit"] - 1);
    expect(await result({ ...CASE_1, interruptionCost: even }, "profit")).toBeCloseTo(492.75, 4);
  });

  it("reads promises with units, and spoils only the row of a bad one", async () => {
    const rows = await sweep(JOBS.callCentre, column("20 s", "soon", "10 s"));
    expect(rows[0]["NP rate"]).toBeCloseTo(1.44096, 5);
    expect(rows[1].Sp.code).toBe("#VALUE!");
    expect([rows[2]["NP status"], rows[2]["Earns more"]]).toEqual(["infeasible", "neither"]);
  });

  it("has 40 rows without promises, and notes those that are approximate", async () => {
    const rows = await sweep(JOBS.callCentre);
    expect(rows).toHaveLength(40);
    const isDynamic = (row) => typeof row["PR β"] === "number" && row["PR β"] !== 0 && row["PR β"] !== 1;
    expect(rows.map(({ Note }) => Note !== "")).toEqual(rows.map(isDynamic));
  });
});
