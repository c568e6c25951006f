import { sum } from "../statistics/moments.ts";
import { type Measurement, perCustomer } from "./batch-means.ts";
import { binEnd, BINS, quantile } from "./histogram.ts";
import type { Batch } from "./run.ts";

export const PERCENTILES = [50, 90, 95, 99] as const;

type Percentile = (typeof PERCENTILES)[number];

export interface ClassSummary {
  readonly customers: number;
  readonly meanWait: Measurement;
  /** So few of the class waited, or so unevenly, that even the interval of the mean is a rough one. */
  readonly rough: boolean;
  /** The share who were served after waiting at most the target. Undefined without a target. */
  readonly withinTarget: Measurement | undefined;
  readonly percentiles: Readonly<Record<Percentile, Measurement>>;
  /** How often a customer's service was interrupted, on average. */
  readonly preemptions: Measurement;
  /** The share who left before they started. Undefined without a patience. */
  readonly gaveUp: Measurement | undefined;
  /** Points on the distribution function, up to the 99.5th percentile: `share` waited at most `wait`. */
  readonly distribution: readonly { readonly wait: number; readonly share: number }[];
}

interface Context {
  readonly mu: number;
  readonly hasTarget: boolean;
  readonly canGiveUp: boolean;
  readonly canBePreempted: boolean;
}

const DISTRIBUTION_POINTS = 200;
/** Past this half-width, relative to the mean, intervals cover the truth clearly less often than they claim. */
const ROUGH = 0.4;

/** One class's batches as estimates in the user's time unit, or undefined if none of the class came. */
export function summarise(batches: readonly Batch[], context: Context): ClassSummary | undefined {
  const counts = batches.map((batch) => batch.customers);
  const customers = sum(counts);
  if (customers === 0) return undefined;
  const mean = (total: (batch: Batch) => number): Measurement => perCustomer(batches.map(total), counts);
  const inUserTime = ({ value, halfWidth }: Measurement): Measurement => ({
    value: value / context.mu,
    halfWidth: halfWidth && halfWidth / context.mu,
  });
  const totals = runningTotals(batches);
  const lastBin = quantile(totals, 1).bin;

  /** Woodruff's interval: that of the share waiting longer, carried through the distribution function. */
  function percentile(share: number): Measurement {
    const { wait, bin } = quantile(totals, share);
    const { halfWidth: reach } = mean((batch) => count(batch.bins.subarray(Math.max(1, bin), lastBin + 1)));
    if (reach === undefined || share + reach >= 1) return { value: wait, halfWidth: undefined };
    const [low, high] = [quantile(totals, share - reach).wait, quantile(totals, share + reach).wait];
    return { value: wait, halfWidth: Math.max(wait - low, high - wait, binEnd(bin) - binEnd(bin - 1)) };
  }

  const meanWait = inUserTime(mean((batch) => batch.wait));
  const late = mean((batch) => batch.pastTarget);
  const percentiles = PERCENTILES.map((percent) => [percent, inUserTime(percentile(percent / 100))]);
  return {
    customers,
    meanWait,
    rough: (meanWait.halfWidth ?? Infinity) > ROUGH * meanWait.value,
    withinTarget: context.hasTarget ? { value: 1 - late.value, halfWidth: late.halfWidth } : undefined,
    percentiles: Object.fromEntries(percentiles) as Record<Percentile, Measurement>,
    preemptions: context.canBePreempted ? mean((batch) => batch.preemptions) : { value: 0, halfWidth: 0 },
    gaveUp: context.canGiveUp ? mean((batch) => batch.gaveUp) : undefined,
    distribution: distribution(totals, context.mu),
  };
}

function runningTotals(batches: readonly Batch[]): Uint32Array {
  const totals = new Uint32Array(BINS);
  for (const { bins } of batches) {
    for (let bin = 0, total = 0; bin < BINS; bin++) (totals[bin] as number) += total += bins[bin] as number;
  }
  return totals;
}

function count(bins: Uint32Array): number {
  return bins.reduce((total, inBin) => total + inBin, 0);
}

function distribution(totals: Uint32Array, mu: number): ClassSummary["distribution"] {
  const atOnce = (totals[0] ?? 0) / (totals.at(-1) ?? 1);
  const later = Array.from({ length: DISTRIBUTION_POINTS }, (_, point) => point / DISTRIBUTION_POINTS)
    .filter((share) => share > atOnce)
    .map((share) => ({ wait: quantile(totals, share).wait / mu, share }));
  return [{ wait: 0, share: atOnce }, ...later];
}
