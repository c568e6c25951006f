// Layout 1 has the paper's eight inputs, and no policy, terms or units.
import { readPlanInputs, type PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type Raw, readComparisonInputs } from "../../input/paper-inputs.ts";
import type { ComparisonInputs } from "../../model/inputs.ts";

/** It ranked a scenario by PR, or by NP where PR had no model, so that is the policy. Throws an InputError. */
export function layout1Inputs(raw: Raw<ComparisonInputs>): PlanInputsWithUnits {
  const situation = readComparisonInputs(raw);
  return readPlanInputs({ ...situation, policy: situation.scv === 1 ? "PR" : "NP" });
}
