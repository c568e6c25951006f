// A plan as it is to be acted on. Every surface shows this one, so they cannot disagree on a decision or a digit.
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { MOST_SERVERS } from "../model/inputs.ts";
import { waitTolerated } from "../model/plan/demand.ts";
import { hasPatience, isQuote, type PlanInputs } from "../model/plan/inputs.ts";
import { floorPrice, type Offer } from "../model/plan/offer.ts";
import { leastRate, type NoPlan, type Plan, type PlannedSale } from "../model/plan/outcome.ts";
import { NOBODY_NEW, performanceOf } from "../model/plan/performance.ts";
import { plan } from "../model/plan/plan.ts";
import { addSafetyMargin, tightestPromise } from "../model/plan/promise.ts";
import { unkeptOn } from "../model/plan/quote.ts";
import { promisesToNew, type Requirement, slackIn } from "../model/plan/requirements.ts";
import { fixedBeta } from "../model/plan/rules.ts";
import { firstOffer } from "../model/plan/search.ts";
import { abandonedToday, fewestServers, onBaseServers } from "../model/plan/staffing.ts";
import { firstWhole } from "../model/root.ts";
import { exceeds } from "../model/tolerance.ts";
import { type Advice, adviceFor, advisedFloor } from "./advice.ts";

/** What stops a sale, with the figures that say how far off it is. */
export type Obstacle =
  /** The promise fails with nobody new. `tightest` is missing if no promised wait is long enough. */
  | {
      readonly cause: "infeasible";
      readonly fewestServers: number | undefined;
      readonly tightest: number | undefined;
      readonly isOverloaded: boolean;
      readonly utilization: number;
      readonly abandoned: number;
    }
  | { readonly cause: "promise" }
  | {
      readonly cause: "utilization";
      readonly utilization: number;
      readonly serversNeeded: number | undefined;
    }
  /** A promise to the new customers. `figure` is the wait or the share that the very first of them would get. */
  | { readonly cause: "wait"; readonly unkept: Requirement; readonly figure: number }
  /** A quote whose price is under its floor. */
  | { readonly cause: "floor"; readonly offer: Offer; readonly floor: number }
  /** A quote that needs more servers. `offer` is missing if no number of them is enough, and else they lack a cost. */
  | { readonly cause: "servers"; readonly unkept: Requirement; readonly offer: Offer | undefined }
  /** `highestPrice` is what the very first new customers would pay. */
  | { readonly cause: "demand"; readonly highestPrice: number; readonly isNegligible: boolean };

interface Basis {
  readonly inputs: PlanInputsWithUnits;
  /** The servers that the plan starts from, which are more than the inputs' if today's promise needs more. */
  readonly baseServers: number;
  /** The share of current customers who give up on those with nobody new. */
  readonly todayAbandon: number;
}

export interface RecommendedSale extends PlannedSale, Basis {
  readonly advice: Advice;
  /** More would come at the fixed price than may be admitted. */
  readonly turnsAway: boolean;
}

export type RecommendedNoSale = NoPlan &
  Basis & {
    readonly obstacle: Obstacle;
  };

/** It is for the policy that the inputs state, even where the other would earn as much. */
export type Recommendation = RecommendedSale | RecommendedNoSale;

export function recommend(inputs: PlanInputsWithUnits, best: PlannedSale): RecommendedSale;
export function recommend(inputs: PlanInputsWithUnits, best?: Plan): Recommendation;
export function recommend(inputs: PlanInputsWithUnits, best = plan(inputs)): Recommendation {
  const base = onBaseServers(inputs);
  const basis = {
    inputs,
    baseServers: base.servers,
    todayAbandon: hasPatience(base) ? abandonedToday(base) : 0,
  };
  return best.status === "sale"
    ? { ...best, ...basis, advice: adviceFor(inputs, best), turnsAway: turnsAway(inputs, best) }
    : { ...best, ...basis, obstacle: obstacleTo(inputs, best) };
}

/** A search finds a rate to about this share of it. */
const SAME_RATE = 1e-5;

function turnsAway(inputs: PlanInputs, { rate, waits }: PlannedSale): boolean {
  const { price } = inputs;
  return (
    price !== undefined &&
    !isQuote(inputs) &&
    exceeds(waitTolerated(inputs, rate * (1 + SAME_RATE), price), waits.secondary)
  );
}

export function obstacleTo(inputs: PlanInputs, noPlan: NoPlan): Obstacle {
  if (noPlan.status === "infeasible") {
    const { isStable, utilization, primary } = performanceOf(addSafetyMargin(inputs), NOBODY_NEW);
    const cures = { fewestServers: fewestServers(inputs), tightest: tightestPromise(inputs) };
    return {
      cause: "infeasible",
      ...cures,
      isOverloaded: !isStable,
      utilization,
      abandoned: primary.abandoned,
    };
  }
  const base = onBaseServers(inputs);
  const { limit: cause, unsold: offer } = noPlan;
  if (isQuote(base)) {
    if (offer && cause === "demand") return { cause: "floor", offer, floor: advisedFloor(floorPrice(offer)) };
    return { cause: "servers", unkept: unkeptOn(base, offer ? base.servers : MOST_SERVERS), offer };
  }
  if (cause === "promise") return { cause };
  if (cause === "wait") return { cause, ...unkeptToFirstCustomers(base) };
  const { a, curve, maxUtilization = 1 } = base;
  if (cause === "utilization") {
    const few = { rate: 2 * leastRate(base), beta: fixedBeta(base) ?? 0 };
    const hasRoom = (servers: number): boolean =>
      performanceOf(base, { ...few, servers }).utilization < maxUtilization;
    const serversNeeded = firstWhole(hasRoom, base.servers + 1, MOST_SERVERS);
    return { cause, utilization: performanceOf(base, NOBODY_NEW).utilization, serversNeeded };
  }
  const highestPrice = a > 0 ? (firstOffer(base)?.price ?? 0) : 0;
  return { cause, highestPrice, isNegligible: a > 0 && a <= leastRate(base) && curve !== "power" };
}

function unkeptToFirstCustomers(inputs: PlanInputs): { unkept: Requirement; figure: number } {
  const performance = performanceOf(inputs, firstOffer(inputs) ?? { rate: leastRate(inputs), beta: 0 });
  const slack = (requirement: Requirement): number => slackIn(requirement, inputs, performance);
  const [unkept = "maxWait"] = promisesToNew({ ...inputs, price: undefined }).sort(
    (one, other) => slack(one) - slack(other),
  );
  const { secondary } = performance;
  if (unkept === "newMaxAbandon") return { unkept, figure: secondary.abandoned };
  const isLevel = unkept === "newSp" && inputs.newLevel !== undefined;
  return { unkept, figure: isLevel ? 1 - secondary.lateShare(inputs.newSp ?? 0) : secondary.meanWait };
}
