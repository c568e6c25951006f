import { type Estimate, skewedBounds, transformed } from "../../statistics/estimate.ts";
import { type Moments, MomentSums, scvOf, sum } from "../../statistics/moments.ts";
import { gammaQuantile, NORMAL_95 } from "../../statistics/quantiles.ts";
import { batchError } from "./arrival-rate.ts";

export interface ServiceTimes {
  readonly mean: Estimate;
  /** Absent where only the means of intervals are known. */
  readonly scv?: Estimate;
  readonly zeros: number;
  /** The longest service, as a share of all the service time. */
  readonly longestShare: number;
}

/** About how many exponential times it takes to see their tail. */
const TAIL_SAMPLE = 100;

/**
 * The mean and the SCV of at least two times, not all 0. The bounds assume no distribution, but wherever a
 * lognormal fits they reach at least as high as its own, since its tail lies mostly beyond any sample.
 */
export function estimateServiceTimes(times: Float64Array): ServiceTimes {
  const total = sum(times);
  const mean = total / times.length;
  const [plain, logs] = [new MomentSums(1), new MomentSums(0)];
  let longest = 0;
  for (let index = 0; index < times.length; index++) {
    const time = (times[index] as number) / mean;
    plain.add(time);
    if (time > 0) logs.add(Math.log(time));
    if (time > longest) longest = time;
  }
  const [sample, logSample] = [plain.moments(), logs.moments()];
  const scv = scvOf(sample);
  const facts = { zeros: times.length - logSample.count, longestShare: longest / times.length };
  if (scv < 1e-24) return { ...facts, mean: exactly(mean), scv: exactly(0) };

  // How much each time moves the logarithm of the SCV, to first order.
  const influence = new MomentSums(0);
  for (let index = 0; index < times.length; index++) {
    const offset = (times[index] as number) / mean - 1;
    influence.add((offset * offset) / scv - 2 * offset);
  }
  const lognormal =
    facts.zeros === 0 && fitsNormal(logSample) ? lognormalHighs(logSample) : { mean: 0, scv: 0 };
  const relativeMean = atLeast(meanBounds(sample), lognormal.mean);
  return {
    ...facts,
    mean: transformed(relativeMean, (ratio) => ratio * mean),
    scv: atLeast(
      transformed(scvBounds(influence.moments(), scv), (ratio) => ratio * scv),
      lognormal.scv,
    ),
  };
}

/** The mean of all services from the means of at least two intervals, with bounds from how those differ. */
export function estimateFromMeans(means: Float64Array, weights: Float64Array): ServiceTimes {
  const batches = Array.from(weights, (count, at) => ({ count, exposure: count * (means[at] as number) }));
  const [count, total] = [sum(weights), sum(batches.map(({ exposure }) => exposure))];
  const { error, freedom } = batchError(batches, count, total);
  const mean = transformed(skewedBounds(error, 0, freedom), (ratio) => (ratio * total) / count);
  return { mean, zeros: 0, longestShare: 0 };
}

function exactly(value: number): Estimate {
  return { value, low: value, high: value };
}

function atLeast(estimate: Estimate, high: number): Estimate {
  return { ...estimate, high: Math.max(estimate.high, high) };
}

function meanBounds({ count, variance, skewness }: Moments): Estimate {
  return skewedBounds(Math.sqrt(variance / count), skewness / Math.sqrt(count), count - 1);
}

/** A few hundred times say little about a fourth moment, so the sample's is raised towards a gamma distribution's. */
function scvBounds({ count, variance, skewness, kurtosis }: Moments, scv: number): Estimate {
  const weight = (TAIL_SAMPLE * scv) / (count + TAIL_SAMPLE * scv);
  const raised = (own: number, gamma: number): number => own + weight * Math.max(0, gamma - own);
  // Satterthwaite: an error that rests on a few large values has few degrees of freedom.
  const freedom = Math.min(count - 1, Math.max(4, (2 * count) / Math.max(2, kurtosis - 1)));
  const error = Math.sqrt(Math.max(raised(variance, 2 * (1 + scv)), 20 / count) / count);
  return skewedBounds(
    error,
    Math.min(1.5, raised(skewness, 3 + 5 * Math.sqrt(scv)) / Math.sqrt(count)),
    freedom,
  );
}

function fitsNormal({ count, skewness, kurtosis }: Moments): boolean {
  const error = Math.sqrt(6 / (count + 6));
  return skewness > -1.5 * error && skewness < 3 * error && Math.abs(kurtosis - 3) < 6 * error;
}

/** Upper bounds if the logarithms are normal: Zou and Donner's for the mean, and the exact one for the SCV. */
function lognormalHighs({ count, mean, variance }: Moments): { mean: number; scv: number } {
  if (count < 10) return { mean: 0, scv: 0 };
  const highVariance = variance / gammaQuantile((count - 1) / 2, -NORMAL_95);
  const reach = Math.hypot(NORMAL_95 * Math.sqrt(variance / count), (highVariance - variance) / 2);
  return {
    mean: Math.exp(Math.min(50, mean + variance / 2 + reach)),
    scv: Math.expm1(Math.min(50, highVariance)),
  };
}
