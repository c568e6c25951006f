import { tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Units } from "../../input/plan/units.ts";
import { displayFigure, displayHalfWidth, type FigureKind } from "../../report/simulation/check/figures.ts";
import type { FigureCell, FigureTable } from "../../report/simulation/check/tables.ts";
import { Unavailable } from "../../format/value.ts";
import { ResultsTable } from "../components/results-table.tsx";

const INTERVAL = {
  fontSize: 11,
  lineHeight: "13px",
  fontWeight: "normal",
  color: tokens.colorNeutralForeground3,
};

export function Figures({ table, units }: { table: FigureTable; units: Units }): ReactNode {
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

/** A figure that breaks the promise. The cross says so where the colour cannot be seen. */
export function Missed({ children }: { children: string }): ReactNode {
  return (
    <span style={{ color: tokens.colorPaletteRedForeground1 }}>
      <span role="img" aria-label="Missed:">
        ✗
      </span>{" "}
      {children}
    </span>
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
      {!!halfWidth && <div style={INTERVAL}>{displayHalfWidth(kind, halfWidth, units)}</div>}
    </>
  );
}
