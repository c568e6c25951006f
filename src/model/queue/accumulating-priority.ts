// Any β, for customers who never give up and whose service times are alike.
import { checkpoint } from "../checkpoint.ts";
import { capacity, type ScheduledQueue } from "../inputs.ts";
import { lateShare, STEADY_SCV } from "./late-share.ts";
import type { Load } from "./load.ts";
import { interruptionRate } from "./preemption.ts";
import type { Approximation, ClassName, ClassPerformance, Performance, QueueMethod } from "./queue.ts";
import { estimatedWaits, hasWaitFormula } from "./waits.ts";

export const ACCUMULATING_PRIORITY: QueueMethod = {
  covers: ({ primary, secondary, servers, policy, reserve }) =>
    primary.patience === Infinity &&
    secondary.patience === Infinity &&
    reserve === 0 &&
    primary.mu === secondary.mu &&
    primary.scv === secondary.scv &&
    (primary.scv === 1 || (servers === 1 && policy === "NP")),

  evaluate: ({ primary: { rate: lp, mu, scv }, secondary: { rate }, servers, policy, beta, spare }) =>
    new AccumulatingPriority({ lp, mu, scv, servers, policy }, { rate, spare }, beta),
};

const ENDLESS = { primary: Infinity, secondary: Infinity };

/** A search reads only some figures of each queue that it tries, so the others are worked out on demand. */
class AccumulatingPriority implements Performance {
  readonly isStable: boolean;
  readonly utilization: number;
  readonly primary: ClassPerformance;
  readonly secondary: ClassPerformance;
  private readonly queue: ScheduledQueue;
  private readonly load: Load;
  private readonly beta: number;

  constructor(queue: ScheduledQueue, load: Load, beta: number) {
    this.queue = queue;
    this.load = load;
    this.beta = beta;
    this.isStable = load.spare > 0;
    this.utilization = (queue.lp + load.rate) / capacity(queue);
    const waits = this.isStable ? estimatedWaits(queue, load, beta) : ENDLESS;
    const ofClass = (name: ClassName, throughput: number): ClassPerformance => ({
      meanWait: waits[name],
      abandoned: 0,
      throughput,
      lateShare: (time) =>
        this.isStable
          ? checkpoint(
              () => lateShare(queue, load, beta, name, time),
              [name, load.rate, beta, waits[name], time],
            )
          : 1,
    });
    this.primary = ofClass("primary", queue.lp);
    this.secondary = ofClass("secondary", load.rate);
  }

  get interruptions(): number {
    return this.isStable ? interruptionRate(this.queue, this.load, this.beta) : 0;
  }

  get approximations(): Approximation[] {
    const { queue, beta } = this;
    const found: Approximation[] = [];
    if (!hasWaitFormula(queue, beta)) found.push("pre-emptive beta");
    if (queue.scv < STEADY_SCV) found.push("constant service");
    return found;
  }
}
