import { sum } from "../../statistics/moments.ts";
import { perCustomer } from "../batch-means.ts";
import { TARGET_SLACK } from "../run.ts";
import type { Grouping, Slice, Slices } from "./slices.ts";

/** What some current customers met with, in the plan's time unit. */
export interface Figures {
  readonly customers: number;
  /** The mean, over all arrivals. */
  readonly wait: number;
  /** The share who were served within the promised wait. */
  readonly within: number;
  readonly gaveUp: number;
}

export interface Breakdown {
  readonly overall: Figures;
  /** By the hour, part, weekday or day that `Slice` numbers, rising. */
  readonly by: Readonly<Partial<Record<Grouping, ReadonlyMap<number, Figures>>>>;
}

type Total = "customers" | "wait" | "late" | "gaveUp";

/** The current customers' totals in each slice of a log, over any number of replays. */
export class Tally {
  private readonly totals: Readonly<Record<Total, Float64Array>>;
  private readonly slices: Slices;
  private readonly scale: number;
  private readonly target: number;

  constructor(slices: Slices, promisedWait: number, scale: number) {
    const zeros = (): Float64Array => new Float64Array(slices.list.length);
    this.totals = { customers: zeros(), wait: zeros(), late: zeros(), gaveUp: zeros() };
    this.slices = slices;
    this.scale = scale;
    this.target = promisedWait * scale * TARGET_SLACK;
  }

  add(index: number, wait: number, gaveUp: boolean): void {
    const { totals } = this;
    const slice = this.slices.of[index] as number;
    (totals.customers[slice] as number)++;
    (totals.wait[slice] as number) += wait;
    (totals.late[slice] as number) += gaveUp ? 1 : +(wait > this.target);
    if (gaveUp) (totals.gaveUp[slice] as number)++;
  }

  /** The sums so far, of waits in the plan's time unit and of those who were late or gave up. */
  sums(): { wait: number; late: number; gaveUp: number } {
    const { wait, late, gaveUp } = this.totals;
    return { wait: sum(wait) / this.scale, late: sum(late), gaveUp: sum(gaveUp) };
  }

  breakdown(runs: number): Breakdown {
    const figures = ({ customers, wait, late, gaveUp }: Record<Total, number>): Figures => ({
      customers: customers / runs,
      wait: wait / customers,
      within: 1 - late / customers,
      gaveUp: gaveUp / customers,
    });
    const figuresBy = (keyOf: (slice: Slice) => number): Map<number, Figures> =>
      new Map(this.grouped(keyOf).map(([key, totals]) => [key, figures(totals)]));
    const by = this.slices.groupings.map((name) => [name, figuresBy((slice) => slice[name])] as const);
    return { overall: figuresBy(() => 0).get(0) as Figures, by: Object.fromEntries(by) };
  }

  /** How far another log like this one could differ, at 95%. Undefined where too few batches saw any. */
  samplingError(total: Exclude<Total, "customers">): number | undefined {
    const batches = this.grouped(({ batch }) => batch).map(([, totals]) => totals);
    const column = (name: Total): number[] => batches.map((batch) => batch[name]);
    return perCustomer(column(total), column("customers")).halfWidth;
  }

  private grouped(keyOf: (slice: Slice) => number): [number, Record<Total, number>][] {
    const { customers, wait, late, gaveUp } = this.totals;
    const groups = new Map<number, Record<Total, number>>();
    for (const [index, slice] of this.slices.list.entries()) {
      if (customers[index] === 0) continue;
      const group = groups.get(keyOf(slice)) ?? { customers: 0, wait: 0, late: 0, gaveUp: 0 };
      group.customers += customers[index] as number;
      group.wait += (wait[index] as number) / this.scale;
      group.late += late[index] as number;
      group.gaveUp += gaveUp[index] as number;
      groups.set(keyOf(slice), group);
    }
    return [...groups].sort(([one], [other]) => one - other);
  }
}
