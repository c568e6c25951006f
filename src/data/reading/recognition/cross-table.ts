// A report with days down its side and hours along its top, or the reverse, has no column that holds the whole day.
import { InputError, isBlank, quoted } from "../../../input/input-error.ts";
import { numberIn } from "../../../input/number-text.ts";
import { type Header, isValue, type Row, textOf } from "../table-header.ts";

const FEWEST_COLUMNS = 5;

/** A week, between two of Excel's dates. */
const LONGEST_STEP = 7;

/** Its headings are values, so they come as the first row of data, and any one column would pass for the totals. */
export function refuseCrossTable({ sample }: Header): void {
  const at = sample.findIndex((row) => row.filter(isValue).length >= FEWEST_COLUMNS);
  if (at < 0) return;
  const [top = [], next = []] = sample.slice(at).filter((row) => !row.every(isBlank));
  const [first, last] = [top.findIndex(isValue), top.findLastIndex(isValue)];
  const [headings, counts] = [top.slice(first, last + 1), next.slice(first, last + 1)];
  const isCrossed =
    next.slice(0, first).some(isValue) &&
    areTimes(headings) &&
    counts.every((cell) => isBlank(cell) || numberIn(cell) !== undefined);
  if (!isCrossed) return;
  throw new InputError(
    "file",
    `It has a column for each time, from ${quoted(textOf(top[first]))} to ${quoted(textOf(top[last]))}. ` +
      "Give a row for each interval instead: in Excel, choose Data › From Table/Range, then Unpivot Other Columns.",
  );
}

/** Written out, or as rising numbers: the hours, or Excel's own times. */
function areTimes(cells: Row): boolean {
  const read = cells.map(numberIn);
  if (read.every((number) => number === undefined)) return cells.every(isValue);
  const numbers = read.map((number) => (typeof number === "number" ? number : NaN));
  const steps = numbers.slice(1).map((number, before) => number - (numbers[before] as number));
  return steps.every((step) => step > 0 && step <= LONGEST_STEP);
}
