import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { inBackground } from "../../src/pausable/background.ts";
import { longestHold } from "../support/longest-hold.ts";

const never = () => false;

// The clock moves only as the steps say, so nothing here depends on the machine's speed.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function* working(milliseconds, result, tick = 1) {
  for (let done = 0; done < milliseconds; done++) {
    vi.setSystemTime(Date.now() + tick);
    yield done / milliseconds;
  }
  return result;
}

const manyAtOnce = (cost) => () =>
  Promise.all(Array.from({ length: 40 }, () => inBackground(working(cost), never)));

it.each([5, 200])("holds the thread under 50 ms with 40 calculations of %d ms at once", async (cost) => {
  expect(await longestHold(manyAtOnce(cost))).toBeLessThan(50);
});

it("gives way by timer where there are no message channels", async () => {
  vi.stubGlobal("MessageChannel", undefined);
  expect(await longestHold(manyAtOnce(30))).toBeLessThan(50);
});

it("gives way while the clock is being set back", async () => {
  expect(await longestHold(() => inBackground(working(200, "done", -1), never))).toBeLessThan(50);
});

it("stops working when cancelled, and goes on to the next in line", async () => {
  const start = Date.now();
  const cancelled = inBackground(working(10_000, "first"), () => Date.now() - start > 100);
  const next = inBackground(working(1, "second"), never);
  expect([await cancelled, await next]).toEqual([undefined, "second"]);
  expect(Date.now() - start).toBeLessThan(150);
});

it("goes on to the next in line after a failure", async () => {
  const failing = inBackground({ next: () => JSON.parse("{") }, never);
  const next = inBackground(working(1, "second"), never);
  await expect(failing).rejects.toThrow(SyntaxError);
  expect(await next).toBe("second");
});
