import { describe, expect, it } from "vitest";
import { fitQueue } from "../../../src/data/findings/queue.ts";
import {
  DAY,
  distributions,
  HOUR,
  isoText,
  officeHours,
  poissonDays,
  runningTotal,
  sample,
  shuffled,
} from "../fitting/synthetic.ts";
import { expectNear } from "../../support/near.ts";

const row = (fit, label) => fit.findings.find((finding) => finding.label === label);
const warnings = (fit) =>
  fit.findings.filter(({ verdict }) => verdict === "Warning").map(({ label }) => label);
const random = (count, name = "exponential", seed = 3) => sample(count, distributions(seed)[name].draw);
const inSeconds = (arrivals) => fitQueue({ arrivals, arrivalUnit: "s", per: "h" });

describe("a small log", () => {
  // Gaps 4, 1, 6, 1: mean 3, variance 6. Services 1, 2, 3: mean 2, variance 1.
  const arrivals = [0, 4, 5, 11, 12];
  const services = [1, 2, 3];

  it("gives the figures worked by hand", () => {
    const fit = fitQueue({ arrivals, services });
    expectNear(fit.estimates.lp.value, 1 / 3);
    expectNear(fit.estimates.mu.value, 1 / 2);
    expectNear(fit.estimates.scv.value, 1 / 4);
    expectNear(row(fit, "Gap SCV").figure, 6 / 9);
    expectNear(row(fit, "Offered load").figure, 2 / 3);
    expect(row(fit, "Notes").text).toMatch(/fewer than 30 rows/);
  });

  const serials = arrivals.map((minute) => 45366.375 + minute / 1440);
  const texts = arrivals.map((minute) => isoText(60 * minute));

  it.each([
    [{ arrivals, services, arrivalUnit: "min", per: "h" }, 60],
    [{ arrivals, services, serviceUnit: "min" }, 1],
    [{ arrivals, services: [60, 120, 180], arrivalUnit: "min", serviceUnit: "s" }, 1],
    [{ arrivals, services: ["0:01:00", "0:02:00", "0:03:00"], arrivalUnit: "min", per: "s" }, 1 / 60],
    [{ arrivals: serials, services, arrivalUnit: "day", serviceUnit: "min", per: "h" }, 60],
    [{ arrivals: serials, services, serviceUnit: "min", per: "h" }, 60],
    [{ arrivals: serials, services: services.map((minutes) => minutes / 1440) }, 1440],
    [{ arrivals: texts, services, serviceUnit: "min", per: "day" }, 1440],
    [{ arrivals: texts, services: ["0:01:00", "0:02:00", "0:03:00"] }, 60],
  ])("gives the same queue in other units (%#)", (log, minutes) => {
    const { lp, mu } = fitQueue(log).estimates;
    expectNear(lp.value, minutes / 3, 1e-6);
    expectNear(mu.value, minutes / 2, 1e-6);
  });

  it.each([
    [{ arrivals: serials, services }, /960 servers busy.*different units/],
    [{ arrivals: texts, services }, /services are plain numbers\. Set serviceUnit/],
    [{ arrivals: texts, services: ["1:00", "2:00", "3:00"] }, /minutes and seconds, or hours/],
  ])("withholds mu, but not scv, when its unit is in doubt (%#)", (log, reason) => {
    const fit = fitQueue(log);
    expect(fit.estimates.mu.reason).toMatch(reason);
    expect(row(fit, "Offered load")).toMatchObject({
      verdict: "Warning",
      text: expect.stringMatching(reason),
    });
    expectNear(fit.estimates.scv.value, 1 / 4);
  });

  it.each([
    [{ arrivals, services: [60, 120, 180] }],
    [{ arrivals, services, arrivalUnit: "s", serviceUnit: "h" }],
    [{ arrivals, services, arrivalUnit: "h", serviceUnit: "s" }],
  ])("warns of a load that suggests mixed-up units (%#)", (log) => {
    expect(row(fitQueue(log), "Offered load").text).toMatch(/different units/);
  });

  it.each([
    [
      { arrivals: ["Time", 1, "x", 2] },
      'at least 3 times, but has 2. Skipped: 1 title or header; 1 unreadable ("x" in row 3).',
    ],
    [{ arrivals: [] }, "but has none."],
    [{ arrivals: [5, 5, 5] }, "the same time in every row"],
    [{ arrivals: ["2024-03-15", "2024-03-15", "2024-03-16"] }, "dates with no time of day"],
    [
      { arrivals, per: "h" },
      "cannot be turned into a rate per h until their unit is known. Set arrivalUnit.",
    ],
    [{ arrivals, services: ["0:01:00", "0:02:00"] }, "cannot be compared with services in h:mm:ss"],
  ])("is refused with the cause (%#)", (log, message) => {
    expect(() => fitQueue(log)).toThrow(message);
  });

  it.each([
    [undefined, "No service times were given."],
    [[4, -1], "services needs at least 2 times, but has 1. Skipped: 1 negative, so missing."],
    [[0, 0], "Every service time is 0."],
  ])("says why services of %j give no mu", (given, reason) => {
    expect(fitQueue({ arrivals, services: given }).estimates.mu.reason).toBe(reason);
  });

  it("needs one more server than a load that is exactly whole", () => {
    expect(row(fitQueue({ arrivals, services: [6, 6] }), "Fewest servers").figure).toBe(3);
    expect(
      row(fitQueue({ arrivals: [0, 0.1, 0.2, 0.1 + 0.2], services: [0.3, 0.3] }), "Fewest servers").figure,
    ).toBe(4);
  });
});

describe("closed periods", () => {
  const fortnight = poissonDays(4, 14, officeHours(40));

  it.each([
    ["ISO text", { arrivals: shuffled(fortnight.map(isoText)) }, 1],
    ["Excel's date-times", { arrivals: fortnight.map((time) => 45362 + time / DAY) }, 24],
    ["plain numbers in no stated unit", { arrivals: fortnight.map((time) => time / 60) }, 1 / 60],
  ])("are left out of a fortnight in %s", (_, log, hours) => {
    const fit = fitQueue(log);
    expectNear(fit.estimates.lp.value, (hours * fortnight.length) / 80, 0.01);
    expect(row(fit, "Closed periods").figure).toBe(9);
    expect(warnings(fit)).toEqual([]);
  });

  it("are described", () => {
    expect(row(fitQueue({ arrivals: fortnight.map(isoText) }), "Closed periods").text).toMatch(
      /8\.0\d+ days \(71% of the log\).*longest runs from 2024-03-15 16:5\d to 2024-03-18 09:0\d/,
    );
  });

  it("are found in spite of stray calls in the night", () => {
    const arrivals = poissonDays(5, 14, (hour, day) => officeHours(40)(hour, day) || 0.1);
    expectNear(inSeconds(arrivals).estimates.lp.value, 40, 0.06);
  });

  it("cut off one mistyped time, even in no stated unit", () => {
    const arrivals = runningTotal(random(200));
    expectNear(
      fitQueue({ arrivals: [...arrivals, 1e6] }).estimates.lp.value,
      199 / (arrivals[199] - arrivals[0]),
    );
  });

  it("cost regular arrivals nothing", () => {
    const arrivals = [0, 1, 2].flatMap((day) => Array.from({ length: 49 }, (_, at) => day * DAY + 600 * at));
    expectNear(inSeconds(arrivals).estimates.lp.value, 6);
  });

  it.each([60, HOUR])("are found on a clock that ticks every %d s", (tick) => {
    const busy = poissonDays(6, 5, officeHours(400));
    const fit = inSeconds(busy.map((time) => tick * Math.floor(time / tick)));
    expectNear(fit.estimates.lp.value, busy.length / 40, 1e-3);
    expect(row(fit, "Gap SCV").text).toMatch(/rounded too coarsely/);
  });

  const silences = random(60);
  const bursts = runningTotal(
    random(3000, "exponential", 8).map((gap, at) => (at % 50 ? gap / 10 : 20 * silences[at / 50])),
  );

  it.each([undefined, "s", "min"])(
    "are not seen in the silences between bursts, in the unit %s",
    (arrivalUnit) => {
      const fit = fitQueue({ arrivals: bursts, arrivalUnit });
      expectNear(fit.estimates.lp.value, 2999 / (bursts.at(-1) - bursts[0]));
      expect(row(fit, "Gap SCV")).toMatchObject({
        verdict: "Warning",
        text: expect.stringMatching(/bursty/),
      });
    },
  );

  it.each([
    ["a long tail of gaps", runningTotal(random(3000, "two kinds").map((gap) => 600 * gap))],
    ["a slow queue", poissonDays(7, 60, () => 0.3)],
  ])("are not seen in %s", (_, arrivals) => {
    expectNear(
      inSeconds(arrivals).estimates.lp.value,
      (HOUR * (arrivals.length - 1)) / (arrivals.at(-1) - arrivals[0]),
      0.03,
    );
  });
});

describe("the checks", () => {
  const arrivals = runningTotal(random(2000));

  it("pass a queue that is as the model assumes", () => {
    const fit = fitQueue({ arrivals, services: random(2000, "exponential", 9).map((time) => time / 2) });
    expect(warnings(fit)).toEqual([]);
    expect(row(fit, "Service SCV").text).toMatch(/both PR and NP apply/);
  });

  it.each([
    ["gamma 0.25", /far from exponential: they vary less\. PR .* does not apply; NP does/],
    ["lognormal 4", /far from exponential: they vary more/],
  ])("send service that is %s to NP", (name, text) => {
    expect(row(fitQueue({ arrivals, services: random(2000, name) }), "Service SCV").text).toMatch(text);
  });

  it("notice appointments", () => {
    expect(row(fitQueue({ arrivals: runningTotal(random(500, "gamma 0.25")) }), "Gap SCV").text).toMatch(
      /more regular/,
    );
  });

  it("give a daily peak's hour, rate and servers, and do not call it bursts", () => {
    const times = poissonDays(8, 10, (hour) => (hour === 12 ? 150 : hour >= 9 && hour < 17 ? 30 : 0));
    const fit = fitQueue({ arrivals: times.map(isoText), services: ["0:03:00", "0:03:00"] });
    expectNear(
      row(fit, "Peak rate").figure,
      times.filter((time) => Math.floor(time / HOUR) % 24 === 12).length / 10,
      0.002,
    );
    expect(row(fit, "Peak rate").text).toMatch(/per hour from 12:00 to 13:00/);
    expect(row(fit, "Gap SCV").verdict).toBe("OK");
    expect(row(fit, "Fewest servers").text).toMatch(/at least 3 servers, and the peak needs 8/);
  });

  it("warn when many rows are lost, when one service outweighs the rest, and of many zeros", () => {
    const services = [...random(100), ...sample(10, () => 0), 100];
    const fit = fitQueue({ arrivals: arrivals.map((time, at) => (at % 10 === 5 ? "?" : time)), services });
    expect(row(fit, "Arrivals skipped")).toMatchObject({ figure: 200, verdict: "Warning" });
    expect(row(fit, "Notes").text).toMatch(/One service makes up \d\d% .* 10 service times are 0/);
  });
});
