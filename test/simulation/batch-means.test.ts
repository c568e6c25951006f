import { expect, it } from "vitest";
import { controlled, perCustomer } from "../../src/simulation/batch-means.ts";
import { expectNear } from "../support/near.ts";

const TENS = [10, 10, 10, 10, 10];
/** Student's t for 95%, from tables, by degrees of freedom. */
const T = { 3: 3.182446, 4: 2.776445 };

it("gives Student's interval for equal batches without skew", () => {
  // The batch means 1 to 5 have a variance of 2.5.
  const { value, halfWidth } = perCustomer([10, 20, 30, 40, 50], TENS);
  expect(value).toBe(3);
  expectNear(halfWidth, T[4] * Math.sqrt(2.5 / 5), 1e-6);
});

it("weighs unequal batches by their customers", () => {
  expect(perCustomer([2, 4, 6, 8, 20], [1, 2, 3, 4, 10])).toEqual({ value: 2, halfWidth: 0 });
});

it("lengthens the interval for batches skewed upwards, and never shortens it", () => {
  // The means 1, 1, 1, 1, 6 have a standard error of 1 and a skewness of 1.5.
  const johnson = (1.5 * (2 * T[4] ** 2 + 1)) / (6 * Math.sqrt(5));
  expectNear(perCustomer([10, 10, 10, 10, 60], TENS).halfWidth, T[4] + johnson, 1e-6);
  expectNear(perCustomer([60, 60, 60, 60, 10], TENS).halfWidth, T[4], 1e-6);
});

it("gives no interval for what happened in fewer than five batches", () => {
  expect(perCustomer([10, 20, 30, 40, 0], TENS)).toEqual({ value: 2, halfWidth: undefined });
});

it("reads a controlled mean off the regression line, with an interval that allows for leverage", () => {
  // y = 2x + 5 + (−1, 2, 0, −2, 1) for x = 1 to 5, with leverages 0.6, 0.3, 0.2, 0.3 and 0.6.
  // The line at x = 2 weighs the batches by 0.4, 0.3, 0.2, 0.1 and 0.
  const ys = [60, 110, 110, 110, 160];
  const xs = [10, 20, 30, 40, 50];
  const { value, halfWidth } = controlled([ys, TENS], [xs, TENS], 2);
  expectNear(value, 9);
  expectNear(halfWidth, T[3] * Math.hypot(0.4 / 0.4, 0.6 / 0.7, 0.2 / 0.7), 1e-6);
});
