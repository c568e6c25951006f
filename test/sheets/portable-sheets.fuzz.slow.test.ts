// A sheet of values comes from the model, and a portable one from the formulas.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { stress, STRESS_CHANGES } from "../../src/assessment/stress.ts";
import { TERMS } from "../../src/input/plan/terms.ts";
import { isSale, solve } from "../../src/model/paper/optimum.ts";
import { displayChange } from "../../src/report/plan/outlook.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { PAPER } from "../support/cases.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { scenarios } from "../support/scenarios.ts";
import { beside, CALL_CENTRE, CASE_1, expectToShow, rowsOf, stated } from "./cells.ts";

const examples = [
  ...Object.values(PAPER).map((market) => ({ ...market, Sp: 0.45 })),
  ...[
    { a: -1 },
    { a: 0.005 },
    { a: -1, lp: 1 },
    { Sp: 0.3 },
    { Sp: 0.4 },
    { Sp: 15 },
    { scv: 4 },
    { c: 100, a: 300 },
    { lp: 500, mu: 1000, a: 1200, c: 1e6, Sp: 0.001 },
  ].map((change) => ({ ...CASE_1, ...change })),
  // At a promise of 1.355 the gain is 2.4e-6, and new customers are few enough to magnify the rounding of W.
  {
    lp: 2.7034928772932396,
    mu: 3.318455513814925,
    a: 1.3942630882863511,
    b: 0.10131365889998094,
    c: 0.1570255163993411,
    Sp: 27,
    scv: 1,
    servers: 1,
  },
].map((situation) => [stated(situation)]);

const SEVERAL = scenarios({ servers: [2, 3, 14, 100], scvs: [1] }).map(stated);

/** The model and the sheet reach Erlang C by different sums, so their revenues part a little sooner. */
const SEARCHED_GAIN_ROUNDING = 1e-12;

/** Several servers: each state of the stress table's β, and pools so idle that Erlang C underflows. */
const pools = [
  ...[0.002, 0.004, 0.01, 0.1].map((Sp) => ({ ...CALL_CENTRE, Sp })),
  { ...CALL_CENTRE, servers: 60 },
  { ...CALL_CENTRE, mu: 7, servers: 2000 },
].map((situation) => [stated(situation)]);

describe("a portable sheet shows what the model gives", () => {
  it("in the sweep, its automatic grid and its breakpoints", () => {
    const property = fc.property(scenarios().map(stated), (situation) => {
      expectToShow(
        rowsOf(sweepSheet(situation, undefined, "portable")),
        sweepSheet(situation, undefined, "values"),
      );
    });
    fc.assert(property, { ...fuzzRuns(40), examples, endOnFailure: true });
  });

  it("in the sweep and the scenario sheet, on several servers", () => {
    const property = fc.property(SEVERAL, (situation) => {
      for (const sheet of [
        (kind) => sweepSheet(situation, undefined, kind),
        (kind) => scenarioSheet(situation, kind, { dataTables: false }),
      ]) {
        expectToShow(rowsOf(sheet("portable")), sheet("values"), SEARCHED_GAIN_ROUNDING);
      }
    });
    fc.assert(property, { ...fuzzRuns(20), examples: pools, endOnFailure: true });
  });

  it("in the results and the stress table", () => {
    const property = fc.property(scenarios().map(stated), (situation) => {
      const [portable, values] = ["portable", "values"].map((kind) =>
        scenarioSheet(situation, kind, { dataTables: true }),
      );
      const rows = rowsOf(portable);
      expectToShow(rows, values);
      // Both sheets word their verdicts by one formula, so those are held against the model itself.
      const scenario = { ...situation, policy: "NP" };
      const optimum = solve(scenario);
      for (const term of isSale(optimum) ? ["lp", "mu"] : []) {
        for (const change of STRESS_CHANGES) {
          const { verdict } = stress(stated(scenario), optimum, term, change);
          const shown = beside(rows, `${TERMS[term].label} ${displayChange(change)}`, 6)[5];
          expect(shown).toBe(verdict === "overloaded" ? "unstable" : verdict);
        }
      }
    });
    fc.assert(property, { ...fuzzRuns(80), examples, endOnFailure: true });
  });
});
