// SHIM: use assessment/stress.ts, and displayChange and describeOverload of outlook.ts.
import { STRESS_CHANGES, type Stressed, stressTable } from "../../assessment/stress.ts";
import type { PlanInputs } from "../../model/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { displayChange } from "./outlook.ts";
export { describeOverload } from "./outlook.ts";
export const STRESSED_TERMS = ["lp", "serviceTime"] as const;
export function planStress(
  inputs: PlanInputs,
  best: Plan,
): { label: string; cells: (Stressed | { verdict: "overloaded" })[] }[] {
  return stressTable(inputs, best, STRESSED_TERMS).map((cells, row) => ({
    label: displayChange(STRESS_CHANGES[row] ?? 0),
    cells: cells.map((cell) => (cell.verdict === "overloaded" ? { verdict: cell.verdict } : cell)),
  }));
}
