// What could go wrong with a sale, and the plan that guards against it.
import { extraProfit } from "../model/plan/comparison.ts";
import { hasPatience, isQuote, type PlanInputs } from "../model/plan/inputs.ts";
import type { PlannedSale } from "../model/plan/outcome.ts";
import { performanceOf } from "../model/plan/performance.ts";
import { plan } from "../model/plan/plan.ts";
import { slackOf } from "../model/plan/promise.ts";
import { lastWithSlack } from "../model/root.ts";
import { exceeds, INPUT_TOLERANCE } from "../model/tolerance.ts";
import { admissionOf } from "./service.ts";
import { roomBeforeOverload, stress, stressedPerformance } from "./stress.ts";

/** Above this utilization, small errors in the inputs break the promise. */
export const FRAGILE_UTILIZATION = 0.95;

/** An error of this size in the arrivals is an everyday one. */
const EVERYDAY_ERROR = 0.05;

function runsNearlyFull({ utilization }: PlannedSale): boolean {
  return exceeds(utilization, FRAGILE_UTILIZATION, INPUT_TOLERANCE);
}

/** Customers who give up can make a full queue safe, and a reserve can overload one that has idle servers. */
export function isFragile(inputs: PlanInputs, sale: PlannedSale): boolean {
  if (!hasPatience(inputs) && inputs.reserve === 0) return runsNearlyFull(sale);
  return roomBeforeOverload(inputs, sale, "lp") < EVERYDAY_ERROR;
}

/** The shares by which current arrivals may rise before the promise breaks, and before the queue has no end. */
export interface Headroom {
  readonly promise: number;
  readonly stability: number;
}

export function headroom(inputs: PlanInputs, sale: PlannedSale): Headroom {
  const stability = roomBeforeOverload(inputs, sale, "lp");
  const slack = (share: number): number => slackOf(inputs, stressedPerformance(inputs, sale, "lp", share));
  // Where the queue cannot overload, room for twice the arrivals is all that anyone needs to know.
  const farthest = stability < Infinity ? stability * (1 - INPUT_TOLERANCE) : 1;
  return { promise: lastWithSlack(slack, 0, farthest) ?? 0, stability };
}

export interface Risk {
  /** `overload` is the one that calls for a warning. */
  readonly kind: "overload" | "promise" | "demand";
  readonly headroom: Headroom;
  /** A rise in current arrivals that would break the promise, and what they would then get. */
  readonly breach?: { readonly rise: number; readonly figure: number; readonly abandoned: number };
}

export function mainRisk(inputs: PlanInputs, sale: PlannedSale): Risk {
  const room = headroom(inputs, sale);
  if (isFragile(inputs, sale)) return { kind: "overload", headroom: room };
  if (!exceeds(EVERYDAY_ERROR, room.promise, INPUT_TOLERANCE)) return { kind: "demand", headroom: room };
  const rise = Math.min(EVERYDAY_ERROR, Number((room.stability / 2).toPrecision(1)));
  const { figure, abandoned } = stress(inputs, sale, "lp", rise);
  return {
    kind: "promise",
    headroom: room,
    ...(rise > room.promise && { breach: { rise, figure, abandoned } }),
  };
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
    if (safer.status !== "sale") continue;
    // Servers that current customers would then need are charged to nobody, so the profit kept would mislead.
    if (isQuote(inputs) || safer.servers - safer.addedServers === sale.servers - sale.addedServers)
      return { change, sale: safer, cost: Math.max(0, extraProfit(sale, safer)) };
  }
  return undefined;
}

/** The safest first. */
function safeguards(inputs: PlanInputs, sale: PlannedSale): SaferPlan["change"][] {
  if (runsNearlyFull(sale) && isFragile(inputs, sale)) {
    const today = performanceOf(inputs, admissionOf(inputs)).utilization;
    // A queue that is already past the usual cap can still leave half of its room unsold.
    const halfway = Math.floor(500 * (today + sale.utilization)) / 1000;
    if (exceeds(FRAGILE_UTILIZATION, today)) return [{ maxUtilization: FRAGILE_UTILIZATION }];
    return inputs.maxUtilization === undefined ? [{ maxUtilization: halfway }] : [];
  }
  if (inputs.margin > 0) return [];
  const { promise } = headroom(inputs, sale);
  return [EVERYDAY_ERROR, 0.02, 0.01].filter((margin) => margin > promise).map((margin) => ({ margin }));
}
