// The what-if tables of the one-scenario sheet: Data Tables if it is portable, else their values.
import { sweep } from "../model/comparison.ts";
import { automaticGrid } from "../model/grid.ts";
import { POLICIES } from "../model/scenario.ts";
import { QUANTITIES } from "../report/quantities.ts";
import { valuesAround, type WhatIf, whatIfTable } from "../report/what-if.ts";
import { area } from "./address.ts";
import type { DataTable, Position, Sheet } from "./description.ts";
import { formatFor } from "./number-format.ts";
import { inputLabel, inputPosition, type PricedSheet } from "./priced-sheet.ts";
import type { PolicyScopes } from "./scope.ts";
import { LOOKS, policyHeader } from "./theme.ts";
import { asDataTable, colourScale, dataTableSource, putTwoWayFrame, whatIfTitle } from "./two-way-table.ts";

const ONE_WAY_COLUMNS = (["revenue", "price"] as const).flatMap((name) =>
  POLICIES.map((policy) => ({ policy, name })),
);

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
  layout.put(oneWayAt, [["Other promises"]], LOOKS.section);
  const oneWay = putOneWayTable(sheet, scopes, promises, area(oneWayAt.row + 1, oneWayAt.column));
  layout.put(twoWayAt, [[`${whatIfTitle(whatIf)}, at other promises and demands`]], LOOKS.section);
  const body = putTwoWayFrame(sheet, whatIf, area(twoWayAt.row + 1, twoWayAt.column));
  layout.put(body, whatIfTable(whatIf));
  const colourScales = [colourScale(body)];
  if (sheet.kind !== "portable") return { colourScales };
  return {
    colourScales,
    dataTables: [oneWay, asDataTable(sheet, whatIf, body, scopes[whatIf.policy].formula("revenue"))],
  };
}

function putOneWayTable(
  sheet: PricedSheet,
  scopes: PolicyScopes,
  promises: readonly number[],
  at: Position,
): DataTable {
  const { layout, situation } = sheet;
  const comparisons = sweep(situation, promises);
  layout.put(at, [[inputLabel("Sp")]], LOOKS.header, LOOKS.right);
  const side = layout.put(
    area(at.row + 1, at.column),
    [["As now"], ...promises.map((promise) => [promise])],
    LOOKS.body,
    LOOKS.right,
    { bold: true },
  );
  sheet.allowTyping({ ...side, row: side.row + 1, rows: promises.length }, "Sp");
  ONE_WAY_COLUMNS.forEach(({ policy, name }, index) => {
    const { label, kind, of } = QUANTITIES[name];
    const cells = [
      dataTableSource(scopes[policy].formula(name)),
      ...comparisons.map((comparison) => of(comparison[policy])),
    ];
    const column = at.column + 1 + index;
    layout.put(
      area(at.row, column),
      [[`${policy} ${label.toLowerCase()}`]],
      policyHeader(policy),
      LOOKS.right,
    );
    const numberFormat = formatFor(kind, cells);
    layout.fadeGaps(
      layout.put(
        area(at.row + 1, column),
        cells.map((cell) => [cell]),
        LOOKS.body,
        LOOKS.right,
        { numberFormat },
      ),
    );
  });
  return {
    area: area(at.row + 2, at.column + 1, promises.length, ONE_WAY_COLUMNS.length),
    columnInput: inputPosition("Sp"),
  };
}
