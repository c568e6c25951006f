import {
  between,
  extend,
  FONT,
  into,
  isBoolean,
  isColour,
  isText,
  oneOf,
  settable,
} from "./api-properties.ts";
import { areaText } from "./references.ts";
import { insist, refuseUnless } from "./refusals.ts";

const LINE = { Color: isColour, Weight: between(0, 20), LineStyle: oneOf("Continuous", "Dash", "None") };
const AXIS = {
  Title: { Text: isText },
  NumberFormat: isText,
  ScaleType: oneOf("Logarithmic"),
  Minimum: Number.isFinite,
  Maximum: Number.isFinite,
  Position: oneOf("Minimum", "Maximum"),
  ReversePlotOrder: isBoolean,
  MajorGridlines: { Format: { Line: LINE } },
};
const CHART = {
  Name: (name) => isText(name) && name.length <= 31,
  Title: { Text: isText, Format: { Font: FONT } },
  Legend: { Visible: isBoolean, Position: oneOf("Bottom") },
  PlotVisibleOnly: isBoolean,
  Axes: { CategoryAxis: AXIS, ValueAxis: AXIS },
};
const SERIES = {
  XYScatterLines: {
    Format: { Line: LINE },
    MarkerStyle: oneOf("Circle", "None"),
    MarkerSize: between(2, 72),
    MarkerBackgroundColor: isColour,
    MarkerForegroundColor: isColour,
  },
  BarClustered: { Format: {}, GapWidth: between(0, 500) },
};
/** Excel's guess depends on the cells, so no caller may count on it. */
const GUESSED = ["Guess 1", "Guess 2"];

/** Hidden cells drop out of a chart unless it has been told to plot them. */
function plotted(chart, { sheet, area }) {
  insist(chart.PlotVisibleOnly === false || !sheet.hides(area), "A series on hidden cells is not plotted");
  return { area };
}

function seriesApi(sheet, chart, series) {
  const api = settable(SERIES[chart.type], into(series));
  if (chart.type === "BarClustered")
    api.Format.Fill = { SetSolidColor: (colour) => void (series.Fill = colour) };
  return extend(api, {
    SetValues: (range) => void (series.y = plotted(chart, range)),
    SetXAxisValues: (range) => void (series.x = plotted(chart, range)),
    Name: series.name,
    async GetDimensionValues(dimension) {
      insist(dimension === "YValues", "Only a series' y values are read");
      return (await sheet.values(areaText(series.y.area))).flat().map(String);
    },
    Delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
  });
}

function chartApi(sheet, chart) {
  const api = settable(CHART, into(chart));
  api.Legend.LegendEntries = {
    GetItemAt: (index) => settable({ Visible: isBoolean }, into(chart.series[index]), "Legend."),
  };
  return extend(api, {
    Id: chart.id,
    ChartType: chart.type,
    Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
    SetPosition({ area: first }, { area: last }) {
      chart.area = { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
    },
    Series: {
      items: () => chart.series.map((series) => seriesApi(sheet, chart, series)),
      get Count() {
        return chart.series.length;
      },
      Add: (name) => seriesApi(sheet, chart, chart.series[chart.series.push({ name }) - 1]),
      GetItemAt(index) {
        refuseUnless(chart.series[index], "ItemNotFound");
        return seriesApi(sheet, chart, chart.series[index]);
      },
    },
  });
}

export function chartsApi(sheet) {
  return {
    items: () => sheet.charts.map((chart) => chartApi(sheet, chart)),
    item(id) {
      const chart = sheet.charts.find((each) => each.id === id);
      refuseUnless(chart, "ItemNotFound");
      return chartApi(sheet, chart);
    },
    Add(type, source) {
      const { area } = plotted({}, source);
      insist(type in SERIES, `Unknown chart type ${type}`);
      const series = GUESSED.map((name) => ({ name, x: { area }, y: { area } }));
      const chart = { id: sheet.workbook.newId(), type, area, series };
      sheet.charts.push(chart);
      return chartApi(sheet, chart);
    },
  };
}

export function shapesApi(sheet) {
  const item = (name) => {
    const chart = sheet.charts.find(({ Name }) => Name === name);
    refuseUnless(chart, "ItemNotFound");
    return settable({ AltTextDescription: isText }, into(chart));
  };
  return { item, GetItem: item };
}
