import { inOwnUnit } from "../../format/amounts.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { POLICIES } from "../../model/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { WEIGHT_STEPS } from "../../portable/stress-steps.ts";
import { ANY_SERVERS, asPaper } from "../../portable/table.ts";
import { POLICY_NAMES } from "../../report/plan/inputs.ts";
import {
  PAPER_RESULT_NAMES,
  type ResultName,
  RESULTS,
  resultsWorthShowing,
  unitOf,
} from "../../report/plan/results.ts";
import { LOWEST_PROMISE } from "../../report/pricing/gain.ts";
import { isPaper, methodFor } from "../cell-kinds.ts";
import type { Area, CellKind, Sheet } from "../description.ts";
import { putHeadlineAndCaveats } from "../priced/headline.ts";
import { inputPosition } from "../priced/input-block.ts";
import { PricedSheet } from "../priced/priced-sheet.ts";
import { ResultTable } from "../priced/result-table.ts";
import { type InputSheet, ROWS } from "../priced/source.ts";
import { hasFurtherTerms, labelWidth } from "../priced/terms.ts";
import { providerFor } from "../results/choose.ts";
import { ClosedForm } from "../results/closed-form.ts";
import { PlanValues } from "../results/plan.ts";
import { address, area } from "../tools/address.ts";
import { policyHeader, STYLES } from "../tools/theme.ts";
import { putStressTable } from "./stress-table.ts";
import { putScenarioTables, TABLE_ROWS, TRIED } from "./tables.ts";

const LEFT_WIDTHS = [27, 16, 16, 2, 14, 14, 14] as const;
const RIGHT_WIDTHS = [25, ...Array<number>(7).fill(13)];
const RIGHT = LEFT_WIDTHS.length + 1;
const CAVEATS = area(21, RIGHT, 2, RIGHT_WIDTHS.length);
const ADVICE = area(23, RIGHT, 3, RIGHT_WIDTHS.length);

/** Under the results of the paper's problem, which have their cells where workbooks expect them. */
const PAPER_TABLES_ROW = 27;

function leftWidths(inputs: PlanInputsWithUnits): number[] {
  const [labels, ...others] = LEFT_WIDTHS;
  return [labelWidth(inputs, labels), ...others];
}

export interface ScenarioOptions {
  /** Adds what-if tables, which are live only in a portable file. */
  readonly dataTables: boolean;
  readonly source?: InputSheet | undefined;
}

/** The inputs and every result, with a stress table or the decision in words. */
export function scenarioSheet(
  inputs: PlanInputsWithUnits,
  kind: CellKind,
  { dataTables, source }: ScenarioOptions,
): Sheet {
  const method = methodFor(inputs, kind);
  const hasTables = dataTables && !method.spills;
  const sheet = new PricedSheet(inputs, method, {
    title: isQuote(inputs)
      ? "What the quoted volume takes, and its floor price"
      : "What to charge new customers, and how many to admit",
    columnWidths: [...leftWidths(inputs), 3, ...RIGHT_WIDTHS, 2],
    inputColumns: LEFT_WIDTHS.length,
    textColumns: LEFT_WIDTHS.length,
    termsRow: isPaper(inputs) ? PAPER_TABLES_ROW + (hasTables ? TABLE_ROWS : 0) + 1 : undefined,
    tried: hasTables ? TRIED : undefined,
    table: asPaper(ANY_SERVERS),
    source,
  });
  const results = providerFor(sheet);
  const table = new ResultTable(sheet, area(sheet.inputsEnd + 1, 0), 1, "Result");
  const end = results instanceof ClosedForm ? putClosedForm(results, table) : putPlan(results, table);
  const tablesRow = isPaper(inputs) ? PAPER_TABLES_ROW : end + 1;
  // Further terms make the results so long that a table after them would be cut by the foot of the page.
  const twoWayRow = hasFurtherTerms(inputs)
    ? ROWS.tables + sheet.policies.length * DECISION_ROWS + 1
    : tablesRow;
  const tables = hasTables && putScenarioTables(results, area(tablesRow, 0), area(twoWayRow, RIGHT));
  return sheet.finish({
    name: "Scenario",
    ...tables,
    print: { orientation: "portrait", areas: halves(sheet, tablesRow, twoWayRow) },
  });
}

/** A page for each half. A plan's results leave no room for the tables under them. */
function halves({ layout, method }: PricedSheet, tablesRow: number, twoWayRow: number): Area[] {
  const rows = layout.rowsInUse(RIGHT + RIGHT_WIDTHS.length);
  const end = twoWayRow < tablesRow ? twoWayRow + TABLE_ROWS : rows;
  return [
    area(0, 0, method.isPlanned ? tablesRow : rows, LEFT_WIDTHS.length),
    area(ROWS.tables, RIGHT, end - ROWS.tables, RIGHT_WIDTHS.length),
  ];
}

const UNIT_COLUMNS = 4;

/** Returns the row under the results. */
function putClosedForm(results: ClosedForm, table: ResultTable): number {
  const { sheet } = results;
  const { layout, method, inputs } = sheet;
  results.solve(WEIGHT_STEPS);
  results.addResults(
    table,
    PAPER_RESULT_NAMES.flatMap((name) =>
      name === "revenue" && !isPaper(inputs) ? [name, "profit"] : [name],
    ),
  );
  results.addGain(table);
  table.add(
    LOWEST_PROMISE,
    POLICIES.map(() => results.lowestPromise()),
  );
  if (results.takesCost && isPaper(inputs)) results.addResults(table, ["profit"]);
  table.putUnits(({ unit = "" }) => inOwnUnit(unit, inputs.units), UNIT_COLUMNS);
  putHeadlineAndCaveats(sheet, results.scopes, CAVEATS);
  putStressTable(results, area(ROWS.tables, RIGHT));
  if (method.isLive) layout.paragraph(ADVICE, advice(table), STYLES.note);
  return table.end;
}

function advice(results: ResultTable): string {
  const { method, source, inputs } = results.sheet;
  if (!method.takesDataTables || source?.isPortable === false) {
    const which = source ? `the sheet “${source.sheetName}”, which holds the inputs,` : "this sheet";
    return `Goal Seek and Data Tables do not work on add-in functions or on values. For those, write ${which} with portable formulas.`;
  }
  const income = RESULTS[isPaper(inputs) ? "revenue" : "profit"];
  const promise = address(inputPosition("Sp"));
  const target =
    source?.result(income.label, "NP")?.replace(/.*!|\$/g, "") ?? address(results.cellOf("NP", income).at);
  const where = source ? `on the sheet “${source.sheetName}”, which holds the inputs` : "on this sheet";
  return `Goal Seek, Solver and your own Data Tables work ${where}. To find the promise that earns a target without pre-emption, use Goal Seek to set ${target} by changing ${promise}, starting from a promise that can be kept.`;
}

/** The others are sentences, or compare the policies. */
const UNTABULATED: readonly ResultName[] = ["accuracy", "decision", "breakEven"];

/** For a policy's name and its decision. */
const DECISION_ROWS = 9;

function putPlan(results: PlanValues, table: ResultTable): number {
  const { layout, inputs, policies } = results.sheet;
  results.addResults(
    table,
    resultsWorthShowing(inputs).filter((name) => !UNTABULATED.includes(name)),
  );
  const end = results.conclude(table, LEFT_WIDTHS.length);
  table.putUnits((figure) => unitOf(figure, inputs.units), UNIT_COLUMNS);
  policies.forEach((policy, index) => {
    const top = area(ROWS.tables + index * DECISION_ROWS, RIGHT, 1, RIGHT_WIDTHS.length);
    layout.paragraph(
      top,
      `${RESULTS.decision.label}, ${POLICY_NAMES[policy].toLowerCase()} (${policy})`,
      policyHeader(policy),
    );
    layout.paragraph({ ...top, row: top.row + 1, rows: DECISION_ROWS - 1 }, results.decision(policy));
  });
  return end;
}
