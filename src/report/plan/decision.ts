// A plan in words that are safe to follow to the letter.
import type { StatedContract } from "../../input/plan/contract.ts";
import { isRuleOverruled } from "../../model/plan/contract.ts";
import { waitTolerated } from "../../model/plan/demand.ts";
import type { Plan, PlannedSale } from "../../model/plan/outcome.ts";
import { exceeds } from "../../model/tolerance.ts";
import { formatInFull, formatMoneyInFull } from "../format.ts";
import { describeRule } from "../pricing/operating-rule.ts";
import { approximations } from "./accuracy.ts";
import { adviceFor } from "./advice.ts";
import { formatAmount, formatRate, formatTime, perTime } from "./amounts.ts";
import { whyNoPlan } from "./reasons.ts";

export const ONLY_CURRENT_FIRST =
  "Pre-emption of service that is not exponential has formulas only with current first, so the plan uses that rule.";

/** In mean service times. */
export const UNFELT_WAIT = 1e-5;

/** A search finds a rate to about this share of it. */
const SAME_RATE = 1e-5;

export function decisionOf(contract: StatedContract, plan: Plan): string {
  const sentences =
    plan.status === "sale" ? Object.values(instructions(contract, plan)) : [whyNoPlan(contract, plan).reason];
  const isOverruled = isRuleOverruled(contract) && plan.status !== "infeasible";
  return [...sentences, ...(isOverruled ? [ONLY_CURRENT_FIRST] : []), ...approximations(contract, plan)].join(
    " ",
  );
}

/** What to tell whoever sells, and whoever runs the queue. */
export function instructions(contract: StatedContract, sale: PlannedSale): { offer: string; rule: string } {
  const { units, policy } = contract;
  const { price, rate, beta, quotedWait } = adviceFor(contract, sale);
  const isFelt = quotedWait * contract.mu >= UNFELT_WAIT;
  const wait = isFelt ? `a mean wait of ${formatTime(quotedWait, units, formatInFull)}` : "next to no wait";
  const charge = `Charge ${formatAmount(price, units, formatMoneyInFull)}, promise new customers ${wait}`;
  const earns = sale.profit === sale.revenue ? "earns about" : "makes a profit of about";
  const offer = `${charge} and admit at most ${formatRate(rate, units, formatInFull)}, which ${earns} ${formatAmount(sale.profit, units)} ${perTime(units)}.`;
  return {
    offer: turnsAway(contract, sale) ? `${offer} More will ask at this price: turn the rest away.` : offer,
    rule: describeRule({ policy, beta }),
  };
}

function turnsAway(contract: StatedContract, { rate, waits }: PlannedSale): boolean {
  const { price } = contract;
  return (
    price !== undefined && exceeds(waitTolerated(contract, rate * (1 + SAME_RATE), price), waits.secondary)
  );
}
