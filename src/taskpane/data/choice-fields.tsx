import { type ReactNode, useCallback, useState } from "react";
import type { ColumnProfile } from "../../data/reading/recognition/column-profile.ts";
import type { Role, TableLayout } from "../../data/reading/recognition/layout.ts";
import type { ParsedTable, TableSource } from "../../data/reading/table-header.ts";
import { valuesIn } from "../../data/reading/table-rows.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { parseLoggedDuration } from "../../input/time/durations.ts";
import { readOpeningHours } from "../../input/time/opening-hours.ts";
import { COLUMN_UNIT_NAMES } from "../../input/time/time-units.ts";
import { ChoiceField, type Option, TextField } from "../components/fields.tsx";
import { Fields, Folded } from "../components/layout.tsx";
import { useWorkspace } from "../workspace.ts";
import { useTableResult } from "./table.ts";
import { type ChoiceName, type Choices, LABELS } from "./words.ts";

export interface Chooser {
  readonly table: ParsedTable;
  /** How the table is read with these choices. Undefined while one of them is bad. */
  readonly layout: TableLayout | undefined;
  readonly choices: Choices;
  readonly choose: (changes: Choices) => void;
}

export const optionsFrom = (labels: Readonly<Record<string, string>>): Option<string>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const columnOptions = ({ header }: ParsedTable): Option<string>[] =>
  header.names.map((label, index) => ({ value: String(index + 1), label }));

const AS_SHOWN = { "": "From the table" };
const UNITS = {
  "": "Not stated",
  ...Object.fromEntries(Object.entries(COLUMN_UNIT_NAMES).map(([unit, name]) => [unit, `${name}s`])),
  day: "days (Excel times)",
};

const OPTIONS = {
  shape: optionsFrom({
    customers: "A customer",
    gaps: "A gap",
    totals: "A total",
  }),
  arrivalUnit: optionsFrom({ ...UNITS, hhmm: "930 for 9:30" }),
  serviceUnit: optionsFrom(UNITS),
  waitUnit: optionsFrom(UNITS),
  per: optionsFrom({ s: "second", min: "minute", h: "hour", day: "24 open hours" }),
  dateOrder: optionsFrom({ ...AS_SHOWN, dmy: "dmy: day first", mdy: "mdy: month first" }),
  decimalMark: optionsFrom({ ...AS_SHOWN, point: "point: 1.5", comma: "comma: 1,5" }),
  zeros: optionsFrom({ ...AS_SHOWN, served: "Served at once", unserved: "Not served" }),
  handling: optionsFrom({ ...AS_SHOWN, means: "Means", sums: "Sums" }),
} satisfies Partial<Record<ChoiceName, Option<string>[]>>;

/** Shows what the table was taken to say, until the user chooses otherwise. */
export function OptionField({
  name,
  layout,
  choices,
  choose,
}: Chooser & { name: keyof typeof OPTIONS }): ReactNode {
  const shown =
    name === "shape"
      ? layout?.shape
      : name === "zeros" || name === "handling"
        ? undefined
        : layout?.options[name];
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

export function ColumnField({ role, table, layout, choices, choose }: Chooser & { role: Role }): ReactNode {
  const column = layout?.columns[role];
  const isAsked = [layout?.question, layout?.serviceQuestion].some((question) => question?.argument === role);
  const unit = UNIT_OF[role];
  return (
    <ChoiceField
      label={LABELS[role]}
      value={column ? String(column.index + 1) : choices[role] || "none"}
      options={[{ value: "none", label: isAsked ? "Choose…" : "None" }, ...columnOptions(table)]}
      onChange={(value) => choose({ [role]: value, ...(unit && { [unit]: "" }) })}
    />
  );
}

interface ClassFieldsProps extends Chooser {
  /** The index of the column to start with. */
  readonly suggested?: number;
}

/** A column, and the one value of it whose rows are read. */
export function ClassFields({ table, choices, choose, suggested }: ClassFieldsProps): ReactNode {
  const [column, setColumn] = useState(suggested === undefined ? "" : String(suggested + 1));
  const readClasses = useCallback(
    async (rows: TableSource) => (column === "" ? [] : valuesIn(rows, table.header, Number(column) - 1)),
    [table, column],
  );
  const classes = useTableResult(table.source, readClasses);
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
        options={[{ value: "", label: "None" }, ...columnOptions(table)]}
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

const FURTHER_ROLES: Readonly<Record<string, readonly Role[]>> = {
  customers: ["dates", "starts", "ends", "holds", "wrapUps", "waits", "outcomes", "ids", "events"],
  gaps: ["waits", "outcomes"],
  totals: ["dates", "answered", "abandoned", "staff", "holds", "wrapUps", "waits"],
};

interface LogFieldsProps extends Chooser {
  /** The choice that the log cannot be read without, if any. */
  readonly wanting: string | undefined;
  readonly isInDoubt: boolean;
}

/** Plain numbers in no stated unit can only give rates in that unit. */
export function hasTimeUnit({ columns, options }: TableLayout): boolean {
  return columns.arrivals?.kind !== "number" || !!(options.arrivalUnit ?? options.serviceUnit);
}

export function LogFields({ wanting, isInDoubt, ...chooser }: LogFieldsProps): ReactNode {
  const { units } = useWorkspace();
  const { layout } = chooser;
  const { arrivals, services, waits, ends } = layout?.columns ?? {};
  const shape = layout?.shape ?? "customers";
  const asked = wanting ?? layout?.serviceQuestion?.argument;
  const inSight: Role[] =
    shape === "totals"
      ? ["arrivals", "counts", "services"]
      : ends && !services
        ? ["arrivals", "starts", "ends"]
        : ["arrivals", "services"];
  const folded = [...(FURTHER_ROLES[shape] ?? []), "services" as const].filter(
    (role) => !inSight.includes(role),
  );
  return (
    <>
      <Folded title="Columns and units" open={isInDoubt || (layout && !hasTimeUnit(layout))}>
        <Fields>
          <OptionField name="shape" {...chooser} />
          {inSight.map((role) => (
            <ColumnField key={role} role={role} {...chooser} />
          ))}
          {(arrivals?.isPlain || (shape === "gaps" && needsUnit(arrivals))) && (
            <OptionField name="arrivalUnit" {...chooser} />
          )}
          {needsUnit(services) && <OptionField name="serviceUnit" {...chooser} />}
          {!units.per && layout && hasTimeUnit(layout) && <OptionField name="per" {...chooser} />}
        </Fields>
        <Folded title="Other columns" open={folded.some((role) => role === asked)}>
          <Fields>
            {folded.map((role) => (
              <ColumnField key={role} role={role} {...chooser} />
            ))}
            {needsUnit(waits) && <OptionField name="waitUnit" {...chooser} />}
            <OptionField name={shape === "totals" ? "handling" : "zeros"} {...chooser} />
          </Fields>
        </Folded>
        <Folded title="Only one class of customer">
          <ClassFields {...chooser} />
        </Folded>
        <Folded title="Dates and decimals" open={asked === "dateOrder" || asked === "decimalMark"}>
          <Fields>
            <OptionField name="dateOrder" {...chooser} />
            <OptionField name="decimalMark" {...chooser} />
          </Fields>
        </Folded>
      </Folded>
      <HoursField {...chooser} />
    </>
  );
}

/** The log is read again only for hours that make sense, not for each half-typed one. */
function HoursField({ choose }: Chooser): ReactNode {
  const [text, setText] = useState("");
  const isBad = (hours: string): boolean => orInputError(() => readOpeningHours(hours)) instanceof InputError;
  const examples = "“Mon-Fri 8-12, 14-18; Sat 9-13” or “always”";
  return (
    <TextField
      label={LABELS.hours}
      value={text}
      placeholder="Found from the log"
      hint={`Such as ${examples}.`}
      error={isBad(text) ? `Not used yet. Write the likes of ${examples}.` : undefined}
      onChange={(hours) => {
        setText(hours);
        if (!isBad(hours)) choose({ hours });
      }}
    />
  );
}

/** Plain numbers, or the likes of 3:25, which may be minutes or hours. */
function needsUnit(profile: ColumnProfile | undefined): boolean {
  return (
    !!profile && (profile.isPlain || profile.texts.some((text) => parseLoggedDuration(text)?.hasTwoParts))
  );
}
