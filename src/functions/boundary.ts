import { InputError } from "../input/input-error.ts";
import { Unavailable } from "../report/value.ts";
import { type Declaration, type Outcome, type Outcomes, PassedError, type Range } from "./declaration.ts";

type ExcelCell = number | string | CustomFunctions.Error;
type ExcelFunction = (...sent: unknown[]) => ExcelCell[][] | Promise<ExcelCell[][]>;

/** The function as Excel calls it. Nothing leaves but finite numbers, text and Excel's own errors. */
export function forExcel({ parameters, evaluate, cancelable }: Declaration): ExcelFunction {
  return (...sent) => {
    let canceled = false;
    const invocation = sent[parameters.length] as CustomFunctions.CancelableInvocation | undefined;
    if (cancelable && invocation) invocation.onCanceled = (): void => void (canceled = true);
    try {
      const ranges = parameters.map((_, index) => asRange(sent[index]));
      const result = evaluate(ranges, () => canceled);
      return result instanceof Promise ? result.then(toCells, failure) : toCells(result);
    } catch (error) {
      return failure(error);
    }
  };
}

function asRange(sent: unknown): Range {
  if (!Array.isArray(sent)) return [[sent]];
  return Array.isArray(sent[0]) && sent[0].length > 0 ? (sent as Range) : [[null]];
}

function toCells(outcomes: Outcomes): ExcelCell[][] {
  return outcomes.map((row) => row.map(toCell));
}

function toCell(outcome: Outcome): ExcelCell {
  // Excel would show NaN or an infinity as 0.
  if (typeof outcome === "number") {
    return Number.isFinite(outcome) ? outcome : invalid("These inputs give a result too large to calculate.");
  }
  if (typeof outcome === "string") return outcome;
  if (outcome instanceof Unavailable) {
    return new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, outcome.reason);
  }
  return outcome instanceof PassedError ? passOn(outcome.code) : invalid(outcome.message);
}

function failure(error: unknown): ExcelCell[][] {
  const expected = error instanceof InputError || error instanceof PassedError;
  return [[expected ? toCell(error) : invalid(`Queue Pricing could not calculate this: ${String(error)}`)]];
}

/** A function can return only the errors that ErrorCode lists, which #SPILL! and #CALC! are not among. */
function passOn(code: string): CustomFunctions.Error {
  const known = Object.values(CustomFunctions.ErrorCode).find((candidate) => String(candidate) === code);
  return known ? new CustomFunctions.Error(known) : invalid(`An argument holds the error ${code}.`);
}

function invalid(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}
