// A plan's inputs with some terms changed, checked as if the user had typed them.
import { type InputError, orInputError } from "../input/input-error.ts";
import { DEMAND_TERMS, type PlanInputsWithUnits, readPlanInputs } from "../input/plan/inputs.ts";
import { TERM_NAMES, type TermName, TERMS } from "../input/plan/terms.ts";
import type { Units } from "../input/plan/units.ts";
import { isQuote } from "../model/plan/inputs.ts";

/** A term that says what is planned, and not how to read the figures. */
export type VariedTerm = Exclude<TermName, keyof Units>;

export const VARIED_TERMS = TERM_NAMES.filter((name): name is VariedTerm => TERMS[name].subject !== "units");

/** Numbers are in the plan's units. */
export type Change = Readonly<Partial<Record<VariedTerm, number | string>>>;

export function varied(
  { units, ...terms }: PlanInputsWithUnits,
  change: Change,
): PlanInputsWithUnits | InputError {
  const mu = "serviceTime" in change ? undefined : terms.mu;
  return orInputError(() => ({ ...readPlanInputs({ ...terms, mu, ...change }), units }));
}

/** A quote has no use for the demand curve. */
export function playsPart(inputs: PlanInputsWithUnits, name: VariedTerm): boolean {
  return !isQuote(inputs) || !(name === "curve" || DEMAND_TERMS.includes(name));
}

/** Undefined for a term that is not set, or that a quote has no use for. */
export function presentValue(inputs: PlanInputsWithUnits, name: VariedTerm): number | string | undefined {
  if (!playsPart(inputs, name)) return undefined;
  return name === "serviceTime" ? 1 / inputs.mu : inputs[name];
}
