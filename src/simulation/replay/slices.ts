// A log cut so finely that each way of grouping its customers is a sum of slices.
import { weekdayOf } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";
import { type History, spanOf } from "./history.ts";

/** A `part` is a tenth of a log that has no hours to tell apart. */
export type Grouping = "hour" | "part" | "weekday" | "day";

export const PARTS = 10;

/** `batch` numbers parts of the log that are long enough to be taken as independent, and alike. */
export type Slice = Readonly<Record<Grouping | "batch", number>>;

export interface Slices {
  readonly list: readonly Slice[];
  /** Each customer's place in the list. */
  readonly of: Uint32Array;
  /** Those that this log can show. */
  readonly groupings: readonly Grouping[];
}

const BATCHES = 20;
/** With this many, whole days are the batches, so that the day's own pattern does not pass for chance. */
const FEWEST_DAYS = 5;

export function slicesOf(history: History): Slices {
  const { arrivals, clock } = history;
  const { from, to } = spanOf(history);
  const hasHours = clock !== "plain" && to - from >= 2 * SECONDS.h;
  const list: Slice[] = [];
  const of = new Uint32Array(arrivals.length);
  let [lastHours, lastPart, lastBatch] = [NaN, NaN, NaN];
  for (let index = 0; index < arrivals.length; index++) {
    const time = arrivals[index] as number;
    const hours = hasHours ? Math.floor(time / SECONDS.h) : 0;
    const part = Math.min(Math.floor((PARTS * (time - from)) / (to - from || 1)), PARTS - 1);
    const batch = Math.floor((BATCHES * index) / arrivals.length);
    if (hours !== lastHours || part !== lastPart || batch !== lastBatch) {
      const day = Math.floor(hours / 24);
      list.push({ hour: hours - 24 * day, part, weekday: weekdayOf(day * DAY), day, batch });
      [lastHours, lastPart, lastBatch] = [hours, part, batch];
    }
    of[index] = list.length - 1;
  }

  const days = new Set(list.map(({ day }) => day)).size;
  const groupings: Grouping[] = [hasHours ? "hour" : "part"];
  if (clock === "dates" && days > 7) groupings.push("weekday");
  if (days > 1) groupings.push("day");
  return {
    of,
    groupings,
    list: days < FEWEST_DAYS ? list : list.map((slice) => ({ ...slice, batch: slice.day })),
  };
}
