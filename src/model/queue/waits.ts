// A wait is time in the system less one's own service, so it includes time spent pre-empted.
import { fcfsWait } from "./backlog.ts";
import type { Load } from "./load.ts";
import { preemptiveWaits } from "./preemption.ts";
import { capacity, type Queue, type ScheduledQueue, surplus } from "../inputs.ts";
import { NEGLIGIBLE } from "../tolerance.ts";

export interface Waits {
  readonly primary: number;
  readonly secondary: number;
}

/** Ŝ, what the primary customers wait with the queue to themselves. */
export function lowestPromise(queue: Queue): number {
  // Thousands of idle servers make a wait too short for a double, yet a promise of 0 still cannot be kept.
  return Math.max(fcfsWait(queue, queue.lp, surplus(queue)), NEGLIGIBLE);
}

/** Mean waits at any β that has a formula. */
export function waitsAt(queue: ScheduledQueue, load: Load, beta: number): Waits | undefined {
  return hasWaitFormula(queue, beta) ? estimatedWaits(queue, load, beta) : undefined;
}

/** Several pre-emptive servers have a formula only at β = 0, 1 and ∞. */
export function hasWaitFormula(queue: ScheduledQueue, beta: number): boolean {
  return beta === 0 || beta === 1 || beta === Infinity || hasDynamicFormula(queue);
}

/** As `waitsAt`, with an estimate where there is no formula. It still obeys conservation. */
export function estimatedWaits(queue: ScheduledQueue, load: Load, beta: number): Waits {
  return beta <= 1 ? favouringPrimary(queue, load, beta) : favouringSecondary(queue, load, 1 / beta);
}

export function hasDynamicFormula({ policy, servers }: ScheduledQueue): boolean {
  return policy === "NP" || servers === 1;
}

/** The waits at β = 0. */
export function primaryFirst(queue: ScheduledQueue, load: Load): Waits {
  return favouringPrimary(queue, load, 0);
}

/** The waits at β = ∞. */
export function secondaryFirst(queue: ScheduledQueue, load: Load): Waits {
  return favouringSecondary(queue, load, 0);
}

function favouringPrimary(queue: ScheduledQueue, { rate, spare }: Load, ratio: number): Waits {
  const { favoured, other } = twoClassWaits(queue, queue.lp, rate, spare, ratio);
  return { primary: favoured, secondary: other };
}

function favouringSecondary(queue: ScheduledQueue, { rate, spare }: Load, ratio: number): Waits {
  const { favoured, other } = twoClassWaits(queue, rate, queue.lp, spare, ratio);
  return { primary: other, secondary: favoured };
}

/**
 * The paper's equations 4 and 5 and their NP twins, where the other class gains priority `ratio` ≤ 1 times as
 * fast as the favoured one. The terms are arranged so that all are positive and none cancel.
 */
function twoClassWaits(
  queue: ScheduledQueue,
  favouredRate: number,
  otherRate: number,
  spare: number,
  ratio: number,
): { favoured: number; other: number } {
  const arrivals = favouredRate + otherRate;
  const room = spare + otherRate + favouredRate * ratio;
  if (queue.policy === "NP" || ratio === 1) {
    const scale = fcfsWait(queue, arrivals, spare) / room;
    return { favoured: scale * (spare + arrivals * ratio), other: scale * capacity(queue) };
  }
  if (queue.servers === 1 && queue.scv === 1) {
    const interruption = (favouredRate * (1 - ratio)) / queue.mu;
    const queueing = arrivals / spare;
    return { favoured: (interruption + queueing * ratio) / room, other: (interruption + queueing) / room };
  }
  return preemptiveWaits(queue, { favoured: favouredRate, other: otherRate, spare, ratio });
}
