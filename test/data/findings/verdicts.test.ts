import { describe, expect, it } from "vitest";
import { fitQueue } from "../../../src/data/findings/queue.ts";
import { fitData, readTraffic } from "../../../src/data/findings/table-fit.ts";
import { expectNear } from "../../support/near.ts";
import {
  DAY,
  distributions,
  HOUR,
  isoText,
  officeHours,
  poissonDays,
  runningTotal,
  sample,
} from "../fitting/synthetic.ts";

const row = ({ findings }, label) => findings.find((finding) => finding.label === label);
const warnings = ({ findings }) =>
  findings
    .filter(({ verdict, text }) => verdict === "Warning" && !text.includes("scv must be assumed"))
    .map(({ label }) => label);
/** Monday 11 March 2024, in Excel's days. */
const MONDAY = 45_362;
const fitTimes = (times, options) =>
  fitQueue({ arrivals: times.map((time) => MONDAY + time / DAY), arrivalUnit: "day", per: "h", ...options });
const hourOf = (time) => (time % DAY) / HOUR;
const dayOf = (time) => Math.floor(time / DAY);
const without = (times, from, to, onDay = () => true) =>
  times.filter((time) => !(hourOf(time) >= from && hourOf(time) < to && onDay(dayOf(time) % 7)));
const weekdays = (rate) => (hour, day) => officeHours(rate(day))(hour, day);
const seeds = (count) => Array.from({ length: count }, (_, run) => 7919 * run + 1);

describe("a regular closure", () => {
  it("of two hours is found and named at 4 an hour", () => {
    const times = without(
      poissonDays(1, 28, (hour, day) => (hour >= 8 && hour < 18 && day % 7 < 5 ? 4 : 0)),
      12,
      14,
    );
    const fit = fitTimes(times);
    expectNear(fit.estimates.lp.value, times.length / (20 * 8), 0.02);
    expect(row(fit, "Closed periods").text).toMatch(
      /every day from (12:00|11:55) to 14:0[05].*every day from (18:00|17:55) to 08:0[05]/,
    );
  });

  it.each([30, 45, 60].flatMap((minutes) => [6, 20, 60].map((rate) => [minutes, rate])))(
    "of %d minutes is found at %d an hour",
    (minutes, rate) => {
      for (const seed of seeds(8)) {
        const times = without(poissonDays(seed, 28, officeHours(rate)), 12.5, 12.5 + minutes / 60);
        const fit = fitTimes(times);
        expectNear(fit.estimates.lp.value, times.length / (20 * (8 - minutes / 60)), 0.03);
        expect(row(fit, "Closed periods").text).toMatch(/every day from 12:(25|30) to 13:[0-3][05]/);
      }
    },
  );

  it.each([
    [
      "on one afternoon a week",
      (times) => without(times, 14, 15, (day) => day === 2),
      20 * 8 - 4,
      /from Wednesday 14:00 to Wednesday 15:00/,
    ],
    [
      "twice a day",
      (times) => without(without(times, 10.5, 10.75), 13, 14),
      20 * 6.75,
      /10:30 to 10:45.*13:00 to 14:00/,
    ],
    [
      "with a stray call in it",
      (times) => [...without(times, 12, 12.5), 12.2 * HOUR, DAY + 12.3 * HOUR],
      20 * 7.5,
      /12:00 to 12:30/,
    ],
    [
      "on a clock of half hours",
      (times) => without(times, 12, 12.5).map((time) => time - (time % 1800)),
      20 * 7.5,
      /12:00 to 12:30/,
    ],
  ])("is found %s", (_, close, hours, text) => {
    const times = close(poissonDays(2, 28, officeHours(40)));
    const fit = fitTimes(times);
    expectNear(fit.estimates.lp.value, times.length / hours, 0.01);
    expect(row(fit, "Closed periods").text).toMatch(text);
    expect(warnings(fit)).toEqual([]);
  });

  it("is found on weekdays though Saturdays work through it", () => {
    const times = without(
      poissonDays(3, 28, (hour, day) => (hour >= 9 && hour < 17 && day % 7 < 6 ? 10 : 0)),
      12,
      12.5,
      (day) => day < 5,
    );
    expect(row(fitTimes(times), "Closed periods").text).toMatch(/on weekdays from 12:00 to 12:30/);
  });

  it("takes in no gap of a quiet first or last hour", () => {
    const peaked = (hour, day) => (day % 7 < 5 ? ([30, 90, 160, 160, 120, 120, 90, 40][hour - 9] ?? 0) : 0);
    for (const seed of seeds(10))
      expect(row(fitTimes(poissonDays(seed, 28, peaked)), "Closed periods").figure).toBe(19);
  });

  it("stays at noon across the start of summer time", () => {
    const times = without(poissonDays(4, 42, officeHours(10)), 12, 12.5);
    const arrivals = times.map((time) => `${isoText(time)}${dayOf(time) < 20 ? "+01:00" : "+02:00"}`);
    expect(row(fitQueue({ arrivals }), "Closed periods").text).toMatch(/from 12:00 to 12:30/);
  });

  it("is not seen in slow nights, and nor is anything else in a steady queue", () => {
    const slowNights = (hour) => 20 * (1.05 + Math.cos((Math.PI * (hour - 14)) / 12));
    for (const seed of seeds(20))
      expect(row(fitTimes(poissonDays(seed, 28, slowNights)), "Closed periods").text).not.toMatch(/^Closed/);
    const alarms = seeds(150).flatMap((seed) =>
      warnings(fitTimes(poissonDays(seed, 28, officeHours([3, 10, 30][seed % 3])))),
    );
    expect(alarms.length).toBeLessThan(8);
  });
});

describe("stated hours", () => {
  const busy = poissonDays(5, 28, (hour, day) =>
    day % 5 === 2 && hour > 3 + day / 2 && hour < 12 + day / 2 ? 0 : 20,
  );

  it("of always keep the quiet spells that would pass for closed", () => {
    const [found, stated] = [fitTimes(busy), fitTimes(busy, { hours: "always" })];
    expect(row(found, "Closed periods")).toMatchObject({
      verdict: "Warning",
      text: expect.stringContaining('set hours to "always"'),
    });
    expectNear(stated.estimates.lp.value, (HOUR * (busy.length - 1)) / (busy.at(-1) - busy[0]), 1e-8);
    expect(row(stated, "Closed periods").figure).toBe(0);
  });

  it("count all their time, however quiet, and leave out who came outside them", () => {
    const times = [9, 10, 11.5, 13, 15, 24 + 9.5, 24 + 16].map((hours) => hours * HOUR);
    const fit = fitTimes(times, { hours: "9-12, 14-17" });
    // Five gaps in Monday's six hours and five of Tuesday's.
    expectNear(fit.estimates.lp.value, 5 / 11, 1e-8);
    expect(row(fit, "Closed periods")).toMatchObject({
      figure: 3,
      verdict: "Warning",
      text: expect.stringContaining("1 arrivals outside"),
    });
  });

  it.each(["9-17", "Mon-Fri 9-17", "9am to 5pm"])("of %j leave out weekends and a holiday", (hours) => {
    const times = poissonDays(
      6,
      28,
      weekdays((day) => (day === 9 ? 0 : 5)),
    );
    expectNear(fitTimes(times, { hours }).estimates.lp.value, times.length / (19 * 8), 0.01);
  });

  it.each([
    [{ arrivals: [1, 2, 4], hours: "9-17" }, "need arrivals that are times on the clock"],
    [{ arrivals: ["9:00", "9:07", "9:30"], hours: "Mon 9-17" }, "need arrivals that are dates"],
    [{ arrivals: ["9:00", "9:07", "9:30"], hours: "14-17" }, "Fewer than 3 arrivals lie within"],
  ])("are refused where they cannot apply (%#)", (log, message) => {
    expect(() => fitQueue(log)).toThrow(message);
  });
});

describe("the rate's patterns", () => {
  const mondays = (day) => (day % 7 === 0 ? 120 : 50);
  const rise = (day) => 40 + (40 * day) / 25;
  const perHalfHour = (times) => {
    const counts = new Map();
    for (const time of times) counts.set(time - (time % 1800), (counts.get(time - (time % 1800)) ?? 0) + 1);
    return fitData([["Interval", "Calls"], ...[...counts].map(([time, count]) => [isoText(time), count])]);
  };

  describe.each([
    ["customers", fitTimes],
    ["totals", perHalfHour],
  ])("in a log of %s", (_, fitOf) => {
    it.each([7, 28])("include a busy Monday, over %d days", async (days) => {
      const fit = await fitOf(poissonDays(7, days, weekdays(mondays)));
      expect(row(fit, "Peak rate").text).toMatch(/per hour on Mondays, /);
      expectNear(row(fit, "Peak rate").figure, 120, 0.08);
      expect(warnings(fit)).toEqual(["Peak rate", "Weekdays"]);
    });

    it("include a steady rise, which no hour or weekday is blamed for", async () => {
      const fit = await fitOf(poissonDays(8, 28, weekdays(rise)));
      expect(row(fit, "Trend").text).toMatch(/rises over the log, from (3[89]|4[01])\.?\d* per hour/);
      expectNear(row(fit, "Trend").figure, 80, 0.04);
      expect([warnings(fit), row(fit, "Peak rate").verdict]).toEqual([["Trend"], ""]);
    });

    it("include one busy hour of one weekday", async () => {
      const fit = await fitOf(
        poissonDays(9, 28, (hour, day) => officeHours(hour === 9 && day % 7 === 4 ? 120 : 50)(hour, day)),
      );
      expect(row(fit, "Peak rate").text).toMatch(/on Fridays from 09:[03]0 to (09:30|10:00)/);
    });

    it("include days that differ in no order", async () => {
      const rates = sample(28, distributions(2)["gamma 0.25"].draw);
      const fit = await fitOf(
        poissonDays(
          10,
          28,
          weekdays((day) => 60 * rates[day]),
        ),
      );
      expect(row(fit, "Trend").text).toMatch(/^The rate swings by about [3-6]\d%/);
      expect(row(fit, "Peak rate").verdict).not.toBe("OK");
    });

    it("are all checked and passed by four steady weeks", async () => {
      const fit = await fitOf(poissonDays(11, 28, officeHours(60)));
      expect(["Peak rate", "Weekdays", "Trend"].map((label) => row(fit, label).verdict)).toEqual([
        "OK",
        "OK",
        "OK",
      ]);
    });
  });

  it.each([
    [60, 1800],
    [4, 1800],
    [60, 3600],
    [60, 900],
    [6, 60],
  ])("have no peak at %d an hour stamped to %d s", (rate, tick) => {
    const times = poissonDays(12, 56, officeHours(rate));
    const fit = fitTimes(times.map((time) => time - (time % tick)));
    expect(warnings(fit)).toEqual([]);
    expectNear(fit.estimates.lp.value, times.length / 320, 0.03);
  });

  it("are not passed by a log that is too small to show them", () => {
    for (const log of [
      { arrivals: poissonDays(13, 3, officeHours(2)).map(isoText) },
      { arrivals: runningTotal(sample(5000, distributions(1).exponential.draw)) },
    ]) {
      const fit = fitQueue(log);
      expect(["Peak rate", "Weekdays", "Trend"].map((label) => row(fit, label).verdict)).toEqual([
        "",
        "",
        "",
      ]);
    }
    expect(row(fitQueue({ arrivals: [0, 4, 5], services: [0.1, 1, 3.5] }), "Service SCV").verdict).toBe("");
  });

  it("reach the profile that a plan for each half hour needs", async () => {
    const times = poissonDays(7, 28, weekdays(mondays));
    const { profile } = (await readTraffic([["Arrived"], ...times.map((time) => [isoText(time)])])).traffic;
    const noon = times.filter((time) => dayOf(time) % 7 === 0 && hourOf(time) >= 12 && hourOf(time) < 12.5);
    expect(profile.byWeekday[0][6]).toEqual({
      from: 12 * HOUR,
      to: 12.5 * HOUR,
      count: noon.length,
      open: 4 * 1800,
    });
    expect([profile.weekdaysDiffer, profile.everyDay.length, profile.byWeekday[5]]).toEqual([true, 16, []]);
  });
});

it("ten days of Excel's times of day, with milliseconds and in order, are ten days", () => {
  const times = poissonDays(14, 10, (hour) => (hour >= 9 && hour < 17 ? 20 : 0));
  const fit = fitQueue({ arrivals: times.map((time) => Math.round(1000 * (time % DAY)) / 1000 / DAY) });
  expect(fit.per).toBe("day");
  expectNear(fit.estimates.lp.value, (24 * times.length) / 80, 0.01);
});

describe("totals", () => {
  it("have bounds that cover the rate and the mean service about 95% of the time", async () => {
    const { draw } = distributions(3).exponential;
    const fits = seeds(300).map((seed) => {
      const times = poissonDays(seed, 12, officeHours(12));
      const hours = [...new Set(times.map((time) => time - (time % HOUR)))];
      const counts = hours.map((hour) => times.filter((time) => time - (time % HOUR) === hour).length);
      const services = counts.map((count) => sample(count, draw).reduce((x, y) => x + y) / count);
      return fitQueue({ arrivals: hours.map(isoText), counts, services, serviceUnit: "min", per: "h" })
        .estimates;
    });
    for (const [input, truth] of Object.entries({ lp: 12, mu: 60 })) {
      const share = fits.filter((fit) => fit[input].low <= truth && truth <= fit[input].high).length / 300;
      expect(Math.abs(share - 0.955)).toBeLessThan(0.04);
    }
  });

  it("count a missing quiet interval as open, and the zeros of a night as closed", () => {
    const hours = (list) => list.map((hour) => isoText(hour * HOUR));
    expectNear(fitQueue({ arrivals: hours([9, 10, 12, 13]), counts: [2, 1, 3, 4] }).estimates.lp.value, 2);
    const counts = Array.from({ length: 48 }, (_, hour) => (hour % 24 >= 9 && hour % 24 < 17 ? 30 : 0));
    expectNear(fitQueue({ arrivals: hours([...counts.keys()]), counts }).estimates.lp.value, 30);
  });

  it("are refused at times that are no intervals", () => {
    expect(() => fitQueue({ arrivals: ["9:00", "9:07", "9:30"], counts: [1, 2, 3] })).toThrow(
      "not those of intervals of one length",
    );
  });
});

it("patience is all the waiting over those who gave up, which recovers an exponential one", () => {
  const { draw } = distributions(4).exponential;
  const calls = sample(20_000, () => ({ offered: 60 * draw(), patience: 180 * draw() }));
  const fit = fitQueue({
    arrivals: runningTotal(sample(calls.length, draw)),
    waits: calls.map(({ offered, patience }) => Math.min(offered, patience)),
    outcomes: calls.map(({ offered, patience }) => (patience < offered ? "Abandoned" : "Answered")),
    arrivalUnit: "min",
    serviceUnit: "s",
  });
  expectNear(row(fit, "Gave up").figure, 1 / 4, 0.04);
  expectNear(row(fit, "Patience").figure, 3, 0.04);
});
