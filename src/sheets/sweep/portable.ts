import { GRID_ROWS } from "../../model/grid.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { inputCheck } from "../../portable/checks.ts";
import { GRID_ROW_STEPS, GRID_SOURCES, GRID_STEPS, PROMISE_IN_ROW } from "../../portable/grid-steps.ts";
import { GAIN_SOURCES } from "../../portable/optimum-steps.ts";
import { step, stepsFor } from "../../portable/step.ts";
import { underPolicy } from "../../portable/table.ts";
import type { Table } from "../../format/value.ts";
import { area, rowAddress } from "../tools/address.ts";
import type { Formula } from "../description.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { gainOf, ifItApplies, ifPreemptible } from "../priced/results.ts";
import { bothPolicies, type PolicyScopes, type Scope } from "../tools/scope.ts";
import type { SweepTable } from "./columns.ts";

/** A row's promise is a cell of its own, which the check of the inputs does not see. */
const CHECKED_PROMISE = step("Sp", "Sp, if it is allowed", `IF(${inputCheck("Sp").holds},Sp,NA())`);

/** The table as formulas on the frontier in `scopes`, its first promise at `first`. Returns what it holds. */
export function putPortableSweep(
  sheet: PricedSheet,
  scopes: PolicyScopes,
  promises: readonly number[] | undefined,
  { first, columns }: Omit<SweepTable, "rows">,
): Table {
  const { layout, working, inputCells, table } = sheet;
  const cells = promises ?? liveGrid(sheet, scopes);
  const column = cells.map((cell) => [cell]);
  if (promises) sheet.allowTyping(layout.put(first, column), "Sp");
  else layout.fillDown(first, column);

  const rows = cells.map((cell, down) => {
    const row = inputCells.inner(rowAddress);
    row.name("Sp", area(first.row + down, first.column), cell);
    return row;
  });
  if (promises) working.rows([CHECKED_PROMISE], rows);
  const solved = rows.map((row) => {
    const under = (policy: Policy): Scope => scopes[policy].inner(rowAddress).alias("Sp", row.formula("Sp"));
    return { PR: under("PR"), NP: under("NP") };
  });
  for (const policy of POLICIES) {
    working.rows(
      stepsFor(
        [...columns.flatMap(({ result }) => result?.name ?? []), ...GAIN_SOURCES],
        underPolicy(policy, table.optimum),
      ),
      solved.map((row) => row[policy]),
      `${policy}: `,
    );
  }
  const results = solved.map((row) =>
    columns
      .slice(1)
      .map(({ result }) =>
        result
          ? ifItApplies(sheet, result.policy, row[result.policy].formula(result.name))
          : ifPreemptible(sheet, gainOf(row)),
      ),
  );
  layout.fillDown({ ...first, column: first.column + 1 }, results);
  return results.map((row, down) => [rows[down]?.value("Sp") ?? "", ...row.map(({ cached }) => cached)]);
}

function liveGrid({ inputCells, layout, working }: PricedSheet, scopes: PolicyScopes): Formula[] {
  const grid = bothPolicies(inputCells, scopes, GRID_SOURCES);
  working.list("Grid of promises", GRID_STEPS, { Value: grid });
  const numbers = working.columns(["Row of the grid"]);
  const rows = Array.from({ length: GRID_ROWS }, () => grid.inner(rowAddress));
  layout.put(
    numbers,
    rows.map((row, down) => [row.name("row", area(numbers.row + down, numbers.column), down + 1)]),
  );
  working.rows(GRID_ROW_STEPS, rows);
  return rows.map((row) => row.formula(PROMISE_IN_ROW));
}
