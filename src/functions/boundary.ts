import { Unavailable } from "../format/value.ts";
import { InputError } from "../input/input-error.ts";
import { grouped } from "../input/numbers.ts";
import { complete, type Pausable, repeatInSteps } from "../pausable/pausable.ts";
import { calculate } from "./calculate.ts";
import { faultFor, widthOf } from "./cells.ts";
import type { Declaration, Eventual, Outcome, Outcomes, Range } from "./declaration.ts";

type ExcelFunction = (...sent: unknown[]) => Reply | Promise<Reply>;

const CANCELED = new Unavailable("The calculation was cancelled.");
const NOT_PREVIEWED = new Unavailable("This takes too long to preview. Enter the formula to calculate it.");

/** The function as Excel calls it. It never throws, and is synchronous unless it takes long. */
export function forExcel({ parameters, evaluate, cancelable, errorsAsText }: Declaration): ExcelFunction {
  const only = (outcome: Outcome): Reply => complete(replySteps([[outcome]], errorsAsText));
  const failure = (error: unknown): Reply => only(faultFor(error));
  return (...sent) => {
    const invocation = takeInvocation(sent);
    // Excel previews a formula while it is typed, which is worth only what can be done at once.
    const isPreview = Boolean(invocation?.isInValuePreview);
    let canceled = isPreview;
    if (cancelable && invocation) invocation.onCanceled = (): void => void (canceled = true);
    const isCanceled = (): boolean => canceled;
    const convert = (outcomes?: Outcomes): Eventual<Reply> =>
      outcomes && calculate(replySteps(outcomes, errorsAsText), isCanceled);
    const orAbandoned = (reply?: Reply): Reply => reply ?? only(isPreview ? NOT_PREVIEWED : CANCELED);
    try {
      const ranges = parameters.map((_, index) => asRange(sent[index]));
      const outcomes = evaluate(ranges, isCanceled);
      const reply = outcomes instanceof Promise ? outcomes.then(convert) : convert(outcomes);
      return reply instanceof Promise ? reply.then(orAbandoned, failure) : orAbandoned(reply);
    } catch (error) {
      return failure(error);
    }
  };
}

/** It comes last, and so early where Excel has cached the metadata of a release with fewer arguments. */
function takeInvocation(sent: unknown[]): CustomFunctions.CancelableInvocation | undefined {
  const last = sent.at(-1);
  const isInvocation = typeof last === "object" && last !== null && !Array.isArray(last);
  return isInvocation ? (sent.pop() as CustomFunctions.CancelableInvocation) : undefined;
}

function asRange(sent: unknown): Range {
  if (!Array.isArray(sent)) return [[sent]];
  return Array.isArray(sent[0]) && sent[0].length > 0 ? (sent as Range) : [[null]];
}

type ExcelCell = number | string | CustomFunctions.Error;

type Reply = ExcelCell[][];

/** Excel on the web takes 5 MB in a request, its envelope included, and leaves a larger reply #BUSY! for ever. */
const WEB_BYTES = 4_990_000;

/** This many cells are converted before the time is checked again. */
const CELLS_AT_ONCE = 500;

/** Nothing leaves but finite numbers, text and Excel's own errors, and no more than Excel can take. */
function* replySteps(outcomes: Outcomes, errorsAsText = false): Pausable<Reply> {
  const convert = errorsAsText ? toText : toCell;
  const rowsAtOnce = Math.ceil(CELLS_AT_ONCE / Math.max(1, widthOf(outcomes)));
  const isLimited = isOnTheWeb();
  const reply: Reply = new Array<ExcelCell[]>(outcomes.length);
  let bytes = 0;
  yield* repeatInSteps(Math.ceil(outcomes.length / rowsAtOnce), (part) => {
    const [from, to] = [part * rowsAtOnce, Math.min((part + 1) * rowsAtOnce, outcomes.length)];
    for (let index = from; index < to; index++) {
      const row = outcomes[index] as Outcome[];
      reply[index] = row.every(Number.isFinite) ? (row as number[]) : row.map(convert);
    }
    if (isLimited) bytes += mostBytesIn(JSON.stringify(reply.slice(from, to)));
    if (bytes > WEB_BYTES) throw tooLargeForTheWeb(from - 1);
  });
  return reply;
}

/** UTF-8 takes up to three bytes for a character beyond ASCII. */
function mostBytesIn(json: string): number {
  return json.length + 2 * (json.match(/[^ -~]/g)?.length ?? 0);
}

function isOnTheWeb(): boolean {
  const { Office } = globalThis as { Office?: { context?: { platform?: unknown } } };
  return Office?.context?.platform === "OfficeOnline";
}

/** `rowsThatFit` leaves room for a header. */
function tooLargeForTheWeb(rowsThatFit: number): InputError {
  const fewer = rowsThatFit > 0 ? `up to ${grouped(rowsThatFit)} rows` : "fewer cells";
  return new InputError(
    "The result",
    `The result is over 5 MB, the limit of Excel on the web. Ask for ${fewer} in this formula and the rest in others, or use desktop Excel.`,
  );
}

function toCell(outcome: Outcome): ExcelCell {
  // Excel would show NaN or an infinity as 0.
  if (typeof outcome === "number") {
    return Number.isFinite(outcome) ? outcome : invalid("These inputs give a result too large to calculate.");
  }
  if (typeof outcome === "string") return outcome;
  const { notAvailable, invalidValue, divisionByZero, invalidNumber, nullReference } =
    CustomFunctions.ErrorCode;
  if (outcome instanceof Unavailable) return new CustomFunctions.Error(notAvailable, outcome.reason);
  if ("invalid" in outcome) return invalid(outcome.invalid);
  // A function may receive #REF!, #NAME?, #SPILL! and #CALC!, but can return only these.
  const code = [notAvailable, invalidValue, divisionByZero, invalidNumber, nullReference].find(
    (known) => String(known) === outcome.passedOn,
  );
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
