import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Limit, Plan } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { INFINITY, Unavailable } from "../../format/value.ts";
import { RESULT_NAMES, type ResultName, RESULTS } from "./results.ts";

/** What a result's cell holds, as a program wants it: Infinity for "∞", and undefined for #N/A. */
type Plain<Name extends ResultName> = (typeof RESULTS)[Name]["kind"] extends "text"
  ? string
  : ReturnType<(typeof RESULTS)[Name]["of"]> extends number
    ? number
    : number | undefined;

export type PlanResults = { readonly [Name in ResultName]: Plain<Name> } & {
  readonly status: Plan["status"];
  readonly limit: Limit;
};

/** Each of these takes further plans, so it is worked out when it is first read. */
const COSTLY: readonly ResultName[] = ["nextServer", "breakEven"];

export function planResults(inputs: PlanInputsWithUnits): PlanResults {
  const best = plan(inputs);
  const results = {};
  for (const name of RESULT_NAMES) {
    const get = (): unknown => {
      const cell = RESULTS[name].of(inputs, best);
      const value = cell instanceof Unavailable ? undefined : cell === INFINITY ? Infinity : cell;
      Reflect.defineProperty(results, name, { value, enumerable: true });
      return value;
    };
    if (COSTLY.includes(name))
      Object.defineProperty(results, name, { get, enumerable: true, configurable: true });
    else get();
  }
  return results as PlanResults;
}
