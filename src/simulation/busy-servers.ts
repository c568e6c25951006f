import type { Customer } from "./line.ts";

/** The customers in service, as a binary heap by finishing time from which any one can be removed. */
export class BusyServers {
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
