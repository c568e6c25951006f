// What could go wrong with a sale, and the plan that guards against it.
import type { PlanInputs } from "../model/plan/inputs.ts";
import type { PlannedSale } from "../model/plan/outcome.ts";
import { NOBODY_NEW, performanceOf } from "../model/plan/performance.ts";
import { plan } from "../model/plan/plan.ts";
import { slackOf } from "../model/plan/promise.ts";
import { lastWithSlack } from "../model/root.ts";
import { exceeds, INPUT_TOLERANCE } from "../model/tolerance.ts";
import { stress, stressedPerformance } from "./stress.ts";

/** Above this utilization, small errors in the inputs break the promise. */
export const FRAGILE_UTILIZATION = 0.95;

/** An error of this size in the arrivals is an everyday one. */
const EVERYDAY_ERROR = 0.05;

export function isFragile({ utilization }: PlannedSale): boolean {
  return exceeds(utilization, FRAGILE_UTILIZATION, INPUT_TOLERANCE);
}

/** The shares by which current arrivals may rise before the promise breaks, and before the queue has no end. */
export interface Headroom {
  readonly promise: number;
  readonly stability: number;
}

export function headroom(inputs: PlanInputs, sale: PlannedSale): Headroom {
  const stability = sale.spare / inputs.lp;
  const slack = (share: number): number => slackOf(inputs, stressedPerformance(inputs, sale, "lp", share));
  return { promise: lastWithSlack(slack, 0, stability * (1 - INPUT_TOLERANCE)) ?? 0, stability };
}

export interface Risk {
  /** `overload` is the one that calls for a warning. */
  readonly kind: "overload" | "promise" | "demand";
  readonly headroom: Headroom;
  /** A rise in current arrivals that would break the promise, and what they would then get. */
  readonly breach?: { readonly rise: number; readonly figure: number };
}

export function mainRisk(inputs: PlanInputs, sale: PlannedSale): Risk {
  const room = headroom(inputs, sale);
  if (isFragile(sale)) return { kind: "overload", headroom: room };
  if (!exceeds(EVERYDAY_ERROR, room.promise, INPUT_TOLERANCE)) return { kind: "demand", headroom: room };
  const rise = Math.min(EVERYDAY_ERROR, Number((room.stability / 2).toPrecision(1)));
  const { figure } = stress(inputs, sale, "lp", rise);
  return { kind: "promise", headroom: room, ...(rise > room.promise && { breach: { rise, figure } }) };
}

export interface SaferPlan {
  /** The one term that makes it so. */
  readonly change: Partial<Pick<PlanInputs, "maxUtilization" | "margin">>;
  readonly sale: PlannedSale;
  /** The profit that it gives up. */
  readonly cost: number;
}

/** A cap on utilization for a fragile sale, or else a margin for a promise without room, if either still sells. */
export function saferPlan(inputs: PlanInputs, sale: PlannedSale): SaferPlan | undefined {
  for (const change of safeguards(inputs, sale)) {
    const safer = plan({ ...inputs, ...change });
    if (safer.status === "sale")
      return { change, sale: safer, cost: Math.max(0, sale.profit - safer.profit) };
  }
  return undefined;
}

/** The safest first. */
function safeguards(inputs: PlanInputs, sale: PlannedSale): SaferPlan["change"][] {
  if (isFragile(sale)) {
    const today = performanceOf(inputs, NOBODY_NEW).utilization;
    // A queue that is already past the usual cap can still leave half of its room unsold.
    const halfway = Math.floor(500 * (today + sale.utilization)) / 1000;
    if (exceeds(FRAGILE_UTILIZATION, today)) return [{ maxUtilization: FRAGILE_UTILIZATION }];
    return inputs.maxUtilization === undefined ? [{ maxUtilization: halfway }] : [];
  }
  if (inputs.margin > 0) return [];
  const { promise } = headroom(inputs, sale);
  return [EVERYDAY_ERROR, 0.02, 0.01].filter((margin) => margin > promise).map((margin) => ({ margin }));
}
