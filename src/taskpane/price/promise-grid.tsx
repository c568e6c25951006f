import type { ReactNode } from "react";
import { InputError, orInputError } from "../../input/input-error.ts";
import { readPromiseList, readPromiseRange } from "../../input/lists.ts";
import { ChoiceField, TextField } from "../components/fields.tsx";
import { Fields } from "../components/layout.tsx";
import { textFields, useStoredState } from "../stored-state.ts";

const DEFAULTS = { mode: "automatic", from: "0.4", to: "0.6", count: "21", list: "0.41, 0.45, 1" };

const MODES = [
  { value: "automatic", label: "Automatic: every regime" },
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
  const [form, setForm] = useStoredState("grid", textFields(DEFAULTS));
  const promises = orInputError(() => {
    if (form.mode === "range") return readPromiseRange(form);
    return form.mode === "list" ? readPromiseList(form.list) : undefined;
  });
  const field = (key: keyof typeof form, label: string, argument = label): ReactNode => (
    <TextField
      label={label}
      value={form[key]}
      onChange={(text) => setForm({ ...form, [key]: text })}
      error={promises instanceof InputError && promises.argument === argument ? promises.message : undefined}
    />
  );
  const fields = (
    <>
      <ChoiceField
        label="Promises to try"
        value={form.mode}
        options={MODES}
        onChange={(mode) => setForm({ ...form, mode })}
      />
      {form.mode === "range" && (
        <Fields>
          {field("from", "From")}
          {field("to", "To")}
          {field("count", "Rows")}
        </Fields>
      )}
      {form.mode === "list" && field("list", "Promised waits", "Sp")}
    </>
  );
  return { promises, fields };
}
