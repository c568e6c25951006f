import { InputError, quoted, refusal } from "../../input/input-error.ts";
import { mention, type Phrase, phrase } from "../../input/phrase.ts";
import type { DateReadings } from "../../input/time/dates.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";
import { parseTimestamp } from "../../input/time/timestamps.ts";
import type { ArrivalUnit, DateOrder } from "./log-options.ts";
import { type DecimalMarks, NumberColumn, PLAIN } from "./number-column.ts";
import { countOf, countPresent, isPresent, mapInPlace } from "./number-list.ts";
import { SkippedRows } from "./skipped-rows.ts";
import { isExcelDate, mostly, type Times, timesFromNumbers } from "./times.ts";

/** What the columns of one table have shown of how it is written. */
export interface Conventions {
  readonly marks: DecimalMarks;
  readonly orders: DateOrders;
  /** The first offset from UTC. Keeping to it, rather than to UTC, keeps the hours those that the user knows. */
  offset?: number;
}

/** The mean length, which stands for "a calendar month". */
export const MONTH = 30.4375 * DAY;

const [NONE, CLOCK, MONTHLY, DATED] = [1, 2, 3, 4];
/** The tags around this one are of dates whose clock is an hour behind the first one's, or an hour ahead. */
const SAME_CLOCK = DATED + 1;

/** Reads times a cell at a time. The form that most of them have decides, and the rest are skipped. */
export class TimeColumn {
  readonly skipped = new SkippedRows();
  private readonly cells: NumberColumn;
  /** From each of these rows on, how much later the dates are if the month comes first. */
  private readonly swaps: { row: number; by: number }[] = [];
  private readonly slots = { count: 0, shortest: Infinity, longest: 0 };
  /** The first date written as 03/04/2024. */
  private yearLast: string | undefined;
  private wasStamp = false;

  constructor(
    private readonly unit: ArrivalUnit | undefined,
    private readonly conventions: Conventions,
  ) {
    this.cells = new NumberColumn(conventions.marks);
  }

  /** Returns whether the cell could be read. */
  add(cell: unknown): boolean {
    // Text is tried first as what the cell before it was.
    const isStamp =
      typeof cell === "string" && (this.wasStamp || cell.includes(":")) && this.addTimestamp(cell);
    const isNumber = !isStamp && this.cells.add(cell) !== undefined;
    this.wasStamp = isStamp || (!isNumber && typeof cell === "string" && this.addTimestamp(cell));
    const wasRead = isNumber || this.wasStamp;
    if (wasRead) this.skipped.use();
    else {
      this.cells.put(NaN, NONE);
      this.skipped.reject(cell);
    }
    return wasRead;
  }

  /** `isTimeOfDay` if the dates are in another column. */
  finish(isTimeOfDay = false): Times {
    const values = this.cells.finish();
    const { tags, counts } = this.cells;
    const [plain = 0, unread = 0, clock = 0, months = 0] = counts;
    const dated = values.length - plain - unread - clock - months;
    const most = Math.max(plain, clock, months, dated);
    const only = (tag: number): Float64Array =>
      mapInPlace(values, (value, row) => (tags[row] === tag ? value : NaN));
    let times: Times;
    const isAmongSerials =
      dated > 0 && plain > 0 && mostly(values, isExcelDate, (row) => tags[row] === PLAIN);
    if (dated === most || isAmongSerials) times = this.fromDates(values);
    else if (clock === most) times = { values: only(CLOCK), form: "clock" };
    else if (months === most) times = { values: only(MONTHLY), form: "dates", slot: MONTH };
    else times = timesFromNumbers(plain < values.length ? only(PLAIN) : values, this.unit, isTimeOfDay);
    this.skipped.count("unlike", values.length - unread - countPresent(values));
    const { count, shortest, longest } = this.slots;
    if (2 * count <= most) return times;
    if (longest - shortest > 60)
      throw new InputError("arrivals", "The slots differ in length. Use slots of one length.");
    // 08:00-08:29 is half an hour too.
    return {
      ...times,
      slot: 300 * Math.ceil(longest / 300) - longest <= 60 ? 300 * Math.ceil(longest / 300) : longest,
    };
  }

  /**
   * Puts times back on the clock as this column wrote it, where summer time began or ended. Over several days
   * it matters more that noon stays noon than that one gap is an hour out.
   */
  toWallClock(columns: readonly (Times | undefined)[]): void {
    const { tags, counts } = this.cells;
    if (!counts[SAME_CLOCK - 1] && !counts[SAME_CLOCK + 1]) return;
    const own = columns[0]?.values ?? new Float64Array();
    const some = own.find(isPresent) ?? 0;
    if (!own.some((time) => Math.abs(time - some) > DAY)) return;
    const hoursAhead = (tag: number): number => (tag < DATED ? 0 : tag - SAME_CLOCK);
    for (const times of columns) {
      if (times?.form === "dates")
        mapInPlace(times.values, (time, row) => time + hoursAhead(tags[row] as number) * SECONDS.h);
    }
  }

  private addTimestamp(text: string): boolean {
    const stamp = parseTimestamp(text);
    if (!stamp) return false;
    const { cells, conventions, swaps, slots } = this;
    const { date, offset, slot } = stamp;
    const ahead = offset === undefined ? 0 : offset - (conventions.offset ??= offset);
    if (slot) {
      slots.count++;
      slots.shortest = Math.min(slots.shortest, slot);
      slots.longest = Math.max(slots.longest, slot);
    }
    if (!date) cells.put((stamp.seconds - ahead + DAY) % DAY, CLOCK);
    else if (date.isMonth) cells.put(date.dmy, MONTHLY);
    else {
      const day = conventions.orders.read(date, text);
      if (date.yearLast) this.yearLast ??= text;
      if (this.yearLast !== undefined) {
        const by = conventions.orders.known ? 0 : date.mdy - date.dmy;
        if (by !== (swaps.at(-1)?.by ?? 0)) swaps.push({ row: cells.length, by });
      }
      cells.put(
        day + stamp.seconds - ahead,
        SAME_CLOCK + (Math.abs(ahead) === SECONDS.h ? Math.sign(ahead) : 0),
      );
    }
    return true;
  }

  private fromDates(values: Float64Array): Times {
    const { tags } = this.cells;
    const { orders } = this.conventions;
    const isSerial = (value: number, row: number): boolean => tags[row] === PLAIN && isExcelDate(value);
    if (this.yearLast !== undefined && countOf(values, isSerial) > 0) {
      throw refusal(
        "arrivals",
        `mixes Excel dates with text such as ${quoted(this.yearLast)}, so Excel has probably swapped ` +
          "day and month in those that it converted. Import the log again, stating the order of its dates.",
      );
    }
    const doubtfulDate = orders.settle();
    const swaps = orders.known === "mdy" ? this.swaps : [];
    let [next, by] = [0, 0];
    mapInPlace(values, (value, row) => {
      if (swaps[next]?.row === row) by = swaps[next++]?.by ?? 0;
      return (tags[row] as number) >= DATED ? value + by : isSerial(value, row) ? value * DAY : NaN;
    });
    return { values, form: "dates", doubtfulDate };
  }
}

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
