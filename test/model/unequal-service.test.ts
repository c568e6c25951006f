import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/model/queue/evaluate.ts";
import { ONE_SERVER } from "../../src/model/queue/unequal-service/one-server.ts";
import { SERVICE_TIME_ERRORS } from "../../src/report/plan/accuracy.ts";
import { readCases } from "../support/cases.ts";
import { errorsOf, queueOf, spreadOf } from "../support/queue-errors.ts";

const NAMES = ["primary", "secondary"];
const evaluated = (...parts) => evaluate(queueOf(...parts));
const figuresOf = (own, time = 0.4) => [own.meanWait, own.abandoned, own.lateShare(0), own.lateShare(time)];
const allFiguresOf = (found) => [
  ...NAMES.flatMap((name) => figuresOf(found[name])),
  found.utilization,
  found.interruptions,
];

function expectClose(found, expected, tolerance) {
  found.forEach((figure, at) =>
    expect(Math.abs(figure - expected[at]), `figure ${at}`).toBeLessThanOrEqual(
      tolerance * expected[at] + 1e-9,
    ),
  );
}

/** The integral of a class's late share, by Simpson's rule in √t, which is its mean wait. */
function areaUnder({ lateShare }, end, steps = 400) {
  let sum = 0;
  for (let step = 1; step < steps; step++) {
    sum += (step % 2 ? 4 : 2) * (step / steps) * lateShare(end * (step / steps) ** 2);
  }
  return (2 * end * sum) / (3 * steps);
}

const SIMULATED = readCases("simulated-queues").map((row) => {
  const { servers, policy, reserve } = row;
  const found = evaluated(
    { servers, policy, reserve, beta: row.beta === "inf" ? Infinity : row.beta },
    [row.lp, row.serviceTime, row.scv, row.patience],
    [row.ls, row.newServiceTime, row.newScv, row.newPatience],
  );
  const of = (name) => errorsOf(found[name], row.t, row[`${name}Wait`], row[`${name}Within`]);
  return { row, found, primary: of("primary"), secondary: of("secondary") };
});

describe("one server with a service time for each class", () => {
  // The residual work is 0.8 × 0.25 + 0.1 × 9 × 1.5 ÷ 2 = 0.875, and the loads are 0.4 and 0.3.
  const CLASSES = [
    [0.8, 0.5, 1],
    [0.1, 3, 0.5],
  ];

  it.each([
    ["Cobham's waits", { beta: 0 }, [0.875 / 0.6, 0.875 / 0.6 / 0.3]],
    ["Cobham's with the classes swapped", { beta: Infinity }, [0.875 / 0.7 / 0.3, 0.875 / 0.7]],
    ["Pollaczek and Khinchine's", { beta: 1 }, [0.875 / 0.3, 0.875 / 0.3]],
    ["Kleinrock's", { beta: 0.5 }, [(0.875 / 0.3) * (1 - 0.15 / 0.8), 0.875 / 0.3 / 0.8]],
    ["those of pre-emption", { policy: "PR" }, [0.2 / 0.6, 0.875 / 0.6 / 0.3 + 3 / 0.6 - 3]],
  ])("gives %s, and shares in time that add up to them", (_, discipline, waits) => {
    const found = evaluated(discipline, ...CLASSES);
    expectClose(
      NAMES.map((name) => found[name].meanWait),
      waits,
      1e-12,
    );
    expectClose(
      NAMES.map((name) => areaUnder(found[name], 400)),
      waits,
      1e-5,
    );
    expect(found.approximations).toEqual([]);
    expect(found.utilization).toBeCloseTo(0.7, 12);
  });

  it("counts an interruption for each current customer who finds a new one in service", () => {
    expect(evaluated({ policy: "PR" }, ...CLASSES).interruptions).toBeCloseTo(0.8 * 0.3, 12);
  });

  it.each([{ beta: 0 }, { beta: 0.3 }, { beta: 4 }, { policy: "PR" }])(
    "agrees with the formulas for one service time at %o",
    (discipline) => {
      const queue = queueOf(discipline, [0.5, 1, 1], [0.3, 1, 1]);
      expectClose(allFiguresOf(ONE_SERVER.evaluate(queue)), allFiguresOf(evaluate(queue)), 1e-8);
    },
  );

  it("lets a pre-empted customer through at once only if nobody comes during the service", () => {
    const { secondary } = evaluated({ policy: "PR" }, [0.8, 0.5, 1], [0.1, 3, 0]);
    expect(1 - secondary.lateShare(0)).toBeCloseTo(0.3 * Math.exp(-0.8 * 3), 8);
  });
});

describe("against simulated queues", () => {
  it("is within the simulation's noise wherever it says that it is exact", () => {
    const exact = SIMULATED.filter(({ found }) => found.approximations.length === 0);
    expect(exact.length).toBeGreaterThan(3);
    for (const run of exact) {
      for (const name of NAMES) {
        expect(Math.abs(run[name].meanWait)).toBeLessThan(300 * run.row.waitError);
        expect(Math.abs(run[name].inTime)).toBeLessThan(0.3);
      }
    }
  });

  // The last column is what a simpler approximation, fitted to these very queues, achieves on them.
  it.each([
    ["primary", "meanWait", [2, 11, 23]],
    ["primary", "inTime", [0.3, 1.6, 4.7]],
    ["secondary", "meanWait", [2.5, 13, 34]],
    ["secondary", "inTime", [0.7, 2.7, 7.5]],
  ])("has no larger errors in the %s %s than a plan states", (name, figure, simpler) => {
    spreadOf(SIMULATED.map((run) => run[name][figure])).forEach((size, at) => {
      expect(size).toBeLessThanOrEqual(SERVICE_TIME_ERRORS[name][figure][at]);
      expect(size).toBeLessThanOrEqual(simpler[at]);
    });
  });

  it("has the shares who give up, and so the work served, within a few points", () => {
    for (const { row, found } of SIMULATED) {
      expect(Math.abs(found.primary.abandoned - row.primaryAbandon)).toBeLessThan(0.02);
      expect(Math.abs(found.secondary.abandoned - row.secondaryAbandon)).toBeLessThan(0.05);
      const served =
        row.lp * (1 - row.primaryAbandon) + row.ls * row.newServiceTime * (1 - row.secondaryAbandon);
      expect(Math.abs(found.utilization - served / row.servers)).toBeLessThan(0.03);
    }
  });
});

describe.each([
  ["current first", { beta: 0 }],
  ["a β below 1", { beta: 0.3 }],
  ["in order", { beta: 1 }],
  ["a β above 1", { beta: 3 }],
  ["new first", { beta: Infinity }],
  ["pre-emption", { policy: "PR" }],
  ["a reserve", { reserve: 1 }],
  ["a patience, current first", { beta: 0 }, 2],
  ["a patience, in order", { beta: 1 }, 2],
  ["a patience, new first", { beta: Infinity }, 2],
  ["a patience and a reserve", { reserve: 2 }, 2],
])("the approximation, with %s", (_, rule, patience?) => {
  const discipline = { servers: 10, ...rule };
  const withNew = (load, time, scv = 1, current = [7, 1, 1]) =>
    evaluated(discipline, [...current, patience], [load / time, time, scv, patience]);

  it("becomes the exact result as the services become equal and exponential", () => {
    const [near, exact] = [withNew(1.5, 1 + 1e-8, 1 + 1e-8, [7, 1, 1 - 1e-8]), withNew(1.5, 1)];
    expectClose(allFiguresOf(near), allFiguresOf(exact), 1e-6);
    expect(near.approximations).toContain("service times");
    expect(exact.approximations).toEqual([]);
  });

  it("gives today's figures with nobody new, whatever their service would be, and leaves them gradually", () => {
    const today = figuresOf(evaluated({ servers: 10 }, [7, 1, 2, patience], [0, 1, 2, patience]).primary);
    for (const time of [0.1, 8]) {
      expectClose(figuresOf(withNew(0, time, 0, [7, 1, 2]).primary), today, 1e-12);
      expectClose(figuresOf(withNew(1e-9, time, 0, [7, 1, 2]).primary), today, 1e-6);
    }
  });

  it("gives the new customers a queue of their own with no current ones", () => {
    const alone = evaluated({ ...discipline, policy: "NP" }, [0, 3, 1, patience], [2, 3, 1, patience]);
    expectClose(figuresOf(withNew(6, 3, 1, [0, 1, 4]).secondary), figuresOf(alone.secondary), 1e-8);
  });

  it.each([0.2, 4])("harms current customers more with each new one who takes %d times as long", (time) => {
    const loads = patience ? [0, 0.1, 0.5, 1, 2, 4] : [0, 0.1, 0.5, 1, 1.5, 2];
    const figures = loads.map((load) => figuresOf(withNew(load, time, 2).primary));
    figures.slice(1).forEach((after, step) => {
      after.forEach((figure, at) => expect(figure).toBeGreaterThanOrEqual(figures[step][at] - 1e-12));
    });
  });

  it("does not depend on the time unit", () => {
    const inSeconds = evaluated(
      discipline,
      [7 / 60, 60, 2, patience && 60 * patience],
      [0.5 / 60, 180, 0.5, patience && 60 * patience],
    );
    const inMinutes = withNew(1.5, 3, 0.5, [7, 1, 2]);
    for (const name of NAMES) {
      const [wait, ...shares] = figuresOf(inSeconds[name], 24);
      expectClose([wait / 60, ...shares], figuresOf(inMinutes[name]), 1e-8);
    }
  });
});

describe("the approximation", () => {
  it.each([0.2, 4])("harms current customers more as β grows, beside jobs %d times as long", (time) => {
    const figures = [0, 1e-9, 0.1, 0.5, 1 - 1e-9, 1, 1 + 1e-9, 3, 1e9, Infinity].map((beta) =>
      figuresOf(evaluated({ servers: 10, beta }, [7, 1, 0.5], [2 / time, time, 2]).primary),
    );
    figures.slice(1).forEach((after, step) => {
      after.forEach((figure, at) => expect(figure).toBeGreaterThanOrEqual(figures[step][at] - 1e-9));
    });
    for (const step of [0, 4, 5, 8]) expectClose(figures[step], figures[step + 1], 1e-6);
  });

  it.each([{ beta: 0 }, { beta: 0.5 }, { beta: 1 }, { policy: "PR" }])(
    "has waits that grow as one over the spare capacity, up to the true limit, at %o",
    (rule) => {
      const full = queueOf({ servers: 10, ...rule }, [7, 1, 0.5], [0.75, 4, 2]);
      const near = evaluate({ ...full, spare: 1e-13 });
      // In heavy traffic the work waiting is Σ λ·T²·(1 + scv)/2 = 23.25 over the spare capacity, times m.
      expect((7 * near.primary.meanWait + 3 * near.secondary.meanWait) * 1e-13).toBeCloseTo(23.25, 6);
      expect([near.isStable, near.utilization]).toEqual([true, 1]);
      const { isStable, secondary } = evaluate(full);
      expect([isStable, secondary.meanWait, secondary.lateShare(9)]).toEqual([false, Infinity, 1]);
    },
  );

  it("is stable in overload exactly while those who never leave fit the servers", () => {
    const withLoad = (load) => evaluated({ servers: 10, beta: 1 }, [7, 1, 1, 2], [load / 4, 4, 1]);
    expect([withLoad(9.99).isStable, withLoad(10.01).isStable]).toEqual([true, false]);
    expect(withLoad(9.99).utilization).toBeCloseTo(1, 3);
  });

  it("gives pre-empted customers shares in time that add up to their mean wait", () => {
    const { secondary } = evaluated({ servers: 10, policy: "PR" }, [7, 1, 0.5], [0.5, 3, 2]);
    expect(areaUnder(secondary, 300) / secondary.meanWait).toBeCloseTo(1, 4);
  });

  it.each([
    [{}, [7, 1, 1], [1, 2, 1], ["service times"]],
    [{}, [7, 1, 1], [0, 2, 0], []],
    [{ policy: "PR" }, [7, 1, 1], [0, 2, 1], ["service times"]],
    [{ servers: 1 }, [1, 1, 0, 2], [1, 1, 0, 2], ["service times", "steady service"]],
    [{ reserve: 1 }, [7, 1, 1, 2], [1, 2, 1, 2], ["service times", "reserve"]],
    [{ servers: 1 }, [0.3, 1, 1], [0.1, 2, 0], ["constant service"]],
  ])("names itself and its weak spots: %o, %o, %o", (rule, current, added, names) => {
    expect(evaluated({ servers: 10, ...rule }, current, added).approximations).toEqual(names);
  });

  it.each([
    [{ policy: "PR", beta: 1 }, Infinity],
    [{ policy: "PR" }, 2],
    [{ policy: "PR", reserve: 1 }, Infinity],
    [{ beta: 0.5 }, 2],
  ])("covers no more than the exact methods do: %o with a patience of %d", (rule, patience) => {
    expect(() => evaluate(queueOf({ servers: 10, ...rule }, [7, 1, 1, patience], [1, 2, 1]))).toThrow(
      /^No formula covers/,
    );
  });
});

it("keeps its digits at a tiny time, however long a pre-empted service is", () => {
  const newLateShare = (servers, length) =>
    evaluated({ servers, policy: "PR" }, [0.5 * servers, 1, 0.5], [(0.2 * servers) / length, length, 1])
      .secondary.lateShare;
  for (const length of [1e3, 1e6, 1e9]) {
    // A new customer waits unless the server is idle and no current one comes during the service.
    expect(newLateShare(1, length)(1e-12)).toBeCloseTo(1 - 0.3 / (1 + 0.5 * length), 9);
    expect(newLateShare(5, length)(1e-12)).toBeCloseTo(newLateShare(5, length)(0), 9);
  }
});
