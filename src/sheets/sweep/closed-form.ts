// The sweep of the paper's problem, with its regimes. In portable formulas it also takes the portable terms.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { GRID_ROWS } from "../../model/grid.ts";
import { PORTABLE_TERMS } from "../../portable/checks.ts";
import { REACH_STEPS } from "../../portable/grid-steps.ts";
import { asPaper, tableFor } from "../../portable/table.ts";
import { describePreemption } from "../../report/plan/sweep.ts";
import { sweepTable } from "../../report/pricing/sweep-table.ts";
import type { Table } from "../../format/value.ts";
import { isPaper, type Method } from "../cell-kinds.ts";
import type { Sheet } from "../description.ts";
import { putHeadlineAndCaveats } from "../priced/headline.ts";
import { TERMS_ROW } from "../priced/input-block.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { addGain, addResults, call, figureOf, MARKET, solveInCells } from "../priced/results.ts";
import { ROWS } from "../priced/source.ts";
import { area } from "../tools/address.ts";
import type { PolicyScopes } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";
import { hideUnmodelled, PAPER_COLUMNS, portableColumns, type SweepTable } from "./columns.ts";
import {
  type ChartRows,
  finishSweep,
  OVERVIEW_COLUMNS,
  putPromises,
  resultTable,
  RIGHT_HALF,
  startSweep,
} from "./frame.ts";
import { putPortableSweep } from "./portable.ts";
import { putRegimeTable } from "./regime-table.ts";

const SHOWN_NOW = ["regime", "beta", "rate", "price", "secondaryWait", "utilization", "revenue"] as const;

const CAVEAT_ROWS = 2;
const REGIMES_AT = area(48, 0);

/** The paper's sweep has its cells where workbooks expect them, so its terms and its profit come after those. */
const AFTER_PAPER = TERMS_ROW + CAVEAT_ROWS + 1;
const AFTER_TERMS = AFTER_PAPER + PORTABLE_TERMS.length + 2;

/** Two rows of charts, each with a gap under it, fill the room above the regimes. */
function chartRows(isPortable: boolean, hasTerms: boolean): ChartRows {
  const first = isPortable ? AFTER_TERMS : AFTER_PAPER;
  return {
    caption: (hasTerms ? first : AFTER_PAPER) - 1,
    first,
    each: Math.floor((REGIMES_AT.row - first) / 2) - 1,
  };
}

export function closedFormSweep(
  inputs: PlanInputsWithUnits,
  promises: readonly number[] | undefined,
  method: Method,
): Sheet {
  const [isPortable, hasTerms] = [method.kind === "portable", !isPaper(inputs)];
  const columns = isPortable ? portableColumns(!hasTerms) : PAPER_COLUMNS;
  const { sheet, first } = startSweep(
    inputs,
    method,
    { columns, promises },
    {
      table: asPaper(tableFor(promises?.length ?? GRID_ROWS, [inputs.servers])),
      termsRow: hasTerms ? undefined : AFTER_PAPER,
    },
  );
  const scopes = solveInCells(sheet, promises ? [] : REACH_STEPS);
  const current = resultTable(sheet, ROWS.tables, "At the promised wait");
  addResults(current, scopes, hasTerms ? [...SHOWN_NOW, "profit"] : SHOWN_NOW);
  addGain(current, scopes);
  if (isPortable && !hasTerms)
    addResults(resultTable(sheet, AFTER_PAPER, "After the cost"), scopes, ["profit"]);
  const caveats = area(sheet.inputsEnd, 0, CAVEAT_ROWS, OVERVIEW_COLUMNS);
  putHeadlineAndCaveats(sheet, scopes, caveats);
  if (hasTerms && inputs.scv === 1) {
    const remark = sheet.whileUnchanged(describePreemption(inputs));
    sheet.layout.paragraph({ ...caveats, row: caveats.row + CAVEAT_ROWS }, remark, STYLES.note);
  }
  const ends = putRegimeTable(sheet, scopes, REGIMES_AT, RIGHT_HALF);

  const table = { first, columns, rows: putTable(sheet, scopes, promises, { first, columns }) };
  if (method.kind === "qp") hideUnmodelled(sheet, table);
  return finishSweep(
    sheet,
    {
      table,
      ends,
      quantities: [hasTerms ? "profit" : "revenue", "price"],
      now: (policy, quantity) => current.cellOf(policy, figureOf(quantity)),
    },
    chartRows(isPortable, hasTerms),
  );
}

/** Returns the rows that the table holds today. */
function putTable(
  sheet: PricedSheet,
  scopes: PolicyScopes,
  promises: readonly number[] | undefined,
  { first, columns }: Omit<SweepTable, "rows">,
): Table {
  const { kind, layout, inputs, inputCells } = sheet;
  const header = area(first.row - 1, first.column);
  if (kind !== "qp") layout.put(header, [columns.map(({ label }) => label)]);
  if (kind === "portable") return putPortableSweep(sheet, scopes, promises, { first, columns });
  const applies = columns.map(
    ({ result }, index) => inputs.scv === 1 || index === 0 || result?.policy === "NP",
  );
  const solved = sweepTable(inputs, promises).slice(1);
  const rows = applies.every(Boolean)
    ? solved
    : solved.map((row) => row.map((value, index) => (applies[index] ? value : "")));
  if (kind === "values") {
    layout.put(first, rows);
    return rows;
  }
  const parameters = [...MARKET, promises ? putPromises(sheet, promises, first) : '""', "scv", "servers"];
  layout.put(header, [[call(inputCells, "SWEEP", parameters, "Sp")]]);
  return rows;
}
