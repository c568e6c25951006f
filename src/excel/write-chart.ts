import { area } from "../sheets/tools/address.ts";
import type { Axis, Chart, Series } from "../sheets/description.ts";
import { rangeOf } from "./ranges.ts";

const LINE_STYLES = { solid: "Continuous", dashed: "Dash", none: "None" } as const;
const GRIDLINE_COLOUR = "#E3E3E3";

/** The later steps of writing a chart. Each queues its calls. */
export interface StartedChart {
  /** Excel insists on guessing the series, and says which only after a round trip. This then replaces them. */
  readonly fill: () => void;
  /** What a chart can do without, and some builds of Excel refuse. */
  readonly polish: () => void;
  /** The text for screen readers, which can be set only where Excel lists charts among its shapes. */
  readonly describe: () => void;
}

export function startChart(worksheet: Excel.Worksheet, chart: Chart): StartedChart {
  const { row, column, rows, columns } = chart.area;
  const native = worksheet.charts.add(
    chart.kind === "bar" ? Excel.ChartType.barClustered : Excel.ChartType.xyscatterLines,
    rangeOf(worksheet, chart.series[0]?.y ?? area(row, column)),
    Excel.ChartSeriesBy.columns,
  );
  native.setPosition(
    rangeOf(worksheet, area(row, column)),
    rangeOf(worksheet, area(row + rows - 1, column + columns - 1)),
  );
  native.load("id");
  native.series.load("count");

  return {
    fill() {
      const guessed = native.series.count;
      for (const series of chart.series) addSeries(worksheet, native, chart.kind, series);
      for (let index = guessed - 1; index >= 0; index--) native.series.getItemAt(index).delete();
      label(native, chart);
    },
    polish: () => polish(native, chart),
    describe() {
      worksheet.shapes.getItem(chart.title).altTextDescription = chart.description;
    },
  };
}

function addSeries(
  worksheet: Excel.Worksheet,
  chart: Excel.Chart,
  kind: Chart["kind"],
  series: Series,
): void {
  const { name, x, y, colour, line = "solid", markers = false } = series;
  const native = chart.series.add(name);
  native.setValues(rangeOf(worksheet, y));
  native.setXAxisValues(rangeOf(worksheet, x));
  if (kind === "bar") {
    native.format.fill.setSolidColor(colour);
    native.gapWidth = 60;
    return;
  }
  if (line !== "none") native.format.line.set({ color: colour, weight: 2 });
  native.format.line.lineStyle = LINE_STYLES[line];
  native.markerStyle = markers ? Excel.ChartMarkerStyle.circle : Excel.ChartMarkerStyle.none;
  if (markers) native.set({ markerSize: 7, markerBackgroundColor: colour, markerForegroundColor: colour });
}

function label(native: Excel.Chart, { kind, title, x, y, series }: Chart): void {
  native.name = title;
  native.title.text = title;
  native.title.format.font.size = 12;
  // The data may lie in folded columns.
  native.plotVisibleOnly = false;
  native.legend.visible = series.length > 1;
  if (series.length > 1) native.legend.position = Excel.ChartLegendPosition.bottom;

  const { categoryAxis, valueAxis } = native.axes;
  labelAxis(categoryAxis, x);
  labelAxis(valueAxis, y);
  if (kind === "bar") categoryAxis.reversePlotOrder = true;
}

function labelAxis(native: Excel.ChartAxis, { title, numberFormat, min, max, logarithmic }: Axis): void {
  if (title !== "") native.title.text = title;
  if (numberFormat !== undefined) native.numberFormat = numberFormat;
  if (logarithmic) native.scaleType = Excel.ChartAxisScaleType.logarithmic;
  if (min !== undefined) native.minimum = min;
  if (max !== undefined) native.maximum = max;
}

function polish(native: Excel.Chart, { kind }: Chart): void {
  const { categoryAxis, valueAxis } = native.axes;
  valueAxis.majorGridlines.format.line.color = GRIDLINE_COLOUR;
  if (kind === "bar") categoryAxis.position = Excel.ChartAxisPosition.maximum;
  // Otherwise the axes cross at 0, or at 1 on a logarithmic scale, which may be in the middle of the plot.
  else for (const axis of [categoryAxis, valueAxis]) axis.position = Excel.ChartAxisPosition.minimum;
}
