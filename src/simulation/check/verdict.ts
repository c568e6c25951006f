// Whether a run shows the promise kept, as it is stated: a mean wait, or a share within a time.
import type { PlanInputs } from "../../model/plan/inputs.ts";
import { exceeds } from "../../model/tolerance.ts";
import type { Measurement } from "../batch-means.ts";
import type { Replay } from "../replay/replay.ts";
import type { Simulation } from "../simulate.ts";

type Verdict = "kept" | "broken" | "too close to call";

export type Promised = Pick<PlanInputs, "Sp" | "level">;

/** One plan tried out, by simulation or replay: what the current customers met with, and the verdict. */
export interface Trial {
  readonly verdict: Verdict;
  readonly wait: Measurement;
  readonly within: Measurement;
  /** What the promise limits: the mean wait, or the share who are late. */
  readonly lateness: number;
  /** How far other random numbers could move the lateness. */
  readonly simulationError: number;
  /** How far another log could move it. 0 in a simulation. */
  readonly samplingError: number;
}

/** A plan often uses all of its promise. It then misses by this many half-widths in under one run in 300. */
const BEYOND_CHANCE = 1.5;

/** A run too short for its load finds waits that are too low, and intervals too narrow by up to this. */
const ROUGH_WIDENING = 2;

/** A miss by more than this share of what is allowed is never put down to sampling, however short or uneven the log. */
export const LARGEST_SAMPLING_ERROR = 0.2;

/** Nobody is served in time in the long run. */
export const OVERLOADED: Trial = {
  verdict: "broken",
  wait: { value: Infinity, halfWidth: 0 },
  within: { value: 0, halfWidth: 0 },
  lateness: Infinity,
  simulationError: 0,
  samplingError: 0,
};

export function allowedLateness({ Sp, level }: Promised): number {
  return level === undefined ? Sp : 1 - level;
}

/** Which of the current customers' two figures the promise is about. */
export function promisedFigure({ level }: Promised): "wait" | "within" {
  return level === undefined ? "wait" : "within";
}

export function latenessOf({ level }: Promised, { wait, within }: { wait: number; within: number }): number {
  return level === undefined ? wait : 1 - within;
}

export function judgeSimulation(promise: Promised, { primary, tooShort, queue }: Simulation): Trial {
  const unseen = { value: NaN, halfWidth: undefined };
  const [wait, within] = [primary?.meanWait ?? unseen, primary?.withinTarget ?? unseen];
  const lateness = latenessOf(promise, { wait: wait.value, within: within.value });
  const { halfWidth } = { wait, within }[promisedFigure(promise)];
  // With too few waits for an interval, allow for five times as many, and for ten more that are late or last a service.
  const tenMore = (promise.level === undefined ? 10 / queue.primary.mu : 10) / (primary?.customers ?? 0);
  const widening = primary?.rough || tooShort ? ROUGH_WIDENING : 1;
  const simulationError = halfWidth === undefined ? 4 * lateness + tenMore : halfWidth * widening;
  const figures = { wait, within, lateness, simulationError, samplingError: 0 };
  const verdict = verdictOn(promise, figures);
  return { verdict: tooShort && verdict === "kept" ? "too close to call" : verdict, ...figures };
}

/** "Kept" is about this log alone. "Broken" needs a miss beyond what another log like it could differ by. */
export function judgeReplay(promise: Promised, replay: Replay): Trial {
  const [{ wait, within }, stated] = [replay, promisedFigure(promise)];
  const lateness = latenessOf(promise, { wait: wait.value, within: within.value });
  const largest = LARGEST_SAMPLING_ERROR * allowedLateness(promise);
  const samplingError = Math.min(replay.samplingError[stated] ?? Infinity, largest);
  const figures = { wait, within, lateness, simulationError: replay[stated].halfWidth ?? 0, samplingError };
  return { verdict: verdictOn(promise, figures), ...figures };
}

/** Whether the promise is missed on this very log or queue, however another log might differ. */
export function isMissed(promise: Promised, trial: Trial): boolean {
  return verdictOn(promise, { ...trial, samplingError: 0 }) === "broken";
}

/** A promise counts as broken only if the miss exceeds the simulation and sampling errors combined. */
function verdictOn(
  promise: Promised,
  { lateness, simulationError, samplingError }: Omit<Trial, "verdict">,
): Verdict {
  const allowed = allowedLateness(promise);
  if (Number.isNaN(lateness)) return "too close to call";
  if (!exceeds(lateness + simulationError, allowed)) return "kept";
  const error = Math.hypot(BEYOND_CHANCE * simulationError, samplingError);
  return exceeds(lateness - error, allowed) ? "broken" : "too close to call";
}
