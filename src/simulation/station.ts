import type { ClassName, Discipline } from "../model/queue/queue.ts";
import { type Customer, type CustomerStream, Line } from "./line.ts";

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
  private readonly current: Line;
  private readonly reserve: number;
  private readonly preemptive: boolean;
  private readonly impatient: boolean;

  constructor(
    { beta, policy, reserve }: Discipline,
    servers: number,
    sources: Record<ClassName, CustomerStream>,
  ) {
    this.fast = this.current = new Line("primary", sources.primary);
    this.slow = new Line("secondary", sources.secondary);
    this.reserve = reserve;
    this.preemptive = policy === "PR";
    this.impatient = !!(sources.primary.patience ?? sources.secondary.patience);
    this.busy = new BusyServers(servers);
    this.set(beta, servers);
  }

  /** Changes β and the servers, up to as many as at first. A server that is taken away finishes its customer. */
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
        const isReserved = this.servers - busy.count <= this.reserve;
        const next = isReserved
          ? this.current.front.arrival
          : Math.min(fast.front.arrival, slow.front.arrival);
        const start = Math.max(this.now, next);
        if (leaving && leaving.finish <= start) return this.release(leaving);
        this.now = start;
        this.serve(isReserved ? this.current : this.fastGoesFirst() ? fast : slow);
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

/** The customers in service, as a binary heap by finishing time from which any one can be removed. */
class BusyServers {
  count = 0;
  private readonly heap: (Customer | undefined)[];
  /** Their finishing times, side by side so that a large heap is searched within the processor's cache. */
  private readonly finishes: Float64Array;

  constructor(servers: number) {
    // An array that grows and shrinks would be reallocated whenever the queue empties.
    this.heap = new Array<Customer | undefined>(servers).fill(undefined);
    this.finishes = new Float64Array(servers);
  }

  firstToFinish(): Customer | undefined {
    return this.heap[0];
  }

  add(customer: Customer): void {
    this.put(customer, customer.finish, this.rise(this.count++, customer.finish));
  }

  remove({ place }: Customer): void {
    const last = this.at(--this.count);
    this.heap[this.count] = undefined;
    if (place < this.count)
      this.put(last, last.finish, this.sink(this.rise(place, last.finish), last.finish));
  }

  /** Moves a gap up past everyone who finishes later than `finish`, and returns where it ends. */
  private rise(gap: number, finish: number): number {
    while (gap > 0) {
      const parent = (gap - 1) >> 1;
      if (this.finishAt(parent) <= finish) break;
      this.put(this.at(parent), this.finishAt(parent), gap);
      gap = parent;
    }
    return gap;
  }

  /** Moves a gap down past everyone who finishes earlier than `finish`, and returns where it ends. */
  private sink(gap: number, finish: number): number {
    for (let child = 2 * gap + 1; child < this.count; child = 2 * gap + 1) {
      // Added rather than branched on, since the processor cannot guess which child is the earlier.
      if (child + 1 < this.count) child += +(this.finishAt(child + 1) < this.finishAt(child));
      if (this.finishAt(child) >= finish) break;
      this.put(this.at(child), this.finishAt(child), gap);
      gap = child;
    }
    return gap;
  }

  private at(place: number): Customer {
    return this.heap[place] as Customer;
  }

  private finishAt(place: number): number {
    return this.finishes[place] as number;
  }

  private put(customer: Customer, finish: number, place: number): void {
    this.finishes[place] = finish;
    this.heap[place] = customer;
    customer.place = place;
  }
}
