import { describe, expect, it } from "vitest";
import { serviceOf } from "../../src/assessment/service.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { plan } from "../../src/model/plan/plan.ts";
import { checkSteps } from "../../src/simulation/check/check.ts";
import { steadyOperation } from "../../src/simulation/check/operation.ts";
import { replayedCheckSteps } from "../../src/simulation/check/replayed.ts";
import { simulate } from "../../src/simulation/simulate.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { expectNear } from "../support/near.ts";
import { textbookFcfs, textbookWaits } from "../support/textbook.ts";
import { burstyLog, HOUR, OFFICE, syntheticLog } from "./histories.ts";

const checked = (terms, history, options, onProgress) =>
  complete(checkSteps(readPlanInputs(terms), { seed: 1, ...options }, history), onProgress);

/** The formulas are too hopeful for one server with constant service and a patience. */
const CONSTANT = { lp: 6, mu: 10, a: 20, b: 2, c: 5, Sp: 0.08, policy: "NP", scv: 0, patience: 0.2 };
const QUICK = { customers: 200_000 };

describe("a simulated check", () => {
  it("finds an approximate plan that breaks its promise, and the margin that mends it", () => {
    const progress = [];
    const { trial, remedy } = checked(CONSTANT, undefined, {}, (share) => progress.push(share));
    expect(trial.verdict).toBe("broken");
    expect(remedy).toMatchObject({ kind: "margin", trial: { verdict: "kept" } });
    expect(progress.filter((share, step) => share < (progress[step - 1] ?? 0) - 1e-12 || share > 1)).toEqual(
      [],
    );

    const mended = { ...CONSTANT, margin: remedy.change.margin };
    const { rate, beta, profit } = plan(readPlanInputs(mended));
    expect(remedy.operation.profit).toBe(profit);
    const { lp, mu, scv, policy, patience, Sp } = CONSTANT;
    const run = { customers: 3e6, seed: 99, patience };
    const { value } = simulate({ lp, mu, scv, policy, ls: rate, beta }, run).primary.meanWait;
    expect(value).toBeLessThan(Sp);
    expect(value).toBeGreaterThan(0.98 * Sp);
    expect(checked(mended)).toMatchObject({ trial: { verdict: "kept" }, remedy: undefined });
  });

  it("cannot call an exact plan that uses all of its promise, and passes one that has room", () => {
    const { trial } = checked(OFFICE);
    expect(trial.verdict).toBe("too close to call");
    expect(trial.within.value).toBeCloseTo(0.8, 2);
    expect(checked({ ...OFFICE, margin: 0.1 }, undefined, QUICK).trial.verdict).toBe("kept");
  });

  it("says when the promise fails with nothing sold, though the formulas have room to sell", () => {
    const terms = { ...CONSTANT, lp: 12 };
    const check = checked({ ...terms, Sp: 1.005 * serviceOf(readPlanInputs(terms)).meanWait });
    expect(check).toMatchObject({ plan: { status: "sale" }, remedy: { kind: "fails anyway" } });
  });

  it("checks today's queue where the plan sells nothing, and an overloaded one only if customers give up", () => {
    expect(checked({ ...OFFICE, a: 0 }, undefined, QUICK)).toMatchObject({
      trial: { verdict: "kept" },
      simulation: { secondary: undefined },
    });
    const overloaded = { ...OFFICE, lp: 120 };
    expect(checked(overloaded)).toMatchObject({ simulation: undefined, remedy: { kind: "fails anyway" } });
    const { simulation, remedy } = checked(overloaded, undefined, { ...QUICK, patience: 2 });
    expect(simulation.primary.gaveUp.value).toBeCloseTo(1 / 6, 2);
    expect(remedy.kind).toBe("fails anyway");
  });
});

describe("a replayed check", () => {
  it("agrees with the formulas on a steady log, with and without the sale", () => {
    const terms = { ...OFFICE, level: undefined, Sp: "30 s", maxUtilization: 0.75 };
    const log = syntheticLog({ days: 250, rateAt: () => 50, serviceTime: 360, seed: 3 });
    const { inputs, operation, replay, today, trial } = checked(terms, log);
    const { rate, beta } = operation.schedule;
    const [primary, secondary] = textbookWaits(inputs, rate, beta);
    for (const [{ wait, samplingError }, truth] of [
      [replay, primary],
      [today, textbookFcfs(inputs, 50)],
    ]) {
      expect(Math.abs(wait.value - truth)).toBeLessThan(
        1.75 * Math.hypot(samplingError.wait, wait.halfWidth),
      );
      expect(samplingError.wait).toBeLessThan(0.15 * truth);
    }
    expectNear(replay.newCustomers.wait, secondary, 0.06);
    expect(trial.verdict).not.toBe("broken");
  });

  it("finds that a bursty log breaks the steady plan, and that the mended plan holds on fresh logs", () => {
    const { trial, remedy, today } = checked(OFFICE, burstyLog(1), QUICK);
    expect(trial.verdict).toBe("broken");
    expect(today.within.value).toBeGreaterThan(0.85);
    expect(remedy).toMatchObject({ kind: "margin", trial: { verdict: "kept" } });
    // The margin leaves room for a log's luck at 95%, so now and then a fresh one lands just short.
    const fresh = Array.from({ length: 12 }, (_, index) => burstyLog(2 + index));
    const trials = fresh.map(
      (log) => checked({ ...OFFICE, margin: remedy.change.margin }, log, { customers: 100 }).trial,
    );
    expect(trials.map(({ verdict }) => verdict)).not.toContain("broken");
    expect(trials.filter(({ within }) => within.value >= 0.8).length).toBeGreaterThanOrEqual(10);
    expect(checked(OFFICE, fresh[0], { customers: 100 }).trial.verdict).toBe("broken");
    expect(
      checked({ ...OFFICE, margin: remedy.change.margin / 4 }, burstyLog(1), QUICK).trial.verdict,
    ).not.toBe("kept");
  });

  it("judges and mends a whole schedule, whose plan for each hour does better than one for the day", () => {
    const rateAt = (hour) => (hour < 8 || hour >= 18 ? 0 : hour >= 11 && hour < 13 ? 74 : 44);
    const log = syntheticLog({ days: 60, rateAt, serviceTime: 360, seed: 5 });
    const inputs = readPlanInputs(OFFICE);
    const hourly =
      (boost) =>
      ({ margin = 0 }) => ({
        profit: 1 - margin,
        schedule: Array.from({ length: 10 }, (_, index) => {
          const { schedule } = steadyOperation({ ...inputs, lp: rateAt(8 + index), margin });
          return {
            ...schedule,
            rate: boost * schedule.rate,
            from: (8 + index) * HOUR,
            to: (9 + index) * HOUR,
          };
        }),
      });
    const judged = (operationAt) =>
      complete(replayedCheckSteps(inputs, log, { ...QUICK, seed: 1 }, operationAt));
    const atNoon = ({ replay }) => replay.by.hour.get(12).within;
    expect(atNoon(judged(hourly(1)))).toBeGreaterThan(atNoon(judged(undefined)) + 0.1);
    expect(judged(hourly(1.4))).toMatchObject({ trial: { verdict: "broken" }, remedy: { kind: "margin" } });
  });
});
