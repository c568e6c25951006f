import { Unavailable } from "../report/value.ts";
import { faultFor } from "./cells.ts";
import type { Declaration, Outcome, Outcomes, Range } from "./declaration.ts";

type ExcelCell = number | string | CustomFunctions.Error;
type ExcelFunction = (...sent: unknown[]) => ExcelCell[][] | Promise<ExcelCell[][]>;

/** The function as Excel calls it. Nothing leaves but finite numbers, text and Excel's own errors. */
export function forExcel({ parameters, evaluate, cancelable, errorsAsText }: Declaration): ExcelFunction {
  const convert = errorsAsText ? toText : toCell;
  const success = (outcomes: Outcomes): ExcelCell[][] =>
    outcomes.map((row) => (row.every(Number.isFinite) ? (row as number[]) : row.map(convert)));
  const failure = (error: unknown): ExcelCell[][] => success([[faultFor(error)]]);
  return (...sent) => {
    let canceled = false;
    const invocation = sent[parameters.length] as CustomFunctions.CancelableInvocation | undefined;
    if (cancelable && invocation) invocation.onCanceled = (): void => void (canceled = true);
    try {
      const ranges = parameters.map((_, index) => asRange(sent[index]));
      const result = evaluate(ranges, () => canceled);
      return result instanceof Promise ? result.then(success, failure) : success(result);
    } catch (error) {
      return failure(error);
    }
  };
}

function asRange(sent: unknown): Range {
  if (!Array.isArray(sent)) return [[sent]];
  return Array.isArray(sent[0]) && sent[0].length > 0 ? (sent as Range) : [[null]];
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
  if ("invalid" in outcome) return invalid(outcome.invalid);
  // A function can return only the errors that ErrorCode lists, which #SPILL! and #CALC! are not among.
  const code = Object.values(CustomFunctions.ErrorCode).find((known) => String(known) === outcome.passedOn);
  return code ? new CustomFunctions.Error(code) : invalid(toText(outcome));
}

function toText(outcome: Outcome): string {
  if (typeof outcome !== "object") return String(outcome);
  if (outcome instanceof Unavailable) return outcome.reason;
  return "invalid" in outcome ? outcome.invalid : `An argument holds the error ${outcome.passedOn}`;
}

function invalid(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}
