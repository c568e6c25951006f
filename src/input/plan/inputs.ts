// Labelled values to a plan's inputs in one time unit. Nothing is guessed and nothing is dropped.
import { type PlanInputs, NO_TERMS } from "../../model/plan/inputs.ts";
import { hasBestPrice } from "../../model/plan/demand.ts";
import { ARGUMENTS } from "../arguments.ts";
import { type TimeUnit, UNIT_NAMES } from "../time/time-units.ts";
import { InputError, quoted, refusal } from "../input-error.ts";
import { readLabel } from "./labels.ts";
import { readStated, type Stated } from "./stated.ts";
import { isBlankOrZero, type Term, TERM_NAMES, type TermName, TERMS } from "./terms.ts";
import { lengthOf, type Units } from "./units.ts";
import { mention, phrase } from "../phrase.ts";

export interface PlanInputsWithUnits extends PlanInputs {
  readonly units: Units;
}

/** A label and its value. */
export type Entry = readonly [label: unknown, value: unknown];

export type Statement = Readonly<Partial<Record<TermName, Stated>>>;

/** `raw` has a term's name, or any label for it, as each key. */
export function readPlanInputs(raw: object): PlanInputsWithUnits {
  return inputsOf(readStatement(Object.entries(raw).filter(([, value]) => value !== undefined)));
}

/** Two ways to give one thing. */
const TWINS: Partial<Record<TermName, TermName>> = { mu: "serviceTime", serviceTime: "mu" };

/** Whether a value for `name` takes the place of one for `other`. */
export function replaces(name: TermName, other: TermName): boolean {
  return name === other || TWINS[name] === other;
}

/** Checks each entry by itself. Where a `varied` input will replace a value, only its label is read. */
export function readStatement(entries: readonly Entry[], varied: readonly TermName[] = []): Statement {
  const statement: Partial<Record<TermName, Stated>> = {};
  for (const [text, raw] of entries) {
    const label = readLabel(text);
    const { name } = label;
    const earlier = statement[name]?.label.text;
    if (earlier !== undefined) {
      throw refusal(name, `is given twice, as ${quoted(earlier)} and as ${quoted(text)}.`);
    }
    const isUnread = varied.some((other) => replaces(other, name)) || (name === "mu" && isBlankOrZero(raw));
    statement[name] = isUnread ? { label, value: undefined } : readStated(label, raw);
  }
  return statement;
}

const REQUIRED = TERM_NAMES.filter((name) => !("fallback" in TERMS[name]) && name !== "mu");

export function inputsOf(statement: Statement): PlanInputsWithUnits {
  requireAll(statement);
  const units = {
    per: statement.per?.value,
    hoursPerDay: statement.hoursPerDay?.value,
    currency: currencyOf(statement),
  } as Units;
  const valueOf = (name: TermName): unknown => {
    const stated = statement[name];
    return stated?.unit
      ? converted(stated, stated.unit, units)
      : (stated?.value ?? (TERMS[name] as Term).fallback);
  };
  const inputs: Record<string, unknown> = { units };
  for (const name of MODEL_TERMS) inputs[name] = valueOf(name);
  inputs.mu ??= 1 / Number(valueOf("serviceTime"));
  return requireBestPrice(inputs as unknown as PlanInputsWithUnits);
}

/** The others only say how to read these. */
const MODEL_TERMS = TERM_NAMES.filter((name) => name in ARGUMENTS || name in NO_TERMS);

function requireAll(statement: Statement): void {
  const has = (name: TermName): boolean => statement[name]?.value !== undefined;
  if (has("mu") && has("serviceTime")) {
    throw new InputError(
      "serviceTime",
      phrase`Give ${mention("mu")} or ${mention("serviceTime")}, not both: one is 1 ÷ the other.`,
    );
  }
  const missing = [
    ...REQUIRED.filter((name) => !has(name)),
    ...(has("mu") || has("serviceTime") ? [] : ["mu" as const]),
  ];
  if (!missing[0]) return;
  const described = missing.map(
    (name, at) =>
      phrase`${at > 0 ? ", " : ""}${mention(name)} (${TERMS[name].label})${name === "mu" ? phrase` or ${mention("serviceTime")}` : ""}`,
  );
  throw new InputError(missing[0], phrase`The inputs have no value for ${described}.`);
}

function converted({ label, value }: Stated, unit: TimeUnit, units: Units): number {
  const { name, text } = label;
  const isRate = TERMS[name].measure === "rate";
  const stated = `${text} is ${isRate ? "per" : "in"} ${UNIT_NAMES[unit]}${isRate ? "" : "s"}`;
  if (units.per === undefined) {
    throw new InputError(
      "per",
      phrase`${stated}, so ${mention("per")} is needed: "s", "min", "h" or "day", the unit of the results, of bare numbers, and of a, b and c.`,
    );
  }
  // b and c cannot carry a unit, so to convert a alone would bend the curve.
  if (name === "a" && unit !== units.per) {
    throw new InputError(
      name,
      phrase`${stated}, but ${mention("per")} is "${units.per}", and a, b and c must all be in that unit.`,
    );
  }
  const length = lengthOf(unit, units);
  if (length === undefined) {
    throw new InputError(
      "hoursPerDay",
      phrase`${stated} and ${mention("per")} is "${units.per}", so ${mention("hoursPerDay")} is needed: how many hours a day is open, up to 24.`,
    );
  }
  return isRate ? Number(value) / length : Number(value) * length;
}

function currencyOf(statement: Statement): string | undefined {
  let currency = statement.currency?.value as string | undefined;
  for (const { label, currency: own } of Object.values<Stated>(statement)) {
    currency ??= own;
    if (own && own !== currency) {
      throw new InputError(
        label.name,
        `${label.text} is in ${own}, but other money is in ${currency}. Use one currency.`,
      );
    }
  }
  return currency;
}

function requireBestPrice(inputs: PlanInputsWithUnits): PlanInputsWithUnits {
  if (hasBestPrice(inputs) || inputs.price !== undefined) return inputs;
  throw refusal(
    "b",
    `must be above 1 on a power curve, but it is ${quoted(inputs.b)}: every rise in price would then add to the profit, so there is no best price.`,
  );
}
