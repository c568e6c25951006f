import { parseLoggedDuration } from "../../input/time/durations.ts";
import { quoted } from "../../input/input-error.ts";
import { type DecimalMarks, NumberColumn, PLAIN } from "./number-column.ts";
import { mapInPlace } from "./number-list.ts";
import { SkippedRows, type SkipReason } from "./skipped-rows.ts";
import { COLUMN_SECONDS, type ColumnUnit } from "../../input/time/time-units.ts";
import { parseTimestamp } from "../../input/time/timestamps.ts";
import { mention, type Phrase, phrase } from "../../input/phrase.ts";

export interface DurationForm {
  /** If not, they are plain numbers in a unit that was not given. */
  readonly inSeconds: boolean;
  /** Why their size is in doubt, though not their variability. */
  readonly doubt?: Phrase;
  /** The column holds dates or times of day in place of lengths. */
  readonly areMoments?: boolean;
}

export interface Durations extends DurationForm {
  /** One for each row: NaN where it has none. */
  readonly values: Float64Array;
}

const FEW = 3;
const [NONE, TIMED, TWO_PARTS] = [1, 2, 3];

/** Reads durations a cell at a time. A negative one stands for a missing one. */
export class DurationColumn {
  readonly skipped = new SkippedRows();
  private readonly cells: NumberColumn;
  private twoPartExample = "";
  private moments = 0;

  constructor(
    private readonly unit: ColumnUnit | undefined,
    marks: DecimalMarks,
  ) {
    this.cells = new NumberColumn(marks);
  }

  /** Returns whether the cell could be read. */
  add(cell: unknown): boolean {
    if (this.cells.add(cell) !== undefined || (typeof cell === "string" && this.addDuration(cell))) {
      this.skipped.use();
      return true;
    }
    this.cells.put(NaN, NONE);
    if (this.moments < FEW && typeof cell === "string" && cell.includes(":") && parseTimestamp(cell))
      this.moments++;
    this.skipped.reject(cell);
    return false;
  }

  /** The next row's cell is not a duration, whatever it holds. */
  omit(reason: SkipReason): void {
    this.cells.put(NaN, NONE);
    this.skipped.skip(reason);
  }

  /** `option` is the one that gives the unit. */
  finish(option = "serviceUnit"): Durations {
    const { unit } = this;
    const values = this.cells.finish();
    const { tags } = this.cells;
    const counts = this.cells.counts.slice();
    let negative = 0;
    for (let row = 0; row < values.length; row++) {
      if (!((values[row] as number) < 0)) continue;
      values[row] = NaN;
      (counts[tags[row] as number] as number)--;
      negative++;
    }
    const [plain = 0, , timed = 0, twoParts = 0] = counts;
    const inSeconds = unit !== undefined || plain < timed + twoParts;
    this.skipped.count("negative", negative);
    if (!unit) this.skipped.count("unlike", Math.min(plain, timed + twoParts));
    // Beside 1:02:11, 59:10 has only dropped its hours.
    const leadsWithMinutes = timed > 0 || (unit !== undefined && COLUMN_SECONDS[unit] <= 60);
    const scales = inSeconds ? [unit ? COLUMN_SECONDS[unit] : NaN, 1, 1, leadsWithMinutes ? 1 / 60 : 1] : [1];
    mapInPlace(values, (value, row) => value * (scales[tags[row] ?? PLAIN] ?? NaN));
    if (this.moments === FEW && plain + timed + twoParts < FEW)
      return { values, inSeconds, areMoments: true };
    if (unit || !inSeconds || leadsWithMinutes) return { values, inSeconds };
    const readings = `${quoted(this.twoPartExample)} could be minutes and seconds, or hours and minutes`;
    return { values, inSeconds, doubt: phrase`${readings}. Set ${mention(option)} to "min" or "h".` };
  }

  private addDuration(text: string): boolean {
    // Some switchboards write 45 seconds as :45.
    const duration = parseLoggedDuration(text.startsWith(":") ? `0${text}` : text);
    if (!duration) return false;
    if (duration.hasTwoParts) this.twoPartExample ||= text;
    this.cells.put(duration.seconds, duration.hasTwoParts ? TWO_PARTS : TIMED);
    return true;
  }
}
