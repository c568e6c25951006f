import type { ReactNode } from "react";
import type { Units } from "../../input/plan/units.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import { formatTime, readableUnit } from "../../format/amounts.ts";
import { distributionCurves, shareWithin } from "../../report/simulation/curves.ts";
import { CLASS_LABELS } from "../../report/simulation/notes.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import { Plot } from "../charts/plot.tsx";

const LINES = {
  primary: { tone: "blue", shape: "line" },
  secondary: { tone: "orange", shape: "dashed" },
} as const;
const STEPS = 240;

export function DistributionPlot({ simulation, units }: { simulation: Simulation; units: Units }): ReactNode {
  const { from, to, curves } = distributionCurves(simulation);
  const logarithmic = from > 0;
  // The ticks fall on round numbers of the unit that they are written in.
  const { unit, length } = readableUnit(to, units);
  const place = (wait: number): number => (logarithmic ? Math.log10(wait / length) : wait / length);
  const waitAt = (x: number): number => length * (logarithmic ? 10 ** x : x);
  const x = Array.from(
    { length: STEPS + 1 },
    (_, step) => place(from) + ((place(to) - place(from)) * step) / STEPS,
  );
  const { target } = simulation.settings;
  const summaries = curves.map(
    ({ name }) =>
      `${CLASS_LABELS[name]}: 95% wait at most ${formatTime(simulation[name]?.percentiles[95].value ?? 0, units)}.`,
  );
  return (
    <Plot
      title="Share who wait no longer"
      description={summaries.join(" ")}
      x={x}
      xTitle={`Wait${unit ? ` (${unit})` : ""}${logarithmic ? ", logarithmic scale" : ""}`}
      formatX={(value) => formatNumber(waitAt(value) / length, logarithmic ? 2 : 4)}
      describeX={(value) => formatTime(waitAt(value), units)}
      formatY={formatPercent}
      series={curves.map(({ name, points }) => ({
        name: CLASS_LABELS[name],
        values: x.map((value) => shareWithin(points, waitAt(value)) ?? null),
        ...LINES[name],
      }))}
      marker={target ? { x: place(target), label: `Promised wait, ${formatTime(target, units)}` } : undefined}
    />
  );
}
