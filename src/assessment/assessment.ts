// All that there is to say about a plan, as numbers. It takes a few dozen plans, and is plain data for a worker to send.
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { extraProfit } from "../model/plan/comparison.ts";
import { hasBestPrice } from "../model/plan/demand.ts";
import { plan } from "../model/plan/plan.ts";
import { comparePolicies, type PolicyComparison } from "./comparison.ts";
import { type Lever, levers, simplerRule, type SimplerRule } from "./levers.ts";
import type { Recommendation } from "./recommendation.ts";
import { mainRisk, type Risk, saferPlan, type SaferPlan } from "./risk.ts";
import { type Service, serviceOf } from "./service.ts";

export interface Assessment {
  readonly recommendation: Recommendation;
  /** What current customers get with nobody new, and under the plan. */
  readonly today: Service;
  readonly withPlan: Service;
  /** These three are missing without a sale, and the last two also where there is nothing to gain. */
  readonly risk: Risk | undefined;
  readonly saferPlan: SaferPlan | undefined;
  readonly simplerRule: SimplerRule | undefined;
  /** The profit that a fixed price gives up against the best one. */
  readonly forgoneProfit: number;
  readonly levers: readonly Lever[];
  readonly comparison: PolicyComparison;
}

export function assess(inputs: PlanInputsWithUnits): Assessment {
  const comparison = comparePolicies(inputs);
  const best = comparison.plans[inputs.policy];
  const sale = best.status === "sale" ? best : undefined;
  const canBeFreed = inputs.price !== undefined && hasBestPrice(inputs);
  return {
    recommendation: best,
    today: serviceOf(inputs),
    withPlan: serviceOf(inputs, best),
    risk: sale && mainRisk(inputs, sale),
    saferPlan: sale && saferPlan(inputs, sale),
    simplerRule: sale && simplerRule(inputs, sale),
    forgoneProfit: canBeFreed ? extraProfit(plan({ ...inputs, price: undefined }), best) : 0,
    levers: levers(inputs, best, comparison),
    comparison,
  };
}
