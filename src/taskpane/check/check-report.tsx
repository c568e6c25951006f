import { tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { formatTime, readableUnit } from "../../format/amounts.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import type { Units } from "../../input/plan/units.ts";
import {
  displayFigure,
  displayHalfWidth,
  type FigureKind,
  promisedKind,
} from "../../report/simulation/check/figures.ts";
import { describeMethod, remarksOn } from "../../report/simulation/check/remarks.ts";
import {
  type FigureCell,
  type FigureTable,
  groupTables,
  summaryTables,
} from "../../report/simulation/check/tables.ts";
import { distributionCurves, shareWithin } from "../../report/simulation/curves.ts";
import { CLASS_LABELS } from "../../report/simulation/notes.ts";
import { checkSheet } from "../../sheets/simulation/sheet.ts";
import type { Check } from "../../simulation/check/check.ts";
import type { ReplayedCheck } from "../../simulation/check/replayed.ts";
import type { Grouping } from "../../simulation/replay/slices.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import { Plot, type PlotSeries } from "../charts/plot.tsx";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { ChoiceField } from "../components/fields.tsx";
import { Hint, Paragraph, Row } from "../components/layout.tsx";
import { Missed, ResultsTable } from "../components/results-table.tsx";
import { addSheet, download } from "../deliver.ts";
import { useWorkspace } from "../workspace.ts";

/** The figures behind a verdict. */
export function CheckReport({ check }: { check: Check }): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const { units } = check.inputs;
  const summaries = summaryTables(check);
  if (summaries.length === 0) return null;
  const deliver = (): ReturnType<typeof addSheet> =>
    inExcel ? addSheet(checkSheet(check)) : download([checkSheet(check)], "queue-check.xlsx");
  return (
    <>
      {summaries.map((table) => (
        <Figures key={table.title} table={table} units={units} />
      ))}
      <Hint>± gives the 95% interval. {describeMethod(check)}</Hint>
      {remarksOn(check).map((remark) => (
        <Paragraph key={remark}>{remark}</Paragraph>
      ))}
      {check.kind === "replay" ? (
        <Breakdown check={check} />
      ) : (
        check.simulation && <DistributionPlot simulation={check.simulation} units={units} />
      )}
      <Row>
        <ActionButton action={action} work={deliver}>
          {inExcel ? "Write report to a sheet" : "Download report"}
        </ActionButton>
      </Row>
      <ActionStatus action={action} />
    </>
  );
}

const INTERVAL_STYLE = {
  fontSize: 11,
  lineHeight: "13px",
  fontWeight: "normal",
  color: tokens.colorNeutralForeground3,
};

function Figures({ table, units }: { table: FigureTable; units: Units }): ReactNode {
  return (
    <ResultsTable
      label={table.title}
      header={table.header}
      rows={table.rows.map(({ label, kind, cells }) => [
        label,
        ...cells.map((cell) => <Cell {...cell} kind={kind} units={units} />),
      ])}
      strongRow={table.rows.findIndex(({ isPromised }) => isPromised)}
    />
  );
}

function Cell({
  value,
  halfWidth,
  isMissed,
  kind,
  units,
}: FigureCell & { kind: FigureKind; units: Units }): ReactNode {
  const text = displayFigure(kind, value, units);
  if (value instanceof Unavailable) return <span title={value.reason}>{text}</span>;
  return (
    <>
      {isMissed ? <Missed>{text}</Missed> : text}
      {!!halfWidth && <div style={INTERVAL_STYLE}>{displayHalfWidth(kind, halfWidth, units)}</div>}
    </>
  );
}

const COLUMN_STYLES = {
  plan: { tone: "blue", shape: "line" },
  today: { tone: "grey", shape: "line" },
  logged: { tone: "grey", shape: "points" },
} as const;

/** Where in the log the promise holds and where it does not. */
function Breakdown({ check }: { check: ReplayedCheck }): ReactNode {
  const [grouping, setGrouping] = useState<Grouping>();
  const tables = groupTables(check);
  const table = tables.find((one) => one.grouping === grouping) ?? tables[0];
  if (!table) return null;
  const { level, Sp, units } = check.inputs;
  const { title, header, columns, rows } = table;
  const missed = rows.filter(({ cells }) => cells[0]?.isMissed).length;
  const series = columns.map((column, place): PlotSeries => ({
    name: header[place + 1] ?? "",
    values: rows
      .map(({ cells }) => cells[place]?.value)
      .map((value) => (typeof value === "number" ? value : null)),
    ...COLUMN_STYLES[column],
  }));
  return (
    <>
      {tables.length > 1 && (
        <ChoiceField
          label="Show by"
          value={table.grouping}
          options={tables.map((one) => ({ value: one.grouping, label: one.header[0] ?? "" }))}
          onChange={setGrouping}
        />
      )}
      <Plot
        title={title}
        description={`The promise is missed in ${missed} of the ${rows.length} rows of the table below.`}
        x={rows.map((_, index) => index)}
        xTitle={header[0] ?? ""}
        formatX={(index) => rows[index]?.label ?? ""}
        formatY={(value) => displayFigure(promisedKind(check.inputs), value, units)}
        gap="not logged"
        fitY={level !== undefined}
        series={[
          ...series,
          { name: "Promise", values: rows.map(() => level ?? Sp), tone: "orange", shape: "dashed" },
        ]}
      />
      <Figures table={table} units={units} />
    </>
  );
}

const CLASS_STYLES = {
  primary: { tone: "blue", shape: "line" },
  secondary: { tone: "orange", shape: "dashed" },
} as const;
const CURVE_STEPS = 240;

function DistributionPlot({ simulation, units }: { simulation: Simulation; units: Units }): ReactNode {
  const { from, to, curves } = distributionCurves(simulation);
  const logarithmic = from > 0;
  // The ticks fall on round numbers of the unit that they are written in.
  const { unit, length } = readableUnit(to, units);
  const place = (wait: number): number => (logarithmic ? Math.log10(wait / length) : wait / length);
  const waitAt = (x: number): number => length * (logarithmic ? 10 ** x : x);
  const x = Array.from(
    { length: CURVE_STEPS + 1 },
    (_, step) => place(from) + ((place(to) - place(from)) * step) / CURVE_STEPS,
  );
  const { target } = simulation.settings;
  const summaries = curves.map(
    ({ name }) =>
      `${CLASS_LABELS[name]}: 95% wait at most ${formatTime(simulation[name]?.percentiles[95].value ?? 0, units)}.`,
  );
  return (
    <Plot
      title="Share who wait no longer"
      description={summaries.join(" ")}
      x={x}
      xTitle={`Wait${unit ? ` (${unit})` : ""}${logarithmic ? ", logarithmic scale" : ""}`}
      formatX={(value) => formatNumber(waitAt(value) / length, logarithmic ? 2 : 4)}
      describeX={(value) => formatTime(waitAt(value), units)}
      formatY={formatPercent}
      series={curves.map(({ name, points }) => ({
        name: CLASS_LABELS[name],
        values: x.map((value) => shareWithin(points, waitAt(value)) ?? null),
        ...CLASS_STYLES[name],
      }))}
      marker={target ? { x: place(target), label: `Promised wait, ${formatTime(target, units)}` } : undefined}
    />
  );
}
