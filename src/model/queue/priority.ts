import { fcfsWait } from "./backlog.ts";
import type { Load } from "./load.ts";
import { type ScheduledQueue, surplus, variability } from "../inputs.ts";
import { exceeds, isNear, ROUNDING, INPUT_TOLERANCE } from "../tolerance.ts";
import { hasDynamicFormula, lowestPromise, primaryFirst, secondaryFirst, type Waits } from "./waits.ts";

export interface Priority {
  /** From 0 to Infinity. Undefined for several pre-emptive servers in between, where only simulation finds it. */
  readonly beta: number | undefined;
  readonly waits: Waits;
}

/** The largest β that keeps the promise at this load, or undefined if none does. */
export function largestPriority(queue: ScheduledQueue, load: Load, promise: number): Priority | undefined {
  const tooTight = promise === 0 || exceeds(primaryFirst(queue, load).primary, promise, INPUT_TOLERANCE);
  return tooTight ? undefined : bestPriority(queue, load, promise, INPUT_TOLERANCE);
}

/** The β that serves the secondary class best: it lets the primary class wait as long as it may. */
export function bestPriority(
  queue: ScheduledQueue,
  load: Load,
  promise: number,
  tolerance = ROUNDING,
): Priority {
  const longest = secondaryFirst(queue, load);
  if (!exceeds(longest.primary, promise, tolerance)) return { beta: Infinity, waits: longest };
  const shortest = primaryFirst(queue, load);
  if (!exceeds(promise, shortest.primary, tolerance)) return { beta: 0, waits: shortest };

  // Conservation, the paper's equation 30, counted from the wait that would leave the primary class at Ŝ: counted
  // from W, it would magnify W's rounding by λp/λs. Rounding must not carry the wait below its least value.
  const atLowest = queue.policy === "PR" ? shortest.secondary : unpreemptedAtLowest(queue, load);
  const transferred = (queue.lp * (promise - lowestPromise(queue))) / load.rate;
  const secondary = Math.max(atLowest - transferred, longest.secondary);
  const fcfs = fcfsWait(queue, queue.lp + load.rate, load.spare);
  const waits = { primary: promise, secondary };
  if (!hasDynamicFormula(queue)) return { beta: isNear(promise, fcfs) ? 1 : undefined, waits };

  // The paper's Claim 1, in terms of how far the promise lies from either strict priority.
  const service = queue.policy === "PR" ? 1 / queue.mu : 0;
  const beta =
    promise <= fcfs
      ? (surplus(queue) * (promise - shortest.primary)) / (load.rate * (secondary + service))
      : (load.rate * (promise + service)) / ((queue.lp + load.spare) * (longest.primary - promise));
  return { beta, waits };
}

/** What new customers would wait under NP if current ones waited only Ŝ: pre-emption's wait, scaled by ψ. */
function unpreemptedAtLowest(queue: ScheduledQueue, load: Load): number {
  const { lp, mu, servers } = queue;
  return variability(queue) * primaryFirst({ lp, mu, servers, scv: 1, policy: "PR" }, load).secondary;
}
