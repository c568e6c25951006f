import { Unavailable } from "../format/value.ts";
import { complete } from "../pausable/pausable.ts";
import { calculate } from "./calculate.ts";
import { faultFor } from "./cells.ts";
import type { Declaration, Eventual, Outcome, Outcomes, Range } from "./declaration.ts";
import { type Reply, replySteps } from "./reply.ts";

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
