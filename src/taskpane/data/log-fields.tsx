import { type ReactNode, useState } from "react";
import type { ColumnProfile } from "../../data/reading/recognition/column-profile.ts";
import type { Reading, Role } from "../../data/reading/recognition/reading.ts";
import type { TableSource } from "../../data/reading/table-header.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { parseLoggedDuration } from "../../input/time/durations.ts";
import { readOpeningHours } from "../../input/time/opening-hours.ts";
import { TextField } from "../components/fields.tsx";
import { Fields, Folded } from "../components/layout.tsx";
import { useWorkspace } from "../workspace.ts";
import { type Chooser, ClassFields, ColumnField, OptionField } from "./choice-fields.tsx";
import { LABELS } from "./words.ts";

const FURTHER_ROLES: Readonly<Record<string, readonly Role[]>> = {
  customers: ["dates", "starts", "ends", "holds", "wrapUps", "waits", "outcomes", "ids", "events"],
  gaps: ["waits", "outcomes"],
  totals: ["dates", "answered", "abandoned", "holds", "wrapUps", "waits"],
};

interface LogFieldsProps extends Chooser {
  readonly source: TableSource;
  /** The choice that the log cannot be read without, if any. */
  readonly wanting: string | undefined;
  readonly isInDoubt: boolean;
}

/** Plain numbers in no stated unit can only give rates in that unit. */
export function hasTimeUnit({ columns, options }: Reading): boolean {
  return columns.arrivals?.kind !== "number" || !!(options.arrivalUnit ?? options.serviceUnit);
}

export function LogFields({ source, wanting, isInDoubt, ...chooser }: LogFieldsProps): ReactNode {
  const { units } = useWorkspace();
  const { reading } = chooser;
  const { arrivals, services, waits, ends } = reading?.columns ?? {};
  const shape = reading?.shape ?? "customers";
  const asked = wanting ?? reading?.serviceQuestion?.argument;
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
      <Folded title="Columns and units" open={isInDoubt || (reading && !hasTimeUnit(reading))}>
        <Fields>
          <OptionField name="shape" {...chooser} />
          {inSight.map((role) => (
            <ColumnField key={role} role={role} {...chooser} />
          ))}
          {(arrivals?.isPlain || (shape === "gaps" && needsUnit(arrivals))) && (
            <OptionField name="arrivalUnit" {...chooser} />
          )}
          {needsUnit(services) && <OptionField name="serviceUnit" {...chooser} />}
          {!units.per && reading && hasTimeUnit(reading) && <OptionField name="per" {...chooser} />}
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
          <ClassFields source={source} {...chooser} />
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
