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
  Name: (name) => isText(name) && name.length <= 255,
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

function seriesApi(chart, series) {
  const api = settable(SERIES[chart.type], into(series));
  if (chart.type === "BarClustered")
    api.Format.Fill = { SetSolidColor: (colour) => void (series.Fill = colour) };
  return extend(api, {
    SetValues: ({ area }) => void (series.y = { area }),
    SetXAxisValues: ({ area }) => void (series.x = { area }),
    Delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
  });
}

function chartApi(chart) {
  return extend(settable(CHART, into(chart)), {
    Id: chart.id,
    SetPosition({ area: first }, { area: last }) {
      chart.area = { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
    },
    Series: {
      get Count() {
        return chart.series.length;
      },
      Add: (name) => seriesApi(chart, chart.series[chart.series.push({ name }) - 1]),
      GetItemAt(index) {
        refuseUnless(chart.series[index], "ItemNotFound");
        return seriesApi(chart, chart.series[index]);
      },
    },
  });
}

export function chartsApi(sheet) {
  return {
    item: (id) => chartApi(sheet.charts.find((chart) => chart.id === id)),
    Add(type, { area }) {
      insist(type in SERIES, `Unknown chart type ${type}`);
      const series = GUESSED.map((name) => ({ name, x: { area }, y: { area } }));
      const chart = { id: sheet.workbook.newId(), type, area, series };
      sheet.charts.push(chart);
      return chartApi(chart);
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
