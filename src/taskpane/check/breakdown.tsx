import { type ReactNode, useState } from "react";
import { displayFigure, promisedKind } from "../../report/simulation/check/figures.ts";
import { groupTables } from "../../report/simulation/check/tables.ts";
import type { ReplayedCheck } from "../../simulation/check/replayed.ts";
import type { Grouping } from "../../simulation/replay/slices.ts";
import { ChoiceField } from "../components/fields.tsx";
import type { PlotSeries } from "../charts/plot-options.ts";
import { Plot } from "../charts/plot.tsx";
import { Figures } from "./figure-table.tsx";

const STYLES = {
  plan: { tone: "blue", shape: "line" },
  today: { tone: "grey", shape: "line" },
  logged: { tone: "grey", shape: "points" },
} as const;

/** Where in the log the promise holds and where it does not. */
export function Breakdown({ check }: { check: ReplayedCheck }): ReactNode {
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
    ...STYLES[column],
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
