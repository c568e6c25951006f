import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { PassedError } from "../../src/functions/declaration.ts";
import { FITTING_FUNCTIONS } from "../../src/functions/fitting.ts";
import { isoText, officeHours, poissonDays } from "../data/fitting/synthetic.ts";
import { expectNear } from "../support/near.ts";

const [FIT_QUEUE, FIT_DEMAND] = FITTING_FUNCTIONS.map(
  ({ parameters, evaluate }) =>
    (...given) =>
      evaluate(
        parameters.map((_, at) => (Array.isArray(given[at]) ? given[at] : [[given[at] ?? null]])),
        () => false,
      ),
);
const column = (...cells) => cells.map((cell) => [cell]);
const wholeColumn = (cells, blank) => Array.from({ length: 1_048_576 }, (_, at) => [cells[at] ?? blank]);
const labels = (table) => table.map(([label]) => label);
const rowOf = (table, name) => table.find(([label]) => label === name);

describe("QP.FIT_QUEUE", () => {
  const arrivals = column(0, 4, 5, 11, 12);
  const services = column(1, 2, 3);

  it("spills the same rows and four columns whatever the log", async () => {
    const week = column(...poissonDays(1, 7, officeHours(20)).map(isoText));
    for (const table of [await FIT_QUEUE(arrivals, services), await FIT_QUEUE(week)]) {
      expect(labels(table).join()).toBe(
        "lp,mu,scv,Arrivals used,Arrivals skipped,Services used,Services skipped,Time unit," +
          "Closed periods,Gap SCV,Peak rate,Service SCV,Offered load,Fewest servers,Notes,Weekdays,Trend,Gave up,Patience,Reading",
      );
      expect(new Set(table.map((row) => row.length))).toEqual(new Set([4]));
    }
  });

  it("gives an estimate between its bounds, in the unit asked for, from a column or a row", async () => {
    const [[, lp, low, high], [, mu]] = await FIT_QUEUE([arrivals.flat()], services, "min", "s", "h");
    expectNear(lp, 20);
    expectNear(mu, 1800);
    expect(low < lp && lp < high).toBe(true);
  });

  it.each([null, "", 0])("takes whole columns whose blanks arrive as %j", async (blank) => {
    const table = await FIT_QUEUE(
      wholeColumn(["At", 0, 4, 5, 11, 12], blank),
      wholeColumn(["For", 1, 2, 3], blank),
    );
    expect(table.slice(0, 7).map(([, figure]) => figure)).toEqual([1 / 3, 1 / 2, 1 / 4, 5, 1, 3, 1]);
  });

  it("takes the order of day and month in place of a unit", () => {
    const dates = column("01/02/2024 09:00", "01/03/2024 09:00", "01/04/2024 09:00");
    expect(() => FIT_QUEUE(dates)).toThrow('Set arrivalUnit to "dmy" (day first) or "mdy" (month first).');
    expectNear(FIT_QUEUE(dates, null, "MDY", null, "day")[0][1], 1);
  });

  it("reads formatted cells, and skips an error among good ones", () => {
    const formatted = { type: "FormattedNumber", basicValue: 4, numberFormat: "0.0" };
    const table = FIT_QUEUE(column(0, formatted, { type: "Error", basicValue: "#N/A" }, 6));
    expect([table[0][1], rowOf(table, "Arrivals skipped")[3]]).toEqual([
      1 / 3,
      expect.stringContaining("1 error value"),
    ]);
  });

  it("passes on an error that is all there is", () => {
    expect(() => FIT_QUEUE(arrivals, { type: "Error", basicValue: "#REF!" })).toThrow(
      new PassedError("#REF!"),
    );
  });

  it.each([
    [
      [
        [
          [1, 2],
          [3, 4],
        ],
      ],
      "arrivals must be one column or one row, but it is 2 columns wide.",
    ],
    [[arrivals, services, "weeks"], 'arrivalUnit must be "ms", "s", "min", "h" or "day", but it is "weeks".'],
    [[column("950", "990", "1,234")], "Convert the column to numbers."],
  ])("names what is wrong (%#)", (given, message) => {
    expect(() => FIT_QUEUE(...given)).toThrow(message);
  });
});

describe("QP.FIT_QUEUE on the shapes of real exports", () => {
  /** The rows of a file in these columns, as Excel sends them: a plain number is one. */
  const cells = (name, ...columns) =>
    readFileSync(`test/fixtures/logs/${name}`, "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(/[,|]/))
      .map((row) => columns.map((at) => (/^\d+$/.test(row[at]) ? Number(row[at]) : row[at])));
  const figures = (table) =>
    table.slice(0, 3).map(([, value]) => (typeof value === "number" ? Number(value.toPrecision(4)) : null));
  const fit = ({ arrivals, services, arrivalUnit, serviceUnit, per = "h", counts, hours, shape, outcomes }) =>
    FIT_QUEUE(arrivals, services, arrivalUnit, serviceUnit, per, counts, hours, shape, outcomes);

  it.each([
    [
      "interval-report.csv",
      { arrivals: [0], services: [2], serviceUnit: "s", counts: [1] },
      [115.8, 15.09, null],
    ],
    ["daily-totals.csv", { arrivals: [0], counts: [1], hours: "8-20" }, [3.798]],
    ["date-time-apart-by-length.csv", { arrivals: [0, 1] }, [6.428]],
    ["date-time-apart-by-desk.csv", { arrivals: [1, 0] }, [6.428]],
    ["start-end-clock.csv", { arrivals: [0], services: [1, 2] }, [8.583, 14.51]],
    [
      "unanswered-zeros.csv",
      { arrivals: [0], services: [2], serviceUnit: "s", outcomes: [1] },
      [35.45, 15.08, 1.153],
    ],
    ["gaps-not-times.csv", { arrivals: [1], arrivalUnit: "min", shape: "gaps" }, [9.574]],
    ["hhmm-numbers.csv", { arrivals: [0], services: [1], serviceUnit: "min" }, [5.676]],
    ["milliseconds.csv", { arrivals: [0], services: [1], arrivalUnit: "ms", per: "s" }, [26.06, 33.78]],
  ])("reads %s when told its shape", async (name, given, right) => {
    const log = Object.entries(given).map(([key, value]) => [
      key,
      Array.isArray(value) ? cells(name, ...value) : value,
    ]);
    expect(figures(await fit(Object.fromEntries(log))).slice(0, right.length)).toEqual(right);
  });

  it("reads two columns of Excel's own dates and times", async () => {
    const rows = [9, 9.25, 9.375, 10].map((hour) => [45_366, hour / 24]);
    expectNear((await fit({ arrivals: rows }))[0][1], 3);
  });

  it.each([
    ["interval-report.csv", 0, "totals per half hour. If they are, set counts"],
    ["interval-ranges.csv", 0, "totals per half hour"],
    ["daily-totals.csv", 0, "totals per day"],
    ["monthly-totals.csv", 0, "totals per month"],
    ["gaps-not-times.csv", 1, 'gaps between customers, not times. If they are, set shape to "gaps"'],
  ])("refuses %s by its shape when it is not told", async (name, at, message) => {
    await expect(async () => FIT_QUEUE(cells(name, at))).rejects.toThrow(message);
    expect(
      rowOf(await FIT_QUEUE(cells(name, at), null, null, null, null, null, null, "customers"), "Reading")[1],
    ).toBe("customers");
  });

  it.each([
    ["start-end-clock.csv", [0, 2], "Offered load", /look like the times at which they ended/],
    ["start-end-datetimes.csv", [0, 2], "Offered load", /look like the times at which they ended/],
    ["several-rows-a-job.psv", [1, 2], "Reading", /a job or a call has several rows/],
    ["unanswered-zeros.csv", [0, 2], "Notes", /service times are 0.*set outcomes/],
    ["zero-clock-placeholder.csv", [0], "Arrivals skipped", /0:00:00, which may mean "did not queue"/],
    ["date-time-apart-by-desk.csv", [1], "Notes", /dates are in another column/],
    ["date-time-apart-by-length.csv", [1], "Notes", /dates are in another column/],
  ])("warns of the shape of %s", async (name, [times, lengths], label, text) => {
    const table = await fit({
      arrivals: cells(name, times),
      services: lengths && cells(name, lengths),
      serviceUnit: "s",
    });
    expect(rowOf(table, label).slice(2)).toEqual(["Warning", expect.stringMatching(text)]);
  });
});

describe("QP.FIT_DEMAND", () => {
  it("spills the same rows with and without waits", () => {
    const [demand, prices] = [column(15.5, 10.5, 8.5, 5.5), column(1, 3, 1, 3)];
    for (const table of [FIT_DEMAND(demand, prices), FIT_DEMAND(demand, prices, column(1, 1, 3, 3))]) {
      expect(labels(table).join()).toBe(
        "a,b,c,R²,Scatter,Trials used,Trials skipped,Price effect,Wait effect,Notes,Curve,Best curve",
      );
      expectNear(table[1][1], 2);
    }
  });

  it("takes a curve in any letter case, and names the choices", () => {
    const trials = [column(64, 16, 4, 1), column(1, 2, 4, 8), null];
    const table = FIT_DEMAND(...trials, " Power");
    expectNear(table[0][1], 64);
    expect(rowOf(table, "Curve")[1]).toBe("power");
    expect(() => FIT_DEMAND(...trials, "cubic")).toThrow(/curve must be .*exponential.*but it is "cubic"/);
  });

  it.each([null, 0])(
    "takes whole columns whose blanks arrive as %j, and keeps a demand of 0",
    async (blank) => {
      const table = await FIT_DEMAND(
        wholeColumn(["Sold", 20, 10, 0], blank),
        wholeColumn(["Price", 1, 2, 3], blank),
      );
      expect([table[0][1], table[1][1], rowOf(table, "Trials used")[1]]).toEqual([30, 10, 3]);
    },
  );
});
