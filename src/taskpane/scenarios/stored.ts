// The scenarios that a browser keeps.
import { InputError, orInputError } from "../../input/input-error.ts";
import { readContract, type StatedContract } from "../../input/plan/contract.ts";
import type { NamedScenario } from "../../sheets/scenario-book/format.ts";
import { layout1Contract } from "../../sheets/scenario-book/layout-1.ts";
import { loadStored } from "../stored-state.ts";

export const BOOK_KEY = "scenario-book";

/** Layout 1's scenarios are read from here once, and left as they are. */
const LAYOUT_1_KEY = "scenarios";

interface Stored {
  readonly name?: unknown;
  readonly note?: unknown;
  readonly contract?: { readonly units?: object };
  readonly original?: Stored;
  /** In layout 1. */
  readonly situation?: object;
}

function contractOf({ contract, situation }: Stored): StatedContract | undefined {
  const { units, ...terms } = contract ?? {};
  const read = orInputError(() =>
    situation ? layout1Contract(situation) : readContract({ ...terms, ...units }),
  );
  return read instanceof InputError ? undefined : read;
}

const asText = (value: unknown): string => (typeof value === "string" ? value : "");

export function reviveScenarios(stored: unknown): NamedScenario[] {
  const entries = stored ?? loadStored(LAYOUT_1_KEY);
  return (Array.isArray(entries) ? (entries as (Stored | null)[]) : []).flatMap((entry) => {
    const contract = entry && contractOf(entry);
    if (!contract) return [];
    const before = entry.original && contractOf(entry.original);
    const original = before && { name: asText(entry.original?.name), contract: before };
    return [{ name: asText(entry.name), note: asText(entry.note), contract, original }];
  });
}
