import { expect } from "vitest";

/** Asserts that `actual` is a number within `tolerance` of `expected`, relatively. */
export function expectNear(actual, expected, tolerance = 1e-9, what = "value") {
  const near = typeof actual === "number" && Math.abs(actual - expected) <= tolerance * Math.abs(expected);
  expect(near, near ? what : `${what} is ${JSON.stringify(actual)}, expected ${expected}`).toBe(true);
}
