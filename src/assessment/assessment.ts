// All that there is to say about a plan, as numbers. It takes a few dozen plans, and is plain data for a worker to send.
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { extraProfit } from "../model/plan/comparison.ts";
import { hasBestPrice } from "../model/plan/demand.ts";
import { isQuote } from "../model/plan/inputs.ts";
import type { Offer } from "../model/plan/offer.ts";
import { offerOf, type Plan } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { comparePolicies, type PolicyComparison } from "./comparison.ts";
import { type Lever, levers, simplerRule, type SimplerRule } from "./levers.ts";
import {
  type Costing,
  costingOf,
  type CounterOffer,
  counterOffers,
  type OwnTeam,
  ownTeam,
} from "./negotiation.ts";
import { recommend, type Recommendation } from "./recommendation.ts";
import { mainRisk, type Risk, saferPlan, type SaferPlan } from "./risk.ts";
import { newCustomersWithin, type Service, serviceOf } from "./service.ts";

export interface Assessment {
  readonly recommendation: Recommendation;
  /** What current customers get with nobody new, and under the plan. */
  readonly today: Service;
  readonly withPlan: Service;
  /** The share of new customers who are served within the wait promised to them. */
  readonly newWithin: number | undefined;
  /** These three are missing without a sale, and the last two also where there is nothing to gain. */
  readonly risk: Risk | undefined;
  readonly saferPlan: SaferPlan | undefined;
  readonly simplerRule: SimplerRule | undefined;
  /** The profit that a fixed price gives up against the best one. */
  readonly forgoneProfit: number;
  readonly levers: readonly Lever[];
  /** Missing where pre-emption has no formula. */
  readonly comparison: PolicyComparison | undefined;
  /** Of a quote that some staffing can serve, whether or not it is sold. */
  readonly quote: QuoteAssessment | undefined;
}

export interface QuoteAssessment extends Costing {
  readonly offer: Offer;
  readonly ownTeam: OwnTeam | undefined;
  readonly counterOffers: readonly CounterOffer[];
}

function assessQuote(inputs: PlanInputsWithUnits, best: Plan): QuoteAssessment | undefined {
  const [offer, costing] = [offerOf(best), costingOf(inputs, best)];
  return (
    offer &&
    costing && { ...costing, offer, ownTeam: ownTeam(inputs, offer), counterOffers: counterOffers(inputs) }
  );
}

export function assess(inputs: PlanInputsWithUnits): Assessment {
  const comparison = comparePolicies(inputs);
  const best = comparison?.plans[inputs.policy] ?? recommend(inputs);
  const sale = best.status === "sale" ? best : undefined;
  const canBeFreed = inputs.price !== undefined && !isQuote(inputs) && hasBestPrice(inputs);
  return {
    recommendation: best,
    today: serviceOf(inputs),
    withPlan: serviceOf(inputs, best),
    newWithin: sale && newCustomersWithin(inputs, sale),
    risk: sale && mainRisk(inputs, sale),
    saferPlan: sale && saferPlan(inputs, sale),
    simplerRule: sale && simplerRule(inputs, sale),
    forgoneProfit: canBeFreed ? extraProfit(plan({ ...inputs, price: undefined }), best) : 0,
    levers: levers(inputs, best, comparison),
    comparison,
    quote: isQuote(inputs) ? assessQuote(inputs, best) : undefined,
  };
}
