import { type Raw, readPaperInputs } from "../input/paper-inputs.ts";
import { isSale, type Sale, solve } from "../model/paper/optimum.ts";
import type { OperatingPoint, PaperInputs } from "../model/inputs.ts";
import type { Waits } from "../model/queue/waits.ts";
import { asPart, complete, type Pausable } from "../pausable/pausable.ts";
import { controlled, type Measurement } from "./batch-means.ts";
import { customersNeeded } from "./run-length.ts";
import { runBatches } from "./run.ts";
import { readSettings, type Settings } from "./settings.ts";

/** An optimum of which everything is known but β. */
interface BetaQuestion extends Omit<OperatingPoint, "beta"> {
  /** The mean waits that β must bring about. */
  readonly waits: Waits;
}

export interface FoundBeta {
  readonly beta: number;
  /** The 95% interval: every β whose simulated primary wait is within its own half-width of the one wanted. */
  readonly low: number;
  readonly high: number;
  /** Each trial was shorter than the load calls for, so the interval may be too narrow. */
  readonly tooShort: boolean;
}

/** A run at β = weight ÷ (1 − weight), which brings 0 to ∞ within 0 to 1. */
interface Trial {
  readonly weight: number;
  /** By how much the primary class waited longer than it should. */
  readonly excess: number;
  readonly halfWidth: number | undefined;
}

const MOST_TRIALS_PER_CROSSING = 10;
/** A crossing is found once a trial lies within this many half-widths of it. */
const CLOSE_ENOUGH = 0.25;
/** How far into its bracket a trial must lie, so that a curved wait cannot stall the search at one end. */
const LEAST_STEP = 0.02;

const betaAt = (weight: number): number => weight / (1 - weight);

/**
 * A scenario's best β: exact where a formula gives it, and otherwise by simulation. Undefined if nothing is sold,
 * or too few customers waited to tell. Bad input throws an InputError.
 */
export function findBeta(raw: Raw<PaperInputs>, rawSettings: Raw<Settings> = {}): FoundBeta | undefined {
  const [inputs, settings] = [readPaperInputs(raw), readSettings(rawSettings)];
  const optimum = solve(inputs);
  if (!isSale(optimum)) return undefined;
  const { beta } = optimum;
  if (beta !== undefined) return { beta, low: beta, high: beta, tooShort: false };
  // The waits that β must bring about are those of customers who never give up.
  return complete(betaSteps(betaQuestion(inputs, optimum), { ...settings, patience: undefined }));
}

function betaQuestion({ lp, mu, scv, servers, policy }: PaperInputs, { rate, waits }: Sale): BetaQuestion {
  return { lp, ls: rate, mu, scv, servers, policy, waits };
}

/**
 * Finds the β at which the simulated primary wait is the one wanted, or undefined if too few customers waited
 * to tell. Every trial meets the same customers, so the wait rises almost smoothly with β and can be solved for.
 */
export function* betaSteps(question: BetaQuestion, settings: Settings): Pausable<FoundBeta | undefined> {
  const trials: Trial[] = [];

  function* attempt(weight: number): Pausable<Trial> {
    const run = primaryWaitAt(question, betaAt(weight), settings);
    const wait = yield* asPart(run, progressAfter(trials.length), progressAfter(trials.length + 1));
    const trial = { weight, excess: wait.value - question.waits.primary, halfWidth: wait.halfWidth };
    trials.push(trial);
    trials.sort((one, other) => one.weight - other.weight);
    return trial;
  }

  /** Where too few waited to measure the error, it is at most that of the next trial in which more did. */
  function errorOf({ weight }: Trial): number {
    return trials.find((trial) => trial.weight >= weight && trial.halfWidth !== undefined)?.halfWidth ?? 0;
  }

  /** The weight at which the wait, moved by `shift` half-widths, is the one wanted. By false position. */
  function* crossing(shift: number): Pausable<number> {
    const gap = (trial: Trial): number => trial.excess + shift * errorOf(trial);
    for (let tried = 0; ; tried++) {
      // Noise can make several crossings. The bounds take the outermost.
      const first = trials.findIndex((trial) => gap(trial) >= 0);
      const index = shift < 0 ? trials.findLastIndex((trial) => gap(trial) < 0) + 1 : first;
      const [below, above] = [trials[index - 1], trials[index]];
      if (!below || !above) return above ? 0 : 1;
      const between = (part: number): number => below.weight + part * (above.weight - below.weight);
      const part = gap(below) / (gap(below) - gap(above));
      const close = [below, above].some((trial) => Math.abs(gap(trial)) <= CLOSE_ENOUGH * errorOf(trial));
      if (close || tried === MOST_TRIALS_PER_CROSSING) return between(part);
      const margin = tried % 3 === 2 ? 0.5 : LEAST_STEP;
      yield* attempt(between(Math.min(Math.max(part, margin), 1 - margin)));
    }
  }

  if ((yield* attempt(1)).halfWidth === undefined) return undefined;
  yield* attempt(0);
  const best = yield* crossing(0);
  const low = Math.min(best, yield* crossing(1));
  const high = Math.max(best, yield* crossing(-1));
  const tooShort = settings.customers < customersNeeded(question);
  return { beta: betaAt(best), low: betaAt(low), high: betaAt(high), tooShort };
}

/** The number of trials is not known beforehand: about ten. */
function progressAfter(trials: number): number {
  return Math.tanh(trials / 8);
}

/** The mean wait of all customers is the same at every β and is known, which makes it a control variate. */
function* primaryWaitAt(question: BetaQuestion, beta: number, settings: Settings): Pausable<Measurement> {
  const { lp, ls, mu, waits } = question;
  const { primary, secondary } = yield* runBatches({ ...question, beta }, settings);
  const both = (total: "wait" | "customers"): number[] =>
    primary.map((batch, index) => batch[total] + (secondary[index]?.[total] ?? 0));
  return controlled(
    [primary.map((batch) => batch.wait / mu), primary.map((batch) => batch.customers)],
    [both("wait").map((wait) => wait / mu), both("customers")],
    (lp * waits.primary + ls * waits.secondary) / (lp + ls),
  );
}
