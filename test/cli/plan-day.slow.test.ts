import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { plan } from "../../src/model/plan/plan.ts";
import { OFFICE } from "../simulation/histories.ts";
import { CENTRE_REPORT, logText, OFFICE_REPORT, reportText } from "../support/days.ts";
import { ooxmlErrors, partsOf } from "../support/ooxml.ts";
import { qp, scratchFolder } from "../support/qp.ts";

const TERMS =
  "plan --servers 10 --level 80% --sp 1min --policy NP --per h --a 100 --b 2 --c 100 --currency €";

function inFolder(log = OFFICE_REPORT) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "log.csv"), log);
  return { cwd, run: (words) => qp(`${TERMS} ${words}`, { cwd }) };
}

it("prints the day and writes its sheet, with the arrivals and the handling time from the log", async () => {
  const { cwd, run } = inFolder();
  const { stdout, stderr, status } = run("--log log.csv --out day.xlsx");
  expect([status, stderr]).toEqual([0, "Wrote day.xlsx.\n"]);
  expect(stdout).toMatch(
    /^On average .* on 10 servers.*80% within 60 s, without pre-emption\.\n\nMonday to Friday: €.* of profit a day.*\nThe best flat price.*\n.*11:00–12:00 needs 12 servers/,
  );
  expect(stdout).toMatch(/^11:00–12:00 +85 +6 min +10 +Cannot keep +0 .* 12$/m);
  expect(stdout).toMatch(/^Saturday: /m);
  expect(stdout).toMatch(/On this log .* The worst hour \(11:00\)/);
  const bytes = readFileSync(join(cwd, "day.xlsx"));
  expect(await ooxmlErrors(bytes)).toEqual([]);
  expect(Object.values(partsOf(bytes)).join()).not.toContain("QP.");
});

it("prints JSON, follows a roster and an interval, and says that --lp is not used", () => {
  const { stdout } = inFolder().run("--log log.csv --json --lp 5 --interval 2h --roster 10-12=13");
  const day = JSON.parse(stdout);
  const { intervals, profit, flat } = day.profiles[0];
  expect(intervals.map(({ from, hours, lp, servers }) => [from, hours, lp, servers])).toEqual([
    ["08:00", 2, 37.5, 10],
    ["10:00", 2, 72.5, 13],
    ["12:00", 2, 52.5, 10],
    ["14:00", 2, 52.5, 10],
    ["16:00", 2, 32.5, 10],
  ]);
  const profits = intervals.map(({ lp, servers }) => plan(readPlanInputs({ ...OFFICE, lp, servers })).profit);
  expect(profit).toBeCloseTo(2 * profits.reduce((sum, one) => sum + one), 5);
  expect(flat.profit + flat.givesUp).toBeCloseTo(profit, 6);
  expect(day).toMatchObject({ per: "h", serviceTime: 0.1, check: { verdict: expect.any(String) } });
  expect(day.notes.join(" ")).toContain("--lp is not used");
});

it("takes a log's variability too, unless the handling time is given", () => {
  const steady = logText({ days: 2, rateAt: (hour) => (hour >= 8 && hour < 12 ? 40 : 0) }).replace(
    /,[\d.]+$/gm,
    ",300",
  );
  const { run } = inFolder(steady);
  const serviceOf = (flags) => JSON.parse(run(`--log log.csv --json --price 60 ${flags}`).stdout);
  expect(serviceOf("")).toMatchObject({ serviceTime: expect.closeTo(1 / 12, 6), scv: 0 });
  expect(serviceOf("--service-time 6min")).toMatchObject({ serviceTime: expect.closeTo(0.1, 9), scv: 1 });
});

it("replaces a file only with --force", () => {
  const { cwd, run } = inFolder();
  const path = join(cwd, "day.xlsx");
  writeFileSync(path, "mine");
  const { stdout, stderr, status } = run("--log log.csv --price 60 --out day.xlsx");
  expect([status, stdout, readFileSync(path, "utf8")]).toEqual([2, "", "mine"]);
  expect(stderr).toContain("Add --force");
  expect(run("--log log.csv --price 60 --out day.xlsx --force").status).toBe(0);
  expect(readFileSync(path, "latin1")).toMatch(/^PK/);
});

it.each([
  ["--lp 50 --mu 10 --roster 8-9=3", /--roster is for pricing a log's day, so it needs --log/],
  ["--lp 50 --mu 10 --hours 8-18", /--hours says how to read a log/],
  ["--log log.csv --new-log log.csv", /needs --volume/],
  ["--log log.csv --volume 9 --paid-hours 0", /--paid-hours must be a number of hours/],
  ["--log log.csv --volume 900/month", /does not show a whole week, so a quote needs --days-per-week/],
  ["--lp 50 --mu 10 --new-log log.csv", /--new-log is for .* needs --log/],
  ["--log absent.csv", /Cannot read absent.csv/],
  ["--log log.csv --out log.csv --force", /--out must be a file name that ends in .xlsx/],
  ["--log log.csv --interval 30min", /steps of 60 min.* See --interval/],
  ["--log log.csv --per day", /--per is "day", so --hours-per-day is needed/],
  ["--log log.csv --roster 12", /--roster must be hours with their servers/],
])("refuses %s in one line", (words, message) => {
  const { stdout, stderr, status } = inFolder().run(words);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});

const QUOTE =
  "plan --log log.csv --per h --policy NP --level 80/20 --volume 9000/month --new-service-time 6min --new-level 70/60 --new-max-abandon 5% --server-cost 28/h --shrinkage 30%";

it("quotes over the day from a report alone, and writes the summary and the day sheet", async () => {
  const { cwd } = inFolder(CENTRE_REPORT);
  const day = JSON.parse(qp(`${QUOTE} --json --out quote.xlsx`, { cwd }).stdout);
  expect(day).toMatchObject({
    ...{ floorPrice: expect.closeTo(3.94, 2), addedHoursPerDay: 40, fte: expect.closeTo(7.1, 1) },
    ...{ hoursPerDay: 12, daysPerWeek: 5, check: { verdict: "kept" } },
  });
  expect(day.notes.join(" ")).toMatch(/staffing column.*give up after.*the log's 12 hours a day on 5 days/);
  expect(partsOf(readFileSync(join(cwd, "quote.xlsx")))["xl/workbook.xml"]).toMatch(
    /name="Quote".*name="Day"/s,
  );
});

it("takes the prospect's file, the paid hours and stated servers, and names a calendar that is not the log's", () => {
  const { cwd } = inFolder(CENTRE_REPORT);
  const countAt = (hour) => (hour >= 10 && hour < 14 ? 20 : undefined);
  writeFileSync(join(cwd, "theirs.csv"), reportText({ days: 2, countAt }));
  const { stdout } = qp(`${QUOTE} --new-log theirs.csv --paid-hours 35 --servers 33 --hours-per-day 8`, {
    cwd,
  });
  // A day's 415 calls come in eight half hours.
  expect(stdout).toMatch(/^09:30–10:00 +168 +0 +33 +0 .*\n10:00–10:30 +207 +51.9 +33 /m);
  expect(stdout).toMatch(/staffing column is not used.*of 35 paid hours.*You stated 8 hours.*9.000 a month/s);
  writeFileSync(join(cwd, "theirs.csv"), "Name\nAda\nBob\n");
  expect(qp(`${QUOTE} --new-log theirs.csv`, { cwd }).stderr).toMatch(
    /prospect's file cannot be read.*--new-log/,
  );
});
