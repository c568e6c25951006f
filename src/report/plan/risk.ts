// SHIM: take the numbers from assess(), and word them with outlook.ts.
import { recommend } from "../../assessment/recommendation.ts";
import * as risk from "../../assessment/risk.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { PlannedSale } from "../../model/plan/outcome.ts";
import { describeRisk, describeSaferPlan } from "./outlook.ts";
export { headroom, isFragile } from "../../assessment/risk.ts";
export function mainRisk(inputs: PlanInputsWithUnits, sale: PlannedSale): risk.Risk & { text: string } {
  const found = risk.mainRisk(inputs, sale);
  return { ...found, text: describeRisk(recommend(inputs, sale), found) };
}
export function saferPlan(
  inputs: PlanInputsWithUnits,
  sale: PlannedSale,
): (risk.SaferPlan & { text: string }) | undefined {
  const found = risk.saferPlan(inputs, sale);
  return found && { ...found, text: describeSaferPlan(recommend(inputs, sale), found) };
}
