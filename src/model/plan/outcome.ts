import { surplus } from "../inputs.ts";
import type { PlanInputs } from "./inputs.ts";
import type { Offer } from "./offer.ts";

/** What holds the profit back. */
export type Limit = "promise" | "demand" | "utilization" | "wait";

export interface PlannedSale extends Offer {
  readonly status: "sale";
  readonly limit: Limit;
}

export type NoPlan =
  /** No rate makes a profit within the terms. */
  | { readonly status: "no-admission"; readonly limit: Limit }
  /** The promise fails with nobody new. */
  | { readonly status: "infeasible"; readonly limit: "promise" };

export type Plan = PlannedSale | NoPlan;

/** A rate up to this, a millionth of the surplus, is no sale. */
export function leastRate(inputs: PlanInputs): number {
  return 1e-6 * surplus(inputs);
}

/** The most that `maxUtilization` leaves for new customers, which may be negative. */
export function rateCap({ maxUtilization = Infinity, mu, servers, lp }: PlanInputs): number {
  return maxUtilization * mu * servers - lp;
}

export function profitOf(plan: Plan): number {
  return plan.status === "sale" ? plan.profit : 0;
}

export function saleOf(offer: Offer, limit: Limit): PlannedSale {
  const { rate, spare, beta, waits, utilization, interruptions, price, revenue, profit } = offer;
  return {
    status: "sale",
    limit,
    rate,
    spare,
    beta,
    waits,
    utilization,
    interruptions,
    price,
    revenue,
    profit,
  };
}
