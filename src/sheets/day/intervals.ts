// A profile's table: its headings, its looks and its total.
import { SECONDS } from "../../input/data/time-units.ts";
import { literal } from "../../portable/step.ts";
import { type DayResult, headingOf, resultOf, shownResults } from "../../report/day/columns.ts";
import { dayProfit, dayTotal, secondIn } from "../../report/day/day.ts";
import { nameOfDays } from "../../report/day/weekdays.ts";
import { NOTHING } from "../../report/format.ts";
import { perTime } from "../../report/plan/amounts.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import type { Area, Cell, Formula } from "../description.ts";
import { inputValidation } from "../priced/terms.ts";
import { COLOURS, LOOKS } from "../tools/theme.ts";
import { moneyFormat, numberFormat } from "./formats.ts";
import { COLUMNS, HEADER_HEIGHT, type Placed } from "./frame.ts";
import { intervalRow, type Table, workingHeadings, workingOf } from "./row.ts";

/** Returns the day's profit. */
export function putIntervals(table: Table, placed: Placed): Formula {
  const { layout, contract, columns } = table;
  const { profile, body } = placed;
  const perUnit = perTime(contract.units);
  const header = [
    ...["Interval", "Hours", `Current\narrivals\n${perUnit}`, "Servers", `Potential\ndemand\n${perUnit}`],
    ...columns.map(({ name, unit }) => `${headingOf(name)}\n${unit}`.trim()),
    ...workingHeadings(table),
  ];
  layout.put(area(body.row - 2, 0), [[nameOfDays(profile.weekdays)]], LOOKS.section);
  layout.height(body.row - 1, HEADER_HEIGHT);

  const rows = profile.intervals.map((interval, down) => intervalRow(table, body, down, interval));
  layout.put(area(body.row - 1, 0), [header], LOOKS.header, { verticalAlign: "bottom" });
  layout.put(body, rows);
  layout.style(body, LOOKS.body);
  layout.style(area(body.row - 1, 1, body.rows + 2, header.length - 1), LOOKS.right);

  const column = (index: number): Area => area(body.row, index, body.rows);
  layout.style(area(body.row, COLUMNS.hours, body.rows + 1), { numberFormat: "0.00" });
  for (const input of ["lp", "servers", "a"] as const) {
    const cells = column(COLUMNS[input]);
    const values = profile.intervals.map((interval) => interval.contract[input]);
    const format = input === "servers" ? "#,##0" : numberFormat(values);
    layout.style(cells, LOOKS.input, { numberFormat: format });
    layout.validate(inputValidation(cells, input));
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

/** Each rate times its interval's length. Returns the profit. */
function putTotal(
  { layout, kind, contract }: Table,
  { profile, body }: Placed,
  rows: readonly Cell[][],
): Formula {
  const range = (column: number): string => areaAddress(area(body.row, column, body.rows), absoluteAddress);
  const results = shownResults(contract);
  const columnOf = (name: DayResult): number => COLUMNS.results + results.indexOf(name);
  const hour = SECONDS.h * secondIn(contract.units);
  const weighted = (...columns: number[]): string =>
    `SUMPRODUCT(${[COLUMNS.hours, ...columns].map(range).join()})`;
  const overDay = (column: number): string => weighted(column) + (hour === 1 ? "" : `*${literal(hour)}`);
  // A sum would read a stale row as 0.
  const stale = `COUNTIF(${range(workingOf(body, "state").column)},"stale")>0`;
  const guarded = (formula: string): string =>
    kind === "qp" ? formula : `IF(${stale},${literal(NOTHING)},${formula})`;

  const row = body.row + body.rows;
  const put = (column: number, cell: Formula, format: string): void =>
    void layout.put(area(row, column), [[cell]], { numberFormat: format });
  const count = (column: number, formula: string, cached: number): void =>
    put(column, { formula, cached }, numberFormat([cached]));
  const arrivals = dayTotal(profile, (interval) => interval.contract.lp);
  layout.put(area(row, 0), [["Day's total"]]);
  put(
    COLUMNS.hours,
    { formula: `SUM(${range(COLUMNS.hours)})`, cached: dayTotal(profile, () => 1) / hour },
    "0.00",
  );
  count(COLUMNS.lp, overDay(COLUMNS.lp), arrivals);
  const volume = dayTotal(profile, (_, down) => Number((rows[down]?.[columnOf("rate")] as Formula).cached));
  count(columnOf("rate"), guarded(overDay(columnOf("rate"))), volume);
  if (results.includes("primaryWithin")) {
    const served = dayTotal(profile, (one) => one.contract.lp * Number(resultOf("primaryWithin", one)));
    const formula = guarded(`${weighted(COLUMNS.lp, columnOf("primaryWithin"))}/${weighted(COLUMNS.lp)}`);
    put(columnOf("primaryWithin"), { formula, cached: served / arrivals }, "0.0%");
  }
  const cached = dayProfit(profile);
  put(
    columnOf("profit"),
    { formula: guarded(overDay(columnOf("profit"))), cached },
    moneyFormat([cached], contract.units),
  );
  layout.style(area(row, 0, 1, body.columns), { bold: true, fill: COLOURS.header });
  return { formula: absoluteAddress(area(row, columnOf("profit"))), cached };
}
