// Every change to a form. None alters what the fields that it does not name mean.
import type { FittedInputs } from "../../data/findings/inputs.ts";
import { readableUnit } from "../../format/amounts.ts";
import { roundDown } from "../../format/rounding.ts";
import { isBlank } from "../../input/input-error.ts";
import { TIME_OF_LEVEL } from "../../input/plan/stated.ts";
import { TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import { isBare, isRound, type Notation, typedText, withUnit } from "../../input/plan/typed.ts";
import { lengthOf, rescaledDemand, type Units } from "../../input/plan/units.ts";
import { parseTimeUnit, type TimeUnit } from "../../input/time/time-units.ts";
import { typedNumber } from "../../input/typed-text.ts";
import type { CurvedDemand } from "../../model/plan/demand.ts";
import { INPUT_TOLERANCE, isNear } from "../../model/tolerance.ts";
import {
  blankForm,
  clipped,
  COEFFICIENTS,
  fallbackOf,
  FIELD_NAMES,
  type FieldName,
  type Form,
  isCoefficient,
  levelsWithTime,
  QUESTION_NAMES,
  type QuestionName,
  timeDimensionOf,
  UNIT_LENGTHS,
  type Ways,
} from "./fields.ts";
import { checkForm, notationOf, withoutCurrency } from "./read.ts";

/** Terms as numbers, or as text to be typed in. An undefined one is cleared. */
export type TermValues = Readonly<Partial<Record<TermName, unknown>>>;

/** Enough to lose nothing, and few enough that converting there and back restores a short figure. */
const CONVERTED_DIGITS = 12;

export const USUAL_LEVEL = 0.8;

const NO_ANSWERS = Object.fromEntries(QUESTION_NAMES.map((name) => [name, ""]));

/** What the user typed or chose in one control. */
export function withText(typed: Form, name: FieldName, text: string): Form {
  // A level keeps its time for as long as it is being typed.
  const form = name in TIME_OF_LEVEL && name in levelsWithTime(typed) ? typed : withLevelsSplit(typed);
  if (name === "per") return withTimeUnit(form, parseTimeUnit(text));
  // The answers describe the old coefficients, and are worked out afresh when they are next shown.
  const isDemand = isCoefficient(name) && form.demandAs === "coefficients";
  return {
    ...form,
    ...(isDemand && NO_ANSWERS),
    ...(name === "lp" && { caution: "" }),
    [name]: clipped(text),
  };
}

function withLevelsSplit(form: Form): Form {
  const parts = levelsWithTime(form);
  return Object.keys(parts).length > 0 ? { ...form, ...parts } : form;
}

/** Once the user leaves a field: 80/20 goes into its two fields, and a, b and c into the form's time unit. */
export function settled(form: Form): Form {
  return withDemandConverted(withLevelsSplit(form));
}

/** Bare figures take the old unit as their own, and a, b and c are converted. A form without a unit gets its name. */
function withTimeUnit(form: Form, per: TimeUnit | undefined): Form {
  const old = parseTimeUnit(form.per);
  if (!per || per === old) return form;
  if (!old) return { ...form, per };
  const pinned = FIELD_NAMES.flatMap((name) => {
    const dimension = timeDimensionOf(name);
    if (!dimension || name === "a" || !isBare(withoutCurrency(form[name]).text, form.decimalMark)) return [];
    return [[name, withUnit(form[name], dimension, old)] as const];
  });
  return withDemandConverted({
    ...form,
    ...Object.fromEntries(pinned),
    per,
    demandPer: form.demandPer || old,
  });
}

/** Brings a, b and c into the form's time unit, unless that takes a figure that is still missing or wrong. */
function withDemandConverted(form: Form): Form {
  if (form.demandPer === "") return form;
  const isIdle = form.demandAs === "questions" || COEFFICIENTS.every((name) => isBlank(form[name]));
  if (isIdle) return { ...form, a: "", b: "", c: "", demandPer: "" };
  if (form.demandPer === form.per) return { ...form, demandPer: "" };
  const demand = coefficientsOf(form);
  return demand ? { ...form, ...demand, demandPer: "" } : form;
}

/** The demand in use, as the text of a, b and c in the form's time unit. */
function coefficientsOf(form: Form): Pick<Form, "a" | "b" | "c"> | undefined {
  const { a, b, c } = checkForm({ ...form, asked: "price" }).terms;
  if (a === undefined || b === undefined || c === undefined) return undefined;
  const text = (value: number): string => typedNumber(value, form.decimalMark, CONVERTED_DIGITS);
  return { a: text(a), b: text(b), c: text(c) };
}

/** Says the same thing the other way, where that can be worked out. */
export function withWay(form: Form, way: Partial<Ways>): Form {
  const next = { ...form, ...way };
  const { terms, units } = checkForm(form);
  if (way.promiseAs === "level" && isBlank(form.level))
    return { ...next, level: typedText("level", USUAL_LEVEL, units) };
  if (next.serviceAs !== form.serviceAs && terms.mu !== undefined) {
    return {
      ...next,
      mu: typedText("mu", terms.mu, units),
      serviceTime: typedText("serviceTime", 1 / terms.mu, units),
    };
  }
  if (next.demandAs === form.demandAs) return next;
  if (next.demandAs === "coefficients") {
    const demand = coefficientsOf(form);
    return demand ? { ...next, ...demand, curve: "", demandPer: "" } : next;
  }
  const isUnanswered = QUESTION_NAMES.every((name) => isBlank(form[name]));
  return isUnanswered ? { ...next, ...answersFor(terms, units) } : next;
}

/** Answers that give back this demand. Only a straight line has any. */
function answersFor(
  { curve, a = 0, b, c }: Partial<CurvedDemand>,
  units: Notation,
): Partial<Record<QuestionName, string>> {
  if (curve !== "linear" || a <= 0 || b === undefined || c === undefined) return {};
  const price = roundDown(a / b / 2, 1);
  return {
    knownPrice: typedText("cost", price, units),
    knownWait: "0",
    knownDemand: typedText("lp", a - b * price, units),
    ceiling: typedText("cost", a / b, units),
    waitCost: typedText("lp", c / b, units),
  };
}

/** Replaces the given terms. Numbers are in `units`, or else in the form's own; a form without a unit takes theirs. */
export function withTerms(form: Form, values: TermValues, units: Units = {}): Form {
  let next = withTimeUnit(
    withLevelsSplit(form),
    TERMS.per.read(values.per ?? (form.per ? undefined : units.per)),
  );
  for (const name of UNIT_LENGTHS) {
    const length = Number((units as TermValues)[name]);
    if (length && isBlank(next[name])) next = { ...next, [name]: typedNumber(length, form.decimalMark) };
  }
  if (units.currency) next = { ...next, currency: units.currency };
  const own = notationOf(next);
  // A day of another length cannot be written as a day.
  const isOtherDay = units.per === "day" && (units.hoursPerDay ?? own.hoursPerDay) !== own.hoursPerDay;
  const given = isOtherDay ? rescaled(values, 1 / Number(units.hoursPerDay), next) : values;
  const notation = { ...own, per: isOtherDay ? "h" : (units.per ?? own.per) } as const;

  const has = (name: TermName): boolean => name in given;
  if (has("lp")) next = { ...next, caution: "" };
  // A cost that was typed per hour stands for both costs.
  if (has("costPerTime") && !has("cost") && isBlank(next.costPerTime) && checkForm(next).terms.costPerTime)
    next = { ...next, cost: "" };
  if (COEFFICIENTS.some(has) || (has("curve") && !given.volume)) {
    next = { ...withWay(next, { demandAs: "coefficients" }), ...NO_ANSWERS };
    next = COEFFICIENTS.every(has) ? { ...next, demandPer: notation.per ?? "" } : next;
  }
  const texts = TERM_NAMES.filter((name) => has(name) && name !== "per").map((name) => {
    const value = given[name];
    if (typeof value !== "number") return [name, typeof value === "string" ? value : ""] as const;
    const isLone = isCoefficient(name) && !COEFFICIENTS.every(has);
    return [
      name,
      typedText(name, isLone ? loneCoefficient(name, value, next, notation) : value, notation),
    ] as const;
  });
  const asked = given.volume ? "quote" : has("volume") || COEFFICIENTS.some(has) ? "price" : next.asked;
  return settled({ ...next, ...Object.fromEntries(texts), ...waysFor(given, notation), asked });
}

/** As many as a fit gives. */
const FITTED_DIGITS = 6;

/** Takes in a fit's estimates. The service is given in the way that the user had, since no way of it is exact. */
export function withFit(form: Form, { values, units, caution = "" }: FittedInputs): Form {
  const next = { ...withTerms(form, values, units), ...("lp" in values && { caution }) };
  const { terms, units: own } = checkForm(next);
  if (values.mu === undefined || terms.mu === undefined) return next;
  const { length } = readableUnit(1 / terms.mu, own);
  const time = length * Number((1 / terms.mu / length).toPrecision(FITTED_DIGITS));
  return { ...next, serviceAs: form.serviceAs, serviceTime: typedText("serviceTime", time, own) };
}

/** One of a, b and c, in the unit of the other two. */
function loneCoefficient(name: "a" | "b" | "c", value: number, form: Form, notation: Notation): number {
  const unit = parseTimeUnit(form.demandPer || form.per);
  const length = unit ? (lengthOf(unit, notation) ?? NaN) : 1;
  return rescaledDemand({ curve: curveOf({}, form), a: value, b: value, c: value }, length)[name];
}

function curveOf(values: TermValues, form: Form): CurvedDemand["curve"] {
  return TERMS.curve.read(values.curve ?? form.curve);
}

/** The same numbers in a time unit `length` times as long. */
function rescaled(values: TermValues, length: number, form: Form): TermValues {
  const factors: Partial<Record<TermName, number>> = rescaledDemand(
    { curve: curveOf(values, form), a: 1, b: 1, c: 1 },
    length,
  );
  const entries = (Object.keys(values) as TermName[]).map((name) => {
    const [value, dimension] = [values[name], timeDimensionOf(name)];
    const factor = factors[name] ?? (dimension === "rate" ? length : dimension === "time" ? 1 / length : 1);
    return [name, typeof value === "number" ? value * factor : value] as const;
  });
  return Object.fromEntries(entries);
}

/** The ways that put the given terms in use. A service rate is shown as a handling time where that is a short figure. */
function waysFor(values: TermValues, notation: Notation): Partial<Form> {
  const { mu, serviceTime, level } = values;
  const promise =
    "level" in values && ({ promiseAs: isBlank(level) || level === 0 ? "mean" : "level" } as const);
  if (!isBlank(serviceTime)) return { ...promise, serviceAs: "time" };
  if (isBlank(mu)) return { ...promise };
  const second = lengthOf("s", notation);
  return typeof mu === "number" && second && isRound(1 / mu / second)
    ? { ...promise, serviceAs: "time", serviceTime: typedText("serviceTime", 1 / mu, notation) }
    : { ...promise, serviceAs: "rate" };
}

/** A form that holds these terms and nothing else. What the present one knows of the same figures is kept. */
export function formOf(terms: TermValues & { units?: Units }, present: Form): Form {
  // A quote holds stand-ins where it has no demand curve.
  const hasCurve = !terms.volume || Boolean(terms.a);
  const stated = TERM_NAMES.filter(
    (name) =>
      terms[name] !== undefined && terms[name] !== fallbackOf(name) && (hasCurve || !isCoefficient(name)),
  );
  const next = withTerms(
    { ...blankForm(present.decimalMark), ...(!hasCurve && { demandAs: "questions" }) },
    Object.fromEntries(stated.map((name) => [name, terms[name]])),
    terms.units,
  );
  const [was, is] = [checkForm(present), checkForm(next)];
  const hasSame = (...names: (keyof typeof was.terms)[]): boolean =>
    JSON.stringify(was.units) === JSON.stringify(is.units) &&
    names.every((name) => {
      const [before, after] = [was.terms[name], is.terms[name]];
      return typeof before === "number" && typeof after === "number"
        ? isNear(before, after, INPUT_TOLERANCE)
        : before === after;
    });
  const answers = Object.fromEntries(QUESTION_NAMES.map((name) => [name, present[name]]));
  return {
    ...next,
    ...(next.asked === "price" &&
      hasSame("curve", ...COEFFICIENTS) && { ...answers, demandAs: present.demandAs }),
    ...(hasSame("lp") && { caution: present.caution }),
  };
}
