import type { DateReadings } from "./dates.ts";
import { InputError, quoted } from "../input-error.ts";
import type { DateOrder } from "./log-options.ts";
import { NumberList } from "./number-list.ts";

/** Times with dates, kept both ways round until some date shows whether the day or the month comes first. */
export class DatedTimes {
  private readonly lists = { dmy: new NumberList(), mdy: new NumberList() };
  /** For each order, the first date that rules it out. */
  private readonly against: Partial<Record<DateOrder, string>> = {};
  private firstDate: DateReadings | undefined;
  private hasSeveralDates = false;
  /** The first date that is another date the other way round. */
  private doubtful: string | undefined;
  /** The first date written as 03/04/2024. */
  yearLast: string | undefined;
  length = 0;

  constructor(private readonly stated: DateOrder | undefined) {}

  add(date: DateReadings, seconds: number, text: string): void {
    const { lists, against } = this;
    if (date.yearLast) {
      this.yearLast ??= text;
      if (Number.isNaN(date.dmy)) against.dmy ??= text;
      else if (Number.isNaN(date.mdy)) against.mdy ??= text;
      else if (date.dmy !== date.mdy) this.split(text);
    }
    this.firstDate ??= date;
    this.hasSeveralDates ||= date.dmy !== this.firstDate.dmy;
    const order = this.order();
    if (this.doubtful === undefined) lists.dmy.push(date[order ?? "dmy"] + seconds);
    else {
      if (order !== "mdy") lists.dmy.push(date.dmy + seconds);
      if (order !== "dmy") lists.mdy.push(date.mdy + seconds);
    }
    this.length++;
  }

  /** Seconds from Excel's day 0. A single date is the same day either way round, so it needs no order. */
  finish(): Float64Array {
    const { against, stated, doubtful } = this;
    const fail = (message: string): InputError => new InputError("dateOrder", message);
    if (against.dmy !== undefined && against.mdy !== undefined) {
      const examples = `${quoted(against.mdy)} has the day first and ${quoted(against.dmy)} the month`;
      throw fail(`The dates are written both ways round: ${examples}. Write them all one way.`);
    }
    if (stated && against[stated] !== undefined) {
      throw fail(
        `dateOrder is "${stated}", but ${quoted(against[stated])} has day and month the other way round.`,
      );
    }
    if (this.isUndecided && this.hasSeveralDates) {
      throw fail(
        `The dates are ambiguous: day and month could be either way round in ${quoted(doubtful)} and all the others. ` +
          'Set dateOrder to "dmy" (day first) or "mdy" (month first).',
      );
    }
    return this.lists[doubtful === undefined ? "dmy" : (this.order() ?? "dmy")].values();
  }

  get isUndecided(): boolean {
    return this.doubtful !== undefined && !this.order();
  }

  private order(): DateOrder | undefined {
    return this.stated ?? (this.against.dmy ? "mdy" : this.against.mdy ? "dmy" : undefined);
  }

  /** Up to the first doubtful date, one list serves both orders. */
  private split(text: string): void {
    if (this.doubtful !== undefined || this.order()) return;
    this.doubtful = text;
    for (const time of this.lists.dmy.values()) this.lists.mdy.push(time);
  }
}
