import fc from "fast-check";
import { expect, it } from "vitest";
import { checkAsText } from "../../src/cli/check.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { checkResults } from "../../src/report/simulation/check/results.ts";
import { checkSheet } from "../../src/sheets/simulation/sheet.ts";
import { checkSteps } from "../../src/simulation/check/check.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { historyOf, MONDAY } from "./histories.ts";

const terms = fc.record({
  lp: fc.constantFrom(1, 8, 25),
  servers: fc.constantFrom(1, 3),
  Sp: fc.constantFrom(0, 0.01, 0.5),
  level: fc.constantFrom(undefined, 0.8),
  policy: fc.constantFrom("PR", "NP"),
  scv: fc.constantFrom(0, 1, 4),
  a: fc.constantFrom(0, 6, 40),
  margin: fc.constantFrom(0, 0.05, 1),
  price: fc.constantFrom(undefined, 0, 2),
});

/** The terms that need a policy without pre-emption. */
const ownTerms = fc.record(
  {
    patience: fc.constantFrom(0.01, 1),
    newPatience: fc.constantFrom("never", 0.05),
    maxAbandon: fc.constant(0.2),
    newMaxAbandon: fc.constant(0.1),
    newServiceTime: fc.constant(0.3),
    newSp: fc.constant(0.2),
    maxWait: fc.constant(0.3),
    volume: fc.constantFrom(0.5, 12),
    serverCost: fc.constant(3),
    abandonCost: fc.constant(2),
  },
  { requiredKeys: [] },
);

const maybe = (known) => fc.oneof(known, fc.constant(NaN));

/** Ties, services of 0, missing figures and customers who gave up, over minutes or days. */
const logs = fc
  .tuple(
    fc.array(fc.tuple(fc.nat(50), maybe(fc.nat(900)), maybe(fc.nat(300)), fc.nat(1)), {
      maxLength: 30,
      size: "max",
    }),
    fc.constantFrom(10, 5000),
    fc.constantFrom("dates", "times of day", "elapsed"),
  )
  .map(([drawn, tick, clock]) => {
    const rows = [[0, NaN, NaN, 0], ...drawn.sort(([a], [b]) => a - b), [51, 0, NaN, 0]];
    const column = (index) => rows.map((row) => row[index]);
    const [waits, gaveUp] = [Float64Array.from(column(2)), Uint8Array.from(column(3))];
    const closed = [{ from: MONDAY + 20 * tick, to: MONDAY + 30 * tick }];
    return historyOf(
      column(0).map((time) => MONDAY + time * tick),
      column(1),
      { clock, waits, gaveUp, closed },
    );
  });

it("gives any contract on any log a whole report, and a remedy exactly where the promise is broken", () => {
  const property = fc.property(
    fc.oneof(
      terms,
      fc.tuple(terms, ownTerms).map(([usual, own]) => ({ ...usual, ...own, policy: "NP" })),
    ),
    logs,
    fc.constantFrom(undefined, 0.001, 5),
    (varied, history, patience) => {
      const inputs = readPlanInputs({ mu: 10, b: 2, c: 5, per: "h", ...varied });
      const check = complete(checkSteps(inputs, { seed: 1, customers: 300, patience }, history));
      const { verdict, remedy, primaryWithin, marginCost } = checkResults(check);
      expect(typeof remedy === "string").toBe(verdict === "broken");
      expect(primaryWithin >= 0 && primaryWithin <= 1).toBe(true);
      if (varied.volume === undefined) expect(marginCost < -1e-6).toBe(false);
      expect(checkAsText(check, [])).not.toMatch(/NaN|undefined|Infinity|\de-\d/);
      const { blocks, styling } = checkSheet(check);
      expect(blocks.flatMap(({ cells }) => cells.flat()).filter(Number.isNaN)).toEqual([]);
      expect(JSON.stringify(styling)).not.toMatch(/NaN|Infinity/);
    },
  );
  fc.assert(property, fuzzRuns(400));
});
