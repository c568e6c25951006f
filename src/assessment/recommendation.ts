// A plan as it is to be acted on. Every surface shows this one, so they cannot disagree on a decision or a digit.
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { waitTolerated } from "../model/plan/demand.ts";
import type { PlanInputs } from "../model/plan/inputs.ts";
import { leastRate, type NoPlan, type Plan, type PlannedSale } from "../model/plan/outcome.ts";
import { NOBODY_NEW, performanceOf } from "../model/plan/performance.ts";
import { plan } from "../model/plan/plan.ts";
import { addSafetyMargin, tightestPromise } from "../model/plan/promise.ts";
import { firstOffer } from "../model/plan/search.ts";
import { exceeds } from "../model/tolerance.ts";
import { type Advice, adviceFor } from "./advice.ts";
import { staffingFor } from "./service.ts";

/** What stops a sale, with the figures that say how far off it is. */
export type Obstacle =
  /** The promise fails with nobody new. `tightest` is missing if the queue grows without end. */
  | {
      readonly cause: "infeasible";
      readonly fewestServers: number | undefined;
      readonly tightest: number | undefined;
      readonly utilization: number;
    }
  | { readonly cause: "promise" }
  | { readonly cause: "utilization"; readonly utilization: number; readonly serversNeeded: number }
  /** `leastWait` is what the very first new customers would get. */
  | { readonly cause: "wait"; readonly leastWait: number }
  /** `highestPrice` is what the very first new customers would pay. */
  | { readonly cause: "demand"; readonly highestPrice: number; readonly isNegligible: boolean };

export interface RecommendedSale extends PlannedSale {
  readonly inputs: PlanInputsWithUnits;
  readonly advice: Advice;
  /** More would come at the fixed price than may be admitted. */
  readonly turnsAway: boolean;
}

export type RecommendedNoSale = NoPlan & {
  readonly inputs: PlanInputsWithUnits;
  readonly obstacle: Obstacle;
};

/** It is for the policy that the inputs state, even where the other would earn as much. */
export type Recommendation = RecommendedSale | RecommendedNoSale;

export function recommend(inputs: PlanInputsWithUnits, best: PlannedSale): RecommendedSale;
export function recommend(inputs: PlanInputsWithUnits, best?: Plan): Recommendation;
export function recommend(inputs: PlanInputsWithUnits, best = plan(inputs)): Recommendation {
  return best.status === "sale"
    ? { ...best, inputs, advice: adviceFor(inputs, best), turnsAway: turnsAway(inputs, best) }
    : { ...best, inputs, obstacle: obstacleTo(inputs, best) };
}

/** A search finds a rate to about this share of it. */
const SAME_RATE = 1e-5;

function turnsAway(inputs: PlanInputs, { rate, waits }: PlannedSale): boolean {
  const { price } = inputs;
  return (
    price !== undefined && exceeds(waitTolerated(inputs, rate * (1 + SAME_RATE), price), waits.secondary)
  );
}

export function obstacleTo(inputs: PlanInputs, { status, limit: cause }: NoPlan): Obstacle {
  const { lp, mu, a, curve, maxUtilization = 1 } = inputs;
  if (status === "infeasible") {
    const { utilization } = performanceOf(addSafetyMargin(inputs), NOBODY_NEW);
    return {
      cause: status,
      fewestServers: staffingFor(inputs),
      tightest: tightestPromise(inputs),
      utilization,
    };
  }
  if (cause === "promise") return { cause };
  if (cause === "wait") return { cause, leastWait: firstOffer(inputs)?.waits.secondary ?? 0 };
  if (cause === "utilization") {
    const serversNeeded = Math.floor((lp + 2 * leastRate(inputs)) / (mu * maxUtilization)) + 1;
    return { cause, utilization: performanceOf(inputs, NOBODY_NEW).utilization, serversNeeded };
  }
  const highestPrice = a > 0 ? (firstOffer(inputs)?.price ?? 0) : 0;
  return { cause, highestPrice, isNegligible: a > 0 && a <= leastRate(inputs) && curve !== "power" };
}
