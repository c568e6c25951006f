// A profile's table: its headings, its looks and its total.
import { perTime } from "../../format/amounts.ts";
import { NOTHING } from "../../format/numbers.ts";
import { literal } from "../../portable/step.ts";
import { type DayResult, HEADINGS } from "../../report/day/columns.ts";
import { nameOfDays } from "../../report/day/words.ts";
import { sum } from "../../statistics/moments.ts";
import { type Area, type Cell, type Formula, isFormula } from "../description.ts";
import { inputValidation } from "../priced/terms.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { moneyFormat, numberFormat } from "./formats.ts";
import { COLUMNS, HEADER_HEIGHT, type Placed } from "./frame.ts";
import { intervalRow, type Table, workingHeadings, workingOf } from "./row.ts";

/** Each yellow column, and the term whose rule it obeys. */
const INPUTS = [
  ["arrivals", "lp"],
  ["handling", "serviceTime"],
  ["servers", "servers"],
  ["a", "a"],
] as const;

/** Returns the day's profit. */
export function putIntervals(table: Table, placed: Placed): Formula {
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
  { layout, kind, inputs, columns }: Table,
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
    const isGuarded = kind === "file" && column >= COLUMNS.results;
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
