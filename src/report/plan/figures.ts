// A plan's figures for a screen. Those to act on are the advice's own, so that a table never disagrees with it.
import type { StatedContract } from "../../input/plan/contract.ts";
import type { PlannedSale } from "../../model/plan/outcome.ts";
import { loadAt } from "../../model/queue/load.ts";
import { estimatedWaits } from "../../model/queue/waits.ts";
import { capacity } from "../../model/scenario.ts";
import { formatInFull, formatMoneyInFull, formatPercent } from "../format.ts";
import { adviceFor } from "./advice.ts";
import { UNFELT_WAIT } from "./decision.ts";
import { formatAmount, formatTime } from "./amounts.ts";
import { displayTerm } from "./inputs.ts";
import { displayResult, RESULTS } from "./results.ts";

export function displayWait(
  wait: number,
  { mu, units }: StatedContract,
  format?: (time: number) => string,
): string {
  return wait * mu < UNFELT_WAIT ? "next to none" : formatTime(wait, units, format);
}

export type SaleFigures = Readonly<
  Record<"price" | "rate" | "profit" | "quotedWait" | "beta" | "utilization", string>
>;

/** The rate and the profit are per time unit, which is left to the caller to say. */
export function saleFigures(contract: StatedContract, sale: PlannedSale): SaleFigures {
  const { price, rate, beta, quotedWait } = adviceFor(contract, sale);
  return {
    price: formatAmount(price, contract.units, formatMoneyInFull),
    rate: formatInFull(rate),
    profit: formatAmount(sale.profit, contract.units),
    quotedWait: displayWait(quotedWait, contract, formatInFull),
    beta: formatInFull(beta),
    utilization: formatPercent(sale.utilization),
  };
}

/** What current customers get: a label, the figure today, and the figure with the plan. */
export function serviceRows(contract: StatedContract, sale: PlannedSale): string[][] {
  const within = (name: "todayWithin" | "primaryWithin"): string =>
    displayResult(RESULTS[name], RESULTS[name].of(contract, sale), contract.units);
  const today = estimatedWaits(contract, loadAt(contract, 0), 0).primary;
  return [
    [
      `Wait at most ${displayTerm("Sp", contract.Sp, contract.units)}`,
      within("todayWithin"),
      within("primaryWithin"),
    ],
    ["Mean wait", displayWait(today, contract), displayWait(sale.waits.primary, contract)],
    ["Utilization", formatPercent(contract.lp / capacity(contract)), formatPercent(sale.utilization)],
  ];
}
