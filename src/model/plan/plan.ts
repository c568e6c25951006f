import { checkpoint } from "../checkpoint.ts";
import { isApproximate, isOutsideModel, isStable } from "../inputs.ts";
import { isSale, type Sale, solve } from "../paper/optimum.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { bestPriority, type Priority } from "../queue/priority.ts";
import { INPUT_TOLERANCE } from "../tolerance.ts";
import { bestStaffed } from "./added-servers.ts";
import { isQuote, paysForInterruptions, type PlanInputs, type Terms, termsInUse } from "./inputs.ts";
import { type Offer, offerAt } from "./offer.ts";
import { leastRate, type Plan, type PlannedSale, rateCap, saleOf } from "./outcome.ts";
import { addSafetyMargin, largestBeta, slackToday } from "./promise.ts";
import { quotedPlan } from "./quote.ts";
import { whyUnpriceable } from "./rules.ts";
import { searchedPlan } from "./search.ts";
import { abandonedToday, onBaseServers } from "./staffing.ts";

/** The rate, priority, servers and price that make the most profit within the terms. */
export function plan(inputs: PlanInputs): Plan {
  const sale = hasClosedForm(inputs) && isStable(inputs) ? closedFormSale(inputs) : undefined;
  return sale ?? checkpoint(() => planWithoutClosedForm(inputs));
}

function planWithoutClosedForm(inputs: PlanInputs): Plan {
  const unpriceable = whyUnpriceable(inputs);
  if (unpriceable) throw new RangeError(`No formula covers ${unpriceable}.`);
  const staffed = onBaseServers(inputs);
  if (slackToday(addSafetyMargin(staffed)) < -INPUT_TOLERANCE)
    return { status: "infeasible", limit: "promise" };
  const base = inputs.abandonCost > 0 ? { ...staffed, todayAbandon: abandonedToday(staffed) } : staffed;
  if (isQuote(base)) return quotedPlan(base);
  if (base.a <= 0) return { status: "no-admission", limit: "demand" };
  return base.serverCost === undefined
    ? searchedPlan(base)
    : bestStaffed(base, (servers, toBeat) =>
        checkpoint(() => searchedPlan({ ...base, servers }, toBeat), [servers]),
      );
}

/** The closed form takes these in its stride. Any other term, a new one too, calls for the search. */
const CLOSED_FORM_TERMS: readonly (keyof Terms)[] = ["cost", "maxUtilization", "interruptionCost"];

export function hasClosedForm(inputs: PlanInputs): boolean {
  if (isOutsideModel(inputs) || isApproximate(inputs) || paysForInterruptions(inputs)) return false;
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
