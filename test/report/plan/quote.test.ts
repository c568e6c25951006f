// What is said beside a plan for a real queue, and beside a quote.
import { describe, expect, it } from "vitest";
import { assess } from "../../../src/assessment/assessment.ts";
import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { plan } from "../../../src/index.ts";
import {
  counterOfferTable,
  describeOverload,
  describeOwnTeam,
  describeSimplerRule,
} from "../../../src/report/plan/outlook.ts";
import { byLabel, column, spill } from "../../support/functions.ts";
import { expectNear } from "../../support/near.ts";
import { JOBS } from "../../support/plan-inputs.ts";

const CENTRE = JOBS.callCentre;
const TODAY = { lp: "600/h", serviceTime: "3.5 min", servers: 40, level: "80/20", policy: "NP", per: "h" };
const QUOTE = { ...TODAY, volume: 120, newLevel: "70/60", serverCost: "€28/h", shrinkage: "30%" };
const assessed = (terms) => assess(readPlanInputs(terms));
const planned = (terms, ...rest) => spill("PLAN", Object.entries(terms), ...rest);

describe("what would pay", () => {
  it("finds the reserve that earns most", () => {
    const patient = { ...CENTRE, patience: "10 min" };
    const profits = Array.from({ length: 12 }, (_, reserve) => plan({ ...patient, reserve }).profit);
    const { change, gain } = assessed(patient).levers.find(({ kind }) => kind === "reserve");
    expect(change).toEqual({ reserve: profits.indexOf(Math.max(...profits)) });
    expectNear(gain, Math.max(...profits) - profits[0]);
    expect(gain).toBeGreaterThanOrEqual(213.908 - 204.504);
  });

  it("does not offer pre-emption to customers who give up", () => {
    const { comparison, levers } = assessed({ ...CENTRE, patience: "10 min" });
    expect(comparison).toBeUndefined();
    expect(levers.map(({ kind }) => kind)).not.toContain("policy");
  });

  it("names the best simple order beside a β between them", () => {
    const terms = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 6, policy: "NP" };
    const { recommendation, simplerRule } = assessed(terms);
    const profits = ["current first", "in order", "new first"].map((rule) => plan({ ...terms, rule }).profit);
    expect([0, 1, Infinity]).not.toContain(recommendation.beta);
    expect(simplerRule.plan.profit).toBe(Math.max(...profits));
    expect(describeSimplerRule(simplerRule, recommendation.inputs)).toMatch(
      /^This rule earns .* more than simply serving/,
    );
  });

  it("sees no overload in a full queue whose customers give up", () => {
    const { risk, recommendation } = assessed({
      ...CENTRE,
      lp: 700,
      level: undefined,
      Sp: "2 min",
      patience: "3 min",
    });
    expect(recommendation.utilization).toBeGreaterThan(0.95);
    expect(risk.kind).not.toBe("overload");
    expect(describeOverload(recommendation.inputs, recommendation)).toContain(
      "more customers give up instead",
    );
  });
});

describe("beside a quote", () => {
  it("a team of their own is the Erlang C staffing of the new customers alone", () => {
    // 7 Erlangs: 9 agents answer 78% within 60 s, and 8 only 52%.
    const { quote, recommendation } = assessed(QUOTE);
    expect(quote.ownTeam.addedServers).toBe(9);
    expectNear(quote.ownTeam.floor, (9 * 40) / 120);
    const saving = 40 * (9 - quote.addedServers);
    expect(describeOwnTeam(quote, recommendation.inputs.units)).toContain(
      `Sharing saves €${saving}.00 per hour`,
    );
  });

  it("each counter-offer is the quote for that one changed term", () => {
    const { quote, recommendation } = assessed({ ...QUOTE, patience: "3 min", newMaxAbandon: "5%" });
    const terms = quote.counterOffers.map(({ term }) => term);
    expect([...new Set(terms)]).toEqual(["volume", "newServiceTime", "newLevel", "newSp", "newMaxAbandon"]);
    const stated = { ...QUOTE, patience: "3 min", newMaxAbandon: "5%", newLevel: 0.7, newSp: "60 s" };
    for (const { term, value, costing } of quote.counterOffers) {
      const { addedServers, floorPrice } = plan({ ...stated, [term]: value });
      expect(costing).toEqual({ addedServers, floor: floorPrice });
    }
    expect(counterOfferTable(quote.counterOffers, recommendation.inputs.units)[1].slice(0, 2)).toEqual([
      "Volume to quote",
      "96 per hour",
    ]);
  });
});

describe("in cells", () => {
  it("one formula is an Erlang calculator, and the results that need demand say so", async () => {
    const [[servers, price]] = await planned(TODAY, [["fewestServers", "price"]]);
    expect(servers).toBe(40);
    expect(price.message).toMatch(/no value for a /);
    const table = byLabel(await planned(TODAY));
    expect([table["Fewest servers"][0], table.Price[0].code]).toEqual([40, "#N/A"]);
  });

  it("the share who give up today needs no promise either", async () => {
    const queue = { lp: 48, serviceTime: 1, patience: 2, servers: 50, policy: "NP" };
    expect((await planned(queue, "todayAbandon"))[0][0]).toBeCloseTo(0.031, 3);
  });

  it.each([null, "", 0])("a quote leaves a, b and c as %j", async (blank) => {
    const [[floor]] = await planned({ ...QUOTE, a: blank, b: blank, c: blank }, "floorPrice");
    expect(floor).toBe(plan(QUOTE).floorPrice);
  });

  it("a varied promise replaces the one that a level implies, and the other way round", async () => {
    const implied = { ...CENTRE, Sp: "", level: "80/60" };
    expectNear((await planned(implied, "profit", "Sp", "20 s"))[0][0], 13.3475, 5e-6);
    expectNear((await planned({ ...CENTRE, Sp: "60 s" }, "profit", "level", "80/20"))[0][0], 13.3475, 5e-6);
  });

  it("a sweep with a patience has NP's plans, and the reason in place of PR's", async () => {
    const [header, row] = await spill(
      "PLAN_SWEEP",
      Object.entries({ ...CENTRE, patience: "10 min" }),
      column("20 s"),
    );
    expectNear(row[header.indexOf("NP profit")], 204.503, 5e-6);
    for (const label of ["PR profit", "Gain", "Earns more"])
      expect(row[header.indexOf(label)]).toMatchObject({
        code: "#N/A",
        message: expect.stringMatching(/^Pre-emption has no formula/),
      });
  });

  it.each([
    { ...CENTRE, patience: "3 min" },
    { ...CENTRE, reserve: 3 },
    QUOTE,
    { ...CENTRE, newServiceTime: "6 min", serverCost: 28 },
  ])("a sweep chooses 40 rising promises for %j", async (terms) => {
    const promises = (await spill("PLAN_SWEEP", Object.entries(terms))).slice(1).map(([Sp]) => Sp);
    expect(promises).toHaveLength(40);
    expect(promises).toEqual([...new Set(promises)].sort((one, other) => one - other));
  });
});
