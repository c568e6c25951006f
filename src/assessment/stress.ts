// What becomes of the promise if an estimate is off, while a plan's rate and priority are held.
import type { PlanInputs } from "../model/plan/inputs.ts";
import type { Plan } from "../model/plan/outcome.ts";
import { type Admission, performanceOf, queueOf } from "../model/plan/performance.ts";
import { slackOf } from "../model/plan/promise.ts";
import type { Performance } from "../model/queue/queue.ts";
import { lastWithSlack } from "../model/root.ts";
import { INPUT_TOLERANCE, ROUNDING } from "../model/tolerance.ts";
import { admissionOf } from "./service.ts";

/** By how much an estimate is off, as a share of it. */
export const STRESS_CHANGES: readonly number[] = [-0.1, -0.05, -0.01, 0.01, 0.05, 0.1];

export type StressedTerm = "lp" | "mu" | "serviceTime";

export interface Stressed {
  readonly verdict: "kept" | "broken" | "overloaded";
  /** What the promise is about: the share within the promised wait, or the mean wait. */
  readonly figure: number;
  /** The share of current customers who give up. */
  readonly abandoned: number;
}

/** A change in the speed of service is one for both classes. */
export function stressedPerformance(
  inputs: PlanInputs,
  admission: Admission,
  term: StressedTerm,
  change: number,
): Performance {
  const { lp, mu, newServiceTime } = inputs;
  const faster = { lp: 0, mu: change, serviceTime: -change / (1 + change) }[term];
  const more = term === "lp" ? change : 0;
  const { spare, servers } = queueOf(inputs, admission);
  const left = spare + faster * mu * servers - more * lp;
  return performanceOf(
    {
      ...inputs,
      lp: lp * (1 + more),
      mu: mu * (1 + faster),
      newServiceTime: newServiceTime && newServiceTime / (1 + faster),
    },
    { ...admission, spare: left <= ROUNDING * spare ? Math.min(left, 0) : left },
  );
}

export function stress(
  inputs: PlanInputs,
  admission: Admission,
  term: StressedTerm,
  change: number,
): Stressed {
  const performance = stressedPerformance(inputs, admission, term, change);
  const { primary, isStable } = performance;
  const figure = inputs.level === undefined ? primary.meanWait : 1 - primary.lateShare(inputs.Sp);
  const { abandoned } = primary;
  if (!isStable) return { verdict: "overloaded", figure, abandoned };
  return { verdict: slackOf(inputs, performance) >= -INPUT_TOLERANCE ? "kept" : "broken", figure, abandoned };
}

/** A row for each of STRESS_CHANGES, with a cell for each term. Without a sale it is about the queue as it is. */
export function stressTable(inputs: PlanInputs, best: Plan, terms: readonly StressedTerm[]): Stressed[][] {
  const admission = admissionOf(inputs, best);
  return STRESS_CHANGES.map((change) => terms.map((term) => stress(inputs, admission, term, change)));
}

/** A queue that is stable after a rise of this share is taken never to overload. */
const FARTHEST_RISE = 10;

/** The share by which the current arrivals, or the handling times, may rise before the queue grows without end. */
export function roomBeforeOverload(
  inputs: PlanInputs,
  admission: Admission,
  term: "lp" | "serviceTime",
): number {
  const { spare, servers, primary, secondary, reserve } = queueOf(inputs, admission);
  const leaving = [primary, secondary].filter(({ patience }) => patience < Infinity).length;
  if (leaving === 2) return Infinity;
  if (leaving === 0 && reserve === 0)
    return spare / (term === "lp" ? primary.rate : primary.mu * servers - spare);
  const slack = (rise: number): number =>
    stressedPerformance(inputs, admission, term, rise).isStable ? 1 : -1;
  const room = lastWithSlack(slack, 0, FARTHEST_RISE) ?? 0;
  return room < FARTHEST_RISE ? room : Infinity;
}
