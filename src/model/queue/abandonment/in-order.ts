// First come, first served, where at least one class gives up. With one patience this is Erlang A.
import type { QueueMethod } from "../queue.ts";
import {
  arrivalsOf,
  classPerformance,
  fillingRate,
  isExponential,
  stablePerformance,
  unstablePerformance,
} from "./exponential.ts";
import { offeredWait } from "./offered-wait.ts";

export const IN_ORDER: QueueMethod = {
  covers: (queue) =>
    isExponential(queue) &&
    queue.beta === 1 &&
    queue.reserve === 0 &&
    (queue.primary.patience < Infinity || queue.secondary.patience < Infinity),

  evaluate(queue) {
    const { primary, secondary, servers } = queue;
    const wait = offeredWait(arrivalsOf(primary, servers), arrivalsOf(secondary, servers));
    if (wait === undefined) return unstablePerformance(queue);
    const filling = fillingRate(queue, servers);
    const allBusy = filling / (filling + Math.exp(-wait.logMass));
    return stablePerformance(
      queue,
      classPerformance(primary, servers, allBusy, wait.first),
      classPerformance(secondary, servers, allBusy, wait.second),
    );
  },
};
