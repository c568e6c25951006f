// A sweep's charts, and the cells that they read. They leave out promises that cannot be kept.
import { timeUnits } from "../../format/amounts.ts";
import type { Value } from "../../format/value.ts";
import type { Policy } from "../../model/inputs.ts";
import { step } from "../../portable/step.ts";
import { RESULTS, unitOf } from "../../report/plan/results.ts";
import type { MainResult } from "../cell-kinds.ts";
import type { Area, Axis, Chart, Formula, Position, Series } from "../description.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { readableTime, scaled, timeInWords } from "../priced/wording.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import type { Scope } from "../tools/scope.ts";
import { POLICY_COLOURS, STYLES } from "../tools/theme.ts";
import { cellsOf, columnOf, type SweepTable, verdictColumn } from "./columns.ts";

interface Line {
  readonly x: Area;
  readonly y: Area;
  /** With the present inputs. */
  readonly isDrawn: boolean;
}

interface Plot {
  readonly axis: Axis;
  readonly line: (policy: Policy, quantity: MainResult) => Line;
}

/** A view is missing if it can never hold a point. */
interface Plots {
  readonly whole: Plot | undefined;
  readonly closeUp: Plot | undefined;
  /** The result at the user's own promise. */
  readonly now: (policy: Policy, quantity: MainResult) => Line;
  /** What the close-up counts from, if the eye could tell that from 0. */
  readonly caption?: Formula;
}

export interface PlotSource {
  readonly table: SweepTable;
  readonly quantities: readonly MainResult[];
  /** The cell of a result at the user's own promise. */
  readonly now: (policy: Policy, quantity: MainResult) => { at: Position; value: Value };
  /** Names the ends of NP's regimes, if the sheet lists them. */
  readonly ends?: Scope;
}

/** Some way past where NP is held back, and never just a point or two. */
const PAST_NP = "MAX(early,end1+2.5*(IF(ISNUMBER(end3),end3,end1)-end1))";

function sweepPlots(sheet: PricedSheet, source: PlotSource): Plots {
  const { table, ends } = source;
  const { first, rows } = table;
  const infeasible = rows.filter((row) => row[verdictColumn(table)] === "infeasible").length;
  // A plan's grid gives about a third of its rows to where the policies part.
  const early = Math.min(
    infeasible + Math.max(2, Math.floor(rows.length / (ends ? 5 : 2.5))),
    rows.length - 1,
  );
  const scope = (ends ?? sheet.inputCells).inner();
  scope.name("early", area(first.row + early, first.column), rows[early]?.[0] ?? 0);
  const closeUpEnd = ends ? PAST_NP : "early";
  if (sheet.method.isLive) return livePlots(sheet, source, scope, closeUpEnd, infeasible);
  return fixedPlots(sheet, source, Number(scope.value(closeUpEnd)), infeasible);
}

const axisTitle = (title: string, sheet: PricedSheet): string => {
  const { units } = readableTime(sheet.inputs);
  return units.per ? `${title}, ${timeUnits(units)}` : title;
};

/** The promises rise, so each view is a run of rows. */
function fixedPlots(sheet: PricedSheet, { table, now }: PlotSource, end: number, infeasible: number): Plots {
  const { inputs, layout, working } = sheet;
  const { rows } = table;
  const { factor } = readableTime(inputs);
  const promises = [...rows.map(([promise]) => Number(promise)), inputs.Sp];
  const xs =
    factor === 1
      ? cellsOf(table, 0)
      : layout.put(
          working.columns([axisTitle("Sp", sheet)]),
          promises.map((promise) => [promise * factor]),
        );
  const upTo = (last: number, axis: Axis): Plot | undefined => {
    const shown = rows.filter(([promise]) => Number(promise) <= last).slice(infeasible);
    const run = (cells: Area): Area => ({ ...cells, row: cells.row + infeasible, rows: shown.length });
    const line: Plot["line"] = (policy, quantity) => {
      const column = columnOf(table, policy, quantity);
      const isDrawn = shown.some((row) => typeof row[column] === "number");
      return { x: run(xs), y: run(cellsOf(table, column)), isDrawn };
    };
    return shown.length > 0 ? { axis, line } : undefined;
  };
  const start = factor * Number(promises[infeasible]);
  // Left to itself, Excel would start the axis at 0 and squeeze the close-up into a corner.
  const decimals = Math.min(Math.max(0, Math.ceil(-Math.log10((factor * end - start) / 4))), 12) || 0;
  const min = Math.floor(start * 10 ** decimals + 1e-9) / 10 ** decimals;
  const title = axisTitle("Promised wait (Sp)", sheet);
  const own = factor === 1 ? sheet.trialCell("Sp") : area(xs.row + rows.length, xs.column);
  return {
    whole: upTo(Infinity, { title }),
    closeUp: upTo(end, { title, min }),
    now(policy, quantity) {
      const { at, value } = now(policy, quantity);
      return { x: area(own.row, own.column), y: area(at.row, at.column), isDrawn: typeof value === "number" };
    },
  };
}

/** An axis cannot follow a cell, so the close-up counts from Ŝ: it then fills its chart whatever the inputs. */
function livePlots(
  sheet: PricedSheet,
  source: PlotSource,
  scope: Scope,
  closeUpEnd: string,
  infeasible: number,
): Plots {
  const { working, inputs } = sheet;
  const { table, quantities } = source;
  const { first, rows } = table;
  const readable = readableTime(inputs);
  const series = sheet.policies.flatMap((policy) =>
    quantities.map((quantity) => ({ policy, quantity, id: quantity + policy })),
  );
  if (!source.ends) {
    const [promises, verdicts] = [0, verdictColumn(table)].map((column) =>
      areaAddress(cellsOf(table, column), absoluteAddress),
    );
    const formula = `SMALL(${promises},COUNTIF(${verdicts},"infeasible")+1)`;
    scope.alias("end1", { formula, cached: rows[infeasible]?.[0] ?? "" });
  }
  for (const { policy, quantity, id } of series) {
    const { at, value } = source.now(policy, quantity);
    scope.name(`now${id}`, at, value);
  }
  // Text would plot as 0.
  const numberOrGap = (name: string, x: string): string =>
    `IF(AND(ISNUMBER(${x}),ISNUMBER(${name})),${name},NA())`;
  const marks = [
    step("lowestKept", "Lowest promise that can be kept", "end1"),
    step("closeUpEnd", "End of the close-up", closeUpEnd),
    step("promiseNow", "The promised wait", scaled("Sp", readable)),
    ...series.map(({ policy, quantity, id }) =>
      step(`dot${id}`, `${policy} ${quantity} there`, numberOrGap(`now${id}`, "promiseNow")),
    ),
  ];
  const marksAt = working.list("Charts", marks, { Value: scope });
  const mark = (name: string): Area =>
    area(marksAt.row + marks.findIndex((one) => one.name === name), marksAt.column);

  const scopes = rows.map((values, down) => {
    const row = scope.inner(rowAddress);
    const name = (id: string, index: number): unknown =>
      row.name(id, area(first.row + down, first.column + index), values[index] ?? "");
    name("promise", 0);
    name("verdict", verdictColumn(table));
    for (const { policy, quantity, id } of series) name(id, columnOf(table, policy, quantity));
    return row;
  });
  const steps = [
    step(
      "kept",
      "Charts: Sp",
      `IF(AND(ISNUMBER(promise),verdict<>"infeasible"),${scaled("promise", readable)},NA())`,
    ),
    step(
      "near",
      "Close-up: Sp − Ŝ",
      `IF(AND(kept>=0,promise<=closeUpEnd),${scaled("MAX(promise-lowestKept,0)", readable)},NA())`,
    ),
  ].flatMap((x) => [
    x,
    ...series.map(({ policy, quantity, id }) =>
      step(x.name + id, `${policy} ${quantity}`, numberOrGap(id, x.name)),
    ),
  ]);
  const at = working.rows(steps, scopes);
  const column = (name: string): Area =>
    area(at.row, at.column + steps.findIndex((one) => one.name === name), rows.length);
  const plot = (x: string, axis: Axis): Plot => ({
    axis,
    line(policy, quantity) {
      const y = x + quantity + policy;
      return { x: column(x), y: column(y), isDrawn: scopes.some((row) => typeof row.value(y) === "number") };
    },
  });
  return {
    whole: plot("kept", { title: axisTitle("Promised wait (Sp)", sheet) }),
    closeUp: plot("near", { title: axisTitle("Promised wait above the lowest", sheet), min: 0 }),
    now: (policy, quantity) => ({
      x: mark("promiseNow"),
      y: mark(`dot${quantity}${policy}`),
      isDrawn: typeof source.now(policy, quantity).value === "number",
    }),
    caption: scope.formula(
      `IFERROR(IF(lowestKept>closeUpEnd/1000,"The close-ups count from the lowest promise, "&${timeInWords("lowestKept", inputs, "up")}&".",""),"")`,
    ),
  };
}

/** A row of charts for each quantity: over all promises on the `left`, and close up on the `right`. */
export function sweepCharts(
  sheet: PricedSheet,
  source: PlotSource,
  [left, right]: readonly [Area, Area],
  captionRow: number,
): Chart[] {
  const { method, inputs, layout, policies } = sheet;
  const { whole, closeUp, now, caption } = sweepPlots(sheet, source);
  if (caption) layout.put(area(captionRow, right.column), [[caption]], STYLES.note);
  // On a live sheet a line may appear later, in its policy's colour.
  const seriesOf = ({ x, y, isDrawn }: Line, styles: Omit<Series, "x" | "y">): Series[] =>
    isDrawn || method.isLive ? [{ x, y, ...styles, isUnlisted: !isDrawn }] : [];

  return source.quantities.flatMap((quantity, index) => {
    const { label } = RESULTS[quantity];
    const lines = (plot: Plot): Series[] =>
      policies.flatMap((policy) => {
        const line = plot.line(policy, quantity);
        // Dashes let PR show through where the two are equal.
        const style = policy === policies[0] ? "solid" : "dashed";
        return seriesOf(line, {
          name: policy,
          colour: POLICY_COLOURS[policy],
          line: style,
          markers: line.x.rows === 1,
        });
      });
    const dots = policies.flatMap((policy) =>
      seriesOf(now(policy, quantity), {
        name: `${policy} now`,
        colour: POLICY_COLOURS[policy],
        line: "none",
        markers: true,
      }),
    );
    const chart = (plot: Plot, place: Area, title: string, more: Series[]): Chart => ({
      kind: "scatter",
      title,
      description: `${title}, ${policies.length > 1 ? "with pre-emption (PR) and without" : "without pre-emption"} (NP). The figures are in the table on the right.`,
      area: area(place.row + index * (place.rows + 1), place.column, place.rows, place.columns),
      x: plot.axis,
      y: { title: unitOf(RESULTS[quantity], inputs.units) },
      series: [...lines(plot), ...more],
    });
    return [
      whole && chart(whole, left, `${label} at each promise`, dots),
      closeUp && chart(closeUp, right, `${label} at the tightest promises`, []),
    ].filter((one): one is Chart => one !== undefined && one.series.length > 0);
  });
}
