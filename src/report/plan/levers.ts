// SHIM: take the numbers from assess(), and word them with outlook.ts.
import { assess } from "../../assessment/assessment.ts";
import { type Lever as Found, simplerRule } from "../../assessment/levers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Plan, PlannedSale } from "../../model/plan/outcome.ts";
import { describeLever, describeSimplerRule } from "./outlook.ts";
export { displayGain } from "./outlook.ts";
export type Lever = Found & { title: string; note: string };
export function levers(inputs: PlanInputsWithUnits, best: Plan): Lever[] {
  const assessment = best && assess(inputs);
  return assessment.levers.map((lever) => ({ ...lever, ...describeLever(lever, assessment) }));
}
export function gainOverCurrentFirst(
  inputs: PlanInputsWithUnits,
  sale: PlannedSale,
): { plainProfit: number; text: string } | undefined {
  const found = simplerRule(inputs, sale);
  return found && { plainProfit: found.profit, text: describeSimplerRule(found, inputs.units) };
}
