import { SITUATION_INPUTS, type SituationInput } from "../../input/arguments.ts";
import { POLICIES, type Policy } from "../../model/scenario.ts";
import { PORTABLE_TERMS, type PortableTerm } from "../../portable/checks.ts";
import { preempts } from "../../portable/frontier-steps.ts";
import { type Step, stepsFor } from "../../portable/step.ts";
import { type StepTable, underPolicy } from "../../portable/table.ts";
import { rowAddress } from "../tools/address.ts";
import type { Formula, Position } from "../description.ts";
import { type PolicyScopes, Scope } from "../tools/scope.ts";

/** Gives the address and the present value of each input. A blank term has the value "". */
export type RowInputs = (input: SituationInput | PortableTerm) => Formula;

/** The steps that a row holds. */
export interface RowWorking {
  readonly problem: Step;
  readonly steps: Readonly<Record<Policy, readonly Step[]>>;
}

/** Just the steps that the results wanted of each policy rest on. */
export function workingFor(table: StepTable, wanted: Partial<Record<Policy, readonly string[]>>): RowWorking {
  const under = (policy: Policy): Step[] =>
    stepsFor(wanted[policy] ?? [], underPolicy(policy, [...table.frontier, ...table.optimum]));
  return { problem: table.problem, steps: { PR: under("PR"), NP: under("NP") } };
}

/** The headings of a row's working. */
export function labelsOf({ problem, steps }: RowWorking): string[] {
  return [
    problem.label,
    ...POLICIES.flatMap((policy) => steps[policy].map(({ label }) => `${policy}: ${label}`)),
  ];
}

export interface PortableRow {
  /** The cells to write from `at` rightwards. */
  readonly working: readonly Formula[];
  /** The reason why the inputs are refused, or "". */
  readonly problem: Formula;
  /** Name each policy's steps. */
  readonly scopes: PolicyScopes;
  /** `name` is one of RESULT_NAMES. */
  readonly result: (policy: Policy, name: string) => Formula;
}

/** One situation worked out along one row. */
export function portableRow(inputs: RowInputs, at: Position, { problem, steps }: RowWorking): PortableRow {
  const shared = new Scope(rowAddress);
  for (const input of [...SITUATION_INPUTS, ...PORTABLE_TERMS]) shared.alias(input, inputs(input));
  const working: Formula[] = [];
  const append = (scope: Scope, step: Step): void => {
    working.push(scope.place(step, { row: at.row, column: at.column + working.length }));
  };
  append(shared, problem);
  const scopes = { PR: shared.inner(), NP: shared.inner() };
  for (const policy of POLICIES) {
    scopes[policy].constant("preempts", preempts(policy));
    for (const step of steps[policy]) append(scopes[policy], step);
  }
  return {
    working,
    problem: shared.formula(problem.name),
    scopes,
    result: (policy, name) => scopes[policy].formula(name),
  };
}
