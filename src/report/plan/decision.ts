// A recommendation in words and figures that are safe to follow to the letter.
import { advisedFloor, UNFELT_WAIT } from "../../assessment/advice.ts";
import { recommend, type Recommendation, type RecommendedSale } from "../../assessment/recommendation.ts";
import { formatAmount, formatRate, formatTime, perTime } from "../../format/amounts.ts";
import { formatInFull, formatMoneyInFull, formatNumber } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { hasPatience, isQuote, patienceOf } from "../../model/plan/inputs.ts";
import { floorPrice } from "../../model/plan/offer.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { isRuleOverruled } from "../../model/plan/rules.ts";
import { describeRule } from "../pricing/operating-rule.ts";
import { approximations, type Wording } from "./accuracy.ts";
import { displayLost } from "./figures.ts";
import { countOfServers } from "./inputs.ts";
import { describeObstacle } from "./reasons.ts";

export const ONLY_CURRENT_FIRST =
  "Pre-emption of service that is not exponential has formulas only with current first, so the plan uses that rule.";

const ONLY_CURRENT_FIRST_IF_UNLIKE =
  "Pre-emption between unlike handling times has formulas only with current first, so the plan uses that rule.";

/** Why pre-emption puts current customers first, where the best rule was asked for. */
export function overruledBy({ scv }: PlanInputsWithUnits): string {
  return scv === 1 ? ONLY_CURRENT_FIRST_IF_UNLIKE : ONLY_CURRENT_FIRST;
}

export interface Decision {
  /** What to tell whoever sells, or else why nothing can be sold. */
  readonly offer: string;
  /** The servers to add, and those that today's customers lack. Empty if there are none. */
  readonly staff: string;
  /** How many of each class will give up. Empty without a sale, or if nobody does. */
  readonly losses: string;
  /** What to tell whoever runs the queue. Empty without a sale. */
  readonly rule: string;
  /** What is approximate, or is not as the inputs asked. */
  readonly caveats: readonly string[];
}

export function describeDecision(recommendation: Recommendation, wording: Wording = "plain"): Decision {
  const { inputs, status } = recommendation;
  const isOverruled = isRuleOverruled(inputs) && status !== "infeasible";
  const caveats = [
    ...(isOverruled ? [overruledBy(inputs)] : []),
    ...unusedTerms(inputs),
    ...approximations(inputs, recommendation, wording),
  ];
  const staff = describeStaff(recommendation);
  if (status !== "sale")
    return { offer: describeObstacle(inputs, recommendation.obstacle), staff, losses: "", rule: "", caveats };
  const rule = describeRule({ ...inputs, beta: recommendation.advice.beta }, wording);
  const offer = isQuote(inputs) ? describeQuote(recommendation) : describeOffer(recommendation);
  return { offer, staff, losses: describeLosses(recommendation), rule, caveats };
}

export function decisionAsText({ offer, staff, losses, rule, caveats }: Decision): string {
  return [offer, staff, rule, losses, ...caveats].filter(Boolean).join(" ");
}

/** The result `decision`. */
export function decisionOf(inputs: PlanInputsWithUnits, best: Plan): string {
  return decisionAsText(describeDecision(recommend(inputs, best), "symbols"));
}

/** A term that was given and changes nothing would otherwise pass for one that was honoured. */
export function unusedTerms(inputs: PlanInputsWithUnits): string[] {
  const neverLeave = (["primary", "secondary"] as const).some(
    (who) =>
      patienceOf(inputs, who) === Infinity &&
      (who === "primary" ? inputs.maxAbandon || inputs.abandonCost : inputs.newMaxAbandon),
  );
  return [
    ...(isQuote(inputs) && inputs.a !== 0 ? ["The volume is fixed, so the demand curve plays no part."] : []),
    ...(neverLeave
      ? [
          "Customers without a patience never give up, so a limit or a cost on giving up has no effect on them.",
        ]
      : []),
  ];
}

function describeStaff(recommendation: Recommendation): string {
  const { inputs, baseServers } = recommendation;
  const added = recommendation.status === "sale" ? recommendation.addedServers : 0;
  const lacking = baseServers - inputs.servers;
  return [
    lacking > 0 &&
      `Current customers alone need ${countOfServers(baseServers)}, ${formatNumber(lacking)} more than you have. The figures assume those, and do not charge them to the new customers.`,
    added > 0 &&
      `Add ${countOfServers(added)} for the new customers, which makes ${formatNumber(baseServers + added)}.`,
    added === 0 &&
      recommendation.status === "sale" &&
      (isQuote(inputs) || inputs.serverCost) &&
      "The new customers need no added server.",
  ]
    .filter(Boolean)
    .join(" ");
}

function describeLosses({ inputs, abandoned, todayAbandon }: RecommendedSale): string {
  if (!hasPatience(inputs)) return "";
  const share = (who: "primary" | "secondary"): string =>
    patienceOf(inputs, who) < Infinity ? displayLost(abandoned[who]) : "none";
  const today = patienceOf(inputs, "primary") < Infinity ? ` (${displayLost(todayAbandon)} today)` : "";
  return `Of current customers ${share("primary")} will give up${today}, and of new ones ${share("secondary")}.`;
}

function describeQuote(sale: RecommendedSale): string {
  const {
    inputs: { price, units },
    rate,
    profit,
  } = sale;
  const amount = (money: number): string => formatAmount(money, units, formatMoneyInFull);
  const volume = formatRate(rate, units);
  const floor = advisedFloor(floorPrice(sale));
  if (price !== undefined)
    return `Take the ${volume} at ${amount(price)} for each one served, which makes a profit of about ${formatAmount(profit, units)} ${perTime(units)}. The floor is ${amount(floor)}.`;
  return floor > 0
    ? `Charge at least ${amount(floor)} for each new customer served: at that floor, ${volume} just cover what they cost.`
    : `The ${volume} fit in at no cost that you have stated, so any price makes a profit.`;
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
