// The scenarios that a browser keeps.
import { InputError, orInputError } from "../../input/input-error.ts";
import { type PlanInputsWithUnits, readPlanInputs } from "../../input/plan/inputs.ts";
import type { NamedScenario } from "../../sheets/scenario-book/format.ts";
import { layout1Inputs, termsOf } from "../../sheets/scenario-book/inputs.ts";
import { loadStored } from "../stored-state.ts";

export const BOOK_KEY = "scenario-book";

/** Layout 1's scenarios are read from here once, and left as they are. */
const LAYOUT_1_KEY = "scenarios";

interface Stored {
  readonly name?: unknown;
  readonly note?: unknown;
  readonly contract?: Record<string, unknown> & { readonly units?: object };
  readonly original?: Stored;
  /** In layout 1. */
  readonly situation?: object;
}

function inputsOf({ contract, situation }: Stored): PlanInputsWithUnits | undefined {
  const { units, ...terms } = contract ?? {};
  const read = orInputError(() =>
    situation ? layout1Inputs(situation) : readPlanInputs({ ...terms, ...units }),
  );
  return read instanceof InputError ? undefined : read;
}

const asText = (value: unknown): string => (typeof value === "string" ? value : "");

export function reviveScenarios(stored: unknown): NamedScenario[] {
  const entries = stored ?? loadStored(LAYOUT_1_KEY);
  return (Array.isArray(entries) ? (entries as (Stored | null)[]) : []).flatMap((entry) => {
    const inputs = entry && inputsOf(entry);
    if (!inputs) return [];
    const before = entry.original && inputsOf(entry.original);
    const original = before && { name: asText(entry.original?.name), inputs: before };
    return [{ name: asText(entry.name), note: asText(entry.note), inputs, original }];
  });
}

/** The released format calls a scenario's inputs its `contract`. */
export function storedScenarios(scenarios: readonly NamedScenario[]): Stored[] {
  return scenarios.map(({ name, note, inputs, original }) => ({
    name,
    note,
    contract: termsOf(inputs),
    original: original && { name: original.name, contract: termsOf(original.inputs) },
  }));
}
