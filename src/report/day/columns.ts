// What is shown for each interval. Rates and profits are over its length, so that a row reads as an order for it.
import { adviceFor } from "../../assessment/advice.ts";
import type { PricedProfile } from "../../assessment/day/day.ts";
import type { PricedInterval } from "../../assessment/day/intervals.ts";
import { recommend } from "../../assessment/recommendation.ts";
import { formatAmount, formatTime } from "../../format/amounts.ts";
import { formatInFull, formatNumber, formatValue } from "../../format/numbers.ts";
import { roundDown } from "../../format/rounding.ts";
import type { Value } from "../../format/value.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { plan } from "../../model/plan/plan.ts";
import { sum } from "../../statistics/moments.ts";
import { displayLost, displayWait, figuresOf } from "../plan/figures.ts";
import { displayResult, RESULTS, resultsWorthShowing } from "../plan/results.ts";

export const HEADINGS = {
  price: "Price",
  rate: "Admit at most",
  secondaryWait: "Wait to quote",
  beta: "Priority (β)",
  primaryWithin: "Service level",
  primaryWait: "Current wait",
  profit: "Profit",
  fewestServers: "Servers needed",
  addedServers: "Servers to add",
  primaryAbandon: "Current give up",
  secondaryAbandon: "New give up",
  secondaryWithin: "New in time",
} as const;

export type DayResult = keyof typeof HEADINGS;

export const DAY_RESULTS = Object.keys(HEADINGS) as DayResult[];

/** The results that someone acts on, and the way in which each is safe to round. */
export const SAFE_SIDES = { price: "UP", rate: "DOWN", secondaryWait: "UP", beta: "DOWN" } as const;

export type Advised = keyof typeof SAFE_SIDES;

export const isAdvised = (name: DayResult): name is Advised => name in SAFE_SIDES;

export const isOverInterval = (name: DayResult): boolean => name === "rate" || name === "profit";

/** What stands in place of a price. A tight interval fails only for the safety margin. */
export const NO_PRICE = { infeasible: "Cannot keep", tight: "Too tight", "no-admission": "No sale" } as const;

/** What stands in place of a β of 0, and of ∞. */
export const FIRST = { current: "Current first", new: "New first" } as const;

/** Those that matter under the terms, and of the current customers' wait and service level the one that was promised. */
export function shownResults(inputs: PlanInputsWithUnits): DayResult[] {
  const unpromised = inputs.level === undefined ? "primaryWithin" : "primaryWait";
  const worthShowing = resultsWorthShowing(inputs);
  return DAY_RESULTS.filter((name) => name !== unpromised && worthShowing.includes(name));
}

export const isFailing = (interval: PricedInterval): boolean => interval.plan.status === "infeasible";

export function isTight(interval: PricedInterval): boolean {
  return isFailing(interval) && plan({ ...interval.inputs, margin: 0 }).status !== "infeasible";
}

/** Exact, and per time unit. */
export function resultOf(name: DayResult, interval: PricedInterval): Value {
  return RESULTS[name].of(interval.inputs, interval.plan);
}

/** As a price list gives it: safe to follow to the letter. */
export function listed(name: DayResult, interval: PricedInterval): Value {
  const { inputs, plan: best, length } = interval;
  if (best.status === "sale" && isAdvised(name)) {
    const { price, rate, quotedWait, beta } = adviceFor(inputs, best);
    const priority = beta === 0 ? FIRST.current : beta === Infinity ? FIRST.new : beta;
    return { price, rate: roundDown(rate * length), secondaryWait: quotedWait, beta: priority }[name];
  }
  if (best.status !== "sale" && name === "price") return NO_PRICE[isTight(interval) ? "tight" : best.status];
  return isOverInterval(name) ? Number(resultOf(name, interval)) * length : resultOf(name, interval);
}

export function dayTotal(name: "rate" | "profit", { intervals }: PricedProfile): number {
  return sum(intervals.map((interval) => Number(listed(name, interval))));
}

export function displayListed(name: DayResult, interval: PricedInterval): string {
  const { inputs, plan: best } = interval;
  return formatValue(listed(name, interval), (figure) => {
    if (name === "rate" || name === "beta") return formatInFull(figure);
    if (name === "profit") return formatAmount(figure, inputs.units);
    if (name === "primaryWait") return displayWait(figure, inputs);
    if (name === "primaryAbandon" || name === "secondaryAbandon") return displayLost(figure);
    if (best.status !== "sale" || !isAdvised(name)) return displayResult(RESULTS[name], figure, inputs.units);
    return figuresOf(recommend(inputs, best))[name === "price" ? name : "quotedWait"];
  });
}

/** An interval's own inputs, under their headings. */
export const INPUT_COLUMNS: Readonly<Record<string, (interval: PricedInterval) => string>> = {
  Arrivals: ({ arrivals }) => formatNumber(arrivals),
  "Handling time": ({ inputs }) => formatTime(1 / inputs.mu, inputs.units),
  Servers: ({ inputs }) => formatNumber(inputs.servers),
};
