import { SITUATION_INPUTS, type SituationInput } from "../../input/arguments.ts";
import { POLICIES, type Policy } from "../../model/scenario.ts";
import { PORTABLE_TERMS, type PortableTerm } from "../../portable/checks.ts";
import { preempts } from "../../portable/frontier-steps.ts";
import { GAIN_SOURCES, GAIN_STEP } from "../../portable/optimum-steps.ts";
import { type Step, stepsFor } from "../../portable/step.ts";
import { ANY_SERVERS, RESULT_NAMES, type StepTable, underPolicy } from "../../portable/table.ts";
import { rowAddress } from "../tools/address.ts";
import type { Formula, Position } from "../description.ts";
import { bothPolicies, Scope } from "../tools/scope.ts";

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

/** Every result of both policies, for any number of servers. */
const WHOLE_WORKING = workingFor(ANY_SERVERS, { PR: RESULT_NAMES, NP: RESULT_NAMES });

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
  /** Only if the working has both policies' GAIN_SOURCES. */
  readonly gain: Formula;
  /** `name` is one of RESULT_NAMES. */
  readonly result: (policy: Policy, name: string) => Formula;
}

/** One situation worked out along one row. */
export function portableRow(
  inputs: RowInputs,
  at: Position,
  { problem, steps } = WHOLE_WORKING,
): PortableRow {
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
  const result: PortableRow["result"] = (policy, name) => scopes[policy].formula(name);
  return {
    working,
    problem: shared.formula(problem.name),
    result,
    get gain() {
      return gainBetween(result);
    },
  };
}

function gainBetween(result: PortableRow["result"]): Formula {
  const under = (policy: Policy): Scope =>
    GAIN_SOURCES.reduce((scope, name) => scope.alias(name, result(policy, name)), new Scope());
  return bothPolicies(new Scope(), { PR: under("PR"), NP: under("NP") }, GAIN_SOURCES).formula(
    GAIN_STEP.formula,
  );
}
