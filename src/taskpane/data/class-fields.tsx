import { type ReactNode, useCallback, useState } from "react";
import type { TableSource } from "../../data/reading/table-header.ts";
import { valuesIn } from "../../data/reading/table-rows.ts";
import { ChoiceField } from "../components/fields.tsx";
import { Fields } from "../components/layout.tsx";
import type { Chooser } from "./choice-fields.tsx";
import { useReading } from "./use-reading.ts";
import { LABELS } from "./words.ts";

interface ClassFieldsProps extends Chooser {
  readonly source: TableSource;
  /** The index of the column to start with. */
  readonly suggested?: number;
}

/** A column, and the one value of it whose rows are read. */
export function ClassFields({ source, header, choices, choose, suggested }: ClassFieldsProps): ReactNode {
  const [column, setColumn] = useState(suggested === undefined ? "" : String(suggested + 1));
  const readClasses = useCallback(
    async (rows: TableSource) => (column === "" ? [] : valuesIn(rows, header, Number(column) - 1)),
    [header, column],
  );
  const classes = useReading(source, readClasses);
  const values = (Array.isArray(classes) ? classes : []).map((label) => ({
    value: `${column}=${label}`,
    label,
  }));
  const unchosen =
    suggested === undefined
      ? [{ value: "", label: "All" }]
      : [
          { value: "", label: "Choose…" },
          { value: "none", label: "All together" },
        ];
  return (
    <Fields>
      <ChoiceField
        label="Class column"
        value={column}
        options={[
          { value: "", label: "None" },
          ...header.names.map((label, index) => ({ value: String(index + 1), label })),
        ]}
        onChange={(value) => {
          setColumn(value);
          choose({ class: "" });
        }}
      />
      <ChoiceField
        label={LABELS.class}
        value={choices.class ?? ""}
        options={[...unchosen, ...values]}
        onChange={(value) => choose({ class: value })}
      />
    </Fields>
  );
}
