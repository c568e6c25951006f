import type { OperatingPoint } from "../model/inputs.ts";
import { BusyServers } from "./busy-servers.ts";
import { type Customer, type ClassName, Line, type CustomerStream } from "./line.ts";

export type Discipline = Pick<OperatingPoint, "beta" | "policy" | "servers">;

/**
 * Servers that work by delay-dependent priority: a customer's priority is its time in the system times its
 * class's weight (the paper's equation 1). The class with the larger weight is called fast here. Only a fast
 * customer can overtake, and only a slow one can be overtaken, so three customers decide the next event: the
 * fronts of the two lines and the youngest slow one in service.
 */
export class Station {
  readonly busy: BusyServers;
  private now = 0;
  private servers = 0;
  private fast: Line;
  private slow: Line;
  /** How long a fast customer takes to catch up, per time unit of a slow one's head start. */
  private lag = NaN;
  private readonly preemptive: boolean;
  private readonly impatient: boolean;

  constructor({ beta, policy, servers }: Discipline, sources: Readonly<Record<ClassName, CustomerStream>>) {
    this.fast = new Line("primary", sources.primary);
    this.slow = new Line("secondary", sources.secondary);
    this.preemptive = policy === "PR";
    this.impatient = !!(sources.primary.patience ?? sources.secondary.patience);
    this.busy = new BusyServers(servers);
    this.set(beta, servers);
  }

  /** From now on, with no more servers than at first. One that is taken away finishes its customer. */
  set(beta: number, servers: number): void {
    if (beta <= 1 !== (this.fast.name === "primary")) [this.fast, this.slow] = [this.slow, this.fast];
    this.lag = beta <= 1 ? beta / (1 - beta) : 1 / (beta - 1);
    this.servers = servers;
  }

  /** Runs until somebody leaves, whose record holds until the next call. At one instant, departures come first. */
  nextDeparture(): Customer {
    const { busy, fast, slow } = this;
    for (;;) {
      // Giving up frees no server, so it is enough to notice it before the next choice is made.
      if (this.impatient) {
        const line = fast.last.deadline < slow.last.deadline ? fast : slow;
        if (line.last.deadline < this.now) return line.loseLast();
      }
      const leaving = busy.firstToFinish();
      if (busy.count < this.servers) {
        const start = Math.max(this.now, Math.min(fast.front.arrival, slow.front.arrival));
        if (leaving && leaving.finish <= start) return this.release(leaving);
        this.now = start;
        this.serve(this.fastGoesFirst() ? fast : slow);
      } else {
        const exposed = this.preemptive ? slow.front.older : undefined;
        const overtaken = exposed ? this.catchUpTime(exposed) : Infinity;
        if (leaving && leaving.finish <= overtaken) return this.release(leaving);
        // A change of β can put the overtaking in the past.
        if (overtaken > this.now) this.now = overtaken;
        if (this.impatient && fast.last.deadline < this.now) continue;
        this.preempt(exposed as Customer);
        this.serve(fast);
      }
    }
  }

  /** When the fast line's front draws level with a slow customer. */
  private catchUpTime(rival: Customer): number {
    const { arrival } = this.fast.front;
    if (arrival <= rival.arrival || this.lag === 0) return arrival;
    return arrival + this.lag * (arrival - rival.arrival);
  }

  private fastGoesFirst(): boolean {
    const level = this.catchUpTime(this.slow.front);
    if (this.now !== level) return this.now > level;
    // A tie goes to the earlier arrival, unless priority is strict or it would be pre-empted in the same instant.
    return this.fast.front.arrival <= this.slow.front.arrival || this.lag === 0 || this.preemptive;
  }

  private serve(line: Line): void {
    const customer = line.takeFront();
    customer.wait += this.now - customer.waitingSince;
    customer.finish = this.now + customer.work;
    this.busy.add(customer);
  }

  private preempt(customer: Customer): void {
    this.busy.remove(customer);
    customer.work = customer.finish - this.now;
    customer.waitingSince = this.now;
    customer.preemptions++;
    customer.line.front = customer;
  }

  private release(customer: Customer): Customer {
    this.now = customer.finish;
    this.busy.remove(customer);
    customer.line.remove(customer);
    return customer;
  }
}
