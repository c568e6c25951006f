import { PAUSE, type Pausable } from "../../pausable/pausable.ts";
import { mapInPlace, isPresent, median, present } from "./number-list.ts";
import { DAY, SECONDS } from "../../input/time/time-units.ts";

/** Rows, to show whether a log is in order. */
const SAMPLE_ROWS = 50_000;

export interface Unwrapped {
  /** How many days the times of day were spread over. */
  readonly clockDays?: number;
  /** They were in no order, so that nothing shows where a day ends. */
  readonly isUnordered?: boolean;
}

/** The longest stretch of the 24-hour clock in which none of the times falls, to the minute. */
export function emptiestStretch(seconds: Float64Array): { start: number; length: number } {
  const minutes = DAY / 60;
  const used = new Uint8Array(minutes);
  for (let index = 0; index < seconds.length; index++) {
    const minute = Math.floor((seconds[index] as number) / 60);
    used[minute - minutes * Math.floor(minute / minutes)] = 1;
  }
  let [start, length, run] = [0, 0, 0];
  for (let minute = 0; minute < 2 * minutes; minute++) {
    run = used[minute % minutes] ? 0 : run + 1;
    if (run > length) [start, length] = [minute + 1 - run, run];
  }
  return { start: 60 * start, length: 60 * length };
}

/**
 * Puts times of day, which have no dates, on one time line, in place. NaN is no time. Rows in time order start a new day
 * whenever the clock goes far back. Rows in no order are one day, which begins after its emptiest stretch.
 */
export function* unwrapClockTimes(values: Float64Array): Pausable<Unwrapped> {
  const times = present(values);
  const unwrapped = yield* unwrap(times);
  let next = 0;
  mapInPlace(values, (value) => (isPresent(value) ? (times[next++] as number) : NaN));
  return unwrapped;
}

function* unwrap(times: Float64Array): Pausable<Unwrapped> {
  const empty = emptiestStretch(times);
  const dayStart = (empty.start + empty.length) % DAY;
  times.forEach((time, index) => (times[index] = time < dayStart ? time + DAY : time));

  yield PAUSE;
  const far = (DAY - empty.length) / 2;
  const steps = times.subarray(1).map((time, index) => time - (times[index] as number));
  if (!isInTimeOrder(times.subarray(0, SAMPLE_ROWS), steps.subarray(0, SAMPLE_ROWS)))
    return { clockDays: 1, isUnordered: true };
  yield PAUSE;
  const direction = steps.reduce((total, step) => total + (Math.abs(step) < far ? step : 0), 0) < 0 ? -1 : 1;
  let day = 0;
  steps.forEach((step, index) => {
    if (direction * step < -far) day += direction;
    // A row that is slightly out of order can step back over the start of a round-the-clock day.
    else if (direction * step > DAY - SECONDS.h) day -= direction;
    (times[index + 1] as number) += day * DAY;
  });
  const span = Math.abs((times.at(-1) as number) - (times[0] as number));
  return { clockDays: Math.floor(span / DAY) + 1 };
}

/** Nearly every step goes one way, or the steps are small, as in a log sorted by the end of service. */
function isInTimeOrder(times: Float64Array, steps: Float64Array): boolean {
  const forward = steps.reduce((count, step) => count + Number(step > 0), 0);
  const back = steps.reduce((count, step) => count + Number(step < 0), 0);
  if (4 * Math.min(forward, back) <= Math.max(forward, back)) return true;
  const middle = median(times);
  return 4 * median(steps.map(Math.abs)) < median(times.map((time) => Math.abs(time - middle)));
}
