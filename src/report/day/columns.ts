// The results that are shown for each interval.
import type { StatedContract } from "../../input/plan/contract.ts";
import { displayResult, RESULTS } from "../plan/results.ts";
import type { Value } from "../value.ts";
import type { PricedInterval } from "./day.ts";

const HEADINGS = {
  price: "Price",
  rate: "New customers",
  secondaryWait: "Wait to quote",
  beta: "Priority ratio β",
  primaryWithin: "Service level",
  primaryWait: "Current wait",
  profit: "Profit",
  fewestServers: "Servers needed",
} as const;

export type DayResult = keyof typeof HEADINGS;

export const DAY_RESULTS = Object.keys(HEADINGS) as DayResult[];

/** What stands in place of a price. */
export const NO_PRICE = { infeasible: "Cannot keep", "no-admission": "No sale" } as const;

export function headingOf(name: DayResult): string {
  return HEADINGS[name];
}

/** Of the current customers' two figures, the one that they were promised. */
export function shownResults({ level }: StatedContract): DayResult[] {
  return DAY_RESULTS.filter((name) => name !== (level === undefined ? "primaryWithin" : "primaryWait"));
}

export function resultOf(name: DayResult, { contract, plan }: PricedInterval): Value {
  return RESULTS[name].of(contract, plan);
}

/** A rate or a profit leaves its time unit to the heading. */
export function displayInColumn(name: DayResult, interval: PricedInterval): string {
  const { contract, plan } = interval;
  if (name === "price" && plan.status !== "sale") return NO_PRICE[plan.status];
  const kind = name === "rate" ? "count" : name === "profit" ? "money" : RESULTS[name].kind;
  return displayResult({ kind }, resultOf(name, interval), contract.units);
}
