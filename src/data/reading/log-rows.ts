import { PAUSE, type Pausable } from "../../pausable/pausable.ts";
import { type Unwrapped, unwrapClockTimes } from "./clock-times.ts";
import type { Durations } from "./duration-column.ts";
import type { LogColumns } from "./log-reader.ts";
import { change, countOf, isPresent } from "./number-list.ts";
import type { Times } from "./time-column.ts";
import { COLUMN_SECONDS, DAY, modulo } from "../../input/time/time-units.ts";

/** Each row's arrival, on one time line, beside its service and its wait. */
export interface LogRows extends Omit<LogColumns, "starts" | "ends"> {
  readonly arrivals: Times & Unwrapped;
  /** How many services the mean of a row of totals is of, if not of all who did not give up. */
  readonly served?: Float64Array;
}

/** Works out the services and the waits that the log gives as a start and an end. */
export function* rowsOf({ starts, ends, ...columns }: LogColumns): Pausable<LogRows> {
  yield PAUSE;
  const { arrivals, options, skipped } = columns;
  let { services, waits, gaveUp } = columns;
  const between = (from: Times, to: Times): Durations => {
    const isPlain = from.form === "numbers";
    const unit = options.arrivalUnit === "hhmm" ? undefined : options.arrivalUnit;
    const scale = isPlain !== (to.form === "numbers") ? NaN : isPlain && unit ? COLUMN_SECONDS[unit] : 1;
    const onClock = from.form === "clock" || to.form === "clock";
    const values = to.values.map((end, row) => {
      const start = from.values[row] as number;
      const length = onClock ? modulo(end, DAY) - modulo(start, DAY) : end - start;
      // An end that is earlier on the clock is past midnight, unless it is only a little earlier.
      return length >= 0 ? length * scale : onClock && length < -DAY / 2 ? length + DAY : NaN;
    });
    return { values, inSeconds: !isPlain || !!unit };
  };
  if (starts) {
    gaveUp ??= starts.values.map(
      (start, row) => +(!isPresent(start) && isPresent(arrivals.values[row] as number)),
    );
    if (!waits) {
      waits = between(arrivals, starts);
      // Who was never served waited until the end.
      const stays = ends && between(arrivals, ends).values;
      if (stays) change(waits.values, (wait, row) => (gaveUp?.[row] ? (stays[row] as number) : wait));
    }
  }
  if (ends && !services) {
    yield PAUSE;
    services = between(starts ?? arrivals, ends);
    const waited = !starts && waits?.inSeconds === services.inSeconds ? waits.values : undefined;
    if (waited)
      change(services.values, (stay, row) =>
        stay >= (waited[row] as number) ? stay - (waited[row] as number) : NaN,
      );
    const { values } = services;
    const lacking = countOf(
      ends.values,
      (end, row) => isPresent(end) && !isPresent(values[row] as number) && !gaveUp?.[row],
    );
    skipped.services.count("incomplete", lacking);
  }
  const unwrapped = arrivals.form === "clock" ? yield* unwrapClockTimes(arrivals.values) : {};
  return { ...columns, arrivals: { ...arrivals, ...unwrapped }, services, waits, gaveUp };
}
