// Every input of a plan, declared once for QP.PLAN, the command, the library, the sheets, the pane and the docs.
import { type Rule, RULES } from "../../model/plan/inputs.ts";
import { type Curve, CURVES } from "../../model/plan/demand.ts";
import { POLICIES } from "../../model/inputs.ts";
import { type Argument, ARGUMENTS } from "../arguments.ts";
import { readTimeUnit, type TimeUnit } from "../time/time-units.ts";
import { isBlank, notAllowed } from "../input-error.ts";
import { ABOVE_ZERO, type NumberRule, readNumber, ZERO_OR_MORE } from "../numbers.ts";
import { readCurrency } from "./currency.ts";

/** Decides which units a value may carry, and how it is shown. */
export type Measure = "rate" | "time" | "money" | "share" | "number" | "text";

/** `read` takes a bare value. Units are for `readContract`. */
export interface Term<Value = unknown> extends Argument<Value> {
  readonly measure: Measure;
  readonly choices?: readonly string[];
}

type Wording = Pick<Term, "name" | "label" | "unit" | "measure" | "description">;

/** Older builds of Excel send a blank as 0, so 0 stands for a blank wherever it can mean nothing else. */
export const isBlankOrZero = (raw: unknown): boolean => isBlank(raw) || raw === 0;

function optional<Value>(wording: Wording, fallback: Value, read: (raw: unknown) => Value): Term<Value> {
  return { ...wording, symbol: "", fallback, read: (raw) => (isBlankOrZero(raw) ? fallback : read(raw)) };
}

function amount<None extends 0 | undefined>(
  rule: NumberRule,
  none: None,
  wording: Wording,
): Term<number | None> {
  return optional<number | None>(wording, none, (raw) => readNumber(wording.name, raw, rule) || none);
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
  wording: Omit<Wording, "measure" | "unit">,
): Term<Value> {
  const list = (words: readonly string[]): string => `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
  const read = (raw: unknown): Value => {
    const chosen = choices.find((word) => typeof raw === "string" && simplified(raw) === simplified(word));
    if (!chosen) throw notAllowed(wording.name, list(choices.map((word) => `"${word}"`)), raw);
    return chosen;
  };
  return { ...optional({ ...wording, measure: "text", unit: list(choices) }, choices[0], read), choices };
}

function share(allowed: string, holds: (value: number) => boolean): NumberRule {
  return { allowed: `a share ${allowed}`, holds: (value) => value >= 0 && holds(value) };
}

/** Past this a level is lost in the noise of the inverse transform. */
const HIGHEST_LEVEL = 0.9999999;

const { lp, mu, a, b, c, Sp, policy, scv, servers, price } = ARGUMENTS;

/** Forms, sheets and stored scenarios keep this order, so a new term goes last. */
export const TERMS = {
  lp: { ...lp, measure: "rate", description: "Arrival rate of your current customers." },
  mu: { ...mu, measure: "rate" },
  a: {
    ...a,
    measure: "rate",
    description: "The scale of demand: on a linear curve, new customers at no price and no wait. See curve.",
  },
  b: { ...b, measure: "number", description: "How fast demand falls with the price. Above 0." },
  c: { ...c, measure: "number", description: "How fast demand falls with the mean wait. Above 0." },
  Sp: {
    ...Sp,
    measure: "time",
    description: "The wait promised to current customers: their mean, or with level a time to stay within.",
  },
  policy: {
    ...policy,
    measure: "text",
    choices: POLICIES,
    read: (raw: unknown) => policy.read(isBlankOrZero(raw) ? null : raw),
  },
  scv: { ...scv, measure: "number" },
  servers: { ...servers, measure: "number" },
  serviceTime: amount(ABOVE_ZERO, undefined, {
    name: "serviceTime",
    label: "Handling time",
    unit: "mean, in time units",
    measure: "time",
    description: "The mean time that one service takes, in place of mu.",
  }),
  level: amount(
    share("up to 99.99999%, such as 80% or 0.8", (value) => value <= HIGHEST_LEVEL),
    undefined,
    {
      name: "level",
      label: "Service level",
      unit: "share within the promised wait",
      measure: "share",
      description: "The share of current customers who must wait at most Sp. Blank or 0: Sp is a mean.",
    },
  ),
  cost: amount(ZERO_OR_MORE, 0, {
    name: "cost",
    label: "Cost per customer",
    unit: "per new customer",
    measure: "money",
    description: "What it costs to serve one new customer.",
  }),
  interruptionCost: amount(ZERO_OR_MORE, 0, {
    name: "interruptionCost",
    label: "Cost per interruption",
    unit: "per interruption",
    measure: "money",
    description: "What it costs to interrupt one service, of either class.",
  }),
  curve: choice<Curve>(CURVES, {
    name: "curve",
    label: "Demand curve",
    description:
      'Demand at price θ and mean wait W. "linear" (default): a − bθ − cW. "exponential": a·e^(−bθ − cW). "power": a·θ^(−b)·e^(−cW).',
  }),
  maxUtilization: amount(
    share("up to 100%, such as 95% or 0.95", (value) => value <= 1),
    undefined,
    {
      name: "maxUtilization",
      label: "Highest utilization",
      unit: "share of capacity",
      measure: "share",
      description: "The most of the capacity that may be in use. Blank or 0: no cap.",
    },
  ),
  maxWait: amount(ZERO_OR_MORE, undefined, {
    name: "maxWait",
    label: "Longest wait offered",
    unit: "mean, in time units",
    measure: "time",
    description: "The longest mean wait to offer new customers. Blank or 0: no cap.",
  }),
  margin: amount(
    share("up to 100%, such as 5% or 0.05", (value) => value <= 1),
    0,
    {
      name: "margin",
      label: "Safety margin",
      unit: "share of current arrivals",
      measure: "share",
      description: "The queue must stay stable, and the promise hold, with lp this share higher.",
    },
  ),
  rule: choice<Rule>(RULES, {
    name: "rule",
    label: "Priority rule",
    description: '"best" (default), or "current first", which is all that many schedulers can do.',
  }),
  price: {
    ...price,
    measure: "money",
    fallback: undefined,
    description: 'A price that you have fixed. Blank or "best": the price that earns most.',
    read: (raw: unknown) =>
      isBlank(raw) || (typeof raw === "string" && simplified(raw) === "best") ? undefined : price.read(raw),
  },
  per: {
    ...optional<TimeUnit | undefined>(
      {
        name: "per",
        label: "Time unit",
        unit: "s, min, h or day",
        measure: "text",
        description: '"s", "min", "h" or "day": the unit of the results, of bare numbers, and of a, b and c.',
      },
      undefined,
      (raw) => readTimeUnit("per", raw),
    ),
    choices: ["s", "min", "h", "day"],
  },
  hoursPerDay: amount(
    { allowed: "a number of hours, up to 24", holds: (value) => value >= 0 && value <= 24, smallest: 0.01 },
    undefined,
    {
      name: "hoursPerDay",
      label: "Hours per day",
      unit: "open hours",
      measure: "number",
      description: 'How many hours a "day" is open. Needed where days meet a shorter unit.',
    },
  ),
  currency: optional<string | undefined>(
    {
      name: "currency",
      label: "Currency",
      unit: "such as € or CHF",
      measure: "text",
      description: "The sign to show beside money. By default, any that an amount carries.",
    },
    undefined,
    readCurrency,
  ),
} as const satisfies Record<string, Term>;

export type TermName = keyof typeof TERMS;

export const TERM_NAMES = Object.keys(TERMS) as TermName[];
