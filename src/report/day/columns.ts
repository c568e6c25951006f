// The results that are shown for each interval.
import type { StatedContract } from "../../input/plan/contract.ts";
import { adviceFor } from "../plan/advice.ts";
import { saleFigures } from "../plan/figures.ts";
import { displayResult, RESULTS } from "../plan/results.ts";
import { finiteOrSymbol, type Value } from "../value.ts";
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

/** The results that someone acts on: which figure of the advice each is, and the way in which it is safe to round. */
export const ADVISED = {
  price: { figure: "price", safeSide: "UP" },
  rate: { figure: "rate", safeSide: "DOWN" },
  secondaryWait: { figure: "quotedWait", safeSide: "UP" },
  beta: { figure: "beta", safeSide: "DOWN" },
} as const;

export const isAdvised = (name: string): name is keyof typeof ADVISED => name in ADVISED;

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

/** As a price list gives it: safe to follow to the letter. */
export function advisedResult(name: DayResult, interval: PricedInterval): Value {
  const { contract, plan } = interval;
  if (plan.status !== "sale" || !isAdvised(name)) return resultOf(name, interval);
  return finiteOrSymbol(adviceFor(contract, plan)[ADVISED[name].figure]);
}

export function advisedPrices(intervals: readonly PricedInterval[]): number[] {
  return intervals.map((one) => advisedResult("price", one)).filter((price) => typeof price === "number");
}

/** A rate or a profit leaves its time unit to the heading. */
export function displayInColumn(name: DayResult, interval: PricedInterval): string {
  const { contract, plan } = interval;
  if (plan.status === "sale" && isAdvised(name)) return saleFigures(contract, plan)[ADVISED[name].figure];
  if (name === "price" && plan.status !== "sale") return NO_PRICE[plan.status];
  const kind = name === "rate" ? "count" : name === "profit" ? "money" : RESULTS[name].kind;
  return displayResult({ kind }, resultOf(name, interval), contract.units);
}
