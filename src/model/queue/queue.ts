// What `evaluate` is asked, and what it answers. All rates and times share one time unit.
import type { Policy } from "../inputs.ts";

export type ClassName = "primary" | "secondary";

export interface CustomerClass {
  /** Of Poisson arrivals. */
  readonly rate: number;
  /** 1 ÷ the mean service time. */
  readonly mu: number;
  /** The variance of a service time over its squared mean: 1 if exponential. */
  readonly scv: number;
  /** The mean of the exponential time after which a customer who has not started gives up. Infinity for never. */
  readonly patience: number;
}

/** Who is served next. */
export interface Discipline {
  readonly policy: Policy;
  /** β, how many times faster a new customer gains priority than a current one: 0 to Infinity. */
  readonly beta: number;
  /** A new customer starts only while more than this many servers are free. */
  readonly reserve: number;
}

/** Equal servers that the current (primary) and the new (secondary) customers share. */
export interface SharedQueue extends Discipline, Readonly<Record<ClassName, CustomerClass>> {
  readonly servers: number;
  /**
   * The capacity left if every customer is served, counted in current customers per time unit. Negative in overload.
   * It is given, since waits grow as 1/spare, and a subtraction would cost a nearly full queue all its digits.
   */
  readonly spare: number;
}

export interface ClassPerformance {
  /** Over all arrivals. A wait includes time spent interrupted, and ends when a customer gives up. */
  readonly meanWait: number;
  /** The share who give up. */
  readonly abandoned: number;
  /** The customers served per time unit. */
  readonly throughput: number;
  /** The share who wait longer than `time`, or give up. It can cost far more than the other figures. */
  lateShare(time: number): number;
}

/** Each way in which a method's figures can differ from the truth. */
export type Approximation =
  /** Service times that differ between the classes or are not exponential, on several servers or with a patience. */
  | "service times"
  /** Where that approximation is weakest: with nearly constant service, and with a reserve. */
  | "steady service"
  | "reserve"
  /** Several pre-emptive servers at a β other than 0, 1 and ∞. */
  | "pre-emptive beta"
  /** Nearly constant service, where the inversion behind `lateShare` has few digits. The means are unaffected. */
  | "constant service";

export interface Performance extends Readonly<Record<ClassName, ClassPerformance>> {
  /** If not, the queue grows without end: the waits are infinite, and everyone is late. */
  readonly isStable: boolean;
  /** The share of the capacity that serves customers. Above 1 if the queue is not stable. */
  readonly utilization: number;
  /** Per time unit, of either class. */
  readonly interruptions: number;
  /** Empty if every figure is exact. */
  readonly approximations: readonly Approximation[];
}

/** One way to work out a queue's performance. */
export interface QueueMethod {
  /** It must look at every field of the queue that its formulas assume something of. */
  covers(queue: SharedQueue): boolean;
  evaluate(queue: SharedQueue): Performance;
}
