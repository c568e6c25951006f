import { InputError, isBlank } from "../../../input/input-error.ts";
import { grouped } from "../../../input/numbers.ts";

/** Every column is examined, and offered for every role. */
const MOST_COLUMNS = 1000;

/** A row within the limit. A sheet that is formatted to its edge exports thousands of blanks, which are dropped. */
export function withinWidth<Cell>(row: readonly Cell[]): readonly Cell[] {
  if (row.length <= MOST_COLUMNS) return row;
  const filled = row.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (filled <= MOST_COLUMNS) return row.slice(0, MOST_COLUMNS);
  throw new InputError(
    "file",
    `A row has ${grouped(filled)} columns, and the limit is ${grouped(MOST_COLUMNS)}. Leave out those that are not needed.`,
  );
}
