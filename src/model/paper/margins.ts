// Derivatives by the secondary rate. They locate the best rates and give the shadow price.
import { growthPerCustomer, marginalBacklog } from "../queue/backlog.ts";
import { erlangC } from "../queue/erlang.ts";
import type { Load } from "../queue/load.ts";
import { capacity, type Market, type Queue, type ScheduledQueue, surplus, variability } from "../inputs.ts";

export type ScheduledMarket = Market & ScheduledQueue;

/** The potential demand `a` at which this load is best while the promise binds: the paper's equation 29. */
export function demandNeededBound(market: Market, { rate, spare }: Load): number {
  return 2 * rate + market.c * marginalBacklog(market, market.lp + rate, spare);
}

/** The potential demand `a` at which this load is best at β = ∞, promise or no promise: the paper's equation 34. */
export function demandNeededUnbound(market: ScheduledMarket, { rate, spare }: Load): number {
  const room = market.lp + spare;
  if (market.policy === "PR") return 2 * rate + market.c * marginalBacklog(market, rate, room);
  const { chance, slope } = erlangC(market, market.lp + rate, spare);
  return 2 * rate + (market.c * variability(market) * (chance + rate * (slope + chance / room))) / room;
}

/** How fast the primary wait grows at β = 0 under NP. Under PR it does not grow. */
export function primaryFirstSlope(queue: Queue, { rate, spare }: Load): number {
  return (variability(queue) * erlangC(queue, queue.lp + rate, spare).slope) / surplus(queue);
}

/** How fast the primary wait grows at β = ∞. */
export function secondaryFirstSlope(queue: ScheduledQueue, { rate, spare }: Load): number {
  const room = queue.lp + spare;
  const stretch = capacity(queue) / (spare * room);
  const crowding = 1 / spare + 1 / room;
  if (queue.policy === "NP") {
    const { chance, slope } = erlangC(queue, queue.lp + rate, spare);
    return variability(queue) * stretch * (slope + chance * crowding);
  }
  return queue.servers === 1
    ? stretch * crowding
    : growthPerCustomer(marginalBacklog, queue, rate, queue.lp, spare);
}
