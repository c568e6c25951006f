import { InputError, refusal } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { grouped, requireAtMost } from "../input/numbers.ts";
import { OutOfReach } from "../model/out-of-reach.ts";
import { type Fault, type Parameter, PassedError, type Range } from "./declaration.ts";

/** The plain content of a cell, which Excel may wrap in an object. An error in the cell is thrown. */
export function content(cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null) return cell;
  const { type, basicValue, code } = cell as { type?: unknown; basicValue?: unknown; code?: unknown };
  if (type === "Error") throw new PassedError(String(basicValue));
  if (typeof code === "string") throw new PassedError(code);
  if (type === "Empty") return null;
  // Linked data types, images and arrays carry the placeholder "#VALUE!", which is not their content.
  return basicValue === undefined || basicValue === "#VALUE!" ? cell : basicValue;
}

/** The result of `work`, or the Fault for the bad input that stopped it. */
export function attempt<Result>(work: () => Result): Result | Fault {
  try {
    return work();
  } catch (error) {
    return faultFor(error);
  }
}

export function faultFor(error: unknown): Fault {
  if (error instanceof PassedError) return { passedOn: error.code };
  return {
    invalid:
      error instanceof InputError || error instanceof OutOfReach
        ? error.message
        : `Queue Pricing could not calculate this. ${String(error)}`,
  };
}

export function widthOf(range: Range): number {
  return range[0]?.length ?? 0;
}

export function requireWithinCellLimit(argument: string, range: Range): void {
  requireAtMost(LIMITS.cells, "cells", argument, range.length * widthOf(range));
}

/** The contents of arguments that each take one value, by name. */
export function singleValues(
  parameters: readonly Parameter[],
  ranges: readonly Range[],
): Record<string, unknown> {
  return Object.fromEntries(
    parameters.map(({ name }, index) => [name, singleValue(name, ranges[index] ?? [[null]])]),
  );
}

function singleValue(argument: string, range: Range): unknown {
  const cells = range.length * widthOf(range);
  if (cells > 1) {
    throw refusal(argument, `must be one value here, but it is ${grouped(cells)} cells.`);
  }
  return content(range[0]?.[0]);
}
