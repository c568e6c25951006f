import { isBlank, quoted } from "../../input/input-error.ts";
import { grouped } from "../../input/numbers.ts";

/** Why a row may be left out, in the words of the findings. */
const REASONS = {
  heading: "title or header",
  blank: "blank",
  unreadable: "unreadable",
  error: "error value",
  negative: "negative, so missing",
  incomplete: "with a value missing",
  unlike: "not in the form of the rest",
  total: "total or average",
  misaligned: "with more cells than the header",
  otherClass: "of another class",
  placeholder: 'with a placeholder such as 0:00:00, which may mean "did not queue"',
  repeated: "further rows of one job or call",
  gaveUp: "not served",
};

export type SkipReason = keyof typeof REASONS;

export interface Skipped {
  readonly reason: SkipReason;
  readonly count: number;
  /** The first such cell, where seeing it helps: `"n/a" in row 12`. */
  readonly example?: string;
}

/** An error value of Excel's, such as #N/A, as text. */
export function isErrorText(cell: unknown): cell is string {
  return typeof cell === "string" && /^#[A-Z/0_]+[!?]?$/.test(cell);
}

/** The label of a row that sums up the others, whose figure would pass for one very long service. */
export function isTotalLabel(cell: unknown): boolean {
  return (
    typeof cell === "string" &&
    /^\s*(grand |sub-?)?(totals?|sum|summe|gesamt|average|mean)\s*:?\s*$/i.test(cell)
  );
}

/** Counts the rows of a column that were left out. Blanks below its last entry are not rows. */
export class SkippedRows {
  private readonly byReason = new Map<SkipReason, { count: number; example?: string }>();
  private row = 0;
  private blanks = 0;
  private started = false;

  /** The next row was read. */
  use(): void {
    this.advance();
    this.started = true;
  }

  /** The next row could not be read. */
  reject(cell: unknown): void {
    if (isBlank(cell)) return void this.blanks++;
    const isError = isErrorText(cell);
    if (!this.started && !isError && isHeading(cell)) return this.leaveOut("heading");
    this.advance();
    const reason = isError ? "error" : "unreadable";
    this.count(reason, 1, this.byReason.has(reason) ? undefined : `${quoted(cell)} in row ${this.row}`);
  }

  /** The next row is left out, whatever it holds. Below a header that is known, no text passes for another. */
  skip(reason: SkipReason): void {
    this.leaveOut(reason);
    this.started ||= reason === "heading";
  }

  /** Rows that were read are left out after all. */
  count(reason: SkipReason, count: number, example?: string): void {
    const entry = this.byReason.get(reason);
    if (entry) entry.count += count;
    else if (count > 0) this.byReason.set(reason, example === undefined ? { count } : { count, example });
  }

  list(): Skipped[] {
    return [...this.byReason].map(([reason, entry]) => ({ reason, ...entry }));
  }

  private leaveOut(reason: SkipReason): void {
    this.advance();
    this.count(reason, 1);
  }

  private advance(): void {
    if (this.blanks > 0) this.count("blank", this.blanks);
    this.row += this.blanks + 1;
    this.blanks = 0;
  }
}

/** Text that starts with a digit is more likely a value in a form that is not understood. */
function isHeading(cell: unknown): boolean {
  return typeof cell === "string" && !/^\s*\d/.test(cell);
}

export function describeSkipped(skipped: readonly Skipped[]): string {
  return skipped
    .map(({ reason, count, example }) => {
      const first = example === undefined ? "" : ` (${count > 1 ? "first " : ""}${example})`;
      return `${grouped(count)} ${REASONS[reason]}${first}`;
    })
    .join("; ");
}
