// P(wait > t): the tails of the waiting-time distributions.
import { EULER, invert, type Nodes, TALBOT } from "../laplace.ts";
import { capacity, isOutsideModel, type ScheduledQueue } from "../inputs.ts";
import { type Classes, notOvertaking, overtaking, rankClasses } from "./classes.ts";
import { erlangB, erlangC } from "./erlang.ts";
import type { Load } from "./load.ts";
import { crowding } from "./preemption.ts";
import { favouredClassWait, otherClassDelay, otherClassWait, stayingAhead } from "./transforms.ts";
import { hasWaitFormula, type Waits } from "./waits.ts";

/** In units of 1/M. Nothing changes in a shorter time or is left after a longer one, and the arithmetic holds. */
export const TIMES = { shortest: 1e-18, longest: 1e60 };

/** Service steadier than this gives a distribution corners, near which the inversion has only a few digits. */
export const STEADY_SCV = 0.02;

/** Whether `lateShare` is more than an estimate, apart from what several servers and scv ≠ 1 always make it. */
export function hasShareFormula(queue: ScheduledQueue, beta: number): boolean {
  return isOutsideModel(queue) ? beta === 0 : hasWaitFormula(queue, beta);
}

/** The share of one class that waits longer than `t`. */
export function lateShare(
  queue: ScheduledQueue,
  load: Load,
  beta: number,
  customers: keyof Waits,
  t: number,
): number {
  const classes = rankClasses(queue, load, beta);
  const isFavoured = (customers === "primary") === beta <= 1;
  const tail = queue.policy === "NP" || beta === 1 ? nonPreemptiveTail : preemptiveTail;
  const time = Math.min(t * capacity(queue), TIMES.longest);
  return Math.min(Math.max(tail(queue, classes, isFavoured, time), 0), 1);
}

/** C times the tail of a customer who has to wait. */
function nonPreemptiveTail(queue: ScheduledQueue, classes: Classes, isFavoured: boolean, t: number): number {
  const { chance } = erlangC(queue, classes.favoured + classes.other, classes.spare);
  if (t < TIMES.shortest) return chance;
  const unit = perCapacity(queue, classes);
  if (queue.scv === 1 && unit.ratio === 1) return chance * Math.exp(-unit.spare * t);
  const nodes = nodesFor(queue);
  if (!isFavoured) return chance * invert((s) => otherClassWait(s, unit, queue.scv), t, nodes);
  if (queue.scv === 1 && unit.ratio === 0) return chance * Math.exp(-(unit.spare + unit.other) * t);
  return chance * invert((s) => favouredClassWait(s, unit, queue.scv), t, nodes);
}

function preemptiveTail(queue: ScheduledQueue, classes: Classes, isFavoured: boolean, t: number): number {
  if (!isFavoured) return interruptedTail(queue, classes, t);
  const { favoured, other, spare, ratio } = classes;
  // With strict priority the favoured class has a queue of its own.
  if (ratio === 0)
    return nonPreemptiveTail(queue, { favoured, other: 0, spare: spare + other, ratio }, true, t);

  // C·T − κ·(h − (M − λ)·T), where T and h are the tail and the density under NP.
  const { all, growth } = crowding(queue, classes);
  if (t < TIMES.shortest) return all;
  const unit = perCapacity(queue, classes);
  const kappa = growth * capacity(queue);
  const room = unit.spare + unit.other;
  return invert(
    (s) => {
      // Over s + room, the tail's transform is s + ahead, and the density's is room − ahead.
      const ahead = stayingAhead(s, unit, 1);
      const tail = s.plus(ahead).scaled(all + kappa * unit.spare);
      return tail.minus(s.times(ahead.scaled(-kappa, kappa * room))).over(s.scaled(1, room));
    },
    t,
    nodesFor(queue),
  );
}

/** The wait to start, then interruptions that each last a busy period and are followed by another with chance q. */
function interruptedTail(queue: ScheduledQueue, classes: Classes, t: number): number {
  const { all, growth } = crowding(queue, classes);
  const overtakers = overtaking(classes);
  const interruptions = overtakers * growth;
  const blocked = overtakers * erlangB(queue.servers - 1, overtakers / queue.mu);
  // q/(1 − q), where q = o/(M + o·B)
  const odds = overtakers / (classes.spare + notOvertaking(classes) + blocked);
  if (t < TIMES.shortest) return (interruptions + all) / (1 + odds);
  const unit = perCapacity(queue, classes);
  return invert(
    (s) => {
      const { busyPeriod, wait } = otherClassDelay(s, unit, queue.scv);
      return busyPeriod.scaled(interruptions).plus(wait.scaled(all)).over(busyPeriod.scaled(odds, 1));
    },
    t,
    nodesFor(queue),
  );
}

/** Service that varies at least as much as an exponential time leaves every singularity on the negative real axis. */
function nodesFor({ scv }: ScheduledQueue): Nodes {
  return scv >= 1 ? TALBOT : EULER;
}

function perCapacity(queue: ScheduledQueue, { favoured, other, spare, ratio }: Classes): Classes {
  const whole = capacity(queue);
  return { favoured: favoured / whole, other: other / whole, spare: spare / whole, ratio };
}
