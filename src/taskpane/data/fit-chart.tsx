import type { ReactNode } from "react";
import { SECONDS } from "../../input/time/time-units.ts";
import { describeClock } from "../../data/findings/arrivals.ts";
import type { FitPlot } from "../../data/findings/plots.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Plot } from "../charts/plot.tsx";

interface FitChartProps {
  readonly title: string;
  readonly plot: FitPlot;
  /** Of what was seen, and of the model's line. */
  readonly names: readonly [string, string];
  readonly shape: "bars" | "points";
  readonly formatY?: (value: number) => string;
}

export function FitChart({ title, plot, names, shape, formatY = formatNumber }: FitChartProps): ReactNode {
  const { x, xTitle, seen, model, isByClock, peakDay } = plot;
  const formatX = isByClock ? (hours: number): string => describeClock(hours * SECONDS.h) : formatNumber;
  const highest = Math.max(...seen.map((value) => value ?? -Infinity));
  return (
    <Plot
      title={title}
      description={`${title}: highest, ${formatY(highest)}, at ${formatX(x[seen.indexOf(highest)] ?? 0)} (${xTitle}).`}
      x={x}
      xTitle={xTitle}
      formatX={formatX}
      formatY={formatY}
      series={[
        { name: names[0], values: seen, tone: "blue", shape },
        ...(peakDay ? [{ name: peakDay.name, values: peakDay.seen, tone: "grey" } as const] : []),
        { name: names[1], values: model, tone: "orange", shape: "dashed" },
      ]}
    />
  );
}
