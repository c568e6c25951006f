/** A result that does not exist, and why. Cells show it as #N/A. */
export class Unavailable {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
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
