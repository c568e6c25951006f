import { isSale, type Sale, solve } from "../paper/optimum.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { bestPriority, type Priority } from "../queue/priority.ts";
import { isOutsideModel, isStable } from "../scenario.ts";
import { TYPED } from "../tolerance.ts";
import { type Contract, paysForInterruptions, type Terms, termsInUse } from "./contract.ts";
import { type Offer, offerAt } from "./offer.ts";
import { leastRate, type Plan, type PlannedSale, rateCap, saleOf } from "./outcome.ts";
import { atMargin, largestBeta, slackToday } from "./promise.ts";
import { searchedPlan } from "./search.ts";

/** The rate, priority and price that make the most profit within the terms. */
export function plan(contract: Contract): Plan {
  const sale = hasClosedForm(contract) && isStable(contract) ? closedFormSale(contract) : undefined;
  if (sale) return sale;
  if (slackToday(atMargin(contract)) < -TYPED) return { status: "infeasible", limit: "promise" };
  return contract.a > 0 ? searchedPlan(contract) : { status: "no-admission", limit: "demand" };
}

/** The closed form takes these in its stride. Any other term, a new one too, calls for the search. */
const CLOSED_FORM_TERMS: readonly (keyof Terms)[] = ["cost", "maxUtilization", "interruptionCost"];

export function hasClosedForm(contract: Contract): boolean {
  if (isOutsideModel(contract) || paysForInterruptions(contract)) return false;
  return termsInUse(contract).every((term) => CLOSED_FORM_TERMS.includes(term));
}

/** A cost only turns a into a − b·cost, and profit is concave in the rate, so a cap only cuts the rate short. */
function closedFormSale(contract: Contract): PlannedSale | undefined {
  const { lp, mu, a, b, c, Sp, policy, scv, servers, cost } = contract;
  const optimum = solve({ lp, mu, a: a - b * cost, b, c, Sp, policy, scv, servers });
  const cap = rateCap(contract);
  if (!isSale(optimum) || Math.min(optimum.rate, cap) <= leastRate(contract)) return undefined;
  if (optimum.rate <= cap) return asPlanned(contract, optimum);
  const load = loadAt(contract, cap);
  return saleOf(offerWith(contract, load, bestPriority(contract, load, Sp, TYPED)), "utilization");
}

/** The paper's optimum as a plan. */
export function asPlanned(contract: Contract, optimum: Sale): PlannedSale {
  return saleOf(offerWith(contract, optimum, optimum), optimum.regime === "slack" ? "demand" : "promise");
}

/** Conservation makes the waits exact even where β has to be estimated. */
function offerWith(contract: Contract, load: Load, { beta, waits }: Priority): Offer {
  return offerAt(contract, load, beta ?? largestBeta(contract, load), waits);
}
