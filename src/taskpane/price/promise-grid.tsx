import type { ReactNode } from "react";
import { parseTimeUnit } from "../../input/data/time-units.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { readNumber, wholeNumber } from "../../input/numbers.ts";
import { readTypedList, readTypedNumber } from "../../input/plan/typed-list.ts";
import { type Notation, requireLength } from "../../input/plan/typed.ts";
import { settled } from "../../input/typed-text.ts";
import { evenGrid } from "../../model/paper/grid.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { ChoiceField, TextField } from "../components/fields.tsx";
import { Fields, Hint } from "../components/layout.tsx";
import { textFields, useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";

/** `per` and `decimalMark` are those under which the text was typed, so that a later change of either leaves its meaning. */
const DEFAULTS = { mode: "automatic", from: "", to: "", count: "21", list: "", per: "", decimalMark: "." };

type Grid = typeof DEFAULTS;

const LABELS = { from: "From", to: "To", count: "Rows", list: "Promised waits" };

const MODES = [
  { value: "automatic", label: "Automatic: where the plan changes" },
  { value: "range", label: "A range in equal steps" },
  { value: "list", label: "A list" },
];

export interface PromiseGrid {
  /** Undefined for the automatic grid. */
  readonly promises: readonly number[] | InputError | undefined;
  /** The form fields that choose them. */
  readonly fields: ReactNode;
}

/** The promises that the sweep tries. */
export function usePromiseGrid(): PromiseGrid {
  const { units } = useWorkspace();
  const [grid, setGrid] = useStoredState("grid", textFields(DEFAULTS));
  const promises = orInputError(() => readGrid(grid, units));
  const field = (key: keyof typeof LABELS, placeholder?: string): ReactNode => (
    <TextField
      label={LABELS[key]}
      value={grid[key]}
      placeholder={placeholder}
      onChange={(text) =>
        setGrid({ ...grid, [key]: text, per: units.per ?? "", decimalMark: units.decimalMark })
      }
      error={promises instanceof InputError && promises.argument === key ? promises.message : undefined}
    />
  );
  const shown = (promise = 0): string => displayTerm("Sp", promise, units);
  const fields = (
    <>
      <ChoiceField
        label="Promises to try"
        value={grid.mode}
        options={MODES}
        onChange={(mode) => setGrid({ ...grid, mode })}
      />
      {grid.mode === "range" && (
        <Fields>
          {field("from", "10 s")}
          {field("to", "2 min")}
          {field("count")}
        </Fields>
      )}
      {grid.mode === "list" && field("list", "10 s, 20 s, 1 min")}
      {Array.isArray(promises) && (
        <Hint>
          From {shown(promises[0])} to {shown(promises.at(-1))}.
        </Hint>
      )}
    </>
  );
  return { promises, fields };
}

function readGrid(grid: Grid, units: Notation): number[] | undefined {
  const per = parseTimeUnit(grid.per) ?? units.per;
  const notation: Notation = { ...units, per, decimalMark: grid.decimalMark === "," ? "," : "." };
  const read = <Result,>(
    key: keyof typeof LABELS,
    reader: (text: string, label: string) => Result,
  ): Result => {
    const result = orInputError(() => reader(grid[key], LABELS[key]));
    if (result instanceof InputError) throw new InputError(key, result.message);
    return result;
  };
  const length = (label: string): number =>
    per ? requireLength(per, units, `${label} is in another unit`) : 1;
  if (grid.mode === "list") {
    return read("list", (text, label) =>
      readTypedList("Sp", text, notation, label, LIMITS.sweepRows).map((time) => time * length(label)),
    );
  }
  if (grid.mode !== "range") return undefined;
  const time = (text: string, label: string): number =>
    readTypedNumber("Sp", text, notation, label) * length(label);
  const [from, to] = [read("from", time), read("to", time)];
  if (to <= from) throw new InputError("to", `To must be above ${displayTerm("Sp", from, units)}.`);
  const rows = wholeNumber(2, LIMITS.sweepRows);
  return evenGrid(
    from,
    to,
    read("count", (text, label) => readNumber(label, settled(text, undefined), rows)),
  );
}
