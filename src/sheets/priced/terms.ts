// A declared term as a row of a sheet's inputs.
import { presentValue, type VariedTerm } from "../../assessment/varied.ts";
import { inOwnUnit, perTime, tidied, timeUnits, unitName } from "../../format/amounts.ts";
import { PAPER_INPUT_NAMES, type PaperInputName } from "../../input/arguments.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { declarationOf, TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import { isQuote, termsInUse } from "../../model/plan/inputs.ts";
import { type InputCheck, inputCheck, PORTABLE_RULES, PORTABLE_TERMS } from "../../portable/checks.ts";
import { literal, replaceNames } from "../../portable/step.ts";
import { isPaperInput, type Method } from "../cell-kinds.ts";
import type { Area, Cell, Validation } from "../description.ts";
import { address } from "../tools/address.ts";

/** Workbooks refer to the rows of these terms, so they have a row whether or not they are in use. */
const STANDARD_TERMS: readonly VariedTerm[] = [
  ...(["level", "cost", "interruptionCost", "curve", "maxUtilization"] as const),
  ...(["maxWait", "margin", "rule", "price"] as const),
];

const STANDARD_INPUTS: readonly TermName[] = [
  ...PAPER_INPUT_NAMES,
  ...STANDARD_TERMS,
  ...(["policy", "serviceTime", "per", "hoursPerDay", "currency"] as const),
];

/** The standard inputs, then any further term that is in use. */
export function inputsShown(inputs: PlanInputsWithUnits): TermName[] {
  const units = Object.entries(inputs.units).flatMap(([name, value]) => (value === undefined ? [] : name));
  const shown = [...STANDARD_INPUTS, ...termsInUse(inputs), ...units];
  return TERM_NAMES.filter((name) => shown.includes(name));
}

/** Whether the inputs use a term, or a rule, that the standard layouts have no place for. */
export function hasFurtherTerms(inputs: PlanInputsWithUnits): boolean {
  return inputsShown(inputs).length > STANDARD_INPUTS.length || !PORTABLE_RULES.includes(String(inputs.rule));
}

/** Those beyond the paper's inputs that a sheet's formulas read. */
export function termsRead(inputs: PlanInputsWithUnits, { kind, isPlanned }: Method): readonly VariedTerm[] {
  if (kind === "portable") return PORTABLE_TERMS;
  const terms = isPlanned ? [...new Set([...STANDARD_TERMS, ...termsInUse(inputs)])] : [];
  return terms.filter((name) => name !== "curve" || !isQuote(inputs));
}

/** A quote has no demand curve. */
export function paperInputsOf(inputs: PlanInputsWithUnits): PaperInputName[] {
  return PAPER_INPUT_NAMES.filter((name) => presentValue(inputs, name) !== undefined);
}

/** Of a column of labels: `least`, or what the further terms in use take. */
export function labelWidth(inputs: PlanInputsWithUnits, least: number): number {
  const further = termsInUse(inputs).filter((name) => !STANDARD_TERMS.includes(name));
  return Math.max(least, ...further.map((name) => Math.ceil(0.92 * inputLabel(name).length)));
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

/** Beside its service level, a promised wait is a time to stay within and not a mean. */
const LEVELS: Partial<Record<string, string>> = { Sp: "level", newSp: "newLevel" };

export function inputUnit(inputs: PlanInputsWithUnits, name: VariedTerm): string {
  const [{ curve, units }, { unit, measure }] = [inputs, TERMS[name]];
  const [money, time] = [units.currency ? `${units.currency}1` : "unit of price", unitName(units.per)];
  if (termsInUse(inputs).some((term) => term === LEVELS[name])) return `at most, in ${timeUnits(units)}`;
  if (name === "price") return `${units.currency ?? "an amount"}, or "${BEST_PRICE}"`;
  if (name === "b" && curve !== "linear") return curve === "power" ? "elasticity" : `decay per ${money}`;
  if (name === "c" && curve !== "linear") return `decay per ${time} of wait`;
  if (name === "a") return `${perTime(units)}, ${curve === "power" ? "at a price of 1" : "if free at once"}`;
  if (name === "b" && units.currency) return `arrivals lost per ${money}`;
  if (name === "c" && units.per) return `lost per ${time} of wait`;
  if (name === "level") return "share within the promise";
  return [measure.startsWith("money") && units.currency, inOwnUnit(unit, units)].filter(Boolean).join(" ");
}

/** A number within the term's declared range, one of its `words`, or a blank or 0 for its default. */
function checkOf(name: VariedTerm, words: readonly string[]): InputCheck {
  const { label, measure, range: { most, isWhole } = {} } = declarationOf(name);
  const bounds = [`${name}>=0`, most && `${name}<=${literal(most)}`, isWhole && `${name}=INT(${name})`];
  const texts = (name === "price" ? [BEST_PRICE] : ["", ...words]).map(literal);
  const number = `a ${isWhole ? "whole " : ""}number${most ? ` from 0 to ${most}` : ", 0 or more"}`;
  const allowed = measure === "share" ? `a share from 0 to ${tidied(100 * (most ?? 1))}%` : number;
  return {
    holds: `IF(ISNUMBER(${name}),AND(${bounds.filter(Boolean).join()}),OR(${texts.map((text) => `${name}=${text}`).join()}))`,
    otherwise: `${label} must be ${texts.join(", ").replace(/^""/, "blank")}, or ${allowed}.`,
  };
}

/** A term of words gets a drop-down list, unless its present `value` is a number, which a list would refuse. */
export function inputValidation(
  cells: Area,
  name: VariedTerm,
  units: Units = {},
  value?: Cell,
  choices = declarationOf(name).choices,
): Validation {
  const { label, measure } = TERMS[name];
  if (choices && measure === "text" && typeof value !== "number") {
    const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);
    return { area: cells, rule: { choices }, message: `${label} must be ${list}.` };
  }
  const words = choices ?? (value && typeof value === "string" ? [value] : []);
  const { holds, otherwise } = isPaperInput(name) ? inputCheck(name) : checkOf(name, words);
  const hint = measure === "time" && units.per ? ` Type it in ${timeUnits(units)}, without the unit.` : "";
  return {
    area: cells,
    rule: { formula: replaceNames(holds, () => address(cells)) },
    message: otherwise + hint,
  };
}
