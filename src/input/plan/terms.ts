// Every input of a plan, declared once for QP.PLAN, the command, the library, the sheets, the pane and the docs.
import { POLICIES } from "../../model/inputs.ts";
import { type Curve, CURVES } from "../../model/plan/demand.ts";
import { type Rule, RULES } from "../../model/plan/inputs.ts";
import { orderOf } from "../../model/plan/rules.ts";
import { type Argument, ARGUMENTS, readWeight } from "../arguments.ts";
import { InputError, isBlank, notAllowed, orInputError } from "../input-error.ts";
import { LIMITS } from "../limits.ts";
import { ABOVE_ZERO, type NumberRule, readNumber, ZERO_OR_MORE } from "../numbers.ts";
import { readTimeUnit, type TimeUnit } from "../time/time-units.ts";
import { readCurrency } from "./units.ts";

/** Decides which units a value may carry, and how it is shown. */
export type Measure = "rate" | "time" | "money" | "money rate" | "share" | "number" | "text";

/** Whether a value is counted over a time unit, as 600 calls or 28 euros are per hour. */
export const isPerTime = (measure: Measure): boolean => measure === "rate" || measure === "money rate";

/** The numbers that a term may be set to. A term that has a default may also be left blank. */
export interface AllowedRange {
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
  readonly subject: "queue" | "promise" | "demand" | "new customers" | "costs" | "limits" | "units";
  /** The words that it may be set to. If it has a range too, it takes a word or a number. */
  readonly choices?: readonly string[];
  readonly range?: AllowedRange;
  /** It could be off by a tenth, so the chart of what matters most moves it. */
  readonly isEstimate?: boolean;
  readonly whatIf?: WhatIfSteps;
  /** It describes a queue that is seldom pre-emptive, so beside it the policy has no default. */
  readonly needsPolicy?: boolean;
}

type Declared = Omit<Term, "symbol" | "fallback" | "read">;

const POSITIVE: AllowedRange = { least: 0, isAboveLeast: true };
const NOT_NEGATIVE: AllowedRange = { least: 0 };

/** Older builds of Excel send a blank as 0, so 0 stands for a blank wherever it can mean nothing else. */
export const isBlankOrZero = (raw: unknown): boolean => isBlank(raw) || raw === 0;

function optional<Value>(declared: Declared, fallback: Value, read: (raw: unknown) => Value): Term<Value> {
  return { ...declared, symbol: "", fallback, read: (raw) => (isBlankOrZero(raw) ? fallback : read(raw)) };
}

/** A number within its range, which `allowed` words. Without it, the term is 0 if that is in the range. */
function amount(
  allowed: string | NumberRule,
  declared: Declared & { range: AllowedRange },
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

/** A term that takes a word or a number. */
function orWord<Word extends string, Value>(word: Word, term: Term<Value>): Term<Word | Value> {
  const read = (raw: unknown): Word | Value =>
    typeof raw === "string" && simplified(raw) === word ? word : term.read(raw);
  return { ...term, choices: [word], read };
}

const RULE_WORDS = choice(RULES, {
  name: "rule",
  label: "Priority rule",
  subject: "limits",
  description:
    '"best" (default), "current first", "in order", "new first", or a number: the β by which a new customer\'s wait is multiplied.',
});

/** A β that is one of the three orders is read as its name. */
function readRule(raw: unknown): Rule {
  const word = orInputError(() => (raw === 0 ? "current first" : RULE_WORDS.read(raw)));
  if (!(word instanceof InputError)) return word;
  const beta = orInputError(() => readWeight("rule", raw));
  if (!(beta instanceof InputError)) return orderOf(beta) ?? beta;
  throw notAllowed("rule", `${RULES.map((rule) => `"${rule}"`).join(", ")} or a number, 0 or more`, raw);
}

const A_LEVEL = "a share up to 99.99999%, such as 80% or 0.8";
const A_SHARE_LOST = "a share up to 100%, such as 5% or 0.05";
const A_PATIENCE = { ...ABOVE_ZERO, allowed: 'a time above 0, or "never"' };
const LEVEL_STEPS: WhatIfSteps = { usual: 0.8, step: (value) => (value > 0.95 ? 0.01 : 0.05) };

const { lp, mu, a, b, c, Sp, policy, scv, servers, price } = ARGUMENTS;

/** A queue is far more sensitive to its load than to anything else, and the more so the more servers it has. */
const LOAD_STEPS: WhatIfSteps = { step: (value, count) => value * (count < 10 ? 0.05 : 0.02) };

/** Forms, sheets and stored scenarios keep this order, so a new term goes last. */
export const TERMS = {
  lp: {
    ...lp,
    isEstimate: true,
    measure: "rate",
    subject: "queue",
    description: "Arrival rate of your current customers.",
    range: POSITIVE,
    whatIf: LOAD_STEPS,
  },
  mu: { ...mu, measure: "rate", subject: "queue", range: POSITIVE, whatIf: LOAD_STEPS },
  a: {
    ...a,
    isEstimate: true,
    measure: "rate",
    subject: "demand",
    description: "The scale of demand: on a linear curve, new customers at no price and no wait. See curve.",
    range: {},
  },
  b: {
    ...b,
    isEstimate: true,
    measure: "number",
    subject: "demand",
    description: "How fast demand falls with the price. Above 0.",
    range: POSITIVE,
  },
  c: {
    ...c,
    isEstimate: true,
    measure: "number",
    subject: "demand",
    description: "How fast demand falls with the mean wait. Above 0.",
    range: POSITIVE,
  },
  Sp: {
    ...Sp,
    isEstimate: true,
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
    read: (raw: unknown) => policy.read(isBlankOrZero(raw) ? null : raw),
  },
  scv: { ...scv, measure: "number", subject: "queue", range: NOT_NEGATIVE, whatIf: { step: () => 0.5 } },
  servers: {
    ...servers,
    measure: "number",
    subject: "queue",
    range: { least: 1, most: LIMITS.servers, isWhole: true },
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
    isEstimate: true,
    whatIf: LOAD_STEPS,
  }),
  level: amount(A_LEVEL, {
    name: "level",
    label: "Service level",
    unit: "share within the promised wait",
    measure: "share",
    subject: "promise",
    description:
      "The share of current customers who must wait at most Sp. Blank or 0: Sp is a mean. 80/20 gives Sp too: 80% within 20 s.",
    range: { ...POSITIVE, most: HIGHEST_LEVEL },
    whatIf: LEVEL_STEPS,
  }),
  cost: amount(ZERO_OR_MORE, {
    name: "cost",
    label: "Cost per customer",
    unit: "per new customer",
    measure: "money",
    subject: "costs",
    description: "What it costs to serve one new customer. An amount such as 3.50/h is taken as costPerTime.",
    range: NOT_NEGATIVE,
    isEstimate: true,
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
  rule: { ...RULE_WORDS, range: NOT_NEGATIVE, read: readRule } satisfies Term<Rule>,
  price: {
    ...price,
    measure: "money",
    subject: "demand",
    fallback: undefined,
    description:
      'A price that you have fixed. Blank or "best": the price that earns most, or in a quote the floor.',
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
    },
    undefined,
    readCurrency,
  ),
  patience: orWord(
    "never",
    amount(A_PATIENCE, {
      name: "patience",
      label: "Patience",
      unit: "mean, in time units",
      measure: "time",
      subject: "queue",
      description:
        'The mean time after which a current customer who is still waiting gives up, or "never" (default).',
      range: POSITIVE,
      isEstimate: true,
      whatIf: { step: (value) => value / 4 },
      needsPolicy: true,
    }),
  ),
  newPatience: orWord(
    "never",
    amount(A_PATIENCE, {
      name: "newPatience",
      label: "New customers' patience",
      unit: "mean, in time units",
      measure: "time",
      subject: "new customers",
      description: 'The same for a new customer, or "never". Blank or 0: as patience.',
      range: POSITIVE,
      isEstimate: true,
      whatIf: { step: (value) => value / 4 },
      needsPolicy: true,
    }),
  ),
  maxAbandon: amount(A_SHARE_LOST, {
    name: "maxAbandon",
    label: "Highest abandonment",
    unit: "share of current customers",
    measure: "share",
    subject: "promise",
    description:
      "The largest share of current customers who may give up. It is part of the promise. Blank or 0: no limit.",
    range: { ...POSITIVE, most: 1 },
    whatIf: { usual: 0.05, step: () => 0.01 },
    needsPolicy: true,
  }),
  newMaxAbandon: amount(A_SHARE_LOST, {
    name: "newMaxAbandon",
    label: "New customers' highest abandonment",
    unit: "share of new customers",
    measure: "share",
    subject: "new customers",
    description: "The largest share of new customers who may give up. Blank or 0: no limit.",
    range: { ...POSITIVE, most: 1 },
    whatIf: { usual: 0.05, step: () => 0.01 },
    needsPolicy: true,
  }),
  abandonCost: amount(ZERO_OR_MORE, {
    name: "abandonCost",
    label: "Cost per lost customer",
    unit: "per current customer lost",
    measure: "money",
    subject: "costs",
    description: "What it costs when a current customer gives up, counted only beyond those who do today.",
    range: NOT_NEGATIVE,
    isEstimate: true,
    needsPolicy: true,
  }),
  newServiceTime: amount(ABOVE_ZERO, {
    name: "newServiceTime",
    label: "New customers' handling time",
    unit: "mean, in time units",
    measure: "time",
    subject: "new customers",
    description: "The mean time that serving one new customer takes. Blank or 0: as for current customers.",
    range: POSITIVE,
    isEstimate: true,
    needsPolicy: true,
  }),
  newScv: {
    ...scv,
    name: "newScv",
    label: "New customers' service variability",
    symbol: "",
    measure: "number",
    subject: "new customers",
    description: "The scv of the new customers' handling time: 0 if constant. Blank: as scv.",
    fallback: undefined,
    range: NOT_NEGATIVE,
    whatIf: { usual: 1, step: () => 0.5 },
    needsPolicy: true,
    read: (raw: unknown) => (isBlank(raw) ? undefined : readNumber("newScv", raw, ZERO_OR_MORE)),
  },
  newSp: amount(ABOVE_ZERO, {
    name: "newSp",
    label: "New customers' promised wait",
    unit: "mean, in time units",
    measure: "time",
    subject: "new customers",
    description: "The wait promised to new customers: their mean, or with newLevel a time to stay within.",
    range: POSITIVE,
    whatIf: { step: (value) => value / 4, isMostlyHigher: true },
    needsPolicy: true,
  }),
  newLevel: amount(A_LEVEL, {
    name: "newLevel",
    label: "New customers' service level",
    unit: "share within their promised wait",
    measure: "share",
    subject: "new customers",
    description:
      "The share of new customers who must be served within newSp. 70/60 gives newSp too: 70% within 60 s.",
    range: { ...POSITIVE, most: HIGHEST_LEVEL },
    whatIf: LEVEL_STEPS,
    needsPolicy: true,
  }),
  reserve: amount("a whole number of servers, 0 or more", {
    name: "reserve",
    label: "Servers in reserve",
    unit: "kept free for current customers",
    measure: "number",
    subject: "limits",
    description:
      "A new customer starts only while more than this many servers are free. It puts current customers first, and needs NP.",
    range: { least: 0, most: LIMITS.servers, isWhole: true },
    whatIf: { step: (_, count) => Math.max(1, Math.sqrt(count) / 6), isMostlyHigher: true },
    needsPolicy: true,
  }),
  volume: amount(ABOVE_ZERO, {
    name: "volume",
    label: "Volume to quote",
    unit: "new customers per time unit",
    measure: "rate",
    subject: "demand",
    description:
      "A fixed arrival rate of new customers, such as 9000/month, in place of a, b and c. It makes the plan a quote.",
    range: POSITIVE,
    isEstimate: true,
    needsPolicy: true,
  }),
  serverCost: amount(ABOVE_ZERO, {
    name: "serverCost",
    label: "Cost per server",
    unit: "per paid server per time unit",
    measure: "money rate",
    subject: "costs",
    description: "What one paid server or agent costs, such as 28/h. With it the plan may add servers.",
    range: POSITIVE,
    isEstimate: true,
    needsPolicy: true,
  }),
  shrinkage: amount("a share up to 99%, such as 30% or 0.3", {
    name: "shrinkage",
    label: "Shrinkage",
    unit: "share of paid time",
    measure: "share",
    subject: "costs",
    description: "The share of paid time in which a server is not available: breaks, training, leave.",
    range: { least: 0, most: 0.99 },
    isEstimate: true,
    whatIf: { step: () => 0.05 },
    needsPolicy: true,
  }),
  daysPerWeek: amount(
    { allowed: "a number of days, up to 7", holds: (value) => value >= 0 && value <= 7, smallest: 0.01 },
    {
      name: "daysPerWeek",
      label: "Days per week",
      unit: "open days",
      measure: "number",
      subject: "units",
      description:
        "How many days a week you are open. With hoursPerDay it lets a rate be per week, month or year.",
      range: { ...POSITIVE, most: 7 },
      needsPolicy: true,
    },
  ),
  costPerTime: amount(ZERO_OR_MORE, {
    name: "costPerTime",
    label: "Cost of handling time",
    unit: "per time unit of service",
    measure: "money rate",
    subject: "costs",
    description: "What the time spent serving new customers costs, such as 3.50/h. It comes on top of cost.",
    range: NOT_NEGATIVE,
    isEstimate: true,
  }),
  extraServers: amount("a whole number of servers, 0 or more", {
    name: "extraServers",
    label: "Extra servers",
    unit: "in a quote, for safety",
    measure: "number",
    subject: "limits",
    description: "Servers that a quote adds, and charges for, beyond those that the formulas call for.",
    range: { least: 0, most: LIMITS.servers, isWhole: true },
    whatIf: { step: () => 1, isMostlyHigher: true },
  }),
} as const satisfies Record<string, Term>;

export type TermName = keyof typeof TERMS;

export const TERM_NAMES = Object.keys(TERMS) as TermName[];

/** A term with its optional flags in view, which `TERMS[name]` has only where they are set. */
export function declarationOf(name: TermName): Term {
  return TERMS[name];
}
