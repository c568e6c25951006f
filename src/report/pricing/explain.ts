import { adviceFor } from "../../assessment/advice.ts";
import { recommend } from "../../assessment/recommendation.ts";
import { formatAtLeast } from "../../format/numbers.ts";
import { isApproximate, type PaperInputs } from "../../model/inputs.ts";
import { isSale, type Optimum, paperWait, type Regime, type Sale } from "../../model/paper/optimum.ts";
import { NO_TERMS } from "../../model/plan/inputs.ts";
import { asPlanned } from "../../model/plan/plan.ts";
import { describeDecision } from "../plan/decision.ts";
import { approximationsIn, whyNoSale } from "../reasons.ts";

export const REGIME_MEANINGS: Readonly<Record<Regime, string>> = {
  infeasible: "The promise cannot be kept",
  "no-admission": "Nothing can be sold",
  "primary-first": "Current customers always go first",
  dynamic: "Priority grows with waiting",
  "secondary-first": "New customers go first, up to the promise",
  slack: "New customers go first, with promise to spare",
};

/** The decision in words that are safe to follow to the letter, or why there is none. */
export function explain(inputs: PaperInputs, optimum: Optimum): string {
  if (optimum.regime === "outside-model") return whyNoSale(optimum).reason;
  if (!isSale(optimum)) return [whyNoSale(optimum).reason, ...approximationsIn(inputs)].join(" ");
  const planInputs = { ...inputs, ...NO_TERMS, units: {} };
  const sale = asPlanned(planInputs, optimum);
  const advice = adviceFor(planInputs, sale, ({ rate, beta }) => paperWait(inputs, rate, beta));
  const { offer, rule, caveats } = describeDecision({ ...recommend(planInputs, sale), advice }, "symbols");
  // The paper's functions scale the waits for an scv, which is not how a plan approximates them.
  const notes = isApproximate(inputs) ? approximationsIn(inputs) : caveats;
  return [offer, rule, ...whatCurrentCustomersGet(optimum), ...notes].join(" ");
}

function whatCurrentCustomersGet({ regime, waits }: Sale): string[] {
  if (regime === "secondary-first") return ["Current customers then wait as long as promised."];
  return regime === "slack" ? [`Current customers still wait only ${formatAtLeast(waits.primary, 4)}.`] : [];
}
