// A plan's figures for a screen. Those to act on are the advice's own, so that a table never disagrees with it.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { PlannedSale } from "../../model/plan/outcome.ts";
import { loadAt } from "../../model/queue/load.ts";
import { estimatedWaits } from "../../model/queue/waits.ts";
import { capacity } from "../../model/inputs.ts";
import { formatInFull, formatMoneyInFull, formatPercent } from "../../format/numbers.ts";
import { adviceFor } from "./advice.ts";
import { UNFELT_WAIT } from "./decision.ts";
import { formatAmount, formatTime } from "../../format/amounts.ts";
import { displayTerm } from "./inputs.ts";
import { displayResult, RESULTS } from "./results.ts";

export function displayWait(
  wait: number,
  { mu, units }: PlanInputsWithUnits,
  format?: (time: number) => string,
): string {
  return wait * mu < UNFELT_WAIT ? "next to none" : formatTime(wait, units, format);
}

export type SaleFigures = Readonly<
  Record<"price" | "rate" | "profit" | "quotedWait" | "beta" | "utilization", string>
>;

/** The rate and the profit are per time unit, which is left to the caller to say. */
export function saleFigures(inputs: PlanInputsWithUnits, sale: PlannedSale): SaleFigures {
  const { price, rate, beta, quotedWait } = adviceFor(inputs, sale);
  return {
    price: formatAmount(price, inputs.units, formatMoneyInFull),
    rate: formatInFull(rate),
    profit: formatAmount(sale.profit, inputs.units),
    quotedWait: displayWait(quotedWait, inputs, formatInFull),
    beta: formatInFull(beta),
    utilization: formatPercent(sale.utilization),
  };
}

/** What current customers get: a label, the figure today, and the figure with the plan. */
export function serviceRows(inputs: PlanInputsWithUnits, sale: PlannedSale): string[][] {
  const within = (name: "todayWithin" | "primaryWithin"): string =>
    displayResult(RESULTS[name], RESULTS[name].of(inputs, sale), inputs.units);
  const today = estimatedWaits(inputs, loadAt(inputs, 0), 0).primary;
  return [
    [
      `Wait at most ${displayTerm("Sp", inputs.Sp, inputs.units)}`,
      within("todayWithin"),
      within("primaryWithin"),
    ],
    ["Mean wait", displayWait(today, inputs), displayWait(sale.waits.primary, inputs)],
    ["Utilization", formatPercent(inputs.lp / capacity(inputs)), formatPercent(sale.utilization)],
  ];
}
