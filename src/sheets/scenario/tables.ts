// The what-if tables of the one-scenario sheet: Data Tables if it is portable, else their values.
import { valuesAround } from "../../assessment/what-if-axes.ts";
import { ARGUMENTS } from "../../input/arguments.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { automaticGrid } from "../../model/paper/grid.ts";
import { planGrid } from "../../model/plan/grid.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { type WhatIf, type WhatIfAxis, whatIfCells } from "../../report/plan/what-if.ts";
import { isPaper, type MainResult, mainResults } from "../cell-kinds.ts";
import type { Cell, DataTable, Formula, Position, Sheet } from "../description.ts";
import {
  asDataTable,
  colourScale,
  dataTableSource,
  markGaps,
  putResults,
  putTwoWayFrame,
  shownValues,
  styleAxis,
  unlessBroken,
  untilRecalculated,
  whatIfTitle,
} from "../priced/two-way-table.ts";
import { ResultProvider } from "../results/provider.ts";
import { area } from "../tools/address.ts";
import { figureFormat } from "../tools/figure-format.ts";
import { policyHeader, STYLES } from "../tools/theme.ts";

/** The inputs that the tables vary. */
export const TRIED = ["Sp", "a"] as const;

/** The promises, the policies and a gap. */
const ONE_WAY_PITCH = POLICIES.length + 2;

/** Every fifth promise of the grid. */
const STRIDE = 5;

/** A title, a header, the present result and the promises. */
export const TABLE_ROWS = 11;

/** Each table gets a title in the row at its position. */
export function putScenarioTables(
  results: ResultProvider,
  oneWayAt: Position,
  twoWayAt: Position,
): Pick<Sheet, "dataTables" | "colourScales"> {
  const { sheet } = results;
  const { layout, inputs } = sheet;
  const tabled = mainResults(inputs);
  // Constants, since a Data Table's values may not rest on the cell that it changes.
  const promises = (isPaper(inputs) ? automaticGrid(inputs) : planGrid(inputs))
    .filter((_, index) => index % STRIDE === STRIDE - 1)
    .map((promise) => Number(promise.toPrecision(5)));
  const down: WhatIfAxis = { input: "Sp", values: promises };
  const policy = results.covers(inputs.policy) ? inputs.policy : "NP";
  const [[result], demand] = [tabled, isQuote(inputs) ? ("volume" as const) : ("a" as const)];
  const whatIf: WhatIf = {
    inputs: { ...inputs, policy },
    result,
    down,
    across: { input: demand, values: valuesAround(inputs, demand) },
  };
  // A table each, since LibreOffice recalculates only the first two columns of a one-way Data Table.
  const oneWay = tabled.map((name, index) =>
    putOneWayTable(results, name, down, area(oneWayAt.row, oneWayAt.column + index * ONE_WAY_PITCH)),
  );
  layout.put(
    twoWayAt,
    [[`${whatIfTitle(whatIf)}, at other promises and ${demand === "a" ? "demands" : "volumes"}`]],
    STYLES.section,
  );
  const values = shownValues(whatIfCells(whatIf));
  const body = putTwoWayFrame(sheet, whatIf, values, area(twoWayAt.row + 1, twoWayAt.column));
  putResults(sheet, values, body);
  const colourScales = [colourScale(body)];
  if (!sheet.hasDataTables) return { colourScales };
  return {
    colourScales,
    dataTables: [...oneWay, asDataTable(sheet, whatIf, body, resultNow(results, policy, result))],
  };
}

/** What a Data Table reads. */
function resultNow(results: ResultProvider, policy: Policy, name: MainResult): Formula {
  return results.ifCovered(policy, results.scopes[policy].formula(unlessBroken("regime", name)));
}

function putOneWayTable(
  results: ResultProvider,
  name: MainResult,
  down: WhatIfAxis,
  at: Position,
): DataTable {
  const { sheet } = results;
  const { layout, inputs } = sheet;
  const values = shownValues(
    whatIfCells({ inputs, result: name, down, across: { input: "policy", values: POLICIES } }),
  );
  const applies = POLICIES.map((policy) => results.covers(policy));
  const headings = POLICIES.map((policy) => (sheet.policies.includes(policy) ? policy : null));
  const rows: Cell[][] = [
    ["As now", ...POLICIES.map((policy) => dataTableSource(resultNow(results, policy, name)))],
    ...values.map((row, index) => [
      down.values[index] ?? null,
      ...row.map((value, across) => (applies[across] ? untilRecalculated(sheet, value) : "")),
    ]),
  ];
  layout.put(at, [[`${RESULTS[name].label} at other promises`]], STYLES.section);
  const table = layout.table(area(at.row + 1, at.column), [ARGUMENTS.Sp.symbol, ...headings], rows);
  layout.style(area(at.row + 1, at.column, rows.length + 1), STYLES.right, { bold: true });
  for (const policy of sheet.policies)
    layout.style(area(at.row + 1, at.column + 1 + POLICIES.indexOf(policy)), policyHeader(policy));
  const figures = area(table.row, table.column + 1, table.rows, POLICIES.length);
  layout.style(figures, { numberFormat: figureFormat(RESULTS[name], values.flat(), inputs.units) });
  markGaps(sheet, figures);
  styleAxis(sheet, down, area(table.row + 1, table.column, values.length));
  return {
    area: { ...figures, row: table.row + 1, rows: values.length },
    columnInput: sheet.trialCell("Sp"),
  };
}
