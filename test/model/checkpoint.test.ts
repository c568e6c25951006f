import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { checkpoint, pausably, resumably } from "../../src/model/checkpoint.ts";
import { evaluate } from "../../src/model/queue/evaluate.ts";
import { firstNonNegative } from "../../src/model/root.ts";
import { inBackground } from "../../src/pausable/background.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { longestHold } from "../support/longest-hold.ts";

// The clock moves only as the pieces say, so nothing here depends on the machine's speed.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** A piece that takes 5 ms. */
const square = (x, key) =>
  checkpoint(() => {
    vi.setSystemTime(Date.now() + 5);
    return x * x;
  }, key);

const sumTo = (last, term) =>
  Array.from({ length: last }, (_, index) => term(index + 1)).reduce((a, b) => a + b);

function counted(compute) {
  const start = Date.now();
  let pauses = 0;
  const result = complete(pausably(compute), () => pauses++);
  return { result, pauses, pieces: (Date.now() - start) / 5 };
}

it("just calls a piece when nothing is to be paused", () => {
  expect(sumTo(100, square)).toBe(338_350);
});

it("pauses, and works each piece out once", () => {
  expect(counted(() => sumTo(100, square))).toEqual({ result: 338_350, pauses: 24, pieces: 100 });
});

it("pauses within a piece, and does not enter it again once it is done", () => {
  const entries = [0, 0];
  const part = (index) =>
    checkpoint(() => {
      entries[index - 1]++;
      return sumTo(8 * index ** 2, square);
    });
  expect(counted(() => sumTo(2, part))).toEqual({ result: 204 + 11_440, pauses: 9, pieces: 40 });
  expect(entries[0]).toBe(2);
});

it("holds the thread under 50 ms, keeps calculations apart, and can be cancelled", async () => {
  const start = (last, isCanceled = () => false) =>
    inBackground(
      pausably(() => sumTo(last, square)),
      isCanceled,
    );
  expect(await longestHold(() => start(200))).toBeLessThan(50);
  const begun = Date.now();
  expect(await start(10_000, () => Date.now() - begun > 100)).toBeUndefined();
  expect(Date.now() - begun).toBeLessThan(150);

  const [squares, shifted] = [0, 10].map((shift) => pausably(() => sumTo(10, (x) => square(x + shift))));
  squares.next();
  shifted.next();
  expect([square(7), complete(squares), complete(shifted)]).toEqual([49, 385, 2485]);
});

it("gives the right result although the calculation catches every error", () => {
  const guarded = (x) =>
    checkpoint(() => {
      try {
        return square(x) + square(x);
      } catch {
        return NaN;
      }
    });
  expect(counted(() => sumTo(9, (x) => (x === 1 ? square(0) : 0) + guarded(x))).result).toBe(570);
});

it("pauses within a loop, and repeats only what comes before its first yield", () => {
  const turns = Array(31).fill(0);
  function* squares() {
    let sum = 0;
    for (let x = 1; x <= 30; x++) {
      vi.setSystemTime(Date.now() + 5);
      turns[x]++;
      sum += x * x;
      yield;
    }
    return sum;
  }
  const { result, pauses } = counted(() => resumably(squares()));
  expect([result, pauses > 5]).toEqual([9455, true]);
  expect(turns.slice(1)).toEqual([pauses + 1, ...Array(29).fill(1)]);
});

it("passes on a real error", () => {
  expect(() => counted(() => sumTo(20, square) + checkpoint(() => JSON.parse("{")))).toThrow(SyntaxError);
});

it("is not misled by a cache that skips checkpoints in the replay", () => {
  const cache = [];
  expect(counted(() => sumTo(30, (x) => (cache[x] ??= square(x, [x])))).result).toBe(9455);
});

it("comes to an end although no replay ever matches its record", () => {
  let runs = 0;
  const compute = () => {
    runs++;
    return sumTo(30, (x) => square(x, [x, runs]));
  };
  expect(counted(compute).result).toBe(9455);
});

it.each([0, 1, Infinity])("leaves a search over queues unchanged at β = %s, wherever it pauses", (beta) => {
  const late = (rate) => {
    const [primary, secondary] = [35, rate].map((rate) => ({ rate, mu: 1, scv: 1, patience: 2.5 }));
    const found = evaluate({ servers: 40, policy: "NP", beta, reserve: 0, spare: NaN, primary, secondary });
    return found.primary.lateShare(0.1) + found.secondary.lateShare(0.1);
  };
  const search = () => firstNonNegative((logRate) => late(Math.exp(logRate)) - 0.5);
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 7));
  const { result, pauses } = counted(search);
  expect(result).toBe(search());
  expect(pauses).toBeGreaterThan(10);
});
