import { type Raw, readPaperInputs } from "../input/paper-inputs.ts";
import { isSale, solve } from "../model/paper/optimum.ts";
import type { OperatingPoint, PaperInputs } from "../model/inputs.ts";
import type { Waits } from "../model/queue/waits.ts";
import { asPart, complete, type Pausable } from "../pausable/pausable.ts";
import { controlled, type Measurement } from "./batch-means.ts";
import { customersNeeded, runBatches } from "./run.ts";
import { readSettings, type RunSettings } from "./settings.ts";
import { queueAt } from "./simulate.ts";

/** An optimum of which everything is known but β. */
interface BetaQuestion extends Omit<OperatingPoint, "beta"> {
  /** The mean waits that β must bring about, for customers who never give up. */
  readonly waits: Waits;
}

export interface FoundBeta {
  readonly beta: number;
  /** The 95% interval: every β whose simulated primary wait is within its own half-width of the one wanted. */
  readonly low: number;
  readonly high: number;
  /** Each run was shorter than the load calls for, so the interval may be too narrow. */
  readonly tooShort: boolean;
}

/** A run at β = weight ÷ (1 − weight), which brings 0 to ∞ within 0 to 1. */
interface BetaRun {
  readonly weight: number;
  /** By how much the primary class waited longer than it should. */
  readonly excess: number;
  readonly halfWidth: number | undefined;
}

const MOST_RUNS_PER_CROSSING = 10;
/** A crossing is found once a run lies within this many half-widths of it. */
const CLOSE_ENOUGH = 0.25;
/** How far into its bracket a run must lie, so that a curved wait cannot stall the search at one end. */
const LEAST_STEP = 0.02;

const betaAt = (weight: number): number => weight / (1 - weight);

/**
 * A scenario's best β: exact where a formula gives it, and otherwise by simulation. Undefined if nothing is sold,
 * or too few customers waited to tell. Bad input throws an InputError.
 */
export function findBeta(raw: Raw<PaperInputs>, rawSettings: Raw<RunSettings> = {}): FoundBeta | undefined {
  const [inputs, settings] = [readPaperInputs(raw), readSettings(rawSettings)];
  const optimum = solve(inputs);
  if (!isSale(optimum)) return undefined;
  const { beta } = optimum;
  if (beta !== undefined) return { beta, low: beta, high: beta, tooShort: false };
  return complete(betaSteps({ ...inputs, ls: optimum.rate, waits: optimum.waits }, settings));
}

/**
 * Finds the β at which the simulated primary wait is the one wanted, or undefined if too few customers waited
 * to tell. Every run meets the same customers, so the wait rises almost smoothly with β and can be solved for.
 */
export function* betaSteps(question: BetaQuestion, settings: RunSettings): Pausable<FoundBeta | undefined> {
  const runs: BetaRun[] = [];

  function* attempt(weight: number): Pausable<BetaRun> {
    const steps = primaryWaitAt(question, betaAt(weight), settings);
    const wait = yield* asPart(steps, progressAfter(runs.length), progressAfter(runs.length + 1));
    const run = { weight, excess: wait.value - question.waits.primary, halfWidth: wait.halfWidth };
    runs.push(run);
    runs.sort((one, other) => one.weight - other.weight);
    return run;
  }

  /** Where too few waited to measure the error, it is at most that of the next run in which more did. */
  function errorOf({ weight }: BetaRun): number {
    return runs.find((run) => run.weight >= weight && run.halfWidth !== undefined)?.halfWidth ?? 0;
  }

  /** The weight at which the wait, moved by `shift` half-widths, is the one wanted. By false position. */
  function* crossing(shift: number): Pausable<number> {
    const gap = (run: BetaRun): number => run.excess + shift * errorOf(run);
    for (let tried = 0; ; tried++) {
      // Noise can make several crossings. The bounds take the outermost.
      const first = runs.findIndex((run) => gap(run) >= 0);
      const index = shift < 0 ? runs.findLastIndex((run) => gap(run) < 0) + 1 : first;
      const [below, above] = [runs[index - 1], runs[index]];
      if (!below || !above) return above ? 0 : 1;
      const between = (part: number): number => below.weight + part * (above.weight - below.weight);
      const part = gap(below) / (gap(below) - gap(above));
      const close = [below, above].some((run) => Math.abs(gap(run)) <= CLOSE_ENOUGH * errorOf(run));
      if (close || tried === MOST_RUNS_PER_CROSSING) return between(part);
      const step = tried % 3 === 2 ? 0.5 : LEAST_STEP;
      yield* attempt(between(Math.min(Math.max(part, step), 1 - step)));
    }
  }

  if ((yield* attempt(1)).halfWidth === undefined) return undefined;
  yield* attempt(0);
  const best = yield* crossing(0);
  const low = Math.min(best, yield* crossing(1));
  const high = Math.max(best, yield* crossing(-1));
  const tooShort = settings.customers < customersNeeded(queueAt({ ...question, beta: 0 }));
  return { beta: betaAt(best), low: betaAt(low), high: betaAt(high), tooShort };
}

/** The number of runs is not known beforehand: about ten. */
function progressAfter(runs: number): number {
  return Math.tanh(runs / 8);
}

/** The mean wait of all customers is the same at every β and is known, which makes it a control variate. */
function* primaryWaitAt(question: BetaQuestion, beta: number, settings: RunSettings): Pausable<Measurement> {
  const { lp, ls, mu, waits } = question;
  const { primary, secondary } = yield* runBatches(queueAt({ ...question, beta }), settings);
  const both = (total: "wait" | "customers"): number[] =>
    primary.map((batch, index) => batch[total] + (secondary[index]?.[total] ?? 0));
  return controlled(
    [primary.map((batch) => batch.wait / mu), primary.map((batch) => batch.customers)],
    [both("wait").map((wait) => wait / mu), both("customers")],
    (lp * waits.primary + ls * waits.secondary) / (lp + ls),
  );
}
