import { describe, expect, it } from "vitest";
import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { conclude } from "../../../src/report/simulation/check/conclusion.ts";
import { describeRemedy } from "../../../src/report/simulation/check/remedy.ts";
import { describeMethod, remarksOn } from "../../../src/report/simulation/check/remarks.ts";
import { checkResults } from "../../../src/report/simulation/check/results.ts";
import { groupTables, summaryTables } from "../../../src/report/simulation/check/tables.ts";
import { Unavailable } from "../../../src/format/value.ts";
import { checkSteps } from "../../../src/simulation/check/check.ts";
import { complete } from "../../../src/pausable/pausable.ts";
import { burstyLog, firstComeFirstServed, historyOf, OFFICE } from "../../simulation/histories.ts";

const checked = (terms, history, options) =>
  complete(
    checkSteps(readPlanInputs({ ...OFFICE, ...terms }), { seed: 1, customers: 20_000, ...options }, history),
  );

function trialOf(verdict, share, figure = "within") {
  const figures = { within: { value: share, halfWidth: 0.004 }, wait: { value: 1 / 60 } };
  const finding = { term: "Sp", to: "primary", figure, allowed: 0.2, amount: 1 - share, verdict };
  return { verdict, ...figures, findings: [{ ...finding, measured: figures[figure] }] };
}

/** A simulated check of a plan that makes €200 an hour. */
function staged(trial, changes = {}) {
  const plan = {
    status: "sale",
    limit: "promise",
    beta: 0,
    profit: 200,
    price: 10,
    rate: 30,
    servers: 10,
    addedServers: 0,
    waits: { secondary: 0.1 },
  };
  return {
    kind: "simulation",
    inputs: readPlanInputs(OFFICE),
    options: { seed: 1 },
    plan,
    operation: { schedule: plan, profit: 200, offer: plan },
    trial,
    simulation: {},
    ...changes,
  };
}

describe("a conclusion", () => {
  it("sets what happened beside the promise as it was stated", () => {
    expect(conclude(staged(trialOf("broken", 0.71)))).toEqual({
      title: "The promise is broken",
      tone: "error",
      detail:
        "In the simulation 71% (±\u00a00.4%) of current customers were served within 60 s, and the promise is 80%.",
    });
    const inputs = readPlanInputs({ ...OFFICE, level: undefined, Sp: "90 s" });
    expect(conclude(staged(trialOf("kept", 0.71, "wait"), { inputs })).detail).toMatch(
      /waited 60 s on average, and the promise is 90 s/,
    );
  });

  it.each([
    ["too close to call", {}, /formulas, which are exact here: the plan uses all of the promise/],
    ["too close to call", { scv: 0 }, /A longer one may/],
    ["broken", { scv: 0 }, /formulas are approximate/],
  ])("explains %s with %o", (verdict, terms, reason) => {
    const inputs = readPlanInputs({ ...OFFICE, ...terms });
    expect(conclude(staged(trialOf(verdict, 0.79), { inputs })).detail).toMatch(reason);
  });

  it("says when the run was too short, nothing is sold, or the queue has no end", () => {
    expect(conclude(checked({}, undefined, { customers: 500 })).detail).toMatch(
      /too short .* It needs about/,
    );
    expect(conclude(checked({ a: 0 })).detail).toMatch(/^The plan sells nothing/);
    const overloaded = checked({ lp: 120 });
    expect(conclude(overloaded).detail).toMatch(/grows without end/);
    expect(summaryTables(overloaded)).toEqual([]);
    expect(checkResults(overloaded)).toMatchObject({
      primaryWait: expect.any(Unavailable),
      primaryWithin: 0,
    });
  });
});

it.each([
  [
    { kind: "margin", change: { margin: 0.014 }, operation: { profit: 150 }, trial: trialOf("kept", 0.81) },
    /1.4% is the smallest .* confirm 81%.* costs €50.00 per hour, 25% of the profit/,
    0.014,
    50,
  ],
  [
    {
      kind: "margin",
      change: { margin: 0.014 },
      operation: { profit: 150 },
      trial: trialOf("too close to call", 0.8),
    },
    /did not confirm/,
    0.014,
    50,
  ],
  [
    { kind: "sell nothing", change: { margin: 0.03 }, today: trialOf("kept", 0.81) },
    /3% stops all sales, and costs the whole profit of €200.00 per hour/,
    0.03,
    200,
  ],
  [
    { kind: "no margin", today: trialOf("kept", 0.9) },
    /100%, the highest there is.* gives 90%/,
    expect.any(Unavailable),
    expect.any(Unavailable),
  ],
  [
    { kind: "fails anyway", today: trialOf("broken", 0.75) },
    /fails even with nothing sold, which gives 75%/,
    expect.any(Unavailable),
    expect.any(Unavailable),
  ],
])("words and prices the remedy %#", (remedy, words, margin, marginCost) => {
  const check = staged(trialOf("broken", 0.71), { remedy, simulation: undefined });
  expect(describeRemedy(check, remedy)).toMatch(words);
  expect(checkResults(check)).toMatchObject({ margin, marginCost });
});

it("counts the revenue that leaves with those who give up, and warns of a longer wait than was priced", () => {
  const simulation = {
    primary: { gaveUp: { value: 0.02 } },
    secondary: { gaveUp: { value: 0.1 }, meanWait: { value: 0.2, halfWidth: 0.01 } },
  };
  expect(remarksOn(staged(trialOf("kept", 0.9), { simulation, options: { patience: 1 } }))).toEqual([
    "2% of current customers give up, and 10% of new ones, who take €30.00 per hour of revenue with them. The price itself assumes that nobody gives up.",
    "New customers waited 12 min on average, not the 6 min that the price assumes, so fewer may buy.",
  ]);
});

describe("a replay's report", () => {
  const log = burstyLog(1, 9);
  const logged = (servers) => ({ ...log, waits: Float64Array.from(firstComeFirstServed(log, servers)) });
  const ROOMY = { margin: 0.35 };

  it("sets the plan beside nothing sold and the logged waits, overall and by hour, weekday and day", () => {
    const check = checked(ROOMY, logged(10));
    const [{ header, rows }] = summaryTables(check);
    expect(header.slice(1)).toEqual(["With the plan", "Nothing sold", "As logged"]);
    expect(rows[0]).toMatchObject({ label: "Within 60 s", isPromised: true });
    const tables = groupTables(check);
    expect(tables.map(({ rows }) => [rows.length, rows[0].label])).toEqual([
      [10, "08:00"],
      [7, "Monday"],
      [9, "Mon 2024-03-04"],
    ]);
    for (const { cells } of [rows[0], ...tables.flatMap((table) => table.rows)])
      expect(cells[1].value).toBe(cells[2].value);
    for (const { value, isMissed } of tables[2].rows.flatMap(({ cells }) => cells))
      expect(isMissed).toBe(value < 0.8);
    expect(remarksOn(check).join()).toMatch(
      /^This is one plan at all hours, on 10 servers.*the model resembles your queue/,
    );
    expect(conclude(check).detail).toMatch(/The worst hour \(\d\d:00\) had/);
  });

  it("says when the model does not resemble the log, or the plan is for another queue", () => {
    expect(remarksOn(checked(ROOMY, logged(7))).join()).toMatch(/much shorter than the logged ones/);
    const { title, tone, detail } = conclude(checked({ lp: 90, serviceTime: "3 min", a: 0 }, log));
    expect([title, tone]).toEqual(["The plan was made for another queue", "warning"]);
    expect(detail).toMatch(
      /arrivals of [45]\d.* where the plan has 90 per hour, and a handling time of [56].* where the plan has 3 min/,
    );
  });

  it("says what it had to assume", () => {
    const quitter = { waits: Float64Array.of(0, 0.01, 0), gaveUp: Uint8Array.of(0, 1, 0) };
    expect(remarksOn(checked({ a: 0 }, historyOf([0, 0.01, 0.05], [1, NaN, 1], quitter))).join(" ")).toMatch(
      /gave up in the log do so again.* 1 of the customers/,
    );
    const check = checked({ a: 0 }, historyOf([0, 0.01, 0.05], []));
    expect(remarksOn(check).join(" ")).toMatch(/no handling times.*names no time unit/);
    expect(describeMethod(check)).toBe("The mean of 1\u202f000 replays of a log of 3 customers, seed 1.");
  });
});
