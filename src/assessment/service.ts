// What each class of customers gets, today or under a plan, and how far those figures can be trusted.
import { hasOwnService, type PlanInputs } from "../model/plan/inputs.ts";
import { leastRate, offerOf, type Plan } from "../model/plan/outcome.ts";
import { type Admission, NOBODY_NEW, performanceOf } from "../model/plan/performance.ts";
import { fixedBeta } from "../model/plan/rules.ts";
import { onBaseServers } from "../model/plan/staffing.ts";
import type { Approximation } from "../model/queue/queue.ts";

export interface Service {
  readonly meanWait: number;
  /** The share who are served within the promised time. */
  readonly within: number;
  /** The share who give up. */
  readonly abandoned: number;
  readonly utilization: number;
}

/** A plan that sells nothing leaves the queue as it is today, on the servers that a plan starts from. */
export function admissionOf(inputs: PlanInputs, best?: Plan): Admission {
  return best?.status === "sale" ? best : { ...NOBODY_NEW, servers: onBaseServers(inputs).servers };
}

/** Of the current customers. */
export function serviceOf(inputs: PlanInputs, best?: Plan): Service {
  const { primary, utilization } = performanceOf(inputs, admissionOf(inputs, best));
  const meanWait = best?.status === "sale" ? best.waits.primary : primary.meanWait;
  return { meanWait, within: 1 - primary.lateShare(inputs.Sp), abandoned: primary.abandoned, utilization };
}

/** The share of new customers who are served within `newSp`. Undefined without one. */
export function newCustomersWithin(inputs: PlanInputs, admission: Admission): number | undefined {
  if (inputs.newSp === undefined) return undefined;
  return 1 - performanceOf(inputs, admission).secondary.lateShare(inputs.newSp);
}

export function approximationsOf(inputs: PlanInputs, best: Plan): readonly Approximation[] {
  // That nothing can be sold is a finding about a queue with new customers in it, unless today's fails alone.
  const isAboutNew =
    best.status === "no-admission" && hasOwnService(inputs) && inputs.reserve < inputs.servers;
  const tried = isAboutNew
    ? { rate: leastRate(onBaseServers(inputs)), beta: fixedBeta(inputs) ?? 0 }
    : NOBODY_NEW;
  return performanceOf(inputs, offerOf(best) ?? { ...admissionOf(inputs), ...tried }).approximations;
}
