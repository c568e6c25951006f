// From a plan's inputs to the queue that they describe, and on to its performance.
import { FULL } from "../inputs.ts";
import { evaluate } from "../queue/evaluate.ts";
import type { Performance, SharedQueue } from "../queue/queue.ts";
import { newMu, patienceOf, type PlanInputs } from "./inputs.ts";

/** How a queue is run: how many new customers are admitted, with what priority, and on how many servers. */
export interface Admission {
  readonly rate: number;
  /** From 0 to Infinity. */
  readonly beta: number;
  /** In all, if they are not just those of the inputs. */
  readonly servers?: number;
  /** The capacity left, if it is known to more digits than a subtraction gives. */
  readonly spare?: number;
}

export const NOBODY_NEW: Admission = { rate: 0, beta: 0 };

export function queueOf(inputs: PlanInputs, admission: Admission): SharedQueue {
  const { lp, mu, scv, policy, reserve } = inputs;
  const { rate, beta, servers = inputs.servers } = admission;
  const primary = { rate: lp, mu, scv, patience: patienceOf(inputs, "primary") };
  // With nobody new their terms cannot matter, and without those terms more formulas are exact.
  const secondary =
    rate === 0
      ? { ...primary, rate }
      : { rate, mu: newMu(inputs), scv: inputs.newScv ?? scv, patience: patienceOf(inputs, "secondary") };
  const left = mu * servers - lp - rate * (mu / secondary.mu);
  const spare = admission.spare ?? (left > FULL * mu * servers ? left : Math.min(left, 0));
  return { servers, policy, beta, reserve: rate === 0 ? 0 : reserve, primary, secondary, spare };
}

export function performanceOf(inputs: PlanInputs, admission: Admission): Performance {
  const queue = queueOf(inputs, admission);
  // With nobody new the order cannot matter, and with a patience the order of arrival is much the quickest to work out.
  return evaluate(admission.rate === 0 && queue.primary.patience < Infinity ? { ...queue, beta: 1 } : queue);
}
