// The sweep under any terms: calls of QP.PLAN and QP.PLAN_SWEEP, or their values.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { bothPlans } from "../../model/plan/comparison.ts";
import { planGrid } from "../../model/plan/grid.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { PLAN_SWEEP_COLUMNS, planSweepRow } from "../../report/plan/sweep.ts";
import type { Table } from "../../format/value.ts";
import { complete } from "../../pausable/pausable.ts";
import type { Method } from "../cell-kinds.ts";
import type { Formula, Sheet } from "../description.ts";
import { inputsAddress, PlanResults } from "../priced/plan-results.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { ROWS } from "../priced/source.ts";
import { absoluteAddress, address, area, areaAddress } from "../tools/address.ts";
import { COLOURS } from "../tools/theme.ts";
import { cellsOf, PLAN_COLUMNS as columns, type SweepTable } from "./columns.ts";
import { finishSweep, OVERVIEW_COLUMNS, putPromises, resultTable, startSweep } from "./frame.ts";

const SHOWN_NOW = [
  "status",
  "beta",
  "rate",
  "price",
  "secondaryWait",
  "utilization",
  "revenue",
  "profit",
  "limit",
] as const;

const CHART_HEIGHT = 13;

export function plannedSweep(
  inputs: PlanInputsWithUnits,
  promises: readonly number[] | undefined,
  method: Method,
): Sheet {
  const { sheet, first } = startSweep(inputs, method, { columns, promises });
  const { layout } = sheet;
  const current = new PlanResults(resultTable(sheet, ROWS.tables, "At the promised wait"));
  current.add(SHOWN_NOW);

  const grid = promises ?? planGrid(inputs);
  const rows =
    method.kind === "qp" ? likelyRows(inputs, grid) : grid.map((Sp) => complete(planSweepRow(inputs, Sp)));
  const table = { first, columns, rows };
  const [header, notes] = [area(first.row - 1, first.column), cellsOf(table, columns.length)];
  if (method.kind === "qp") {
    const list = promises ? `,${putPromises(sheet, promises, first)}` : "";
    layout.put(header, [[{ formula: `QP.PLAN_SWEEP(${inputsAddress(sheet)}${list})`, cached: "Sp" }]]);
    // The overview gives the note once.
    layout.style({ ...notes, row: header.row, rows: notes.rows + 1 }, { colour: COLOURS.white });
  } else {
    layout.put(header, [
      columns.map(({ label }) => label),
      ...rows.map((row) => row.slice(0, columns.length)),
    ]);
  }
  const next = current.conclude(OVERVIEW_COLUMNS, {
    notes: rows.map((row, down) => ({
      formula: address({ ...notes, row: notes.row + down }),
      cached: row.at(-1) ?? "",
    })),
    remark: whereNpEarnsMore(sheet, table),
  });
  return finishSweep(
    sheet,
    {
      table,
      quantities: ["profit", "price"],
      now: (policy, quantity) => current.table.cellOf(policy, RESULTS[quantity]),
    },
    { caption: next, first: next + 1, each: CHART_HEIGHT },
  );
}

const SAMPLES = 12;

/** The add-in works the rows out itself. A few of them are enough to choose the number formats and the legends. */
function likelyRows(inputs: PlanInputsWithUnits, promises: readonly number[]): Table {
  const stride = Math.ceil(promises.length / SAMPLES);
  let results: Table[number] = [];
  return promises.map((Sp, index) => {
    if (index < 3 || index % stride === 0 || index === promises.length - 1) {
      const plans = bothPlans({ ...inputs, Sp });
      const price = RESULTS.price.of(inputs, plans.PR);
      results = PLAN_SWEEP_COLUMNS.slice(1).map(({ of }) => of({ ...inputs, Sp }, plans, price));
    }
    return [Sp, ...results];
  });
}

function whereNpEarnsMore({ inputCells }: PricedSheet, table: SweepTable): Formula {
  const column = columns.findIndex(({ label }) => label === "Earns more");
  const losses = {
    formula: `COUNTIF(${areaAddress(cellsOf(table, column), absoluteAddress)},"NP")`,
    cached: table.rows.filter((row) => row[column] === "NP").length,
  };
  const { length } = table.rows;
  const where = length === 1 ? "the promise in the table" : `"&losses&" of the ${length} promises`;
  const sentence = `"Pre-emption (PR) earns less than NP at ${where}, where the gain is red. "`;
  return inputCells.inner().alias("losses", losses).formula(`IF(losses>0,${sentence},"")`);
}
