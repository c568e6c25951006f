// A what-if table as calls of the add-in. They spill in the working, one call deep, and the table reads them.
import type { Table } from "../../format/value.ts";
import type { Policy } from "../../model/inputs.ts";
import { literal } from "../../portable/step.ts";
import { type PaperResultName, type ResultName, RESULTS } from "../../report/plan/results.ts";
import { STILL_KNOWN, type WhatIf } from "../../report/plan/what-if.ts";
import type { Area, Formula } from "../description.ts";
import { PLAN_GAIN, planBlock, unlessExact } from "../priced/plan-results.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { call, scenarioParameters } from "../priced/results.ts";
import { BROKEN, unlessBroken } from "../priced/two-way-table.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import { axisCells, scopeAt } from "./axes.ts";

/** A cell of a spill, by its place in the table. */
type Spill = (down: number, across: number) => Formula;

/** Fills the body. Returns what is approximate in it, if the add-in can say. */
export function putCalls(sheet: PricedSheet, whatIf: WhatIf, values: Table, body: Area): Formula | undefined {
  const { layout, method, working } = sheet;
  const { result, inputs } = whatIf;
  const callOf = (method.isPlanned ? planCalls : paperCalls)(sheet, whatIf, body);
  const spill = (name: ResultName, policy: Policy): Spill => {
    const at = working.columns([`${policy} ${name}`, ...Array<string>(body.columns - 1).fill("")]);
    layout.put(at, [[{ formula: callOf(name, policy), cached: "" }]]);
    return (down, across) => ({
      formula: absoluteAddress(area(at.row + down, at.column + across)),
      cached: "",
    });
  };
  const policy = result === "gain" ? "NP" : inputs.policy;
  const status = spill("status", policy);
  const results =
    result === "gain"
      ? { prProfit: spill("profit", "PR"), npProfit: spill("profit", "NP") }
      : { found: spill(result, policy) };
  const cellAt = (down: number, across: number): string => {
    const scope = scopeAt(sheet, whatIf, body, down, across).alias("status", status(down, across));
    for (const [name, cells] of Object.entries<Spill | undefined>(results))
      if (cells) scope.alias(name, cells(down, across));
    // After a bad input nothing spills, and an empty cell would read as 0.
    const found = `IF(status="",NA(),${result === "gain" ? PLAN_GAIN : "found"})`;
    if (!method.isPlanned)
      return unlessBroken(scope, status(down, across), { formula: scope.addresses(found), cached: "" })
        .formula;
    return scope.addresses(
      STILL_KNOWN.some((name) => name === result)
        ? found
        : `IF(status="infeasible",${literal(BROKEN)},${found})`,
    );
  };
  layout.put(
    body,
    values.map((row, down) => row.map((cached, across) => ({ formula: cellAt(down, across), cached }))),
  );
  if (!method.isPlanned) return undefined;
  // PR's plan has every approximation that NP's has.
  const accuracy = spill("accuracy", result === "gain" ? "PR" : policy);
  const notes = values.flatMap((row, down) =>
    row.map((_, across) => unlessExact(accuracy(down, across).formula, "")),
  );
  return working.longest("What is approximate", notes);
}

type Calls = (name: ResultName, policy: Policy) => string;

function planCalls(sheet: PricedSheet, whatIf: WhatIf, body: Area): Calls {
  const varied = axisCells(whatIf, body).map(
    ({ input, cells }) => `${literal(input)},${areaAddress(cells, absoluteAddress)}`,
  );
  const blocks: Partial<Record<Policy, string>> = {};
  return (name, policy) =>
    `QP.PLAN(${(blocks[policy] ??= planBlock(sheet, policy))},${literal(name)},${varied.join()})`;
}

/** The column of values broadcasts against the row. */
function paperCalls({ inputCells }: PricedSheet, whatIf: WhatIf, body: Area): Calls {
  const scope = inputCells.inner();
  for (const { input, cells } of axisCells(whatIf, body))
    scope.alias(input, { formula: areaAddress(cells, absoluteAddress), cached: "" });
  return (name, policy) => {
    const quantity = name === "status" ? "regime" : name === "profit" ? "revenue" : (name as PaperResultName);
    return call(scope, RESULTS[quantity].paper.id, scenarioParameters(policy), "").formula;
  };
}
