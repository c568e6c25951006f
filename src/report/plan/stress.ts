// What becomes of the promise if an estimate is off, while the plan's rate and β are held.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { STRESS_CHANGES } from "../../model/paper/stress.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { promiseSlack } from "../../model/plan/promise.ts";
import { lateShare } from "../../model/queue/late-share.ts";
import { type Load, loadAt } from "../../model/queue/load.ts";
import { estimatedWaits } from "../../model/queue/waits.ts";
import { capacity } from "../../model/inputs.ts";
import { ROUNDING, INPUT_TOLERANCE } from "../../model/tolerance.ts";
import { formatPercent, formatPercentAtMost } from "../../format/numbers.ts";

export const STRESSED_TERMS = ["lp", "serviceTime"] as const;

/** `figure` is what the promise is about: the share within the promised wait, or the mean wait. */
export type Stressed =
  { readonly verdict: "kept" | "broken"; readonly figure: number } | { readonly verdict: "overloaded" };

export interface StressRow {
  readonly change: number;
  /** Such as "+5%". */
  readonly label: string;
  /** For each of the stressed terms. */
  readonly cells: readonly Stressed[];
}

/** For a queue that is stable as estimated. Without a sale it is about the queue as it is. */
export function planStress(inputs: PlanInputsWithUnits, plan: Plan): StressRow[] {
  const { lp, mu, level, Sp } = inputs;
  const { rate, spare, beta } = heldBy(inputs, plan);
  function stressed(change: Partial<PlanInputsWithUnits>, lost: number): Stressed {
    const [queue, load] = [
      { ...inputs, ...change },
      { rate, spare: spare - lost },
    ];
    if (load.spare <= ROUNDING * spare) return { verdict: "overloaded" };
    return {
      verdict: promiseSlack(queue, load, beta) >= -INPUT_TOLERANCE ? "kept" : "broken",
      figure:
        level === undefined
          ? estimatedWaits(queue, load, beta).primary
          : 1 - lateShare(queue, load, beta, "primary", Sp),
    };
  }
  return STRESS_CHANGES.map((change) => ({
    change,
    label: `${change > 0 ? "+" : "−"}${formatPercent(Math.abs(change))}`,
    cells: [
      stressed({ lp: lp * (1 + change) }, lp * change),
      stressed({ mu: mu / (1 + change) }, (capacity(inputs) * change) / (1 + change)),
    ],
  }));
}

export function describeOverload(inputs: PlanInputsWithUnits, plan: Plan): string {
  const { rate, spare } = heldBy(inputs, plan);
  const rise = (share: number): string => (share < 1e-5 ? "at all" : `by ${formatPercentAtMost(share)}`);
  const [arrivals, handling] = STRESSED_TERMS.map((name) => TERMS[name].label.toLowerCase());
  return `The queue grows without end if ${arrivals} rise ${rise(spare / inputs.lp)}, or the ${handling} ${rise(spare / (inputs.lp + rate))}.`;
}

function heldBy(inputs: PlanInputsWithUnits, plan: Plan): Load & { readonly beta: number } {
  return plan.status === "sale" ? plan : { ...loadAt(inputs, 0), beta: 0 };
}
