import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fitData, readTraffic } from "../../../src/data/findings/table-fit.ts";
import { expectNear } from "../../support/near.ts";

const FOLDER = "test/fixtures/logs";
const fit = (name, choices) => fitData(readFileSync(`${FOLDER}/${name}`), { per: "h", ...choices });
const row = ({ findings }, label) => findings.find((finding) => finding.label === label);

/** Per hour, to the four digits or so that the right answers are given in. */
const RIGHT = {
  "interval-report.csv": [
    { lp: 115.8, mu: 15.09 },
    /^One row per half hour; customers from Calls.*Handle time \(s\) in seconds/,
  ],
  "centre-with-abandonment.csv": [{ lp: 299.1 }, /servers on duty from Agents Staffed/],
  "interval-ranges.csv": [{ lp: 117.5 }, /^One row per half hour/],
  "daily-totals.csv": [{ lp: 1.899 }, /^One row per day/],
  // 5,984 calls in the 181 days from January to June.
  "monthly-totals.csv": [{ lp: 5984 / (181 * 24) }, /^One row per month/],
  "date-time-joined.csv": [{ lp: 6.428 }, /arrivals from Arrived/],
  "date-time-apart-by-desk.csv": [{ lp: 6.428 }, /arrivals from Date and Time/],
  "date-time-apart-by-length.csv": [{ lp: 6.428 }, /arrivals from Date and Time/],
  "start-end-datetimes.csv": [{ mu: 14.51, scv: 0.973 }, /from Began to Ended/],
  "start-end-clock.csv": [{ mu: 14.51, scv: 0.973 }, /from Service began to Service finished/],
  "days-in-durations.psv": [{ mu: 1 / 17.97, scv: 0.855 }, /from Elapsed/],
  "durations-in-words.csv": [{ mu: 3600 / 1314.4, scv: 2.461 }, /from Work/],
  "several-rows-a-job.psv": [{ lp: 1.516 }, /the rows of each JobID taken as one/],
  "unanswered-zeros.csv": [{ lp: 35.45, mu: 15.08, scv: 1.153 }, /outcomes from Outcome/],
  "gaps-not-times.csv": [{ lp: 9.574 }, /gaps between arrivals from Interarrival \(min\) in minutes/],
  "hhmm-numbers.csv": [{ lp: 5.676 }, /930 or 9\.30 are times of day/],
  // All 30, from 09:02:27 to 11:10:31.
  "zero-clock-placeholder.csv": [{ lp: (29 * 3600) / 7684 }, /0:00:00, taken to mean "did not queue"/],
  "time-limit-column.psv": [{ lp: 5.304 }, /arrivals from Submit, service times from Elapsed/],
  "planned-start-column.csv": [{ lp: 5.304 }, /arrivals from Created\.$/],
  "service-column-names.csv": [{ lp: 5.304 }, /service times from run_time/],
  "space-separated.swf": [{ lp: 9.031, mu: 3600 / 189.15, scv: 1.242 }, /from submit in seconds/],
  "milliseconds.csv": [{ lp: 26.06 * 3600, mu: 33.78 * 3600 }, /elapsed_ms in milliseconds/],
  "dotted-clock.csv": [{ lp: 15 }, /arrivals from Arrived/],
  "trials-with-dates.csv": [{ a: 62, b: 5.1 }, /demand from Quantity, per day, prices from Price/],
};

describe("an export, with nothing said of it but the unit wanted", () => {
  it.each(Object.entries(RIGHT))(
    "%s gives the right figures, and says how it was read",
    async (name, [right, reading]) => {
      const found = await fit(name);
      for (const [input, value] of Object.entries(right))
        expectNear(found.estimates[input].value, value, 6e-4, input);
      expect(found.reading).toMatch(reading);
    },
  );

  it("is tried for every file there is", () => {
    expect(readdirSync(FOLDER).sort()).toEqual([...Object.keys(RIGHT), "trials-two-products.csv"].sort());
  });

  it("of totals says that scv must be assumed, and passes no check that it cannot make", async () => {
    const found = await fit("interval-report.csv");
    expect(found.estimates.scv.reason).toMatch(/scv must be assumed/);
    expect(row(found, "Fewest servers").figure).toBe(8);
    expect(row(found, "Arrivals used").figure).toBe(1158);
    expect(found.findings.filter(({ verdict }) => verdict === "OK")).toEqual([]);
  });

  it.each(["daily-totals.csv", "monthly-totals.csv"])(
    "%s asks for the opening hours, and uses them",
    async (name) => {
      const [asked, always, eight] = await Promise.all(
        [undefined, "always", "9-17"].map((hours) => fit(name, { hours })),
      );
      expect(row(asked, "Closed periods")).toMatchObject({
        verdict: "Warning",
        text: expect.stringContaining("When is it open?"),
      });
      expect([always.estimates.lp.value, row(always, "Closed periods").verdict]).toEqual([
        asked.estimates.lp.value,
        "",
      ]);
      expectNear(eight.estimates.lp.value, 3 * asked.estimates.lp.value);
    },
  );

  it("counts 12 jobs in 36 rows, and the share who gave up", async () => {
    expect(row(await fit("several-rows-a-job.psv"), "Arrivals used").figure).toBe(12);
    const missed = readFileSync(`${FOLDER}/unanswered-zeros.csv`, "utf8").match(/missed/g).length;
    for (const outcomes of [undefined, "none"]) {
      expect(row(await fit("unanswered-zeros.csv", { outcomes }), "Gave up").figure).toBe(missed / 36);
    }
  });

  it("gives the same services from either of two columns that agree", async () => {
    const [one, other] = await Promise.all(
      [undefined, "aht"].map((services) => fit("service-column-names.csv", { services })),
    );
    expect(other.estimates).toEqual(one.estimates);
    expect(other.reading).toContain("from aht in seconds");
  });

  it("of two products asks which, and fits each", async () => {
    await expect(fit("trials-two-products.csv")).rejects.toMatchObject({
      argument: "class",
      choices: ["Product=large", "Product=small"],
    });
    for (const [product, a, b] of [
      ["small", 30, 2],
      ["large", 120, 4],
    ]) {
      const { estimates } = await fit("trials-two-products.csv", { class: `Product=${product}` });
      expectNear(estimates.a.value, a);
      expectNear(estimates.b.value, b);
    }
    expect(row(await fit("trials-two-products.csv", { class: "none" }), "Price effect").text).toMatch(
      /wrong sign/,
    );
  });
});

describe("a log as plain data", () => {
  const MONDAY = 45_733 * 86_400;
  const at = (day, hours) => MONDAY + 86_400 * day + 3600 * hours;

  it("has each customer in order, with their service, their wait and whether they gave up", async () => {
    const { traffic } = await readTraffic(`Arrived,Answered,Ended
      2025-03-17 09:10:00,,2025-03-17 09:12:00
      2025-03-17 09:00:00,2025-03-17 09:00:30,2025-03-17 09:05:30
      2025-03-17 09:30:00,2025-03-17 09:30:00,2025-03-17 09:31:00`);
    expect(traffic).toMatchObject({ per: "h", clock: "dates", closed: [] });
    expect(Object.values(traffic.customers).map((column) => [...column])).toEqual([
      [at(0, 9), at(0, 9) + 600, at(0, 9.5)],
      [300, NaN, 60],
      [30, 120, 0],
      [0, 1, 0],
    ]);
  });

  it("has each interval, the night between two days, and the day's profile by weekday", async () => {
    const { traffic } = await readTraffic(`Start,Team,Offered,AHT (s)
      2025-03-17 09:00,a,30,100
      2025-03-17 09:00,b,10,200
      2025-03-17 10:00,a,50,150
      2025-03-18 09:00,a,20,120
      2025-03-18 10:00,a,70,180`);
    expect(traffic.intervals[0]).toEqual({ from: at(0, 9), to: at(0, 10), count: 40, meanService: 125 });
    expect(traffic.closed).toEqual([{ from: at(0, 11), to: at(1, 9) }]);
    const slots = (counts, open) =>
      counts.map((count, hour) => ({ from: 3600 * (9 + hour), to: 3600 * (10 + hour), count, open }));
    expect(traffic.profile.everyDay).toEqual(slots([60, 120], 7200));
    expect(traffic.profile.byWeekday).toEqual([
      slots([40, 50], 3600),
      slots([20, 70], 3600),
      [],
      [],
      [],
      [],
      [],
    ]);
  });
});

describe("a doubtful cell", () => {
  const trials = ["10,50", "12,41", "14,33", "16,19"];

  it("is named, and not taken for a heading, in the first row under a header", async () => {
    const result = await fitData(["Price,Demand", "8,approx 52", ...trials].join("\n"));
    expect(row(result, "Trials skipped")).toMatchObject({ figure: 2, verdict: "Warning" });
    expect(row(result, "Trials skipped").text).toMatch(
      /^1 title or header; 1 unreadable \("approx 52" in row 2\)/,
    );
  });

  it("is not what a row of units under the header is", async () => {
    const result = await fitData(["Price,Demand", "$,#", ...trials].join("\n"));
    expect(row(result, "Trials skipped")).toMatchObject({
      figure: 2,
      verdict: "",
      text: "2 title or header.",
    });
  });

  it("is refused as text of 1.399 among cells that hold whole numbers", async () => {
    const rows = [240, 17, "1.399", 320].map((length, at) => [`09:${10 + at * at}:07`, length]);
    await expect(fitData([["Arrived", "Duration (s)"], ...rows])).rejects.toThrow(/1399 or 1\.399/);
  });
});

it("moves intervals that are listed by their ends back to their starts", async () => {
  const rows = ["17,09:30,10", "17,10:00,20", "17,10:30,30"].map((line) => `2025-03-${line}`);
  const { fit, traffic } = await readTraffic(["Date,Interval end,Calls", ...rows].join("\n"));
  expect(traffic.intervals.map(({ from, count }) => [(from % 86_400) / 3600, count])).toEqual([
    [9, 10],
    [9.5, 20],
    [10, 30],
  ]);
  expect(fit.reading).toContain("intervals ending at Date and Interval end");
});

it("refuses a till's every sale as price trials", async () => {
  const sales = Array.from({ length: 100_001 }, (_, at) => [5 + (at % 7), 1 + (at % 3)]);
  await expect(fitData([["Price", "Quantity"], ...sales])).rejects.toThrow(
    "over 100,000 rows, the limit for price trials",
  );
});
