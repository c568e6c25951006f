// The smallest safety margin at which a plan keeps the promise that it broke.
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import { allowedLateness, isMissed, type Promised, type Trial } from "./verdict.ts";

export type Remedy =
  /** `trial` is on other random numbers than found the margin. Rarely, it is too close to call. */
  | { readonly kind: "margin"; readonly margin: number; readonly profit: number; readonly trial: Trial }
  /** Every margin that sells anything breaks the promise. This is the least that sells nothing. */
  | { readonly kind: "sell nothing"; readonly margin: number; readonly today: Trial }
  /** The highest margin still sells too much. */
  | { readonly kind: "no margin"; readonly today: Trial }
  | { readonly kind: "fails anyway"; readonly today: Trial };

interface RemedyQuestion extends Promised {
  /** The one that failed. */
  readonly margin: number;
  /** With nothing sold. */
  readonly today: Trial;
  /** Undefined where the plan at a margin sells nothing. */
  readonly profitAt: (margin: number) => number | undefined;
  /** Round 0 has the check's own random numbers. Each later round has others, and a longer run. */
  readonly tryOut: (margin: number, round: number) => Pausable<Trial>;
}

/** Every margin with two digits from 0.01% to 100%. */
const MARGINS = [
  ...[1e5, 1e4, 1e3, 1e2].flatMap((parts) => Array.from({ length: 90 }, (_, step) => (10 + step) / parts)),
  1,
];

const MOST_ROUNDS = 4;
/** How far up the list the first trial lies, from scratch and from a margin that all but passed. */
const STRIDES = { first: 180, later: 2 };

export function* remedySteps(question: RemedyQuestion): Pausable<Remedy> {
  const { today, profitAt } = question;
  if (isMissed(question, today)) return { kind: "fails anyway", today };

  let trials = 0;
  function tryOut(margin: number, round: number): Pausable<Trial> {
    // About ten are needed, and those of later rounds take longer.
    const before = Math.tanh(trials / 12);
    return asPart(question.tryOut(margin, round), before, Math.tanh((trials += round > 0 ? 4 : 1) / 12));
  }

  /** A margin fitted to one log leaves room for the next log to differ, but not so much that nothing is sold. */
  const allowed = allowedLateness(question);
  const isEnough = ({ verdict, lateness, simulationError, samplingError }: Trial): boolean =>
    verdict === "kept" &&
    lateness + simulationError + Math.min(samplingError, (allowed - today.lateness) / 2) <= allowed;

  let failing = MARGINS.findLastIndex((margin) => margin <= question.margin);
  for (let round = 0; ; round++) {
    failing = yield* firstPassing(failing, round === 0 ? STRIDES.first : STRIDES.later, function* (margin) {
      return profitAt(margin) === undefined || isEnough(yield* tryOut(margin, round));
    });
    const margin = MARGINS[failing];
    if (margin === undefined) return { kind: "no margin", today };
    const profit = profitAt(margin);
    if (profit === undefined) return { kind: "sell nothing", margin, today };
    const trial = yield* tryOut(margin, round + 1);
    if (trial.verdict === "kept" || round + 1 === MOST_ROUNDS)
      return { kind: "margin", margin, profit, trial };
  }
}

/** The index of the first margin after `failing` that passes, or past the end: by doubling strides, then halving. */
function* firstPassing(
  failing: number,
  stride: number,
  passes: (margin: number) => Pausable<boolean>,
): Pausable<number> {
  let passing = MARGINS.length;
  for (; passing - failing > 1; stride *= 2) {
    const index = Math.min(failing + stride, (failing + passing) >> 1);
    if (yield* passes(MARGINS[index] as number)) passing = index;
    else failing = index;
  }
  return passing;
}
