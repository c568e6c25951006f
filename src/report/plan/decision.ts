// A plan in words that are safe to follow to the letter.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isRuleOverruled } from "../../model/plan/inputs.ts";
import { waitTolerated } from "../../model/plan/demand.ts";
import type { Plan, PlannedSale } from "../../model/plan/outcome.ts";
import { exceeds } from "../../model/tolerance.ts";
import { formatInFull, formatMoneyInFull } from "../../format/numbers.ts";
import { describeRule } from "../pricing/operating-rule.ts";
import { approximations } from "./accuracy.ts";
import { adviceFor } from "./advice.ts";
import { formatAmount, formatRate, formatTime, perTime } from "../../format/amounts.ts";
import { whyNoPlan } from "./reasons.ts";

export const ONLY_CURRENT_FIRST =
  "Pre-emption of service that is not exponential has formulas only with current first, so the plan uses that rule.";

/** In mean service times. */
export const UNFELT_WAIT = 1e-5;

/** A search finds a rate to about this share of it. */
const SAME_RATE = 1e-5;

export function decisionOf(inputs: PlanInputsWithUnits, plan: Plan): string {
  const sentences =
    plan.status === "sale" ? Object.values(instructions(inputs, plan)) : [whyNoPlan(inputs, plan).reason];
  const isOverruled = isRuleOverruled(inputs) && plan.status !== "infeasible";
  return [...sentences, ...(isOverruled ? [ONLY_CURRENT_FIRST] : []), ...approximations(inputs, plan)].join(
    " ",
  );
}

/** What to tell whoever sells, and whoever runs the queue. */
export function instructions(
  inputs: PlanInputsWithUnits,
  sale: PlannedSale,
): { offer: string; rule: string } {
  const { units, policy } = inputs;
  const { price, rate, beta, quotedWait } = adviceFor(inputs, sale);
  const isFelt = quotedWait * inputs.mu >= UNFELT_WAIT;
  const wait = isFelt ? `a mean wait of ${formatTime(quotedWait, units, formatInFull)}` : "next to no wait";
  const charge = `Charge ${formatAmount(price, units, formatMoneyInFull)}, promise new customers ${wait}`;
  const earns = sale.profit === sale.revenue ? "earns about" : "makes a profit of about";
  const offer = `${charge} and admit at most ${formatRate(rate, units, formatInFull)}, which ${earns} ${formatAmount(sale.profit, units)} ${perTime(units)}.`;
  return {
    offer: turnsAway(inputs, sale) ? `${offer} More will ask at this price: turn the rest away.` : offer,
    rule: describeRule({ policy, beta }),
  };
}

function turnsAway(inputs: PlanInputsWithUnits, { rate, waits }: PlannedSale): boolean {
  const { price } = inputs;
  return (
    price !== undefined && exceeds(waitTolerated(inputs, rate * (1 + SAME_RATE), price), waits.secondary)
  );
}
