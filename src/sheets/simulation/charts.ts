import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import { readableUnit } from "../../format/amounts.ts";
import type { GroupTable } from "../../report/simulation/check/tables.ts";
import { distributionCurves } from "../../report/simulation/curves.ts";
import { CLASS_LABELS } from "../../report/simulation/notes.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import type { Area, Cell, Chart, Series } from "../description.ts";
import { area } from "../tools/address.ts";
import type { Layout } from "../tools/layout.ts";
import { COLOURS, POLICY_COLOURS } from "../tools/theme.ts";

/** The most that either chart's points take. */
export const POINT_COLUMNS = 5;

/** Blue and orange, as in the pane. */
const { PR: BLUE, NP: ORANGE } = POLICY_COLOURS;

const CLASS_LINES = { primary: { colour: BLUE }, secondary: { colour: ORANGE, line: "dashed" } } as const;

const REPLAY_LINES = {
  plan: { colour: BLUE },
  today: { colour: COLOURS.muted },
  logged: { colour: COLOURS.muted, line: "none", markers: true },
  promise: { colour: ORANGE, line: "dashed" },
} as const;

const inUnit = (title: string, unit: string | undefined): string => (unit ? `${title} (${unit})` : title);

export function distributionChart(
  layout: Layout,
  column: number,
  where: Area,
  simulation: Simulation,
  units: Units,
): Chart {
  const { from, to, curves } = distributionCurves(simulation);
  const { unit, length } = readableUnit(to, units);
  const series = curves.map(({ name, points }, index): Series => {
    const body = layout.table(
      area(0, column + 2 * index),
      [CLASS_LABELS[name], "Share"],
      points.map(({ wait, share }) => [wait / length, share]),
    );
    return { name: CLASS_LABELS[name], x: columnOf(body, 0), y: columnOf(body, 1), ...CLASS_LINES[name] };
  });
  const min = from > 0 ? 10 ** Math.floor(Math.log10(from / length)) : 0;
  return {
    kind: "scatter",
    title: "How long customers wait",
    description: "For each class, the share of its customers who waited at most a given time.",
    area: where,
    x: { title: inUnit("Wait", unit), min, logarithmic: from > 0 },
    y: { title: "Share who wait no longer", numberFormat: "0%", min: 0, max: 1 },
    series,
  };
}

/** Of a table by hour or by tenth of the log. */
export function breakdownChart(
  layout: Layout,
  column: number,
  where: Area,
  table: GroupTable,
  { level, Sp, units }: PlanInputsWithUnits,
): Chart {
  const { unit, length } = level === undefined ? readableUnit(Sp, units) : { unit: undefined, length: 1 };
  const axis = table.grouping === "hour" ? "Hour" : "Tenth of the log";
  const names = [...table.header.slice(1), "Promise"];
  const body = layout.table(
    area(0, column),
    [axis, ...names],
    table.rows.map(({ cells }, down): Cell[] => [
      table.numbers[down] ?? null,
      ...[...cells.map(({ value }) => value), level ?? Sp].map((value) =>
        typeof value === "number" ? value / length : null,
      ),
    ]),
  );
  return {
    kind: "scatter",
    title: table.title,
    description: "What current customers met with through the log, beside the promise.",
    area: where,
    x: { title: axis, numberFormat: "0", min: table.numbers[0], max: table.numbers.at(-1) },
    y:
      level === undefined
        ? { title: inUnit("Mean wait", unit), min: 0 }
        : { title: "Share in time", numberFormat: "0%", max: 1 },
    series: [...table.columns, "promise" as const].map((name, index) => ({
      name: names[index] ?? "",
      x: columnOf(body, 0),
      y: columnOf(body, index + 1),
      ...REPLAY_LINES[name],
    })),
  };
}

function columnOf({ row, column, rows }: Area, across: number): Area {
  return area(row, column + across, rows);
}
