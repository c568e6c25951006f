import { SITUATION_INPUTS, type SituationInput } from "../../input/arguments.ts";
import { POLICIES, type Policy } from "../../model/scenario.ts";
import { PROBLEM } from "../../portable/checks.ts";
import { FRONTIER_STEPS, preempts } from "../../portable/frontier-steps.ts";
import { GAIN_SOURCES, GAIN_STEP, OPTIMUM_STEPS } from "../../portable/optimum-steps.ts";
import type { Step } from "../../portable/step.ts";
import { rowAddress } from "../tools/address.ts";
import type { Formula, Position } from "../description.ts";
import { bothPolicies, Scope } from "../tools/scope.ts";

const STEPS = [...FRONTIER_STEPS, ...OPTIMUM_STEPS];

/** The headings of a row's working. */
export const ROW_WORKING_LABELS: readonly string[] = [
  PROBLEM.label,
  ...POLICIES.flatMap((policy) => STEPS.map(({ label }) => `${policy}: ${label}`)),
];

export interface PortableRow {
  /** The cells to write from `at` rightwards. */
  readonly working: readonly Formula[];
  /** The reason why the inputs are refused, or "". */
  readonly problem: Formula;
  readonly gain: Formula;
  /** `quantity` is a key of QUANTITIES. */
  readonly result: (policy: Policy, quantity: string) => Formula;
}

/** One situation worked out along one row. `inputs` gives the address and the present value of each input. */
export function portableRow(inputs: (input: SituationInput) => Formula, at: Position): PortableRow {
  const shared = new Scope(rowAddress);
  for (const input of SITUATION_INPUTS) shared.alias(input, inputs(input));
  const working: Formula[] = [];
  const append = (scope: Scope, step: Step): void => {
    working.push(scope.place(step, { row: at.row, column: at.column + working.length }));
  };
  append(shared, PROBLEM);
  const scopes = { PR: shared.inner(), NP: shared.inner() };
  for (const policy of POLICIES) {
    scopes[policy].constant("preempts", preempts(policy));
    for (const step of STEPS) append(scopes[policy], step);
  }
  return {
    working,
    problem: shared.formula(PROBLEM.name),
    gain: bothPolicies(shared, scopes, GAIN_SOURCES).formula(GAIN_STEP.formula),
    result: (policy, quantity) => scopes[policy].formula(quantity),
  };
}
