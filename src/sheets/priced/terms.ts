// A declared term as a row of a sheet's inputs.
import { presentValue, VARIED_TERMS, type VariedTerm } from "../../assessment/varied.ts";
import { inOwnUnit, perTime, timeUnits, unitName } from "../../format/amounts.ts";
import { PAPER_INPUT_NAMES, type PaperInputName } from "../../input/arguments.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type Term, TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import { NO_TERMS, termsInUse } from "../../model/plan/inputs.ts";
import { type InputCheck, inputCheck, PORTABLE_TERMS, TERM_CHECKS } from "../../portable/checks.ts";
import { literal, replaceNames } from "../../portable/step.ts";
import type { Method } from "../cell-kinds.ts";
import type { Area, Validation } from "../description.ts";
import { address } from "../tools/address.ts";

const ALL_TERMS = VARIED_TERMS.filter((name) => name in NO_TERMS);

/** Those beyond the paper's inputs that a sheet's formulas read. */
export function termsRead({ kind, isPlanned }: Method): readonly VariedTerm[] {
  if (kind === "portable") return PORTABLE_TERMS;
  return kind === "qp" && isPlanned ? ALL_TERMS : [];
}

/** Those that a sheet has cells for. */
export function termsShown(inputs: PlanInputsWithUnits, method: Method): readonly VariedTerm[] {
  return method.kind === "values" ? termsInUse(inputs) : termsRead(method);
}

export function isPaperInput(name: string): name is PaperInputName {
  return PAPER_INPUT_NAMES.some((input) => input === name);
}

/** QP.PLAN reads these labels. */
export function inputLabel(name: VariedTerm): string {
  const { label, symbol } = TERMS[name];
  return symbol ? `${label} (${symbol})` : label;
}

/** A blank reaches the add-in as 0 on older builds, which for a price would mean free. */
const BEST_PRICE = "best";

/** What the term's cell holds. "" is a blank. */
export function cellValue(inputs: PlanInputsWithUnits, name: VariedTerm): number | string {
  return presentValue(inputs, name) ?? (name === "price" ? BEST_PRICE : "");
}

export function inputUnit({ curve, level, units }: PlanInputsWithUnits, name: VariedTerm): string {
  const { unit, measure } = TERMS[name];
  const [money, time] = [units.currency ? `${units.currency}1` : "unit of price", unitName(units.per)];
  if (name === "Sp" && level !== undefined) return `at most, in ${timeUnits(units)}`;
  if (name === "price") return `${units.currency ?? "an amount"}, or "${BEST_PRICE}"`;
  if (name === "b" && curve !== "linear") return curve === "power" ? "elasticity" : `decay per ${money}`;
  if (name === "c" && curve !== "linear") return `decay per ${time} of wait`;
  if (name === "a") return `${perTime(units)}, ${curve === "power" ? "at a price of 1" : "if free at once"}`;
  if (name === "b" && units.currency) return `arrivals lost per ${money}`;
  if (name === "c" && units.per) return `lost per ${time} of wait`;
  if (name === "level") return "share within the promise";
  return [measure === "money" && units.currency, inOwnUnit(unit, units)].filter(Boolean).join(" ");
}

function checkOf(name: VariedTerm): InputCheck {
  if (isPaperInput(name)) return inputCheck(name);
  if (name === "cost" || name === "maxUtilization") return TERM_CHECKS[name];
  const { label, measure } = TERMS[name];
  const [bounds, allowed] =
    measure === "share"
      ? [`AND(${name}>=0,${name}<=1)`, "a share from 0 to 100%"]
      : [`${name}>=0`, "a number, 0 or more"];
  const none = name === "price" ? BEST_PRICE : "";
  return {
    holds: `IF(ISNUMBER(${name}),${bounds},${name}=${literal(none)})`,
    otherwise: `${label} must be ${none ? `"${none}"` : "blank"}, or ${allowed}.`,
  };
}

export function inputValidation(cells: Area, name: VariedTerm, units: Units = {}): Validation {
  const { choices, label, unit, measure }: Term = TERMS[name];
  if (choices) return { area: cells, rule: { choices }, message: `${label} must be ${unit}.` };
  const { holds, otherwise } = checkOf(name);
  const hint = measure === "time" && units.per ? ` Type it in ${timeUnits(units)}, without the unit.` : "";
  return {
    area: cells,
    rule: { formula: replaceNames(holds, () => address(cells)) },
    message: otherwise + hint,
  };
}

/** A value that has been through a file, or been typed back in, may differ in its last digits. */
const SAME_NUMBER = 1e-12;

export function isSameValue(first: unknown, second: unknown): boolean {
  if (typeof first !== "number" || typeof second !== "number") return first === second;
  return Math.abs(first - second) <= SAME_NUMBER * Math.abs(second);
}

/** A formula for whether each of these cells still holds its value. It is never an error. */
export function stillHold(cells: readonly { reference: string; value: number | string }[]): string {
  const tests = cells.map(({ reference, value }) =>
    typeof value === "string" || value === 0
      ? `${reference}=${literal(value)}`
      : `ABS(${reference}/${literal(value)}-1)<${literal(SAME_NUMBER)}`,
  );
  return `IFERROR(AND(${tests.join()}),0)`;
}
