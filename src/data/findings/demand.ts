import { formatNumber, formatPercent } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { InputError } from "../../input/input-error.ts";
import { mention, type Phrase, phrase, sentences } from "../../input/phrase.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { type Curve, CURVES } from "../../model/plan/demand.ts";
import { exceeds, INPUT_TOLERANCE } from "../../model/tolerance.ts";
import type { Estimate } from "../../statistics/estimate.ts";
import {
  compareCurves,
  type DemandRegression,
  fewestTrials,
  regressDemand,
} from "../fitting/demand-regression.ts";
import { readTrials, type TrialColumns, type Trials } from "../reading/trials.ts";
import { finding, type Finding, fitInWords, type Fitted, onlyHas, skippedFinding } from "./findings.ts";

export interface DemandTrials extends TrialColumns {
  /** "linear" unless given. */
  readonly curve?: unknown;
}

export interface DemandFit<Text extends Phrase = string> {
  readonly curve: Curve;
  readonly estimates: { readonly a: Estimate; readonly b: Estimate; readonly c: Fitted };
  /** The same rows, in the same order, for all trials. */
  readonly findings: readonly Finding<Text>[];
}

/** Above this correlation, the bounds of b and c are more than twice as wide as they need be. */
const HIGH_CORRELATION = 0.9;

/** Fits a demand curve to cells, as numbers or text. Throws an InputError if it cannot. */
export function fitDemand(columns: DemandTrials): DemandFit {
  const curve = TERMS.curve.read(columns.curve);
  const trials = readTrials(columns);
  return fitInWords(describeDemand(trials, analyseTrials(trials, curve)));
}

export function analyseTrials(trials: Trials, curve: Curve): DemandRegression {
  const [count, fewest] = [trials.demand.length, fewestTrials(trials)];
  if (count >= fewest) return regressDemand(trials, curve);
  throw new InputError(
    "demand",
    `Too few points: the fit needs at least ${fewest} complete trials, ${onlyHas(count, trials.skipped)}`,
  );
}

export function describeDemand(trials: Trials, regression: DemandRegression): DemandFit<Phrase> {
  const { curve, a, b, rSquared, scatter, correlation } = regression;
  const count = trials.demand.length;
  const c = regression.c ?? new Unavailable(whyNoWaitEffect(trials, curve));
  const explained = `The fit explains ${formatPercent(rSquared)} of the variation in demand`;
  const isCorrelated = Math.abs(correlation) > HIGH_CORRELATION;
  const together = `Price and wait move together (correlation ${formatNumber(correlation, 3)}), so b and c are hard to tell apart. Add a trial that changes one without the other.`;
  const inelastic = inelasticWarning(regression);
  return {
    curve,
    estimates: { a, b, c },
    findings: [
      finding(
        "R²",
        rSquared,
        rSquared < 0.5 ? "Warning" : "OK",
        `${explained}${rSquared < 0.5 ? ": other things matter more" : ""}.`,
      ),
      finding("Scatter", scatter, "", "The standard deviation of the demand about the fit."),
      finding("Trials used", count, "", ""),
      skippedFinding(
        "Trials skipped",
        count,
        trials.skipped,
        "The fit holds only if these were like the rest.",
      ),
      inelastic
        ? finding("Price effect", -b.value, "Warning", inelastic)
        : slopeFinding("Price effect", "b", "price", b),
      c instanceof Unavailable
        ? finding("Wait effect", c, "Warning", c.reason)
        : slopeFinding("Wait effect", "c", "wait", c),
      finding("Notes", "", isCorrelated ? "Warning" : "", isCorrelated ? together : ""),
      ...curveFindings(trials, curve),
    ],
  };
}

function whyNoWaitEffect({ waits }: Trials, curve: Curve): string {
  if (!waits) {
    const share = curve === "power" ? ", as a share of the price" : "";
    return `Without waits, c cannot be fitted and must be assumed: b × what a time unit of waiting costs a customer${share}.`;
  }
  const effect = `c × ${formatNumber(waits[0] as number)}`;
  const mend = curve === "linear" ? `add ${effect} to a` : `multiply a by exp(${effect})`;
  return `The wait never varies, so c cannot be fitted and must be assumed. Then ${mend}.`;
}

function slopeFinding(label: string, name: string, cause: string, { value, low }: Estimate): Finding {
  const effect = 0 - value;
  if (value <= 0) {
    const text = `${name} has the wrong sign: demand does not fall as the ${cause} rises, and the model needs ${name} above 0. Perhaps the ${cause} was higher in busy periods.`;
    return finding(label, effect, "Warning", text);
  }
  return low > 0
    ? finding(label, effect, "OK", `Demand clearly falls as the ${cause} rises.`)
    : finding(
        label,
        effect,
        "Warning",
        `The bounds of ${name} include 0, so the ${cause} may have no effect. Add trials that lie further apart.`,
      );
}

const FORMULAS: Readonly<Record<Curve, string>> = {
  linear: "a − b × price − c × wait",
  exponential: "a × exp(−b × price − c × wait)",
  power: "a × price^−b × exp(−c × wait)",
};

/** The curve that was fitted, and how it stands beside the others. */
function curveFindings(trials: Trials, curve: Curve): Finding[] {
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
function inelasticWarning({ curve, b }: DemandRegression): string | undefined {
  if (curve !== "power" || exceeds(b.low, 1, INPUT_TOLERANCE) || b.value <= 0) return undefined;
  const why =
    "a price 1% higher loses at most 1% of the demand, so raising it never earns less, however high it goes. Try higher prices, or another curve.";
  return !exceeds(b.value, 1, INPUT_TOLERANCE)
    ? `A power curve with b ≤ 1 has no best price: ${why}`
    : `The bounds of b reach down to 1, where a power curve has no best price: ${why}`;
}
