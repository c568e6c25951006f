import { binOf, BINS } from "./histogram.ts";
import type { Customer } from "./line.ts";

/** With constant service a wait can equal the target exactly, and the clock's rounding must not decide that. */
export const TARGET_SLACK = 1 + 1e-7;

/** What one class's customers met with during one stretch of a run. */
export class Batch {
  customers = 0;
  wait = 0;
  /** Those who waited longer, or gave up. */
  pastTarget = 0;
  gaveUp = 0;
  preemptions = 0;
  readonly bins = new Uint32Array(BINS);
  private readonly target: number;

  constructor(target: number) {
    this.target = target * TARGET_SLACK;
  }

  add({ wait, preemptions, gaveUp }: Customer): void {
    this.customers++;
    this.wait += wait;
    if (gaveUp) this.gaveUp++;
    this.pastTarget += gaveUp ? 1 : +(wait > this.target);
    this.preemptions += preemptions;
    (this.bins[binOf(wait)] as number)++;
  }
}
