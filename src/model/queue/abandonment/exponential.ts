// What the exact methods for one exponential service time share. They count time in units of 1/M, where M is the
// capacity, so that all the servers together finish one customer per unit.
import { checkpoint } from "../../checkpoint.ts";
import { OutOfReach } from "../../out-of-reach.ts";
import { erlangB } from "../erlang.ts";
import { TIMES } from "../late-share.ts";
import type { ClassPerformance, CustomerClass, Performance, SharedQueue } from "../queue.ts";

/** One class, in those units. */
export interface ArrivalStream {
  readonly rate: number;
  /** θ, the rate at which a waiting customer gives up: 1 ÷ patience. */
  readonly impatience: number;
}

/** How the customers of one class fare who cannot start at once, in those units. */
export interface Delayed {
  readonly meanWait: number;
  /** The share who are served, but only after waiting longer than `time`. */
  servedAfter(time: number): number;
}

export function tooPatient(): OutOfReach {
  return new OutOfReach(
    'The patience is too long to work out at this load. Shorten it, or write "never" if nobody gives up.',
  );
}

export function isExponential({ policy, primary, secondary }: SharedQueue): boolean {
  return policy === "NP" && primary.mu === secondary.mu && primary.scv === 1 && secondary.scv === 1;
}

export function arrivalsOf({ rate, mu, patience }: CustomerClass, servers: number): ArrivalStream {
  return { rate: rate / (servers * mu), impatience: 1 / (patience * servers * mu) };
}

/** How often the last of `open` servers is taken, per unit of the time in which one of them is free. */
export function fillingRate({ primary, secondary, servers }: SharedQueue, open: number): number {
  const offered = (primary.rate + secondary.rate) / primary.mu;
  return (offered / servers) * erlangB(open - 1, offered);
}

/** A class of which the share `chance` cannot start at once. */
export function classPerformance(
  { rate, mu, patience }: CustomerClass,
  servers: number,
  chance: number,
  delayed: Delayed,
): ClassPerformance {
  const capacity = servers * mu;
  const meanWait = (chance * delayed.meanWait) / capacity;
  const abandoned = patience === Infinity ? 0 : Math.min(meanWait / patience, chance);
  return {
    meanWait,
    abandoned,
    throughput: rate * (1 - abandoned),
    lateShare(time) {
      if (chance === 0 || time * capacity < TIMES.shortest) return chance;
      const servedLate = checkpoint(
        () => delayed.servedAfter(Math.min(time * capacity, TIMES.longest)),
        ["served late", servers, rate, patience, chance, meanWait, time],
      );
      return Math.min(abandoned + chance * servedLate, chance);
    },
  };
}

export function stablePerformance(
  queue: SharedQueue,
  primary: ClassPerformance,
  secondary: ClassPerformance,
): Performance {
  const served = (primary.throughput + secondary.throughput) / (queue.servers * queue.primary.mu);
  const utilization = Math.min(served, 1);
  return { isStable: true, utilization, interruptions: 0, approximations: [], primary, secondary };
}

export function unstablePerformance({ primary, secondary, servers }: SharedQueue): Performance {
  const endless = ({ rate, patience }: CustomerClass): ClassPerformance => ({
    meanWait: Infinity,
    abandoned: patience === Infinity ? 0 : 1,
    throughput: patience === Infinity ? rate : 0,
    lateShare: () => 1,
  });
  return {
    isStable: false,
    // A reserve can overload a queue that is offered less than its capacity.
    utilization: Math.max((primary.rate + secondary.rate) / (servers * primary.mu), 1 + Number.EPSILON),
    interruptions: 0,
    approximations: [],
    primary: endless(primary),
    secondary: endless(secondary),
  };
}
