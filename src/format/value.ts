import { inWords, type Phrase } from "../input/phrase.ts";

/** A result that does not exist, and why. Cells show it as #N/A. */
export class Unavailable {
  readonly reason: string;
  /** The reason as data, for `inWords`, if it mentions any input. */
  readonly phrase?: Phrase;

  constructor(reason: Phrase) {
    this.reason = inWords(reason);
    if (typeof reason !== "string") this.phrase = reason;
  }
}

/** One result as users see it. A number is always finite. */
export type Value = number | string | Unavailable;

/** Rows of equal length. */
export type Table = readonly (readonly Value[])[];

export const INFINITY = "∞";

export function finiteOrSymbol(value: number): Value {
  return value === Infinity ? INFINITY : value;
}
