// A profile's table: its headings, its looks and its total.
import { SECONDS } from "../../input/data/time-units.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import { literal } from "../../portable/step.ts";
import { type DayResult, headingOf, resultOf, shownResults } from "../../report/day/columns.ts";
import { dayProfit, dayTotal, dayVolume, type PricedInterval, secondIn } from "../../report/day/day.ts";
import { nameOfDays } from "../../report/day/weekdays.ts";
import { perTime, readableUnit } from "../../report/plan/amounts.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import { type Area, type Cell, type Formula } from "../description.ts";
import { inputValidation } from "../priced/terms.ts";
import { COLOURS, LOOKS } from "../tools/theme.ts";
import { moneyFormat, numberFormat } from "./formats.ts";
import { COLUMNS, HEADER_HEIGHT, type Placed } from "./frame.ts";
import { intervalRow, NONE, type Table, workingHeadings, workingOf } from "./row.ts";

/** Every table takes its units from `all` the intervals of the sheet. Returns the day's profit. */
export function putIntervals(table: Table, placed: Placed, all: readonly PricedInterval[]): Formula {
  const { layout, contract } = table;
  const { profile, body } = placed;
  const results = shownResults(contract);
  const units = results.map((name) => unitOf(name, all, contract));
  const perUnit = perTime(contract.units);
  const header = [
    ...["Interval", "Hours", `Current\narrivals\n${perUnit}`, "Servers", `Potential\ndemand\n${perUnit}`],
    ...results.map((name, index) => `${headingOf(name)}\n${units[index]?.name}`.trim()),
    ...workingHeadings(table),
  ];
  layout.put(area(body.row - 2, 0), [[nameOfDays(profile.weekdays)]], LOOKS.section);
  layout.height(body.row - 1, HEADER_HEIGHT);

  const lengths = units.map(({ length }) => length);
  const rows = profile.intervals.map((interval, down) => intervalRow(table, body, down, interval, lengths));
  layout.put(area(body.row - 1, 0), [header], LOOKS.header, { verticalAlign: "bottom" });
  layout.put(body, rows);
  layout.style(body, LOOKS.body);
  layout.style(area(body.row - 1, 1, body.rows + 2, header.length - 1), LOOKS.right);

  const column = (index: number): Area => area(body.row, index, body.rows);
  const cellsIn = (index: number): Cell[] => rows.map((row) => row[index] ?? null);
  layout.style(area(body.row, COLUMNS.hours, body.rows + 1), { numberFormat: "0.00" });
  for (const input of ["lp", "servers", "a"] as const) {
    const cells = column(COLUMNS[input]);
    const format = input === "servers" ? "#,##0" : numberFormat("rate", cellsIn(cells.column));
    layout.style(cells, LOOKS.input, { numberFormat: format });
    layout.validate(inputValidation(cells, input));
  }
  for (const [index, name] of results.entries()) {
    const cells = cellsIn(COLUMNS.results + index);
    const { kind } = RESULTS[name];
    const isMoney = kind === "money" || kind === "income";
    const format = isMoney ? moneyFormat(cells, contract.units) : numberFormat(kind, cells);
    layout.style(column(COLUMNS.results + index), { numberFormat: format, bold: name === "price" });
  }
  const state = rowAddress(workingOf(body, "state"));
  const shown = area(body.row, COLUMNS.results, body.rows, results.length);
  layout.highlight(shown, `${state}="infeasible"`, { colour: COLOURS.bad, fill: COLOURS.badFill });
  layout.highlight(shown, `${state}="stale"`, { colour: COLOURS.bad });
  return putTotal(table, placed);
}

/** What a column's heading says that it is in. A column of times takes the unit that suits their middle. */
function unitOf(
  name: DayResult,
  intervals: readonly PricedInterval[],
  { units, mu }: StatedContract,
): { name: string; length: number } {
  const { kind } = RESULTS[name];
  if (kind !== "time") return { name: kind === "rate" || kind === "income" ? perTime(units) : "", length: 1 };
  const times = intervals
    .map((interval) => resultOf(name, interval))
    .filter((time) => typeof time === "number");
  const { unit, length } = readableUnit(
    times.sort((one, other) => one - other)[times.length >> 1] ?? 1 / mu,
    units,
  );
  return { name: `(${unit})`, length };
}

/** Each rate times its interval's length. Returns the profit. */
function putTotal({ layout, kind, contract }: Table, { profile, body }: Placed): Formula {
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
    kind === "qp" ? formula : `IF(${stale},${literal(NONE)},${formula})`;

  const row = body.row + body.rows;
  const put = (column: number, cell: Formula, format: string): void =>
    void layout.put(area(row, column), [[cell]], { numberFormat: format });
  const count = (column: number, formula: string, cached: number): void =>
    put(column, { formula, cached }, numberFormat("rate", [cached]));
  const arrivals = dayTotal(profile, (interval) => interval.contract.lp);
  layout.put(area(row, 0), [["Day's total"]]);
  put(
    COLUMNS.hours,
    { formula: `SUM(${range(COLUMNS.hours)})`, cached: dayTotal(profile, () => 1) / hour },
    "0.00",
  );
  count(COLUMNS.lp, overDay(COLUMNS.lp), arrivals);
  count(columnOf("rate"), guarded(overDay(columnOf("rate"))), dayVolume(profile));
  if (results.includes("primaryWithin")) {
    const served = dayTotal(profile, (one) => one.contract.lp * Number(resultOf("primaryWithin", one)));
    const formula = guarded(`${weighted(COLUMNS.lp, columnOf("primaryWithin"))}/${weighted(COLUMNS.lp)}`);
    put(columnOf("primaryWithin"), { formula, cached: served / arrivals }, numberFormat("share", []));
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
