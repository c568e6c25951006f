import { type Comparison, gain } from "../../model/paper/comparison.ts";
import { isSale, type Optimum, type Regime, type Sale } from "../../model/paper/optimum.ts";
import type { Policy, Scenario } from "../../model/scenario.ts";
import { formatInFull, formatMoneyInFull, formatPercent } from "../format.ts";
import { approximationsIn, whyNoSale } from "../reasons.ts";
import { adviceFor } from "./advice.ts";
import { describeRule } from "./operating-rule.ts";
import { display, QUANTITIES } from "./quantities.ts";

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

/** The decision in words that are safe to follow to the letter, or why there is none. */
export function explain(scenario: Scenario, optimum: Optimum): string {
  const sentences = isSale(optimum) ? instructions(scenario, optimum) : [whyNoSale(optimum).reason];
  const caveats = optimum.regime === "outside-model" ? [] : approximationsIn(scenario);
  return [...sentences, ...caveats].join(" ");
}

function instructions(scenario: Scenario, sale: Sale): string[] {
  const { price, rate, beta, waits } = adviceFor(scenario, sale);
  const isFelt = waits.secondary * scenario.mu >= UNFELT_WAIT;
  const wait = isFelt ? `a mean wait of ${formatInFull(waits.secondary)}` : "next to no wait";
  const offer = `Charge ${formatMoneyInFull(price)}, promise new customers ${wait}`;
  const sentences = [
    `${offer} and admit at most ${formatInFull(rate)} per time unit, which earns about ${money(sale.revenue)}.`,
    describeRule({ policy: scenario.policy, beta }),
  ];
  if (sale.regime === "secondary-first") sentences.push("Current customers then wait as long as promised.");
  if (sale.regime === "slack")
    sentences.push(`Current customers still wait only ${formatInFull(waits.primary)}.`);
  return sentences;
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
