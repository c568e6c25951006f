import { binOf, BINS } from "./histogram.ts";
import type { Customer } from "./line.ts";

/** With constant service a wait can equal the target exactly, and the clock's rounding must not decide that. */
const TARGET_SLACK = 1 + 1e-7;

/** What one class's customers met with during one stretch of a run. */
export class Batch {
  customers = 0;
  wait = 0;
  pastTarget = 0;
  preemptions = 0;
  readonly bins = new Uint32Array(BINS);
  private readonly target: number;

  constructor(target: number) {
    this.target = target * TARGET_SLACK;
  }

  add({ wait, preemptions }: Customer): void {
    this.customers++;
    this.wait += wait;
    this.pastTarget += Number(wait > this.target);
    this.preemptions += preemptions;
    (this.bins[binOf(wait)] as number)++;
  }
}
