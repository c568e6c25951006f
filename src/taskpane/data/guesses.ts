import { parseDuration } from "../../input/data/durations.ts";
import { parseNumber } from "../../input/number-text.ts";
import { isValue } from "../../input/data/table-header.ts";
import { parseTimeUnit, type TimeUnit } from "../../input/data/time-units.ts";
import { parseTimestamp } from "../../input/data/timestamps.ts";
import type { LoadedTable } from "./table.ts";

// These only fill in the fields, where the user sees them and can choose otherwise.

/** A column's index as a field holds it, or "" for none. */
export type ColumnChoice = string;

export function guessLogColumns(table: LoadedTable): { arrivals: ColumnChoice; services: ColumnChoice } {
  const services =
    named(table, /servic|handl|talk/i, /wait|queue|start|end\b|\bid\b/i) ||
    named(table, /durat|length/i, /wait|queue/i);
  const others = valueColumns(table).filter((column) => column !== services);
  const timed = others.filter(
    (column) => table.showsTimes[Number(column)] || mostly(table, column, isMoment),
  );
  const called = (pattern: RegExp, columns: readonly ColumnChoice[]): ColumnChoice | undefined =>
    columns.find((column) => pattern.test(nameOf(table, column)));
  const arrivals =
    called(/arriv/i, others) ?? called(/time|start/i, timed) ?? timed[0] ?? called(/time|start/i, others);
  return { arrivals: arrivals ?? others[0] ?? "0", services };
}

export function guessTrialColumns(table: LoadedTable): Record<"demand" | "prices" | "waits", ColumnChoice> {
  const prices = named(table, /price|fee|charge/i);
  const waits = named(table, /wait|delay/i);
  const others = valueColumns(table).filter((column) => column !== prices && column !== waits);
  const demand =
    named(table, /demand|sold|sales|orders|customers|calls|arrivals/i, /price|wait/i) || (others[0] ?? "0");
  return { demand, prices: prices || (others.find((column) => column !== demand) ?? "0"), waits };
}

/** From the cells' format, or from a heading such as "Talk time (s)". */
export function guessUnit(table: LoadedTable, column: ColumnChoice): TimeUnit | "" {
  if (column === "" || !needsUnit(table, column)) return "";
  if (table.showsTimes[Number(column)]) return "day";
  return parseTimeUnit(/(?:^|[\s_([])([a-z]+)[)\]]?$/i.exec(nameOf(table, column))?.[1] ?? "") ?? "";
}

/** Whether the column holds plain numbers, rather than times that show their unit. */
export function needsUnit(table: LoadedTable, column: ColumnChoice): boolean {
  return mostly(table, column, (cell) => typeof cell !== "string" || parseNumber(cell) !== undefined);
}

/** Whether it holds the likes of 3:25, which as a duration may be minutes or hours. */
export function hasTwoParts(table: LoadedTable, column: ColumnChoice): boolean {
  return mostly(
    table,
    column,
    (cell) => typeof cell === "string" && parseDuration(cell)?.hasTwoParts === true,
  );
}

function isMoment(cell: unknown): boolean {
  return typeof cell === "string" && parseTimestamp(cell) !== undefined;
}

function mostly({ header }: LoadedTable, column: ColumnChoice, test: (cell: unknown) => boolean): boolean {
  const values = column === "" ? [] : header.sample.map((row) => row[Number(column)]).filter(isValue);
  return 2 * values.filter(test).length > values.length;
}

function valueColumns(table: LoadedTable): ColumnChoice[] {
  return table.header.names
    .map((_, index) => String(index))
    .filter((column) => mostly(table, column, () => true));
}

function named(table: LoadedTable, pattern: RegExp, unless?: RegExp): ColumnChoice {
  const fits = (name: string): boolean => pattern.test(name) && !unless?.test(name);
  return valueColumns(table).find((column) => fits(nameOf(table, column))) ?? "";
}

function nameOf({ header }: LoadedTable, column: ColumnChoice): string {
  return header.names[Number(column)] ?? "";
}
