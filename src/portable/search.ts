// model/root.ts without a loop: a fixed run of trials, each of which is a few cells or one call of a LAMBDA.
import { literal, replaceNames, type FormulaStep, step } from "./step.ts";

/**
 * Finds the `odds`, the admission rate over the spare capacity, at which a quantity meets its target. Either part
 * may be tiny, and in the odds both keep their digits. One server needs no search.
 */
export interface Search extends FormulaStep {
  /** Where this does not hold there is nothing to find, and the result is #N/A. */
  readonly when: string;
  /** The steps of one trial, on `odds`. The search's own formula reads them, and gives the trial's miss. */
  readonly trial: readonly FormulaStep[];
}

export function isSearch(line: FormulaStep): line is Search {
  return "trial" in line;
}

/** What a trial may read. */
export const TRIED = { rate: "(odds*triedSpare)", spare: "triedSpare" } as const;

/** `ratio` is the quantity over its target, and rises with the rate. Its logarithm is nearly straight in ln odds. */
export function search(
  name: string,
  label: string,
  { when, trial, ratio }: { when: string; trial: readonly FormulaStep[]; ratio: string },
): Search {
  return {
    ...step(name, label, `LN(MAX(${ratio},1E-300))`),
    when: `IF(servers=1,0,${when})`,
    trial: [step(TRIED.spare, "spare capacity", "surplus/(1+odds)"), ...trial],
  };
}

/** The first move is by 16 powers of ten, so the halvings reach odds from 1E-32 to 1E+32. */
const FIRST_MOVE = 16;
const HALVINGS = 11;
const SECANTS = 6;
const TRIALS = HALVINGS + SECANTS;

/** After a move this small the next would only follow the rounding. */
const SETTLED = 1e-10;
/** A search that ends farther off than this has no result. */
const LARGEST_MISS = 1e-7;

/** The odds to try after `trials` trials, whose own are `odds1`, `odds2`… and whose misses are `miss1`, `miss2`… */
function nextOdds(trials: number): string {
  const [odds, miss] = [`odds${trials}`, `miss${trials}`];
  if (trials === 0) return "1";
  if (trials <= HALVINGS) return `${odds}*IF(${miss}<0,10,0.1)^${FIRST_MOVE / 2 ** (trials - 1)}`;
  const moved = `LN(${odds}/odds${trials - 1})`;
  const before = `miss${trials - 1}`;
  const secant = `IF(OR(ABS(${moved})<${literal(SETTLED)},${miss}=${before}),${odds},
    ${odds}*EXP(MEDIAN(0-0.05,${moved}*${miss}/(${before}-${miss}),0.05)))`;
  return trials < TRIALS ? secant : `IF(ABS(${miss})<${literal(LARGEST_MISS)},${secant},NA())`;
}

/** The body of a LAMBDA that finds the odds at which the function `measure` gives a miss of 0. */
export const FIND_ODDS = `LET(${Array.from(
  { length: TRIALS },
  (_, earlier) => `odds${earlier + 1},${nextOdds(earlier)},miss${earlier + 1},measure(odds${earlier + 1}),`,
).join("")}${nextOdds(TRIALS)})`;

/** The steps with each search written out, trial by trial. */
export function unrolled(lines: readonly FormulaStep[]): FormulaStep[] {
  return lines.flatMap((line) => (isSearch(line) ? trialsOf(line) : line));
}

function trialsOf({ name, label, formula, when, trial }: Search): FormulaStep[] {
  const local = new Set(["odds", "miss", ...trial.map((part) => part.name)]);
  const ofSearch = (text: string): string => replaceNames(text, (word) => `${name}_${word}`);
  const trials = Array.from({ length: TRIALS }, (_, earlier) => {
    const numbered = (word: string): string => (local.has(word) ? `${name}_${word}${earlier + 1}` : word);
    const title = `${label}, trial ${earlier + 1}`;
    const odds = earlier === 0 ? `IF(${when},${nextOdds(0)},NA())` : ofSearch(nextOdds(earlier));
    return [
      step(numbered("odds"), `${title}: rate ÷ spare`, odds),
      ...[...trial, step("miss", "miss", formula)].map((part) =>
        step(numbered(part.name), `${title}: ${part.label}`, replaceNames(part.formula, numbered)),
      ),
    ];
  });
  return [...trials.flat(), step(name, `${label}, as found: rate ÷ spare`, ofSearch(nextOdds(TRIALS)))];
}
