import type { Policy } from "../model/inputs.ts";
import { isBlank, notAllowed } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { ABOVE_ZERO, ANY_NUMBER, type NumberRule, readNumber, wholeNumber, ZERO_OR_MORE } from "./numbers.ts";

const POLICY_NAMES = new Map<string, Policy>([
  ["pr", "PR"],
  ["preemptive", "PR"],
  ["np", "NP"],
  ["nonpreemptive", "NP"],
]);
const SPACES_AND_HYPHENS = /[\s\u00ad\u2010-\u2015\u2212-]/g;

function readPolicy(raw: unknown): Policy {
  if (raw === "PR" || raw === "NP") return raw;
  const name = typeof raw === "string" ? raw.toLowerCase().replace(SPACES_AND_HYPHENS, "") : "";
  const policy = POLICY_NAMES.get(name);
  if (!policy) throw notAllowed("policy", '"PR" (pre-emptive) or "NP" (non-pre-emptive)', raw);
  return policy;
}

const WEIGHT: NumberRule = { allowed: 'a number, 0 or more, or "∞"', holds: (x) => x >= 0 };

/** A priority weight or ratio, where infinity means strict priority. */
export function readWeight(argument: string, raw: unknown): number {
  const isInfinite = raw === Infinity || (typeof raw === "string" && /^(∞|inf|infinity)$/i.test(raw.trim()));
  return isInfinite ? Infinity : readNumber(argument, raw, WEIGHT);
}

/** An input, declared once for the functions, the pane, the sheets, the command line and the docs. */
export interface Argument<Value = number> {
  /** As typed in a formula, and as named in errors. */
  readonly name: string;
  /** In plain words, beside a field or a cell. */
  readonly label: string;
  /** As in the paper. */
  readonly symbol: string;
  readonly unit: string;
  /** Excel's tooltip. */
  readonly description: string;
  /** What a blank stands for. An argument without it is required. */
  readonly fallback?: Value;
  /** Throws an InputError for anything that is not allowed. */
  readonly read: (raw: unknown) => Value;
}

type Wording<Value> = Omit<Argument<Value>, "read">;

export function argument<Value>(wording: Wording<Value>, read: (raw: unknown) => Value): Argument<Value> {
  const { fallback } = wording;
  return { ...wording, read: (raw) => (fallback !== undefined && isBlank(raw) ? fallback : read(raw)) };
}

export function numberArgument(rule: NumberRule, wording: Wording<number>): Argument & { rule: NumberRule } {
  return { ...argument(wording, (raw) => readNumber(wording.name, raw, rule)), rule };
}

export const ARGUMENTS = {
  lp: numberArgument(ABOVE_ZERO, {
    name: "lp",
    label: "Current arrivals",
    symbol: "λp",
    unit: "customers per time unit",
    description:
      "Arrival rate of your current (primary) customers, per time unit. Above 0 and below servers × mu.",
  }),
  mu: numberArgument(ABOVE_ZERO, {
    name: "mu",
    label: "Service rate",
    symbol: "μ",
    unit: "per server per time unit",
    description: "Customers that one busy server finishes per time unit: 1 ÷ the mean service time. Above 0.",
  }),
  a: numberArgument(ANY_NUMBER, {
    name: "a",
    label: "Potential demand",
    symbol: "a",
    unit: "arrivals if free, with no wait",
    description:
      "New (secondary) customers per time unit at no price and no wait. Demand is a − b × price − c × wait.",
  }),
  b: numberArgument(ABOVE_ZERO, {
    name: "b",
    label: "Price sensitivity",
    symbol: "b",
    unit: "arrivals lost per unit of price",
    description: "New customers lost per time unit for each unit of price. Above 0.",
  }),
  c: numberArgument(ABOVE_ZERO, {
    name: "c",
    label: "Wait sensitivity",
    symbol: "c",
    unit: "arrivals lost per unit of wait",
    description: "New customers lost per time unit for each time unit of mean wait. Above 0.",
  }),
  Sp: numberArgument(ZERO_OR_MORE, {
    name: "Sp",
    label: "Promised wait",
    symbol: "Sp",
    unit: "mean, in time units",
    description:
      "Mean wait promised to your current customers, not counting their own service, in the time unit of the rates.",
  }),
  policy: argument<Policy>(
    {
      name: "policy",
      label: "Policy",
      symbol: "",
      unit: "PR or NP",
      description:
        '"PR" (default): a service may be interrupted and resumed later. "NP": a service always runs to its end.',
      fallback: "PR",
    },
    readPolicy,
  ),
  scv: numberArgument(ZERO_OR_MORE, {
    name: "scv",
    label: "Service variability",
    symbol: "scv",
    unit: "variance ÷ mean²",
    description:
      "Variance of the service time ÷ its mean squared: 0 if constant, 1 (default) if exponential.",
    fallback: 1,
  }),
  servers: numberArgument(wholeNumber(1, LIMITS.servers), {
    name: "servers",
    label: "Servers",
    symbol: "m",
    unit: "sharing one queue",
    description: "Number of equal servers or agents that share the queue, from 1 (default) to 10,000.",
    fallback: 1,
  }),
  ls: numberArgument(ZERO_OR_MORE, {
    name: "ls",
    label: "New arrivals",
    symbol: "λs",
    unit: "customers per time unit",
    description:
      "Arrival rate of the new (secondary) customers, per time unit. lp + ls must stay below servers × mu.",
  }),
  beta: argument<number>(
    {
      name: "beta",
      label: "Priority ratio",
      symbol: "β",
      unit: "new ÷ current",
      description:
        'How fast new customers gain priority against current ones: 0 puts current first, 1 is first come first served, "∞" or "inf" puts new first.',
    },
    (raw) => readWeight("beta", raw),
  ),
  t: numberArgument(ZERO_OR_MORE, {
    name: "t",
    label: "Within",
    symbol: "t",
    unit: "in time units",
    description: "A wait, in the time unit of the rates. 0 gives the share who do not wait at all.",
  }),
  price: numberArgument(ZERO_OR_MORE, {
    name: "price",
    label: "Your price",
    symbol: "θ",
    unit: "per new customer",
    description: "The price that you will charge each new customer. 0 or more.",
  }),
  revenue: numberArgument(ZERO_OR_MORE, {
    name: "revenue",
    label: "Revenue target",
    symbol: "R",
    unit: "per time unit",
    description: "The revenue to earn from new customers, per time unit. 0 or more.",
  }),
} as const;

/** The paper's inputs, in the order that sheets and forms show them. */
export const PAPER_INPUT_NAMES = ["lp", "mu", "a", "b", "c", "Sp", "scv", "servers"] as const;

export type PaperInputName = (typeof PAPER_INPUT_NAMES)[number];
