import { SECONDS } from "../../input/data/time-units.ts";
import type { Units } from "../../input/plan/units.ts";
import { nameOfDays } from "../../report/day/weekdays.ts";
import { perTime } from "../../report/plan/amounts.ts";
import { area } from "../tools/address.ts";
import type { Chart } from "../description.ts";
import { COLOURS, POLICY_COLOURS } from "../tools/theme.ts";
import { COLUMNS, type Placed } from "./frame.ts";
import { workingOf } from "./row.ts";

/** The columns under the first chart. */
const LEFT = 6;

/** Points with no line, which would run on through a closure or an interval that has no price. */
export function dayCharts({ profile, body, charts }: Placed, units: Units): Chart[] {
  const days = nameOfDays(profile.weekdays);
  const x = {
    title: "Hour of the day",
    min: Math.floor((profile.intervals[0]?.from ?? 0) / SECONDS.h),
    max: Math.ceil((profile.intervals.at(-1)?.to ?? SECONDS.day) / SECONDS.h),
  };
  const points = { x: workingOf(body, "middle"), line: "none", markers: true } as const;
  const colour = POLICY_COLOURS.PR;
  return [
    {
      kind: "scatter",
      title: `Price, ${days}`,
      description: `${days}: the best price in each interval that sells anything.`,
      area: { ...charts, columns: LEFT },
      x,
      y: { title: `${units.currency ?? "Price"} per new customer`, min: 0 },
      series: [{ ...points, name: "Price", y: workingOf(body, "chartPrice"), colour }],
    },
    {
      kind: "scatter",
      title: `Customers, ${days}`,
      description: `${days}: the current and the new customers in each interval.`,
      area: { ...charts, column: LEFT, columns: charts.columns - LEFT },
      x,
      y: { title: `Customers ${perTime(units)}`, min: 0 },
      series: [
        { ...points, name: "Current", y: area(body.row, COLUMNS.lp, body.rows), colour: COLOURS.muted },
        { ...points, name: "New", y: workingOf(body, "chartRate"), colour },
      ],
    },
  ];
}
