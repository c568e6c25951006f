import { sum } from "../statistics/moments.ts";
import { student95 } from "../statistics/quantiles.ts";

export interface Measurement {
  readonly value: number;
  /** Of the 95% interval. Undefined where the run saw too few cases to measure their spread. */
  readonly halfWidth: number | undefined;
}

/** A total that is above 0 in fewer batches than this is too rare for Student's t. */
const FEWEST_BATCHES = 5;

/**
 * A mean per customer, by the method of batch means. One customer's wait says much about the next one's, but long
 * batches are nearly independent. Batches differ in how many of a class they hold, hence the ratio estimator.
 */
export function perCustomer(totals: readonly number[], customers: readonly number[]): Measurement {
  const value = sum(totals) / sum(customers);
  if (totals.filter((total) => total > 0).length < FEWEST_BATCHES) return { value, halfWidth: undefined };
  const freedom = totals.length - 1;
  const errors = deviations(totals, customers).map((error) => error * Math.sqrt(totals.length / freedom));
  return { value, halfWidth: halfWidthOf(errors, freedom) };
}

/**
 * The same mean, sharpened by a control variate: a second mean from the same run whose true value is known. A run
 * that was by chance more congested than usual shows it in both, and regression takes that part of the error out.
 */
export function controlled(
  [totals, customers]: readonly [readonly number[], readonly number[]],
  [controlTotals, controlCustomers]: readonly [readonly number[], readonly number[]],
  trueControl: number,
): Measurement {
  const plain = perCustomer(totals, customers);
  const [ys, xs] = [deviations(totals, customers), deviations(controlTotals, controlCustomers)];
  const variation = sum(xs.map((x) => x * x));
  if (plain.halfWidth === undefined || variation === 0) return plain;

  const slope = sum(xs.map((x, batch) => x * (ys[batch] ?? 0))) / variation;
  const excess = sum(controlTotals) / sum(controlCustomers) - trueControl;
  // The most congested batches scatter most and also pull the line to themselves: MacKinnon and White's HC3.
  const errors = xs.map((x, batch) => {
    const residual = (ys[batch] ?? 0) - slope * x;
    const leverage = 1 / xs.length + (x * x) / variation;
    return (residual * (1 - (excess * x) / variation)) / (1 - leverage);
  });
  return { value: plain.value - slope * excess, halfWidth: halfWidthOf(errors, xs.length - 2) };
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
function halfWidthOf(errors: readonly number[], freedom: number): number {
  const spread = Math.hypot(...errors);
  if (spread === 0) return 0;
  const t = student95(freedom);
  const skewness = Math.max(0, sum(errors.map((error) => (error / spread) ** 3)));
  return (t + (skewness * (2 * t * t + 1)) / 6) * spread;
}
