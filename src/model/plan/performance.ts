// From a plan's inputs to the queue that they describe, and on to its performance.
import { isStable, surplus } from "../inputs.ts";
import { evaluate } from "../queue/evaluate.ts";
import type { Performance, SharedQueue } from "../queue/queue.ts";
import type { PlanInputs } from "./inputs.ts";

/** How a queue is run: how many new customers are admitted, and with what priority. */
export interface Admission {
  readonly rate: number;
  /** From 0 to Infinity. */
  readonly beta: number;
  /** The capacity left, if it is known to more digits than a subtraction gives. */
  readonly spare?: number;
}

export const NOBODY_NEW: Admission = { rate: 0, beta: 0 };

export function queueOf(inputs: PlanInputs, { rate, beta, spare }: Admission): SharedQueue {
  const { lp, mu, scv, servers, policy } = inputs;
  return {
    servers,
    policy,
    beta,
    reserve: 0,
    primary: { rate: lp, mu, scv, patience: Infinity },
    secondary: { rate, mu, scv, patience: Infinity },
    spare: spare ?? (isStable(inputs, rate) ? surplus(inputs) - rate : Math.min(surplus(inputs) - rate, 0)),
  };
}

export function performanceOf(inputs: PlanInputs, admission: Admission): Performance {
  return evaluate(queueOf(inputs, admission));
}
