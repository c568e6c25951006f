import type { ClassName } from "../model/queue/queue.ts";

/** The customers of one class, in order of arrival. */
export interface CustomerStream {
  /** The time from one arrival to the next: Infinity if nobody else comes. */
  gap(): number;
  /** The service time of the customer whose gap was drawn last. */
  work(): number;
  /** How long that customer will wait to start. Missing if nobody gives up. */
  readonly patience?: (() => number) | undefined;
}

export class Customer {
  readonly line: Line;
  /** How many of its class came before it. */
  index = 0;
  arrival = NaN;
  /** When it gives up, unless it has started. */
  deadline = Infinity;
  gaveUp = false;
  /** The service still owed when it last began to wait. */
  work = NaN;
  waitingSince = NaN;
  /** When it leaves, unless it is pre-empted first. */
  finish = NaN;
  /** So far, time spent pre-empted included. */
  wait = 0;
  preemptions = 0;
  /** Its place in the heap of busy servers. */
  place = 0;
  older: Customer | undefined;
  younger: Customer | undefined;

  constructor(line: Line) {
    this.line = line;
  }
}

/**
 * One class's customers, linked by age: those in service, then those pre-empted, then the first who has not
 * started. A class is served in order of arrival, so nobody behind that one matters yet, and each is drawn only
 * on reaching the front. Memory therefore depends on the number of servers, and not on the length of the queue.
 */
export class Line {
  readonly name: ClassName;
  /** The next to be served, whose arrival may still lie ahead. Whoever is older is in service. */
  front: Customer;
  /** The first who has not started. It is kept up to date only if the class can give up. */
  last: Customer;
  private readonly source: CustomerStream;
  private drawn = 0;
  /** Those who have left, chained by `older`, to be used again: the garbage collector then has nothing to do. */
  private unused: Customer | undefined;

  constructor(name: ClassName, source: CustomerStream) {
    this.name = name;
    this.source = source;
    this.front = this.last = this.drawAfter(undefined);
  }

  takeFront(): Customer {
    const taken = this.front;
    this.front = taken.younger ??= this.drawAfter(taken);
    return taken;
  }

  /** The first who has not started gives up. */
  loseLast(): Customer {
    const lost = this.last;
    lost.younger = this.drawAfter(lost);
    if (this.front === lost) this.front = lost.younger;
    this.remove(lost);
    lost.wait = lost.deadline - lost.arrival;
    lost.gaveUp = true;
    return lost;
  }

  remove(customer: Customer): void {
    const { older, younger } = customer;
    if (older) older.younger = younger;
    if (younger) younger.older = older;
    customer.older = this.unused;
    this.unused = customer;
  }

  private drawAfter(older: Customer | undefined): Customer {
    const customer = this.unused ?? new Customer(this);
    this.unused = customer.older;
    customer.arrival = customer.waitingSince = (older ? older.arrival : 0) + this.source.gap();
    customer.work = this.source.work();
    if (this.source.patience) {
      customer.deadline = customer.arrival + this.source.patience();
      customer.gaveUp = false;
      this.last = customer;
    }
    customer.index = this.drawn++;
    customer.wait = customer.preemptions = 0;
    customer.older = older;
    customer.younger = undefined;
    return customer;
  }
}
