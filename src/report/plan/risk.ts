// What could go wrong with a sale, and the plan that guards against it.
import type { StatedContract } from "../../input/plan/contract.ts";
import type { Contract } from "../../model/plan/contract.ts";
import type { PlannedSale } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { promiseSlack } from "../../model/plan/promise.ts";
import { lateShare } from "../../model/queue/late-share.ts";
import type { Load } from "../../model/queue/load.ts";
import { estimatedWaits } from "../../model/queue/waits.ts";
import { lastWithSlack } from "../../model/root.ts";
import { capacity } from "../../model/scenario.ts";
import { exceeds, TYPED } from "../../model/tolerance.ts";
import { formatNumber, formatPercent, formatPercentAtMost } from "../format.ts";
import { FRAGILE_UTILIZATION } from "../pricing/explain.ts";
import { formatAmount, formatTime, perTime } from "./amounts.ts";

export function isFragile({ utilization }: PlannedSale): boolean {
  return exceeds(utilization, FRAGILE_UTILIZATION, TYPED);
}

/** The sale's rate and β held, with current arrivals a share higher. */
function busier(contract: Contract, { rate, spare }: PlannedSale, share: number): [Contract, Load] {
  return [
    { ...contract, lp: contract.lp * (1 + share) },
    { rate, spare: spare - contract.lp * share },
  ];
}

/** The shares by which current arrivals may rise before the promise breaks, and before the queue has no end. */
export function headroom(contract: Contract, sale: PlannedSale): { promise: number; stability: number } {
  const stability = sale.spare / contract.lp;
  const slack = (share: number): number => promiseSlack(...busier(contract, sale, share), sale.beta);
  return { promise: lastWithSlack(slack, 0, stability * (1 - TYPED)) ?? 0, stability };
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

export function mainRisk(contract: StatedContract, sale: PlannedSale): Risk {
  const { promise, stability } = headroom(contract, sale);
  if (isFragile(sale)) {
    const rise = stability < LEAST_ROOM ? "any more" : `${formatPercentAtMost(stability, 2)} more`;
    const text = `This runs at ${formatPercent(sale.utilization)} utilization: with ${rise} current customers the queue grows without end.`;
    return { kind: "overload", text };
  }
  const room =
    promise < LEAST_ROOM
      ? "The promise has no room to spare"
      : `The promise holds with up to ${formatPercentAtMost(promise * (1 + TYPED), 2)} more current customers`;
  if (!exceeds(EVERYDAY_ERROR, promise, TYPED)) {
    return { kind: "demand", text: `${room}, so the profit rests mainly on your estimate of demand.` };
  }
  const share = Math.min(EVERYDAY_ERROR, Number((stability / 2).toPrecision(1)));
  const beyond = ` With ${formatPercent(share)} more${promise < LEAST_ROOM ? " current customers" : ""}, ${serviceAt(contract, sale, share)}.`;
  return { kind: "promise", text: `${room}.${share > promise ? beyond : ""}` };
}

function serviceAt(contract: StatedContract, sale: PlannedSale, share: number): string {
  const { level, Sp, units } = contract;
  const [queue, load] = busier(contract, sale, share);
  if (level === undefined) {
    return `their mean wait is ${formatTime(estimatedWaits(queue, load, sale.beta).primary, units)}`;
  }
  const within = 1 - lateShare(queue, load, sale.beta, "primary", Sp);
  return `${formatPercent(within)} of them wait at most ${formatTime(Sp, units)}`;
}

const roughly = (value: number): string => formatNumber(value, 3);

export interface SaferPlan {
  /** The one term that makes it so. */
  readonly change: Partial<Pick<Contract, "maxUtilization" | "margin">>;
  readonly sale: PlannedSale;
  /** The profit that it gives up. */
  readonly cost: number;
  readonly text: string;
}

/** A cap on utilization for a fragile sale, or else a margin for a promise without room, if either still sells. */
export function saferPlan(contract: StatedContract, sale: PlannedSale): SaferPlan | undefined {
  const { units } = contract;
  for (const change of safeguards(contract, sale)) {
    const safer = plan({ ...contract, ...change });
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
function safeguards(contract: StatedContract, sale: PlannedSale): SaferPlan["change"][] {
  if (isFragile(sale)) {
    const today = contract.lp / capacity(contract);
    // A queue that is already past the usual cap can still leave half of its room unsold.
    const halfway = Math.floor(500 * (today + sale.utilization)) / 1000;
    if (exceeds(FRAGILE_UTILIZATION, today)) return [{ maxUtilization: FRAGILE_UTILIZATION }];
    return contract.maxUtilization === undefined ? [{ maxUtilization: halfway }] : [];
  }
  if (contract.margin > 0) return [];
  const { promise } = headroom(contract, sale);
  return [EVERYDAY_ERROR, 0.02, 0.01].filter((margin) => margin > promise).map((margin) => ({ margin }));
}
