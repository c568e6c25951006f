import type { Argument } from "../input/arguments.ts";
import { LIMITS } from "../input/limits.ts";
import { requireAtMost } from "../input/numbers.ts";
import { Unavailable, type Value } from "../report/value.ts";
import { attempt, content, requireWithinCellLimit, widthOf } from "./cells.ts";
import { type Declaration, type Fault, type Outcome, type Outcomes, type Range } from "./declaration.ts";

type ValuesOf<List extends readonly Argument<unknown>[]> = {
  -readonly [Index in keyof List]: ReturnType<List[Index]["read"]>;
};

/** An argument's cells, each read once however often it is used. A cell that cannot be read holds its Fault. */
interface Operand {
  readonly cells: readonly (readonly unknown[])[];
  readonly rows: number;
  readonly columns: number;
}

const BEYOND_RANGE = new Unavailable(
  "The ranges differ in size, and this cell lies beyond the end of one of them.",
);

/** A function of single values that takes ranges as Excel's operators do: a row or a column stretches to fit. */
export function broadcasting<const List extends readonly Argument<unknown>[]>(
  parameters: List,
  compute: (...values: ValuesOf<List>) => Value,
): Pick<Declaration, "parameters" | "evaluate"> {
  const evaluate = (ranges: readonly Range[]): Outcomes => {
    const given = parameters.map((parameter, index) => ({ parameter, range: ranges[index] ?? [[null]] }));
    for (const { parameter, range } of given) requireWithinCellLimit(parameter.name, range);
    const rows = Math.max(...given.map(({ range }) => range.length));
    const columns = Math.max(...given.map(({ range }) => widthOf(range)));
    requireAtMost(LIMITS.cells, "cells", "The result", rows * columns);

    const operands = given.map(({ parameter, range }) => readOperand(parameter, range));
    const values = new Array<unknown>(operands.length);
    const computeCell = (): Value => compute(...(values as ValuesOf<List>));
    const cellAt = (row: number, column: number): Outcome =>
      gather(operands, row, column, values) ?? attempt(computeCell);
    return Array.from({ length: rows }, (_, row) => {
      const line = new Array<Outcome>(columns);
      for (let column = 0; column < columns; column++) line[column] = cellAt(row, column);
      return line;
    });
  };
  return { parameters, evaluate };
}

function readOperand({ read }: Argument<unknown>, range: Range): Operand {
  const readCell = (cell: unknown): unknown => attempt(() => read(content(cell)));
  return { cells: range.map((row) => row.map(readCell)), rows: range.length, columns: widthOf(range) };
}

/** Puts one result cell's arguments into `values`, or returns what stands in the way. */
function gather(
  operands: readonly Operand[],
  row: number,
  column: number,
  values: unknown[],
): Outcome | undefined {
  let index = 0;
  for (const { cells, rows, columns } of operands) {
    const value = cells[rows === 1 ? 0 : row]?.[columns === 1 ? 0 : column];
    if (value === undefined) return BEYOND_RANGE;
    if (typeof value === "object") return value as Fault;
    values[index++] = value;
  }
  return undefined;
}
