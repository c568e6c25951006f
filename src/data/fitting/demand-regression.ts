import { InputError, orInputError, quoted } from "../../input/input-error.ts";
import type { Demand } from "../../model/inputs.ts";
import { type Curve, CURVES } from "../../model/plan/demand.ts";
import { type Estimate, transformed } from "../../statistics/estimate.ts";
import { fitPlane, type Plane, type PlaneFit, shifted, varies } from "../../statistics/least-squares.ts";
import { sum } from "../../statistics/moments.ts";
import { student95 } from "../../statistics/quantiles.ts";
import type { Trials } from "../reading/trials.ts";

export interface DemandRegression {
  readonly curve: Curve;
  readonly a: Estimate;
  readonly b: Estimate;
  /** Absent without waits that vary. */
  readonly c: Estimate | undefined;
  readonly rSquared: number;
  /** The standard deviation of the demand about the fit. */
  readonly scatter: number;
  readonly freedom: number;
  /** Between price and wait. */
  readonly correlation: number;
  /**
   * All three when one goes to its lower bound, or to its upper one, and the others are fitted again. They
   * are far from independent: a steeper line must also start higher.
   */
  readonly ends: Readonly<Record<keyof Demand, readonly Demand[]>>;
}

/** Beyond this correlation, what is left to tell price from wait is rounding. */
const IN_STEP = 0.9995;
const MOST_STEPS = 100;
/** Of ln a: beyond it, a is too large or too small for the model. */
const LARGEST_LOG = 69;

/** Least squares on the demand itself, whatever the curve, so that the misses of any two can be compared. */
export function regressDemand(trials: Trials, curve: Curve): DemandRegression {
  const { demand, prices } = trials;
  if (!varies(prices)) {
    throw new InputError(
      "prices",
      `The price never varies (it is always ${quoted(prices[0])}), so its effect cannot be measured. Try other prices.`,
    );
  }
  if (curve === "power" && prices.includes(0)) {
    throw new InputError("prices", "A power curve has no demand at a price of 0. Leave out that trial.");
  }
  const x = curve === "power" ? prices.map(Math.log) : prices;
  const waits = trials.waits && varies(trials.waits) ? trials.waits : undefined;
  const ones = demand.map(() => 1);
  const line = fitPlane(demand, x, waits, ones);
  if (Math.abs(line.correlation) > IN_STEP) {
    throw new InputError(
      "waits",
      "Price and wait move together in these trials, so their effects cannot be told apart. " +
        "Add a trial that changes one without the other, or leave out the waits.",
    );
  }
  const link = curve === "linear" ? Number : Math.exp;
  const predict = ({ a, b, c }: Plane): Float64Array =>
    x.map((value, at) => link(a - b * value - c * (waits?.[at] ?? 0)));
  const fit = curve === "linear" ? line : fitLogarithm(demand, x, waits, predict);
  if (!fit) {
    throw new InputError(
      "curve",
      `No ${curve} curve fits these trials: their demand is 0, or falls too abruptly.`,
    );
  }

  const { plane, covariance } = fit;
  const freedom = demand.length - (waits ? 3 : 2);
  const misses = squaredMisses(demand, predict(plane));
  const scatter = Math.sqrt(misses / freedom);
  const endsOf = (name: keyof Plane): Demand[] => {
    const own = covariance[name][name];
    const reach = own > 0 ? (student95(freedom) * scatter) / Math.sqrt(own) : 0;
    return [-reach, reach].map((share) => shifted(plane, covariance[name], share));
  };
  const bounds = (name: keyof Plane): Estimate => {
    const [low, high] = endsOf(name).map((end) => end[name]) as [number, number];
    return { value: plane[name], low, high };
  };
  const level = (a: number): number => (curve === "linear" ? a : Math.exp(Math.min(a, LARGEST_LOG)));
  const demandsAt = (name: keyof Plane): Demand[] => endsOf(name).map((end) => ({ ...end, a: level(end.a) }));
  const spread = squaredMisses(demand, ones.fill(sum(demand) / demand.length));
  return {
    curve,
    a: transformed(bounds("a"), level),
    b: bounds("b"),
    c: waits && bounds("c"),
    rSquared: varies(demand) ? Math.max(0, 1 - misses / spread) : 0,
    scatter,
    freedom,
    correlation: line.correlation,
    ends: { a: demandsAt("a"), b: demandsAt("b"), c: demandsAt("c") },
  };
}

/** One more than there are things to estimate, or the fit is perfect and has no bounds. */
export function fewestTrials({ waits }: Trials): number {
  return waits && varies(waits) ? 4 : 3;
}

/**
 * The plane that the logarithm of the demand lies on, by Gauss and Newton's steps from a flat one, halved
 * while they overshoot. Regressing the logarithms would lose the trials that sold nothing, and run low.
 */
function fitLogarithm(
  demand: Float64Array,
  x: Float64Array,
  waits: Float64Array | undefined,
  predict: (plane: Plane) => Float64Array,
): PlaneFit | undefined {
  // With sales at one price alone, a steeper curve always fits better.
  if (!varies(x.filter((_, at) => demand[at] !== 0))) return undefined;
  let plane: Plane = { a: Math.log(sum(demand) / demand.length), b: 0, c: 0 };
  for (let steps = 0; steps < MOST_STEPS && Math.abs(plane.a) < LARGEST_LOG; steps++) {
    const expected = predict(plane);
    const relativeMisses = expected.map((value, at) => (demand[at] as number) / value - 1);
    const weights = expected.map((value) => value * value);
    const step = fitPlane(relativeMisses, x, waits, weights);
    if (!(Math.abs(step.correlation) < 1 && step.covariance.a.a < 1e60)) return undefined;
    const before = squaredMisses(demand, expected);
    let share = 1;
    while (share > 1e-6 && !(squaredMisses(demand, predict(shifted(plane, step.plane, share))) < before)) {
      share /= 2;
    }
    if (share <= 1e-6) return { ...step, plane };
    plane = shifted(plane, step.plane, share);
  }
  return undefined;
}

function squaredMisses(demand: Float64Array, expected: Float64Array): number {
  return sum(demand.map((value, at) => (value - (expected[at] as number)) ** 2));
}

interface CurveChoice {
  /** Those that could be fitted, the closest first. */
  readonly fits: readonly DemandRegression[];
  /** The closest, and those that the trials cannot tell from it. */
  readonly plausible: readonly Curve[];
}

/**
 * The curves have equally many coefficients, and their misses are all in units of demand. One is ruled out
 * if it fails the F test against a blend of itself and the closest, which has one coefficient more. The blend
 * would miss by no more than the closest does, so putting the closest in its place errs towards "cannot tell".
 */
export function compareCurves(trials: Trials): CurveChoice {
  // Misses below this are rounding, and must not separate curves that both pass through every trial.
  const rounding = (1e-7 * sum(trials.demand)) / trials.demand.length;
  const fits = CURVES.map((curve) => orInputError(() => regressDemand(trials, curve)))
    .filter((fit): fit is DemandRegression => !(fit instanceof InputError))
    .sort((one, other) =>
      Math.abs(one.scatter - other.scatter) > rounding ? one.scatter - other.scatter : 0,
    );
  const { scatter, freedom } = fits[0] as DemandRegression;
  const spare = freedom - 1;
  const most = spare > 0 ? (scatter + rounding) * Math.sqrt(1 + student95(spare) ** 2 / spare) : Infinity;
  return { fits, plausible: fits.filter((fit) => fit.scatter <= most).map(({ curve }) => curve) };
}
