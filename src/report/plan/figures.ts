// A plan's figures for a screen. Those to act on are the advice's own, so that a table never disagrees with it.
import { advisedFloor, UNFELT_WAIT } from "../../assessment/advice.ts";
import type { RecommendedSale } from "../../assessment/recommendation.ts";
import type { Service } from "../../assessment/service.ts";
import { formatAmount, formatTime } from "../../format/amounts.ts";
import {
  formatInFull,
  formatMoneyInFull,
  formatNumber,
  formatPercent,
  NOTHING,
} from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import { isQuote, patienceOf } from "../../model/plan/inputs.ts";
import { displayTerm } from "./inputs.ts";

export function displayWait(
  wait: number,
  { mu, units }: PlanInputsWithUnits,
  format?: (time: number) => string,
): string {
  return wait * mu < UNFELT_WAIT ? "next to none" : formatTime(wait, units, format);
}

/** A share who give up. */
export function displayLost(share: number): string {
  return share > 0 && share < 1e-4 ? "under 0.01%" : formatPercent(share);
}

/** Rounded up, as everywhere that a floor is shown. */
export function displayFloor(floor: number, units: Units): string {
  return formatAmount(advisedFloor(floor), units, formatMoneyInFull);
}

export type SaleFigures = Readonly<
  Record<"price" | "rate" | "profit" | "quotedWait" | "beta" | "utilization", string>
>;

/** The rate and the profit are per time unit, which is left to the caller to say. */
export function figuresOf({ inputs, advice, ...sale }: RecommendedSale): SaleFigures {
  const { price, rate, beta, quotedWait } = advice;
  return {
    price: formatAmount(price, inputs.units, formatMoneyInFull),
    rate: isQuote(inputs) ? formatNumber(rate) : formatInFull(rate),
    profit: formatAmount(sale.profit, inputs.units),
    quotedWait: displayWait(quotedWait, inputs, formatInFull),
    beta: formatInFull(beta),
    utilization: formatPercent(sale.utilization),
  };
}

/** What current customers get: a label, and the figure under each of `services`, such as today and with the plan. */
export function serviceTable(inputs: PlanInputsWithUnits, services: readonly Service[]): string[][] {
  const row = (label: string, of: (service: Service) => string): string[] => [label, ...services.map(of)];
  return [
    row(`Wait at most ${displayTerm("Sp", inputs.Sp, inputs.units)}`, ({ within }) =>
      formatPercent(within, 4),
    ),
    row("Mean wait", ({ meanWait }) => (meanWait < Infinity ? displayWait(meanWait, inputs) : NOTHING)),
    ...(patienceOf(inputs, "primary") < Infinity
      ? [row("Give up", ({ abandoned }) => displayLost(abandoned))]
      : []),
    row("Utilization", ({ utilization }) => formatPercent(utilization)),
  ];
}
