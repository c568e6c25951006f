import { describe, expect, it } from "vitest";
import { remedySteps } from "../../src/simulation/check/remedy.ts";
import { judgeReplay, judgeSimulation } from "../../src/simulation/check/verdict.ts";
import { complete } from "../../src/pausable/pausable.ts";

const [MEAN, LEVEL] = [{ Sp: 1 }, { Sp: 1, level: 0.8 }];
const CLOSE = "too close to call";

function simulated({ wait = [0.5, 0.1], within = [0.9, 0.01], tooShort = false, customers = 1e6 }) {
  const [meanWait, withinTarget] = [wait, within].map(([value, halfWidth]) => ({ value, halfWidth }));
  return {
    queue: { primary: { mu: 1 }, secondary: { rate: 0 } },
    tooShort,
    primary: { meanWait, withinTarget, rough: false, customers },
  };
}

describe("a simulation", () => {
  it.each([
    [MEAN, { wait: [0.89, 0.1], within: [0.71, 0.01] }, "kept"],
    [MEAN, { wait: [0.95, 0.1] }, CLOSE],
    [MEAN, { wait: [1.14, 0.1] }, CLOSE],
    [MEAN, { wait: [1.16, 0.1] }, "broken"],
    [LEVEL, { within: [0.71, 0.01] }, "broken"],
    [LEVEL, { within: [0.805, 0.01] }, CLOSE],
    [LEVEL, { wait: [9, 0.1], within: [0.82, 0.01] }, "kept"],
    [MEAN, { tooShort: true }, CLOSE],
    [MEAN, { tooShort: true, wait: [1.2, 0.1] }, CLOSE],
    [MEAN, { tooShort: true, wait: [5, 0.1] }, "broken"],
    [LEVEL, { within: [1, undefined] }, "kept"],
    [{ Sp: 1, level: 0.999 }, { within: [1, undefined], customers: 5000 }, CLOSE],
    [{ Sp: 1e-9 }, { wait: [0, undefined] }, CLOSE],
  ])("against %o with %o is %s", (promise, run, verdict) => {
    expect(judgeSimulation(promise, simulated(run)).verdict).toBe(verdict);
  });

  it("settles nothing if no current customer came", () => {
    expect(judgeSimulation(MEAN, { ...simulated({}), primary: undefined }).verdict).toBe(CLOSE);
  });
});

const replayed = (within, samplingError, halfWidth = 0) =>
  judgeReplay(LEVEL, {
    wait: { value: 9, halfWidth: 0 },
    within: { value: within, halfWidth },
    samplingError: { within: samplingError },
  });

it.each([
  [[0.8, 0.03], "kept"],
  [[0.801, 0.03, 0.002], CLOSE],
  [[0.78, 0.03], CLOSE],
  [[0.78, 0.01], "broken"],
  [[0.75, 0.3], "broken"],
  [[0.75, undefined], "broken"],
])("a replay with a share, luck and half-width of %j is %s", (figures, verdict) => {
  expect(replayed(...figures).verdict).toBe(verdict);
});

describe("the search for a margin", () => {
  /** The share within rises a point for each point of margin, from 70%. */
  function remedy({
    today = 0.95,
    soldUpTo = 1,
    samplingError = 0,
    from = 0,
    share = (margin) => 0.7 + margin,
  }) {
    return complete(
      remedySteps({
        inputs: { ...LEVEL, margin: from },
        trial: replayed(0.7, samplingError),
        today: replayed(today, samplingError),
        operationWith: ({ margin }) => ({
          schedule: { rate: margin <= soldUpTo ? 1 : 0, margin },
          profit: 100 * (1 - margin),
        }),
        *tryOut({ margin }, round) {
          yield 0.5;
          return replayed(share(margin, round) + 1e-9, samplingError);
        },
      }),
    );
  }

  it.each([0.00037, 0.0052, 0.014, 0.1, 0.83, 1])("finds %d to two digits", (least) => {
    const share = (margin) => (margin >= least ? 0.81 : 0.7);
    expect(remedy({ share })).toMatchObject({
      kind: "margin",
      change: { margin: least },
      operation: { profit: 100 * (1 - least) },
    });
  });

  it("looks only above the margin that failed", () => {
    expect(remedy({ from: 0.155 }).change.margin).toBe(0.16);
  });

  it("goes on where other random numbers do not confirm it, and owns up if none do", () => {
    expect(remedy({ share: (margin, round) => (round ? 0.68 : 0.7) + margin })).toMatchObject({
      change: { margin: 0.12 },
      trial: { verdict: "kept" },
    });
    expect(remedy({ share: (margin, round) => 0.7 - 0.01 * round + margin }).trial.verdict).toBe("broken");
  });

  it("leaves room for a log's luck, but no more than half the room that there is", () => {
    expect(remedy({ samplingError: 0.03 }).change.margin).toBe(0.13);
    expect(remedy({ samplingError: 0.03, today: 0.82 }).change.margin).toBe(0.11);
  });

  it("says when only selling nothing helps, when no margin is high enough, and when nothing helps", () => {
    expect(remedy({ soldUpTo: 0.05 })).toMatchObject({ kind: "sell nothing", change: { margin: 0.051 } });
    expect(remedy({ share: () => 0.7 }).kind).toBe("no margin");
    expect(remedy({ today: 0.79, samplingError: 0.03 }).kind).toBe("fails anyway");
  });
});
