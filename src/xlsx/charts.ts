import type { ChartSeries, SheetChart } from "hucre";
import { absoluteAddress, areaAddress } from "../sheets/tools/address.ts";
import { type Axis, type Chart, hasLegend, type Series } from "../sheets/description.ts";
import { COLOURS } from "../sheets/tools/theme.ts";
import { hex } from "./styles.ts";

type AxisOptions = NonNullable<NonNullable<SheetChart["axes"]>["y"]>;

export function sheetChart({ kind, title, description, area, x, y, series }: Chart): SheetChart {
  const isBar = kind === "bar";
  return {
    type: kind,
    title,
    titleFontSize: 12,
    titleBold: true,
    titleColor: hex(COLOURS.ink),
    altText: description,
    anchor: {
      from: { row: area.row, col: area.column },
      to: { row: area.row + area.rows, col: area.column + area.columns },
    },
    series: series.map((one) => chartSeries(one, isBar)),
    axes: {
      x: { ...axisOptions(x), reverse: isBar },
      // Reversing the categories would move the value axis to the top.
      y: {
        ...axisOptions(y),
        gridlines: { major: true },
        ...(isBar && { crosses: "max", tickLblPos: "nextTo" }),
      },
    },
    legend: hasLegend(series) && "bottom",
    legendFontSize: 10,
    gapWidth: 60,
    varyColors: false,
    roundedCorners: false,
    dispBlanksAs: "gap",
    // Some series read folded columns.
    plotVisOnly: false,
    chartSpaceFillColor: hex(COLOURS.white),
    chartSpaceBorderColor: hex(COLOURS.rule),
  };
}

function chartSeries({ name, x, y, colour, line, markers }: Series, isBar: boolean): ChartSeries {
  const color = hex(colour);
  const data = {
    name,
    color,
    categories: areaAddress(x, absoluteAddress),
    values: areaAddress(y, absoluteAddress),
  };
  if (isBar) return data;
  return {
    ...data,
    // Wider dashes show from under a solid line, which LibreOffice draws last.
    stroke: line === "dashed" ? { width: 2.75, dash: "sysDash" } : { width: 1.75 },
    marker: markers ? { symbol: "circle", size: 7, fill: color, line: color } : { symbol: "none" },
  };
}

function axisOptions({ title, numberFormat, min, max, logarithmic }: Axis): AxisOptions {
  return {
    title: title || undefined,
    axisTitleFontSize: 10,
    axisTitleBold: false,
    axisTitleColor: hex(COLOURS.muted),
    labelFontSize: 10,
    labelColor: hex(COLOURS.muted),
    numberFormat: { formatCode: numberFormat ?? "General", sourceLinked: false },
    scale: { min, max, logBase: logarithmic ? 10 : undefined },
    majorTickMark: "out",
    minorTickMark: "none",
    tickLblPos: "low",
  };
}

const LIGHT_LINE = `<c:spPr><a:ln w="6350"><a:solidFill><a:srgbClr val="${hex(COLOURS.rule)}"/></a:solidFill></a:ln></c:spPr>`;

/** What hucre has no option for: light gridlines, straight lines, no line, unlisted series and an upright y-axis title. */
export function finishChart(xml: string, { series }: Chart): string {
  let index = 0;
  const unlisted = series.map(({ isUnlisted }, at) =>
    isUnlisted ? `<c:legendEntry><c:idx val="${at}"/><c:delete val="1"/></c:legendEntry>` : "",
  );
  return xml
    .replace(/<c:legendPos [^>]*>/, `$&${unlisted.join("")}`)
    .replaceAll("</c:yVal>", '</c:yVal><c:smooth val="0"/>')
    .replaceAll("<c:majorGridlines/>", `<c:majorGridlines>${LIGHT_LINE}</c:majorGridlines>`)
    .replace(/(<c:axPos val="l"\/>(?:(?!<c:crossAx).)*?<c:title>.*?<a:bodyPr[^>]*? rot=")0"/s, '$1-5400000"')
    .replace(/<c:ser>.*?<\/c:ser>/gs, (one) =>
      series[index++]?.line === "none" ? one.replace(/<a:ln\b.*?<\/a:ln>/s, "<a:ln><a:noFill/></a:ln>") : one,
    );
}
