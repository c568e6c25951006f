// Whether a run shows the promise kept, as it is stated: a mean wait, or a share within a time.
import type { PlanInputs } from "../../model/plan/inputs.ts";
import { exceeds } from "../../model/tolerance.ts";
import type { Measurement } from "../batch-means.ts";
import type { Replay } from "../replay/replay.ts";
import type { Simulation } from "../simulate.ts";

export type Verdict = "kept" | "broken" | "too close to call";

export type Promised = Pick<PlanInputs, "Sp" | "level">;

/** What the current customers met with under one plan. */
export interface Trial {
  readonly verdict: Verdict;
  readonly wait: Measurement;
  readonly within: Measurement;
  /** What the promise caps, the mean wait or the late share, and how far chance may have moved it. */
  readonly lateness: number;
  readonly chance: number;
  /** How far the lateness may be a matter of which log this is. 0 in a simulation. */
  readonly samplingError: number;
}

/** A plan often uses all of its promise. It then misses by this many half-widths in under one run in 300. */
const BEYOND_CHANCE = 1.5;

/** A run too short for its load finds waits that are too low, and intervals too narrow by up to this. */
const ROUGH_WIDENING = 2;

/** A miss by more than this share of what is allowed is no bad luck, however short or uneven the log. */
export const LARGEST_SAMPLING_ERROR = 0.2;

/** Nobody is served in time in the long run. */
export const OVERLOADED: Trial = {
  verdict: "broken",
  wait: { value: Infinity, halfWidth: 0 },
  within: { value: 0, halfWidth: 0 },
  lateness: Infinity,
  chance: 0,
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

export function judgeSimulation(promise: Promised, { primary, tooShort, point }: Simulation): Trial {
  const unseen = { value: NaN, halfWidth: undefined };
  const {
    meanWait: wait = unseen,
    withinTarget: within = unseen,
    rough = true,
    customers = 0,
  } = primary ?? {};
  const lateness = latenessOf(promise, { wait: wait.value, within: within.value });
  const { halfWidth } = { wait, within }[promisedFigure(promise)];
  // With too few waits for an interval, allow for five times as many, and for ten more that are late or last a service.
  const unmeasured = 4 * lateness + (promise.level === undefined ? 10 / point.mu : 10) / customers;
  const chance = halfWidth === undefined ? unmeasured : halfWidth * (rough || tooShort ? ROUGH_WIDENING : 1);
  const verdict = verdictOn(promise, lateness, chance, 0);
  return {
    verdict: tooShort && verdict === "kept" ? "too close to call" : verdict,
    wait,
    within,
    lateness,
    chance,
    samplingError: 0,
  };
}

/** Kept is a fact about this log. Broken also rules out that the log was merely an unlucky one. */
export function judgeReplay(promise: Promised, { wait, within, samplingError: spread }: Replay): Trial {
  const stated = promisedFigure(promise);
  const lateness = latenessOf(promise, { wait: wait.value, within: within.value });
  const chance = { wait, within }[stated].halfWidth ?? 0;
  const samplingError = Math.min(
    spread[stated] ?? Infinity,
    LARGEST_SAMPLING_ERROR * allowedLateness(promise),
  );
  return {
    verdict: verdictOn(promise, lateness, chance, samplingError),
    wait,
    within,
    lateness,
    chance,
    samplingError,
  };
}

/** Whether the promise is missed on this very log or queue, lucky or not. */
export function isMissed(promise: Promised, { lateness, chance }: Trial): boolean {
  return verdictOn(promise, lateness, chance, 0) === "broken";
}

function verdictOn(promise: Promised, lateness: number, chance: number, samplingError: number): Verdict {
  const allowed = allowedLateness(promise);
  if (Number.isNaN(lateness)) return "too close to call";
  if (!exceeds(lateness + chance, allowed)) return "kept";
  return exceeds(lateness - Math.hypot(BEYOND_CHANCE * chance, samplingError), allowed)
    ? "broken"
    : "too close to call";
}
