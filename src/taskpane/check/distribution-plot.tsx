import type { ReactNode } from "react";
import { formatAtLeast, formatNumber, formatPercent } from "../../report/format.ts";
import { distributionCurves, shareWithin } from "../../report/simulation/curves.ts";
import { CLASS_LABELS } from "../../report/simulation/notes.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import { Plot } from "../components/plot.tsx";

const LINES = {
  primary: { tone: "blue", shape: "line" },
  secondary: { tone: "orange", shape: "dashed" },
} as const;
const STEPS = 240;

export function DistributionPlot({ simulation }: { simulation: Simulation }): ReactNode {
  const { from, to, curves } = distributionCurves(simulation);
  const logarithmic = from > 0;
  const place = (wait: number): number => (logarithmic ? Math.log10(wait) : wait);
  const waitAt = (x: number): number => (logarithmic ? 10 ** x : x);
  const x = Array.from(
    { length: STEPS + 1 },
    (_, step) => place(from) + ((place(to) - place(from)) * step) / STEPS,
  );
  const { target } = simulation.settings;
  const summaries = curves.map(
    ({ name }) =>
      `${CLASS_LABELS[name]}: 95% wait at most ${formatAtLeast(simulation[name]?.percentiles[95].value ?? 0, 4)}.`,
  );
  return (
    <Plot
      title="Share who wait no longer"
      description={summaries.join(" ")}
      x={x}
      xTitle={logarithmic ? "Wait (logarithmic scale)" : "Wait"}
      formatX={(value) => formatNumber(waitAt(value), logarithmic ? 2 : 4)}
      formatY={formatPercent}
      series={curves.map(({ name, points }) => ({
        name: CLASS_LABELS[name],
        values: x.map((value) => shareWithin(points, waitAt(value)) ?? null),
        ...LINES[name],
      }))}
      marker={target ? { x: place(target), label: `Target, ${formatNumber(target)}` } : undefined}
    />
  );
}
