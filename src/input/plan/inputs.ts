// Labelled values to a plan's inputs in one time unit. Nothing is guessed and nothing is dropped.
import { hasBestPrice } from "../../model/plan/demand.ts";
import { NO_DEMAND, NO_TERMS, type PlanInputs } from "../../model/plan/inputs.ts";
import { INPUT_TOLERANCE, isNear } from "../../model/tolerance.ts";
import { ARGUMENTS } from "../arguments.ts";
import { InputError, orInputError, quoted, refusal } from "../input-error.ts";
import { LARGEST } from "../numbers.ts";
import { mention, phrase } from "../phrase.ts";
import { type Label, readLabel } from "./labels.ts";
import { readStated, type Stated } from "./stated.ts";
import { declarationOf, isBlankOrZero, isPerTime, TERM_NAMES, type TermName, TERMS } from "./terms.ts";
import { lengthOf, missingFor, nameOfUnit, type RateUnit, type Units } from "./units.ts";
import { requirePriceable } from "./unpriceable.ts";

export interface PlanInputsWithUnits extends PlanInputs {
  readonly units: Units;
}

/** A label and its value. */
export type Entry = readonly [label: unknown, value: unknown];

export interface StatedEntry extends Stated {
  /** It takes the place of whatever another entry says of the same term. */
  readonly isVaried?: boolean;
  /** What is wrong with a blank, should the term turn out to be needed. */
  readonly ifNeeded?: InputError;
}

export type Statement = Readonly<Partial<Record<TermName, StatedEntry>>>;

export const DEMAND_TERMS: readonly TermName[] = ["a", "b", "c"];

/** Another entry can make each of these needless: a volume, or a level with its time. */
const SOMETIMES_NEEDED: readonly TermName[] = [...DEMAND_TERMS, "Sp"];

/** `raw` has a term's name, or any label for it, as each key. */
export function statementOf(raw: object): Statement {
  return readStatement(Object.entries(raw).filter(([, value]) => value !== undefined));
}

export function readPlanInputs(raw: object): PlanInputsWithUnits {
  return inputsOf(statementOf(raw));
}

/** Two ways to give one thing. */
const TWINS: Partial<Record<TermName, TermName>> = { mu: "serviceTime", serviceTime: "mu" };

/** Whether a value for `name` takes the place of one for `other`. */
export function replaces(name: TermName, other: TermName): boolean {
  return name === other || TWINS[name] === other;
}

/** Checks each entry by itself. Where a `varied` input will replace a value, only its label is read. */
export function readStatement(entries: readonly Entry[], varied: readonly TermName[] = []): Statement {
  const statement: Partial<Record<TermName, StatedEntry>> = {};
  let zeroRule: Label | undefined;
  for (const [text, raw] of entries) {
    const label = readLabel(text);
    const { name } = label;
    const earlier = statement[name]?.label.text;
    if (earlier !== undefined) {
      throw refusal(name, `is given twice, as ${quoted(earlier)} and as ${quoted(text)}.`);
    }
    const isUnread =
      varied.some((other) => replaces(other, name)) ||
      (["mu", "policy"].includes(name) && isBlankOrZero(raw));
    const stated = isUnread ? { label, value: undefined } : orInputError(() => readStated(label, raw));
    if (!(stated instanceof InputError)) statement[name] = stated;
    else if (isBlankOrZero(raw) && SOMETIMES_NEEDED.includes(name))
      statement[name] = { label, value: undefined, ifNeeded: stated };
    else throw stated;
    // Some builds of Excel send a blank as 0, and a rule of 0 with no policy could only ever have been one.
    if (name === "rule" && raw === 0) zeroRule = label;
  }
  if (zeroRule && !statement.policy?.value && !varied.includes("policy"))
    statement.rule = { label: zeroRule, value: undefined };
  return statement;
}

/** With neither a volume nor any part of a demand curve, only today's queue is described. */
export function describesNewDemand({ volume, a, b, c }: Statement): boolean {
  return Boolean(volume?.value || a?.value || b?.value || c?.value);
}

const REQUIRED = TERM_NAMES.filter((name) => !("fallback" in TERMS[name]) && name !== "mu");

/** What stands in for a required term that is not needed: no demand, and a promise that always holds. */
const UNNEEDED: Partial<Record<TermName, number>> = { ...NO_DEMAND, Sp: LARGEST };

/** `unneeded` are required terms that the caller's question does not depend on. */
export function inputsOf(given: Statement, unneeded: readonly TermName[] = []): PlanInputsWithUnits {
  const entries = Object.values<StatedEntry>(given);
  const units = {
    per: given.per?.value,
    hoursPerDay: given.hoursPerDay?.value,
    daysPerWeek: given.daysPerWeek?.value,
    currency: currencyOf(given, entries),
  } as Units;
  const statement = withImpliedTerms(given, entries, units);
  const all = statement === given ? entries : Object.values<StatedEntry>(statement);
  const isQuote = statement.volume?.value !== undefined;
  requireAll(statement, isQuote ? [...unneeded, ...DEMAND_TERMS] : unneeded);
  if (!statement.policy?.value) requirePolicy(all);
  const read: Record<string, unknown> = { ...UNSTATED };
  read.units = units;
  for (const stated of all) {
    if (stated.value !== undefined && MODEL_TERMS.has(stated.label.name))
      read[stated.label.name] = inUnits(stated, units);
  }
  read.mu ??= 1 / Number(inUnits(statement.serviceTime as Stated, units));
  const inputs = read as unknown as PlanInputsWithUnits;
  if (!isQuote && !unneeded.includes("b")) requireBestPrice(inputs);
  requirePriceable(inputs);
  return inputs;
}

/** The others only say how to read these. */
const MODEL_TERMS = new Set(TERM_NAMES.filter((name) => name in ARGUMENTS || name in NO_TERMS));

/** Inputs start as a copy of this. Built up term by term, they would be several times slower to read and to copy. */
const UNSTATED = Object.fromEntries<unknown>([
  ["units", undefined],
  ...[...MODEL_TERMS].map((name) => [name, declarationOf(name).fallback ?? UNNEEDED[name]] as const),
]);

/** A term that is both implied and given by itself must agree, unless one of the two is being varied. */
function withImpliedTerms(given: Statement, entries: readonly StatedEntry[], units: Units): Statement {
  let statement = given;
  for (const { implied, isVaried } of entries) {
    const own = implied && given[implied.label.name];
    if (!implied || (own?.isVaried && !isVaried)) continue;
    const isReplaced = !own?.value || (isVaried && !own.isVaried);
    if (
      !isReplaced &&
      !isNear(Number(inUnits(own, units)), Number(inUnits(implied, units)), INPUT_TOLERANCE)
    ) {
      const { name, text } = implied.label;
      throw new InputError(
        name,
        `${text} already gives the ${TERMS[name].label.toLowerCase()}, and ${own.label.text} gives another. Leave one of them out.`,
      );
    }
    statement = { ...statement, [implied.label.name]: implied };
  }
  return statement;
}

function requireAll(statement: Statement, unneeded: readonly TermName[]): void {
  const has = (name: TermName): boolean => statement[name]?.value !== undefined;
  if (has("mu") && has("serviceTime")) {
    throw new InputError(
      "serviceTime",
      phrase`Give ${mention("mu")} or ${mention("serviceTime")}, not both: one is 1 ÷ the other.`,
    );
  }
  const missing = [
    ...REQUIRED.filter((name) => !has(name) && !unneeded.includes(name)),
    ...(has("mu") || has("serviceTime") ? [] : ["mu" as const]),
  ];
  if (!missing[0]) return;
  const blank = missing.map((name) => statement[name]?.ifNeeded).find(Boolean);
  const described = missing.map(
    (name, at) =>
      phrase`${at > 0 ? ", " : ""}${mention(name)} (${TERMS[name].label})${name === "mu" ? phrase` or ${mention("serviceTime")}` : ""}`,
  );
  throw blank ?? new InputError(missing[0], phrase`The inputs have no value for ${described}.`);
}

/** For entries that state no policy. */
function requirePolicy(entries: readonly Stated[]): void {
  const cause = entries.find(({ label: { name }, value }) => {
    if (name === "rule") return value !== undefined && value !== "best" && value !== "current first";
    const { needsPolicy, fallback } = declarationOf(name);
    return needsPolicy && value !== undefined && value !== fallback && value !== "never";
  });
  if (!cause) return;
  throw new InputError(
    "policy",
    phrase`With ${cause.label.text}, ${mention("policy")} must be stated: "NP" if a service always runs to its end, as a call does, or "PR" if it may be interrupted.`,
  );
}

function inUnits(stated: Stated, units: Units): unknown {
  return stated.unit ? converted(stated, stated.unit, units) : stated.value;
}

function converted({ label, value }: Stated, unit: RateUnit, units: Units): number {
  const { name, text } = label;
  const isRate = isPerTime(TERMS[name].measure);
  const stated = `${text} is ${isRate ? "per" : "in"} ${nameOfUnit(unit)}${isRate ? "" : "s"}`;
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
  if (missingFor(unit, units) === "daysPerWeek")
    throw new InputError(
      "daysPerWeek",
      phrase`${stated}, so ${mention("daysPerWeek")} is needed: how many days a week are open, up to 7.`,
    );
  const length = lengthOf(unit, units);
  if (length === undefined) {
    throw new InputError(
      "hoursPerDay",
      phrase`${stated} and ${mention("per")} is "${units.per}", so ${mention("hoursPerDay")} is needed: how many hours a day is open, up to 24.`,
    );
  }
  return isRate ? Number(value) / length : Number(value) * length;
}

function currencyOf(statement: Statement, entries: readonly Stated[]): string | undefined {
  let currency = statement.currency?.value as string | undefined;
  for (const stated of entries) {
    const { label, currency: own } = stated.implied ?? stated;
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

function requireBestPrice(inputs: PlanInputs): void {
  if (hasBestPrice(inputs) || inputs.price !== undefined) return;
  throw refusal(
    "b",
    `must be above 1 on a power curve, but it is ${quoted(inputs.b)}: every rise in price would then add to the profit, so there is no best price.`,
  );
}
