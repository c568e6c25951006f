import { POLICIES } from "../../model/scenario.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { SWEEP_COLUMNS, type SweepColumn } from "../../report/pricing/sweep-table.ts";
import type { Table } from "../../report/value.ts";
import { address, area, rowAddress } from "../tools/address.ts";
import type { Area, Cell, Position } from "../description.ts";
import { distinguishingFormat, formatFor } from "../tools/number-format.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { COLOURS, LOOKS, policyHeader } from "../tools/theme.ts";

type SweepResult = NonNullable<SweepColumn["result"]>;

/** A result's column, counted from the column of promises. */
export function columnOf(policy: SweepResult["policy"], quantity: SweepResult["quantity"]): number {
  return SWEEP_COLUMNS.findIndex(({ result }) => result?.policy === policy && result.quantity === quantity);
}

export const SWEEP_WIDTHS: readonly number[] = SWEEP_COLUMNS.map(({ kind }) =>
  kind === "text" || kind === "share" ? 14.5 : 11.5,
);

/** Dresses the table whose first promise is at `first`, and which holds `rows` today. */
export function styleSweep({ layout }: PricedSheet, first: Position, rows: Table): void {
  const body = area(first.row, first.column, rows.length, SWEEP_COLUMNS.length);
  const column = (index: number): Area => ({ ...body, column: first.column + index, columns: 1 });
  layout.style(area(first.row - 2, first.column, 2, body.columns), LOOKS.header, LOOKS.right);
  layout.style(body, LOOKS.body, LOOKS.right);
  for (const policy of POLICIES) {
    const start = first.column + columnOf(policy, "regime");
    const columns = SWEEP_COLUMNS.filter(({ result }) => result?.policy === policy).length;
    layout.paragraph(area(first.row - 2, start, 1, columns), `${POLICY_NAMES[policy]} (${policy})`);
    layout.style(area(first.row - 2, start, 2, columns), policyHeader(policy));
    layout.style(area(first.row - 2, start), { align: "center" });
  }
  const valuesIn = (index: number): Cell[] => rows.map((row) => row[index] ?? null);
  layout.style(column(0), { numberFormat: distinguishingFormat(valuesIn(0) as number[]), bold: true });
  SWEEP_COLUMNS.forEach(({ kind, result }, index) => {
    if (index === 0 || result?.policy === "NP") return;
    // Both policies get the same decimals, to be compared at a glance.
    const alike = result ? [index, columnOf("NP", result.quantity)] : [index];
    const numberFormat = formatFor(kind, ([] as Cell[]).concat(...alike.map(valuesIn)));
    for (const each of alike) layout.style(column(each), { numberFormat });
  });

  const gain = column(SWEEP_COLUMNS.length - 1);
  layout.fadeGaps(body);
  layout.highlight(body, `${rowAddress(column(columnOf("NP", "regime")))}="infeasible"`, {
    colour: COLOURS.bad,
  });
  layout.highlight(gain, `N(${address(gain)})>0`, { colour: COLOURS.good, fill: COLOURS.goodFill });
}
