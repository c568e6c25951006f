// The paper's results that are about both policies, and how its figures are printed.
import { formatAtMost, formatMoney, formatNumber, formatPercent, formatValue } from "../../format/numbers.ts";
import type { Value } from "../../format/value.ts";
import { type Comparison, gain } from "../../model/paper/comparison.ts";
import type { ResultDescription } from "../plan/results.ts";
import { NP_EARNS_NOTHING, PR_NEEDS_EXPONENTIAL } from "../reasons.ts";

export const GAIN = {
  label: "Gain from pre-emption",
  unit: "PR revenue over NP",
  kind: "share",
  of(comparison: Comparison): Value {
    if (comparison.PR.regime === "outside-model") return PR_NEEDS_EXPONENTIAL;
    return gain(comparison) ?? NP_EARNS_NOTHING;
  },
} as const;

export const LOWEST_PROMISE = { label: "Lowest promise", unit: "mean, in time units", kind: "time" } as const;

/** A result as text without its unit. The nearest rate or β may be more than the promise, or the servers, can bear. */
export function display({ kind }: Pick<ResultDescription, "kind">, value: Value): string {
  return formatValue(value, (number) => {
    if (kind === "rate" || kind === "ratio") return formatAtMost(number, 4);
    if (kind === "money" || kind === "income") return formatMoney(number);
    return kind === "share" ? formatPercent(number) : formatNumber(number);
  });
}
