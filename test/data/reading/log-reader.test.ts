import { describe, expect, it } from "vitest";
import { emptiestStretch } from "../../../src/data/reading/times.ts";
import { inWords } from "../../../src/input/phrase.ts";
import { DAY, HOUR, isoText, officeHours, poissonDays, sample, shuffled } from "../fitting/synthetic.ts";
import { readLog } from "./logs.ts";

const arrivals = (cells, options = {}) => readLog(cells, undefined, options).arrivals;
const services = (cells, options = {}) => readLog([], cells, options).services;
const gaps = ({ times }) => [...times].slice(1).map((time, at) => Math.round(time - times[at]));
const clockText = (seconds) => isoText(seconds).slice(11);

describe("arrivals", () => {
  const allDay = poissonDays(9, 3, () => 30);

  it.each([[[5, 1, 3, 2]], [[5, 3, 2, 1]], [[1, 3, 2, 5]]])("are put in order from %j", (cells) => {
    expect(arrivals(cells)).toEqual({ form: "numbers", times: Float64Array.of(1, 2, 3, 5) });
  });

  it("count every skipped row with its reason, but not the blanks below the last", () => {
    const cells = ["Calls", "", "Time", 1, null, " ", "n/a", 2, "#N/A", true, "10:00", 3, NaN, "", null];
    expect(readLog(cells, undefined, {}).skipped).toEqual({
      arrivals: [
        { reason: "heading", count: 2 },
        { reason: "blank", count: 3 },
        { reason: "unreadable", count: 3, example: '"n/a" in row 7' },
        { reason: "error", count: 1, example: '"#N/A" in row 9' },
        { reason: "unlike", count: 1 },
      ],
      services: [],
    });
  });

  it("do not pass off values in an unknown form, or errors, as a long title", () => {
    const { skipped } = readLog(["Week 12", " 10ish", "#DIV/0!", "#1 desk", 5], undefined, {});
    expect(skipped.arrivals.map(({ reason, count }) => [reason, count])).toEqual([
      ["heading", 2],
      ["unreadable", 1],
      ["error", 1],
    ]);
  });

  it("are Excel's date-times when they look it, without a stray year or the zeros sent for blanks", () => {
    const read = arrivals([2024, 45366 + 1 / 24, 0, 0, 0, 45366 + 1 / 24 + 7 / DAY, 45366.5]);
    expect(read).toMatchObject({ form: "dates", takenForExcel: true });
    expect(gaps(read)).toEqual([7, 11 * HOUR - 7]);
  });

  it.each([
    ["seconds in the range of dates", [45366.125, 45367.5, 45370], {}],
    ["numbers that only partly lie in it", [1 / 3, 20_000, 45366.1234567, 45367, 45368, 60_000], {}],
    ["numbers in a stated unit", [45366.1234567, 45367.7654321, 45368], { arrivalUnit: "s" }],
    ["fractions that are no times of day", [0.1234567, 0.2345678, 0.9876543], {}],
    ["days that pass 1", [0.25, 0.5, 1], { arrivalUnit: "day" }],
  ])("stay plain for %s", (_, cells, options) => {
    expect(arrivals(cells, options)).toEqual({ form: "numbers", times: Float64Array.from(cells) });
  });

  it.each([
    [[905, 917, 924, 948, 1002, 1011, 1028, 1039, 1055, 1108, 1139, 1149]],
    [[9.05, 9.17, 9.24, 9.48, 10.02, 10.11, 10.28, 10.39, 10.55, 11.08, 11.39, 11.49]],
    [[90500, 91700, 92400, 94800, 100200, 101100, 102800, 103900, 105500, 110800, 113900, 114900]],
  ])("are times of day when no minute reaches 60 in %j", (cells) => {
    expect(gaps(arrivals(cells)).map((gap) => gap / 60)).toEqual([12, 7, 24, 14, 9, 17, 11, 16, 13, 31, 10]);
    expect(arrivals(cells, { arrivalUnit: "min" }).form).toBe("numbers");
  });

  it.each(["1970-01-01 00:00:00", "1899-12-30", "9999-12-31 23:59:59"])(
    "leave out the placeholder %j",
    (cell) => {
      const log = readLog([cell, "2024-03-15 09:00", "2024-03-15 09:10"], undefined, {});
      expect([gaps(log.arrivals), log.skipped.arrivals]).toEqual([
        [600],
        [{ reason: "placeholder", count: 1 }],
      ]);
    },
  );

  it("keep midnight where the hours around it are as busy", () => {
    const hours = allDay.map((time) => isoText(time - (time % HOUR)));
    expect(arrivals(hours).times.length).toBe(hours.length);
  });

  it("are sorted in parts when there are many", () => {
    const times = Array.from({ length: 250_000 }, (_, at) => at >> 2);
    expect(
      arrivals(shuffled(times), { arrivalUnit: "min" }).times.every((time, at) => time === times[at]),
    ).toBe(true);
  });

  it("join Excel's date-times with ISO text", () => {
    const read = arrivals([45366.25, 45366.5, 45366.75, "2024-03-15 13:00", 7]);
    expect(gaps(read)).toEqual([6 * HOUR, HOUR, 5 * HOUR]);
  });

  it("refuse the mixture that Excel makes of dates in the other order", () => {
    expect(() => arrivals([45629.4, 45629.5, "13/03/2024 09:00"])).toThrow(
      /mixes Excel dates with text such as "13\/03\/2024 09:00".*swapped day and month/,
    );
  });

  it("follow a change of zone", () => {
    const read = arrivals(["2024-03-31T01:59:00+01:00", "2024-03-31T03:01:00+02:00", "2024-03-31T01:04:00Z"]);
    expect(gaps(read)).toEqual([120, 180]);
    expect(read.times[0] % DAY).toBe(2 * HOUR - 60);
  });
});

describe("day and month", () => {
  const doubtful = ["01/01/2024 09:00", "01/02/2024 09:00", "01/03/2024 09:00"];

  it("are not guessed", () => {
    expect(() => arrivals(doubtful)).toThrow(/either way round in "01\/02\/2024 09:00".*dateOrder/);
  });

  it("follow the order that is stated", () => {
    expect(gaps(arrivals(doubtful, { dateOrder: "mdy" }))).toEqual([DAY, DAY]);
    expect(gaps(arrivals(doubtful, { dateOrder: "dmy" }))).toEqual([31 * DAY, 29 * DAY]);
  });

  it.each([0, 1, 2, 3])("follow one telling date, wherever it stands (%d)", (at) => {
    const read = (telling) => gaps(arrivals(doubtful.toSpliced(at, 0, telling))).map((gap) => gap / DAY);
    expect(read("01/13/2024 09:00")).toEqual([1, 1, 10]);
    expect(read("13/01/2024 09:00")).toEqual([12, 19, 29]);
  });

  it("need no order within one date", () => {
    const read = arrivals(["03/04/2024 09:00", "03/04/2024 09:10"]);
    expect([gaps(read), read.doubtfulDate]).toEqual([[600], "03/04/2024 09:00"]);
    expect(arrivals(["13/04/2024 09:00", "13/04/2024 09:10"]).doubtfulDate).toBeUndefined();
  });

  it("are refused when they contradict each other, or the order stated", () => {
    expect(() => arrivals(["13/01/2024", "01/14/2024"])).toThrow(
      '"13/01/2024" has the day first and "01/14/2024" the month',
    );
    expect(() => arrivals(["13/01/2024"], { dateOrder: "mdy" })).toThrow(
      'dateOrder is "mdy", but "13/01/2024"',
    );
  });
});

describe("times of day", () => {
  const night = poissonDays(1, 2, (hour, day) => ((day === 0 ? hour >= 22 : hour < 3) ? 40 : 0)).map(
    Math.floor,
  );
  const week = poissonDays(2, 3, officeHours(30)).map(Math.floor);
  const allHours = poissonDays(3, 3, () => 30).map(Math.floor);
  const byEnd = (times) => times.toSorted((x, y) => x + 60 * (x % 10) - (y + 60 * (y % 10)));

  it.each([
    ["a night", night, night, 1],
    ["a night, newest first", night, night.toReversed(), 1],
    ["a night in no order", night, shuffled(night), 1],
    ["three working days", week, week, 3],
    ["three working days, newest first", week, week.toReversed(), 3],
    ["three working days in order of the end of service", week, byEnd(week), 3],
    ["three whole days in order of the end of service", allHours, byEnd(allHours), 3],
  ])("keep their gaps over %s", (_, times, rows, clockDays) => {
    const read = arrivals(rows.map(clockText));
    expect(read).toMatchObject({ form: "clock", clockDays });
    expect(gaps(read)).toEqual(gaps({ times }));
  });

  it("cross midnight as Excel's fractions of a day too", () => {
    const fractions = (times) => times.map((time) => (time % DAY) / DAY);
    expect(gaps(arrivals(fractions(shuffled(night))))).toEqual(gaps({ times: night }));
    expect(gaps(arrivals(fractions(night.map((time) => time + 0.3))))).toEqual(gaps({ times: night }));
    expect(gaps(arrivals([0.875, 0, 0.25], { arrivalUnit: "day" }))).toEqual([3 * HOUR, 6 * HOUR]);
  });

  it("take a long step forward for the same day", () => {
    expect(gaps(arrivals(["9:00", "9:05", "9:10", "15:00", 4]))).toEqual([300, 300, 21_000]);
  });
});

describe("times at the edge of a form", () => {
  it("give the emptiest stretch of the clock to the minute, across midnight", () => {
    const times = Float64Array.of(9 * HOUR, DAY + 12 * HOUR, 17 * HOUR - 1);
    expect(emptiestStretch(times)).toEqual({ start: 17 * HOUR, length: 16 * HOUR });
  });

  it("are two days if a few are in order, however long their steps", () => {
    const read = arrivals(["9:00", "11:00", "13:00", "15:00", "9:30", "11:30", "13:30", "14:30"]);
    expect([read.clockDays, gaps(read)[3]]).toEqual([2, 18.5 * HOUR]);
  });

  it("let a late row step back over the start of a round-the-clock day", () => {
    const everyMinute = Array.from({ length: 2880 }, (_, minute) => 60 * minute);
    const rows = everyMinute.with(1439, DAY).with(1440, DAY - 60);
    expect(gaps(arrivals(rows.map(clockText)))).toEqual(Array(2879).fill(60));
  });

  it("have several dates though the last is the first again", () => {
    expect(() => arrivals(["01/02/2024 9:00", "01/03/2024 9:00", "01/02/2024 10:00"])).toThrow("ambiguous");
  });

  it("count a date among plain numbers as skipped", () => {
    const { skipped } = readLog([1, 2, 3, "2024-03-15"], undefined, {});
    expect(skipped.arrivals).toEqual([{ reason: "unlike", count: 1 }]);
  });

  it.each([
    [[0.9123457, 0.1234567, 0.8765432, 0.6543211, 0.7777771]],
    [[0.1234567, 0.9123457, 0.6543211]],
    [[1, 2, 3, 45366.1234567, 45367, 45368, 45369]],
  ])("stay plain numbers in %j", (cells) => {
    expect(arrivals(cells).form).toBe("numbers");
  });

  it("have a doubtful mark after three digits or a sign, which a number without a mark does not settle", () => {
    expect([...arrivals(["123,456", "-123,456", "0.5"]).times]).toEqual([-123_456, 0.5, 123_456]);
    expect(() => services(["1,234", "1e3"])).toThrow("ambiguous");
  });

  it("may have more digits than a double holds", () => {
    expect(services([`1.${"0".repeat(400)}`]).times[0]).toBe(1);
  });
});

describe("services", () => {
  it("leave out negative ones and a total, but not the arrivals beside them", () => {
    const log = readLog([1, 2, 3, 4, " Grand total: "], ["0:01:00", -1, "-0:00:01", 0, 999], {
      serviceUnit: "s",
    });
    expect([[...log.services.times], log.arrivals.times.length]).toEqual([[60, 0], 4]);
    expect(log.skipped.services).toEqual([
      { reason: "total", count: 1 },
      { reason: "negative", count: 2 },
    ]);
  });

  it.each([
    [["3:25"], "min", [205]],
    [["3:25"], "s", [205]],
    [["3:25", 2], "h", [12_300, 7200]],
    [["59:10", "1:02:11"], undefined, [3550, 3731]],
    [["0:01:00", "0:02:00", 7], undefined, [60, 120]],
  ])("read %j with the unit %s", (cells, serviceUnit, seconds) => {
    expect(services(cells, { serviceUnit })).toEqual({ times: Float64Array.from(seconds), inSeconds: true });
  });

  it("do not guess whether 3:25 is minutes or hours", () => {
    expect(inWords(services(["3:25", "4:10"]).doubt)).toMatch(
      /"3:25" could be minutes and seconds, or hours/,
    );
  });

  it("count what is not in the form of the rest", () => {
    const log = readLog([], [5, 6, "0:01:00", "soon"], {});
    expect(log.services).toEqual({ times: Float64Array.of(5, 6), inSeconds: false });
    expect(log.skipped.services.map(({ reason, count }) => [reason, count])).toEqual([
      ["unreadable", 1],
      ["unlike", 1],
    ]);
  });
});

describe("a mark before three digits", () => {
  it.each([
    [
      ["1,234", "12,5"],
      [1.234, 12.5],
    ],
    [
      ["1,234", "12.5"],
      [1234, 12.5],
    ],
    [
      ["1.234", "12,5"],
      [1234, 12.5],
    ],
    [
      ["1.234", "12.5"],
      [1.234, 12.5],
    ],
    [
      ["1.234", "5.678", "7"],
      [1.234, 5.678, 7],
    ],
    [
      ["1,234", "1,234,567"],
      [1234, 1_234_567],
    ],
    [
      ["1.234", "1.234.567"],
      [1234, 1_234_567],
    ],
    [
      [" +1.001 ", "1.234,5", "1 000"],
      [1001, 1234.5, 1000],
    ],
    [
      ["12,345", "0,123", "1234,567"],
      [12.345, 0.123, 1234.567],
    ],
  ])("is read by its neighbours in %j", (cells, values) => {
    expect([...services(cells).times]).toEqual(values);
  });

  it("is found again far down a column", () => {
    const cells = [...sample(100, () => "5"), "1,234", ...sample(14, () => "6"), "2,345", "0.5"];
    expect([...services(cells).times]).toEqual(cells.map((cell) => Number(cell.replace(",", ""))));
  });

  it("is read by the other column, or as stated", () => {
    expect([...readLog(["\u22121,234", "2,5"], ["3,456"], {}).arrivals.times]).toEqual([-1.234, 2.5]);
    expect([...readLog(["2,5"], ["3,456"], {}).services.times]).toEqual([3.456]);
    expect([...services(["1,234"], { decimalMark: "point" }).times]).toEqual([1234]);
  });

  it.each([[["950", "1,234"]], [["950", "990", "1.234"]], [["1.234", "1,5", "2.5"]]])(
    "is not guessed in %j",
    (cells) => {
      expect(() => services(cells)).toThrow(/"1[.,]234" is ambiguous: it could be 1234 or 1\.234/);
    },
  );
});
