import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { builtFunctions } from "../support/built-functions.ts";
import { CellError } from "../support/cell-error.ts";
import { fuzzRuns } from "../support/fuzz.ts";

/** QP.SIMULATE from the built bundle, where CustomFunctions is the only global: not even a timer. */
const simulateInExcel = builtFunctions((source, CustomFunctions) =>
  runInNewContext(source, { CustomFunctions }),
).SIMULATE;

const USUAL = {
  lp: 4,
  ls: 3,
  mu: 10,
  beta: 0.5,
  policy: null,
  scv: null,
  servers: null,
  customers: 20_000,
  seed: null,
  target: null,
  patience: null,
};

function call(changes, invocation = {}) {
  const sent = Object.values({ ...USUAL, ...changes }).map((value) =>
    Array.isArray(value) || value === null ? value : [[value]],
  );
  return simulateInExcel(...sent, invocation);
}

const notAvailable = (reason) => ({ code: "#N/A", message: expect.stringMatching(reason) });

describe("QP.SIMULATE", () => {
  it("spills each class's measures beside their half-widths", async () => {
    const table = await call({ lp: 0.4, ls: 0.4, mu: 1, policy: "NP", customers: 100_000, target: 4 });
    expect(table[0]).toEqual(["Measure", "Primary", "± 95%", "Secondary", "± 95%"]);
    expect(table.slice(1).map(([label]) => label)).toEqual([
      "Mean wait",
      "Within target",
      "50th percentile",
      "90th percentile",
      "95th percentile",
      "99th percentile",
      "Pre-emptions per customer",
      "Notes",
    ]);
    for (const [row, column, truth] of [
      [1, 1, 3],
      [1, 3, 5],
      [2, 1, 0.71773],
      [2, 3, 0.59086],
    ]) {
      expect(Math.abs(table[row][column] - truth)).toBeLessThan(1.75 * table[row][column + 1]);
      expect(table[row][column + 1]).toBeLessThan(0.15 * truth);
    }
    expect(table[8][1]).toMatch(/^100,000 customers after a warm-up of [\d,]+, seed 1\.$/);
  });

  it("appends who gave up after the released rows, and then takes an overloaded queue", async () => {
    const table = await call({ lp: 30, ls: 0, patience: 5 });
    expect(table.slice(-2).map(([label]) => label)).toEqual(["Notes", "Gave up"]);
    expect(table[9][1]).toBeCloseTo(2 / 3, 1);
  });

  it("says in its notes when the run is too short, and how long would do", async () => {
    expect((await call({ ls: 5.9 }))[8][1]).toMatch(
      /too short .* 99% utilization.* about 16,000,000 customers\./,
    );
    expect((await call({ ls: 5.99 }))[8][1]).toMatch(/the limit of 20,000,000/);
  });

  it("gives #N/A with the reason for a missing target, an absent class and an unmeasurable interval", async () => {
    const table = await call({ ls: 0, servers: 20 });
    expect(table[2][1]).toMatchObject(notAvailable(/Give a target/));
    expect(table[1].slice(1, 4)).toMatchObject([0, notAvailable(/too few/), notAvailable(/No new/)]);
    expect(table[8][1]).toMatch(/^Too few current customers had to wait/);
  });

  it("reads text as people type it", async () => {
    const typed = await call({
      lp: " 4 ",
      beta: "∞",
      policy: "non-preemptive",
      customers: "2e4",
      target: "0,5",
    });
    expect(typed).toEqual(await call({ beta: "inf", policy: "NP", target: 0.5 }));
  });

  it.each([
    [{ customers: 20_000_001 }, /customers must be .* to 20,000,000/],
    [{ customers: 99 }, /customers must be .* from 100/],
    [{ servers: 10_001 }, /servers must be .* 10,000/],
    [{ ls: 6 }, /lp \+ ls must be below mu/],
    [{ seed: 0.5 }, /seed must be a whole number/],
    [{ patience: 0 }, /patience must be a number above 0/],
    [{ target: -1 }, /target must be/],
    [{ beta: [[0], [1]] }, /beta must be one value/],
  ])("refuses %o at once, without a promise", (changes, message) => {
    expect(call(changes)).toMatchObject([[{ code: "#VALUE!", message: expect.stringMatching(message) }]]);
  });

  it("passes on an error in an argument", () => {
    expect(call({ seed: new CellError("#DIV/0!") })).toMatchObject([[{ code: "#DIV/0!" }]]);
  });

  it("can be cancelled", async () => {
    const invocation = {};
    const result = call({ customers: 20_000_000 }, invocation);
    invocation.onCanceled();
    expect(await result).toMatchObject([[notAvailable(/cancelled/)]]);
  });

  it("gives a whole table of numbers that are 0 or more, or reasons, however extreme the queue", async () => {
    const extremes = fc.record({
      mu: fc.constantFrom(1e-10, 1, 1e20),
      load: fc.constantFrom(1e-18, 1e-3, 0.7, 1 - 1e-12),
      secondaryShare: fc.constantFrom(0, 1e-320, 1e-3, 0.9),
      beta: fc.constantFrom(0, 1e-320, 1 - 1e-16, 1, 1 + 1e-15, 1e30, "∞"),
      policy: fc.constantFrom("PR", "NP"),
      scv: fc.constantFrom(0, 1e-320, 1e-20, 1, 1e3, 1e30),
      servers: fc.constantFrom(1, 2, 10_000),
      customers: fc.constantFrom(100, 3000),
      target: fc.constantFrom(0, 1, 1e30),
      patience: fc.constantFrom(null, null, 1e-30, 1, 1e30),
    });
    const property = fc.asyncProperty(extremes, async ({ load, secondaryShare, ...rest }) => {
      const rate = load * rest.mu * rest.servers;
      const table = await call({ ...rest, lp: rate * (1 - secondaryShare), ls: rate * secondaryShare });
      const cells = table.slice(1).flatMap(([label, ...row]) => (label === "Notes" ? [] : row));
      expect(cells.filter((cell) => cell >= 0 || cell.code === "#N/A")).toHaveLength(
        (rest.patience ? 8 : 7) * 4,
      );
    });
    await fc.assert(property, fuzzRuns(60));
  });
});
