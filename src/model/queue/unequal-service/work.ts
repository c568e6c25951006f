// A queue counted in work, which is what classes with unequal service times have in common.
import type { ClassName, ClassPerformance, CustomerClass, Performance, SharedQueue } from "../queue.ts";

/** How many servers a class would keep busy if all its customers were served. */
export function loadOf({ rate, mu }: CustomerClass): number {
  return rate / mu;
}

/** How many servers would then be idle. */
export function spareServers({ spare, primary }: SharedQueue): number {
  return spare / primary.mu;
}

/** The class that gains priority faster, the other one, and r = min(β, 1/β). */
export function ranking({ beta }: SharedQueue): { favoured: ClassName; other: ClassName; ratio: number } {
  return beta <= 1
    ? { favoured: "primary", other: "secondary", ratio: beta }
    : { favoured: "secondary", other: "primary", ratio: 1 / beta };
}

/** The queue as it would be if only one class came. */
export function aloneIn(queue: SharedQueue, name: ClassName): SharedQueue {
  const absent = name === "primary" ? "secondary" : "primary";
  const spare = queue.spare + loadOf(queue[absent]) * queue.primary.mu;
  return { ...queue, spare, [absent]: { ...queue[absent], rate: 0 } };
}

export function nobodyLeaves({ primary, secondary }: SharedQueue): boolean {
  return primary.patience === Infinity && secondary.patience === Infinity;
}

export function allServed(
  { rate }: CustomerClass,
  meanWait: number,
  lateShare: (time: number) => number,
): ClassPerformance {
  return { meanWait, abandoned: 0, throughput: rate, lateShare };
}

/** A queue that grows without end. */
export function overloaded({ primary, secondary, servers }: SharedQueue): Performance {
  return {
    isStable: false,
    utilization: (loadOf(primary) + loadOf(secondary)) / servers,
    interruptions: 0,
    approximations: [],
    primary: allServed(primary, Infinity, () => 1),
    secondary: allServed(secondary, Infinity, () => 1),
  };
}
