/** PR interrupts a service for a customer of higher priority and resumes it later; NP lets it finish. */
export type Policy = "PR" | "NP";

export const POLICIES: readonly Policy[] = ["PR", "NP"];

export const MOST_SERVERS = 10_000;

/** The queue as it runs today. All rates and times share one time unit. */
export interface Queue {
  /** λp, the arrival rate of the primary (current) customers. */
  readonly lp: number;
  /** μ, the service rate of one server. */
  readonly mu: number;
  /** The variance of a service time over its squared mean: 1 if exponential. */
  readonly scv: number;
  readonly servers: number;
}

/** The secondary (new) customers arrive at the rate a − b·price − c·wait: the paper's equation 6. */
export interface Demand {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

export interface Market extends Queue, Demand {}

/** A market and a promise: what the two policies are compared on. */
export interface ComparisonInputs extends Market {
  /** The mean wait promised to the primary customers. */
  readonly Sp: number;
}

export interface PaperInputs extends ComparisonInputs {
  readonly policy: Policy;
}

export interface ScheduledQueue extends Queue {
  readonly policy: Policy;
}

/** A queue run at a chosen secondary rate and priority, optimal or not. */
export interface OperatingPoint extends ScheduledQueue {
  /** λs, the arrival rate of the secondary customers. */
  readonly ls: number;
  /** β, how many times faster a secondary customer gains priority than a primary one: 0 to Infinity. */
  readonly beta: number;
}

export function capacity({ mu, servers }: Queue): number {
  return mu * servers;
}

/** φ, the capacity that the primary customers leave. */
export function surplus(queue: Queue): number {
  return capacity(queue) - queue.lp;
}

/** A load this close to capacity is a full one, rounded: 0.1 + 0.7 computes to less than 0.8. */
export const FULL = 4 * Number.EPSILON;

/** Whether the queue stays finite with `ls` secondary arrivals on top of the primary ones. */
export function isStable(queue: Queue, ls = 0): boolean {
  return surplus(queue) - ls > FULL * capacity(queue);
}

/** ψ, the factor by which the variability of service scales every wait. */
export function variability({ scv }: Queue): number {
  return (1 + scv) / 2;
}

/** The pre-emptive formulas need exponential service. */
export function isOutsideModel({ policy, scv }: Pick<ScheduledQueue, "policy" | "scv">): boolean {
  return policy === "PR" && scv !== 1;
}

/** Scaling the waits by ψ is exact for one server, and the usual approximation for several. */
export function isApproximate({ servers, scv }: Queue): boolean {
  return servers > 1 && scv !== 1;
}
