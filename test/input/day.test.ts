import { expect, it } from "vitest";
import { readInterval, readRoster, serversIn } from "../../src/input/plan/day.ts";

const [HOUR, DAY] = [3600, 86_400];
const onDuty = (text, day, from, to = from + 1) =>
  serversIn({ from: day * DAY + from * HOUR, to: day * DAY + to * HOUR }, readRoster(text, "Roster"), 99);

it.each([
  ["8-11=10, 11-13=14", 2, 10, 10],
  ["8-11=10,11-13=14", 6, 11, 14],
  ["8-11=10, 11-13=14", 0, 13, 99],
  ["8-18=10; 11-12=12", 0, 11, 12],
  ["8-12, 14-18 = 7", 0, 15, 7],
  ["8-18=10; Sat 9-11=4, 11-13=5", 5, 11, 5],
  ["8-18=10; Sat 9-11=4, 11-13=5", 4, 11, 10],
  ["22:00-6:00=3", 0, 2, 3],
  ["9am-5pm=1200", 0, 16, 1200],
  ["8-9=5,900-1000=6", 0, 9, 6],
  ["8-10:30=5, 10:30-12=9", 0, 10, 5],
])("in the roster %s, day %i at %i has %i servers", (text, day, hour, servers) => {
  expect(onDuty(text, day, hour)).toBe(servers);
});

it.each(["10", "8-11", "8-11=", "=4", "noon=4", "8-11=3=4", "8-11=0", "8-11=2.5", "8-11=many"])(
  "refuses the roster %s",
  (text) => expect(() => readRoster(text, "Roster")).toThrow(/Roster.* must be .*but it is/),
);

it("refuses an entry that counts for nothing, as when the usual hours follow Saturday's", () => {
  expect(() => readRoster("Sat 9-13=12; 8-9=18, 9-12=26, 12-16=23", "Roster")).toThrow(
    'In Roster, later hours override all of "Sat 9-13=12"',
  );
});

it("does not take the thousands of a count for the next hours", () => {
  expect(() => readRoster("9-17=1,200", "Roster")).toThrow('"1,200" could be 1200');
});

it("reads an interval with its unit, and a blank as no choice", () => {
  expect(["15 min", "2 h", "0:30:00", " "].map((text) => readInterval(text, "Interval"))).toEqual([
    900,
    7200,
    1800,
    undefined,
  ]);
  expect(readRoster(" ", "Roster")).toBeUndefined();
  for (const text of ["30", "20 min", "5 h", "0 h", "-1 h", "long"])
    expect(() => readInterval(text, "Interval")).toThrow("Interval must be whole quarters of an hour");
});
