import { type Comparison, gain } from "../../model/paper/comparison.ts";
import { isSale, type Optimum, type Sale } from "../../model/paper/optimum.ts";
import { formatAtMost, formatMoney, formatNumber, formatPercent, formatValue } from "../../format/numbers.ts";
import { NEEDS_SIMULATION, NP_EARNS_NOTHING, PR_NEEDS_EXPONENTIAL, whyNoSale } from "../reasons.ts";
import { finiteOrSymbol, type Value } from "../../format/value.ts";

export interface Described {
  readonly label: string;
  readonly unit: string;
  /** What a number format is chosen by. */
  readonly kind: "rate" | "money" | "time" | "ratio" | "share" | "text";
}

/** A result, declared once for the functions, the sheets, the pane, the command line and the docs. */
export interface Quantity extends Described {
  /** The QP function that returns it. */
  readonly id: string;
  /** Excel's tooltip. */
  readonly description: string;
  readonly of: (optimum: Optimum) => Value;
}

function ofSale(read: (sale: Sale) => Value): Quantity["of"] {
  return (optimum) => (isSale(optimum) ? read(optimum) : whyNoSale(optimum));
}

/** With nothing to sell the rate and the revenue are 0, as in the paper's step 1. */
function zeroWithoutSale(read: (sale: Sale) => number): Quantity["of"] {
  return (optimum) => {
    if (isSale(optimum)) return read(optimum);
    return optimum.regime === "outside-model" ? PR_NEEDS_EXPONENTIAL : 0;
  };
}

export function betaValue(beta: number | undefined): Value {
  return beta === undefined ? NEEDS_SIMULATION : finiteOrSymbol(beta);
}

/** In the order that QP.SOLVE and QP.COMPARE list them. */
export const QUANTITIES = {
  rate: {
    id: "LAMBDA_S",
    label: "Admission rate",
    unit: "new customers per time unit",
    kind: "rate",
    description:
      "How many new customers to admit per time unit, to earn most while the promised wait is kept.",
    of: zeroWithoutSale((sale) => sale.rate),
  },
  revenue: {
    id: "REVENUE",
    label: "Revenue",
    unit: "per time unit",
    kind: "money",
    description: "The most that new customers can bring in per time unit while the promised wait is kept.",
    of: zeroWithoutSale((sale) => sale.revenue),
  },
  price: {
    id: "PRICE",
    label: "Price",
    unit: "per new customer",
    kind: "money",
    description: "The price to charge each new customer, to earn most while the promised wait is kept.",
    of: ofSale((sale) => sale.price),
  },
  beta: {
    id: "BETA",
    label: "Priority ratio β",
    unit: "new ÷ current",
    kind: "ratio",
    description:
      "How fast new customers should gain priority against current ones: 0 puts current first, 1 is first come first served, ∞ puts new first.",
    of: ofSale((sale) => betaValue(sale.beta)),
  },
  secondaryWait: {
    id: "SERVICE_S",
    label: "Wait, new customers",
    unit: "mean, in time units",
    kind: "time",
    description: "The mean wait to promise new customers at the best price.",
    of: ofSale((sale) => sale.waits.secondary),
  },
  primaryWait: {
    id: "SERVICE_P",
    label: "Wait, current customers",
    unit: "mean, in time units",
    kind: "time",
    description: "The mean wait that current customers get at the best price. Never above Sp.",
    of: ofSale((sale) => sale.waits.primary),
  },
  utilization: {
    id: "UTILIZATION",
    label: "Utilization",
    unit: "share of capacity",
    kind: "share",
    description: "The share of capacity in use at the best price, from 0 to 1.",
    of: ofSale((sale) => sale.utilization),
  },
  shadowPrice: {
    id: "SHADOW_PRICE",
    label: "Shadow price",
    unit: "revenue per extra time unit of Sp",
    kind: "money",
    description: "The revenue gained for each time unit by which the promise Sp is loosened.",
    of: ofSale((sale) => sale.shadowPrice),
  },
  regime: {
    id: "REGIME",
    label: "Regime",
    unit: "",
    kind: "text",
    description:
      "The kind of decision: infeasible, no-admission, primary-first, dynamic, secondary-first or slack.",
    of: (optimum) => (optimum.regime === "outside-model" ? PR_NEEDS_EXPONENTIAL : optimum.regime),
  },
} as const satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;

export const GAIN = {
  label: "Gain from pre-emption",
  unit: "PR revenue over NP",
  kind: "share",
  of(comparison: Comparison): Value {
    if (comparison.PR.regime === "outside-model") return PR_NEEDS_EXPONENTIAL;
    return gain(comparison) ?? NP_EARNS_NOTHING;
  },
} as const;

export const LOWEST_PROMISE = { label: "Lowest promise", unit: "mean, in time units", kind: "time" } as const;

/** The nearest rate or β may be more than the promise, or the servers, can bear. */
const asUpperLimit = (value: number): string => formatAtMost(value, 4);

const FORMATS: Readonly<Record<Described["kind"], (value: number) => string>> = {
  rate: asUpperLimit,
  ratio: asUpperLimit,
  money: formatMoney,
  share: formatPercent,
  time: formatNumber,
  text: formatNumber,
};

/** A result as text, for a screen or a terminal. */
export function display({ kind }: Pick<Described, "kind">, value: Value): string {
  return formatValue(value, FORMATS[kind]);
}
