import { expect, it } from "vitest";
import { readOpeningHours } from "../../../src/input/time/opening-hours.ts";

const inHours = (text) => readOpeningHours(text).week.map(({ from, to }) => [from / 3600, to / 3600]);
const onDays = (days, ...periods) =>
  days.flatMap((day) => periods.map((period) => period.map((hour) => 24 * day + hour)));
const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

it.each([
  ...["always", "Always open", "24/7", "0-24"].map((text) => [text, [[0, 168]]]),
  ...["9-17", "9-5", "09:00 – 17:00", "9am to 5pm", "0900-1700", "9.00-17.00"].map((text) => [
    text,
    onDays(EVERY_DAY, [9, 17]),
  ]),
  ["8-12 and 2-6pm", onDays(EVERY_DAY, [8, 12], [14, 18])],
  ["8-12, 1-5", onDays(EVERY_DAY, [8, 12], [13, 17])],
  [
    "Mon-Fri 8:30-12, 14-18; Sat 9-13",
    [...onDays([0, 1, 2, 3, 4], [8.5, 12], [14, 18]), ...onDays([5], [9, 13])],
  ],
  ["weekdays 9-17", onDays([0, 1, 2, 3, 4], [9, 17])],
  ["Sunday to Tuesday, Thu: 7-9", onDays([0, 1, 3, 6], [7, 9])],
  [
    "Sun 22-6",
    [
      [0, 6],
      [166, 168],
    ],
  ],
])("opening hours are read from %j", (text, week) => expect(inHours(text)).toEqual(week));

it.each(["9", "Mon-Fri", "9-25", "9-17 Mon", "Mud 9-17", "9-17!", "9:70-17", 8, true])(
  "opening hours of %j are refused",
  (raw) => {
    expect(() => readOpeningHours(raw)).toThrow('hours must be "always", or opening hours such as');
  },
);
