// What the sweeps of the closed form and of a plan share: an overview in two halves, and a table to its right.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Method } from "../cell-kinds.ts";
import type { Position, Sheet } from "../description.ts";
import { type Outline, PricedSheet } from "../priced/priced-sheet.ts";
import { ResultTable } from "../priced/result-table.ts";
import { ROWS, SWEEP_RESULTS, SWEEP_TITLE } from "../priced/source.ts";
import { readableTime, scaled } from "../priced/wording.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import { figureFormat } from "../tools/figure-format.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { sweepCharts } from "./charts.ts";
import { type Column, styleSweep, type SweepTable, widthsOf } from "./columns.ts";
import { type PlotSource, sweepPlots } from "./plots.ts";

/** As wide as prints at 8 pt on an upright page. */
const OVERVIEW_WIDTHS = [22, 11, 25, 1.5, 13, 13, 15, 15];

/** The table follows a gap, so that its header can stay in view. */
const GAP = { empty: 3, withPromises: 11 };

export const OVERVIEW_COLUMNS = OVERVIEW_WIDTHS.length;

export const RIGHT_HALF = SWEEP_RESULTS.labels;

/** `first` is the place of the table's first promise. */
export function startSweep(
  inputs: PlanInputsWithUnits,
  method: Method,
  { columns, promises }: { columns: readonly Column[]; promises: readonly number[] | undefined },
  outline: Pick<Outline, "table" | "termsRow"> = {},
): { sheet: PricedSheet; first: Position } {
  // The add-in spills the promises too, so a list of them needs a column of its own.
  const leading = [
    ...OVERVIEW_WIDTHS,
    ...(method.kind === "qp" && promises
      ? [GAP.empty, 12]
      : [readableTime(inputs).factor === 1 ? GAP.empty : GAP.withPromises]),
  ];
  const sheet = new PricedSheet(inputs, method, {
    title: SWEEP_TITLE,
    columnWidths: [...leading, ...widthsOf(columns), 2],
    inputColumns: 3,
    textColumns: OVERVIEW_COLUMNS,
    ...outline,
  });
  return { sheet, first: { row: ROWS.tables, column: leading.length } };
}

export function resultTable(sheet: PricedSheet, row: number, heading: string): ResultTable {
  return new ResultTable(sheet, area(row, RIGHT_HALF), SWEEP_RESULTS.figures - RIGHT_HALF, heading);
}

/** Writes the list to the left of the table, and returns its address. */
export function putPromises(
  sheet: PricedSheet,
  promises: readonly number[],
  { row, column }: Position,
): string {
  sheet.layout.put(area(row - 2, column - 1), [[null], ["Sp to try"]], STYLES.header, STYLES.right);
  const list = sheet.layout.put(
    area(row, column - 1),
    promises.map((promise) => [promise]),
    STYLES.body,
  );
  sheet.allowTyping(list, "Sp");
  return areaAddress(list, absoluteAddress);
}

/** Rows of the overview. */
export interface ChartRows {
  readonly caption: number;
  readonly first: number;
  /** How many a chart takes. */
  readonly each: number;
}

export function finishSweep(
  sheet: PricedSheet,
  source: PlotSource,
  { caption, first, each }: ChartRows,
): Sheet {
  const { layout } = sheet;
  styleSweep(sheet, source.table);
  putReadablePromises(sheet, source.table);
  const plots = sweepPlots(sheet, source);
  if (plots.caption) layout.put(area(caption, RIGHT_HALF), [[plots.caption]], STYLES.note);
  const charts = sweepCharts(sheet, plots, [area(first, 0, each, 3), area(first, RIGHT_HALF, each, 4)]);
  const rows = Math.max(
    layout.rowsInUse(OVERVIEW_COLUMNS),
    ...charts.map(({ area }) => area.row + area.rows),
  );
  return sheet.finish({
    name: "Sweep",
    frozen: { rows: ROWS.tables, columns: 0 },
    charts,
    // The table is for the screen: on paper it would take six pages, and the charts tell its story.
    print: { orientation: "portrait", areas: [area(0, 0, rows, OVERVIEW_COLUMNS)], isOnePage: true },
  });
}

/** 20 s beside 0.005556 h, in the gap before the table. A list of promises to try takes its place. */
function putReadablePromises({ inputs, inputCells, layout }: PricedSheet, { first, rows }: SweepTable): void {
  const readable = readableTime(inputs);
  if (readable.factor === 1 || first.column > OVERVIEW_COLUMNS + 1) return;
  const cells = rows.map(([promise = ""], down) => {
    const row = inputCells.inner(rowAddress);
    row.name("promise", area(first.row + down, first.column), promise);
    return row.formula(`IF(ISNUMBER(promise),${scaled("promise", readable)},"")`);
  });
  const numberFormat = figureFormat({ kind: "time" }, cells, readable.units);
  layout.fillDown(
    area(first.row, OVERVIEW_COLUMNS),
    cells.map((cell) => [cell]),
    STYLES.right,
    { numberFormat, colour: COLOURS.muted },
  );
}
