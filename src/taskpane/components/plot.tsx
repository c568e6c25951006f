import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef, useState } from "react";
import uPlot from "uplot";
import uPlotCss from "uplot/dist/uPlot.min.css";
import { useWorkspace } from "../workspace.ts";
import { colourOf, type PlotData, plotOptions, type PlotSeries } from "./plot-options.ts";

const useStyles = makeStyles({
  figure: { margin: 0, minWidth: 0, fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  title: { fontWeight: tokens.fontWeightSemibold },
  canvas: { overflow: "hidden", minHeight: "180px" },
  legend: { display: "flex", flexWrap: "wrap", justifyContent: "center", gap: "0 14px" },
});

interface PlotProps extends PlotData {
  /** Also says what the y axis measures. */
  readonly title: string;
  /** What the picture shows, for those who cannot see it. */
  readonly description: string;
}

export function Plot({ title, description, ...data }: PlotProps): ReactNode {
  const styles = useStyles();
  const { isDark } = useWorkspace();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  // Drawing anew takes a millisecond or two, which is less than working out what changed is worth.
  useEffect(() => {
    if (!frame.current || width === 0) return;
    const options = plotOptions(data, width, getComputedStyle(frame.current).color, isDark);
    const plot = new uPlot(
      options,
      [[...data.x], ...data.series.map(({ values }) => [...values])],
      frame.current,
    );
    return () => plot.destroy();
  });

  return (
    <figure className={styles.figure}>
      <style href="uplot" precedence="default">
        {uPlotCss}
      </style>
      <figcaption className={styles.title}>{title}</figcaption>
      <div ref={frame} className={styles.canvas} role="img" aria-label={description} />
      {data.series.length > 1 && (
        <div className={styles.legend} aria-hidden>
          {data.series.map((series) => (
            <span key={series.name}>
              <Swatch shape={series.shape} colour={colourOf(series.tone, isDark)} /> {series.name}
            </span>
          ))}
        </div>
      )}
    </figure>
  );
}

function Swatch({ shape, colour }: { shape: PlotSeries["shape"]; colour: string }): ReactNode {
  return (
    <svg width="18" height="8">
      {shape === "points" ? (
        <circle cx="9" cy="4" r="3" fill={colour} />
      ) : (
        <path
          d="M0 4H18"
          stroke={colour}
          strokeWidth={shape === "bars" ? 8 : 2}
          strokeDasharray={shape === "dashed" ? "7 4" : undefined}
        />
      )}
    </svg>
  );
}
