import type { DateReadings } from "../../input/time/dates.ts";
import { InputError, quoted } from "../../input/input-error.ts";
import type { DateOrder } from "./log-options.ts";
import { mention, type Phrase, phrase } from "../../input/phrase.ts";

/** What a table's dates have shown of whether the day or the month comes first. Its columns share one of these. */
export class DateOrders {
  /** For each order, the first date that rules it out. */
  private readonly against: Partial<Record<DateOrder, string>> = {};
  private first: number | undefined;
  private hasSeveralDates = false;
  /** The first date that is another date the other way round. */
  private doubtful: string | undefined;

  constructor(private readonly stated: DateOrder | undefined) {}

  get known(): DateOrder | undefined {
    return this.stated ?? (this.against.dmy ? "mdy" : this.against.mdy ? "dmy" : undefined);
  }

  /** The date, taking the day to come first for as long as the order is not known. */
  read(date: DateReadings, text: string): number {
    this.first ??= date.dmy;
    this.hasSeveralDates ||= date.dmy !== this.first;
    if (!date.yearLast) return date.dmy;
    if (Number.isNaN(date.dmy)) this.against.dmy ??= text;
    else if (Number.isNaN(date.mdy)) this.against.mdy ??= text;
    else if (date.dmy !== date.mdy) this.doubtful ??= text;
    return date[this.known ?? "dmy"];
  }

  /** Throws if the order matters and is not known. Returns a lone date that could be either way round. */
  settle(): string | undefined {
    const { against, stated } = this;
    const fail = (message: Phrase): InputError => new InputError("dateOrder", message);
    if (against.dmy !== undefined && against.mdy !== undefined) {
      const examples = `${quoted(against.mdy)} has the day first and ${quoted(against.dmy)} the month`;
      throw fail(`The dates are written both ways round: ${examples}. Write them all one way.`);
    }
    if (stated && against[stated] !== undefined) {
      throw fail(
        phrase`${mention("dateOrder")} is "${stated}", but ${quoted(against[stated])} has day and month the other way round.`,
      );
    }
    const doubtful = this.known ? undefined : this.doubtful;
    if (doubtful !== undefined && this.hasSeveralDates) {
      throw fail(
        phrase`The dates are ambiguous: day and month could be either way round in ${quoted(doubtful)} and all the others. Set ${mention("dateOrder")} to "dmy" (day first) or "mdy" (month first).`,
      );
    }
    return doubtful;
  }
}
