import type { Units } from "../../input/plan/units.ts";
import type { Period } from "../../input/time/opening-hours.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { type CostedQuote, staffSteps } from "../../report/day/quote.ts";
import { nameOfDays } from "../../report/day/words.ts";
import type { Area, Axis, Chart, Series } from "../description.ts";
import { area } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { COLOURS, POLICY_COLOURS } from "../tools/theme.ts";
import { Working } from "../tools/working.ts";
import type { Placed } from "./frame.ts";
import { workingOf } from "./row.ts";

/** The columns under the first chart. */
const LEFT = 6;

/** A shorter axis would be marked in halves of an hour. */
const FEWEST_HOURS = 10;

/** One for each weekday, at most. */
const PALETTE = [POLICY_COLOURS.PR, POLICY_COLOURS.NP, "#009E73", "#CC79A7", "#56B4E9", "#E6B400", "#000000"];

function hoursAxis(intervals: readonly Period[]): Axis {
  const first = Math.floor(Math.min(...intervals.map(({ from }) => from)) / SECONDS.h);
  const last = Math.ceil(Math.max(...intervals.map(({ to }) => to)) / SECONDS.h);
  const max = Math.max(last, Math.min(first + FEWEST_HOURS, 24));
  return { title: "Hour of the day", min: Math.min(first, max - FEWEST_HOURS), max };
}

export function dayCharts(placed: readonly Placed[], where: Area, units: Units): Chart[] {
  const x = hoursAxis(placed.flatMap(({ profile }) => profile.intervals));
  const byProfile = (column: "chartPrice" | "chartRate"): Series[] =>
    placed.map(({ profile, body }, index) =>
      points(
        nameOfDays(profile.weekdays),
        workingOf(body, "middle"),
        workingOf(body, column),
        PALETTE[index] as string,
      ),
    );
  return [
    {
      kind: "scatter",
      title: "Price",
      description: "The best price in each interval that sells anything.",
      area: { ...where, columns: LEFT },
      x,
      y: { title: `${units.currency ?? "Price"} per new customer`, min: 0 },
      series: byProfile("chartPrice"),
    },
    {
      kind: "scatter",
      title: "New customers",
      description: "How many new customers to admit in each interval.",
      area: { ...where, column: LEFT, columns: where.columns - LEFT },
      x,
      y: { title: "In the interval", min: 0 },
      series: byProfile("chartRate"),
    },
  ];
}

/** With no line, which would run on through a closure or an interval that has no price. */
function points(name: string, x: Area, y: Area, colour: string): Series {
  return { name, x, y, colour, line: "none", markers: true };
}

const STAFF_COLOURS = { today: POLICY_COLOURS.PR, added: POLICY_COLOURS.NP, all: COLOURS.muted };

/** Its points go in the working. */
export function staffChart(quote: CostedQuote, layout: Layout, working: Working, where: Area): Chart {
  const { title, description, intervals, hours, lines } = staffSteps(quote);
  const at = working.columns(["Hour of the day", ...lines.map(({ name }) => name)]);
  const { row, column, rows } = layout.put(
    at,
    hours.map((hour, point) => [hour, ...lines.map(({ values }) => values[point] ?? null)]),
  );
  const series = lines.map(({ name, kind }, index): Series => ({
    name,
    x: area(row, column, rows),
    y: area(row, column + 1 + index, rows),
    colour: STAFF_COLOURS[kind],
    line: kind === "all" ? "dashed" : "solid",
  }));
  return {
    kind: "scatter",
    title,
    description,
    area: where,
    x: hoursAxis(intervals),
    y: { title: "Servers", min: 0 },
    series,
  };
}
