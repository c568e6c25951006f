// Results as the cells that Excel accepts.
import { InputError } from "../input/input-error.ts";
import { grouped } from "../input/numbers.ts";
import { Unavailable } from "../format/value.ts";
import { repeatInSteps, type Pausable } from "../pausable/pausable.ts";
import { widthOf } from "./cells.ts";
import type { Outcome, Outcomes } from "./declaration.ts";

type ExcelCell = number | string | CustomFunctions.Error;

export type Reply = ExcelCell[][];

/** Excel on the web takes 5 MB in a request, its envelope included, and leaves a larger reply #BUSY! for ever. */
const WEB_BYTES = 4_990_000;

/** Converted between two looks at the clock. */
const CELLS_AT_ONCE = 500;

/** Nothing leaves but finite numbers, text and Excel's own errors, and no more than Excel can take. */
export function* replySteps(outcomes: Outcomes, errorsAsText = false): Pausable<Reply> {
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
