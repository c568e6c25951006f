import { student95 } from "../statistics/quantiles.ts";

export interface Estimate {
  readonly value: number;
  /** Of the 95% interval. Undefined where the run saw too few cases to measure their spread. */
  readonly halfWidth: number | undefined;
}

/** A total that is above 0 in fewer batches than this is too rare for Student's t. */
const FEWEST_BATCHES = 5;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/**
 * A mean per customer, by the method of batch means. One customer's wait says much about the next one's, but long
 * batches are nearly independent. Batches differ in how many of a class they hold, hence the ratio estimator.
 */
export function perCustomer(totals: readonly number[], customers: readonly number[]): Estimate {
  const value = sum(totals) / sum(customers);
  if (totals.filter((total) => total > 0).length < FEWEST_BATCHES) return { value, halfWidth: undefined };
  return { value, halfWidth: halfWidthOf(deviations(totals, customers), 1) };
}

/**
 * The same mean, sharpened by a control variate: a second mean from the same run whose true value is known. A run
 * that was by chance more congested than usual shows it in both, and regression takes that part of the error out.
 */
export function controlled(
  [totals, customers]: readonly [readonly number[], readonly number[]],
  [controlTotals, controlCustomers]: readonly [readonly number[], readonly number[]],
  trueControl: number,
): Estimate {
  const plain = perCustomer(totals, customers);
  const [ys, xs] = [deviations(totals, customers), deviations(controlTotals, controlCustomers)];
  const variation = sum(xs.map((x) => x * x));
  if (plain.halfWidth === undefined || variation === 0) return plain;

  const slope = sum(xs.map((x, batch) => x * (ys[batch] ?? 0))) / variation;
  const excess = sum(controlTotals) / sum(controlCustomers) - trueControl;
  const residuals = xs.map((x, batch) => (ys[batch] ?? 0) - slope * x);
  const leverage = Math.sqrt(1 + excess ** 2 / (xs.length * variation));
  return {
    value: plain.value - slope * excess,
    halfWidth: halfWidthOf(residuals, 2) * leverage,
  };
}

/** What each batch adds to the error of the overall mean. */
function deviations(totals: readonly number[], customers: readonly number[]): number[] {
  const everyone = sum(customers);
  const mean = sum(totals) / everyone;
  return totals.map((total, batch) => (total - mean * (customers[batch] ?? 0)) / everyone);
}

/**
 * Waits are skewed: a run that misses the rare long queues finds both a low mean and a small spread, and Student's
 * interval falls short. Johnson's correction lengthens its upper arm, and that longer arm is the half-width.
 */
function halfWidthOf(errors: readonly number[], fitted: number): number {
  const spread = Math.hypot(...errors);
  if (spread === 0) return 0;
  const freedom = errors.length - fitted;
  const t = student95(freedom);
  const skewness = Math.max(0, sum(errors.map((error) => (error / spread) ** 3)));
  return (t + (skewness * (2 * t * t + 1)) / 6) * spread * Math.sqrt(errors.length / freedom);
}
