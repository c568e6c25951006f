import { type ReactNode, useMemo } from "react";
import { InputError, orInputError } from "../../input/input-error.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { ChoiceField, FigureField } from "../components/fields.tsx";
import { Fields, Hint } from "../components/layout.tsx";
import { textFields, useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";
import { BLANK_GRID, GRID_LABELS, readGrid } from "./read-grid.ts";

const MODES = [
  { value: "automatic", label: "Automatic: where the plan changes" },
  { value: "range", label: "A range in equal steps" },
  { value: "list", label: "A list" },
];

interface PromiseGrid {
  /** Undefined for the automatic grid. */
  readonly promises: readonly number[] | InputError | undefined;
  /** The form fields that choose them. */
  readonly fields: ReactNode;
}

/** The promises that the sweep tries. */
export function usePromiseGrid(): PromiseGrid {
  const { units } = useWorkspace();
  const [grid, setGrid] = useStoredState("grid", textFields(BLANK_GRID));
  const { per, hoursPerDay } = units;
  // A list may have 10,000 promises, so a keystroke in another field must not read it again.
  const promises = useMemo(
    () => orInputError(() => readGrid(grid, { per, hoursPerDay })),
    [grid, per, hoursPerDay],
  );
  const field = (key: keyof typeof GRID_LABELS, placeholder?: string): ReactNode => (
    <FigureField
      decimalMark={key !== "count" && grid.decimalMark === "," ? "," : undefined}
      label={GRID_LABELS[key]}
      value={grid[key]}
      placeholder={placeholder}
      onChange={(text) => setGrid({ ...grid, [key]: text, per: per ?? "", decimalMark: units.decimalMark })}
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
