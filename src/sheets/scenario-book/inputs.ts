// A plan's inputs as the cells of a row, and back.
import { presentValue, VARIED_TERMS } from "../../assessment/varied.ts";
import { readTimeUnit } from "../../input/time/time-units.ts";
import { isBlank, orInputError } from "../../input/input-error.ts";
import {
  type Entry,
  inputsOf,
  type PlanInputsWithUnits,
  readPlanInputs,
  readStatement,
} from "../../input/plan/inputs.ts";
import { type Term, TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import { readableUnit, tidied } from "../../format/amounts.ts";
import { INPUT_NAMES, inputHeading, type InputName, isStandard, STANDARD_CHOICES } from "./format.ts";
import { type Raw, readComparisonInputs } from "../../input/paper-inputs.ts";
import type { ComparisonInputs } from "../../model/inputs.ts";

export type RowInputs<Name extends string = TermName> = Partial<Record<Name, number | string>>;

export function termFor(name: InputName): Term {
  return TERMS[name === "timesIn" ? "per" : name];
}

/** A term may take a number as well as its choices. */
export function takesNumber(name: InputName): boolean {
  const { measure, read } = termFor(name);
  return measure !== "text" || typeof orInputError(() => read(0.5)) === "number";
}

/** A value as it is typed. One that a choice stands for, as "never" may for an infinite time, is that word. */
export function asTyped(name: InputName, value: unknown): number | string | undefined {
  const { choices, read } = termFor(name);
  return choices?.find((word) => read(word) === value) ?? (value as number | string | undefined);
}

export function isDefault(name: InputName, value: unknown): boolean {
  return asTyped(name, value) === asTyped(name, termFor(name).fallback);
}

/** The terms as `readPlanInputs` takes them: each standard one that has a value, and any other that is in use. */
export function termsOf(inputs: PlanInputsWithUnits): RowInputs {
  const values: Partial<Record<TermName, unknown>> = { ...inputs.units };
  for (const name of VARIED_TERMS) if (name in inputs) values[name] = presentValue(inputs, name);
  const stated = TERM_NAMES.filter(
    (name) => values[name] !== undefined && (isStandard(name) || !isDefault(name, values[name])),
  );
  return Object.fromEntries(stated.map((name) => [name, asTyped(name, values[name])]));
}

/** These are written even when they have their default, since a reader would look for them. */
const ALWAYS_SHOWN: readonly TermName[] = ["servers", "policy"];

/** The cells that are not blank. Times are in the unit that suits the promise. */
export function inputCells(inputs: PlanInputsWithUnits): RowInputs<InputName> {
  const { unit, length } = readableUnit(inputs.Sp, inputs.units);
  const cells: RowInputs<InputName> = { timesIn: unit };
  for (const [name, value] of Object.entries(termsOf(inputs)) as [TermName, number | string][]) {
    if (isDefault(name, value) && !ALWAYS_SHOWN.includes(name)) continue;
    const isTime = TERMS[name].measure === "time" && typeof value === "number";
    cells[name] = unit && isTime ? tidied(value / length) : value;
  }
  // The rounder of the two is the one that was typed.
  const serviceTime = tidied(1 / inputs.mu / length);
  const isRounder = unit && String(serviceTime).length <= String(tidied(inputs.mu)).length;
  return isRounder ? { ...cells, mu: undefined, serviceTime } : cells;
}

/** The inputs whose cells are not blank. */
export function inputsUsed(inputs: PlanInputsWithUnits): InputName[] {
  const cells = inputCells(inputs);
  return INPUT_NAMES.filter((name) => cells[name] !== undefined);
}

/** Whether an add-in that knows only layout 2 would miss or misread any of these inputs. */
export function needsLayout3(inputs: PlanInputsWithUnits): boolean {
  const cells = inputCells(inputs);
  return inputsUsed(inputs).some((name) => {
    const choices = STANDARD_CHOICES[name];
    return choices ? !choices.includes(String(cells[name])) : !isStandard(name);
  });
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

/** Layout 1 has no policy. It ranked by PR, or by NP where PR had no model, so that is the policy here. */
export function layout1Inputs(raw: Raw<ComparisonInputs>): PlanInputsWithUnits {
  const inputs = readComparisonInputs(raw);
  return readPlanInputs({ ...inputs, policy: inputs.scv === 1 ? "PR" : "NP" });
}
