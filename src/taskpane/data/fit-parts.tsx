import { Button, Spinner } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { ARGUMENTS } from "../../input/arguments.ts";
import { renameOptions } from "../../input/data/log-options.ts";
import type { Header } from "../../input/data/table-header.ts";
import type { Market } from "../../model/scenario.ts";
import type { Finding, Fitted } from "../../report/fitting/findings.ts";
import type { FittedInputs } from "../../report/fitting/inputs.ts";
import { formatNumber, formatValue } from "../../report/format.ts";
import { Unavailable } from "../../report/value.ts";
import { ChoiceField } from "../components/fields.tsx";
import { Folded, Hint, Row } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import type { ColumnChoice } from "./guesses.ts";

export const OPTION_LABELS = {
  arrivalUnit: "Arrivals are in",
  serviceUnit: "Services are in",
  dateOrder: "Date order",
  decimalMark: "Decimal mark",
};

const QUOTED_LABELS = Object.fromEntries(
  Object.entries(OPTION_LABELS).map(([name, label]) => [name, `“${label}”`]),
);

interface ColumnFieldProps {
  readonly label: string;
  readonly header: Header;
  readonly value: ColumnChoice;
  readonly onChange: (column: ColumnChoice) => void;
  readonly isOptional?: boolean;
}

export function ColumnField({ header, isOptional, ...field }: ColumnFieldProps): ReactNode {
  const options = header.names.map((label, index) => ({ value: String(index), label }));
  return (
    <ChoiceField {...field} options={isOptional ? [{ value: "", label: "None" }, ...options] : options} />
  );
}

/** A fit that is still being read, or that failed. */
export function NoFit({ error }: { error: Error | undefined }): ReactNode {
  if (error) return <Notice intent="error">{renameOptions(error.message, QUOTED_LABELS)}</Notice>;
  return <Spinner size="extra-tiny" label="Reading" style={{ justifyContent: "start" }} />;
}

export function Estimates({
  label,
  estimates,
}: {
  label: string;
  estimates: Partial<Record<keyof Market, Fitted>>;
}): ReactNode {
  const rows = Object.entries(estimates).map(([name, fitted]) => {
    const { label: words } = ARGUMENTS[name as keyof Market];
    if (fitted instanceof Unavailable) return [`${words}, ${name}`, formatValue(fitted), ""];
    // Tight bounds need more digits to differ.
    const size = Math.log10(Math.abs(fitted.value) / (fitted.high - fitted.low));
    const digits = Math.min(6, Math.max(3, Math.ceil(size) + 1 || 3));
    return [
      `${words}, ${name}`,
      formatNumber(fitted.value, Math.max(4, digits)),
      `${formatNumber(fitted.low, digits)} to ${formatNumber(fitted.high, digits)}`,
    ];
  });
  return <ResultsTable label={label} header={["Input", "Estimate", "95% bounds"]} rows={rows} />;
}

/** The warnings in the open, and every other finding folded away. */
export function Findings({ findings }: { findings: readonly Finding[] }): ReactNode {
  const warnings = findings.filter(({ verdict }) => verdict === "Warning");
  const others = findings.filter(
    ({ verdict, figure, text }) => verdict !== "Warning" && (text !== "" || typeof figure === "number"),
  );
  const words = ({ label, text }: Finding): string =>
    renameOptions(label.endsWith("skipped") ? `${label}: ${text}` : text, QUOTED_LABELS);
  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning.label} intent="warning">
          {words(warning)}
        </Notice>
      ))}
      <Folded title="Rows read and other checks">
        {others.map(({ label, figure, text }) => (
          <Hint key={label}>
            <strong>
              {label}
              {typeof figure === "number" ? `: ${formatNumber(figure)}` : ""}.
            </strong>{" "}
            {renameOptions(text, QUOTED_LABELS)}
          </Hint>
        ))}
      </Folded>
    </>
  );
}

/** One of the view's steps: what it last put into the scenario, if the scenario still holds that. */
export interface Step {
  readonly applied: FittedInputs | undefined;
  readonly onApply: (inputs: FittedInputs) => void;
}

export function Apply({
  step,
  inputs,
  children,
}: {
  step: Step;
  inputs: FittedInputs | undefined;
  children: string;
}): ReactNode {
  const { applied } = step;
  const isApplied =
    inputs &&
    applied &&
    Object.entries(inputs.values).every(([name, value]) => applied.values[name as keyof Market] === value);
  return (
    <>
      <Row>
        <Button
          appearance={inputs && !isApplied ? "primary" : "secondary"}
          disabled={!inputs}
          onClick={() => inputs && step.onApply(inputs)}
        >
          {children}
        </Button>
      </Row>
      <div role="status" style={{ display: "contents" }}>
        {isApplied && <Notice intent="success">{applied.message}</Notice>}
      </div>
    </>
  );
}
