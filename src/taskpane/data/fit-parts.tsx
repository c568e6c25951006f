import { Button, Spinner } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { describeClock } from "../../data/findings/arrivals.ts";
import type { DemandFit } from "../../data/findings/demand.ts";
import type { Finding, Fitted } from "../../data/findings/findings.ts";
import { type FittedInputs, holds } from "../../data/findings/inputs.ts";
import type { FitPlot } from "../../data/findings/plots.ts";
import type { QueueFit } from "../../data/findings/queue.ts";
import { Question } from "../../data/reading/table-header.ts";
import { perTime, readableUnit } from "../../format/amounts.ts";
import { formatNumber, formatValue } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { InputError } from "../../input/input-error.ts";
import type { Phrase } from "../../input/phrase.ts";
import { TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { type Estimate, transformed } from "../../statistics/estimate.ts";
import { Plot } from "../charts/plot.tsx";
import { Folded, Hint, Paragraph, Row } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { inPaneWords } from "./words.ts";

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

/** Shows the warnings and any children, and folds every other finding away. */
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
export interface FitStep {
  readonly applied: FittedInputs | undefined;
  readonly onApply: (inputs: FittedInputs) => void;
}

export function Apply({
  step,
  inputs,
  children,
}: {
  step: FitStep;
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

/** A label, an estimate and its bounds. */
type EstimateRow = readonly [string, string, string];

export function queueEstimateRows({ per, estimates: { lp, mu, scv } }: QueueFit<Phrase>): EstimateRow[] {
  const units = { per, hoursPerDay: 24 };
  const { unit, length } =
    mu instanceof Unavailable ? { unit: undefined, length: 1 } : readableUnit(1 / mu.value, units);
  const handling = mu instanceof Unavailable ? mu : transformed(mu, (rate) => 1 / rate / length);
  return [
    rowOf(TERMS.lp.label, lp, ` ${perTime(units)}`),
    rowOf(TERMS.serviceTime.label, handling, unit ? ` ${unit === "day" ? "days" : unit}` : ""),
    rowOf(TERMS.scv.label, scv),
  ];
}

export function demandEstimateRows({ estimates }: DemandFit<Phrase>, units: Units): EstimateRow[] {
  return (["a", "b", "c"] as const).map((name) =>
    rowOf(`${TERMS[name].label}, ${name}`, estimates[name], name === "a" ? ` ${perTime(units)}` : ""),
  );
}

function rowOf(label: string, fitted: Fitted, unit = ""): EstimateRow {
  if (fitted instanceof Unavailable) return [label, formatValue(fitted), ""];
  const digits = digitsOf(fitted);
  return [
    label,
    `${formatNumber(fitted.value, Math.max(4, digits))}${unit}`,
    `${formatNumber(fitted.low, digits)} to ${formatNumber(fitted.high, digits)}`,
  ];
}

/** Tight bounds need more digits to differ. */
function digitsOf({ value, low, high }: Estimate): number {
  return Math.min(6, Math.max(3, Math.ceil(Math.log10(Math.abs(value) / (high - low))) + 1 || 3));
}

interface FitChartProps {
  readonly title: string;
  readonly plot: FitPlot;
  /** Of what was seen, and of the model's line. */
  readonly names: readonly [string, string];
  readonly shape: "bars" | "points";
  readonly formatY?: (value: number) => string;
}

export function FitChart({ title, plot, names, shape, formatY = formatNumber }: FitChartProps): ReactNode {
  const { x, xTitle, seen, model, isByClock, peakDay } = plot;
  const formatX = isByClock ? (hours: number): string => describeClock(hours * SECONDS.h) : formatNumber;
  const highest = Math.max(...seen.map((value) => value ?? -Infinity));
  return (
    <Plot
      title={title}
      description={`${title}: highest, ${formatY(highest)}, at ${formatX(x[seen.indexOf(highest)] ?? 0)} (${xTitle}).`}
      x={x}
      xTitle={xTitle}
      formatX={formatX}
      formatY={formatY}
      series={[
        { name: names[0], values: seen, tone: "blue", shape },
        ...(peakDay ? [{ name: peakDay.name, values: peakDay.seen, tone: "grey" } as const] : []),
        { name: names[1], values: model, tone: "orange", shape: "dashed" },
      ]}
    />
  );
}
