import { UNIX_EPOCH } from "../../input/time/dates.ts";
import { change, countOf, isPresent } from "./number-list.ts";
import type { Times } from "./time-column.ts";
import { DAY, SECONDS, modulo } from "../../input/time/time-units.ts";

/** Blanks the times that systems write for "none": 0:00:00, 1970-01-01 or 9999-12-31. Returns how many. */
export function dropPlaceholders({ values, form }: Times): number {
  if (form === "numbers") return 0;
  let [all, midnights, nearMidnight, remote] = [0, 0, 0, 0];
  // Up to 2 January 1970, or after the year 2090.
  const isRemote = (time: number): boolean =>
    form === "dates" && (time < (UNIX_EPOCH + 2) * DAY || time > 70_000 * DAY);
  for (let row = 0; row < values.length; row++) {
    const time = values[row] as number;
    if (!isPresent(time)) continue;
    all++;
    const clock = modulo(time, DAY);
    if (isRemote(time)) remote++;
    else if (clock === 0) midnights++;
    else if (Math.abs(clock - DAY / 2) >= DAY / 2 - SECONDS.h) nearMidnight++;
  }
  // Midnight itself is no more common than the two hours around it, unless it stands for something else.
  const dropsMidnights = midnights > nearMidnight && all - remote - midnights >= (midnights > 1 ? 3 : 10);
  const dropsRemote =
    remote > 0 && countOf(values, (time) => time > (UNIX_EPOCH + 3650) * DAY && !isRemote(time)) > 0;
  if (!dropsMidnights && !dropsRemote) return 0;
  change(values, (time) =>
    (isRemote(time) ? dropsRemote : dropsMidnights && time % DAY === 0) ? NaN : time,
  );
  return (dropsMidnights ? midnights : 0) + (dropsRemote ? remote : 0);
}
