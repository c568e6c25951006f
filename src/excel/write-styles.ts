import { area } from "../sheets/tools/address.ts";
import type { Sheet } from "../sheets/description.ts";
import { Finishing, type FormatOperation } from "./finishing.ts";
import { rangeOf } from "./ranges.ts";
import { addCharts, type ChartTouches } from "./write-chart.ts";
import { cellTouches, ruleTouches } from "./write-formats.ts";
import { printTouches } from "./write-print.ts";

/** Shows a sheet whose cells are written, and gives it its looks and charts. Says what Excel refused, and never fails. */
export async function writeLooks(
  worksheet: Excel.Worksheet,
  sheet: Sheet,
  roundTrips: number,
): Promise<string[]> {
  const finishing = new Finishing(worksheet.context, roundTrips);
  const charts = await addCharts(worksheet, sheet.charts ?? [], finishing);
  // Should the round trips run out, what comes last is lost.
  await finishing.apply([
    { kind: "bringing it into view", queue: () => worksheet.activate() },
    ...charts.flatMap(({ plotsHidden, series }) => [plotsHidden, series]),
    ...cellTouches(worksheet, sheet),
    ...charts.flatMap(({ styles }) => styles),
    ...fold(worksheet, sheet, charts),
    ...ruleTouches(worksheet, sheet),
    ...freeze(worksheet, sheet),
    { kind: "hidden gridlines", queue: () => (worksheet.showGridlines = false) },
    ...printTouches(worksheet, sheet),
  ]);
  return finishing.notices();
}

/** The columns stay in view rather than empty a chart. */
function fold(
  worksheet: Excel.Worksheet,
  { folded }: Sheet,
  charts: readonly ChartTouches[],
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
