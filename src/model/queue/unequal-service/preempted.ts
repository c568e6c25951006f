// New customers on several pre-emptive servers, who go last: a wait to start, and then interruptions.
import { erlangB } from "../erlang.ts";
import { crowding } from "../preemption.ts";
import type { Performance, SharedQueue } from "../queue.ts";
import { otherClassDelay, serviceTail } from "../transforms.ts";
import { tailAt } from "./tails.ts";
import { allServed, loadOf, spareServers } from "./work.ts";

/** Fitted, as those of time-scale.ts are: how the chance of meeting a crowded spell grows with a service's length. */
const EXPOSURE_GROWTH = 0.75;

/**
 * The wait to start is that of an exponential queue with the mean service time `scale`. A customer who then meets
 * a crowded spell is interrupted in proportion to their own service, each time for a busy period of current customers.
 */
export function preempted(
  queue: SharedQueue,
  scale: number,
): Pick<Performance, "secondary" | "interruptions"> {
  const { primary, secondary, servers } = queue;
  const [favoured, other, spare] = [loadOf(primary), loadOf(secondary), spareServers(queue)];
  const { all, growth } = crowding(
    { lp: favoured, mu: 1, scv: 1, servers },
    { favoured, other, spare, ratio: 0 },
  );
  const room = spare + other;
  const interruptionsEach = (primary.rate * growth) / secondary.mu;
  const meanWait = ((scale * all * servers) / spare + interruptionsEach / primary.mu) / room;

  const lateShare = (time: number): number => {
    const exposedIfAlike = Math.min(growth * (room + favoured * erlangB(servers - 1, favoured)), 1);
    // Whoever had to wait to start is in such a spell already.
    const exposedLater = all < 1 ? Math.max(exposedIfAlike - all, 0) / (1 - all) : 0;
    const length = (primary.mu / secondary.mu) ** EXPOSURE_GROWTH;
    const exposed = all - (1 - all) * Math.expm1(length * Math.log1p(-exposedLater));
    if (exposed === 0) return 0;
    const loads = { favoured: favoured / servers, other: other / servers, spare: spare / servers, ratio: 0 };
    return tailAt(
      (s) => {
        const toStart = otherClassDelay(s.scaled(scale * primary.mu), loads, 1).wait.scaled(all);
        const { busyPeriod } = otherClassDelay(s, loads, 1);
        const interrupted = serviceTail(busyPeriod.scaled(interruptionsEach / exposed), secondary.scv);
        return toStart.times(interrupted.scaled(-1, 1)).plus(interrupted.scaled(exposed));
      },
      time * servers * primary.mu,
    );
  };
  return {
    secondary: allServed(secondary, meanWait, lateShare),
    interruptions: secondary.rate * interruptionsEach,
  };
}
