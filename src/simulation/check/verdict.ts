// Whether a run shows each promise kept, as it is stated: a mean wait, a share within a time, or a share who give up.
import type { PlanInputs } from "../../model/plan/inputs.ts";
import type { ClassName } from "../../model/queue/queue.ts";
import { exceeds } from "../../model/tolerance.ts";
import type { Measurement } from "../batch-means.ts";
import type { Replay } from "../replay/replay.ts";
import type { Simulation } from "../simulate.ts";

/** The worst comes first. */
const VERDICTS = ["broken", "too close to call", "kept"] as const;

type Verdict = (typeof VERDICTS)[number];

export type Promised = Pick<PlanInputs, "Sp" | "level">;

type Figure = "wait" | "within" | "gaveUp";

/** One promise, named by its term. */
export interface ServicePromise {
  readonly term: "Sp" | "maxAbandon" | "newSp" | "newMaxAbandon" | "maxWait";
  readonly to: ClassName;
  readonly figure: Figure;
  /** The most of what it limits: the mean wait, the share who are late, or the share who give up. */
  readonly allowed: number;
}

export interface PromiseVerdict extends ServicePromise {
  readonly verdict: Verdict;
  readonly measured: Measurement;
  /** How much there was of what the promise limits. */
  readonly amount: number;
  /** How far other random numbers could move the amount. */
  readonly simulationError: number;
  /** How far another log could move it. 0 in a simulation, and for new customers, whom no log holds. */
  readonly samplingError: number;
}

/** One plan tried out, by simulation or replay. */
export interface Trial {
  /** The worst of the findings'. */
  readonly verdict: Verdict;
  /** What the current customers met with. */
  readonly wait: Measurement;
  readonly within: Measurement;
  /** One for each promise. That of `Sp` is the first. */
  readonly findings: readonly PromiseVerdict[];
}

/** A plan often uses all of its promise. It then misses by this many half-widths in under one run in 300. */
const BEYOND_CHANCE = 1.5;

/** A run too short for its load finds waits that are too low, and intervals too narrow by up to this. */
const ROUGH_WIDENING = 2;

/** A miss by more than this share of what is allowed is never put down to sampling, however short or uneven the log. */
export const LARGEST_SAMPLING_ERROR = 0.2;

const UNSEEN = { value: NaN, halfWidth: undefined };
const NOBODY = { value: 0, halfWidth: 0 };

export function allowedLateness({ Sp, level }: Promised): number {
  return level === undefined ? Sp : 1 - level;
}

/** Which of a class's two figures a promised wait is about. */
export function promisedFigure({ level }: Promised): "wait" | "within" {
  return level === undefined ? "wait" : "within";
}

export function latenessOf({ level }: Promised, { wait, within }: { wait: number; within: number }): number {
  return level === undefined ? wait : 1 - within;
}

/** Those to new customers count only if any are admitted. */
export function promisesOf(inputs: PlanInputs, isSelling: boolean): ServicePromise[] {
  const newWait = { Sp: inputs.newSp ?? 0, level: inputs.newLevel };
  const all = [
    { term: "Sp", to: "primary", figure: promisedFigure(inputs), allowed: allowedLateness(inputs) },
    { term: "maxAbandon", to: "primary", figure: "gaveUp", allowed: inputs.maxAbandon ?? 1 },
    { term: "newSp", to: "secondary", figure: promisedFigure(newWait), allowed: allowedLateness(newWait) },
    { term: "newMaxAbandon", to: "secondary", figure: "gaveUp", allowed: inputs.newMaxAbandon ?? 1 },
    { term: "maxWait", to: "secondary", figure: "wait", allowed: inputs.maxWait ?? Infinity },
  ] as const;
  return all.filter(({ term, to }) => inputs[term] !== undefined && (isSelling || to === "primary"));
}

/** Nobody is served in time in the long run. */
export function overloaded(inputs: PlanInputs): Trial {
  const figures = { wait: { value: Infinity, halfWidth: 0 }, within: NOBODY, gaveUp: NOBODY };
  const findings = promisesOf(inputs, false).map((one) => findingOn(one, figures[one.figure]));
  return trialOf(figures, findings);
}

export function judgeSimulation(inputs: PlanInputs, simulation: Simulation): Trial {
  const { queue, tooShort } = simulation;
  const figuresOf = (name: ClassName): Record<Figure, Measurement> => {
    const { meanWait = UNSEEN, withinTarget = UNSEEN, gaveUp = NOBODY } = simulation[name] ?? {};
    return {
      wait: meanWait,
      within: withinTarget,
      gaveUp: queue[name].patience < Infinity ? gaveUp : NOBODY,
    };
  };
  const findings = promisesOf(inputs, queue.secondary.rate > 0).map((promise): PromiseVerdict => {
    const { customers = 0, rough = false } = simulation[promise.to] ?? {};
    const finding = findingOn(promise, figuresOf(promise.to)[promise.figure], {
      customers,
      serviceTime: 1 / queue.primary.mu,
      widening: rough || tooShort ? ROUGH_WIDENING : 1,
    });
    return tooShort && finding.verdict === "kept" ? { ...finding, verdict: "too close to call" } : finding;
  });
  return trialOf(figuresOf("primary"), findings);
}

/** "Kept" is about this log alone. "Broken" needs a miss beyond what another log like it could differ by. */
export function judgeReplay(inputs: PlanInputs, replay: Replay): Trial {
  const { newCustomers: added, runs } = replay;
  const findings = promisesOf(inputs, added !== undefined).map((promise) => {
    const { to, figure, allowed } = promise;
    if (added && to === "secondary") {
      const measured = { value: added[figure], halfWidth: added.halfWidths[figure] };
      return findingOn(promise, measured, { customers: runs * added.customers, serviceTime: 1 / inputs.mu });
    }
    const samplingError = Math.min(
      replay.samplingError[figure] ?? Infinity,
      LARGEST_SAMPLING_ERROR * allowed,
    );
    return findingOn(promise, replay[figure], { samplingError });
  });
  return trialOf(replay, findings);
}

function findingOn(
  promise: ServicePromise,
  measured: Measurement,
  { customers = 0, serviceTime = 0, widening = 1, samplingError = 0 } = {},
): PromiseVerdict {
  const { value, halfWidth } = measured;
  const amount = promise.figure === "within" ? 1 - value : value;
  // With too few waits for an interval, allow for five times as many, and for ten more that are late or last a service.
  const tenMore = (promise.figure === "wait" ? 10 * serviceTime : 10) / customers;
  const simulationError = halfWidth === undefined ? 4 * amount + tenMore : halfWidth * widening;
  const figures = { ...promise, measured, amount, simulationError, samplingError };
  return { ...figures, verdict: verdictOn(figures) };
}

function trialOf(
  { wait, within }: Pick<Trial, "wait" | "within">,
  findings: readonly PromiseVerdict[],
): Trial {
  return { verdict: (worstOf(findings)[0] as PromiseVerdict).verdict, wait, within, findings };
}

/** The findings that decide the verdict: those broken, or else those too close to call, or else all. */
export function worstOf(findings: readonly PromiseVerdict[]): PromiseVerdict[] {
  const worst = VERDICTS.find((verdict) => findings.some((finding) => finding.verdict === verdict));
  return findings.filter(({ verdict }) => verdict === worst);
}

/** Whether a promise is missed on this very log or queue, however another log might differ. */
export function isMissed(finding: PromiseVerdict): boolean {
  return verdictOn({ ...finding, samplingError: 0 }) === "broken";
}

/** A promise counts as broken only if the miss exceeds the simulation and sampling errors combined. */
function verdictOn({
  allowed,
  amount,
  simulationError,
  samplingError,
}: Omit<PromiseVerdict, "verdict">): Verdict {
  if (Number.isNaN(amount)) return "too close to call";
  if (amount === Infinity) return "broken";
  if (!exceeds(amount + simulationError, allowed)) return "kept";
  const error = Math.hypot(BEYOND_CHANCE * simulationError, samplingError);
  return exceeds(amount - error, allowed) ? "broken" : "too close to call";
}
