// The report of a check by simulation or on a log.
import { readableUnit } from "../../format/amounts.ts";
import { formatValue } from "../../format/numbers.ts";
import { type PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type Units } from "../../input/plan/units.ts";
import { describeInputs } from "../../report/plan/inputs.ts";
import { conclude } from "../../report/simulation/check/conclusion.ts";
import { describeRemedy } from "../../report/simulation/check/remedy.ts";
import { describeMethod, remarksOn } from "../../report/simulation/check/remarks.ts";
import {
  groupTables,
  summaryTables,
  type FigureCell,
  type FigureRow,
  type FigureTable,
  type GroupTable,
} from "../../report/simulation/check/tables.ts";
import { distributionCurves } from "../../report/simulation/curves.ts";
import { CLASS_LABELS } from "../../report/simulation/notes.ts";
import { type Chart, type CellStyle, type Sheet, type Area, type Cell, type Series } from "../description.ts";
import { area } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { fixed } from "../tools/number-format.ts";
import { COLOURS, STYLES, POLICY_COLOURS } from "../tools/theme.ts";
import { type Check } from "../../simulation/check/check.ts";
import { type Simulation } from "../../simulation/simulate.ts";

const TONES = { success: COLOURS.good, warning: COLOURS.ink, error: COLOURS.bad };
const COLUMN_WIDTHS = [29, 19, 12, 17, 12, 15, 6];
const COLUMNS = COLUMN_WIDTHS.length;
/** Of ordinary text across the columns, with some to spare. */
const CHARACTERS_PER_LINE = 108;
const CHART_ROWS = 17;
/** A chart's points are folded away to the right of the report. */
const POINTS_COLUMN = COLUMNS + 1;

/** The report of one check, in values: a record that recalculation does not change. */
export function checkSheet(check: Check): Sheet {
  const { inputs, remedy } = check;
  const layout = new Layout();
  let row = 3;
  function write(text: string, ...styles: CellStyle[]): void {
    row += layout.paragraph(
      area(row, 0, Math.ceil(text.length / CHARACTERS_PER_LINE), COLUMNS),
      text,
      ...styles,
    ).rows;
  }

  const { title, detail, tone } = conclude(check);
  layout.title(check.kind === "replay" ? "Check on your log" : "Check by simulation", describeMethod(check));
  layout.put(area(row++, 0), [[title]], STYLES.section, { colour: TONES[tone] });
  write(detail);
  if (remedy) write(describeRemedy(check, remedy), { bold: true });
  for (const remark of remarksOn(check)) write(remark);
  write(`The plan: ${describeInputs(inputs)}`, STYLES.note);

  for (const summary of summaryTables(check)) row += putFigures(layout, row + 1, summary, inputs).rows + 3;
  const plot = area(row, 0, CHART_ROWS, COLUMNS);
  row += CHART_ROWS + 1;
  const charts: Chart[] = [];
  if (check.kind === "replay") {
    for (const table of groupTables(check)) {
      layout.put(area(row, 0), [[table.title]], STYLES.section);
      layout.put(area(row, 3), [["Shaded figures miss the promise."]], STYLES.note);
      const body = putFigures(layout, row + 1, table, inputs);
      row += body.rows + 3;
      if (charts.length === 0) charts.push(breakdownChart(layout, POINTS_COLUMN, plot, table, inputs));
    }
  } else if (check.simulation) {
    charts.push(distributionChart(layout, POINTS_COLUMN, plot, check.simulation, inputs.units));
  }
  return layout.toSheet({
    name: "Check",
    columnWidths: COLUMN_WIDTHS,
    folded: { column: POINTS_COLUMN, columns: POINT_COLUMNS },
    charts,
    // Left to find the area itself, LibreOffice can print the first folded column as ###.
    print: { orientation: "landscape", areas: [area(0, 0, row, COLUMNS)] },
  });
}

const FORMATS = { share: "0.00%", ratio: "0.000" };
const DIGITS = 3;
const MOST_DECIMALS = 7;

/** Times are numbers in the unit of the promised wait, which their format shows. Returns the area of the rows. */
function putFigures(
  layout: Layout,
  row: number,
  { header, rows }: FigureTable,
  inputs: PlanInputsWithUnits,
): Area {
  const { unit, length } = readableUnit(inputs.Sp, inputs.units);
  const [heading = "", ...names] = header;
  const hasInterval = names.map((_, place) => rows.some(({ cells }) => cells[place]?.halfWidth));
  const cellsOf = ({ kind }: FigureRow, { value, halfWidth }: FigureCell): Cell[] => {
    const scaled = (figure: number): number => (kind === "time" ? figure / length : figure);
    return [
      typeof value === "number" ? scaled(value) : formatValue(value),
      halfWidth ? scaled(halfWidth) : null,
    ];
  };
  const body = layout.table(
    area(row, 0),
    [heading, ...names.flatMap((name, place) => [name, hasInterval[place] ? "± 95%" : null])],
    rows.map((figures) => [figures.label, ...figures.cells.flatMap((cell) => cellsOf(figures, cell))]),
  );

  const times = rows.flatMap(({ kind, cells }) => (kind === "time" ? cells.map(({ value }) => value) : []));
  const longest = times.reduce<number>(
    (most, time) => (typeof time === "number" ? Math.max(most, time) : most),
    0,
  );
  const size = Math.min(inputs.Sp || 1 / inputs.mu, longest || Infinity);
  const decimals = Math.min(Math.max(DIGITS - Math.floor(Math.log10(size / length)), 0), MOST_DECIMALS);
  const time = fixed(decimals) + (unit ? `" ${unit}"` : "");
  const formats = { ...FORMATS, time };
  for (const [down, { kind, cells, isPromised }] of rows.entries()) {
    const line = area(body.row + down, 0, 1, body.columns);
    // A format holds until the next, so that years of days take one.
    if (kind !== rows[down - 1]?.kind)
      layout.style(area(line.row, 1, body.rows - down, body.columns - 1), { numberFormat: formats[kind] });
    if (isPromised) layout.style(line, { bold: true });
    for (const [place, { isMissed }] of cells.entries()) {
      if (isMissed)
        layout.style(area(line.row, 1 + 2 * place), { colour: COLOURS.bad, fill: COLOURS.badFill });
    }
  }
  return body;
}

/** The most that either chart's points take. */
const POINT_COLUMNS = 5;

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

function distributionChart(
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
function breakdownChart(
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
