import { capacity, surplus } from "../inputs.ts";
import { hasPatience, newMu, type PlanInputs } from "./inputs.ts";
import type { Offer } from "./offer.ts";
import type { Requirement } from "./requirements.ts";

/** What holds the profit back. "wait" stands for any promise to the new customers. */
export type Limit = "promise" | "demand" | "utilization" | "wait";

export interface PlannedSale extends Offer {
  readonly status: "sale";
  readonly limit: Limit;
}

export type NoPlan =
  /** No rate makes a profit within the terms. */
  | {
      readonly status: "no-admission";
      readonly limit: Limit;
      /** Of a quote: the offer that keeps every promise, but at a loss, or on servers that have no stated cost. */
      readonly unsold?: Offer;
    }
  /** The promise fails with nobody new. */
  | { readonly status: "infeasible"; readonly limit: "promise" };

export type Plan = PlannedSale | NoPlan;

/** A rate up to this is no sale: a millionth of the surplus, or of the capacity where customers give up. */
export function leastRate(inputs: PlanInputs): number {
  return 1e-6 * (hasPatience(inputs) ? capacity(inputs) : surplus(inputs));
}

/** The most that `maxUtilization` leaves for new customers if nobody gives up. It may be negative. */
export function rateCap(inputs: PlanInputs): number {
  const { maxUtilization = Infinity, mu, servers, lp } = inputs;
  return (maxUtilization * mu * servers - lp) * (newMu(inputs) / mu);
}

export function limitOf(requirement: Requirement): Limit {
  if (requirement === "Sp" || requirement === "maxAbandon") return "promise";
  if (requirement === "price") return "demand";
  return requirement === "maxUtilization" || requirement === "stability" ? "utilization" : "wait";
}

export function profitOf(plan: Plan): number {
  return plan.status === "sale" ? plan.profit : 0;
}

/** The plan's own figures, or those of a quote that is refused for its money alone. */
export function offerOf(plan: Plan): Offer | undefined {
  return plan.status === "sale" ? plan : plan.status === "no-admission" ? plan.unsold : undefined;
}

/** The fields are listed, since spreading them costs as much as the closed form does. */
export function saleOf(offer: Offer, limit: Limit): PlannedSale {
  const { rate, spare, beta, servers, addedServers, waits, abandoned, served } = offer;
  const { utilization, interruptions, price, revenue, outlay, profit } = offer;
  return {
    status: "sale",
    limit,
    rate,
    spare,
    beta,
    servers,
    addedServers,
    waits,
    abandoned,
    served,
    utilization,
    interruptions,
    price,
    revenue,
    outlay,
    profit,
  };
}
