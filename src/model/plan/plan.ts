import { isSale, type Sale, solve } from "../paper/optimum.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { bestPriority, type Priority } from "../queue/priority.ts";
import { isOutsideModel, isStable } from "../inputs.ts";
import { INPUT_TOLERANCE } from "../tolerance.ts";
import { type PlanInputs, paysForInterruptions, type Terms, termsInUse } from "./inputs.ts";
import { type Offer, offerAt } from "./offer.ts";
import { leastRate, type Plan, type PlannedSale, rateCap, saleOf } from "./outcome.ts";
import { addSafetyMargin, largestBeta, slackToday } from "./promise.ts";
import { searchedPlan } from "./search.ts";

/** The rate, priority and price that make the most profit within the terms. */
export function plan(inputs: PlanInputs): Plan {
  const sale = hasClosedForm(inputs) && isStable(inputs) ? closedFormSale(inputs) : undefined;
  if (sale) return sale;
  if (slackToday(addSafetyMargin(inputs)) < -INPUT_TOLERANCE)
    return { status: "infeasible", limit: "promise" };
  return inputs.a > 0 ? searchedPlan(inputs) : { status: "no-admission", limit: "demand" };
}

/** The closed form takes these in its stride. Any other term, a new one too, calls for the search. */
const CLOSED_FORM_TERMS: readonly (keyof Terms)[] = ["cost", "maxUtilization", "interruptionCost"];

export function hasClosedForm(inputs: PlanInputs): boolean {
  if (isOutsideModel(inputs) || paysForInterruptions(inputs)) return false;
  return termsInUse(inputs).every((term) => CLOSED_FORM_TERMS.includes(term));
}

/** A cost only turns a into a − b·cost, and profit is concave in the rate, so a cap only cuts the rate short. */
function closedFormSale(inputs: PlanInputs): PlannedSale | undefined {
  const { lp, mu, a, b, c, Sp, policy, scv, servers, cost } = inputs;
  const optimum = solve({ lp, mu, a: a - b * cost, b, c, Sp, policy, scv, servers });
  const cap = rateCap(inputs);
  if (!isSale(optimum) || Math.min(optimum.rate, cap) <= leastRate(inputs)) return undefined;
  if (optimum.rate <= cap) return asPlanned(inputs, optimum);
  const load = loadAt(inputs, cap);
  return saleOf(offerWith(inputs, load, bestPriority(inputs, load, Sp, INPUT_TOLERANCE)), "utilization");
}

/** The paper's optimum as a plan. */
export function asPlanned(inputs: PlanInputs, optimum: Sale): PlannedSale {
  return saleOf(offerWith(inputs, optimum, optimum), optimum.regime === "slack" ? "demand" : "promise");
}

/** Conservation makes the waits exact even where β has to be estimated. */
function offerWith(inputs: PlanInputs, load: Load, { beta, waits }: Priority): Offer {
  return offerAt(inputs, load, beta ?? largestBeta(inputs, load), waits);
}
