import { area } from "../sheets/tools/address.ts";
import { type Axis, type Chart, hasLegend, type Series } from "../sheets/description.ts";
import type { FormatOperation, Formatter } from "./formatter.ts";
import { rangeOf } from "./ranges.ts";

const LINE_STYLES = { solid: "Continuous", dashed: "Dash", none: "None" } as const;
const GRIDLINE_COLOUR = "#E3E3E3";
const LONGEST_NAME = 31;

/** The operations that turn a chart that Excel has guessed into the one described. */
export interface ChartOperations {
  readonly chart: Chart;
  /** Lets it plot folded columns. */
  readonly plotsHidden: FormatOperation;
  /** Replaces the guessed series. */
  readonly series: FormatOperation;
  readonly styles: readonly FormatOperation[];
}

/** Adds the charts to a sheet that has none. Excel insists on guessing their series, and tells only afterwards. */
export async function addCharts(
  worksheet: Excel.Worksheet,
  charts: readonly Chart[],
  formatter: Formatter,
): Promise<ChartOperations[]> {
  if (charts.length === 0) return [];
  const frames = charts.map((chart) => ({ chart, kind: "charts", queue: () => addFrame(worksheet, chart) }));
  const added = await formatter.apply(frames, {
    read: () => worksheet.charts.load(["items/id", "items/chartType", "items/series/count"]),
    sparing: 1,
  });
  // Which charts exist is read from the sheet, since a failure may come just after one was added.
  const unclaimed = [...(added?.items ?? [])];
  return frames.flatMap((frame, index) => {
    const at = unclaimed.findIndex(
      ({ chartType }) => /^Bar/.test(chartType) === (frame.chart.kind === "bar"),
    );
    const [native] = at < 0 ? [] : unclaimed.splice(at, 1);
    if (native) formatter.lost.delete(frame);
    else formatter.lost.add(frame);
    return native ? [chartOperations(worksheet, native, frame.chart, index)] : [];
  });
}

function addFrame(worksheet: Excel.Worksheet, { kind, series, area: place }: Chart): void {
  worksheet.charts.add(
    kind === "bar" ? Excel.ChartType.barClustered : Excel.ChartType.xyscatterLines,
    rangeOf(worksheet, series[0]?.y ?? area(place.row, place.column)),
    Excel.ChartSeriesBy.columns,
  );
}

function chartOperations(
  worksheet: Excel.Worksheet,
  native: Excel.Chart,
  chart: Chart,
  index: number,
): ChartOperations {
  const isBar = chart.kind === "bar";
  const guessed = native.series.count;
  const series: FormatOperation = {
    kind: "charts",
    queue() {
      for (const { name, x, y } of chart.series) {
        const added = native.series.add(name);
        added.setValues(rangeOf(worksheet, y));
        added.setXAxisValues(rangeOf(worksheet, x));
      }
      for (let at = guessed - 1; at >= 0; at--) native.series.getItemAt(at).delete();
    },
    // A chart of the wrong numbers is worse than none.
    otherwise: { kind: "charts", queue: () => native.delete() },
  };
  // The text for screen readers can be set only where Excel lists charts among its shapes.
  const describe = (): void => {
    const name = `${index + 1} ${chart.title}`.slice(0, LONGEST_NAME).trim();
    native.name = name;
    worksheet.shapes.getItem(name).altTextDescription = chart.description;
  };
  const styles = [
    ...frameOperations(worksheet, native, chart),
    ...axisOperations(() => native.axes.categoryAxis, chart.x),
    ...axisOperations(() => native.axes.valueAxis, chart.y),
    ...plotOperations(native, chart),
    ...chart.series.flatMap((one, at) => seriesOperations(() => native.series.getItemAt(at), isBar, one)),
    { kind: "chart descriptions", isMinor: true, queue: describe },
  ];
  return {
    chart,
    plotsHidden: { kind: "folded columns", isMinor: true, queue: () => (native.plotVisibleOnly = false) },
    series,
    styles: styles.map((style) => ({ ...style, needs: [series] })),
  };
}

function frameOperations(worksheet: Excel.Worksheet, native: Excel.Chart, chart: Chart): FormatOperation[] {
  const { row, column, rows, columns } = chart.area;
  const [first, last] = [area(row, column), area(row + rows - 1, column + columns - 1)];
  const place = (): void => native.setPosition(rangeOf(worksheet, first), rangeOf(worksheet, last));
  const title = (): void => {
    native.title.text = chart.title;
    native.title.format.font.size = 12;
  };
  const legend = (): void => {
    native.legend.visible = hasLegend(chart.series);
    if (!hasLegend(chart.series)) return;
    native.legend.position = Excel.ChartLegendPosition.bottom;
    // From the end, since hiding an entry may renumber those after it.
    for (const [at, { isUnlisted }] of [...chart.series.entries()].reverse())
      if (isUnlisted) native.legend.legendEntries.getItemAt(at).visible = false;
  };
  return [
    { kind: "chart positions", queue: place },
    { kind: "chart titles", queue: title },
    { kind: "chart legends", queue: legend },
  ];
}

function axisOperations(axis: () => Excel.ChartAxis, described: Axis): FormatOperation[] {
  const { title, numberFormat, min, max, logarithmic } = described;
  return [
    title !== "" && { kind: "axis titles", queue: () => (axis().title.text = title) },
    numberFormat !== undefined && { kind: "axis formats", queue: () => (axis().numberFormat = numberFormat) },
    logarithmic === true && { kind: "axis scales", queue: () => (axis().scaleType = "Logarithmic") },
    min !== undefined && { kind: "axis limits", queue: () => (axis().minimum = min) },
    max !== undefined && { kind: "axis limits", queue: () => (axis().maximum = max) },
  ].filter((operation) => operation !== false);
}

function plotOperations(native: Excel.Chart, { kind }: Chart): FormatOperation[] {
  const gridlines = (): string => (native.axes.valueAxis.majorGridlines.format.line.color = GRIDLINE_COLOUR);
  const axes = (): void => {
    const { categoryAxis, valueAxis } = native.axes;
    if (kind === "bar") categoryAxis.set({ reversePlotOrder: true, position: "Maximum" });
    // Otherwise the axes cross at 0, or at 1 on a logarithmic scale, which may be in the middle of the plot.
    else for (const axis of [categoryAxis, valueAxis]) axis.position = Excel.ChartAxisPosition.minimum;
  };
  return [
    { kind: "chart gridlines", isMinor: true, queue: gridlines },
    { kind: "axis positions", queue: axes },
  ];
}

function seriesOperations(
  series: () => Excel.ChartSeries,
  isBar: boolean,
  styles: Series,
): FormatOperation[] {
  const { colour, line = "solid", markers = false } = styles;
  if (isBar) {
    return [
      { kind: "chart colours", queue: () => series().format.fill.setSolidColor(colour) },
      { kind: "bar widths", isMinor: true, queue: () => (series().gapWidth = 60) },
    ];
  }
  const markerColours = { markerSize: 7, markerBackgroundColor: colour, markerForegroundColor: colour };
  return [
    line !== "none" && {
      kind: "chart colours",
      queue: () => series().format.line.set({ color: colour, weight: 2 }),
    },
    { kind: "line styles", queue: () => (series().format.line.lineStyle = LINE_STYLES[line]) },
    { kind: "chart markers", queue: () => (series().markerStyle = markers ? "Circle" : "None") },
    markers && { kind: "marker colours", queue: () => series().set(markerColours) },
  ].filter((operation) => operation !== false);
}
