// A contract with some terms changed, checked as if the user had typed them.
import { type InputError, orInputError } from "../../input/input-error.ts";
import { readPlanInputs, type PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERM_NAMES, type TermName } from "../../input/plan/terms.ts";

const UNIT_TERMS = ["per", "hoursPerDay", "currency"] as const;

/** A term that says what the contract is, and not how to read it. */
export type VariedTerm = Exclude<TermName, (typeof UNIT_TERMS)[number]>;

export const VARIED_TERMS = TERM_NAMES.filter(
  (name): name is VariedTerm => !UNIT_TERMS.some((unit) => unit === name),
);

/** Numbers are in the contract's units. */
export type Change = Readonly<Partial<Record<VariedTerm, number | string>>>;

export function varied(
  { units, ...terms }: PlanInputsWithUnits,
  change: Change,
): PlanInputsWithUnits | InputError {
  const mu = "serviceTime" in change ? undefined : terms.mu;
  return orInputError(() => ({ ...readPlanInputs({ ...terms, mu, ...change }), units }));
}

export function presentValue(inputs: PlanInputsWithUnits, name: VariedTerm): number | string | undefined {
  return name === "serviceTime" ? 1 / inputs.mu : inputs[name];
}
