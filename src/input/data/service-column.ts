import { parseDuration } from "./durations.ts";
import { quoted } from "../input-error.ts";
import { type DecimalMarks, NumberColumn } from "./number-column.ts";
import { joined, keepOnly, NumberList, scaleBy } from "./number-list.ts";
import { SkippedRows } from "./skipped-rows.ts";
import { SECONDS, type TimeUnit } from "./time-units.ts";

export interface Services {
  readonly times: Float64Array;
  /** If not, they are plain numbers in a unit that was not given. */
  readonly inSeconds: boolean;
  /** Why their size is in doubt, though not their variability. */
  readonly doubt?: string;
}

/** Reads service times a cell at a time. A negative one stands for a missing one. */
export class ServiceColumn {
  readonly skipped = new SkippedRows();
  private readonly numbers: NumberColumn;
  private readonly timed = new NumberList();
  private readonly twoParts = new NumberList();
  private twoPartExample = "";

  constructor(
    private readonly unit: TimeUnit | undefined,
    marks: DecimalMarks,
  ) {
    this.numbers = new NumberColumn(marks);
  }

  add(cell: unknown): void {
    const wasRead =
      this.numbers.add(cell) !== undefined || (typeof cell === "string" && this.addDuration(cell));
    if (wasRead) this.skipped.use();
    else this.skipped.reject(cell);
  }

  finish(): Services {
    const { unit } = this;
    const numbers = this.withoutMissing(this.numbers.finish());
    const timed = this.withoutMissing(this.timed.values());
    const twoParts = this.withoutMissing(this.twoParts.values());
    // Beside 1:02:11, 59:10 has only dropped its hours.
    const leadsWithMinutes = timed.length > 0 || unit === "min" || unit === "s";
    const written = joined(timed, scaleBy(twoParts, leadsWithMinutes ? 1 / 60 : 1));
    if (unit) return { times: joined(written, scaleBy(numbers, SECONDS[unit])), inSeconds: true };

    this.skipped.count("unlike", Math.min(numbers.length, written.length));
    if (numbers.length >= written.length) return { times: numbers, inSeconds: false };
    if (leadsWithMinutes) return { times: written, inSeconds: true };
    const readings = `${quoted(this.twoPartExample)} could be minutes and seconds, or hours and minutes`;
    return { times: written, inSeconds: true, doubt: `${readings}. Set serviceUnit to "min" or "h".` };
  }

  private addDuration(text: string): boolean {
    const duration = parseDuration(text);
    if (!duration) return false;
    if (duration.hasTwoParts) this.twoPartExample ||= text;
    (duration.hasTwoParts ? this.twoParts : this.timed).push(duration.seconds);
    return true;
  }

  private withoutMissing(times: Float64Array): Float64Array {
    const present = keepOnly(times, (time) => time >= 0);
    this.skipped.count("negative", times.length - present.length);
    return present;
  }
}
