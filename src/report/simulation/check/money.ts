// What the plan earned as it was played. Only those who were served pay, and only they cost.
import { costPerCustomer, costPerServer, type PlanInputs } from "../../../model/plan/inputs.ts";
import { abandonedToday } from "../../../model/plan/staffing.ts";
import type { Check, SimulatedCheck } from "../../../simulation/check/check.ts";

/** All but the floor are per open time unit. */
export interface Earnings {
  readonly served: number;
  readonly addedServers: number;
  readonly profit: number;
  readonly floor: number | undefined;
}

interface Played extends Record<"served" | "revenue" | "interruptions" | "addedServers", number> {
  /** The current customers who give up, beyond those who do today. */
  readonly lost: number;
}

/** Added servers that have no stated cost leave the floor unknown. */
export function knowsFloor({ serverCost }: PlanInputs, addedServers: number): boolean {
  return addedServers === 0 || serverCost !== undefined;
}

/** Undefined if no new customer was served. */
export function earningsOf(check: Check): Earnings | undefined {
  const { inputs } = check;
  const played =
    check.kind === "simulation"
      ? simulated(check)
      : check.replay.newCustomers && {
          ...check.replay.newCustomers,
          lost: check.log.rate * (check.replay.overall.gaveUp - check.today.overall.gaveUp),
        };
  if (!played?.served) return undefined;
  const { served, revenue, interruptions, addedServers, lost } = played;
  const outlay =
    costPerCustomer(inputs) * served +
    inputs.abandonCost * Math.max(lost, 0) +
    inputs.interruptionCost * interruptions +
    costPerServer(inputs) * addedServers;
  const floor = knowsFloor(inputs, addedServers) ? outlay / served : undefined;
  return { served, addedServers, profit: revenue - outlay, floor };
}

function simulated({ inputs, operation: { offer }, simulation }: SimulatedCheck): Played | undefined {
  const { primary, secondary } = simulation ?? {};
  if (!offer || !secondary) return undefined;
  const { rate, price, servers, addedServers } = offer;
  const served = rate * (1 - (secondary.gaveUp?.value ?? 0));
  const today = abandonedToday({ ...inputs, servers: servers - addedServers });
  return {
    served,
    revenue: price * served,
    interruptions: inputs.lp * (primary?.preemptions.value ?? 0) + rate * secondary.preemptions.value,
    addedServers,
    lost: inputs.lp * ((primary?.gaveUp?.value ?? 0) - today),
  };
}
