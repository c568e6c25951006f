import { PAPER_INPUT_NAMES, type PaperInputName } from "../../input/arguments.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { PORTABLE_TERMS, type PortableTerm } from "../../portable/checks.ts";
import { preempts } from "../../portable/frontier-steps.ts";
import { type FormulaStep, stepsFor } from "../../portable/step.ts";
import { type StepTable, underPolicy } from "../../portable/table.ts";
import { rowAddress } from "../tools/address.ts";
import type { Formula, Position } from "../description.ts";
import { type PolicyScopes, Scope } from "../tools/scope.ts";

/** Gives the address and the present value of each input. A blank term has the value "". */
export type RowInputs = (input: PaperInputName | PortableTerm) => Formula;

/** The steps that a row holds. */
export interface RowWorking {
  readonly problem: FormulaStep;
  readonly steps: Readonly<Record<Policy, readonly FormulaStep[]>>;
}

/** Just the steps that the results wanted of each policy rest on. */
export function workingFor(table: StepTable, wanted: Partial<Record<Policy, readonly string[]>>): RowWorking {
  const under = (policy: Policy): FormulaStep[] =>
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
export function portableRow(
  inputCells: RowInputs,
  at: Position,
  { problem, steps }: RowWorking,
): PortableRow {
  const shared = new Scope(rowAddress);
  for (const input of [...PAPER_INPUT_NAMES, ...PORTABLE_TERMS]) shared.alias(input, inputCells(input));
  const working: Formula[] = [];
  const append = (scope: Scope, step: FormulaStep): void => {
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
