// What current customers get, today or under a plan, and how far those figures can be trusted.
import { LIMITS } from "../input/limits.ts";
import type { PlanInputs } from "../model/plan/inputs.ts";
import type { Plan } from "../model/plan/outcome.ts";
import { type Admission, NOBODY_NEW, performanceOf } from "../model/plan/performance.ts";
import { fewestServers } from "../model/plan/promise.ts";
import type { Approximation } from "../model/queue/queue.ts";

export interface Service {
  readonly meanWait: number;
  /** The share who wait at most the promised time. */
  readonly within: number;
  readonly utilization: number;
}

/** A plan that sells nothing leaves the queue as it is today. */
export function admissionOf(best?: Plan): Admission {
  return best?.status === "sale" ? best : NOBODY_NEW;
}

export function serviceOf(inputs: PlanInputs, best?: Plan): Service {
  const { primary, utilization } = performanceOf(inputs, admissionOf(best));
  const meanWait = best?.status === "sale" ? best.waits.primary : primary.meanWait;
  return { meanWait, within: 1 - primary.lateShare(inputs.Sp), utilization };
}

/** The fewest servers that keep the promise with nobody new, or undefined if no allowed number does. */
export function staffingFor(inputs: PlanInputs): number | undefined {
  return fewestServers(inputs, LIMITS.servers);
}

export function approximationsOf(inputs: PlanInputs, best: Plan): readonly Approximation[] {
  return performanceOf(inputs, admissionOf(best)).approximations;
}
