import { InputError } from "../../input/input-error.ts";
import type { Log } from "../reading/log.ts";
import {
  COLUMN_SECONDS,
  type ColumnUnit,
  rateUnit,
  SECONDS,
  type TimeUnit,
} from "../../input/time/time-units.ts";
import { mention, phrase } from "../../input/phrase.ts";

/** How a log's two columns come onto one scale: seconds, or the one unknown unit that plain numbers share. */
export interface LogUnits {
  /** The time unit of the results, if it is known. */
  readonly per: TimeUnit | undefined;
  /** How much of the scale that unit is. */
  readonly perScale: number;
  readonly arrivalScale: number;
  /** Absent if the unit of the services cannot be known. */
  readonly serviceScale: number | undefined;
  /** The column, if any, that was taken to be in the other's unit. */
  readonly borrower?: "arrivals" | "services";
  /** The unit that it took. */
  readonly borrowed?: ColumnUnit;
}

export function resolveUnits({ arrivals, services, options }: Log): LogUnits {
  const { serviceUnit } = options;
  const stated = options.arrivalUnit === "hhmm" ? undefined : options.arrivalUnit;
  const arrivalUnit = stated ?? (arrivals.takenForExcel ? "day" : undefined);
  const shared = arrivalUnit ?? serviceUnit;
  const isPlain = arrivals.form === "numbers";
  const hasServices = services.times.length > 0;
  if (isPlain && !shared) {
    if (options.per) throw needsUnit(`cannot be turned into a rate per ${options.per}`);
    if (hasServices && services.inSeconds) throw needsUnit("cannot be compared with services in h:mm:ss");
    const borrower = hasServices ? "services" : undefined;
    return { per: undefined, perScale: 1, arrivalScale: 1, serviceScale: 1, borrower };
  }
  const per = options.per ?? rateUnit(stated ?? serviceUnit ?? arrivalUnit ?? "h");
  const sharedScale = shared && COLUMN_SECONDS[shared];
  const servicesBorrow = hasServices && !services.inSeconds && shared;
  return {
    per,
    perScale: SECONDS[per],
    arrivalScale: (isPlain && sharedScale) || 1,
    serviceScale: services.inSeconds ? 1 : sharedScale,
    borrower: isPlain && !arrivalUnit ? "arrivals" : servicesBorrow ? "services" : undefined,
    borrowed: shared,
  };
}

function needsUnit(problem: string): InputError {
  return new InputError(
    "arrivalUnit",
    phrase`The arrivals are plain numbers, which ${problem} until their unit is known. Set ${mention("arrivalUnit")}.`,
  );
}
