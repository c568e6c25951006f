// Every result of a plan, declared once for QP.PLAN, the command, the library, the sheets, the pane and the docs.
import { LIMITS } from "../../input/limits.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { nameReader } from "../../input/plan/labels.ts";
import type { Units } from "../../input/plan/units.ts";
import { breakEvenEstimates, extraProfit, type Plans } from "../../model/plan/comparison.ts";
import type { Plan, PlannedSale } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { fewestServers } from "../../model/plan/promise.ts";
import { lateShare } from "../../model/queue/late-share.ts";
import { loadAt } from "../../model/queue/load.ts";
import { isStable } from "../../model/inputs.ts";
import { complete, type Pausable } from "../../pausable/pausable.ts";
import { formatNumber, formatPercent, formatValue } from "../../format/numbers.ts";
import { QUANTITIES } from "../pricing/quantities.ts";
import { finiteOrSymbol, Unavailable, type Value } from "../../format/value.ts";
import { accuracyOf } from "./accuracy.ts";
import { formatAmount, formatRate, formatTime, perTime, timeUnits } from "../../format/amounts.ts";
import { decisionOf } from "./decision.ts";
import { NO_STAFFING, whyNoPlan } from "./reasons.ts";

/** Decides a result's unit and format. `money` is per customer or event, and `income` per time unit. */
export type ResultKind = "rate" | "money" | "income" | "time" | "ratio" | "share" | "count" | "text";

export interface PlanResult {
  readonly label: string;
  readonly kind: ResultKind;
  /** What the kind's own unit is of or for. */
  readonly unit?: string;
  readonly description: string;
  readonly of: (inputs: PlanInputsWithUnits, plan: Plan) => Value;
}

function ofSale(read: (sale: PlannedSale) => Value): PlanResult["of"] {
  return (inputs, best) => (best.status === "sale" ? read(best) : whyNoPlan(inputs, best));
}

function zeroWithoutSale(
  name: "rate" | "revenue" | "profit",
): (inputs: PlanInputsWithUnits, plan: Plan) => number {
  return (_, best) => (best.status === "sale" ? best[name] : 0);
}

/** In the long run an overloaded queue serves nobody in time. */
function todayWithin(inputs: PlanInputsWithUnits): number {
  return isStable(inputs) ? 1 - lateShare(inputs, loadAt(inputs, 0), 0, "primary", inputs.Sp) : 0;
}

const NEVER_EVEN = new Unavailable("Pre-emption earns less here even if interruptions cost nothing.");

/** The one result that takes enough plans to need pauses. */
export function* breakEvenSteps(inputs: PlanInputsWithUnits, plans?: Plans): Pausable<Value> {
  let cost: Value = NEVER_EVEN;
  for (cost of breakEvenEstimates(inputs, plans)) yield 0;
  return cost;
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
    label: QUANTITIES.rate.label,
    kind: "rate",
    description: "How many new customers to admit. 0 without a sale.",
    of: zeroWithoutSale("rate"),
  },
  revenue: {
    label: QUANTITIES.revenue.label,
    kind: "income",
    description: "price × rate.",
    of: zeroWithoutSale("revenue"),
  },
  profit: {
    label: "Profit",
    kind: "income",
    description: "(price − cost) × rate − interruptionCost × interruptions.",
    of: zeroWithoutSale("profit"),
  },
  price: {
    label: QUANTITIES.price.label,
    kind: "money",
    unit: "per new customer",
    description: "What to charge each new customer.",
    of: ofSale(({ price }) => price),
  },
  beta: {
    label: QUANTITIES.beta.label,
    kind: "ratio",
    unit: QUANTITIES.beta.unit,
    description: QUANTITIES.beta.description,
    of: ofSale(({ beta }) => finiteOrSymbol(beta)),
  },
  primaryWait: {
    label: QUANTITIES.primaryWait.label,
    kind: "time",
    description: "The mean wait of current customers.",
    of: ofSale(({ waits }) => waits.primary),
  },
  secondaryWait: {
    label: QUANTITIES.secondaryWait.label,
    kind: "time",
    description: "The mean wait to promise new customers.",
    of: ofSale(({ waits }) => waits.secondary),
  },
  utilization: {
    label: QUANTITIES.utilization.label,
    kind: "share",
    unit: QUANTITIES.utilization.unit,
    description: "The share of capacity in use.",
    of: ofSale(({ utilization }) => utilization),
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
    of: (inputs, best) =>
      best.status === "sale"
        ? 1 - lateShare(inputs, best, best.beta, "primary", inputs.Sp)
        : todayWithin(inputs),
  },
  todayWithin: {
    label: "Service level today",
    kind: "share",
    unit: "share within the promised wait",
    description: "The same share with nobody new.",
    of: todayWithin,
  },
  limit: {
    label: "Held back by",
    kind: "text",
    description: 'What holds the profit back: "promise", "demand", "utilization" or "wait".',
    of: (_, { limit }) => limit,
  },
  fewestServers: {
    label: "Fewest servers",
    kind: "count",
    unit: "with nobody new",
    description: "The fewest that keep the promise with nobody new, at the margin: Erlang C staffing.",
    of: (inputs) => fewestServers(inputs, LIMITS.servers) ?? NO_STAFFING,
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
    of: (inputs) => complete(breakEvenSteps(inputs)),
  },
} as const satisfies Record<string, PlanResult>;

export type ResultName = keyof typeof RESULTS;

export const RESULT_NAMES = Object.keys(RESULTS) as ResultName[];

export const readResultName = nameReader<ResultName>(
  "result",
  RESULT_NAMES.flatMap((name) => [[name, name] as const, [RESULTS[name].label, name] as const]),
);

type Shown = Pick<PlanResult, "kind" | "unit">;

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
