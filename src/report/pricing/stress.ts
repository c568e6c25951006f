// SHIM: use stress() and STRESS_CHANGES of assessment/stress.ts, and displayChange of report/plan/outlook.ts.
import { stress, STRESS_CHANGES } from "../../assessment/stress.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import { ARGUMENTS } from "../../input/arguments.ts";
import type { PaperInputs } from "../../model/inputs.ts";
import type { Sale } from "../../model/paper/optimum.ts";
import { NO_TERMS } from "../../model/plan/inputs.ts";
import { displayChange } from "../plan/outlook.ts";
import { NEEDS_SIMULATION } from "../reasons.ts";
export interface StressCase {
  readonly input: "lp" | "mu";
  readonly change: number;
  readonly label: string;
}
export const STRESS_CASES: readonly StressCase[] = (["lp", "mu"] as const).flatMap((input) =>
  STRESS_CHANGES.map((change) => ({
    input,
    change,
    label: `${ARGUMENTS[input].label} ${displayChange(change)}`,
  })),
);
export function stressRows(
  inputs: PaperInputs,
  { rate, spare, beta }: Sale,
): (StressCase & { primaryWait: Value; verdict: string })[] {
  return STRESS_CASES.map((one) => {
    const { verdict, figure } = stress(
      { ...inputs, ...NO_TERMS },
      { rate, spare, beta: beta ?? 1 },
      one.input,
      one.change,
    );
    if (verdict === "overloaded")
      return { ...one, verdict: "unstable", primaryWait: new Unavailable("The queue grows without end.") };
    return beta === undefined
      ? { ...one, verdict: "unknown", primaryWait: NEEDS_SIMULATION }
      : { ...one, verdict, primaryWait: figure };
  });
}
