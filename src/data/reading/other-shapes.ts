// Signs that a log, which was to be read as one customer a row, has another shape. They are in its values alone.
import { InputError } from "../../input/input-error.ts";
import type { LogRows } from "./log-rows.ts";
import { countOf, isPresent, present } from "./number-list.ts";
import { looksLikeClockDigits } from "./numbered-times.ts";
import { MONTH } from "./time-column.ts";
import { DAY, modulo } from "../../input/time/time-units.ts";
import { nameOfWidth, widthOf } from "./totals.ts";
import { mention, type Phrase, phrase } from "../../input/phrase.ts";

/** The first rows show a shape as well as a million do. */
const ENOUGH = 5000;
const FEWEST = 6;

/** Throws if the arrivals are plainly not what they were taken for. Returns a warning if they may not be. */
export function checkShape({ arrivals, services, options }: LogRows): Phrase | undefined {
  const top = present(arrivals.values.subarray(0, ENOUGH));
  const isPlain = arrivals.form === "numbers";
  const looksLike = (like: string, advice: Phrase): InputError =>
    new InputError(
      "shape",
      phrase`The arrivals look like ${like}. If they are, ${advice}. If each row is one customer's time of arrival, set ${mention("shape")} to "customers".`,
    );
  const isJumbled = [1, -1].every(
    (sign) => 4 * countOf(top, (time, at) => sign * (time - (top[at - 1] ?? time)) > 0) > top.length,
  );
  const times = top.slice().sort();
  const at = (share: number): number => times[Math.floor(share * times.length)] as number;
  // Times in no order are spread evenly, and gaps crowd towards 0.
  if (
    isPlain &&
    isJumbled &&
    times.length >= FEWEST &&
    at(0) >= 0 &&
    at(0.5) < 0.4 * at(0.9) &&
    at(0.9) > 3 * at(0.5) - 2 * at(0.1)
  ) {
    throw looksLike("the gaps between customers, not times", phrase`set ${mention("shape")} to "gaps"`);
  }
  const distinct = times
    .filter((time, index) => time !== times[index - 1])
    .map(isPlain ? Number : Math.round);
  const width = arrivals.slot ?? widthOf(distinct, arrivals.form === "dates", undefined) ?? 0;
  const isSteady =
    5 * countOf(distinct, (time, index) => time - (distinct[index - 1] ?? -Infinity) < 1.1 * width) >
    3 * distinct.length;
  // One row an interval, or one for each team: customers would not come in the same number every time.
  const each = times.length / distinct.length;
  const isEven = each < 1.01 || times.every((time, index) => index % each === 0 || time === times[index - 1]);
  const looksTotalled = isSteady && isEven && distinct.length >= FEWEST;
  if (
    arrivals.slot === MONTH ||
    (arrivals.slot && isEven) ||
    (looksTotalled && !isPlain && width % 300 === 0)
  ) {
    throw looksLike(
      `totals per ${nameOfWidth(width)}`,
      phrase`set ${mention("counts")} to the number of customers in each row`,
    );
  }
  if (looksTotalled)
    return phrase`The arrivals are evenly spaced. If the rows are totals, set ${mention("counts")} to their numbers of customers.`;
  if (isPlain && isJumbled)
    return phrase`The arrivals are in no order. If they are the gaps between customers, set ${mention("shape")} to "gaps".`;
  if (isPlain && options.arrivalUnit && looksLikeClockDigits(top)) {
    return phrase`The arrivals look like times of day, such as 930 for 9:30. If they are, set ${mention("arrivalUnit")} to "hhmm".`;
  }
  const lengths = services?.values.subarray(0, ENOUGH).filter((length) => length > 0) ?? new Float64Array();
  const repeats = (apart: number): number =>
    countOf(lengths, (length, index) => length === lengths[index - apart]);
  if (repeats(1) > Math.max(FEWEST, lengths.length / 4, 4 * repeats(7))) {
    return "Many rows repeat the service time of the row before. If a job or a call has several rows, keep one of each.";
  }
  return undefined;
}

/** Whether what was given for the services' lengths is the times at which they ended. */
export function areEndTimes({ arrivals, services, options }: LogRows): boolean {
  if (!services || services.areMoments) return !!services;
  const scale = !services.inSeconds && arrivals.form !== "numbers" ? DAY : 1;
  const isUnlike = arrivals.form === "numbers" && services.inSeconds && options.serviceUnit !== "s";
  let [rows, after] = [0, 0];
  services.values.subarray(0, ENOUGH).forEach((value, row) => {
    const [time, end] = [arrivals.values[row] as number, value * scale];
    const arrival = arrivals.form !== "numbers" && end < DAY ? modulo(time, DAY) : time;
    if (isPresent(arrival + end)) rows++;
    if (end > arrival && end < 1.5 * arrival) after++;
  });
  return !isUnlike && rows >= FEWEST && after > 0.8 * rows;
}
