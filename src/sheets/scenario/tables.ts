// The what-if tables of the one-scenario sheet: Data Tables if it is portable, else their values.
import { ARGUMENTS } from "../../input/arguments.ts";
import { sweep } from "../../model/paper/comparison.ts";
import { automaticGrid } from "../../model/paper/grid.ts";
import { POLICIES } from "../../model/scenario.ts";
import { QUANTITIES, type QuantityName } from "../../report/pricing/quantities.ts";
import { valuesAround, type WhatIf } from "../../report/pricing/what-if.ts";
import { area } from "../tools/address.ts";
import type { Cell, DataTable, Position, Sheet } from "../description.ts";
import { formatFor } from "../tools/number-format.ts";
import { inputPosition, type PricedSheet } from "../priced/priced-sheet.ts";
import type { PolicyScopes } from "../tools/scope.ts";
import { LOOKS, policyHeader } from "../tools/theme.ts";
import {
  asDataTable,
  carried,
  colourScale,
  dataTableSource,
  putResults,
  putTwoWayFrame,
  whatIfTitle,
} from "../priced/two-way-table.ts";

/** A table each, since LibreOffice recalculates only the first two columns of a one-way Data Table. */
const ONE_WAY = ["revenue", "price"] as const;

/** The promises, the policies and a gap. */
const ONE_WAY_PITCH = POLICIES.length + 2;

/** Each table gets a title in the row at its position. */
export function putScenarioTables(
  sheet: PricedSheet,
  scopes: PolicyScopes,
  oneWayAt: Position,
  twoWayAt: Position,
): Pick<Sheet, "dataTables" | "colourScales"> {
  const { layout, situation } = sheet;
  // Constants, since a Data Table's values may not rest on the cell that it changes.
  const promises = automaticGrid(situation)
    .filter((_, index) => index % 5 === 4)
    .map((promise) => Number(promise.toPrecision(5)));
  const whatIf: WhatIf = {
    situation,
    result: "revenue",
    policy: situation.scv === 1 ? "PR" : "NP",
    down: { input: "Sp", values: promises },
    across: { input: "a", values: valuesAround(situation, "a") },
  };
  const oneWay = ONE_WAY.map((name, index) =>
    putOneWayTable(
      sheet,
      scopes,
      name,
      promises,
      area(oneWayAt.row, oneWayAt.column + index * ONE_WAY_PITCH),
    ),
  );
  layout.put(twoWayAt, [[`${whatIfTitle(whatIf)}, at other promises and demands`]], LOOKS.section);
  const body = putTwoWayFrame(sheet, whatIf, area(twoWayAt.row + 1, twoWayAt.column));
  putResults(sheet, whatIf, body);
  const colourScales = [colourScale(body)];
  if (sheet.kind !== "portable") return { colourScales };
  return {
    colourScales,
    dataTables: [...oneWay, asDataTable(sheet, whatIf, body, scopes[whatIf.policy].formula("revenue"))],
  };
}

function putOneWayTable(
  sheet: PricedSheet,
  scopes: PolicyScopes,
  name: QuantityName,
  promises: readonly number[],
  at: Position,
): DataTable {
  const { layout, situation } = sheet;
  const { label, kind, of } = QUANTITIES[name];
  const rows: Cell[][] = [
    ["As now", ...POLICIES.map((policy) => dataTableSource(scopes[policy].formula(name)))],
    ...sweep(situation, promises).map((row) => [
      row.promise,
      ...POLICIES.map((policy) => carried(sheet, of(row[policy]))),
    ]),
  ];
  layout.put(at, [[`${label} at other promises`]], LOOKS.section);
  const table = layout.table(area(at.row + 1, at.column), [ARGUMENTS.Sp.symbol, ...POLICIES], rows);
  layout.style(area(at.row + 1, at.column, rows.length + 1), LOOKS.right, { bold: true });
  POLICIES.forEach((policy, index) =>
    layout.style(area(at.row + 1, at.column + 1 + index), policyHeader(policy)),
  );
  const figures = area(table.row, table.column + 1, table.rows, POLICIES.length);
  layout.style(figures, {
    numberFormat: formatFor(
      kind,
      rows.flatMap((row) => row.slice(1)),
    ),
  });
  layout.fadeGaps(figures);
  sheet.allowTyping(area(table.row + 1, table.column, promises.length), "Sp");
  return {
    area: { ...figures, row: table.row + 1, rows: promises.length },
    columnInput: inputPosition("Sp"),
  };
}
