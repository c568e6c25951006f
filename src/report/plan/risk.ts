// What could go wrong with a sale, and the plan that guards against it.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { PlanInputs } from "../../model/plan/inputs.ts";
import type { PlannedSale } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { promiseSlack } from "../../model/plan/promise.ts";
import { lateShare } from "../../model/queue/late-share.ts";
import type { Load } from "../../model/queue/load.ts";
import { estimatedWaits } from "../../model/queue/waits.ts";
import { lastWithSlack } from "../../model/root.ts";
import { capacity } from "../../model/inputs.ts";
import { exceeds, INPUT_TOLERANCE } from "../../model/tolerance.ts";
import { formatNumber, formatPercent, formatPercentAtMost } from "../../format/numbers.ts";
import { FRAGILE_UTILIZATION } from "../pricing/explain.ts";
import { formatAmount, formatTime, perTime } from "../../format/amounts.ts";

export function isFragile({ utilization }: PlannedSale): boolean {
  return exceeds(utilization, FRAGILE_UTILIZATION, INPUT_TOLERANCE);
}

/** The sale's rate and β held, with current arrivals a share higher. */
function busier(inputs: PlanInputs, { rate, spare }: PlannedSale, share: number): [PlanInputs, Load] {
  return [
    { ...inputs, lp: inputs.lp * (1 + share) },
    { rate, spare: spare - inputs.lp * share },
  ];
}

/** The shares by which current arrivals may rise before the promise breaks, and before the queue has no end. */
export function headroom(inputs: PlanInputs, sale: PlannedSale): { promise: number; stability: number } {
  const stability = sale.spare / inputs.lp;
  const slack = (share: number): number => promiseSlack(...busier(inputs, sale, share), sale.beta);
  return { promise: lastWithSlack(slack, 0, stability * (1 - INPUT_TOLERANCE)) ?? 0, stability };
}

export interface Risk {
  /** `overload` is the one that calls for a warning. */
  readonly kind: "overload" | "promise" | "demand";
  readonly text: string;
}

/** An error of this size in the arrivals is an everyday one. */
const EVERYDAY_ERROR = 0.05;

/** Room for a smaller share than this is none to speak of. */
const LEAST_ROOM = 1e-4;

export function mainRisk(inputs: PlanInputsWithUnits, sale: PlannedSale): Risk {
  const { promise, stability } = headroom(inputs, sale);
  if (isFragile(sale)) {
    const rise = stability < LEAST_ROOM ? "any more" : `${formatPercentAtMost(stability, 2)} more`;
    const text = `This runs at ${formatPercent(sale.utilization)} utilization: with ${rise} current customers the queue grows without end.`;
    return { kind: "overload", text };
  }
  const room =
    promise < LEAST_ROOM
      ? "The promise has no room to spare"
      : `The promise holds with up to ${formatPercentAtMost(promise * (1 + INPUT_TOLERANCE), 2)} more current customers`;
  if (!exceeds(EVERYDAY_ERROR, promise, INPUT_TOLERANCE)) {
    return { kind: "demand", text: `${room}, so the profit rests mainly on your estimate of demand.` };
  }
  const share = Math.min(EVERYDAY_ERROR, Number((stability / 2).toPrecision(1)));
  const beyond = ` With ${formatPercent(share)} more${promise < LEAST_ROOM ? " current customers" : ""}, ${serviceAt(inputs, sale, share)}.`;
  return { kind: "promise", text: `${room}.${share > promise ? beyond : ""}` };
}

function serviceAt(inputs: PlanInputsWithUnits, sale: PlannedSale, share: number): string {
  const { level, Sp, units } = inputs;
  const [queue, load] = busier(inputs, sale, share);
  if (level === undefined) {
    return `their mean wait is ${formatTime(estimatedWaits(queue, load, sale.beta).primary, units)}`;
  }
  const within = 1 - lateShare(queue, load, sale.beta, "primary", Sp);
  return `${formatPercent(within)} of them wait at most ${formatTime(Sp, units)}`;
}

const roughly = (value: number): string => formatNumber(value, 3);

export interface SaferPlan {
  /** The one term that makes it so. */
  readonly change: Partial<Pick<PlanInputs, "maxUtilization" | "margin">>;
  readonly sale: PlannedSale;
  /** The profit that it gives up. */
  readonly cost: number;
  readonly text: string;
}

/** A cap on utilization for a fragile sale, or else a margin for a promise without room, if either still sells. */
export function saferPlan(inputs: PlanInputsWithUnits, sale: PlannedSale): SaferPlan | undefined {
  const { units } = inputs;
  for (const change of safeguards(inputs, sale)) {
    const safer = plan({ ...inputs, ...change });
    if (safer.status !== "sale") continue;
    const cost = Math.max(0, sale.profit - safer.profit);
    const [kept, whole] = [safer, sale].map(({ profit }) => formatAmount(profit, units));
    const [wait, before] = [safer, sale].map(({ waits }) => formatTime(waits.secondary, units, roughly));
    const guard = change.maxUtilization
      ? `At ${formatPercent(change.maxUtilization)} utilization`
      : `With room for ${formatPercent(change.margin ?? 0)} more current customers`;
    const waits = wait === before ? "" : `, and new customers wait ${wait} instead of ${before}`;
    return {
      change,
      sale: safer,
      cost,
      text: `${guard} you keep ${kept} of ${whole} ${perTime(units)}${waits}.`,
    };
  }
  return undefined;
}

/** The safest first. */
function safeguards(inputs: PlanInputsWithUnits, sale: PlannedSale): SaferPlan["change"][] {
  if (isFragile(sale)) {
    const today = inputs.lp / capacity(inputs);
    // A queue that is already past the usual cap can still leave half of its room unsold.
    const halfway = Math.floor(500 * (today + sale.utilization)) / 1000;
    if (exceeds(FRAGILE_UTILIZATION, today)) return [{ maxUtilization: FRAGILE_UTILIZATION }];
    return inputs.maxUtilization === undefined ? [{ maxUtilization: halfway }] : [];
  }
  if (inputs.margin > 0) return [];
  const { promise } = headroom(inputs, sale);
  return [EVERYDAY_ERROR, 0.02, 0.01].filter((margin) => margin > promise).map((margin) => ({ margin }));
}
