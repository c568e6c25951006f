import { area } from "../sheets/tools/address.ts";
import type { Sheet } from "../sheets/description.ts";
import { type FormatOperation, Formatter } from "./formatter.ts";
import { rangeOf } from "./ranges.ts";
import { addCharts, type ChartOperations } from "./write-chart.ts";
import { cellOperations, ruleOperations } from "./write-formats.ts";
import { printOperations } from "./write-print.ts";

/** Shows a sheet whose cells are written, and gives it its looks and charts. Says what Excel refused, and never fails. */
export async function formatSheet(
  worksheet: Excel.Worksheet,
  sheet: Sheet,
  roundTrips: number,
): Promise<string[]> {
  const formatter = new Formatter(worksheet.context, roundTrips);
  const charts = await addCharts(worksheet, sheet.charts ?? [], formatter);
  // Should the round trips run out, what comes last is lost.
  await formatter.apply([
    { kind: "bringing it into view", queue: () => worksheet.activate() },
    ...charts.flatMap(({ plotsHidden, series }) => [plotsHidden, series]),
    ...cellOperations(worksheet, sheet),
    ...charts.flatMap(({ styles }) => styles),
    ...fold(worksheet, sheet, charts),
    ...ruleOperations(worksheet, sheet),
    ...freeze(worksheet, sheet),
    { kind: "hidden gridlines", queue: () => (worksheet.showGridlines = false) },
    ...printOperations(worksheet, sheet),
  ]);
  return formatter.notices();
}

/** The columns stay in view rather than empty a chart. */
function fold(
  worksheet: Excel.Worksheet,
  { folded }: Sheet,
  charts: readonly ChartOperations[],
): FormatOperation[] {
  if (!folded) return [];
  const readers = charts.filter(({ chart }) =>
    chart.series
      .flatMap(({ x, y }) => [x, y])
      .some(
        ({ column, columns }) => column < folded.column + folded.columns && column + columns > folded.column,
      ),
  );
  const queue = (): void => {
    const group = rangeOf(worksheet, area(0, folded.column, 1, folded.columns))
      .getEntireColumn()
      .untrack();
    group.group(Excel.GroupOption.byColumns);
    group.hideGroupDetails(Excel.GroupOption.byColumns);
  };
  return [{ kind: "folded columns", needs: readers.map(({ plotsHidden }) => plotsHidden), queue }];
}

/** Excel freezes only the sheet in view. */
function freeze(worksheet: Excel.Worksheet, { frozen }: Sheet): FormatOperation[] {
  const { rows = 0, columns = 0 } = frozen ?? {};
  const queue = (): void => {
    if (columns === 0) worksheet.freezePanes.freezeRows(rows);
    else if (rows === 0) worksheet.freezePanes.freezeColumns(columns);
    else worksheet.freezePanes.freezeAt(rangeOf(worksheet, area(0, 0, rows, columns)));
  };
  return rows + columns > 0 ? [{ kind: "frozen headings", queue }] : [];
}
