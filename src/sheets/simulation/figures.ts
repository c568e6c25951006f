import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { readableUnit } from "../../format/amounts.ts";
import type { FigureCell, FigureRow, FigureTable } from "../../report/simulation/check/tables.ts";
import { formatValue } from "../../format/numbers.ts";
import type { Area, Cell } from "../description.ts";
import { area } from "../tools/address.ts";
import type { Layout } from "../tools/layout.ts";
import { fixed } from "../tools/number-format.ts";
import { COLOURS } from "../tools/theme.ts";

const FORMATS = { share: "0.00%", ratio: "0.000" };
const DIGITS = 3;
const MOST_DECIMALS = 7;

/** Times are numbers in the unit of the promised wait, which their format shows. Returns the area of the rows. */
export function putFigures(
  layout: Layout,
  row: number,
  { header, rows }: FigureTable,
  inputs: PlanInputsWithUnits,
): Area {
  const { unit, length } = readableUnit(inputs.Sp, inputs.units);
  const [heading = "", ...names] = header;
  const hasInterval = names.map((_, place) => rows.some(({ cells }) => cells[place]?.halfWidth));
  const cellsOf = ({ kind }: FigureRow, { value, halfWidth }: FigureCell): Cell[] => {
    const scaled = (figure: number): number => (kind === "time" ? figure / length : figure);
    return [
      typeof value === "number" ? scaled(value) : formatValue(value),
      halfWidth ? scaled(halfWidth) : null,
    ];
  };
  const body = layout.table(
    area(row, 0),
    [heading, ...names.flatMap((name, place) => [name, hasInterval[place] ? "± 95%" : null])],
    rows.map((figures) => [figures.label, ...figures.cells.flatMap((cell) => cellsOf(figures, cell))]),
  );

  const times = rows.flatMap(({ kind, cells }) => (kind === "time" ? cells.map(({ value }) => value) : []));
  const longest = times.reduce<number>(
    (most, time) => (typeof time === "number" ? Math.max(most, time) : most),
    0,
  );
  const size = Math.min(inputs.Sp || 1 / inputs.mu, longest || Infinity);
  const decimals = Math.min(Math.max(DIGITS - Math.floor(Math.log10(size / length)), 0), MOST_DECIMALS);
  const time = fixed(decimals) + (unit ? `" ${unit}"` : "");
  const formats = { ...FORMATS, time };
  for (const [down, { kind, cells, isPromised }] of rows.entries()) {
    const line = area(body.row + down, 0, 1, body.columns);
    // A format holds until the next, so that years of days take one.
    if (kind !== rows[down - 1]?.kind)
      layout.style(area(line.row, 1, body.rows - down, body.columns - 1), { numberFormat: formats[kind] });
    if (isPromised) layout.style(line, { bold: true });
    for (const [place, { isMissed }] of cells.entries()) {
      if (isMissed)
        layout.style(area(line.row, 1 + 2 * place), { colour: COLOURS.bad, fill: COLOURS.badFill });
    }
  }
  return body;
}
