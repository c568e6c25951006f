// Every input of a plan, declared once for QP.PLAN, the command, the library, the sheets, the pane and the docs.
import { POLICIES } from "../../model/inputs.ts";
import { type Curve, CURVES } from "../../model/plan/demand.ts";
import { type Rule, RULES } from "../../model/plan/inputs.ts";
import { type Argument, ARGUMENTS } from "../arguments.ts";
import { isBlank, notAllowed } from "../input-error.ts";
import { LIMITS } from "../limits.ts";
import { ABOVE_ZERO, type NumberRule, readNumber, ZERO_OR_MORE } from "../numbers.ts";
import { readTimeUnit, type TimeUnit } from "../time/time-units.ts";
import { readCurrency } from "./units.ts";

/** Decides which units a value may carry, and how it is shown. */
export type Measure = "rate" | "time" | "money" | "share" | "number" | "text";

/** The numbers that a term may be set to. A term that has a default may also be left blank. */
export interface Range {
  /** Missing if there is no lower end. */
  readonly least?: number;
  /** The term must be above `least`, and not equal to it. */
  readonly isAboveLeast?: boolean;
  readonly most?: number;
  readonly isWhole?: boolean;
}

/** The values that a what-if table tries. By default they are a tenth of the present value apart. */
export interface WhatIfSteps {
  /** The middle value, while the term is not set. */
  readonly usual?: number;
  /** From one value to the next, before it is rounded. */
  readonly step?: (value: number, servers: number) => number;
  /** Lower values soon leave nothing to sell, so most of them lie above the present one. */
  readonly isMostlyHigher?: boolean;
}

/** `read` takes a bare value. Units are for `readPlanInputs`. */
export interface Term<Value = unknown> extends Argument<Value> {
  readonly measure: Measure;
  /** What it is about. Forms group their fields by this. */
  readonly subject: "queue" | "promise" | "demand" | "costs" | "limits" | "units";
  readonly choices?: readonly string[];
  readonly range?: Range;
  /** Most plans need it, so a form keeps it in sight. */
  readonly isBasic?: boolean;
  /** It could be off by a tenth, so the chart of what matters most moves it. */
  readonly isEstimate?: boolean;
  readonly whatIf?: WhatIfSteps;
}

type Declared = Omit<Term, "symbol" | "fallback" | "read">;

const POSITIVE: Range = { least: 0, isAboveLeast: true };
const NOT_NEGATIVE: Range = { least: 0 };

/** Older builds of Excel send a blank as 0, so 0 stands for a blank wherever it can mean nothing else. */
export const isBlankOrZero = (raw: unknown): boolean => isBlank(raw) || raw === 0;

function optional<Value>(declared: Declared, fallback: Value, read: (raw: unknown) => Value): Term<Value> {
  return { ...declared, symbol: "", fallback, read: (raw) => (isBlankOrZero(raw) ? fallback : read(raw)) };
}

/** A number within its range, which `allowed` words. Without it, the term is 0 if that is in the range. */
function amount(
  allowed: string | NumberRule,
  declared: Declared & { range: Range },
): Term<number | undefined> {
  const { isAboveLeast, most = Infinity, isWhole } = declared.range;
  const holds = (value: number): boolean => value >= 0 && value <= most && (!isWhole || value % 1 === 0);
  const rule = typeof allowed === "string" ? { allowed, holds } : allowed;
  const none = isAboveLeast ? undefined : 0;
  return optional(declared, none, (raw) => readNumber(declared.name, raw, rule) || none);
}

/** Labels and choices are the same whatever their case, spaces and punctuation. */
export function simplified(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The first choice is the default. */
function choice<Value extends string>(
  choices: readonly [Value, ...Value[]],
  declared: Omit<Declared, "measure" | "unit">,
): Term<Value> {
  const list = (words: readonly string[]): string => `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
  const read = (raw: unknown): Value => {
    const chosen = choices.find((word) => typeof raw === "string" && simplified(raw) === simplified(word));
    if (!chosen) throw notAllowed(declared.name, list(choices.map((word) => `"${word}"`)), raw);
    return chosen;
  };
  return { ...optional({ ...declared, measure: "text", unit: list(choices) }, choices[0], read), choices };
}

/** Past this a level is lost in the noise of the inverse transform. */
const HIGHEST_LEVEL = 0.9999999;

const { lp, mu, a, b, c, Sp, policy, scv, servers, price } = ARGUMENTS;

/** A queue is far more sensitive to its load than to anything else, and the more so the more servers it has. */
const LOAD_STEPS: WhatIfSteps = { step: (value, count) => value * (count < 10 ? 0.05 : 0.02) };

const BASIC_ESTIMATE = { isBasic: true, isEstimate: true };

/** Forms, sheets and stored scenarios keep this order, so a new term goes last. */
export const TERMS = {
  lp: {
    ...lp,
    ...BASIC_ESTIMATE,
    measure: "rate",
    subject: "queue",
    description: "Arrival rate of your current customers.",
    range: POSITIVE,
    whatIf: LOAD_STEPS,
  },
  mu: { ...mu, measure: "rate", subject: "queue", range: POSITIVE, isBasic: true, whatIf: LOAD_STEPS },
  a: {
    ...a,
    ...BASIC_ESTIMATE,
    measure: "rate",
    subject: "demand",
    description: "The scale of demand: on a linear curve, new customers at no price and no wait. See curve.",
    range: {},
  },
  b: {
    ...b,
    ...BASIC_ESTIMATE,
    measure: "number",
    subject: "demand",
    description: "How fast demand falls with the price. Above 0.",
    range: POSITIVE,
  },
  c: {
    ...c,
    ...BASIC_ESTIMATE,
    measure: "number",
    subject: "demand",
    description: "How fast demand falls with the mean wait. Above 0.",
    range: POSITIVE,
  },
  Sp: {
    ...Sp,
    ...BASIC_ESTIMATE,
    measure: "time",
    subject: "promise",
    description: "The wait promised to current customers: their mean, or with level a time to stay within.",
    range: NOT_NEGATIVE,
    whatIf: { step: (value, count) => value * (count > 1 ? 0.25 : 0.1), isMostlyHigher: true },
  },
  policy: {
    ...policy,
    measure: "text",
    subject: "queue",
    choices: POLICIES,
    isBasic: true,
    read: (raw: unknown) => policy.read(isBlankOrZero(raw) ? null : raw),
  },
  scv: { ...scv, measure: "number", subject: "queue", range: NOT_NEGATIVE, whatIf: { step: () => 0.5 } },
  servers: {
    ...servers,
    measure: "number",
    subject: "queue",
    range: { least: 1, most: LIMITS.servers, isWhole: true },
    isBasic: true,
    whatIf: { step: (value) => Math.max(1, value / 100), isMostlyHigher: true },
  },
  serviceTime: amount(ABOVE_ZERO, {
    name: "serviceTime",
    label: "Handling time",
    unit: "mean, in time units",
    measure: "time",
    subject: "queue",
    description: "The mean time that one service takes, in place of mu.",
    range: POSITIVE,
    ...BASIC_ESTIMATE,
    whatIf: LOAD_STEPS,
  }),
  level: amount("a share up to 99.99999%, such as 80% or 0.8", {
    name: "level",
    label: "Service level",
    unit: "share within the promised wait",
    measure: "share",
    subject: "promise",
    description: "The share of current customers who must wait at most Sp. Blank or 0: Sp is a mean.",
    range: { ...POSITIVE, most: HIGHEST_LEVEL },
    isBasic: true,
    whatIf: { usual: 0.8, step: (value) => (value > 0.95 ? 0.01 : 0.05) },
  }),
  cost: amount(ZERO_OR_MORE, {
    name: "cost",
    label: "Cost per customer",
    unit: "per new customer",
    measure: "money",
    subject: "costs",
    description: "What it costs to serve one new customer.",
    range: NOT_NEGATIVE,
    ...BASIC_ESTIMATE,
  }),
  interruptionCost: amount(ZERO_OR_MORE, {
    name: "interruptionCost",
    label: "Cost per interruption",
    unit: "per interruption",
    measure: "money",
    subject: "costs",
    description: "What it costs to interrupt one service, of either class.",
    range: NOT_NEGATIVE,
    isEstimate: true,
  }),
  curve: choice<Curve>(CURVES, {
    name: "curve",
    label: "Demand curve",
    subject: "demand",
    description:
      'Demand at price θ and mean wait W. "linear" (default): a − bθ − cW. "exponential": a·e^(−bθ − cW). "power": a·θ^(−b)·e^(−cW).',
    isBasic: true,
  }),
  maxUtilization: amount("a share up to 100%, such as 95% or 0.95", {
    name: "maxUtilization",
    label: "Highest utilization",
    unit: "share of capacity",
    measure: "share",
    subject: "limits",
    description: "The most of the capacity that may be in use. Blank or 0: no cap.",
    range: { ...POSITIVE, most: 1 },
    whatIf: { usual: 0.9, step: () => 0.02 },
  }),
  maxWait: amount(ZERO_OR_MORE, {
    name: "maxWait",
    label: "Longest wait offered",
    unit: "mean, in time units",
    measure: "time",
    subject: "limits",
    description: "The longest mean wait to offer new customers. Blank or 0: no cap.",
    range: POSITIVE,
  }),
  margin: amount("a share up to 100%, such as 5% or 0.05", {
    name: "margin",
    label: "Safety margin",
    unit: "share of current arrivals",
    measure: "share",
    subject: "limits",
    description: "The queue must stay stable, and the promise hold, with lp this share higher.",
    range: { least: 0, most: 1 },
    whatIf: { step: () => 0.02 },
  }),
  rule: choice<Rule>(RULES, {
    name: "rule",
    label: "Priority rule",
    subject: "limits",
    description: '"best" (default), or "current first", which is all that many schedulers can do.',
  }),
  price: {
    ...price,
    measure: "money",
    subject: "demand",
    fallback: undefined,
    description: 'A price that you have fixed. Blank or "best": the price that earns most.',
    range: NOT_NEGATIVE,
    read: (raw: unknown) =>
      isBlank(raw) || (typeof raw === "string" && simplified(raw) === "best") ? undefined : price.read(raw),
  },
  per: optional<TimeUnit | undefined>(
    {
      name: "per",
      label: "Time unit",
      unit: "s, min, h or day",
      measure: "text",
      subject: "units",
      description: '"s", "min", "h" or "day": the unit of the results, of bare numbers, and of a, b and c.',
      choices: ["s", "min", "h", "day"],
      isBasic: true,
    },
    undefined,
    (raw) => readTimeUnit("per", raw),
  ),
  hoursPerDay: amount(
    { allowed: "a number of hours, up to 24", holds: (value) => value >= 0 && value <= 24, smallest: 0.01 },
    {
      name: "hoursPerDay",
      label: "Hours per day",
      unit: "open hours",
      measure: "number",
      subject: "units",
      description: 'How many hours a "day" is open. Needed where days meet a shorter unit.',
      range: { ...POSITIVE, most: 24 },
      isBasic: true,
    },
  ),
  currency: optional<string | undefined>(
    {
      name: "currency",
      label: "Currency",
      unit: "such as € or CHF",
      measure: "text",
      subject: "units",
      description: "The sign to show beside money. By default, any that an amount carries.",
      isBasic: true,
    },
    undefined,
    readCurrency,
  ),
} as const satisfies Record<string, Term>;

export type TermName = keyof typeof TERMS;

export const TERM_NAMES = Object.keys(TERMS) as TermName[];

/** A term with its optional flags in view, which `TERMS[name]` has only where they are set. */
export function declarationOf(name: TermName): Term {
  return TERMS[name];
}
