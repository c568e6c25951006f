import fc from "fast-check";
import { expect, it } from "vitest";
import { byLabel, CellError, spill } from "../support/functions.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { expectNear } from "../support/near.ts";
import { powerOfTen } from "../support/scenarios.ts";

const oneOf = fc.constantFrom;
const anySize = (least, most) => fc.oneof(powerOfTen(least, most), powerOfTen(-25, 25));
const sometimes = (arbitrary) => fc.oneof(oneOf(null), oneOf(null), arbitrary);

const extremes = fc
  .noBias(
    fc.record({
      mu: anySize(-2, 2),
      load: oneOf(1e-4, 0.5, 0.8, 0.95, 0.9999, 0.999999999, 1.2),
      servers: oneOf(1, 2, 40, 10_000),
      scv: oneOf(0, 0, 1e-12, 0.3, 1, 1, 1, 5, 1e6),
      policy: oneOf("PR", "NP"),
      a: anySize(-1, 3),
      b: anySize(-1, 1),
      c: anySize(-3, 1),
      Sp: fc.oneof(oneOf(0), anySize(-3, 4), anySize(-3, 4)),
      level: sometimes(oneOf(1e-9, 0.5, 0.8, 0.99999, 0.9999999)),
      cost: sometimes(anySize(-2, 1)),
      interruptionCost: sometimes(anySize(-2, 1)),
      curve: oneOf("linear", "exponential", "power"),
      maxUtilization: sometimes(oneOf(0.5, 0.9999, 1)),
      maxWait: sometimes(anySize(-2, 2)),
      margin: sometimes(oneOf(1e-12, 1e-5, 0.05, 1)),
      rule: oneOf("best", "best", "current first"),
      price: sometimes(sometimes(anySize(-1, 1))),
      per: sometimes(oneOf("h", "day")),
    }),
  )
  .map(({ load, ...inputs }) => ({
    ...inputs,
    lp: load * inputs.mu * inputs.servers,
    b: inputs.curve === "power" ? inputs.b + 1.01 : inputs.b,
  }));

/** The boundary turns a number that is not finite, and an exception, into #VALUE!. */
const isSound = (cell) =>
  (!(cell instanceof CellError) || cell.code === "#N/A") &&
  !/NaN|undefined|Infinity/.test(cell.message ?? cell);

it("no allowed input gives a cell that is not finite, or a sale that breaks a term", async () => {
  await fc.assert(
    fc.asyncProperty(extremes, async (inputs) => {
      const table = await spill("PLAN", Object.entries(inputs));
      expect(table.flat().filter((cell) => !isSound(cell))).toEqual([]);
      const value = (label) => byLabel(table)[label][0];
      if (value("Status") !== "sale") return;
      expect(value("Profit")).toBeGreaterThan(0);
      expect(value("Utilization")).toBeLessThanOrEqual((inputs.maxUtilization ?? 1) + 1e-12);
      expect(value("Wait, new customers")).toBeLessThanOrEqual((inputs.maxWait ?? Infinity) * (1 + 1e-9));
      if (!inputs.level) expect(value("Wait, current customers")).toBeLessThanOrEqual(inputs.Sp * (1 + 1e-8));
      else if (inputs.scv > 0.1)
        expect(value("Service level with the plan")).toBeGreaterThan(inputs.level - 1e-9);
    }),
    fuzzRuns(3000),
  );
});

it("nor does a sweep", async () => {
  await fc.assert(
    fc.asyncProperty(extremes, async (inputs) => {
      const table = await spill("PLAN_SWEEP", Object.entries(inputs));
      expect(table).toHaveLength(41);
      expect(table.flat().filter((cell) => !isSound(cell))).toEqual([]);
    }),
    fuzzRuns(60),
  );
});

// Current customers served first on one server are late with chance ρ·e^(−(μ − λp)·t), so ρ is known by hand.
it.each([
  ["a level of 99.999%", { lp: 0.5, level: 0.99999, Sp: 2 * Math.log(0.7e5) }, 0.2],
  ["a promise of no wait", { lp: 0.5, level: 0.3, Sp: 0 }, 0.2],
  ["99.99% utilization", { lp: 0.9998, level: 0.5, Sp: Math.log(0.9999 / 0.5) / 0.0002 }, 0.0001],
])("%s admits what a hand calculation does", async (_, terms, rate) => {
  const inputs = { mu: 1, a: 1000, b: 1, c: 1e-6, policy: "NP", rule: "current first", ...terms };
  expectNear((await spill("PLAN", Object.entries(inputs), "rate"))[0][0], rate, 1e-5);
});
