// The backlog λ·W is the mean number of customers waiting. No priority rule changes it: the paper's equation 3.
import { erlangC } from "./erlang.ts";
import { type Queue, variability } from "../inputs.ts";

type OfTraffic = (queue: Queue, arrivals: number, spare: number) => number;

/** W, the mean wait under first come, first served. */
export function fcfsWait(queue: Queue, arrivals: number, spare: number): number {
  return (variability(queue) * erlangC(queue, arrivals, spare).chance) / spare;
}

export function backlog(queue: Queue, arrivals: number, spare: number): number {
  return arrivals * fcfsWait(queue, arrivals, spare);
}

/** The derivative of the backlog by the arrival rate: all the waiting that one more customer causes. */
export function marginalBacklog(queue: Queue, arrivals: number, spare: number): number {
  const { chance, slope } = erlangC(queue, arrivals, spare);
  return (variability(queue) * (chance + arrivals * (slope + chance / spare))) / spare;
}

/** Near the cube root of the machine precision, where a central difference is at its best. */
const NARROWEST_STEP = 1e-5;

/**
 * How much `quantity` grows per customer when `extra` arrivals join `base`, leaving `spare`. A step too narrow
 * to subtract across is widened about its middle.
 */
export function growthPerCustomer(
  quantity: OfTraffic,
  queue: Queue,
  base: number,
  extra: number,
  spare: number,
): number {
  const step = Math.max(extra, NARROWEST_STEP * Math.min(spare, base / queue.servers));
  const margin = (step - extra) / 2;
  const after = quantity(queue, base + extra + margin, spare - margin);
  const before = quantity(queue, base - margin, spare + extra + margin);
  return (after - before) / step;
}
