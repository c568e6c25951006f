// What pre-emption is worth.
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import type { Policy } from "../model/inputs.ts";
import { breakEvenCost, extraProfit } from "../model/plan/comparison.ts";
import { isQuote } from "../model/plan/inputs.ts";
import { profitOf } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { whyUnpriceable } from "../model/plan/rules.ts";
import { promiseForProfit } from "./profit-target.ts";
import { recommend, type Recommendation, type RecommendedSale } from "./recommendation.ts";
import { isFragile, mainRisk, saferPlan } from "./risk.ts";
import { type Service, serviceOf } from "./service.ts";

export interface PolicyComparison {
  readonly plans: Readonly<Record<Policy, Recommendation>>;
  /** What current customers get under each. */
  readonly service: Readonly<Record<Policy, Service>>;
  /** The profit that pre-emption adds, which may be negative. */
  readonly gain: number;
  /** Pre-emption pays while an interruption costs less. Missing where the two earn the same, or it never pays. */
  readonly breakEvenCost: number | undefined;
  /** By how much the promise would have to be loosened to earn as much without pre-emption. */
  readonly equivalentLoosening: number | undefined;
  /** Pre-emption earns no more, but the promise then holds with this share more current customers. */
  readonly extraHeadroom: number | undefined;
  /** Pre-emption earns its gain by running nearly full. This is its gain at a safer utilization. */
  readonly saferGain: { readonly maxUtilization: number; readonly gain: number } | undefined;
}

/** Undefined where pre-emption has no formula. `refusalOf` then gives the reason. */
export function comparePolicies(inputs: PlanInputsWithUnits): PolicyComparison | undefined {
  const under = (policy: Policy): PlanInputsWithUnits => ({ ...inputs, policy });
  if (whyUnpriceable(under("PR"))) return undefined;
  const plans = { PR: recommend(under("PR")), NP: recommend(under("NP")) };
  const { PR, NP } = plans;
  const gain = extraProfit(PR, NP);
  const loosened = gain > 0 && !isQuote(inputs) ? promiseForProfit(NP.inputs, profitOf(PR)) : undefined;
  const gainsNothing = NP.status === "sale" && gain <= 0;
  return {
    plans,
    service: { PR: serviceOf(PR.inputs, PR), NP: serviceOf(NP.inputs, NP) },
    gain,
    breakEvenCost: gain === 0 ? undefined : breakEvenCost(inputs, plans),
    equivalentLoosening: loosened && "promise" in loosened ? loosened.promise - inputs.Sp : undefined,
    extraHeadroom: PR.status === "sale" && gainsNothing ? extraHeadroom(PR, NP) : undefined,
    saferGain: PR.status === "sale" && !gainsNothing ? saferGain(PR) : undefined,
  };
}

function extraHeadroom(PR: RecommendedSale, NP: RecommendedSale): number | undefined {
  const risk = mainRisk(PR.inputs, PR);
  return risk.kind === "demand" && mainRisk(NP.inputs, NP).kind === "promise"
    ? risk.headroom.promise
    : undefined;
}

function saferGain(PR: RecommendedSale): PolicyComparison["saferGain"] {
  const safer = isFragile(PR.inputs, PR) ? saferPlan(PR.inputs, PR) : undefined;
  const maxUtilization = safer?.change.maxUtilization;
  if (!safer || !maxUtilization) return undefined;
  return {
    maxUtilization,
    gain: extraProfit(safer.sale, plan({ ...PR.inputs, policy: "NP", maxUtilization })),
  };
}
