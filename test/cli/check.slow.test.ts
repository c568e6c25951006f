import { describe, expect, it } from "vitest";
import { asCsv, burstyLog, firstComeFirstServed } from "../simulation/histories.ts";
import { qp } from "../support/qp.ts";

const MARKET =
  "check --servers 10 --level 80% --sp 1min --policy NP --a 100 --b 2 --c 100 --customers 100000";
const OFFICE = `${MARKET} --per h --lp 50 --service-time 6min`;

function json(words, input) {
  const { stdout, stderr, status } = qp(`${words} --json`, { input });
  expect([stderr, status]).toEqual(["", 0]);
  return JSON.parse(stdout);
}

describe("qp check", () => {
  it("gives the verdict, the figures, and the volume and margin that mends a broken promise", () => {
    const kiosk = "check --lp 6 --mu 10 --a 20 --b 2 --c 5 --sp 0.08 --policy NP --scv 0 --patience 0.2";
    const found = json(kiosk);
    expect(found).toMatchObject({ verdict: "broken", remedy: "margin", replay: null });
    expect(found.primaryWait).toBeGreaterThan(0.08);
    expect(found.safeRate).toBeLessThan(found.rate);
    const mended = json(`${kiosk} --margin ${found.margin}`);
    expect(mended.verdict).toBe("kept");
    expect(mended.rate).toBeCloseTo(found.safeRate, 2);
    expect(Object.keys(found).slice(0, 16).join(" ")).toBe(
      "verdict primaryWait primaryWaitHalfWidth primaryWithin primaryWithinHalfWidth secondaryWait profit remedy margin marginCost primaryGaveUp secondaryGaveUp lostRevenue conclusion notes replay",
    );
  });

  it("plans with a patience where a formula allows, and otherwise plans without it and says so", () => {
    const centre =
      "check --lp 600 --service-time 3.5min --servers 40 --level 80/20 --per h --a 123.6 --b 12 --c 360 --customers 100000";
    const planned = json(`${centre} --policy NP --patience 10min`);
    expect(planned.rate).toBeCloseTo(30.1262, 3);
    expect(planned.notes.join()).not.toMatch(/made without it/);
    for (const [terms, cause] of [
      ["", /under pre-emption, so the plan is made without it/],
      ["--policy PR", /under pre-emption/],
      ["--policy NP --rule 0.01", /with this priority ratio/],
    ]) {
      const tried = json(`${centre} ${terms} --patience 10min`);
      expect(tried.profit).toBe(json(`${centre} ${terms}`).profit);
      expect(tried.primaryGaveUp).toBeGreaterThan(0.001);
      expect(tried.notes.join()).toMatch(cause);
    }
  });

  it("leaves the margin as it is where the promise holds", () => {
    expect(json(`${OFFICE} --margin 10%`)).toMatchObject({ verdict: "kept", margin: 0.1, marginCost: 0 });
  });

  it("takes a patience with its unit, and then an overloaded queue: Erlang A by pyworkforce", () => {
    const erlangA =
      "check --lp 48 --mu 1 --servers 50 --a 0 --b 1 --c 1 --sp 20s --level 0.9 --per min --patience 120s";
    const { primaryWithin, primaryGaveUp } = json(erlangA);
    expect(primaryWithin).toBeCloseTo(0.94302, 2);
    expect(Math.abs(primaryGaveUp - 0.030912)).toBeLessThan(0.002);
    expect(json(`${erlangA} --lp 60`)).toMatchObject({
      verdict: "broken",
      remedy: "fails anyway",
      margin: null,
    });
  });

  it.each([
    [`${OFFICE} --patience -1`, /--patience must be a time above 0/],
    [`${OFFICE} --roster 8-12=3`, /--roster is for pricing a log's day, so it needs --log/],
    [`${OFFICE} --customers 5`, /--customers must be a whole number/],
    [`${OFFICE} --log missing.csv`, /Cannot read missing.csv/],
    [`${OFFICE} --arrivals Time`, /--arrivals says how to read a log, so it needs --log/],
    [`${OFFICE} --per day`, /--sp is in minutes and --per is "day", so --hours-per-day is needed/],
    [`${OFFICE} --log serviceTime.csv`, /Cannot read serviceTime.csv/],
    [
      `${MARKET} --per h --log test/fixtures/logs/interval-ranges.csv`,
      /no service rate, so --mu or --service-time is needed\. No service times were given/,
    ],
    [`${MARKET} --sp 0.1 --per day --log docs/examples/calls.csv`, /so --hours-per-day is needed/],
    ["check --lp 1", /no value for --a .* --mu .* or --service-time/],
  ])("refuses %s in one line", (words, message) => {
    expect(qp(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("qp check --log", () => {
  const log = burstyLog(1, 12);
  const input = asCsv(log, 10);

  it("replays an export with no flag about it, beside nothing sold and its own waits", () => {
    const { verdict, margin, replay } = json(`${OFFICE} --log -`, input);
    const within = firstComeFirstServed(log, 10).filter((wait) => wait <= 60).length / log.arrivals.length;
    expect(verdict).toBe("broken");
    expect(replay.nothingSold.within).toBeCloseTo(within, 3);
    expect(replay.logged.within).toBeCloseTo(within, 3);
    expect(Object.values(replay.by).map(({ length }) => length)).toEqual([10, 7, 12]);
    expect(json(`${OFFICE} --log - --margin ${margin}`, input).verdict).toBe("kept");
  });

  it("takes the queue from the log where the flags leave it out, and says how it read it", () => {
    const { stdout } = qp(`${MARKET} --per h --log -`, { input });
    expect(stdout).toMatch(/^.* on 10 servers.*without pre-emption.*\n\nThe promise is broken\. On this log/);
    expect(stdout).toMatch(
      /\n12:00 .*\nMonday .*One row per customer.*From the log: lp [45]\d.*11 closed periods/s,
    );
    expect(qp(`${MARKET} --log -`, { input }).stderr).toMatch(/--per is needed/);
  });

  it("plays a roster, as the day's plan does", () => {
    const roster = "--log - --roster 8-13=12,13-18=9";
    const day = json(
      `${OFFICE.replace("check", "plan").replace(" --customers 100000", "")} ${roster}`,
      input,
    );
    const { replay, profit } = json(`${OFFICE} ${roster}`, input);
    expect(profit).toBeCloseTo(day.check.profit, 9);
    const [first] = replay.by.hour;
    const waits = firstComeFirstServed(log, 12).filter((_, index) => log.arrivals[index] % 86_400 < 9 * 3600);
    expect(first.nothingSold.within).toBeCloseTo(waits.filter((wait) => wait <= 60).length / waits.length, 2);
  });

  it("checks a quote on the report's own staffing and patience, near a separate simulation's floor", () => {
    const found = json(
      "check --log test/fixtures/logs/centre-with-abandonment.csv --per h --policy NP --level 80/20 --volume 9000/month --new-service-time 6min --new-level 70/60 --new-max-abandon 5% --server-cost 28 --shrinkage 30% --days-per-week 5",
    );
    expect(found.promises.map(({ term }) => term)).toEqual(["Sp", "newSp", "newMaxAbandon"]);
    expect(found.verdict).not.toBe("broken");
    expect(Math.abs(found.playedFloorPrice - 4.05)).toBeLessThan(0.3);
    expect(found.notes.join(" ")).toMatch(/staffing column/);
  });

  it("warns when rows of the log could not be read, since their customers are missing from the replay", () => {
    const torn = input.replaceAll(/^2024-03-12 [^,]*/gm, "lost");
    expect(json(`${OFFICE} --log -`, torn).notes.join()).toMatch(
      /Warning\. Arrivals skipped: .* \d+ unreadable/,
    );
  });

  it("says that it makes up the customers of half-hour totals, and refuses daily ones", () => {
    expect(json(`${MARKET} --per h --log test/fixtures/logs/interval-report.csv`).notes.join()).toMatch(
      /totals and no customers/,
    );
    expect(qp(`${OFFICE} --log test/fixtures/logs/daily-totals.csv --hours always`).stderr).toMatch(
      /cannot be replayed/,
    );
  });
});
