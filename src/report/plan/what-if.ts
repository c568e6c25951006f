// Any result against one or two of a plan's terms.
import { type Change, varied, type VariedTerm } from "../../assessment/varied.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import { InputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { bothPlans } from "../../model/plan/comparison.ts";
import { plan } from "../../model/plan/plan.ts";
import { approximations, type Wording } from "./accuracy.ts";
import { whyNoPlan } from "./reasons.ts";
import { type PlanResult, type ResultName, RESULTS } from "./results.ts";
import { approximationsInBoth, profitGain } from "./sweep.ts";

export interface WhatIfAxis {
  readonly input: VariedTerm;
  /** Numbers in the plan's units, or a term's choices. */
  readonly values: readonly (number | string)[];
}

export interface WhatIf {
  /** Gives the policy and every term that is not varied. */
  readonly inputs: PlanInputsWithUnits;
  readonly result: ResultName | "gain";
  readonly down: WhatIfAxis;
  /** Without it the table has one column. */
  readonly across?: WhatIfAxis | undefined;
}

export type DescribedResult = Omit<PlanResult, "of">;

const GAIN: DescribedResult = {
  label: "Gain from pre-emption",
  kind: "share",
  description: "How much more profit pre-emption makes, as a share of the profit without it.",
};

export function describeResult(result: WhatIf["result"]): DescribedResult {
  return result === "gain" ? GAIN : RESULTS[result];
}

export interface WhatIfCell {
  readonly value: Value;
  /** The promise cannot be kept here, even with nobody new. */
  readonly isBroken: boolean;
  /** What is approximate in it. */
  readonly caveats: readonly string[];
}

/** These say something true of a queue that breaks its promise. A profit of 0 would pass for a quiet day. */
export const STILL_KNOWN: readonly ResultName[] = [
  "status",
  "todayWithin",
  "todayAbandon",
  "todayWait",
  "fewestServers",
  "nextServer",
  "decision",
];

/** The results alone, without the axes. Values that are not allowed together give their reason. */
export function whatIfCells({ inputs, result, down, across }: WhatIf, wording?: Wording): WhatIfCell[][] {
  const columns: Change[] = across ? across.values.map((value) => ({ [across.input]: value })) : [{}];
  return down.values.map((value) =>
    columns.map((column) => cellOf(varied(inputs, { [down.input]: value, ...column }), result, wording)),
  );
}

function cellOf(
  inputs: PlanInputsWithUnits | InputError,
  result: WhatIf["result"],
  wording?: Wording,
): WhatIfCell {
  if (inputs instanceof InputError) {
    return { value: new Unavailable(inputs.phrase), isBroken: false, caveats: [] };
  }
  const plans = result === "gain" ? bothPlans(inputs) : undefined;
  const best = plans?.[inputs.policy] ?? plan(inputs);
  const isBroken = best.status === "infeasible";
  const caveats = plans
    ? approximationsInBoth(inputs, plans, wording)
    : approximations(inputs, best, wording);
  if (isBroken && !STILL_KNOWN.some((name) => name === result)) {
    return { value: whyNoPlan(inputs, best), isBroken, caveats };
  }
  return {
    value: plans ? profitGain(inputs, plans) : RESULTS[result as ResultName].of(inputs, best),
    isBroken,
    caveats,
  };
}

export function caveatsOf(cells: readonly (readonly Pick<WhatIfCell, "caveats">[])[]): string[] {
  return [...new Set(cells.flat().flatMap(({ caveats }) => caveats))];
}
