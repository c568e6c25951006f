import type { Situation } from "../../model/scenario.ts";
import { lowestPromise } from "../../model/queue/waits.ts";
import { LOWEST } from "../../portable/frontier-steps.ts";
import { WEIGHT_STEPS } from "../../portable/stress-steps.ts";
import { LOWEST_PROMISE, QUANTITIES, type QuantityName } from "../../report/pricing/quantities.ts";
import { address, area } from "../tools/address.ts";
import type { CellKind, Sheet } from "../description.ts";
import { inputPosition, PricedSheet, ROWS } from "../priced/priced-sheet.ts";
import { call, ResultTable, solveInCells } from "../priced/results.ts";
import type { PolicyScopes } from "../tools/scope.ts";
import { putScenarioTables } from "./tables.ts";
import { putStressTable } from "./stress-table.ts";
import { putSummary } from "../priced/summary.ts";
import { LOOKS } from "../tools/theme.ts";

const LEFT_WIDTHS = [25, 15, 15, 2, 12, 12, 12];
const RIGHT = LEFT_WIDTHS.length + 1;
const RESULTS_AT = area(14, 0);
const CAVEATS = area(21, RIGHT, 2, 8);
const ADVICE = area(23, RIGHT, 3, 8);
const TABLES_ROW = 27;

/** One situation's inputs, results and stress table. `dataTables` adds what-if tables, live only in a portable file. */
export function scenarioSheet(
  situation: Situation,
  kind: CellKind,
  { dataTables }: { dataTables: boolean },
): Sheet {
  const sheet = new PricedSheet(situation, kind, {
    title: "What to charge new customers, and how many to admit",
    columnWidths: [...LEFT_WIDTHS, 3, 27, ...Array<number>(7).fill(11.5), 2],
    inputColumns: LEFT_WIDTHS.length,
  });
  const scopes = solveInCells(sheet, WEIGHT_STEPS);
  const results = putResults(sheet, scopes);
  putSummary(sheet, scopes, CAVEATS);
  putStressTable(sheet, scopes, area(ROWS.tables, RIGHT));
  if (kind !== "values") sheet.layout.paragraph(ADVICE, advice(kind, results), LOOKS.note);
  const hasTables = dataTables && kind !== "qp";
  return sheet.finish({
    name: "Scenario",
    ...(hasTables && putScenarioTables(sheet, scopes, area(TABLES_ROW, 0), area(TABLES_ROW, RIGHT))),
  });
}

function putResults(sheet: PricedSheet, scopes: PolicyScopes): ResultTable {
  const { layout, inputs, kind, situation } = sheet;
  const results = new ResultTable(sheet, RESULTS_AT, 1, "Result");
  results.addResults(scopes, Object.keys(QUANTITIES) as QuantityName[]);
  const lowest =
    kind === "portable"
      ? scopes.NP.formula(LOWEST.name)
      : call(inputs, "MIN_SP", ["lp", "mu", "scv", "servers"], lowestPromise(situation));
  results.add(LOWEST_PROMISE, [lowest, lowest]);

  const units = layout.put(
    area(RESULTS_AT.row, 3),
    [["Unit"], ...results.described.map(({ unit }) => [unit])],
    LOOKS.indented,
  );
  layout.style({ ...units, rows: 1, columns: 4 }, LOOKS.header, { wrap: false });
  layout.style(area(units.row + 1, units.column, units.rows - 1, 4), LOOKS.body, LOOKS.note);
  return results;
}

function advice(kind: CellKind, results: ResultTable): string {
  if (kind === "qp") {
    return "Goal Seek and Data Tables do not work on add-in functions. For those, write this sheet with portable formulas.";
  }
  const [revenue, promise] = [results.positionOf("NP", "revenue"), inputPosition("Sp")].map(address);
  return `Goal Seek, Solver and your own Data Tables work on this sheet. To find the promise that earns a target without pre-emption, use Goal Seek to set ${revenue} by changing ${promise}, starting from a promise that can be kept.`;
}
