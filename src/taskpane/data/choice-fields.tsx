import { type ReactNode, useCallback, useState } from "react";
import type { Reading, Role } from "../../data/reading/recognition/reading.ts";
import type { Header, TableSource } from "../../data/reading/table-header.ts";
import { valuesIn } from "../../data/reading/table-rows.ts";
import { COLUMN_UNIT_NAMES } from "../../input/time/time-units.ts";
import { ChoiceField, type Option } from "../components/fields.tsx";
import { Fields } from "../components/layout.tsx";
import { useReading } from "./table.ts";
import { type ChoiceName, type Choices, LABELS } from "./words.ts";

export interface Chooser {
  readonly header: Header;
  /** What the choices and the table come to, unless a choice is bad. */
  readonly reading: Reading | undefined;
  readonly choices: Choices;
  readonly choose: (changes: Choices) => void;
}

const options = (labels: Readonly<Record<string, string>>): Option<string>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const AS_SHOWN = { "": "From the table" };
const UNITS = {
  "": "Not stated",
  ...Object.fromEntries(Object.entries(COLUMN_UNIT_NAMES).map(([unit, name]) => [unit, `${name}s`])),
  day: "days (Excel times)",
};

const OPTIONS = {
  shape: options({
    customers: "A customer",
    gaps: "A gap",
    totals: "A total",
  }),
  arrivalUnit: options({ ...UNITS, hhmm: "930 for 9:30" }),
  serviceUnit: options(UNITS),
  waitUnit: options(UNITS),
  per: options({ s: "second", min: "minute", h: "hour", day: "24 open hours" }),
  dateOrder: options({ ...AS_SHOWN, dmy: "dmy: day first", mdy: "mdy: month first" }),
  decimalMark: options({ ...AS_SHOWN, point: "point: 1.5", comma: "comma: 1,5" }),
  zeros: options({ ...AS_SHOWN, served: "Served at once", unserved: "Not served" }),
  handling: options({ ...AS_SHOWN, means: "Means", sums: "Sums" }),
} satisfies Partial<Record<ChoiceName, Option<string>[]>>;

/** Shows what the table was taken to say, until the user chooses otherwise. */
export function OptionField({
  name,
  reading,
  choices,
  choose,
}: Chooser & { name: keyof typeof OPTIONS }): ReactNode {
  const shown =
    name === "shape"
      ? reading?.shape
      : name === "zeros" || name === "handling"
        ? undefined
        : reading?.options[name];
  return (
    <ChoiceField
      label={LABELS[name]}
      value={choices[name] || (shown ?? "")}
      options={OPTIONS[name]}
      onChange={(value) => choose({ [name]: value })}
    />
  );
}

const UNIT_OF: Partial<Record<Role, ChoiceName>> = {
  arrivals: "arrivalUnit",
  services: "serviceUnit",
  waits: "waitUnit",
};

export function ColumnField({ role, header, reading, choices, choose }: Chooser & { role: Role }): ReactNode {
  const column = reading?.columns[role];
  const isAsked = [reading?.question, reading?.serviceQuestion].some(
    (question) => question?.argument === role,
  );
  const unit = UNIT_OF[role];
  return (
    <ChoiceField
      label={LABELS[role]}
      value={column ? String(column.index + 1) : choices[role] || "none"}
      options={[
        { value: "none", label: isAsked ? "Choose…" : "None" },
        ...header.names.map((label, index) => ({ value: String(index + 1), label })),
      ]}
      onChange={(value) => choose({ [role]: value, ...(unit && { [unit]: "" }) })}
    />
  );
}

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
