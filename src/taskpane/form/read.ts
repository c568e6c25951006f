// A form to a plan's inputs, with an error or a value for each field.
import { demandFromStatements } from "../../data/fitting/demand-statements.ts";
import { formatAmount } from "../../format/amounts.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { type PlanInputsWithUnits, readPlanInputs } from "../../input/plan/inputs.ts";
import { TERM_NAMES } from "../../input/plan/terms.ts";
import { type Notation, readTyped, requireLength, type Typed } from "../../input/plan/typed.ts";
import { type RateUnit, rescaledDemand, splitCurrency } from "../../input/plan/units.ts";
import { parseTimeUnit, UNIT_NAMES } from "../../input/time/time-units.ts";
import type { Demand } from "../../model/inputs.ts";
import type { CurvedDemand } from "../../model/plan/demand.ts";
import type { PlanInputs } from "../../model/plan/inputs.ts";
import {
  COEFFICIENTS,
  FIELD_NAMES,
  type FieldName,
  type Form,
  inControlWords,
  isInUse,
  isQuestion,
  labelOf,
  levelsWithTime,
  QUESTION_NAMES,
  QUESTIONS,
  termOf,
  UNIT_LENGTHS,
  UNIT_TERMS,
} from "./fields.ts";

export type Errors = Partial<Record<FieldName, string>>;

export interface CheckedForm {
  /** Missing while any field is wrong. */
  readonly inputs: PlanInputsWithUnits | undefined;
  readonly errors: Errors;
  /** The time unit, the hours per day, the currency and the decimal mark, as far as they are known. */
  readonly units: Notation;
  /** What each field in use was read as, if it is valid by itself. */
  readonly readings: Partial<Record<FieldName, unknown>>;
  /** Each term that is valid by itself, in `units`, however it was stated. */
  readonly terms: Partial<PlanInputs>;
  /** The time unit that the volume was typed in, such as a month. */
  readonly volumeUnit: RateUnit | undefined;
}

export function checkForm(typedForm: Form): CheckedForm {
  const form = { ...typedForm, ...levelsWithTime(typedForm) };
  const errors: Errors = {};
  const attempt = <Result>(name: FieldName, read: () => Result): Result | undefined => {
    const result = orInputError(read);
    if (!(result instanceof InputError)) return result;
    const { argument, message } = result;
    errors[UNIT_TERMS.find((unit) => unit === argument) ?? name] ??= message;
    return undefined;
  };

  // These come first, so that a wrong length is reported as such and not as one that another field lacks.
  for (const name of UNIT_LENGTHS) attempt(name, () => readField(name, form, form));
  const readings: CheckedForm["readings"] = {};
  const typed: Partial<Record<FieldName, Typed>> = {};
  let units = notationOf(form);
  for (const name of FIELD_NAMES.filter((field) => isInUse(field, form))) {
    const read = attempt(name, () => readField(name, form, units));
    if (!read) continue;
    typed[name] = read;
    readings[name] = read.value;
    if (read.currency) units = { ...units, currency: read.currency };
  }

  const demand =
    form.asked === "quote"
      ? undefined
      : form.demandAs === "questions"
        ? attempt("ceiling", () => answeredDemand(readings, units))
        : attempt("b", () => statedDemand(readings, form, units));
  const given = Object.fromEntries(TERM_NAMES.map((name) => [name, readings[name]]));
  const mu = readings.serviceTime === undefined ? readings.mu : 1 / Number(readings.serviceTime);
  const costPerTime = typed.cost?.implied?.value ?? readings.costPerTime;
  const known = {
    ...given,
    a: undefined,
    b: undefined,
    c: undefined,
    ...demand,
    mu,
    serviceTime: undefined,
    costPerTime,
  };
  const terms = Object.fromEntries(Object.entries(known).filter(([, value]) => value !== undefined));

  const checked = { inputs: undefined, errors, units, readings, terms, volumeUnit: typed.volume?.unit };
  if (Object.keys(errors).length > 0) return checked;
  const inputs = orInputError(() => readPlanInputs({ ...terms, currency: units.currency }));
  if (!(inputs instanceof InputError)) return { ...checked, inputs };
  errors[fieldFor(inputs.argument as FieldName, form)] = inControlWords(inputs.phrase);
  return checked;
}

/** The field in sight that a term comes from. */
function fieldFor(name: FieldName, form: Form): FieldName {
  if (isInUse(name, form)) return name;
  return name === "mu" ? "serviceTime" : name === "c" ? "waitCost" : "knownDemand";
}

export function notationOf(form: Form): Notation {
  const { decimalMark } = form;
  const lengths = UNIT_LENGTHS.map((name) => {
    const typed = orInputError(() => readTyped(name, form[name], { decimalMark }, ""));
    return [name, typed instanceof InputError ? undefined : typed.value] as const;
  });
  return {
    per: parseTimeUnit(form.per),
    ...Object.fromEntries(lengths),
    currency: form.currency || undefined,
    decimalMark,
  };
}

function readField(name: FieldName, form: Form, notation: Pick<Notation, "decimalMark" | "currency">): Typed {
  const label = isQuestion(name) ? `“${labelOf(name)}”` : labelOf(name);
  const isNeeded = isQuestion(name) || name === "serviceTime" || name === "level" || name === "volume";
  if (isNeeded && isBlank(form[name])) throw new InputError(name, `${label} is needed.`);
  if (name === "a" && /\d\s*(\/|per |an? )\s*[a-z]/i.test(form.a)) {
    throw new InputError(name, `${label} takes no unit: it shares the time unit of the two sensitivities.`);
  }
  const { text, currency: sign } = name === "waitCost" ? withoutCurrency(form[name]) : { text: form[name] };
  const typed = readTyped(termOf(name), text, notation, label);
  const { value, currency = sign, implied } = typed;
  if (implied && !isBlank(form[implied.name])) {
    const other = labelOf(implied.name).toLowerCase();
    throw new InputError(name, `${label} already gives the ${other}. Leave one of them out.`);
  }
  if (isNeeded && value === undefined) throw new InputError(name, `${label} must be above 0.`);
  if (currency && notation.currency && currency !== notation.currency) {
    throw new InputError(name, `${label} is in ${currency}, but the currency is ${notation.currency}.`);
  }
  return { ...typed, currency };
}

/** "€30/h" as the rate "30/h" and its currency. */
export function withoutCurrency(text: string): { text: string; currency?: string } {
  const [, money = "", period = ""] =
    /^(.*?)(\s*(?:\/|per |an? )\s*[\d.,]*\s*[a-z]+)?$/is.exec(text.trim()) ?? [];
  const { amount = money, currency } = splitCurrency(money.trim()) ?? {};
  return { text: amount + period, currency };
}

function answeredDemand(readings: CheckedForm["readings"], units: Notation): CurvedDemand | undefined {
  const { knownPrice, ceiling } = readings;
  if (typeof knownPrice === "number" && typeof ceiling === "number" && ceiling <= knownPrice) {
    const price = formatAmount(knownPrice, units);
    throw new InputError(
      "ceiling",
      `“${labelOf("ceiling")}” must be above ${price}, where you expect customers.`,
    );
  }
  if (QUESTION_NAMES.some((name) => readings[name] === undefined)) return undefined;
  const answers = QUESTION_NAMES.map((name) => [QUESTIONS[name].statement, readings[name]] as const);
  return { ...demandFromStatements(Object.fromEntries(answers)), curve: "linear" };
}

function statedDemand(readings: CheckedForm["readings"], form: Form, units: Notation): Partial<Demand> {
  const { a, b, c, curve } = readings as CurvedDemand;
  const unit = parseTimeUnit(form.demandPer);
  if (!unit) return { a, b, c };
  const length = requireLength(unit, units, `Demand is per ${UNIT_NAMES[unit]}`);
  const converted = rescaledDemand({ a, b, c, curve }, 1 / length);
  const valid = COEFFICIENTS.filter((name) => readings[name] !== undefined);
  return Object.fromEntries(valid.map((name) => [name, converted[name]]));
}
