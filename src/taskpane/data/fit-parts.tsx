import { Button, Spinner } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Question } from "../../data/reading/question.ts";
import type { EstimateRow } from "../../data/findings/estimate-rows.ts";
import type { Finding } from "../../data/findings/findings.ts";
import { type FittedInputs, holds } from "../../data/findings/inputs.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Folded, Hint, Paragraph, Row } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { inPaneWords } from "./words.ts";
import { InputError } from "../../input/input-error.ts";

const PLAIN_LABELS: Readonly<Record<string, string>> = {
  "Gap SCV": "Variability of the gaps",
  "Service SCV": "Service variability",
  "R²": "Share explained",
};

/** These figures are counts or ratios. The others have their units in their sentences. */
const HAS_BARE_FIGURE = /used|skipped|SCV|Closed|servers|Scatter/;

/** A fit that is still being read, that needs an answer, or that failed. */
export function NoFit({ error }: { error: Error | undefined }): ReactNode {
  if (!error) return <Spinner size="extra-tiny" label="Reading" style={{ justifyContent: "start" }} />;
  const text = error instanceof InputError ? inPaneWords(error.phrase) : error.message;
  return <Notice intent={error instanceof Question ? "warning" : "error"}>{text}</Notice>;
}

export function Estimates({ label, rows }: { label: string; rows: readonly EstimateRow[] }): ReactNode {
  return <ResultsTable label={label} header={["Input", "Estimate", "95% bounds"]} rows={rows} />;
}

/** The sentence that says how the table was read. */
export function HowRead({ findings }: { findings: readonly Finding[] }): ReactNode {
  const reading = findings.find(({ label }) => label === "Reading");
  const text = reading && inPaneWords(reading.text);
  return reading?.verdict === "Warning" ? (
    <Notice intent="warning">{text}</Notice>
  ) : (
    <Paragraph>{text}</Paragraph>
  );
}

/** The warnings and any children in the open, and every other finding folded away. */
export function Findings({
  findings,
  children,
}: {
  findings: readonly Finding[];
  children?: ReactNode;
}): ReactNode {
  const shown = findings.filter(
    ({ label, figure, text }) => label !== "Reading" && (text !== "" || typeof figure === "number"),
  );
  return (
    <>
      {shown
        .filter(({ verdict }) => verdict === "Warning")
        .map((warning) => (
          <Notice key={warning.label} intent="warning">
            {warning.label.endsWith("skipped") && `${warning.label}: `}
            {inPaneWords(warning.text)}
          </Notice>
        ))}
      {children}
      <Folded title="Rows read and other checks">
        {shown
          .filter(({ verdict }) => verdict !== "Warning")
          .map((other) => (
            <Hint key={other.label}>
              <strong>
                {PLAIN_LABELS[other.label] ?? other.label}
                {typeof other.figure === "number" &&
                  HAS_BARE_FIGURE.test(other.label) &&
                  `: ${formatNumber(other.figure)}`}
                .
              </strong>{" "}
              {inPaneWords(other.text)}
            </Hint>
          ))}
      </Folded>
    </>
  );
}

/** One of the view's steps: what it last put into the plan, if the plan still holds that. */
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
  const isApplied = inputs && applied && holds(applied.values, inputs.values);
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
