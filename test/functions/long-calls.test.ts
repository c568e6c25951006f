import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { forExcel } from "../../src/functions/boundary.ts";
import { broadcast, broadcasting } from "../../src/functions/broadcast.ts";
import { FUNCTIONS } from "../../src/functions/catalogue.ts";
import { ARGUMENTS } from "../../src/input/arguments.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { CellError, column, spill } from "../support/functions.ts";
import { longestHold } from "../support/longest-hold.ts";

// The clock moves only as the work says, so nothing here depends on the machine's speed.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const spend = (milliseconds) => vi.setSystemTime(Date.now() + milliseconds);
const repeated = (count, value) => Array.from({ length: count }, () => [value]);
const named = (id) => forExcel(FUNCTIONS.find((declaration) => declaration.id === id));
const SIMULATION = [4, 4, 10, 1, null, null, null, 20_000_000, null, null, null];

/** Each cell takes as many milliseconds as it holds. */
const costly = forExcel(broadcasting([ARGUMENTS.Sp], (cost) => (spend(cost), cost)));

describe("a broadcast", () => {
  it("answers at once if it is quick, however many its cells", () => {
    expect(costly(repeated(20_000, 0), {})).toHaveLength(20_000);
    expect(costly(column(5, 5, 5), {})).toEqual(column(5, 5, 5));
  });

  it.each([
    ["slow cells", repeated(50, 20)],
    ["slow cells after many quick ones", [...repeated(5000, 0), ...repeated(50, 20)]],
    ["one long row", [Array(300).fill(2)]],
  ])("gives way, and loses nothing, over %s", async (_, costs) => {
    const hold = await longestHold(async () => expect(await costly(costs, {})).toEqual(costs));
    expect(hold).toBeLessThanOrEqual(100);
  });

  it("gives way while its errors are being made", async () => {
    function SlowError(code) {
      vi.setSystemTime(Date.now() + Number(made++ % 20 === 0));
      this.code = code;
    }
    let made = 0;
    vi.stubGlobal("CustomFunctions", { ...globalThis.CustomFunctions, Error: SlowError });
    expect(await longestHold(() => costly(repeated(10_000, -1), {}))).toBeLessThanOrEqual(100);
    expect(made).toBe(10_000);
  });

  it("shares the thread with others that start in the same batch", async () => {
    const batch = () => Promise.all(Array.from({ length: 10 }, () => costly(repeated(100, 1), {})));
    expect(await longestHold(batch)).toBeLessThanOrEqual(100);
  });

  it("stops when it is cancelled", async () => {
    const [invocation, start] = [{}, Date.now()];
    const result = costly(repeated(1000, 10), invocation);
    invocation.onCanceled();
    expect(await result).toEqual([[new CellError("#N/A", "The calculation was cancelled.")]]);
    expect(Date.now() - start).toBeLessThan(100);
  });

  it("does not wait for a long simulation", async () => {
    vi.useRealTimers();
    const [invocation, finished] = [{}, []];
    const simulation = named("SIMULATE")(...SIMULATION, invocation).then(() => finished.push("simulation"));
    const slow = forExcel(
      broadcasting([ARGUMENTS.Sp], (until) => {
        while (Date.now() < until);
        return 0;
      }),
    );
    await slow(column(...[40, 60, 80].map((later) => Date.now() + later)), {});
    finished.push("broadcast");
    invocation.onCanceled();
    await simulation;
    expect(finished).toEqual(["broadcast", "simulation"]);
  });

  it("takes operands that read as anything", () => {
    const operands = [
      { name: "first", range: column(1, 2), read: (value) => ({ value }) },
      { name: "second", range: [[10, 20]], read: (value) => value },
    ];
    expect(complete(broadcast(operands, ({ value }, more) => value + more))).toEqual([
      [11, 21],
      [12, 22],
    ]);
  });
});

it("a long sweep gives way, and comes to the same table", async () => {
  const given = [8, 10, 100, 0.2, 0.1, Array.from({ length: 200 }, (_, row) => [row / 10]), null, null];
  const atOnce = spill("SWEEP", ...given);
  let time = 0;
  vi.spyOn(Date, "now").mockImplementation(() => time++);
  const later = named("SWEEP")(...given, {});
  expect(later).toBeInstanceOf(Promise);
  expect(await later).toEqual(atOnce);
});

describe("a plan on 9,000 servers", () => {
  const TODAY = { lp: 8700, mu: 1, servers: 9000, Sp: 0.1, level: 0.8, policy: "NP" };
  const DEMAND = { a: 3000, b: 300, c: 1000 };
  const KINDS = [
    ["a short patience", { ...DEMAND, patience: 0.05 }],
    ["a long patience", { ...DEMAND, patience: 1e4, level: null }],
    ["a reserve", { ...DEMAND, reserve: 20, newSp: 1, newLevel: 0.7 }],
    ["service times of their own", { ...DEMAND, policy: "PR", newServiceTime: 3, newSp: 0.1, newLevel: 0.7 }],
    ["a volume", { volume: 700, patience: 0.2, serverCost: 2 }],
    ["a choice of staff", { ...DEMAND, patience: 2, level: null, Sp: 0.01, rule: "in order", serverCost: 9 }],
  ].map(([kind, terms]) => [kind, Object.entries({ ...TODAY, ...terms })]);
  const RESULTS = [["profit", "primaryWithin"]];

  /** Each reading of the clock takes 2 ms, so a calculation that never looks at it never pauses. */
  function tickingClock() {
    const clock = { time: 0 };
    vi.spyOn(Date, "now").mockImplementation(() => (clock.time += 2));
    return clock;
  }

  it.each(KINDS)("with %s gives way, and comes to the same results", async (_, block) => {
    const atOnce = spill("PLAN", block, RESULTS);
    expect(atOnce[0][0]).toBeTypeOf("number");
    const clock = tickingClock();
    const call = async () => expect(await named("PLAN")(block, RESULTS, {})).toEqual(atOnce);
    expect(await longestHold(call, { now: () => clock.time })).toBeLessThanOrEqual(100);
  });

  it.each(KINDS)("with %s stops when it is cancelled, as its sweep does", async (_, block) => {
    const clock = tickingClock();
    for (const id of ["PLAN", "PLAN_SWEEP"]) {
      const [invocation, start] = [{}, clock.time];
      const result = named(id)(block, null, invocation);
      invocation.onCanceled();
      expect(await result).toEqual([[new CellError("#N/A", "The calculation was cancelled.")]]);
      expect(clock.time - start).toBeLessThanOrEqual(100);
    }
  });
});

it("a patience too long to work out spoils only its own cell, and says what to do", async () => {
  const block = Object.entries({ lp: 40, mu: 1, servers: 40, Sp: 1e9, volume: 1, policy: "NP" });
  let time = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (time += 20));
  expect(await named("PLAN")(block, [["rate"]], [["patience"]], column(1e13, 1), {})).toEqual([
    [new CellError("#VALUE!", expect.stringMatching(/^The patience is too long .* write "never"/))],
    [1],
  ]);
});

describe("a value preview", () => {
  const preview = () => ({ isInValuePreview: true });
  const NOT_PREVIEWED = [[new CellError("#N/A", expect.stringMatching(/too long to preview/))]];

  it("simulates nothing, and waits for no other simulation", async () => {
    const other = {};
    const running = named("SIMULATE")(...SIMULATION, other);
    expect(await named("SIMULATE")(...SIMULATION, preview())).toEqual(NOT_PREVIEWED);
    other.onCanceled();
    await running;
  });

  it("shows what is quick, and gives up on the rest", async () => {
    expect(costly([[1]], preview())).toEqual([[1]]);
    expect(await costly(repeated(1000, 10), preview())).toEqual(NOT_PREVIEWED);
  });
});

describe("the 5 MB of Excel on the web", () => {
  const sweep = (rows) => spill("SWEEP", 8, 10, 100, 0.2, 0.1, repeated(rows, 0.7), 0.5);
  const on = (platform) => vi.stubGlobal("Office", { context: { platform } });

  it("refuses a larger reply, and names a number of rows that nearly fills it", () => {
    on("OfficeOnline");
    const [[{ code, message }]] = sweep(10_000);
    expect([code, message]).toEqual(["#VALUE!", expect.stringContaining("5 MB")]);
    const rows = Number(/up to ([\d,]+) rows/.exec(message)[1].replace(",", ""));
    const bytes = Buffer.byteLength(JSON.stringify(sweep(rows)));
    expect(bytes).toBeLessThan(5e6);
    expect(bytes).toBeGreaterThan(4.9e6);
  });

  it("does not bind desktop Excel", () => {
    on("PC");
    expect(sweep(10_000)).toHaveLength(10_001);
  });
});
