import type { Value } from "../format/value.ts";

/** An argument as Excel sends it: rows of cells. An omitted one is a single blank cell. */
export type Range = readonly (readonly unknown[])[];

/** An error that arrived in an argument, such as #DIV/0!. It goes back out as it came. */
export class PassedError extends Error {
  constructor(readonly code: string) {
    super(code);
  }
}

/** An error in one cell of a result. Unlike an exception it has no stack, so a million of them fit in memory. */
export type Fault = { readonly passedOn: string } | { readonly invalid: string };

export type Outcome = Value | Fault;

export type Outcomes = readonly (readonly Outcome[])[];

/** A result now or later, or undefined if its calculation was cancelled. */
export type Eventual<Result> = Result | undefined | Promise<Result | undefined>;

export interface Parameter {
  readonly name: string;
  readonly description: string;
  /** Present, whatever its value, if the argument may be omitted. */
  readonly fallback?: unknown;
}

export function optional(name: string, description: string): Parameter {
  return { name, description, fallback: undefined };
}

/** A QP function. functions.json, the help page and the reference are all written from these. */
export interface Declaration {
  /** Workbooks store the id and the order of the parameters, so neither may change. */
  readonly id: string;
  /** Excel's tooltip. */
  readonly description: string;
  /** What the help page says beyond the tooltip. */
  readonly details?: string;
  /** The arguments of a call that works as typed, such as `8,10,100,0.2,0.1,0.45`. */
  readonly example: string;
  readonly parameters: readonly Parameter[];
  /** Says in words what is wrong, where other functions give an error. */
  readonly errorsAsText?: boolean;
  /** It may take long, and Excel may then abandon it. */
  readonly cancelable?: boolean;
  /** Gets one range per parameter. May throw an InputError or a PassedError. */
  readonly evaluate: (ranges: readonly Range[], isCanceled: () => boolean) => Eventual<Outcomes>;
}

/** The part of a declaration that is not wording. */
export type Calculation = Pick<Declaration, "parameters" | "cancelable" | "evaluate">;
