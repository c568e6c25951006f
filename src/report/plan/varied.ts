// A contract with some terms changed, checked as if the user had typed them.
import { type InputError, orInputError } from "../../input/input-error.ts";
import { readContract, type StatedContract } from "../../input/plan/contract.ts";
import { TERM_NAMES, type TermName } from "../../input/plan/terms.ts";

const UNIT_TERMS = ["per", "hoursPerDay", "currency"] as const;

/** A term that says what the contract is, and not how to read it. */
export type VariedTerm = Exclude<TermName, (typeof UNIT_TERMS)[number]>;

export const VARIED_TERMS = TERM_NAMES.filter(
  (name): name is VariedTerm => !UNIT_TERMS.some((unit) => unit === name),
);

/** Numbers are in the contract's units. */
export type Change = Readonly<Partial<Record<VariedTerm, number | string>>>;

export function varied({ units, ...terms }: StatedContract, change: Change): StatedContract | InputError {
  const mu = "serviceTime" in change ? undefined : terms.mu;
  return orInputError(() => ({ ...readContract({ ...terms, mu, ...change }), units }));
}

export function presentValue(contract: StatedContract, name: VariedTerm): number | string | undefined {
  return name === "serviceTime" ? 1 / contract.mu : contract[name];
}
