import type { Argument } from "../input/arguments.ts";
import { LIMITS } from "../input/limits.ts";
import { requireAtMost } from "../input/numbers.ts";
import { Unavailable, type Value } from "../report/value.ts";
import { attempt, content, faultFor, requireWithinCellLimit, widthOf, withoutStackTraces } from "./cells.ts";
import type { Declaration, Fault, Outcome, Outcomes, Range } from "./declaration.ts";

type ValuesOf<List extends readonly Argument<unknown>[]> = {
  -readonly [Index in keyof List]: ReturnType<List[Index]["read"]>;
};

/** An argument's cells, row after row, each read once however often it is used. A bad one holds its Fault. */
interface Operand {
  /** Among the function's arguments. */
  readonly position: number;
  readonly cells: readonly unknown[];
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

    const operands = given.map(({ parameter, range }, position) => readOperand(parameter, range, position));
    const values = operands.map(({ cells }) => cells[0]);
    const toGather = operands.filter(({ cells }) => cells.length > 1 || isFault(cells[0]));
    const computeCell = (): Value => compute(...(values as ValuesOf<List>));
    const result: Outcome[][] = [];
    for (let row = 0; row < rows; row++) {
      const line = new Array<Outcome>(columns);
      for (let column = 0; column < columns; column++) {
        line[column] = gather(toGather, row, column, values) ?? attempt(computeCell);
      }
      result.push(line);
    }
    return result;
  };
  return { parameters, evaluate: (ranges) => withoutStackTraces(() => evaluate(ranges)) };
}

function readOperand({ read }: Argument<unknown>, range: Range, position: number): Operand {
  const cells: unknown[] = [];
  const columns = widthOf(range);
  for (const row of range) {
    for (let column = 0; column < columns; column++) {
      try {
        cells.push(read(content(row[column])));
      } catch (error) {
        cells.push(faultFor(error));
      }
    }
  }
  return { position, cells, rows: range.length, columns };
}

function isFault(cell: unknown): cell is Fault {
  return typeof cell === "object";
}

/** Puts one result cell's arguments into `values`, or returns what stands in the way. */
function gather(
  operands: readonly Operand[],
  row: number,
  column: number,
  values: unknown[],
): Outcome | undefined {
  for (const { position, cells, rows, columns } of operands) {
    const ownRow = rows === 1 ? 0 : row;
    const ownColumn = columns === 1 ? 0 : column;
    if (ownRow >= rows || ownColumn >= columns) return BEYOND_RANGE;
    const value = cells[ownRow * columns + ownColumn];
    if (isFault(value)) return value;
    values[position] = value;
  }
  return undefined;
}
