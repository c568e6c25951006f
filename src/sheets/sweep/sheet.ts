// The Sweep: an overview in two halves, and to its right a table of both policies at each promise.
import { ARGUMENTS } from "../../input/arguments.ts";
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { GRID_ROWS } from "../../model/grid.ts";
import { POLICIES } from "../../model/inputs.ts";
import { REGIMES } from "../../model/paper/regimes.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { PORTABLE_TERMS } from "../../portable/checks.ts";
import { REACH_STEPS } from "../../portable/grid-steps.ts";
import { asPaper, tableFor } from "../../portable/table.ts";
import { noPreemption, type ResultName, RESULTS } from "../../report/plan/results.ts";
import { describePreemption, sweptResults } from "../../report/plan/sweep.ts";
import { REGIME_MEANINGS } from "../../report/pricing/explain.ts";
import { isPaper, kindForSweep, mainResults, methodFor } from "../cell-kinds.ts";
import type { CellKind, Formula, Position, Sheet } from "../description.ts";
import { putHeadlineAndCaveats } from "../priced/headline.ts";
import { TERMS_ROW } from "../priced/input-block.ts";
import { PricedSheet } from "../priced/priced-sheet.ts";
import { ResultTable } from "../priced/result-table.ts";
import { ROWS, SWEEP_RESULTS, sweepTitle } from "../priced/source.ts";
import { labelWidth } from "../priced/terms.ts";
import { readableTime, scaled } from "../priced/wording.ts";
import { providerFor } from "../results/choose.ts";
import { ClosedForm } from "../results/closed-form.ts";
import { PlanValues } from "../results/plan.ts";
import type { SweepFrame } from "../results/provider.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import { figureFormat, withUnits } from "../tools/figure-format.ts";
import { distinguishingFormat } from "../tools/number-format.ts";
import type { Scope } from "../tools/scope.ts";
import { COLOURS, policyHeader, STYLES } from "../tools/theme.ts";
import { type PlotSource, sweepCharts } from "./charts.ts";
import { cellsOf, columnsFor, isStandardSweep, styleSweep, type SweepTable, widthsOf } from "./columns.ts";

/** As wide as prints at 8 pt on an upright page. Long labels of terms take their room from the results. */
function overviewWidths(inputs: PlanInputsWithUnits): number[] {
  const labels = labelWidth(inputs, 22);
  const spare = 15 - (labels - 22) / 2;
  const figures = noPreemption(inputs) ? [2 * spare - 15, 15] : [spare, spare];
  return [labels, 11, 25, 1.5, 13, 13, ...figures];
}

/** The table follows a gap, so that its header can stay in view. */
const GAP = { empty: 3, withPromises: 11 };

const OVERVIEW_COLUMNS = SWEEP_RESULTS.figures + POLICIES.length;

const RIGHT_HALF = SWEEP_RESULTS.labels;

/** Both policies at each of the promises, in rising order, or on the automatic grid if there are none. */
export function sweepSheet(
  inputs: PlanInputsWithUnits,
  promises: readonly number[] | undefined,
  kind: CellKind,
): Sheet {
  const rising = promises && checked(promises).sort((first, second) => first - second);
  const method = methodFor(inputs, kindForSweep(inputs, promises, kind));
  const columns = columnsFor(inputs, method);
  // The add-in spills the promises too, so a list of them needs a column of its own.
  const gap = readableTime(inputs).factor === 1 ? GAP.empty : GAP.withPromises;
  const hasList = method.spills && rising && isStandardSweep(inputs);
  const leading = [...overviewWidths(inputs), ...(hasList ? [GAP.empty, 12] : [gap])];
  const sheet = new PricedSheet(inputs, method, {
    title: sweepTitle(inputs),
    columnWidths: [...leading, ...widthsOf(columns), 2],
    inputColumns: 3,
    textColumns: OVERVIEW_COLUMNS,
    table: asPaper(tableFor(rising?.length ?? GRID_ROWS, [inputs.servers])),
    termsRow: isPaper(inputs) ? AFTER_PAPER : undefined,
  });
  const results = providerFor(sheet);
  const frame = { first: area(ROWS.tables, leading.length), columns };
  const current = resultTable(sheet, ROWS.tables, "At the promised wait");
  const { caption, first, each, ...plotted } =
    results instanceof ClosedForm
      ? putRegimes(results, current, frame, rising)
      : putPlans(results, current, frame, rising);

  styleSweep(sheet, plotted.table);
  putReadablePromises(sheet, plotted.table);
  const source: PlotSource = {
    ...plotted,
    quantities: mainResults(inputs),
    now: (policy, quantity) => current.cellOf(policy, RESULTS[quantity]),
  };
  const charts = sweepCharts(
    sheet,
    source,
    [area(first, 0, each, 3), area(first, RIGHT_HALF, each, 4)],
    caption,
  );
  const rows = Math.max(
    sheet.layout.rowsInUse(OVERVIEW_COLUMNS),
    ...charts.map(({ area }) => area.row + area.rows),
  );
  return sheet.finish({
    name: "Sweep",
    frozen: { rows: ROWS.tables, columns: 0 },
    charts,
    // The table is for the screen: on paper it would take six pages, and the charts tell its story.
    print: { orientation: "portrait", areas: [area(0, 0, rows, OVERVIEW_COLUMNS)], isOnePage: true },
  });
}

function checked(promises: readonly number[]): number[] {
  if (promises.length === 0) throw new InputError("Sp", "A sweep needs at least one promise.");
  requireAtMost(LIMITS.sweepRows, "values", "Sp", promises.length);
  return promises.map(ARGUMENTS.Sp.read);
}

function resultTable(sheet: PricedSheet, row: number, heading: string): ResultTable {
  return new ResultTable(sheet, area(row, RIGHT_HALF), SWEEP_RESULTS.figures - RIGHT_HALF, heading);
}

/** What the charts read, and the rows of the overview that they take. */
interface Overview extends Pick<PlotSource, "table" | "ends"> {
  readonly caption: number;
  readonly first: number;
  /** How many rows a chart takes. */
  readonly each: number;
}

const SHOWN_NOW = ["beta", "rate", "price", "secondaryWait", "utilization", "revenue"] as const;

const CAVEAT_ROWS = 2;
const REGIMES_AT = area(48, 0);

/** The paper's sweep has its cells where workbooks expect them, so its terms and its profit come after those. */
const AFTER_PAPER = TERMS_ROW + CAVEAT_ROWS + 1;
const AFTER_TERMS = AFTER_PAPER + PORTABLE_TERMS.length + 2;

/** The overview of the closed form, which lists its regimes. */
function putRegimes(
  results: ClosedForm,
  current: ResultTable,
  frame: SweepFrame,
  promises: readonly number[] | undefined,
): Overview {
  const { sheet, scopes, takesCost } = results;
  const hasTerms = !isPaper(sheet.inputs);
  results.solve(promises ? [] : REACH_STEPS);
  results.addResults(current, ["regime", ...SHOWN_NOW, ...(hasTerms ? (["profit"] as const) : [])]);
  results.addGain(current);
  if (takesCost && !hasTerms)
    results.addResults(resultTable(sheet, AFTER_PAPER, "After the cost"), ["profit"]);
  const caveats = area(sheet.inputsEnd, 0, CAVEAT_ROWS, OVERVIEW_COLUMNS);
  putHeadlineAndCaveats(sheet, scopes, caveats);
  if (hasTerms && results.covers("PR")) {
    const remark = sheet.whileUnchanged(describePreemption(sheet.inputs));
    sheet.layout.paragraph({ ...caveats, row: caveats.row + CAVEAT_ROWS }, remark, STYLES.note);
  }
  const ends = putRegimeTable(results, REGIMES_AT, RIGHT_HALF);
  const table = { ...frame, rows: results.putSweep(frame, promises) };
  // Two rows of charts, each with a gap under it, fill the room above the regimes.
  const first = takesCost ? AFTER_TERMS : AFTER_PAPER;
  const each = Math.floor((REGIMES_AT.row - first) / 2) - 1;
  return { table, ends, caption: (hasTerms ? first : AFTER_PAPER) - 1, first, each };
}

/**
 * Each regime with the promises that it covers, the figures from column `figures` on. Returns a scope that
 * names where NP's regimes end, as `end1` (Ŝ, where infeasible ends) to `end6`.
 */
function putRegimeTable(results: ClosedForm, at: Position, figures: number): Scope {
  const { sheet } = results;
  const { layout } = sheet;
  const ends = sheet.inputCells.inner();
  layout.put(at, [["Regime", "Meaning"], ...REGIMES.map((regime) => [regime, REGIME_MEANINGS[regime]])]);
  layout.style(area(at.row, at.column, 1, figures - at.column), STYLES.header, { wrap: false });
  layout.style(area(at.row + 1, at.column, REGIMES.length, figures - at.column), STYLES.body);
  layout.style(area(at.row + 1, at.column + 1, REGIMES.length), STYLES.note);

  const cells = POLICIES.map((policy) => results.regimeBounds(policy));
  const numbers = cells.flat(2).flatMap(({ cached }) => (typeof cached === "number" ? [cached] : []));
  const numberFormat = withUnits(
    distinguishingFormat([...new Set(numbers.map((x) => Number(x.toPrecision(6))))].sort((x, y) => x - y)),
    "time",
    sheet.inputs.units,
  );
  POLICIES.forEach((policy, index) => {
    const [column, rows] = [figures + 2 * index, cells[index] ?? []];
    layout.put(
      area(at.row, column),
      [[`${policy} from Sp`, `${policy} to Sp`]],
      policyHeader(policy),
      STYLES.right,
    );
    layout.put(area(at.row + 1, column), rows, STYLES.body, STYLES.right, { numberFormat });
    if (policy !== "NP") return;
    rows.forEach(
      ([, to], down) => to && ends.name(`end${down + 1}`, area(at.row + 1 + down, column + 1), to),
    );
  });
  return ends;
}

const PLAN_CHART_ROWS = 13;

/** The overview under any terms. */
function putPlans(
  results: PlanValues,
  current: ResultTable,
  frame: SweepFrame,
  promises: readonly number[] | undefined,
): Overview {
  const { inputs } = results.sheet;
  const swept = sweptResults(inputs);
  // On a live sheet, a price may be typed in later.
  const profit: ResultName[] = results.sheet.method.isLive ? ["profit"] : [];
  const names: ResultName[] = isQuote(inputs)
    ? [...swept, "utilization", ...profit]
    : ["status", ...SHOWN_NOW, ...swept, "limit"];
  results.addResults(current, [...new Set(names)]);
  const table = { ...frame, rows: results.putSweep(frame, promises) };
  const notes = results.sweepNotes(table);
  const next = results.conclude(current, OVERVIEW_COLUMNS, notes, whereNpEarnsMore(results.sheet, table));
  return { table, caption: next, first: next + 1, each: PLAN_CHART_ROWS };
}

function whereNpEarnsMore({ inputCells }: PricedSheet, table: SweepTable): Formula | undefined {
  const column = table.columns.findIndex(({ label }) => label === "Earns more");
  if (column < 0) return undefined;
  const losses = {
    formula: `COUNTIF(${areaAddress(cellsOf(table, column), absoluteAddress)},"NP")`,
    cached: table.rows.filter((row) => row[column] === "NP").length,
  };
  const { length } = table.rows;
  const where = length === 1 ? "the promise in the table" : `"&losses&" of the ${length} promises`;
  const sentence = `"Pre-emption (PR) earns less than NP at ${where}, where the gain is red. "`;
  return inputCells.inner().alias("losses", losses).formula(`IF(losses>0,${sentence},"")`);
}

/** 20 s beside 0.005556 h, in the gap before the table. A list of promises to try takes its place. */
function putReadablePromises({ inputs, inputCells, layout }: PricedSheet, { first, rows }: SweepTable): void {
  const readable = readableTime(inputs);
  if (readable.factor === 1 || first.column > OVERVIEW_COLUMNS + 1) return;
  const cells = rows.map(([promise = ""], down) => {
    const row = inputCells.inner(rowAddress);
    row.name("promise", area(first.row + down, first.column), promise);
    return row.formula(`IF(ISNUMBER(promise),${scaled("promise", readable)},"")`);
  });
  const numberFormat = figureFormat({ kind: "time" }, cells, readable.units);
  layout.fillDown(
    area(first.row, OVERVIEW_COLUMNS),
    cells.map((cell) => [cell]),
    STYLES.right,
    { numberFormat, colour: COLOURS.muted },
  );
}
