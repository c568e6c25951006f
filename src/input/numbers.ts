import { InputError, notAllowed, quoted, refusal } from "./input-error.ts";
import { AMBIGUOUS, numberIn } from "./number-text.ts";

/** Between these sizes no step of the model overflows or underflows. */
export const SMALLEST = 1e-30;
export const LARGEST = 1e30;

export interface NumberRule {
  /** Completes "x must be …". */
  readonly allowed: string;
  readonly holds: (value: number) => boolean;
  /** The least value that can be computed with, where that is above 0. */
  readonly smallest?: number;
}

export const ANY_NUMBER: NumberRule = { allowed: "a number", holds: () => true };
export const ABOVE_ZERO: NumberRule = {
  allowed: "a number above 0",
  holds: (x) => x > 0,
  smallest: SMALLEST,
};
export const ZERO_OR_MORE: NumberRule = { allowed: "a number, 0 or more", holds: (x) => x >= 0 };

export function wholeNumber(least: number, most: number): NumberRule {
  return {
    allowed: `a whole number from ${grouped(least)} to ${grouped(most)}`,
    holds: (x) => Number.isInteger(x) && x >= least && x <= most,
  };
}

/** A count as it appears in a message: 10,000. */
export function grouped(count: number): string {
  return count.toLocaleString("en-US");
}

export function requireAtMost(most: number, what: string, argument: string, count: number): void {
  if (count <= most) return;
  throw refusal(argument, `has ${grouped(count)} ${what}, and the limit is ${grouped(most)}.`);
}

/** A number, or text that is one, which obeys the rule. Anything else throws an InputError. */
export function readNumber(argument: string, raw: unknown, rule: NumberRule): number {
  const value = numberIn(raw);
  if (value === AMBIGUOUS) throw ambiguous(argument, String(raw).trim());
  if (typeof value !== "number" || !Number.isFinite(value) || !rule.holds(value)) {
    throw notAllowed(argument, rule.allowed, raw);
  }
  if (Math.abs(value) > LARGEST) throw notAllowed(argument, `at most ${LARGEST} in size`, raw);
  if (value < (rule.smallest ?? -Infinity)) throw notAllowed(argument, `at least ${rule.smallest}`, raw);
  // Adding 0 turns −0 into 0.
  return value + 0;
}

function ambiguous(argument: string, text: string): InputError {
  const readings = `${text.replace(",", "")} or ${text.replace(",", ".")}`;
  return refusal(argument, `is ambiguous: ${quoted(text)} could be ${readings}. Type one of those.`);
}
