import { ARGUMENTS } from "../../input/arguments.ts";
import { type Check, conclude, describeBeta } from "../../report/simulation/check.ts";
import { distributionCurves } from "../../report/simulation/curves.ts";
import { CLASS_LABELS, CLASS_NAMES, describeRun } from "../../report/simulation/notes.ts";
import { MEAN_WAIT, measureRow, measuresOf } from "../../report/simulation/table.ts";
import { finiteOrSymbol } from "../../report/value.ts";
import { SETTINGS } from "../../simulation/settings.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import { area } from "../tools/address.ts";
import type { Area, Cell, Chart, Series, Sheet } from "../description.ts";
import { Layout } from "../tools/layout.ts";
import { fittingFormat } from "../tools/number-format.ts";
import { COLOURS, LOOKS, POLICY_COLOURS } from "../tools/theme.ts";

/** Blue and orange, as in the pane. */
const CLASS_COLOURS = { primary: POLICY_COLOURS.PR, secondary: POLICY_COLOURS.NP };

const VERDICT_COLOURS = { kept: COLOURS.good, broken: COLOURS.bad, unsure: COLOURS.ink };
const COLUMN_WIDTHS = [27, 18, 11, 18, 11, 3, 25, 13];
const COLUMNS = COLUMN_WIDTHS.length;
const INPUTS_COLUMN = 6;
const CHART_ROWS = 17;
/** The chart's points are folded away to the right of the report. */
const POINTS_COLUMN = COLUMNS + 1;
const INPUTS = ["lp", "ls", "mu", "beta", "policy", "scv", "servers"] as const;

/** The report of one run, in values: a record that recalculation does not change. */
export function simulationSheet(check: Check): Sheet {
  const layout = new Layout();
  const { verdict, title, detail } = conclude(check);
  const origin = check.foundBeta ? ` Found by simulation: ${describeBeta(check.foundBeta)}.` : "";
  layout.title("Check by simulation", describeRun(check.simulation) + origin);
  layout.put(area(3, 0), [[title]], LOOKS.section, { colour: VERDICT_COLOURS[verdict] });
  const conclusion = layout.paragraph(area(4, 0, 2, COLUMNS), detail);
  const results = writeResults(layout, below(conclusion), check);
  const inputs = writeInputs(layout, below(conclusion), check.simulation);
  const plot = area(Math.max(below(results), below(inputs)), 0, CHART_ROWS, COLUMNS);
  return layout.toSheet({
    name: "Simulation",
    columnWidths: COLUMN_WIDTHS,
    folded: { column: POINTS_COLUMN, columns: 2 * CLASS_NAMES.length },
    charts: [distributionChart(layout, plot, check.simulation)],
  });
}

function below({ row, rows }: Area): number {
  return row + rows + 1;
}

function writeResults(layout: Layout, row: number, { simulation, promised }: Check): Area {
  const measures = [MEAN_WAIT, ...measuresOf(simulation)];
  const rows: Cell[][] = [
    ["Promised mean wait", ...CLASS_NAMES.flatMap((name) => [promised[name], null])],
    ...measuresOf(simulation).map((measure) => measureRow(simulation, measure)),
  ];
  const header = ["Measure", ...CLASS_NAMES.flatMap((name) => [CLASS_LABELS[name], "± 95%"])];
  const body = layout.table(area(row, 0), header, rows);
  for (const [place, name] of CLASS_NAMES.entries()) {
    const time = fittingFormat([promised[name]]);
    for (const [index, { kind }] of measures.entries()) {
      const numberFormat = kind === "time" ? time : kind === "share" ? "0.0%" : "0.000";
      layout.style(area(body.row + index, 1 + 2 * place, 1, 2), { numberFormat });
    }
  }
  layout.style(area(body.row, 0, 2, body.columns), { bold: true });
  layout.fadeGaps(body);
  return body;
}

function writeInputs(layout: Layout, row: number, { point, settings }: Simulation): Area {
  const values = { ...point, beta: finiteOrSymbol(point.beta) };
  const rows: Cell[][] = INPUTS.map((name) => [
    `${ARGUMENTS[name].label} ${ARGUMENTS[name].symbol}`.trim(),
    values[name],
  ]);
  if (settings.target !== undefined) rows.push([SETTINGS.target.label, settings.target]);
  return layout.table(area(row, INPUTS_COLUMN), ["The queue simulated", "Value"], rows);
}

function distributionChart(layout: Layout, where: Area, simulation: Simulation): Chart {
  const { from, curves } = distributionCurves(simulation);
  const series = curves.map(({ name, points }, index): Series => {
    const { row, column, rows } = layout.table(
      area(0, POINTS_COLUMN + 2 * index),
      [CLASS_LABELS[name], "Share"],
      points.map(({ wait, share }) => [wait, share]),
    );
    const [x, y] = [area(row, column, rows), area(row, column + 1, rows)];
    const line = name === "primary" ? "solid" : "dashed";
    return { name: CLASS_LABELS[name], x, y, colour: CLASS_COLOURS[name], line };
  });
  return {
    kind: "scatter",
    title: "How long customers wait",
    description: "For each class, the share of its customers who waited at most a given time.",
    area: where,
    x: { title: "Wait, in time units", min: from, logarithmic: from > 0 },
    y: { title: "Share who wait no longer", numberFormat: "0%", min: 0, max: 1 },
    series,
  };
}
