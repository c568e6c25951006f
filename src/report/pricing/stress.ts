import { ARGUMENTS } from "../../input/arguments.ts";
import type { Sale } from "../../model/paper/optimum.ts";
import type { PaperInputs } from "../../model/inputs.ts";
import { stress, STRESS_CHANGES, type Stressed } from "../../model/paper/stress.ts";
import { formatPercent } from "../../format/numbers.ts";
import { NEEDS_SIMULATION } from "../reasons.ts";
import { Unavailable, type Value } from "../../format/value.ts";

export interface StressCase {
  readonly input: "lp" | "mu";
  readonly change: number;
  /** Such as "Current arrivals +5%". */
  readonly label: string;
}

export interface StressRow extends StressCase {
  readonly primaryWait: Value;
  readonly verdict: Stressed["verdict"];
}

export const STRESS_CASES: readonly StressCase[] = (["lp", "mu"] as const).flatMap((input) =>
  STRESS_CHANGES.map((change) => {
    const label = `${ARGUMENTS[input].label} ${change > 0 ? "+" : "−"}${formatPercent(Math.abs(change))}`;
    return { input, change, label };
  }),
);

const NO_WAIT = { unstable: new Unavailable("The queue grows without end."), unknown: NEEDS_SIMULATION };

/** The current customers' wait, and whether the promise holds, in each of the stress cases. */
export function stressRows(inputs: PaperInputs, sale: Sale): StressRow[] {
  return STRESS_CASES.map((stressCase) => {
    const result = stress(inputs, sale, stressCase.input, stressCase.change);
    const primaryWait = "primaryWait" in result ? result.primaryWait : NO_WAIT[result.verdict];
    return { ...stressCase, primaryWait, verdict: result.verdict };
  });
}
