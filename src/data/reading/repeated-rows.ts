// Several rows for one job or call: the steps of a batch job, the legs of a call, or a row for each event.
import { DAY, SECONDS } from "../../input/time/time-units.ts";
import type { LogColumns, LogRows } from "./log-reader.ts";
import { isPresent, NumberList } from "./number-list.ts";

/** A step of a job, as Slurm writes it: 700.batch, 700_3.0. */
export const JOB_STEP = /^\d+([_+]\d+)?\.\w+$/;
/** With more rows to an id than this on average, the ids are numbers that are used again, as on a ticket roll. */
const MOST_LEGS = 8;

/** The id of each row, as a 53-bit hash: millions of ids as text would not fit in memory. */
export class RowIds {
  private readonly hashes = new NumberList();
  private last = "";
  private isRising = true;

  add(cell: unknown): void {
    const id = typeof cell === "string" ? cell : typeof cell === "number" ? String(cell) : "";
    if (id === "") return this.hashes.push(NaN);
    this.isRising &&= id.length > this.last.length || (id.length === this.last.length && id > this.last);
    this.last = id;
    let [low, high] = [0x811c9dc5, 0x9e3779b9];
    for (let at = 0; at < id.length; at++) {
      low = Math.imul(low ^ id.charCodeAt(at), 0x01000193);
      high = Math.imul(high + id.charCodeAt(at), 0x5bd1e995);
      high ^= high >>> 15;
    }
    this.hashes.push((high >>> 11) * 2 ** 32 + (low >>> 0));
  }

  /** The rows of each id that has several. */
  groups(): number[][] {
    if (this.isRising) return [];
    const hashes = this.hashes.values();
    const groups = new Map<number, number[]>();
    hashes
      .slice()
      .sort()
      .forEach((hash, at, sorted) => hash === sorted[at - 1] && groups.set(hash, []));
    if (groups.size > 0) hashes.forEach((hash, row) => groups.get(hash)?.push(row));
    return [...groups.values()];
  }
}

/** Leaves in each job's first row its first event, its first start and its last end, and blanks its other rows. */
export function mergeEvents(
  { arrivals, starts, ends, services, skipped }: LogColumns,
  groups: readonly number[][],
): void {
  for (const rows of groups) {
    const merge = (values: Float64Array | undefined, pick: (one: number, other: number) => number): void => {
      const given = rows.map((row) => values?.[row] ?? NaN).filter(isPresent);
      if (values)
        rows.forEach(
          (row, at) =>
            (values[row] = at === 0 && given.length > 0 ? given.reduce((x, y) => pick(x, y)) : NaN),
        );
    };
    merge(arrivals.values, Math.min);
    merge(starts?.values, Math.min);
    merge(ends?.values, Math.max);
    merge(services?.values, Math.max);
    skipped.arrivals.count("repeated", rows.length - 1);
  }
}

/**
 * Makes one customer of the rows of an id that follow on from each other. Their services add up, since each took
 * a server's time, unless a row only repeats the one before. Returns how many rows that removes.
 */
export function mergeLegs(rows: LogRows, groups: readonly number[][]): number {
  const { arrivals, services, waits, gaveUp } = rows;
  const times = arrivals.values;
  if (groups.reduce((total, group) => total + group.length, 0) > MOST_LEGS * groups.length) return 0;
  const isTimed = arrivals.form !== "numbers";
  let merged = 0;
  for (const group of groups) {
    const [first, ...rest] = group
      .filter((row) => isPresent(times[row] as number))
      .sort((one, other) => (times[one] as number) - (times[other] as number));
    let [head, before] = [first as number, services?.values[first as number] ?? NaN];
    let latest = times[head] as number;
    for (const row of rest) {
      const [time, length] = [times[row] as number, services?.values[row] ?? NaN];
      const isRepeat = length === before && length > 0;
      const reach = (services?.inSeconds ? before || 0 : 0) + (isRepeat ? DAY / 2 : SECONDS.h);
      if (isTimed && time - latest > reach) head = row;
      else {
        if (services && !isRepeat && !gaveUp?.[row] && length >= 0) {
          services.values[head] = (gaveUp?.[head] ? 0 : services.values[head] || 0) + length;
        }
        if (gaveUp && !gaveUp[row]) gaveUp[head] = 0;
        for (const values of [times, services?.values, waits?.values]) if (values) values[row] = NaN;
        merged++;
      }
      [latest, before] = [time, length];
    }
  }
  for (const skipped of services ? Object.values(rows.skipped) : [rows.skipped.arrivals])
    skipped.count("repeated", merged);
  return merged;
}
