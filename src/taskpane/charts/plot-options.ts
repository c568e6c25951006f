import uPlot from "uplot";
import { formatNumber } from "../../report/format.ts";
import type { Surface } from "./chart-frame.tsx";
import { font, FONT_SIZE } from "./picture.ts";

export type Tone = "blue" | "orange" | "grey";

export interface PlotSeries {
  readonly name: string;
  /** One for each x. A null leaves a gap. */
  readonly values: readonly (number | null)[];
  /** PR and current customers are blue; NP and new customers orange. */
  readonly tone: Tone;
  readonly shape?: "line" | "dashed" | "bars" | "points";
}

export interface PlotData {
  /** Rising. */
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

const TONES: Record<Tone, { light: string; dark: string }> = {
  blue: { light: "#0f6cbd", dark: "#62abf5" },
  orange: { light: "#c75300", dark: "#ff9e5e" },
  grey: { light: "#707070", dark: "#adadad" },
};

export const HEIGHT = 180;

export function colourOf(tone: Tone, isDark: boolean): string {
  return TONES[tone][isDark ? "dark" : "light"];
}

export function plotOptions(
  data: PlotData,
  { width, ink, showTip }: Surface,
  isDark: boolean,
): uPlot.Options {
  const { xTitle, formatX = formatNumber, formatY = formatNumber, fitY, marker } = data;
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
    height: HEIGHT,
    padding: [marker ? 18 : 8, 14, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: {
      x: { time: false, range: (_, min, max) => xRange(data, min, max) },
      y: { range: (_, min, max) => uPlot.rangeNum(fitY ? min : Math.min(0, min), max || 1, 0.05, true) },
    },
    axes: [
      { ...axis(formatX), label: xTitle, size: 20, labelSize: 16 },
      { ...axis(formatY), size: (_, labels) => 8 + 0.62 * FONT_SIZE * longest(labels) },
    ],
    series: [{}, ...data.series.map((series) => seriesOptions(series, colourOf(series.tone, isDark)))],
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
