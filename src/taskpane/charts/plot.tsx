import type { ReactNode } from "react";
import uPlot from "uplot";
import uPlotCss from "uplot/dist/uPlot.min.css";
import { roundStep } from "../../assessment/what-if-axes.ts";
import { formatNumber } from "../../format/numbers.ts";
import {
  ChartFrame,
  type ChartText,
  font,
  FONT_SIZE,
  type LegendEntry,
  type Surface,
} from "./chart-frame.tsx";

const HEIGHT = 180;

export function Plot({ title, description, note, ...data }: ChartText & PlotData): ReactNode {
  // Drawing takes only a millisecond or two, so any change draws the whole plot again.
  const draw = (surface: Surface): (() => void) => {
    const columns = data.series.map(({ values }) => [...values]);
    const plot = new uPlot(plotOptions(data, surface), [[...data.x], ...columns], surface.element);
    return () => plot.destroy();
  };
  return (
    <>
      <style href="uplot" precedence="default">
        {uPlotCss}
      </style>
      <ChartFrame
        {...{ title, description, note, draw }}
        height={HEIGHT}
        legend={data.series.length > 1 ? data.series : []}
      />
    </>
  );
}

export interface PlotSeries extends LegendEntry {
  /** One for each x. A null leaves a gap. */
  readonly values: readonly (number | null)[];
}

interface PlotData {
  /** In rising order. */
  readonly x: readonly number[];
  readonly series: readonly PlotSeries[];
  readonly xTitle: string;
  readonly formatX?: (value: number) => string;
  readonly formatY?: (value: number) => string;
  /** The values under the pointer, where they need more words than the axes have. */
  readonly describeX?: (value: number) => string;
  readonly describeY?: (value: number) => string;
  /** What a null means. */
  readonly gap?: string;
  /** The y axis starts at 0 unless this is set. */
  readonly fitY?: boolean;
  /** A labelled vertical line. */
  readonly marker?: { readonly x: number; readonly label: string };
}

function plotOptions(data: PlotData, { width, height, ink, colours, showTip }: Surface): uPlot.Options {
  const { xTitle, formatX = formatNumber, formatY = formatNumber, marker } = data;
  const ticks = yTicks(data);
  const axis = (format: (value: number) => string): uPlot.Axis => ({
    stroke: ink,
    font: font(),
    labelFont: font(),
    gap: 3,
    grid: { stroke: "#88888830", width: 1 },
    ticks: { show: false },
    values: (_, splits) => splits.map((value) => format(value)),
  });
  const longest = (labels: string[] | null): number =>
    Math.max(2, ...(labels ?? []).map((label) => label.length));
  return {
    width,
    height,
    padding: [marker ? 18 : 8, 14, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: {
      x: { time: false, range: (_, min, max) => xRange(data, min, max) },
      y: { range: () => [ticks[0] ?? 0, ticks.at(-1) ?? 1] },
    },
    axes: [
      { ...axis(formatX), label: xTitle, size: 20, labelSize: 16 },
      { ...axis(formatY), splits: () => ticks, size: (_, labels) => 8 + 0.62 * FONT_SIZE * longest(labels) },
    ],
    series: [{}, ...data.series.map((series) => seriesOptions(series, colours[series.tone]))],
    hooks: {
      draw: marker ? [(plot): void => drawMarker(plot, marker, ink)] : [],
      setCursor: [
        ({ cursor: { idx, left = 0 } }): void =>
          showTip(
            typeof idx === "number"
              ? { lines: valuesAt(data, idx), side: left < width / 2 - 30 ? "right" : "left" }
              : undefined,
          ),
      ],
    },
  };
}

function valuesAt(data: PlotData, index: number): string[] {
  const { xTitle, formatX = formatNumber, formatY = formatNumber, gap } = data;
  const { describeX = (x: number): string => `${xTitle}: ${formatX(x)}`, describeY = formatY } = data;
  const lines = data.series.flatMap(({ name, values }) => {
    const value = values[index];
    const text = typeof value === "number" ? describeY(value) : gap;
    return text === undefined ? [] : [`${name}: ${text}`];
  });
  return [describeX(data.x[index] ?? 0), ...lines];
}

/** Round values that enclose the data, so that no line runs above the last of them. */
function yTicks({ series, fitY }: PlotData): number[] {
  const values = series
    .flatMap((one) => one.values)
    .filter((value): value is number => Number.isFinite(value));
  const low = Math.min(...values, fitY && values.length > 0 ? Infinity : 0);
  const high = Math.max(...values, low);
  // A flat line has no span of its own.
  const step = roundStep((Math.max(high - low, 0.01 * Math.abs(high)) || 1) / 4);
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(1, Math.ceil(high / step - 1e-9) - first) + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/** Bars and points at either end need room beside them; lines run to the edge. */
function xRange({ x, series }: PlotData, min: number, max: number): [number, number] {
  const hasWidth = series.some(({ shape }) => shape === "bars" || shape === "points");
  const margin = min === max ? 1 : hasWidth ? (max - min) / (2 * Math.max(x.length - 1, 5)) : 0;
  return [min - margin, max + margin];
}

function seriesOptions({ shape = "line" }: PlotSeries, colour: string): uPlot.Series {
  const plain = { stroke: colour, width: 2, pxAlign: 0, points: { show: false } };
  switch (shape) {
    case "line":
      return plain;
    case "dashed":
      return { ...plain, dash: [6 * uPlot.pxRatio, 4 * uPlot.pxRatio] };
    case "bars":
      return { ...plain, width: 0, fill: colour, paths: uPlot.paths.bars?.({ size: [0.9] }) };
    case "points":
      return { ...plain, paths: () => null, points: { show: true, size: 6, fill: colour } };
  }
}

function drawMarker(plot: uPlot, { x, label }: NonNullable<PlotData["marker"]>, ink: string): void {
  const { ctx: pen, bbox: box } = plot;
  const at = plot.valToPos(x, "x", true);
  if (at < box.left - 1 || at > box.left + box.width + 1) return;
  pen.save();
  pen.fillStyle = ink;
  pen.fillRect(Math.round(at), box.top, uPlot.pxRatio, box.height);
  pen.font = font(uPlot.pxRatio);
  pen.textBaseline = "bottom";
  pen.textAlign = at < box.left + box.width / 2 ? "left" : "right";
  pen.fillText(label, at, box.top - 2 * uPlot.pxRatio);
  pen.restore();
}
