// Every result, declared once for the functions, the command, the library, the sheets, the pane and the docs.
import { costingOf } from "../../assessment/negotiation.ts";
import { newCustomersWithin, serviceOf } from "../../assessment/service.ts";
import { formatAmount, formatRate, formatTime, perTime, timeUnits } from "../../format/amounts.ts";
import { formatNumber, formatPercent, formatValue } from "../../format/numbers.ts";
import { finiteOrSymbol, Unavailable, type Value } from "../../format/value.ts";
import { mention, phrase } from "../../input/phrase.ts";
import { DEMAND_TERMS, type PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { nameReader } from "../../input/plan/labels.ts";
import type { TermName } from "../../input/plan/terms.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";
import { refusalOf } from "../../input/plan/unpriceable.ts";
import { isSale, type Optimum, type Sale } from "../../model/paper/optimum.ts";
import { breakEvenCost, extraProfit, type Plans } from "../../model/plan/comparison.ts";
import { hasPatience, isQuote } from "../../model/plan/inputs.ts";
import { type NoPlan, type Plan, type PlannedSale, profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { abandonedToday, fewestServers, onBaseServers } from "../../model/plan/staffing.ts";
import { NEEDS_SIMULATION, PR_NEEDS_EXPONENTIAL, whyNoSale } from "../reasons.ts";
import { accuracyOf } from "./accuracy.ts";
import { decisionOf } from "./decision.ts";
import { NO_STAFFING, whyNoPlan } from "./reasons.ts";

/** Decides a result's unit and format. `money` is per customer or event, and `income` per time unit. */
export type ResultKind = "rate" | "money" | "income" | "time" | "ratio" | "share" | "count" | "text";

/** How a result is named and shown. */
export interface ResultDescription {
  readonly label: string;
  readonly kind: ResultKind;
  /** What the kind's own unit is of or for. */
  readonly unit?: string;
}

export interface PlanResult extends ResultDescription {
  readonly description: string;
  readonly of: (inputs: PlanInputsWithUnits, plan: Plan) => Value;
  /** For a result about today, which reads no plan: the required inputs that it can do without. */
  readonly unneeded?: readonly TermName[];
  /** Whether it says anything under these inputs. A screen or a page leaves it out if not. By default it always does. */
  readonly matters?: (inputs: PlanInputsWithUnits) => boolean;
}

/** A result of the paper's problem, which has a function of its own. */
export interface PaperFunction {
  /** As in QP.LAMBDA_S. */
  readonly id: string;
  /** Excel's tooltip. */
  readonly description: string;
  readonly of: (optimum: Optimum) => Value;
}

/** `without` stands in where nothing is sold, as 0 does for the rate in the paper's step 1. */
function ofOptimum(read: (sale: Sale) => Value, without?: 0): PaperFunction["of"] {
  return (optimum) => {
    if (isSale(optimum)) return read(optimum);
    return without === undefined || optimum.regime === "outside-model" ? whyNoSale(optimum) : without;
  };
}

export function betaValue(beta: number | undefined): Value {
  return beta === undefined ? NEEDS_SIMULATION : finiteOrSymbol(beta);
}

function ofSale(read: (sale: PlannedSale) => Value): PlanResult["of"] {
  return (inputs, best) => (best.status === "sale" ? read(best) : whyNoPlan(inputs, best));
}

function zeroWithoutSale(
  name: "rate" | "revenue" | "profit" | "served",
): (inputs: PlanInputsWithUnits, plan: Plan) => number {
  return (_, best) => (best.status === "sale" ? best[name] : 0);
}

/** Why pre-emption cannot be priced under these inputs, if it cannot. */
export function noPreemption(inputs: PlanInputsWithUnits): Unavailable | undefined {
  const refused = refusalOf({ ...inputs, policy: "PR" });
  return refused && new Unavailable(refused.phrase);
}

const mayAddServers = (inputs: PlanInputsWithUnits): boolean =>
  isQuote(inputs) || inputs.serverCost !== undefined;

const NO_NEW_PROMISE = new Unavailable(phrase`There is no time to be within: give ${mention("newSp")}.`);
const NO_CALENDAR = new Unavailable(
  phrase`A year's profit needs ${mention("per")}, ${mention("hoursPerDay")} and ${mention("daysPerWeek")}.`,
);

const NEVER_EVEN = new Unavailable("Pre-emption earns less here even if interruptions cost nothing.");

export function breakEvenValue(inputs: PlanInputsWithUnits, plans?: Plans): Value {
  return noPreemption(inputs) ?? breakEvenCost(inputs, plans) ?? NEVER_EVEN;
}

/** In the order that QP.PLAN spills them, so a new one goes last. */
export const RESULTS = {
  status: {
    label: "Status",
    kind: "text",
    description:
      '"sale", "no-admission" (no rate makes a profit within the terms) or "infeasible" (the promise fails with nobody new).',
    of: (_, { status }) => status,
  },
  rate: {
    label: "Admission rate",
    kind: "rate",
    description: "How many new customers to admit. 0 without a sale.",
    of: zeroWithoutSale("rate"),
    paper: {
      id: "LAMBDA_S",
      description:
        "How many new customers to admit per time unit, to earn most while the promised wait is kept.",
      of: ofOptimum(({ rate }) => rate, 0),
    },
  },
  revenue: {
    label: "Revenue",
    kind: "income",
    description: "price × served.",
    of: zeroWithoutSale("revenue"),
    paper: {
      id: "REVENUE",
      description: "The most that new customers can bring in per time unit while the promised wait is kept.",
      of: ofOptimum(({ revenue }) => revenue, 0),
    },
  },
  profit: {
    label: "Profit",
    kind: "income",
    description:
      "The revenue, less the costs of serving, of interruptions, of current customers lost and of added servers.",
    of: zeroWithoutSale("profit"),
  },
  price: {
    label: "Price",
    kind: "money",
    unit: "per new customer",
    description: "What to charge each new customer who is served. In a quote without a price, the floor.",
    of: ofSale(({ price }) => price),
    paper: {
      id: "PRICE",
      description: "The price to charge each new customer, to earn most while the promised wait is kept.",
      of: ofOptimum(({ price }) => price),
    },
  },
  beta: {
    label: "Priority ratio β",
    kind: "ratio",
    unit: "new ÷ current",
    description:
      "How fast new customers should gain priority against current ones: 0 puts current first, 1 is first come first served, ∞ puts new first.",
    of: ofSale(({ beta }) => finiteOrSymbol(beta)),
    paper: {
      id: "BETA",
      description:
        "How fast new customers should gain priority against current ones: 0 puts current first, 1 is first come first served, ∞ puts new first.",
      of: ofOptimum(({ beta }) => betaValue(beta)),
    },
  },
  primaryWait: {
    label: "Wait, current customers",
    kind: "time",
    description: "The mean wait of current customers.",
    of: ofSale(({ waits }) => waits.primary),
    paper: {
      id: "SERVICE_P",
      description: "The mean wait that current customers get at the best price. Never above Sp.",
      of: ofOptimum(({ waits }) => waits.primary),
    },
  },
  secondaryWait: {
    label: "Wait, new customers",
    kind: "time",
    description: "The mean wait to promise new customers.",
    of: ofSale(({ waits }) => waits.secondary),
    paper: {
      id: "SERVICE_S",
      description: "The mean wait to promise new customers at the best price.",
      of: ofOptimum(({ waits }) => waits.secondary),
    },
  },
  utilization: {
    label: "Utilization",
    kind: "share",
    unit: "share of capacity",
    description: "The share of capacity in use.",
    of: ofSale(({ utilization }) => utilization),
    paper: {
      id: "UTILIZATION",
      description: "The share of capacity in use at the best price, from 0 to 1.",
      of: ofOptimum(({ utilization }) => utilization),
    },
  },
  interruptions: {
    label: "Interruptions",
    kind: "rate",
    description: "Services interrupted, of either class.",
    of: ofSale(({ interruptions }) => interruptions),
  },
  primaryWithin: {
    label: "Service level with the plan",
    kind: "share",
    unit: "share within the promised wait",
    description: "The share of current customers who wait at most Sp.",
    of: (inputs, best) => serviceOf(inputs, best).within,
  },
  todayWithin: {
    label: "Service level today",
    kind: "share",
    unit: "share within the promised wait",
    description: "The same share with nobody new.",
    of: (inputs) => serviceOf(inputs).within,
    unneeded: DEMAND_TERMS,
  },
  limit: {
    label: "Held back by",
    kind: "text",
    description:
      'What holds the profit back: "promise", "demand", "utilization", or "wait" for any promise to new customers.',
    of: (_, { limit }) => limit,
  },
  fewestServers: {
    label: "Fewest servers",
    kind: "count",
    unit: "with nobody new",
    description:
      "The fewest that keep the promise with nobody new, at the margin and within maxUtilization: Erlang C staffing, or Erlang A with a patience.",
    of: (inputs) => fewestServers(inputs) ?? NO_STAFFING,
    unneeded: DEMAND_TERMS,
  },
  nextServer: {
    label: "Worth of one more server",
    kind: "income",
    description: "The profit that one more server would add, before its own cost.",
    of: (inputs, best) => extraProfit(plan({ ...inputs, servers: inputs.servers + 1 }), best),
  },
  accuracy: {
    label: "Accuracy",
    kind: "text",
    description: '"exact", or what is approximate, how far and in which direction.',
    of: accuracyOf,
  },
  decision: {
    label: "Decision",
    kind: "text",
    description:
      "The plan in words that are safe to follow to the letter, or the term that fails and its cure.",
    of: decisionOf,
  },
  breakEven: {
    label: "Break-even interruption cost",
    kind: "money",
    unit: "per interruption",
    description: "The interruptionCost at which pre-emption earns what no pre-emption does.",
    of: (inputs) => breakEvenValue(inputs),
  },
  primaryAbandon: {
    label: "Current customers who give up",
    matters: hasPatience,
    kind: "share",
    unit: "share of their arrivals",
    description: "The share of current customers who give up under the plan.",
    of: ofSale(({ abandoned }) => abandoned.primary),
  },
  secondaryAbandon: {
    label: "New customers who give up",
    matters: hasPatience,
    kind: "share",
    unit: "share of their arrivals",
    description: "The share of new customers who give up.",
    of: ofSale(({ abandoned }) => abandoned.secondary),
  },
  todayAbandon: {
    label: "Customers who give up today",
    matters: hasPatience,
    kind: "share",
    unit: "share of their arrivals",
    description: "The share of current customers who give up with nobody new.",
    of: (inputs) => abandonedToday(onBaseServers(inputs)),
    unneeded: [...DEMAND_TERMS, "Sp"],
  },
  secondaryWithin: {
    label: "Service level, new customers",
    matters: ({ newSp }) => newSp !== undefined,
    kind: "share",
    unit: "share within their promised wait",
    description: "The share of new customers who are served within newSp.",
    of(inputs, best) {
      if (best.status !== "sale") return whyNoPlan(inputs, best);
      return newCustomersWithin(inputs, best) ?? NO_NEW_PROMISE;
    },
  },
  served: {
    label: "New customers served",
    matters: hasPatience,
    kind: "rate",
    description: "The new customers who do not give up. Only they pay, and only they cost.",
    of: zeroWithoutSale("served"),
  },
  addedServers: {
    label: "Servers to add",
    matters: mayAddServers,
    kind: "count",
    unit: "for the new customers",
    description: "Beyond servers, or beyond fewestServers if that is more and there is a serverCost.",
    of: (inputs, best) => costingOf(inputs, best)?.addedServers ?? whyNoPlan(inputs, best as NoPlan),
  },
  floorPrice: {
    label: "Floor price",
    matters: mayAddServers,
    kind: "money",
    unit: "per new customer served",
    description: "The price at which the plan breaks even.",
    of: (inputs, best) => costingOf(inputs, best)?.floor ?? whyNoPlan(inputs, best as NoPlan),
  },
  yearlyProfit: {
    label: "Profit per year",
    matters: ({ units }) => units.daysPerWeek !== undefined,
    kind: "money",
    unit: "per year",
    description: "The profit over 52 weeks of daysPerWeek days, each of hoursPerDay hours.",
    of({ units }, best) {
      const year = units.hoursPerDay && lengthOf("year", units);
      return year ? year * profitOf(best) : NO_CALENDAR;
    },
  },
  todayWait: {
    label: "Wait today",
    matters: hasPatience,
    kind: "time",
    description: "The mean wait of current customers with nobody new.",
    of(inputs) {
      const { meanWait } = serviceOf(inputs);
      return meanWait < Infinity ? meanWait : new Unavailable("The queue grows without end.");
    },
    unneeded: [...DEMAND_TERMS, "Sp"],
  },
  shadowPrice: {
    label: "Shadow price",
    kind: "money",
    unit: "revenue per extra time unit of Sp",
    paper: {
      id: "SHADOW_PRICE",
      description: "The revenue gained for each time unit by which the promise Sp is loosened.",
      of: ofOptimum(({ shadowPrice }) => shadowPrice),
    },
  },
  regime: {
    label: "Regime",
    kind: "text",
    paper: {
      id: "REGIME",
      description:
        "The kind of decision: infeasible, no-admission, primary-first, dynamic, secondary-first or slack.",
      of: ({ regime }) => (regime === "outside-model" ? PR_NEEDS_EXPONENTIAL : regime),
    },
  },
} as const satisfies Record<string, (PlanResult | ResultDescription) & { paper?: PaperFunction }>;

type NameWith<Part> = {
  [Name in keyof typeof RESULTS]: (typeof RESULTS)[Name] extends Part ? Name : never;
}[keyof typeof RESULTS];

/** A result that every plan has. */
export type ResultName = NameWith<{ of: unknown }>;

export const RESULT_NAMES = Object.entries(RESULTS).flatMap(([name, result]) =>
  "of" in result ? [name as ResultName] : [],
);

export function resultsWorthShowing(inputs: PlanInputsWithUnits): ResultName[] {
  return RESULT_NAMES.filter((name) => (RESULTS[name] as PlanResult).matters?.(inputs) ?? true);
}

export type PaperResultName = NameWith<{ paper: unknown }>;

/** In the order that QP.SOLVE and QP.COMPARE list them. */
export const PAPER_RESULT_NAMES: readonly PaperResultName[] = [
  ...(["rate", "revenue", "price", "beta", "secondaryWait", "primaryWait"] as const),
  ...(["utilization", "shadowPrice", "regime"] as const),
];

export const readResultName = nameReader<ResultName>(
  "result",
  RESULT_NAMES.flatMap((name) => [[name, name] as const, [RESULTS[name].label, name] as const]),
);

type Shown = Omit<ResultDescription, "label">;

/** "€ per hour", for a column beside the bare number. */
export function unitOf({ kind, unit }: Shown, units: Units): string {
  const isMoney = kind === "money" || kind === "income";
  const ofTime =
    kind === "time" ? timeUnits(units) : (kind === "rate" || kind === "income") && perTime(units);
  return [isMoney && units.currency, ofTime, unit].filter(Boolean).join(" ");
}

/** "€13.35 per hour", for a screen or a terminal. */
export function displayResult({ kind }: Shown, value: Value, units: Units): string {
  return formatValue(value, (number) => {
    if (kind === "money") return formatAmount(number, units);
    if (kind === "income") return `${formatAmount(number, units)} ${perTime(units)}`;
    if (kind === "rate") return formatRate(number, units);
    if (kind === "time") return formatTime(number, units);
    return kind === "share" ? formatPercent(number, 4) : formatNumber(number);
  });
}
