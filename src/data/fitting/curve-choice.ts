import type { Trials } from "../reading/trials.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { type Curve, CURVES } from "../../model/plan/demand.ts";
import { sum } from "../../statistics/moments.ts";
import { student95 } from "../../statistics/quantiles.ts";
import { type DemandRegression, regressDemand } from "./demand-regression.ts";

export interface CurveChoice {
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
  // Misses below this are rounding, and must not part curves that both pass through every trial.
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
