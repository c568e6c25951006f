// A recommendation in words and figures that are safe to follow to the letter.
import { UNFELT_WAIT } from "../../assessment/advice.ts";
import { recommend, type Recommendation, type RecommendedSale } from "../../assessment/recommendation.ts";
import { formatAmount, formatRate, formatTime, perTime } from "../../format/amounts.ts";
import { formatInFull, formatMoneyInFull } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isRuleOverruled } from "../../model/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { describeRule } from "../pricing/operating-rule.ts";
import { approximations, type Wording } from "./accuracy.ts";
import { describeObstacle } from "./reasons.ts";

export const ONLY_CURRENT_FIRST =
  "Pre-emption of service that is not exponential has formulas only with current first, so the plan uses that rule.";

export interface Decision {
  /** What to tell whoever sells, or else why nothing can be sold. */
  readonly offer: string;
  /** What to tell whoever runs the queue. Empty without a sale. */
  readonly rule: string;
  /** What is approximate, or is not as the inputs asked. */
  readonly caveats: readonly string[];
}

export function describeDecision(recommendation: Recommendation, wording: Wording = "plain"): Decision {
  const { inputs, status } = recommendation;
  const isOverruled = isRuleOverruled(inputs) && status !== "infeasible";
  const caveats = [
    ...(isOverruled ? [ONLY_CURRENT_FIRST] : []),
    ...approximations(inputs, recommendation, wording),
  ];
  if (status !== "sale")
    return { offer: describeObstacle(inputs, recommendation.obstacle), rule: "", caveats };
  const rule = describeRule({ policy: inputs.policy, beta: recommendation.advice.beta }, wording);
  return { offer: describeOffer(recommendation), rule, caveats };
}

/** The result `decision`. */
export function decisionOf(inputs: PlanInputsWithUnits, best: Plan): string {
  const { offer, rule, caveats } = describeDecision(recommend(inputs, best), "symbols");
  return [offer, rule, ...caveats].filter(Boolean).join(" ");
}

function describeOffer({
  inputs: { mu, units },
  advice,
  profit,
  revenue,
  turnsAway,
}: RecommendedSale): string {
  const { price, rate, quotedWait } = advice;
  const isFelt = quotedWait * mu >= UNFELT_WAIT;
  const wait = isFelt ? `a mean wait of ${formatTime(quotedWait, units, formatInFull)}` : "next to no wait";
  const charge = `Charge ${formatAmount(price, units, formatMoneyInFull)}, promise new customers ${wait}`;
  const earns = profit === revenue ? "earns about" : "makes a profit of about";
  const offer = `${charge} and admit at most ${formatRate(rate, units, formatInFull)}, which ${earns} ${formatAmount(profit, units)} ${perTime(units)}.`;
  return turnsAway ? `${offer} More will ask at this price: turn the rest away.` : offer;
}
