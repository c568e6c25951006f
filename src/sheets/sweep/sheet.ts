import { ARGUMENTS } from "../../input/arguments.ts";
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import { GRID_ROWS } from "../../model/paper/grid.ts";
import type { Situation } from "../../model/scenario.ts";
import { REACH_STEPS } from "../../portable/grid-steps.ts";
import { tableFor } from "../../portable/table.ts";
import { SWEEP_COLUMNS, sweepTable } from "../../report/pricing/sweep-table.ts";
import type { Table } from "../../report/value.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import type { CellKind, Position, Sheet } from "../description.ts";
import { putPortableSweep } from "./portable.ts";
import { PricedSheet, ROWS } from "../priced/priced-sheet.ts";
import { putRegimeTable } from "./regime-table.ts";
import { call, MARKET, ResultTable, solveInCells } from "../priced/results.ts";
import type { PolicyScopes } from "../tools/scope.ts";
import { putSummary } from "../priced/summary.ts";
import { sweepCharts } from "./charts.ts";
import { styleSweep, SWEEP_WIDTHS } from "./looks.ts";
import { CLOSE_UP_CAPTION, sweepPlots } from "./plots.ts";
import { LOOKS } from "../tools/theme.ts";

// The overview is two halves and a gap after each. The table follows, so that its header can stay in view.
const OVERVIEW_WIDTHS = [24, 11, 28, 2, 15, 15, 15, 15, 3];
const RIGHT_HALF = 4;
const CAVEATS = area(13, 0, 2, 8);
const CHARTS = [area(16, 0, 15, 3), area(16, RIGHT_HALF, 15, 4)] as const;
const REGIMES_AT = area(48, 0);

const SHOWN_NOW = ["regime", "beta", "rate", "price", "secondaryWait", "utilization", "revenue"] as const;

/** Several servers take about as many formulas in this many rows as one server does in the longest sweep. */
const MOST_SEARCHED_ROWS = 2_000;

/** Why this sweep is too long for portable formulas, if it is. */
export function whyTooLong(servers: number, promises: readonly number[] | undefined): string | undefined {
  if (servers === 1 || (promises?.length ?? GRID_ROWS) <= MOST_SEARCHED_ROWS) return undefined;
  return `Portable formulas for several servers take at most ${MOST_SEARCHED_ROWS.toLocaleString("en-US")} promises.`;
}

/** Both policies at each of the promises, in rising order, or on the automatic grid if there are none. */
export function sweepSheet(
  situation: Situation,
  promises: readonly number[] | undefined,
  kind: CellKind,
): Sheet {
  const rising = promises && checked(promises).sort((first, second) => first - second);
  const tooLong = kind === "portable" && whyTooLong(situation.servers, rising);
  if (tooLong) throw new InputError("Sp", `${tooLong} Give fewer, or choose values.`);
  // QP.SWEEP spills the promises too, so a list of them needs a column of its own.
  const leadingWidths = kind === "qp" && rising ? [...OVERVIEW_WIDTHS, 12] : OVERVIEW_WIDTHS;
  const sheet = new PricedSheet(situation, kind, {
    title: "What the spare capacity earns at each promised wait",
    columnWidths: [...leadingWidths, ...SWEEP_WIDTHS, 2],
    inputColumns: 3,
    table: tableFor(rising?.length ?? GRID_ROWS, [situation.servers]),
  });
  const scopes = solveInCells(sheet, rising ? [] : REACH_STEPS);
  const current = new ResultTable(sheet, area(ROWS.tables, RIGHT_HALF), 2, "At the promised wait");
  current.addResults(scopes, SHOWN_NOW);
  putSummary(sheet, scopes, CAVEATS);
  const ends = putRegimeTable(sheet, scopes, REGIMES_AT, RIGHT_HALF);

  const first = { row: ROWS.tables, column: leadingWidths.length };
  const rows = putTable(sheet, scopes, rising, first);
  styleSweep(sheet, first, rows);
  if (kind !== "values") {
    sheet.layout.put(area(CHARTS[1].row - 1, RIGHT_HALF), [[ends.formula(CLOSE_UP_CAPTION)]], LOOKS.note);
  }
  return sheet.finish({
    name: "Sweep",
    frozen: { rows: ROWS.tables, columns: 0 },
    charts: sweepCharts(sheet, sweepPlots(sheet, ends, first, rows), current, CHARTS),
  });
}

function checked(promises: readonly number[]): number[] {
  if (promises.length === 0) throw new InputError("Sp", "A sweep needs at least one promise.");
  requireAtMost(LIMITS.sweepRows, "values", "Sp", promises.length);
  return promises.map(ARGUMENTS.Sp.read);
}

/** Returns the rows that the table holds today. */
function putTable(
  sheet: PricedSheet,
  scopes: PolicyScopes,
  promises: readonly number[] | undefined,
  first: Position,
): Table {
  const { kind, layout, situation, inputs } = sheet;
  const header = area(first.row - 1, first.column);
  if (kind !== "qp") layout.put(header, [SWEEP_COLUMNS.map(({ label }) => label)]);
  if (kind === "portable") return putPortableSweep(sheet, scopes, promises, first);
  const rows = sweepTable(situation, promises).slice(1);
  if (kind === "values") {
    layout.put(first, rows);
    return rows;
  }
  const parameters = [...MARKET, promises ? putPromises(sheet, promises, first) : '""', "scv", "servers"];
  layout.put(header, [[call(inputs, "SWEEP", parameters, "Sp")]]);
  return rows;
}

/** Writes the list to the left of the table, and returns its address. */
function putPromises(sheet: PricedSheet, promises: readonly number[], { row, column }: Position): string {
  sheet.layout.put(area(row - 2, column - 1), [[null], ["Sp to try"]], LOOKS.header, LOOKS.right);
  const list = sheet.layout.put(
    area(row, column - 1),
    promises.map((promise) => [promise]),
    LOOKS.body,
  );
  sheet.allowTyping(list, "Sp");
  return areaAddress(list, absoluteAddress);
}
