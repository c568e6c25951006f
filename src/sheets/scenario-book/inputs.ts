// A contract as the input cells of a row, and back.
import { readTimeUnit } from "../../input/time/time-units.ts";
import { isBlank } from "../../input/input-error.ts";
import { inputsOf, type Entry, readStatement, type PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type Term, TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import { readableUnit, tidied } from "../../format/amounts.ts";
import { inputHeading, type InputName } from "./format.ts";

export type Inputs<Name extends string = TermName> = Partial<Record<Name, number | string>>;

/** Every term that has a value, in the contract's own units, as `readContract` takes them. */
export function termsOf({ units, ...inputs }: PlanInputsWithUnits): Inputs {
  const terms: Inputs = { ...inputs, ...units };
  return Object.fromEntries(
    TERM_NAMES.flatMap((name) => (terms[name] === undefined ? [] : [[name, terms[name]]])),
  );
}

export function isDefault(name: TermName, value: unknown): boolean {
  return value === (TERMS[name] as Term).fallback;
}

/** A reader would miss these, though a blank means the same. */
const ALWAYS_SHOWN: readonly TermName[] = ["servers", "policy"];

/** The cells that are not blank. Times are in the unit that suits the promise. */
export function inputCells(inputs: PlanInputsWithUnits): Inputs<InputName> {
  const { unit, length } = readableUnit(inputs.Sp, inputs.units);
  const cells: Inputs<InputName> = { timesIn: unit };
  for (const [name, value] of Object.entries(termsOf(inputs)) as [TermName, number | string][]) {
    if (isDefault(name, value) && !ALWAYS_SHOWN.includes(name)) continue;
    cells[name] = unit && TERMS[name].measure === "time" ? tidied(Number(value) / length) : value;
  }
  // The rounder of the two is the one that was typed.
  const serviceTime = tidied(1 / inputs.mu / length);
  const isRounder = unit && String(serviceTime).length <= String(tidied(inputs.mu)).length;
  return isRounder ? { ...cells, mu: undefined, serviceTime } : cells;
}

/** Throws an InputError. A column that the book lacks is blank. */
export function inputsIn(cell: (name: InputName) => unknown): PlanInputsWithUnits {
  const timesIn = readTimeUnit(inputHeading("timesIn"), cell("timesIn"));
  const entries = TERM_NAMES.flatMap((name): Entry[] => {
    const { label, measure } = TERMS[name];
    const raw = cell(name);
    return isBlank(raw) ? [] : [[timesIn && measure === "time" ? `${label} (${timesIn})` : label, raw]];
  });
  return inputsOf(readStatement(entries));
}
