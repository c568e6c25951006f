// What the pane asks: every term of a plan, and three plain questions that can stand in for a, b and c.
import type { Statements } from "../../data/fitting/demand-statements.ts";
import { inWords, type Phrase, type Vocabulary } from "../../input/phrase.ts";
import { splitLevel, TIME_OF_LEVEL } from "../../input/plan/stated.ts";
import { type Measure, declarationOf, TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import type { DecimalMark } from "../../input/typed-text.ts";

interface Question {
  readonly label: string;
  /** The term whose units and range the answer has. */
  readonly like: TermName;
  readonly statement: keyof Statements;
}

export const QUESTIONS = {
  knownPrice: { label: "At a price of", like: "price", statement: "price" },
  knownWait: { label: "and a mean wait of", like: "Sp", statement: "wait" },
  knownDemand: { label: "I expect this many", like: "lp", statement: "demand" },
  ceiling: { label: "Nobody buys at", like: "price", statement: "ceiling" },
  waitCost: { label: "Waiting costs them", like: "lp", statement: "waitCost" },
} as const satisfies Record<string, Question>;

export type QuestionName = keyof typeof QUESTIONS;

export const QUESTION_NAMES = Object.keys(QUESTIONS) as QuestionName[];

export type FieldName = TermName | QuestionName;

export const FIELD_NAMES: readonly FieldName[] = [...TERM_NAMES, ...QUESTION_NAMES];

/** Which price is asked for, and where one thing can be said in two ways, the way in use. The other keeps its text, unread. */
export const WAYS = {
  asked: ["price", "quote"],
  serviceAs: ["time", "rate"],
  promiseAs: ["mean", "level"],
  demandAs: ["questions", "coefficients"],
} as const;

export type Ways = { readonly [Name in keyof typeof WAYS]: (typeof WAYS)[Name][number] };

/** The inputs as the user typed them. */
export interface Form extends Readonly<Record<FieldName, string>>, Ways {
  /** The time unit of a, b and c while it differs from `per`, which is until the two can be converted. */
  readonly demandPer: string;
  /** What is unsteady in the log that the arrivals came from. It goes when they are changed. */
  readonly caution: string;
  readonly decimalMark: DecimalMark;
}

export function blankForm(decimalMark: DecimalMark): Form {
  const blanks = Object.fromEntries(FIELD_NAMES.map((name) => [name, ""])) as Record<FieldName, string>;
  const ways: Ways = { asked: "price", serviceAs: "time", promiseAs: "mean", demandAs: "coefficients" };
  return { ...blanks, ...ways, policy: "PR", servers: "1", demandPer: "", caution: "", decimalMark };
}

export function isQuestion(name: FieldName): name is QuestionName {
  return name in QUESTIONS;
}

/** The term whose units a field takes. */
export function termOf(name: FieldName): TermName {
  return isQuestion(name) ? QUESTIONS[name].like : name;
}

export function labelOf(name: FieldName): string {
  if (name === "policy") return "Pre-emption";
  return isQuestion(name) ? QUESTIONS[name].label : TERMS[name].label;
}

/** For half the width of a pane. */
export function shortLabelOf(name: FieldName): string {
  return name === "newMaxAbandon" ? "Their abandonment" : labelOf(name).replace("New customers'", "Their");
}

/** Calls each term by the label of its field, and each policy by its button. */
const CONTROL_WORDS: Vocabulary = {
  nameOf(name, opensSentence) {
    const label = name in TERMS ? labelOf(name as TermName) : undefined;
    return opensSentence ? label : label?.toLowerCase();
  },
  choices: { PR: "Yes", NP: "No" },
};

/** Shared sentences name a formula's arguments, and the pane's user sees only labels. */
export const inControlWords = (words: Phrase): string => inWords(words, CONTROL_WORDS);

export const fallbackOf = (name: TermName): unknown => declarationOf(name).fallback;

/** In a whole number either decimal mark groups digits. */
export const isWhole = (name: FieldName): boolean => declarationOf(termOf(name)).range?.isWhole === true;

/** A new measure must say here whether it changes with the time unit, and how. */
const TIME_DIMENSIONS: Readonly<Record<Measure, "rate" | "time" | undefined>> = {
  rate: "rate",
  time: "time",
  money: undefined,
  "money rate": "rate",
  share: undefined,
  number: undefined,
  text: undefined,
};

export function timeDimensionOf(name: FieldName): "rate" | "time" | undefined {
  return TIME_DIMENSIONS[TERMS[termOf(name)].measure];
}

/** These say how to read the other terms. */
export const UNIT_TERMS = TERM_NAMES.filter((name) => TERMS[name].subject === "units");

/** Those of them that give the length of a time unit, as the hours of a day do. */
export const UNIT_LENGTHS = UNIT_TERMS.filter((name) => TERMS[name].measure === "number");

export const COEFFICIENTS = ["a", "b", "c"] as const;

export function isCoefficient(name: FieldName): name is (typeof COEFFICIENTS)[number] {
  return COEFFICIENTS.some((coefficient) => coefficient === name);
}

/** No figure with its unit is longer. */
const LONGEST_TEXT = 100;

/** Keeps a pasted page from slowing each keystroke and filling the storage. The mark makes sure that it is refused. */
export function clipped(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

export function isInUse(name: FieldName, { asked, serviceAs, promiseAs, demandAs }: Ways): boolean {
  if (name === "volume" || name === "extraServers") return asked === "quote";
  if (isQuestion(name)) return asked === "price" && demandAs === "questions";
  if (isCoefficient(name) || name === "curve") return asked === "price" && demandAs === "coefficients";
  if (name === "mu" || name === "serviceTime") return (name === "mu") === (serviceAs === "rate");
  return name !== "level" || promiseAs === "level";
}

/** The levels in use that are written with their time, as 80/20 is, each in its two parts. */
export function levelsWithTime(form: Form): Partial<Record<FieldName, string>> {
  const parts = Object.entries(TIME_OF_LEVEL).flatMap(([level, time]) => {
    const split = isInUse(level as TermName, form) && splitLevel(form[level as TermName]);
    return split ? [[level, split.level] as const, [time, split.time] as const] : [];
  });
  return Object.fromEntries(parts);
}

export const capitalized = (words: string): string => words.replace(/^./, (first) => first.toUpperCase());
