import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import type { Plan } from "../model/plan/outcome.ts";
import { RESULT_NAMES, RESULTS } from "../report/plan/results.ts";
import { Unavailable } from "../format/value.ts";

/** Indented JSON, in which a result that does not exist is null. */
export function asJson(data: object): string {
  return JSON.stringify(data, (_, value: unknown) => (value instanceof Unavailable ? null : value), 2);
}

export function resultsByName(inputs: PlanInputsWithUnits, plan: Plan, names = RESULT_NAMES): object {
  return Object.fromEntries(names.map((name) => [name, RESULTS[name].of(inputs, plan)]));
}
