import { describe, expect, it } from "vitest";
import { daySteps, pricedDaySteps } from "../../../src/assessment/day/day.ts";
import { dayQuoteSteps, weeklyProfit } from "../../../src/assessment/day/quote.ts";
import { readRoster } from "../../../src/input/plan/day.ts";
import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import { complete } from "../../../src/pausable/pausable.ts";
import { displayListed, shownResults } from "../../../src/report/day/columns.ts";
import {
  describeFloor,
  describeLacking,
  describeQuotedProfit,
  quoteWarnings,
  requireQuote,
  weekServiceTable,
} from "../../../src/report/day/quote.ts";
import { dayResults } from "../../../src/report/day/results.ts";
import { describeFailing, describeTaken, nameOfDays, warningsOf } from "../../../src/report/day/words.ts";
import { OFFICE } from "../../simulation/histories.ts";
import {
  CENTRE,
  CENTRE_REPORT,
  dayOf,
  OFFICE_REPORT,
  officeRate,
  PROSPECT,
  reportText,
  trafficIn,
} from "../../support/days.ts";

const quoted = async (text, terms, choices = {}) =>
  complete(dayQuoteSteps(readPlanInputs(terms), await trafficIn(text), choices));
const priced = async (text, terms, choices = {}) =>
  complete(pricedDaySteps(readPlanInputs(terms), await trafficIn(text), choices));
const intervalsOf = ({ profiles }) => profiles.flatMap(({ intervals }) => intervals);
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const newArrivals = ({ intervals }) => intervals.map(({ inputs, length }) => (inputs.volume ?? 0) * length);
const weekly = ({ profiles }) => total(profiles.map((profile) => profile.days * total(newArrivals(profile))));

describe("the outsourcer's quote", async () => {
  const inputs = readPlanInputs({ ...CENTRE, ...PROSPECT, price: 4.5 });
  const quote = complete(daySteps(inputs, await trafficIn(CENTRE_REPORT)));

  it("has the reference's hours, full-time equivalents and floor", () => {
    expect(dayResults(quote, [])).toMatchObject({
      addedHoursPerDay: 40,
      paidHoursPerDay: expect.closeTo(40 / 0.7, 9),
      fte: expect.closeTo(7.1, 1),
      floorPrice: expect.closeTo(3.94, 2),
      patience: expect.closeTo(130 / 3600, 9),
    });
    // Forty hours at 28 ÷ 0.7 cost 1 600 a day.
    expect(weeklyProfit(quote)).toBeCloseTo(4.5 * quote.costing.served - 5 * 1600, 6);
    expect(weekServiceTable(quote).map((row) => row[1])).toEqual(["Today", "83.6%", "5.2%", "–", "–"]);
  });

  it("keeps every promise in the replay, where as many are served as the floor assumes", () => {
    const { trial, replay } = quote.check;
    expect(trial.findings.map(({ verdict }) => verdict)).toEqual(["kept", "kept", "kept"]);
    const served = (9000 * 12 * (1 - replay.newCustomers.gaveUp)) / 52;
    expect(quote.costing.served / served).toBeCloseTo(1, 2);
  });

  it("is dearer on a team of their own, and moves with the prospect's terms", () => {
    expect(quote.ownTeam.floor).toBeGreaterThan(1.5 * quote.costing.floor);
    const floors = (name) =>
      quote.counterOffers.filter(({ term }) => term === name).map(({ costing }) => costing.floor);
    const [shorter, longer] = floors("newServiceTime");
    const [stricter, looser] = floors("newMaxAbandon");
    expect(Math.max(shorter, looser)).toBeLessThan(quote.costing.floor);
    expect(Math.min(longer, stricter)).toBeGreaterThan(quote.costing.floor);
  });

  it("pauses as it goes, with a progress that never falls back", async () => {
    const shares = [...dayQuoteSteps(inputs, await trafficIn(CENTRE_REPORT), {})];
    expect(shares.length).toBeGreaterThan(24 * 12);
    expect(Math.min(...shares.slice(1).map((share, at) => share - shares[at]))).toBeGreaterThan(-1e-12);
  });
});

const ASKED = { ...OFFICE, volume: 12, serverCost: 30 };
const open = (from, to, count) => (hour, day) =>
  day % 7 < 5 && hour >= from && hour < to ? count : undefined;
const FORTNIGHT = reportText({ days: 14, countAt: (hour, day) => officeRate(hour, day) || undefined });
const STEADY = reportText({ days: 14, countAt: open(8, 18, 60) });

describe("a day's quote", () => {
  it("is the steady quote where every interval is alike", async () => {
    const terms = { ...ASKED, volume: 40, cost: 0.5, patience: "3 min", abandonCost: 9, shrinkage: "25%" };
    const steady = plan(readPlanInputs({ ...terms, lp: 60 }));
    const { costing } = await quoted(STEADY, terms, { paidHours: 37.5 });
    expect(steady.addedServers).toBeGreaterThan(0);
    expect(costing.floor).toBeCloseTo(steady.price, 9);
    expect(costing.fte).toBeCloseTo((steady.addedServers * 50) / 0.75 / 37.5, 9);
  });

  it.each([
    [{ volume: "2600/month", hoursPerDay: 9, daysPerWeek: 6 }, 600, false],
    [{ volume: "2600/month", hoursPerDay: 8, daysPerWeek: 5 }, 600, true],
    [{ volume: "100/day", hoursPerDay: 24, daysPerWeek: 7 }, 700, true],
    [{ volume: 10 }, 540, false],
  ])("spreads all of %j over a week with a short Saturday", async (terms, week, isNamed) => {
    const quote = await quoted(FORTNIGHT, { ...ASKED, ...terms });
    expect(weekly(quote)).toBeCloseTo(week, 6);
    // Of the 2 575 current customers of a week, 85 come at 11:00 on a Monday.
    expect(newArrivals(quote.profiles[0])[3]).toBeCloseTo((week * 85) / 2575, 6);
    expect(/but the log is open 9 hours a day on 6 days/.test(quoteWarnings(quote).join())).toBe(isNamed);
  });

  it("asks for the open days of a log that is shorter than a week, and then lets its days stand for them", async () => {
    const short = reportText({ days: 3, countAt: open(8, 18, 60) });
    await expect(quoted(short, ASKED)).rejects.toThrow(/does not show a whole week.*daysPerWeek/);
    const quote = await quoted(short, { ...ASKED, volume: "600/week", hoursPerDay: 10, daysPerWeek: 6 });
    expect(newArrivals(quote.profiles[0])).toEqual(Array(10).fill(expect.closeTo(10, 9)));
    expect(quoteWarnings(quote)).toEqual([]);
    const fewer = await quoted(short, { ...ASKED, hoursPerDay: 10, daysPerWeek: 2 });
    expect(quoteWarnings(fewer).join()).toContain("the log is open 10 hours a day on 3 days");
  });

  it("does not charge what today's roster lacks", async () => {
    const [short, mended] = await Promise.all(
      ["11-12=10", "11-12=12"].map((text) => quoted(FORTNIGHT, ASKED, { roster: readRoster(text, "") })),
    );
    expect(short.costing).toEqual(mended.costing);
    expect([short.lacking.hoursPerDay, mended.lacking.hoursPerDay]).toEqual([10 / 6, 0]);
    expect(describeLacking(short)).toMatch(/^Today's roster lacks 1.67 server-hours a day/);
  });

  it("answers for the week, although some intervals lose at the price, and counts servers that have no cost", async () => {
    const { costing } = await quoted(FORTNIGHT, ASKED);
    const low = await quoted(FORTNIGHT, { ...ASKED, price: costing.floor / 2 });
    expect(weeklyProfit(low)).toBeCloseTo(-costing.outlay / 2, 6);
    expect(describeQuotedProfit(low)).toMatch(/^Decline at your price/);
    const free = await quoted(FORTNIGHT, { ...ASKED, serverCost: undefined });
    expect(free.costing).toMatchObject({ hoursPerDay: costing.hoursPerDay, floor: undefined });
    expect(describeFloor(free)).toContain("Give the cost per server");
  });

  it("refuses by name what no staffing can keep", async () => {
    const day = await dayOf(STEADY, { ...ASKED, volume: 50_000, maxUtilization: "40%" });
    expect(() => requireQuote(day)).toThrow(
      /Monday to Friday, 08:00–09:00: No number of servers.*utilization at 40%/,
    );
  });
});

describe("the prospect's own file", () => {
  const shaped = async (report, terms = {}) =>
    quoted(
      STEADY,
      { ...ASKED, ...terms },
      { prospect: await trafficIn(reportText({ days: 14, ...report })) },
    );

  it("shapes the volume by hour and by weekday, and gives their handling time unless that is stated", async () => {
    const countAt = (hour, day) => open(9, 13, day % 7 === 0 ? 200 : 50)(hour, day);
    const quote = await shaped({ countAt, handlingAt: () => 180 });
    expect(quote.profiles.map(({ weekdays }) => nameOfDays(weekdays))).toEqual([
      "Monday",
      "Tuesday to Friday",
    ]);
    // Half of the week's 600 come on Monday, in four hours.
    expect(newArrivals(quote.profiles[0]).map(Math.round)).toEqual([0, 75, 75, 75, 75, 0, 0, 0, 0, 0]);
    expect(weekly(quote)).toBeCloseTo(600, 6);
    expect(intervalsOf(quote)[1].inputs.newServiceTime).toBeCloseTo(0.05, 12);
    expect((await shaped({ countAt }, { newServiceTime: 0.2 })).inputs.newServiceTime).toBe(0.2);
  });

  it("gives every day one shape if it covers less than a week", async () => {
    const quote = await shaped({ days: 2, countAt: open(8, 12, 50) });
    expect(quote.profiles.map(newArrivals)[0].map(Math.round)).toEqual([30, 30, 30, 30, 0, 0, 0, 0, 0, 0]);
  });

  it("may have a few customers outside the open hours, but not many", async () => {
    const few = await shaped({ countAt: (hour, day) => open(8, 19, hour === 18 ? 20 : 98)(hour, day) });
    expect(weekly(few)).toBeCloseTo(600, 6);
    expect(quoteWarnings(few).join()).toContain("2% of the customers come while you are closed");
    await expect(shaped({ countAt: open(13, 23, 50) })).rejects.toThrow("50% of the customers come while");
    const weekends = (hour) => (hour >= 8 && hour < 18 ? 50 : undefined);
    await expect(shaped({ countAt: weekends })).rejects.toThrow("29% of the customers come while");
  });
});

describe("what a report supplies", () => {
  const terms = { ...CENTRE, a: 100, b: 10, c: 300, price: 6 };
  const failing = (day) => intervalsOf(day).filter(({ plan: best }) => best.status === "infeasible").length;

  it("lets a centre that meets its target keep it, and says so", async () => {
    const day = await priced(CENTRE_REPORT, terms);
    expect(
      intervalsOf(day)
        .map(({ inputs }) => inputs.servers)
        .slice(0, 4),
    ).toEqual([12, 15, 20, 25]);
    expect(failing(day)).toBeLessThanOrEqual(1);
    expect(describeTaken(day)).toMatch(/report's staffing column.*give up after 2.17 min/);
  });

  it("gives way to what is stated, and to pre-emption", async () => {
    const patient = await priced(CENTRE_REPORT, { ...terms, patience: "never" });
    expect([failing(patient), describeTaken(patient).includes("give up")]).toEqual([24, false]);
    expect(describeTaken(await priced(CENTRE_REPORT, { ...terms, policy: "PR" }))).toContain(
      "under pre-emption",
    );
    const serversWith = async (choices) =>
      intervalsOf(await priced(CENTRE_REPORT, terms, choices))
        .map(({ inputs }) => inputs.servers)
        .slice(0, 3);
    const roster = readRoster("8-8:30=14", "");
    expect(await serversWith({ roster })).toEqual([14, 15, 20]);
    expect(await serversWith({ roster, keepsServers: true })).toEqual([14, 22, 22]);
  });

  it.each([
    ["Agents Staffed", 9],
    ["Staff", 9],
    ["Agents Required", undefined],
    ["Forecast agents", undefined],
    ["Agent occupancy", undefined],
    ["Staffed Time", undefined],
    ["Avg Agents Available", undefined],
  ])("reads %s as %s on duty", async (heading, staff) => {
    const [header, ...rows] = STEADY.split("\n");
    const text = [`${header},${heading}`, ...rows.map((row) => `${row},9`)].join("\n");
    expect((await trafficIn(text)).intervals[0].staff).toBe(staff);
  });
});

describe("a priced day under the further terms", () => {
  const roster = readRoster("8-9=6, 17-18=2", "");
  const EXTRA = [
    { patience: "4 min", newMaxAbandon: "20%", abandonCost: 3 },
    { newServiceTime: "9 min", newScv: 0.5, newLevel: "60/300" },
    { reserve: 6, newServiceTime: "3 min" },
    { reserve: 6, patience: "4 min", serverCost: 30 },
    { serverCost: 30, shrinkage: "30%", cost: "12/h" },
    { policy: "PR", newServiceTime: "3 min" },
  ];

  it.each(EXTRA)("prices each interval as its own plan, and can show it: %j", async (terms) => {
    const day = await dayOf(OFFICE_REPORT, terms, { roster });
    const [early, , ten] = day.profiles[0].intervals;
    expect(ten.plan.profit).toBeCloseTo(plan(readPlanInputs({ ...OFFICE, ...terms, lp: 60 })).profit, 6);
    // Nobody new can start while every server is in reserve.
    if (terms.reserve)
      expect(early.plan.servers ?? 0).toSatisfy((servers) => (terms.serverCost ? servers > 6 : !servers));
    const shown = intervalsOf(day).flatMap((one) =>
      shownResults(day.inputs).map((name) => displayListed(name, one)),
    );
    expect(JSON.stringify([shown, warningsOf(day), dayResults(day, [])])).not.toMatch(/NaN|undefined/);
    expect(day.check.trial.verdict).toEqual(expect.any(String));
  });

  it("says which servers today lacks, and replays those that it assumes", async () => {
    const day = await dayOf(OFFICE_REPORT, { serverCost: 30, price: 30 });
    expect(describeFailing(day, day.profiles[0])).toMatch(
      /^Current customers alone.*11:00–12:00 needs 12 servers/,
    );
    const { servers, addedServers } = day.check.operation.schedule[3];
    expect(servers - addedServers).toBe(12);
  });

  it("quotes on more servers than the reserve", async () => {
    const quote = await quoted(FORTNIGHT, { ...ASKED, reserve: 6 }, { roster });
    expect(Math.min(...intervalsOf(quote).map(({ plan: best }) => best.servers))).toBeGreaterThan(6);
  });
});
