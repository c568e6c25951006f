// The promises that a sweep tries, from what the user typed.
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { readNumber, wholeNumber } from "../../input/numbers.ts";
import {
  inField,
  type Notation,
  readTypedList,
  readTypedNumber,
  requireLength,
} from "../../input/plan/typed.ts";
import type { Units } from "../../input/plan/units.ts";
import { parseTimeUnit } from "../../input/time/time-units.ts";
import { disambiguated } from "../../input/typed-text.ts";
import { evenGrid } from "../../model/grid.ts";
import { displayTerm } from "../../report/plan/inputs.ts";

/** `per` and `decimalMark` are those under which the text was typed, so that a later change leaves its meaning. */
export const BLANK_GRID = {
  mode: "automatic",
  from: "",
  to: "",
  count: "21",
  list: "",
  per: "",
  decimalMark: ".",
};

export const GRID_LABELS = { from: "From", to: "To", count: "Rows", list: "Promised waits" };

/** Undefined for the automatic grid. An error's argument is the field to mend. */
export function readGrid(grid: typeof BLANK_GRID, units: Units): number[] | undefined {
  const per = parseTimeUnit(grid.per) ?? units.per;
  const notation: Notation = { ...units, per, decimalMark: grid.decimalMark === "," ? "," : "." };
  const inUnits = (time: number): number =>
    per ? time * requireLength(per, units, "This is in another unit") : time;
  if (grid.mode === "list") {
    return inField("list", () =>
      readTypedList("Sp", grid.list, notation, GRID_LABELS.list, LIMITS.sweepRows).map(inUnits),
    );
  }
  if (grid.mode !== "range") return undefined;
  const end = (field: "from" | "to"): number =>
    inField(field, () => inUnits(readTypedNumber("Sp", grid[field], notation, GRID_LABELS[field])));
  const [from, to] = [end("from"), end("to")];
  if (to <= from) throw new InputError("to", `To must be above ${displayTerm("Sp", from, units)}.`);
  const rows = wholeNumber(2, LIMITS.sweepRows);
  return evenGrid(
    from,
    to,
    inField("count", () => readNumber(GRID_LABELS.count, disambiguated(grid.count, undefined), rows)),
  );
}
