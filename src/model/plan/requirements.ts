// What a plan must keep to, each named by its term, and how much room a queue's performance leaves in it.
import type { ClassPerformance, Performance } from "../queue/queue.ts";
import { NEGLIGIBLE } from "../tolerance.ts";
import { waitTolerated } from "./demand.ts";
import { isQuote, type PlanInputs } from "./inputs.ts";

/** Negative where the requirement is broken. `rate` is that of the new customers. */
type Slack = (inputs: PlanInputs, performance: Performance, rate: number) => number;

/** As a logarithm, a wait or a share is nearly a straight line in the load, which suits a root finder. */
const logRatio = (allowed: number, actual: number): number =>
  Math.log(allowed / Math.max(actual, NEGLIGIBLE));

function waitPromiseSlack(customers: ClassPerformance, time: number, level: number | undefined): number {
  return level === undefined
    ? logRatio(time, customers.meanWait)
    : logRatio(1 - level, customers.lateShare(time));
}

/** Between −1 and 1, for a cap that may itself be negative. */
const capSlack = (cap: number, wait: number): number => (cap - wait) / (Math.abs(cap) + wait + NEGLIGIBLE);

const SLACKS = {
  /** No term states it, and `slackIn` looks at it first. */
  stability: () => 1,
  Sp: ({ Sp, level }, { primary }) => waitPromiseSlack(primary, Sp, level),
  maxAbandon: ({ maxAbandon = 1 }, { primary }) => logRatio(maxAbandon, primary.abandoned),
  maxUtilization: ({ maxUtilization = 1 }, { utilization }) => logRatio(maxUtilization, utilization),
  /** At a fixed price, the new customers come only if their wait is short enough. */
  price: (inputs, { secondary }, rate) =>
    capSlack(waitTolerated(inputs, rate, inputs.price ?? 0), secondary.meanWait),
  maxWait: ({ maxWait = 0 }, { secondary }) => capSlack(maxWait, secondary.meanWait),
  newMaxAbandon: ({ newMaxAbandon = 1 }, { secondary }) => logRatio(newMaxAbandon, secondary.abandoned),
  newSp: ({ newSp = 0, newLevel }, { secondary }) => waitPromiseSlack(secondary, newSp, newLevel),
} satisfies Record<string, Slack>;

export type Requirement = keyof typeof SLACKS;

export function promisesToCurrent({ maxAbandon }: PlanInputs): Requirement[] {
  return maxAbandon === undefined ? ["Sp"] : ["maxAbandon", "Sp"];
}

export function promisesToNew(inputs: PlanInputs): Requirement[] {
  return (["maxWait", "newMaxAbandon", "newSp", "price"] as const).filter(
    (term) => inputs[term] !== undefined && !(term === "price" && isQuote(inputs)),
  );
}

/** A queue that grows without end keeps to nothing. */
export function slackIn(
  requirement: Requirement,
  inputs: PlanInputs,
  performance: Performance,
  rate = 0,
): number {
  return performance.isStable ? SLACKS[requirement](inputs, performance, rate) : -Infinity;
}

/** Infinity if there are no requirements. */
export function leastSlack(
  requirements: readonly Requirement[],
  inputs: PlanInputs,
  performance: Performance,
  rate = 0,
): number {
  let least = Infinity;
  for (const requirement of requirements)
    least = Math.min(least, slackIn(requirement, inputs, performance, rate));
  return least;
}

/** How far rounding moves a slack. A share in time comes from an inverse transform, which has fewer digits. */
export function slackNoise({ level, newLevel }: PlanInputs): number {
  return level === undefined && newLevel === undefined ? 1e-13 : 1e-10;
}
