import { type Comparison, gain } from "../../model/paper/comparison.ts";
import { isSale, type Optimum, type Regime, type Sale } from "../../model/paper/optimum.ts";
import { isApproximate, type Policy, type Queue } from "../../model/scenario.ts";
import { formatNumber, formatPercent } from "../format.ts";
import { display, QUANTITIES } from "./quantities.ts";
import { APPROXIMATION, whyNoSale } from "../reasons.ts";

export const POLICY_NAMES: Readonly<Record<Policy, string>> = {
  PR: "With pre-emption",
  NP: "Without pre-emption",
};

export const REGIME_MEANINGS: Readonly<Record<Regime, string>> = {
  infeasible: "The promise cannot be kept",
  "no-admission": "Nothing can be sold",
  "primary-first": "Current customers always go first",
  dynamic: "Priority grows with waiting",
  "secondary-first": "New customers go first, up to the promise",
  slack: "New customers go first, with promise to spare",
};

/** Above this utilization, small errors in the inputs break the promise. */
export const FRAGILE_UTILIZATION = 0.95;

/** In mean service times. */
const UNFELT_WAIT = 1e-5;

/** The decision in a sentence or two, or why there is none. */
export function explain(queue: Queue, optimum: Optimum): string {
  const text = isSale(optimum)
    ? `${whatToSell(queue, optimum)} ${whomToServe(optimum)}`
    : whyNoSale(optimum).reason;
  return isApproximate(queue) && optimum.regime !== "outside-model" ? `${text} ${APPROXIMATION}` : text;
}

function whatToSell({ mu }: Queue, { price, rate, waits, revenue }: Sale): string {
  const isFelt = waits.secondary * mu >= UNFELT_WAIT;
  const wait = isFelt ? `a mean wait of ${formatNumber(waits.secondary)}` : "next to no wait";
  const offer = `Charge ${money(price)}, promise new customers ${wait}`;
  return `${offer} and admit ${formatNumber(rate)} per time unit, which earns ${money(revenue)}.`;
}

function whomToServe({ regime, beta, waits }: Sale): string {
  switch (regime) {
    case "primary-first":
      return "Always serve current customers first.";
    case "secondary-first":
      return "Always serve new customers first; current ones then wait just as long as promised.";
    case "slack":
      return `Always serve new customers first; current ones still wait only ${formatNumber(waits.primary)}.`;
    case "dynamic":
      return beta === undefined
        ? "Serve whoever has waited longest, after multiplying a new customer's wait by a ratio β that only simulation can find."
        : `Serve whoever has waited longest, after multiplying a new customer's wait by β = ${formatNumber(beta)}.`;
  }
}

/** What pre-emption is worth at this promise, in a sentence. */
export function explainGain(comparison: Comparison): string {
  const { PR, NP } = comparison;
  if (PR.regime === "outside-model") return whyNoSale(PR).reason;
  if (!isSale(PR)) return "Neither policy can sell anything here.";
  if (!isSale(NP)) return "Only pre-emption can sell anything here.";
  const share = gain(comparison) ?? 0;
  if (share === 0) return "Both policies earn the same here, so there is no need to interrupt anyone.";
  return `Pre-emption earns ${formatPercent(share)} more here: ${money(PR.revenue - NP.revenue)} per time unit.`;
}

function money(amount: number): string {
  return display(QUANTITIES.revenue, amount);
}
