import { POLICIES } from "../model/scenario.ts";
import { POLICY_NAMES } from "../report/explain.ts";
import { SWEEP_COLUMNS, type SweepColumn } from "../report/sweep-table.ts";
import type { Table } from "../report/value.ts";
import { address, area, rowAddress } from "./address.ts";
import type { Area, Cell, Position } from "./description.ts";
import { distinguishingFormat, formatFor } from "./number-format.ts";
import type { PricedSheet } from "./priced-sheet.ts";
import { COLOURS, LOOKS, policyHeader } from "./theme.ts";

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
  SWEEP_COLUMNS.forEach(({ kind, result }, index) => {
    // Both policies get the same decimals, to be compared at a glance.
    const values = result
      ? POLICIES.flatMap((policy) => valuesIn(columnOf(policy, result.quantity)))
      : valuesIn(index);
    const numberFormat = index === 0 ? distinguishingFormat(values as number[]) : formatFor(kind, values);
    layout.style(column(index), { numberFormat, bold: index === 0 });
  });

  const gain = column(SWEEP_COLUMNS.length - 1);
  layout.fadeGaps(body);
  layout.highlight(body, `${rowAddress(column(columnOf("NP", "regime")))}="infeasible"`, {
    colour: COLOURS.bad,
  });
  layout.highlight(gain, `N(${address(gain)})>0`, { colour: COLOURS.good, fill: COLOURS.goodFill });
}
