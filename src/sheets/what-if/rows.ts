// A portable what-if table without a Data Table: each cell has a row of working, which starts with its own inputs.
import { GAIN_SOURCES } from "../../portable/optimum-steps.ts";
import { type StepTable, tableFor } from "../../portable/table.ts";
import type { WhatIf } from "../../report/plan/what-if.ts";
import type { Area } from "../description.ts";
import { labelsOf, portableRow, workingFor } from "../priced/portable-row.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { gainOf } from "../priced/results.ts";
import { inputLabel } from "../priced/terms.ts";
import { unlessBroken } from "../priced/two-way-table.ts";
import { area, rowAddress } from "../tools/address.ts";
import { scopeAt } from "./axes.ts";
import { axesOf, valuesTaken } from "./kinds.ts";

export function tableForRows(whatIf: WhatIf): StepTable {
  const cells = axesOf(whatIf).reduce((count, { values }) => count * values.length, 1);
  return tableFor(cells, [whatIf.inputs.servers, ...valuesTaken(whatIf, "servers").map(Number)]);
}

export function putRowPerCell(sheet: PricedSheet, whatIf: WhatIf, body: Area): void {
  const { inputCells, layout, table, working, source } = sheet;
  const { result, inputs } = whatIf;
  const policy = result === "gain" ? "NP" : inputs.policy;
  const steps = workingFor(
    table,
    result === "gain" ? { PR: GAIN_SOURCES, NP: GAIN_SOURCES } : { [policy]: [result, "regime"] },
  );
  const varied = axesOf(whatIf).map(({ input }) => (input === "serviceTime" ? "mu" : input));
  const firstOwn = working.columns(varied.map(inputLabel));
  const first = working.columns(labelsOf(steps));
  const cells = Array.from({ length: body.rows }, (_, down) =>
    Array.from({ length: body.columns }, (_, across) => {
      const line = first.row + down * body.columns + across;
      const [given, scope] = [scopeAt(sheet, whatIf, body, down, across), inputCells.inner(rowAddress)];
      const own = varied.map((input, index) =>
        scope.name(input, area(line, firstOwn.column + index), given.formula(input)),
      );
      const worked = portableRow((input) => scope.formula(input), area(line, first.column), steps);
      const found = result === "gain" ? gainOf(worked.scopes) : worked.result(policy, result);
      scope.alias("shown", unlessBroken(scope, worked.result(policy, "regime"), found));
      // A row checks its own inputs, but not that they are still those of the source.
      return { own, worked, shown: scope.formula(source ? 'IF(problem="",shown,NA())' : "shown") };
    }),
  );
  layout.put(
    firstOwn,
    cells.flat().map(({ own }) => own),
  );
  layout.fillDown(
    first,
    cells.flat().map(({ worked }) => worked.working),
  );
  layout.put(
    body,
    cells.map((row) => row.map(({ shown }) => shown)),
  );
}
