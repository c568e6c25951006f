import { describe, expect, it, vi } from "vitest";
import { TERM_NAMES } from "../../src/input/plan/terms.ts";
import { additionOf } from "../../src/sheets/scenario-book/addition.ts";
import {
  changesBetween,
  describeChanges,
  newcomers,
  requireNew,
} from "../../src/sheets/scenario-book/changes.ts";
import { inputHeading, STANDARD_INPUTS } from "../../src/sheets/scenario-book/format.ts";
import { howToFill } from "../../src/sheets/scenario-book/input-steps.ts";
import { inputCells } from "../../src/sheets/scenario-book/inputs.ts";
import { rankings } from "../../src/sheets/scenario-book/ranking.ts";
import { readBook } from "../../src/sheets/scenario-book/reader.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { reviveScenarios, storedScenarios } from "../../src/taskpane/scenarios/stored.ts";
import { LAYOUT_1_SCENARIOS, MIGRATED, SCENARIOS } from "../support/excel/scenarios.ts";
import { job } from "../support/jobs.ts";
import { HEADER_ROW, HEADINGS } from "./book-cells.ts";
import { formulasOf, rowsOf } from "./cells.ts";

const named = (name, inputs) => ({ name, note: "", inputs });

describe("a scenario book's sheet", () => {
  it("has a column for every standard input, and no heading twice", () => {
    expect(HEADINGS).toEqual(expect.arrayContaining(STANDARD_INPUTS.map(inputHeading)));
    expect(new Set(HEADINGS.map((heading) => heading.toLowerCase())).size).toBe(HEADINGS.length);
  });

  it("stays within Excel's limits on a formula and on a rule's message", () => {
    const sheet = scenarioBook([]);
    const formulas = [...formulasOf(sheet), ...sheet.highlights.map(({ when }) => when)];
    const depthOf = (formula) => {
      let depth = 0;
      const brackets = formula.replace(/"[^"]*"/g, "").match(/[()]/g) ?? [];
      return Math.max(0, ...brackets.map((bracket) => (depth += bracket === "(" ? 1 : -1)));
    };
    expect(Math.max(...formulas.map(({ length }) => length))).toBeLessThan(8192);
    expect(Math.max(...formulas.map(depthOf))).toBeLessThan(64);
    expect(Math.max(...TERM_NAMES.map((name) => howToFill(name).length))).toBeLessThanOrEqual(255);
  });

  it("shows times as people say them", () => {
    expect(inputCells(job("calls"))).toMatchObject({ serviceTime: 210, Sp: 20, timesIn: "s", mu: undefined });
    expect(inputCells(job("case1", { mu: 11 }))).toMatchObject({ mu: 11, Sp: 27, timesIn: "min" });
    expect(inputCells(job("case1", { per: undefined }))).toMatchObject({
      mu: 10,
      Sp: 0.45,
      timesIn: undefined,
    });
  });

  it("loads from a book that has only the columns of the paper's inputs", () => {
    const kept = ["Scenario", ...["lp", "mu", "a", "b", "c", "Sp"].map(inputHeading)];
    const inputs = job("case1", { per: undefined });
    const rows = rowsOf(scenarioBook([named("Plain", inputs)]));
    const grid = rows.map((row) => kept.map((heading) => row[rows[HEADER_ROW].indexOf(heading)]));
    expect(readBook("Short", grid)).toMatchObject({ scenarios: [{ name: "Plain", inputs }], problems: [] });
  });

  it("loads when every heading has changed its case, spacing and brackets", () => {
    const grid = rowsOf(scenarioBook([named("GPUs", job("gpus"))]));
    grid[HEADER_ROW] = grid[HEADER_ROW].map((heading) => ` ${heading.toUpperCase().replace("(", "（")} `);
    expect(readBook("Retyped", grid)).toMatchObject({
      scenarios: [{ inputs: { cost: 3.5 } }],
      problems: [],
    });
  });
});

describe("ranking scenarios", () => {
  const ranksOf = (scenarios) =>
    rankings(scenarios).map(({ unit, entries }) => [
      unit,
      entries.map(({ scenario, rank }) => [scenario.name, rank]),
    ]);

  it("goes by the profit under each one's own policy", () => {
    // Case 1 earns 884.76 under PR and 492.75 under NP. With a cost of 400 it earns under 100 × 2.
    const scenarios = [
      named("NP", job("case1", { policy: "NP" })),
      named("Too tight", job("case1", { Sp: 0.1 })),
      named("Dear", job("case1", { cost: 400 })),
      named("PR", job("case1")),
      named("Twin", job("case1")),
    ];
    expect(ranksOf(scenarios)).toEqual([
      ["per hour", Object.entries({ PR: 1, Twin: 1, NP: 3, Dear: 4, "Too tight": undefined })],
    ]);
  });

  it("keeps apart what differs in time unit, length of day or currency", () => {
    const units = [{}, { per: "min" }, { per: undefined }, { currency: "€" }, { currency: "$" }];
    const days = [8, 24].map((hoursPerDay) => ({ per: "day", hoursPerDay }));
    expect(ranksOf([...units, ...days].map((change) => named("A", job("case1", change))))).toEqual(
      [
        "per hour",
        "per minute",
        "per time unit",
        "€ per hour",
        "$ per hour",
        "per 8-hour day",
        "per 24-hour day",
      ].map((unit) => [unit, [["A", 1]]]),
    );
  });
});

describe("what changed in a scenario", () => {
  it.each([
    [{ Sp: "28 min" }, "promise 27 → 28 min"],
    [{ Sp: 3 }, "promise 27 min → 3 h"],
    [{ lp: 8.5, mu: 12 }, "current arrivals 8 → 8.5 per hour, handling time 6 → 5 min"],
    [{ policy: "NP" }, "policy with pre-emption → without pre-emption"],
    [{ level: 0.8, currency: "€" }, "service level none → 80%, currency none → €"],
    [{ b: 0.20000001 }, "price sensitivity 0.2 → 0.20000001"],
    [{ b: 0.2 + 1e-15 }, ""],
  ])("words %o", (change, words) => {
    expect(changesBetween(job("case1"), job("case1", change)).join(", ")).toBe(words);
  });

  it("names only what was typed when the time unit changes", () => {
    const retyped = job("case1", { per: "min", Sp: "27 min" });
    expect(changesBetween(job("case1"), retyped)).toEqual(["time unit h → min"]);
  });
});

describe("adding to a list of scenarios", () => {
  const [first, second] = SCENARIOS;

  it.each([
    ["", "Give the scenario a name."],
    ["ZÜRICH 東京", "already a scenario named"],
    ["x".repeat(101), "The name has 101 characters, and the limit is 100."],
  ])("refuses the name “%s”", (name, message) => {
    expect(() => requireNew({ ...first, name }, SCENARIOS)).toThrow(message);
  });

  it("takes a 1,000th row, and counts those that need correcting", () => {
    const book = readBook("Book", rowsOf(scenarioBook([first])));
    const scenarios = Array(999).fill(first);
    const adding = (problems) => additionOf(second, { book: { ...book, scenarios, problems } }, []);
    expect(adding([]).cells).toContain(second.name);
    expect(() => adding(["A bad row."])).toThrow("1,001 scenarios, and the limit is 1,000");
  });

  it("keeps both versions of a scenario that comes back changed, once", () => {
    const returned = [first, { ...second, inputs: first.inputs }];
    const added = newcomers(returned, SCENARIOS);
    expect(added).toMatchObject([{ ...returned[1], name: "-5% (2)" }]);
    expect(describeChanges(added[0])).toBe(
      "Changed from “-5%”: policy without pre-emption → with pre-emption.",
    );
    expect(newcomers(returned, [...SCENARIOS, ...added])).toEqual([]);
  });
});

describe("the scenarios in a browser's storage", () => {
  const storing = (entries) =>
    vi.stubGlobal("localStorage", { getItem: (key) => JSON.stringify(entries[key]) ?? null });

  it("come back whole from layout 1, until there is a list of layout 2", () => {
    storing({ "queue-pricing.scenarios": LAYOUT_1_SCENARIOS });
    expect(reviveScenarios(undefined)).toEqual(MIGRATED);
    expect(reviveScenarios([])).toEqual([]);
    vi.unstubAllGlobals();
  });

  it("come back with every term, and with what they were changed from", () => {
    const [{ name, inputs }, second] = SCENARIOS;
    const scenarios = [...SCENARIOS, { ...second, name: "Returned", original: { name, inputs } }];
    const stored = JSON.parse(JSON.stringify(storedScenarios(scenarios)));
    expect(Object.keys(stored.at(-1))).toEqual(["name", "note", "contract", "original"]);
    expect(reviveScenarios(stored)).toEqual(scenarios);
  });

  it.each([[7], [{}], [[null, 3, "text", { name: "A" }, { inputs: { lp: -1 } }, { inputs: "x" }]]])(
    "are none if it holds %j",
    (stored) => expect(reviveScenarios(stored)).toEqual([]),
  );
});
