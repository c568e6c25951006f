// A table of intervals for each profile, and the table of their totals at the top.
import type { Day } from "../../assessment/day/day.ts";
import { lackingIn } from "../../assessment/day/intervals.ts";
import { perTime } from "../../format/amounts.ts";
import { NOTHING } from "../../format/numbers.ts";
import { literal } from "../../portable/step.ts";
import { type DayResult, HEADINGS, isFailing } from "../../report/day/columns.ts";
import { flatLoss, nameOfDays } from "../../report/day/words.ts";
import { sum } from "../../statistics/moments.ts";
import { type Area, type Cell, type Formula, isFormula } from "../description.ts";
import { inputValidation } from "../priced/terms.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import { OUT_OF_DATE } from "../tools/out-of-date.ts";
import { Scope } from "../tools/scope.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import {
  type DayColumn,
  COLUMNS,
  HEADER_HEIGHT,
  LINE,
  moneyFormat,
  numberFormat,
  type Placed,
  toSafeSide,
  WIDTHS,
  widthsFor,
} from "./frame.ts";
import { type DayTable, intervalRow, workingHeadings, workingOf } from "./row.ts";

/** Each yellow column, and the term whose rule it obeys. */
const INPUTS = [
  ["arrivals", "lp"],
  ["handling", "serviceTime"],
  ["servers", "servers"],
  ["a", "a"],
] as const;

/** Returns the day's profit. */
export function putIntervals(table: DayTable, placed: Placed): Formula {
  const { layout, inputs, columns, handling } = table;
  const { profile, body } = placed;
  const header = [
    ...["Interval", "Current\narrivals", `Handling\ntime\n(${handling.unit})`, "Servers"],
    `Potential\ndemand\n${perTime(inputs.units)}`,
    ...columns.map(({ name, unit }) => `${HEADINGS[name]}\n${unit}`.trim()),
    ...workingHeadings(table),
  ];
  layout.put(area(body.row - 2, 0), [[nameOfDays(profile.weekdays)]], STYLES.section);
  layout.height(body.row - 1, HEADER_HEIGHT);

  const rows = profile.intervals.map((interval, down) => intervalRow(table, body, down, interval));
  layout.put(area(body.row - 1, 0), [header], STYLES.header, { verticalAlign: "bottom" });
  layout.put(body, rows);
  layout.style(body, STYLES.body);
  layout.style(area(body.row - 1, 1, body.rows + 2, header.length - 1), STYLES.right);

  const column = (index: number): Area => area(body.row, index, body.rows);
  for (const [input, term] of INPUTS) {
    const cells = column(COLUMNS[input]);
    const format = input === "servers" ? "#,##0" : numberFormat(rows.map((row) => Number(row[cells.column])));
    layout.style(cells, STYLES.input, { numberFormat: format });
    layout.validate(inputValidation(cells, term));
  }
  for (const [index, { name, format }] of columns.entries()) {
    layout.style(column(COLUMNS.results + index), { numberFormat: format, bold: name === "price" });
  }
  const state = rowAddress(workingOf(body, "state"));
  const shown = area(body.row, COLUMNS.results, body.rows, columns.length);
  layout.highlight(shown, `${state}="infeasible"`, { colour: COLOURS.bad, fill: COLOURS.badFill });
  layout.highlight(shown, `${state}="stale"`, { colour: COLOURS.bad });
  return putTotal(table, placed, rows);
}

/** Returns the profit. */
function putTotal(
  { layout, provider, inputs, columns }: DayTable,
  { body }: Placed,
  rows: readonly Cell[][],
): Formula {
  const range = (column: number): string => areaAddress(area(body.row, column, body.rows), absoluteAddress);
  const figuresIn = (column: number): number[] =>
    rows.map((row) => row[column] ?? null).map((cell) => Number(isFormula(cell) ? cell.cached : cell));
  const columnOf = (name: DayResult): number =>
    COLUMNS.results + columns.findIndex((column) => column.name === name);
  // A sum would read a stale row as 0.
  const stale = `COUNTIF(${range(workingOf(body, "state").column)},"stale")>0`;
  const put = (column: number, formula: string, cached: number, format: string): Formula => {
    const isGuarded = provider.canGoStale && column >= COLUMNS.results;
    const cell = { formula: isGuarded ? `IF(${stale},${literal(NOTHING)},${formula})` : formula, cached };
    const at = layout.put(area(body.row + body.rows, column), [[cell]], { numberFormat: format });
    return { formula: absoluteAddress(at), cached };
  };
  const putSum = (column: number, format = numberFormat): Formula => {
    const total = sum(figuresIn(column));
    return put(column, `SUM(${range(column)})`, total, format([total]));
  };

  const line = layout.put(area(body.row + body.rows, 0), [["Day's total"]]);
  layout.style({ ...line, columns: body.columns }, { bold: true, fill: COLOURS.header });
  const arrivals = putSum(COLUMNS.arrivals);
  putSum(columnOf("rate"));
  if (inputs.level !== undefined) {
    const [column, counts] = [columnOf("primaryWithin"), figuresIn(COLUMNS.arrivals)];
    const served = sum(figuresIn(column).map((share, down) => share * (counts[down] as number)));
    const formula = `SUMPRODUCT(${range(COLUMNS.arrivals)},${range(column)})/${arrivals.formula}`;
    put(column, formula, served / Number(arrivals.cached), "0.0%");
  }
  return putSum(columnOf("profit"), (amounts) => moneyFormat(amounts, inputs.units));
}

/** Each heading, and the first of the columns that it spans. */
const TOTAL_COLUMNS = [
  ["Days", 0],
  ["Profit\na day", 3],
  ["Best flat\nprice", 5],
  ["What the flat price\ngives up a day", 6],
  ["As a share\nof its profit", 8],
  ["Intervals that are\nshort of servers", 9],
] as const;

/** Of the working that a row of this table takes: the flat price, and what it gives up. */
const FLAT_HEADINGS = ["Flat price as found", "What it gave up"];

export function totalRows({ profiles }: Day): number {
  return 1 + profiles.length + (profiles.length > 1 ? 1 : 0);
}

/** A formula that is 1 while none of a profile's inputs or advice has changed, and none of its rows has gone. */
export function isAsPriced({ body }: Placed): Formula {
  const flags = areaAddress(workingOf(body, "untouched"), absoluteAddress);
  return { formula: `IF(SUM(${flags})=${body.rows},1,0)`, cached: 1 };
}

/** `profits` are those of the days. The search for a flat price is not in the cells, so an edit makes it stale. */
export function putTotals(
  table: DayTable,
  top: number,
  placed: readonly Placed[],
  profits: readonly Formula[],
): void {
  const { layout, inputs, columns } = table;
  const prices = columns.find(({ name }) => name === "price") as DayColumn;
  const working = widthsFor(inputs).length;
  const [none, stale] = [literal(NOTHING), literal(OUT_OF_DATE)];
  layout.put(area(top, working), [FLAT_HEADINGS], STYLES.header);
  const rows = placed.map((one, index): Cell[] => {
    const { profile, body } = one;
    const scope = new Scope().alias("profit", profits[index] as Formula).alias("same", isAsPriced(one));
    const price = profile.flat ? toSafeSide("price", profile.flat.price, prices.decimals) : NOTHING;
    const found = { price, loss: flatLoss(profile) ?? NOTHING };
    const kept = area(top + 1 + index, working);
    layout.put(kept, [
      [
        scope.name("price", kept, found.price),
        scope.name("loss", area(kept.row, kept.column + 1), found.loss),
      ],
    ]);
    const states = areaAddress(workingOf(body, "state"), absoluteAddress);
    const [servers, needed] = [
      COLUMNS.servers,
      COLUMNS.results + columns.findIndex(({ name }) => name === "fewestServers"),
    ].map((column) => areaAddress(area(body.row, column, body.rows), absoluteAddress));
    // Where servers can be added, an interval that lacks some is priced as if it had them.
    const lacking = inputs.serverCost
      ? `+SUMPRODUCT((${states}<>"infeasible")*ISNUMBER(${needed})*(${needed}>${servers}))`
      : "";
    scope.alias("failing", {
      formula: `COUNTIF(${states},"infeasible")${lacking}`,
      cached: profile.intervals.filter((interval) => isFailing(interval) || lackingIn(interval) > 0).length,
    });
    return [
      nameOfDays(profile.weekdays),
      ...[
        `IF(ISNUMBER(profit),profit,IF(profit=${none},${stale},profit))`,
        `IF(same=1,price,${stale})`,
        `IF(same=1,loss,${stale})`,
        `IF(AND(same=1,ISNUMBER(loss)),loss/profit,${none})`,
        `IF(ISNUMBER(profit),failing,${none})`,
      ].map((formula) => scope.formula(formula)),
    ];
  });
  if (rows.length > 1) rows.push(weekRow(top + 1, placed, rows));

  for (const [index, [heading, column]] of TOTAL_COLUMNS.entries()) {
    const span = (TOTAL_COLUMNS[index + 1]?.[1] ?? WIDTHS.length) - column;
    const cells = rows.map((row) => row[index] ?? null);
    const amounts = cells.map((cell) => Number(isFormula(cell) && cell.cached) || 0);
    const money = moneyFormat(amounts, inputs.units);
    const format = ["General", money, prices.format, money, "0.0%", "0"][index];
    const styles = [{ verticalAlign: "center", align: index > 0 ? "right" : "left" }] as const;
    layout.paragraph(area(top, column, 1, span), heading, STYLES.header, ...styles);
    for (const [down, cell] of cells.entries()) {
      const own = { numberFormat: format, bold: index === 1, wrap: false };
      layout.paragraph(area(top + 1 + down, column, 1, span), cell, STYLES.body, ...styles, own);
    }
  }
  layout.height(top, 2 * LINE);
  const figures = area(top + 1, TOTAL_COLUMNS[1][1], rows.length, TOTAL_COLUMNS[5][1] - TOTAL_COLUMNS[1][1]);
  layout.highlight(figures, `${areaAddress({ ...figures, rows: 1, columns: 1 })}=${stale}`, {
    colour: COLOURS.bad,
  });
  const failing = area(top + 1, TOTAL_COLUMNS[5][1], rows.length);
  layout.highlight(failing, `N(${areaAddress({ ...failing, rows: 1 })})>0`, { colour: COLOURS.bad });
}

/** Each profile's profit counts once for each of its weekdays. */
function weekRow(top: number, placed: readonly Placed[], rows: readonly Cell[][]): Cell[] {
  const scope = new Scope();
  const terms = placed.map(({ profile }, index) => {
    scope.name(`day${index}`, area(top + index, TOTAL_COLUMNS[1][1]), rows[index]?.[1] as Formula);
    return `${profile.weekdays?.length ?? 1}*day${index}`;
  });
  return ["A week of these days", scope.formula(`IFERROR(${terms.join("+")},${literal(OUT_OF_DATE)})`)];
}
