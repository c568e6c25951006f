// What pre-emption adds to the NP formulas. Exact for one server, and for several at β = 0, 1 and ∞.
import { type Queue, type ScheduledQueue, variability } from "../inputs.ts";
import { type Classes, notOvertaking, overtaking, rankClasses } from "./classes.ts";
import { erlangC } from "./erlang.ts";
import type { Load } from "./load.ts";

/** Erlang's C formula for all the arrivals, and for the overtakers alone. */
export interface Crowding {
  /** C(λ) */
  readonly all: number;
  /** C(o) */
  readonly overtakers: number;
  /** κ = (C(λ) − C(o))/(λ − o) */
  readonly growth: number;
}

/** Below this share of o/m, the derivative is nearer κ than the quotient that cancels. */
const NARROWEST_STEP = 3e-5;

export function crowding(queue: Queue, classes: Classes): Crowding {
  const [base, step, { spare }] = [overtaking(classes), notOvertaking(classes), classes];
  const all = erlangC(queue, base + step, spare).chance;
  const overtakers = erlangC(queue, base, spare + step).chance;
  const isWide = step > (NARROWEST_STEP * base) / queue.servers;
  const growth = isWide ? (all - overtakers) / step : erlangC(queue, base + step / 2, spare + step / 2).slope;
  return { all, overtakers, growth };
}

/**
 * The mean waits. A customer of the other class is interrupted n = o·κ times, each time for a busy period of
 * overtakers, and conservation takes as much off the favoured class. No term here cancels another.
 */
export function preemptiveWaits(queue: Queue, classes: Classes): { favoured: number; other: number } {
  const { all, overtakers, growth } = crowding(queue, classes);
  const { favoured, other, spare, ratio } = classes;
  const arrivals = favoured + other;
  const rest = notOvertaking(classes);
  const room = spare + rest;
  const scale = variability(queue) / room;
  const delayed =
    ratio === 0
      ? overtakers
      : all * ratio * arrivals * (1 / rest + 1 / spare) + (overtakers * other * (1 - ratio)) / rest;
  return {
    favoured: scale * delayed,
    other: (scale * all * (arrivals + spare)) / spare + (overtaking(classes) * growth) / room,
  };
}

/** Interruptions per time unit, λL·n. The favoured class is never interrupted. */
export function interruptionRate(queue: ScheduledQueue, load: Load, beta: number): number {
  if (queue.policy === "NP") return 0;
  const classes = rankClasses(queue, load, beta);
  return classes.other * overtaking(classes) * crowding(queue, classes).growth;
}
