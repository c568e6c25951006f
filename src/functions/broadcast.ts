import type { Argument } from "../input/arguments.ts";
import { LIMITS } from "../input/limits.ts";
import { requireAtMost } from "../input/numbers.ts";
import { Unavailable, type Value } from "../format/value.ts";
import { repeatInSteps, type Pausable } from "../pausable/pausable.ts";
import { calculate } from "./calculate.ts";
import { attempt, content, faultFor, requireWithinCellLimit, widthOf } from "./cells.ts";
import type { Calculation, Fault, Outcome, Range } from "./declaration.ts";

/** One of the things that vary from cell to cell of a result. */
export interface Operand<Read = unknown> {
  /** As named in errors. */
  readonly name: string;
  readonly range: Range;
  /** Gets a cell's content, and is not asked again each time that the cell is used. What it throws spoils only those uses. */
  readonly read: (raw: unknown) => Read;
}

type ValuesOf<List extends readonly Pick<Operand, "read">[]> = {
  -readonly [Index in keyof List]: ReturnType<List[Index]["read"]>;
};

const BEYOND_RANGE = new Unavailable(
  "The ranges differ in size, and this cell lies beyond the end of one of them.",
);

/** A function of single values that takes a range for any of them. */
export function broadcasting<const List extends readonly Argument<unknown>[]>(
  parameters: List,
  compute: (...values: ValuesOf<List>) => Value,
): Calculation {
  const operandsIn = (ranges: readonly Range[]): Operand[] =>
    parameters.map(({ name, read }, index) => ({ name, read, range: ranges[index] ?? [[null]] }));
  return {
    parameters,
    cancelable: true,
    evaluate: (ranges, isCanceled) =>
      calculate(broadcast(operandsIn(ranges), compute as (...values: unknown[]) => Value), isCanceled),
  };
}

/** `compute` for each cell, row after row. Ranges combine as under Excel's operators: a row or a column stretches. */
export function* broadcast<const List extends readonly Operand[], Cell>(
  operands: List,
  compute: (...values: ValuesOf<List>) => Cell,
): Pausable<(Cell | Outcome)[][]> {
  for (const { name, range } of operands) requireWithinCellLimit(name, range);
  const rows = operands.reduce((tallest, { range }) => Math.max(tallest, range.length), 1);
  const columns = operands.reduce((widest, { range }) => Math.max(widest, widthOf(range)), 1);
  requireAtMost(LIMITS.cells, "cells", "The result", rows * columns);

  const readers = operands.map((operand, position) => readerOf(operand, position, rows * columns));
  const values = readers.map((reader) => valueAt(reader, 0, 0));
  const toGather = readers.filter(
    (reader) => reader.rows * reader.columns > 1 || values[reader.position] instanceof Refusal,
  );
  const computeCell = (): Cell => compute(...(values as ValuesOf<List>));
  const result = new Array<(Cell | Outcome)[]>(rows);
  let line: (Cell | Outcome)[] = [];
  let [row, column] = [-1, columns];
  yield* repeatInSteps(rows * columns, () => {
    if (column === columns) {
      result[++row] = line = new Array<Cell | Outcome>(columns);
      column = 0;
    }
    line[column] = gather(toGather, row, column, values) ?? attempt(computeCell);
    column++;
  });
  return result;
}

/** In place of a value that an operand cannot give. */
class Refusal {
  constructor(readonly outcome: Fault | Unavailable) {}
}

/** An operand with the values read from it so far. It is not a class, since V8 drops code optimised for one once its instances are gone. */
interface OperandReader extends Operand {
  /** Among the operands. */
  readonly position: number;
  readonly rows: number;
  readonly columns: number;
  /** Kept only if the operand stretches, so that its cells are used again. */
  readonly known: unknown[] | undefined;
}

function readerOf({ name, range, read }: Operand, position: number, resultCells: number): OperandReader {
  const [rows, columns] = [range.length, widthOf(range)];
  const known = rows * columns < resultCells ? new Array<unknown>(rows * columns) : undefined;
  return { name, range, read, position, rows, columns, known };
}

/** The value for one cell of the result, or a Refusal. It is read when it is first needed. */
function valueAt(reader: OperandReader, resultRow: number, resultColumn: number): unknown {
  const { rows, columns, known } = reader;
  const row = rows === 1 ? 0 : resultRow;
  const column = columns === 1 ? 0 : resultColumn;
  if (row >= rows || column >= columns) return new Refusal(BEYOND_RANGE);
  return known
    ? (known[row * columns + column] ??= readAt(reader, row, column))
    : readAt(reader, row, column);
}

function readAt({ range, read }: OperandReader, row: number, column: number): unknown {
  try {
    return read(content(range[row]?.[column]));
  } catch (error) {
    return new Refusal(faultFor(error));
  }
}

/** Puts one result cell's arguments into `values`, or returns what stands in the way. */
function gather(
  readers: readonly OperandReader[],
  row: number,
  column: number,
  values: unknown[],
): Outcome | undefined {
  for (const reader of readers) {
    const value = valueAt(reader, row, column);
    if (value instanceof Refusal) return value.outcome;
    values[reader.position] = value;
  }
  return undefined;
}
