// The columns of a sweep's table, and their styles.
import type { Table } from "../../format/value.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import type { PlanInputs } from "../../model/plan/inputs.ts";
import type { ResultDescription } from "../../report/plan/results.ts";
import { PLAN_SWEEP_COLUMNS } from "../../report/plan/sweep.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { SWEEP_COLUMNS } from "../../report/pricing/sweep-table.ts";
import { isPaper, type Method } from "../cell-kinds.ts";
import type { Area, Cell, Position } from "../description.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { address, area, rowAddress } from "../tools/address.ts";
import { figureFormat, SIGNED_SHARE, withUnits } from "../tools/figure-format.ts";
import { distinguishingFormat } from "../tools/number-format.ts";
import { COLOURS, policyHeader, STYLES } from "../tools/theme.ts";

export interface Column extends ResultDescription {
  /** Missing in the columns that are about both policies. */
  readonly result?: { readonly policy: Policy; readonly name: string };
}

/** Those of QP.SWEEP. */
const PAPER_COLUMNS: readonly Column[] = SWEEP_COLUMNS.map(({ label, kind, result }) => ({
  label,
  kind,
  ...(result && { result: { policy: result.policy, name: result.quantity } }),
}));

const profitColumn = (policy: Policy): Column => ({
  label: `${policy} profit`,
  kind: "income",
  result: { policy, name: "profit" },
});

export function columnsFor(inputs: PlanInputs, { kind, isPlanned }: Method): readonly Column[] {
  // The sheet gives the last of QP.PLAN_SWEEP, the note, only once.
  if (isPlanned) return PLAN_SWEEP_COLUMNS.slice(0, -1);
  if (kind !== "portable") return PAPER_COLUMNS;
  // Portable formulas take a cost. In the paper's sweep, whose cells may not move, the profits go last.
  if (isPaper(inputs)) return [...PAPER_COLUMNS, ...POLICIES.map(profitColumn)];
  return PAPER_COLUMNS.flatMap((column) =>
    column.result?.name === "revenue" ? [column, profitColumn(column.result.policy)] : [column],
  );
}

const WIDTHS: Partial<Record<Column["kind"], number>> = {
  income: 15.5,
  text: 14.5,
  share: 12.5,
  ratio: 10.5,
};

export function widthsOf(columns: readonly Column[]): number[] {
  // A heading of its own is longer than those under a policy's name.
  return columns.map(({ kind, result }) => (kind === "money" && !result ? 18 : (WIDTHS[kind] ?? 13)));
}

export interface SweepTable {
  /** Its first promise. */
  readonly first: Position;
  readonly columns: readonly Column[];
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
  return cellsOf(
    table,
    start,
    table.columns.slice(start).findIndex(({ result }) => result?.policy !== policy),
  );
}

export function gainCells(table: SweepTable): Area {
  return cellsOf(
    table,
    table.columns.findIndex(({ kind }) => kind === "share"),
  );
}

const KEY =
  "Sp is the wait promised to current customers. β is 0 where they go first and ∞ where new ones do. A grey #N/A: no such result, or no formula for it.";

export function styleSweep({ layout, inputs: { units } }: PricedSheet, table: SweepTable): void {
  const { first, columns, rows } = table;
  const body = cellsOf(table, 0, columns.length);
  layout.style(area(first.row - 2, first.column, 2, body.columns), STYLES.header, STYLES.right);
  layout.style(body, STYLES.body, STYLES.right);
  layout.put(area(first.row - 3, first.column), [[KEY]], STYLES.note);
  for (const policy of POLICIES) {
    const band = { ...policyCells(table, policy), row: first.row - 2, rows: 1 };
    layout.paragraph(band, `${POLICY_NAMES[policy]} (${policy})`);
    layout.style({ ...band, rows: 2 }, policyHeader(policy));
    layout.style(band, { align: "center" });
  }
  const valuesIn = (index: number): Cell[] => rows.map((row) => row[index] ?? null);
  const promises = withUnits(distinguishingFormat(valuesIn(0) as number[]), "time", units);
  layout.style(cellsOf(table, 0), { numberFormat: promises, bold: true });
  columns.forEach((column, index) => {
    if (index === 0 || column.result?.policy === "NP") return;
    // Both policies get the same decimals, to be compared at a glance.
    const alike = column.result ? [index, columnOf(table, "NP", column.result.name)] : [index];
    const numberFormat = figureFormat(column, ([] as Cell[]).concat(...alike.map(valuesIn)), units);
    for (const each of alike) layout.style(cellsOf(table, each), { numberFormat });
  });

  const gain = gainCells(table);
  layout.style(gain, { numberFormat: SIGNED_SHARE });
  layout.fadeGaps(body);
  layout.highlight(body, `${rowAddress(cellsOf(table, verdictColumn(table)))}="infeasible"`, {
    colour: COLOURS.bad,
  });
  layout.highlight(gain, `N(${address(gain)})>0`, { colour: COLOURS.good, fill: COLOURS.goodFill });
  layout.highlight(gain, `N(${address(gain)})<0`, { colour: COLOURS.bad, fill: COLOURS.badFill });
}
