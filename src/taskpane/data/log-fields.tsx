import { type ReactNode, useCallback } from "react";
import type { LogOptions } from "../../input/data/log-options.ts";
import type { TableSource } from "../../input/data/table-header.ts";
import { valuesIn } from "../../input/data/table-log.ts";
import { UNIT_NAMES } from "../../input/data/time-units.ts";
import { ChoiceField } from "../components/fields.tsx";
import { Fields, Folded } from "../components/layout.tsx";
import { ColumnField, OPTION_LABELS } from "./fit-parts.tsx";
import { guessLogColumns, guessUnit, hasTwoParts, needsUnit } from "./guesses.ts";
import type { LoadedTable } from "./table.ts";
import { useReading } from "./use-reading.ts";

/** As the fields hold them: "" is none, or not stated. */
export type LogChoices = Record<
  "arrivals" | "services" | "classColumn" | "classValue" | keyof LogOptions,
  string
>;

const UNITS = Object.entries(UNIT_NAMES).map(([value, label]) => ({ value, label }));
const NUMBER_UNITS = [
  { value: "", label: "Not stated" },
  ...UNITS.map(({ value, label }) => ({
    value,
    label: value === "day" ? "days (Excel times)" : `${label}s`,
  })),
];
const AS_SHOWN = { value: "", label: "From the log" };
const DATE_ORDERS = [
  AS_SHOWN,
  { value: "dmy", label: "dmy: day first" },
  { value: "mdy", label: "mdy: month first" },
];
export const DECIMAL_MARKS = [
  AS_SHOWN,
  { value: "point", label: "point: 1.5" },
  { value: "comma", label: "comma: 1,5" },
];

export function firstChoices(table: LoadedTable): LogChoices {
  const { arrivals, services } = guessLogColumns(table);
  const [arrivalUnit, serviceUnit] = [guessUnit(table, arrivals), guessUnit(table, services)];
  return {
    arrivals,
    services,
    arrivalUnit,
    serviceUnit,
    per: "h",
    classColumn: "",
    classValue: "",
    dateOrder: "",
    decimalMark: "",
  };
}

/** Plain numbers in no stated unit can only give rates in that unit. */
export function canChoosePer(
  table: LoadedTable,
  { arrivals, arrivalUnit, serviceUnit }: LogChoices,
): boolean {
  return arrivalUnit !== "" || serviceUnit !== "" || !needsUnit(table, arrivals);
}

interface LogFieldsProps {
  readonly table: LoadedTable;
  readonly choices: LogChoices;
  readonly choose: (changes: Partial<LogChoices>) => void;
  /** The option that the log cannot be read without, if any. */
  readonly wanting: string | undefined;
}

export function LogFields({ table, choices, choose, wanting }: LogFieldsProps): ReactNode {
  const { header } = table;
  const { arrivals, services, classColumn } = choices;
  const field = (name: keyof LogChoices, label: string, options: typeof UNITS): ReactNode => (
    <ChoiceField
      label={label}
      value={choices[name]}
      options={options}
      onChange={(value) => choose({ [name]: value })}
    />
  );
  const readClasses = useCallback(
    async (source: TableSource) => (classColumn === "" ? [] : valuesIn(source, header, Number(classColumn))),
    [header, classColumn],
  );
  const classes = useReading(table.source, readClasses);
  const classOptions = (Array.isArray(classes) ? classes : []).map((value) => ({ value, label: value }));
  return (
    <>
      <Fields>
        <ColumnField
          label="Arrival times"
          header={header}
          value={arrivals}
          onChange={(column) => choose({ arrivals: column, arrivalUnit: guessUnit(table, column) })}
        />
        <ColumnField
          label="Service times"
          header={header}
          value={services}
          onChange={(column) => choose({ services: column, serviceUnit: guessUnit(table, column) })}
          isOptional
        />
        {needsUnit(table, arrivals) && field("arrivalUnit", OPTION_LABELS.arrivalUnit, NUMBER_UNITS)}
        {(needsUnit(table, services) || hasTwoParts(table, services)) &&
          field("serviceUnit", OPTION_LABELS.serviceUnit, NUMBER_UNITS)}
        {canChoosePer(table, choices) && field("per", "Give rates per", UNITS)}
      </Fields>
      <Folded title="Only one class of customer">
        <Fields>
          <ColumnField
            label="Class column"
            header={header}
            value={classColumn}
            onChange={(column) => choose({ classColumn: column, classValue: "" })}
            isOptional
          />
          {field("classValue", "Class", [{ value: "", label: "All" }, ...classOptions])}
        </Fields>
      </Folded>
      <Folded title="Dates and decimals" open={wanting === "dateOrder" || wanting === "decimalMark"}>
        <Fields>
          {field("dateOrder", OPTION_LABELS.dateOrder, DATE_ORDERS)}
          {field("decimalMark", OPTION_LABELS.decimalMark, DECIMAL_MARKS)}
        </Fields>
      </Folded>
    </>
  );
}
