// Which input matters most: the best profit with each estimate a tenth lower and a tenth higher.
import { InputError } from "../input/input-error.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { declarationOf, TERMS } from "../input/plan/terms.ts";
import { extraProfit } from "../model/plan/comparison.ts";
import { type Plan, profitOf } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { presentValue, varied, VARIED_TERMS, type VariedTerm } from "./varied.ts";

export const INFLUENCE_CHANGE = 0.1;

const ESTIMATES = VARIED_TERMS.filter((name) => declarationOf(name).isEstimate);

export interface Moved {
  readonly profit: number;
  /** The promise cannot be kept there, so nothing is sold. */
  readonly isBroken: boolean;
}

export interface Influence {
  readonly input: VariedTerm;
  readonly label: string;
  /** Missing where the input may not take that value. */
  readonly lower: Moved | undefined;
  readonly higher: Moved | undefined;
  /** From the least profit to the most. */
  readonly swing: number;
}

/** The largest swing first. An input that is 0 or not set has no tenth, and is left out. */
export function influences(inputs: PlanInputsWithUnits, best: Plan): Influence[] {
  const rows = ESTIMATES.filter((input) => {
    const value = presentValue(inputs, input);
    return typeof value === "number" && value !== 0;
  }).map((input) => {
    const [lower, higher] = [1 - INFLUENCE_CHANGE, 1 + INFLUENCE_CHANGE].map((factor) => {
      const changed = varied(inputs, { [input]: Number(presentValue(inputs, input)) * factor });
      if (changed instanceof InputError) return undefined;
      const moved = plan(changed);
      return { profit: profitOf(best) + extraProfit(moved, best), isBroken: moved.status === "infeasible" };
    });
    const profits = [lower, higher].map((moved) => moved?.profit ?? profitOf(best)).concat(profitOf(best));
    return {
      input,
      label: TERMS[input].label,
      lower,
      higher,
      swing: Math.max(...profits) - Math.min(...profits),
    };
  });
  return rows.sort((first, second) => second.swing - first.swing);
}
