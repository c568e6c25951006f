import { compareCurves } from "../fitting/curve-choice.ts";
import type { DemandRegression } from "../fitting/demand-regression.ts";
import type { Trials } from "../reading/trials.ts";
import { type Curve, CURVES } from "../../model/plan/demand.ts";
import { exceeds, INPUT_TOLERANCE } from "../../model/tolerance.ts";
import { formatNumber } from "../../format/numbers.ts";
import { type Finding, finding } from "./findings.ts";
import { mention, phrase, sentences } from "../../input/phrase.ts";

const FORMULAS: Readonly<Record<Curve, string>> = {
  linear: "a − b × price − c × wait",
  exponential: "a × exp(−b × price − c × wait)",
  power: "a × price^−b × exp(−c × wait)",
};

/** The curve that was fitted, and how it stands beside the others. */
export function curveFindings(trials: Trials, curve: Curve): Finding[] {
  const { fits, plausible } = compareCurves(trials);
  const best = (fits[0] as DemandRegression).curve;
  const scatters = CURVES.map((name) => {
    const fit = fits.find((other) => other.curve === name);
    return `${name} ${fit ? formatNumber(Number(fit.scatter.toFixed(9)), 3) : "cannot be fitted"}`;
  });
  const isClear = plausible.length === 1;
  const isRuledOut = !plausible.includes(curve);
  const text = sentences(
    `The ${best} curve fits best${isClear ? ", by more than chance." : `, but these trials cannot tell it from the ${plausible.slice(1).join(" or the ")}.`}`,
    isRuledOut && phrase`They rule out the ${curve} curve: set ${mention("curve")} to "${best}".`,
    !isClear && "The curves part beyond the prices tried, so stay within those or try a wider range.",
    `Scatter: ${scatters.join(", ")}.`,
  );
  return [
    finding("Curve", curve, "", `Demand is ${FORMULAS[curve]}.`),
    finding("Best curve", best, isRuledOut ? "Warning" : isClear ? "OK" : "", text),
  ];
}

/** Why a power curve has no best price, or may have none. */
export function inelasticWarning({ curve, b }: DemandRegression): string | undefined {
  if (curve !== "power" || exceeds(b.low, 1, INPUT_TOLERANCE) || b.value <= 0) return undefined;
  const why =
    "a price 1% higher loses at most 1% of the demand, so raising it never earns less, however high it goes. Try higher prices, or another curve.";
  return !exceeds(b.value, 1, INPUT_TOLERANCE)
    ? `A power curve with b ≤ 1 has no best price: ${why}`
    : `The bounds of b reach down to 1, where a power curve has no best price: ${why}`;
}
