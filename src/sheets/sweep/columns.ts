// The columns of a sweep's table, and their styles.
import type { Table } from "../../format/value.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { POLICY_NAMES } from "../../report/plan/inputs.ts";
import type { ResultDescription } from "../../report/plan/results.ts";
import { PLAN_SWEEP_COLUMNS, sweepColumnsFor } from "../../report/plan/sweep.ts";
import { SWEEP_COLUMNS } from "../../report/pricing/sweep-table.ts";
import { isPaper, type Method } from "../cell-kinds.ts";
import type { Area, Cell, Position } from "../description.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { address, area, rowAddress } from "../tools/address.ts";
import { figureFormat, SIGNED_SHARE, withUnits } from "../tools/figure-format.ts";
import { distinguishingFormat } from "../tools/number-format.ts";
import { COLOURS, policyHeader, STYLES } from "../tools/theme.ts";

export interface SweepSheetColumn extends ResultDescription {
  /** Missing in the columns that are about both policies. */
  readonly result?: { readonly policy: Policy; readonly name: string };
}

/** Those of QP.SWEEP. */
const PAPER_COLUMNS: readonly SweepSheetColumn[] = SWEEP_COLUMNS.map(({ label, kind, result }) => ({
  label,
  kind,
  ...(result && { result: { policy: result.policy, name: result.quantity } }),
}));

const profitColumn = (policy: Policy): SweepSheetColumn => ({
  label: `${policy} profit`,
  kind: "income",
  result: { policy, name: "profit" },
});

/** Whether a plan's sweep has the columns of QP.PLAN_SWEEP. */
export function isStandardSweep(inputs: PlanInputsWithUnits): boolean {
  return sweepColumnsFor(inputs) === PLAN_SWEEP_COLUMNS;
}

export function columnsFor(
  inputs: PlanInputsWithUnits,
  { kind, isPlanned }: Method,
): readonly SweepSheetColumn[] {
  // The sheet gives a plan's last column, the note, only once.
  if (isPlanned) return sweepColumnsFor(inputs).slice(0, -1);
  if (kind !== "portable") return PAPER_COLUMNS;
  // Portable formulas take a cost. In the paper's sweep, whose cells may not move, the profits go last.
  if (isPaper(inputs)) return [...PAPER_COLUMNS, ...POLICIES.map(profitColumn)];
  return PAPER_COLUMNS.flatMap((column) =>
    column.result?.name === "revenue" ? [column, profitColumn(column.result.policy)] : [column],
  );
}

const WIDTHS: Partial<Record<SweepSheetColumn["kind"], number>> = {
  income: 15.5,
  text: 14.5,
  share: 12.5,
  ratio: 10.5,
};

export function widthsOf(columns: readonly SweepSheetColumn[]): number[] {
  // A heading of its own is longer than those under a policy's name, except for their shares.
  return columns.map(({ kind, result }) => {
    if (kind === "money" && !result) return 18;
    return kind === "share" && result ? 15 : (WIDTHS[kind] ?? 13);
  });
}

export interface SweepTable {
  /** Its first promise. */
  readonly first: Position;
  readonly columns: readonly SweepSheetColumn[];
  /** What it holds today. */
  readonly rows: Table;
}

/** A result's column, counted from the column of promises. */
export function columnOf({ columns }: SweepTable, policy: Policy, name: string): number {
  return columns.findIndex(({ result }) => result?.policy === policy && result.name === name);
}

/** The column that says "infeasible" of a promise that cannot be kept. */
export function verdictColumn(table: SweepTable): number {
  return Math.max(columnOf(table, "NP", "regime"), columnOf(table, "NP", "status"));
}

export function cellsOf({ first, rows }: SweepTable, column: number, columns = 1): Area {
  return area(first.row, first.column + column, rows.length, columns);
}

/** The run of columns that starts with a policy's first. */
export function policyCells(table: SweepTable, policy: Policy): Area {
  const start = table.columns.findIndex(({ result }) => result?.policy === policy);
  const run = table.columns.slice(start).findIndex(({ result }) => result?.policy !== policy);
  return cellsOf(table, start, run < 0 ? table.columns.length - start : run);
}

/** It has no columns if the table has no gain. */
export function gainCells(table: SweepTable): Area {
  const column = table.columns.findIndex(({ kind, result }) => kind === "share" && !result);
  return cellsOf(table, column, column < 0 ? 0 : 1);
}

const KEY =
  "Sp is the wait promised to current customers. β is 0 where they go first and ∞ where new ones do. A grey #N/A: no such result, or no formula for it.";

export function styleSweep({ layout, policies, inputs: { units } }: PricedSheet, table: SweepTable): void {
  const { first, columns, rows } = table;
  const body = cellsOf(table, 0, columns.length);
  layout.style(area(first.row - 2, first.column, 2, body.columns), STYLES.header, STYLES.right);
  layout.style(body, STYLES.body, STYLES.right);
  layout.put(area(first.row - 3, first.column), [[KEY]], STYLES.note);
  for (const policy of policies) {
    const band = { ...policyCells(table, policy), row: first.row - 2, rows: 1 };
    layout.paragraph(band, `${POLICY_NAMES[policy]} (${policy})`);
    layout.style({ ...band, rows: 2 }, policyHeader(policy));
    layout.style(band, { align: "center" });
  }
  const valuesIn = (index: number): Cell[] => rows.map((row) => row[index] ?? null);
  const promises = withUnits(distinguishingFormat(valuesIn(0) as number[]), "time", units);
  layout.style(cellsOf(table, 0), { numberFormat: promises, bold: true });
  columns.forEach((column, index) => {
    const { result } = column;
    if (index === 0 || (result && result.policy !== policies[0])) return;
    // Both policies get the same decimals, to be compared at a glance.
    const alike = result ? policies.map((policy) => columnOf(table, policy, result.name)) : [index];
    const numberFormat = figureFormat(column, ([] as Cell[]).concat(...alike.map(valuesIn)), units);
    for (const each of alike) layout.style(cellsOf(table, each), { numberFormat });
  });

  layout.fadeGaps(body);
  layout.highlight(body, `${rowAddress(cellsOf(table, verdictColumn(table)))}="infeasible"`, {
    colour: COLOURS.bad,
  });
  const gain = gainCells(table);
  if (gain.columns === 0) return;
  layout.style(gain, { numberFormat: SIGNED_SHARE });
  layout.highlight(gain, `N(${address(gain)})>0`, { colour: COLOURS.good, fill: COLOURS.goodFill });
  layout.highlight(gain, `N(${address(gain)})<0`, { colour: COLOURS.bad, fill: COLOURS.badFill });
}
