import { describe, expect, it } from "vitest";
import { parseDuration } from "../../../src/input/time/durations.ts";
import { readLogOptions } from "../../../src/data/reading/log-options.ts";
import { parseTimestamp } from "../../../src/input/time/timestamps.ts";

// Excel's serial numbers: 15 March 2024 is 45366.
const day = (serial) => serial * 86_400;
const clock = (h, m, s = 0) => 3600 * h + 60 * m + s;

describe("a timestamp", () => {
  it.each([
    "2024-03-15 14:05:09",
    "2024-03-15T14:05:09",
    " 2024/3/15\u00a0 14:05:09 ",
    "2024.03.15 14:05:09",
    "20240315 14:05:09",
    "2024-03-15_14:05:09.000",
    "15 Mar 2024 14:05:09",
    "15-MAR-24 2:05:09 PM",
    "15th March, 2024 at 2:05:09 p.m.",
    "15. March 2024 - 14:05:09",
    "15Mar2024:14:05:09",
    "15/Mar/2024:14:05:09",
    "Fri, 15 Mar 2024 14:05:09",
    "Friday, March 15th, 2024, 2:05:09pm",
    "Mar. 15 2024 2:05:09\u202fPM",
    "Fri Mar 15 14:05:09 2024",
    "Fri Mar 15 14:05:09 AEDT 2024",
    "2:05:09 PM, March 15, 2024",
    "2024-03-15 14:05:09 Europe/Berlin",
    "2024-03-15 14.05.09",
    "20240315T140509",
    "15. März 2024 um 14:05:09 Uhr",
    "15 de marzo de 2024, 14:05:09",
  ])("is read from %j", (text) => {
    const date = { dmy: day(45366), mdy: day(45366), yearLast: false };
    expect(parseTimestamp(text)).toEqual({ date, seconds: clock(14, 5, 9), offset: undefined });
  });

  it.each([
    ["15/03/2024 9:00", 45366, NaN],
    ["3/15/24 9:00", NaN, 45366],
    ["03.04.2024 9:00", 45385, 45355],
    ["3. 4. 2024", 45385, 45355],
    ["29-02-2024", 45351, NaN],
    ["1/1/70", 25569, 25569],
    ["1/1/69", 61729, 61729],
  ])("has both readings of %j", (text, dmy, mdy) => {
    expect(parseTimestamp(text).date).toEqual({ dmy: day(dmy), mdy: day(mdy), yearLast: true });
  });

  it.each([
    ["12:00 AM", 0],
    ["12:30 PM", clock(12, 30)],
    ["11:59:59 am", clock(11, 59, 59)],
    ["1:00 PM", clock(13, 0)],
    ["9:05", clock(9, 5)],
    ["9h05", clock(9, 5)],
    ["9 PM", clock(21, 0)],
    ["13:00", clock(13, 0)],
    ["24:00", clock(24, 0)],
    ["18:20:00.0961180", clock(18, 20, 0.096118)],
    ["18:20:00,5", clock(18, 20, 0.5)],
  ])("is the time of day %j", (text, seconds) => {
    expect(parseTimestamp(text)).toEqual({ date: undefined, seconds, offset: undefined });
  });

  it.each([
    ["08:00-08:30", 8, 1800],
    ["8:00 – 8:15", 8, 900],
    ["23:30-00:00", 23.5, 1800],
    ["11:30 AM - 12:00 PM", 11.5, 1800],
    ["1:00-2:00 PM", 13, 3600],
    ["2024-03-15 08:00-08:30", 8, 1800],
    ["2024-03-15 08:00:00 to 09:00:00", 8, 3600],
  ])("is the start of the slot %j, whose end is no zone", (text, hour, slot) => {
    expect(parseTimestamp(text)).toMatchObject({ seconds: 3600 * hour, offset: undefined, slot });
  });

  it.each(["Mar 2024", "March 2024", "2024-03", "03/2024", "Mar-24", "2024M03", "mars 2024"])(
    "is the month %j",
    (text) => {
      expect(parseTimestamp(text).date).toMatchObject({ dmy: day(45352), isMonth: true });
    },
  );

  it.each([
    ["Z", 0],
    [" UTC", 0],
    ["+01:00", 3600],
    [" -0730", -27_000],
    [" GMT+2", 7200],
    [" CEST", 7200],
    [" PST", -28_800],
    [" GMT+0100 (Central European Standard Time)", 3600],
    ["-05:00[America/New_York]", -18_000],
  ])("knows the zone %j", (zone, offset) => {
    expect(parseTimestamp(`2024-03-15T14:05:09${zone}`).offset).toBe(offset);
  });

  it.each([
    ...[
      "",
      "soon",
      "2024-02-30 10:00",
      "2023-02-29",
      "13/13/2024 10:00",
      "2024-00-10",
      "2024-03-00",
      "0024-03-15",
    ],
    ...[
      "2024-03/15 10:00",
      "15/03-2024",
      "15 Mud 2024",
      "x2024-03-15",
      "2024-03-15x",
      "x15/03/2024",
      "15/03/20245",
    ],
    ...[
      "x15 Mar 2024",
      "15 Mar 20245",
      "1 Mar 15 2024",
      "Mar 15 20245",
      "24:01",
      "13:00 PM",
      "10:60",
      "10:00:60",
    ],
    ...[
      "10:5",
      "10:x5",
      "10:5x",
      ":30",
      "x:30",
      "10:00.15x",
      "10:00/15",
      "10:00 sharp",
      "10:00 PM!",
      "10:00:00.",
      "100:00",
      "10:00:00:00",
    ],
  ])("is not read from %j", (text) => {
    expect(parseTimestamp(text)).toBeUndefined();
  });
});

describe("a duration", () => {
  it.each([
    ["0:03:25", 205, false],
    [" 26:00:00.5 ", 93_600.5, false],
    ["-0:00:01", -1, false],
    ["\u22120:00:01", -1, false],
    ["3:25", clock(3, 25), true],
    ["3:25.5", clock(3, 25, 30), true],
    ["205 s", 205, false],
    ["2,5min", 150, false],
    ["2 Hours", 7200, false],
    ...[
      "1-02:03:04",
      "1.02:03:04",
      "1:02:03:04",
      "1+02:03:04",
      "1 day, 2:03:04",
      "1d 2h 3m 4s",
      "P1DT2H3M4S",
    ].map((text) => [text, 93_784, false]),
    ["1-02:03", 93_780, false],
    ["1h30", 5400, false],
    ["2 hours and 5 minutes", 7500, false],
    ["250ms", 0.25, false],
  ])("is read from %j", (text, seconds, hasTwoParts) => {
    expect(parseDuration(text)).toEqual({ seconds, hasTwoParts });
  });

  it.each([
    "",
    "205",
    ":30",
    "3.25",
    "1x05",
    "3:25 PM",
    "0:61:00",
    "5 m",
    "1,234 s",
    "min",
    "about 5 s",
    "5 s!",
    `${"9".repeat(35)}:00`,
    "10 s 20 s",
    "10s,20s",
    "30 s 1 min",
  ])("is not read from %j", (text) => expect(parseDuration(text)).toBeUndefined());
});

describe("a log's options", () => {
  it("are read in any letter case, and blanks are left open", () => {
    const raw = { arrivalUnit: " Days", serviceUnit: "SEC", per: "", dateOrder: " DMY", decimalMark: null };
    expect(readLogOptions(raw)).toEqual({ arrivalUnit: "day", serviceUnit: "s", dateOrder: "dmy" });
  });

  it.each(["ms", "weeks", "xmin", "minx", "xh", "hx", "xd", "dx", "sx", 60])("refuse the unit %j", (per) => {
    expect(() => readLogOptions({ per })).toThrow('per must be "s", "min", "h" or "day", but it is');
  });

  it.each(["ymd", 1])("refuse the date order %j", (dateOrder) => {
    expect(() => readLogOptions({ dateOrder })).toThrow('dateOrder must be "dmy" or "mdy", but it is');
  });
});
