import type { ReactNode } from "react";
import uPlot from "uplot";
import uPlotCss from "uplot/dist/uPlot.min.css";
import { ChartFrame, type Surface } from "./chart-frame.tsx";
import { useIsDark } from "../theme.ts";
import { colourOf, type PlotData, plotOptions } from "./plot-options.ts";

interface PlotProps extends PlotData {
  /** Also says what the y axis measures. */
  readonly title: string;
  /** What the picture shows, for those who cannot see it. */
  readonly description: string;
  readonly note?: string | undefined;
}

const HEIGHT = 180;

export function Plot({ title, description, note, ...data }: PlotProps): ReactNode {
  const isDark = useIsDark();
  // Drawing anew takes a millisecond or two, which is less than working out what changed is worth.
  const draw = (surface: Surface): (() => void) => {
    const columns = data.series.map(({ values }) => [...values]);
    const plot = new uPlot(plotOptions(data, surface, isDark), [[...data.x], ...columns], surface.element);
    return () => plot.destroy();
  };
  const legend = data.series.map(({ name, shape, tone }) => ({
    name,
    shape,
    colour: colourOf(tone, isDark),
  }));
  return (
    <>
      <style href="uplot" precedence="default">
        {uPlotCss}
      </style>
      <ChartFrame
        title={title}
        description={description}
        note={note}
        height={HEIGHT}
        legend={legend.length > 1 ? legend : []}
        draw={draw}
      />
    </>
  );
}
