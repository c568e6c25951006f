import { describe, expect, it } from "vitest";
import { pricedDaySteps } from "../../../src/assessment/day/day.ts";
import { readRoster } from "../../../src/input/plan/day.ts";
import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { flatPriceSteps } from "../../../src/model/plan/flat-price.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import { complete } from "../../../src/pausable/pausable.ts";
import { dayTotal, displayListed } from "../../../src/report/day/columns.ts";
import {
  describeDefaults,
  describeFailing,
  describeFlat,
  describeReplay,
  LONG_SERVICES,
  nameOfDays,
  nameOfPeriod,
  warningsOf,
} from "../../../src/report/day/words.ts";
import { OFFICE } from "../../simulation/histories.ts";
import { dayOf, logText, OFFICE_REPORT, officeRate, reportText, trafficIn } from "../../support/days.ts";

/** A fixed price spares the search for a flat one. */
const QUICK = { price: 30 };
const priced = async (text, terms = {}, choices = {}, reading = {}) =>
  complete(pricedDaySteps(readPlanInputs({ ...OFFICE, ...terms }), await trafficIn(text, reading), choices));
const names = ({ profiles }) => profiles.map(({ weekdays }) => nameOfDays(weekdays));
const periods = ({ intervals }) => intervals.map(nameOfPeriod);
const column = ({ intervals }, name) => intervals.map(({ inputs }) => inputs[name]);
const between = (from, to, rate) => (hour) => (hour >= from && hour < to ? rate : 0);

describe("the intervals", () => {
  it("of a report are its own, with its counts as rates, and without the closed hours and days", async () => {
    const day = await priced(OFFICE_REPORT, QUICK);
    expect(names(day)).toEqual(["Monday to Friday", "Saturday"]);
    expect(column(day.profiles[0], "lp")).toEqual([30, 45, 60, 85, 65, 40, 55, 50, 40, 25]);
    expect(periods(day.profiles[1])).toEqual(["09:00–10:00", "10:00–11:00", "11:00–12:00", "12:00–13:00"]);
  });

  it("keep a report's hours that start at half past, across midnight too", async () => {
    const [profile] = (await priced(reportText({ first: 30, days: 14, countAt: () => 40 }), QUICK)).profiles;
    expect(periods(profile).slice(0, 2)).toEqual(["00:00–00:30", "00:30–01:30"]);
    expect(periods(profile).at(-1)).toBe("23:30–24:00");
    expect(new Set(column(profile, "lp"))).toEqual(new Set([40]));
  });

  it("of a log are hours, cut short by opening, lunch and closing", async () => {
    const rateAt = (hour) => between(8.5, 12.25, 60)(hour) + between(14, 15.5, 40)(hour);
    const day = await priced(logText({ rateAt }), { ...QUICK, serviceTime: "10 min" });
    expect(names(day)).toEqual(["Every day"]);
    expect(periods(day.profiles[0]).join(" ")).toBe(
      "08:30–09:00 09:00–10:00 10:00–11:00 11:00–12:00 12:00–12:15 14:00–15:00 15:00–15:30",
    );
    for (const [index, rate] of column(day.profiles[0], "lp").entries())
      expect(Math.abs(rate / (index < 5 ? 60 : 40) - 1)).toBeLessThan(0.15);
  });

  it("are half hours where the log is rich and services are short, or what the planner asks for", async () => {
    const text = logText({ days: 5, rateAt: between(8, 12, 300) });
    const lengths = async (...more) => (await priced(text, ...more)).profiles[0].intervals.length;
    expect(await lengths({ ...QUICK, serviceTime: "1 min" })).toBe(8);
    expect(await lengths({ ...QUICK, serviceTime: "10 min" })).toBe(4);
    expect(await lengths(QUICK, { interval: 7200 })).toBe(2);
    await expect(priced(OFFICE_REPORT, QUICK, { interval: 1800 })).rejects.toThrow("steps of 60 min");
  });

  it("follow a roster, which may cut an interval or set a weekday apart", async () => {
    const roster = readRoster("8-9:30=6; Wed 8-12=7", "roster");
    const day = await priced(logText({ days: 14, rateAt: between(8, 12, 40) }), QUICK, { roster });
    expect(names(day)).toEqual(["Monday, Tuesday and Thursday to Sunday", "Wednesday"]);
    expect(periods(day.profiles[0]).slice(1, 3)).toEqual(["09:00–09:30", "09:30–10:00"]);
    expect(column(day.profiles[0], "servers")).toEqual([6, 6, 10, 10, 10]);
    expect(column(day.profiles[1], "servers")).toEqual([7, 7, 7, 7]);
  });

  it("have their own handling times, by which a weekday may differ", async () => {
    const handlingAt = (hour, day) => (hour < 10 ? 300 : 400) * (day % 7 === 4 ? 1.25 : 1);
    const countAt = (hour) => (hour >= 8 && hour < 12 ? (hour === 9 ? 90 : 30) : undefined);
    const text = reportText({ days: 14, countAt, handlingAt });
    // The mean is (120 × 300 + 60 × 400) / 180 s, and a quarter more on one day in seven.
    const terms = { ...QUICK, serviceTime: `${(1000 / 3) * (7.25 / 7)} s` };
    // The fit draws each a little towards the mean.
    const expectSeconds = (profile, expected) =>
      expect(column(profile, "mu").map((mu, index) => 3600 / mu / expected[index])).toEqual(
        expected.map(() => expect.closeTo(1, 2)),
      );
    const day = await priced(text, terms);
    expect(names(day)).toEqual(["Monday to Thursday, Saturday and Sunday", "Friday"]);
    expectSeconds(day.profiles[0], [300, 300, 400, 400]);
    expectSeconds(day.profiles[1], [375, 375, 500, 500]);
    // From 8 to 12, each hour weighs as its arrivals do.
    expectSeconds((await priced(text, terms, { interval: 14_400 })).profiles[0], [1000 / 3]);
  });

  it("give an open hour in which nobody came half an arrival, and say so", async () => {
    const text = reportText({
      days: 2,
      countAt: (hour) => (hour === 10 ? 0 : between(8, 13, 20)(hour) || undefined),
    });
    const day = await priced(text, QUICK, {}, { hours: "8-13" });
    expect(column(day.profiles[0], "lp")).toEqual([20, 20, 0.25, 20, 20]);
    expect(describeDefaults(day).join(" ")).toMatch(/only 40 arrivals.*off by 32%.*half an arrival/);
  });

  it.each([
    [
      reportText({ days: 30, minutes: 1440, countAt: () => 400 }),
      {},
      "each of its totals covers a day or more",
    ],
    ["arrival\n1\n2.5\n4\n7\n7.5\n9", {}, "plain numbers"],
    [logText({ days: 1, rateAt: between(8, 9, 90) }), {}, "three open hours"],
    [logText({ days: 4200, rateAt: () => 1 }), {}, "under 100,000 in all"],
    [OFFICE_REPORT, { per: "day", serviceTime: 0.01, Sp: 0.002 }, "hours per day"],
  ])("cannot be made from every log (%#)", (text, terms, message) =>
    expect(priced(text, terms)).rejects.toThrow(message),
  );
});

describe("weekdays", () => {
  const namesIn = async (rateAt, more) => names(await priced(logText({ rateAt, ...more }), QUICK));

  it.each([1, 2, 3])("share a profile unless they differ (seed %i)", async (seed) => {
    expect(await namesIn(officeRate, { seed })).toEqual(["Monday to Friday", "Saturday"]);
    expect(await namesIn(between(8, 18, 2), { seed, days: 70 })).toEqual(["Every day"]);
    const bursty = (hour, _, random) => between(8, 18, random() < 0.7 ? 35 : 85)(hour);
    expect(await namesIn(bursty, { seed })).toEqual(["Every day"]);
  });

  it("have their own for a busier day, an earlier closing, or another shape with the same total", async () => {
    const but = (weekday, other) => (hour, day) => (day % 7 === weekday ? other : between(8, 18, 50))(hour);
    expect(await namesIn(but(0, between(8, 18, 75)))).toEqual(["Monday", "Tuesday to Sunday"]);
    expect(await namesIn(but(4, between(8, 17, 50)))).toEqual([
      "Monday to Thursday, Saturday and Sunday",
      "Friday",
    ]);
    const late = (hour) => between(8, 13, 15)(hour) + between(13, 18, 85)(hour);
    expect(await namesIn(but(6, late))).toEqual(["Monday to Saturday", "Sunday"]);
  });

  it("do not differ merely because the log starts and ends in the middle of one", async () => {
    const rateAt = (hour, day) => between(14, 60, 50)(24 * day + hour);
    expect(await namesIn(rateAt, { days: 3 })).toEqual(["Monday to Wednesday"]);
  });
});

describe("a priced day", () => {
  it("adds up each interval's profit times its length, in any time unit", async () => {
    const text = reportText({ minutes: 30, countAt: (hour) => [15, 30, 20][2 * (hour - 8)] });
    const profitAt = (lp) => plan(readPlanInputs({ ...OFFICE, lp })).profit;
    const expected = (profitAt(30) + profitAt(60) + profitAt(40)) / 2;
    const perMinute = { per: "min", a: 100 / 60, b: 2 / 60, c: 100 / 3600 };
    const perDay = { per: "day", hoursPerDay: 8, a: 800, b: 16, c: 6400 };
    for (const terms of [{}, perMinute, perDay])
      expect(dayTotal("profit", (await priced(text, terms)).profiles[0]) / expected).toBeCloseTo(1, 5);
  });

  it("names the intervals that cannot keep the promise, with Erlang C's servers", async () => {
    // 8.5 Erlangs: 11 servers answer 78.3% within a minute, and 12 answer 89.1%.
    const day = await priced(OFFICE_REPORT);
    expect(describeFailing(day, day.profiles[0])).toMatch(/: 11:00–12:00 needs 12 servers\.$/);
    expect(describeFailing(day, day.profiles[1])).toBeUndefined();
    expect(describeFlat(day, day.profiles[1])).toMatch(/all day, gives up nothing/);
  });

  it.each([
    [{}, 2],
    [{ b: 80, cost: 1.2, c: 1 }, 4],
  ])("rounds the flat price up, to the digits that keep its profit: %o", async (terms, decimals) => {
    const text = reportText({ countAt: (hour) => [20, 60, 74][hour - 8] });
    const [{ intervals, flat }] = (await priced(text, terms)).profiles;
    const exact = complete(flatPriceSteps(intervals));
    expect(flat.price).toBe(Number(flat.price.toFixed(decimals)));
    expect(flat.price).toBeGreaterThanOrEqual(exact.price * (1 - 1e-6));
    const profits = intervals.map(({ inputs }) => plan({ ...inputs, price: flat.price }).profit ?? 0);
    expect(profits.reduce((sum, one) => sum + one)).toBeGreaterThan(0.998 * exact.profit);
  });

  it("tells an interval that fails only for the margin from one that fails anyway", async () => {
    // Ten servers answer 80% within a minute up to 7.6 Erlangs.
    const day = await priced(OFFICE_REPORT, { ...QUICK, margin: 0.2 });
    const [{ intervals }] = day.profiles;
    expect(describeFailing(day, day.profiles[0])).toMatch(
      /all times: 11:00–12:00 .* not with your 20% margin: 12:00–13:00 needs 11 servers/,
    );
    expect([3, 4].map((index) => displayListed("price", intervals[index]))).toEqual([
      "Cannot keep",
      "Too tight",
    ]);
  });

  it("puts strict priority and a wait that nobody feels in words", async () => {
    const [{ intervals }] = (await priced(OFFICE_REPORT, { ...QUICK, servers: 60, level: undefined }))
      .profiles;
    expect(["beta", "secondaryWait", "primaryWait"].map((name) => displayListed(name, intervals[0]))).toEqual(
      ["New first", "next to none", "next to none"],
    );
  });

  it("has no flat price to compare where the price is fixed", async () => {
    expect((await priced(OFFICE_REPORT, QUICK)).profiles[0].flat).toBeUndefined();
  });

  it("warns of services longer than a fifth of an interval", async () => {
    expect(warningsOf(await priced(OFFICE_REPORT, { ...QUICK, serviceTime: "12 min" }))).toEqual([]);
    expect(warningsOf(await priced(OFFICE_REPORT, { ...QUICK, serviceTime: "13 min" }))).toEqual([
      LONG_SERVICES,
    ]);
  });
});

describe("the replay", () => {
  it("breaks a schedule for bursty hours, and its margin holds on a fresh log", async () => {
    const rateAt = (hour, _, random) =>
      between(8, 18, (hour < 12 ? 1 : 0.8) * (random() < 0.7 ? 30 : 95))(hour);
    const day = await dayOf(logText({ days: 60, rateAt }), { a: 200 });
    expect(day.check).toMatchObject({ trial: { verdict: "broken" }, remedy: { kind: "margin" } });
    expect(day.check.operation.profit).toBeCloseTo(dayTotal("profit", day.profiles[0]) / 10, 6);
    expect(describeReplay(day)).toMatch(/^The promise is broken\..*The worst hour.*A safety margin of/);
    const fresh = await dayOf(logText({ days: 60, rateAt, seed: 2 }), {
      a: 200,
      margin: day.check.remedy.change.margin,
    });
    expect(fresh.check.trial.verdict).toBe("kept");
  });

  it("gives a schedule that is too close to call a margin, and names a simpler rule that would do", async () => {
    const day = await dayOf(logText({ days: 20, rateAt: between(8, 18, 40) }), { a: 95 });
    expect(describeReplay(day)).toMatch(
      /^Too close to call.*of 20 days. A safety margin of .*“current first” also keeps it/,
    );
    expect(day.currentFirst.profit).toBeLessThan(day.check.operation.profit);
  });

  it("says so when the schedule was priced for another handling time than the log's", async () => {
    expect(describeReplay(await dayOf(OFFICE_REPORT, { ...QUICK, serviceTime: "8 min" }))).toMatch(
      /^The plan was made for another queue. The log has a handling time of 6 min where the plan has 8 min/,
    );
  });

  it("leaves the prices standing where there are too many customers for it", async () => {
    const day = await dayOf(reportText({ countAt: () => 1e12 }));
    expect(describeReplay(day)).toMatch(/^The schedule was not replayed.* the limit is 20,000,000/);
    expect(describeFailing(day, day.profiles[0])).toMatch(/needs a looser promise or over 10.000 servers/);
  });

  it("leaves the prices standing where the totals are too coarse for it", async () => {
    const day = await dayOf(reportText({ minutes: 240, countAt: (hour) => 100 + 5 * hour }), QUICK);
    expect(day.profiles[0].intervals).toHaveLength(6);
    expect(describeReplay(day)).toMatch(/^The schedule was not replayed\. /);
  });
});
