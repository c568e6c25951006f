import { ArrivalColumn, type Arrivals } from "./arrival-column.ts";
import type { LogOptions } from "./log-options.ts";
import { DecimalMarks } from "./number-column.ts";
import { ServiceColumn, type Services } from "./service-column.ts";
import type { Skipped, SkipReason } from "./skipped-rows.ts";

export interface Log {
  readonly arrivals: Arrivals;
  readonly services: Services;
  readonly skipped: { readonly arrivals: readonly Skipped[]; readonly services: readonly Skipped[] };
  readonly options: LogOptions;
}

/** The label of a row that sums up the others, whose figure would pass for one very long service. */
export function isTotalLabel(cell: unknown): boolean {
  return typeof cell === "string" && /^\s*(grand |sub-?)?(totals?|sum|average|mean)\s*:?\s*$/i.test(cell);
}

/** Reads a log that is in memory. Its columns may differ in length. */
export function readLog(
  arrivals: readonly unknown[],
  services: readonly unknown[] | undefined,
  options: LogOptions,
): Log {
  const reader = new LogReader(options, services !== undefined);
  const rows = Math.max(arrivals.length, services?.length ?? 0);
  for (let row = 0; row < rows; row++) reader.add(arrivals[row], services?.[row]);
  return reader.finish();
}

/** Reads a log a row at a time. The two columns are separate samples: a gap in one leaves the other whole. */
export class LogReader {
  private readonly arrivals: ArrivalColumn;
  private readonly services: ServiceColumn | undefined;

  constructor(
    private readonly options: LogOptions,
    hasServices: boolean,
  ) {
    const marks = new DecimalMarks(options.decimalMark);
    this.arrivals = new ArrivalColumn(options, marks);
    this.services = hasServices ? new ServiceColumn(options.serviceUnit, marks) : undefined;
  }

  add(arrival: unknown, service: unknown): void {
    if (!this.arrivals.add(arrival) && isTotalLabel(arrival)) this.services?.skipped.skip("total");
    else this.services?.add(service);
  }

  skip(reason: SkipReason): void {
    this.arrivals.skipped.skip(reason);
    this.services?.skipped.skip(reason);
  }

  finish(): Log {
    return {
      arrivals: this.arrivals.finish(),
      services: this.services?.finish() ?? { times: new Float64Array(), inSeconds: false },
      skipped: { arrivals: this.arrivals.skipped.list(), services: this.services?.skipped.list() ?? [] },
      options: this.options,
    };
  }
}
