// The day sheet of a quote: the servers to add in each interval. No formula can follow them, so all are values.
import type { PricedInterval } from "../../assessment/day/intervals.ts";
import { readableUnit } from "../../format/amounts.ts";
import { sentences } from "../../input/phrase.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { literal } from "../../portable/step.ts";
import {
  type CostedQuote,
  describeAddedStaff,
  describeFloor,
  describeLacking,
  describeRequest,
  describeSpread,
  displayQuoted,
  QUOTE_COLUMNS,
  type QuoteColumn,
  quoteColumns,
  quoteNotes,
  quoteWarnings,
} from "../../report/day/quote.ts";
import {
  describeReplay,
  describeTaken,
  isBroken,
  nameOfDays,
  nameOfPeriod,
  replayNotes,
} from "../../report/day/words.ts";
import { describeInputs } from "../../report/plan/inputs.ts";
import { sum } from "../../statistics/moments.ts";
import type { Area, Cell, CellStyle, Sheet } from "../description.ts";
import { FIT } from "../summary/page.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { fixed } from "../tools/number-format.ts";
import { differs, outOfDateHighlights, outOfDateMessage, whileUnchanged } from "../tools/out-of-date.ts";
import { heightFor } from "../tools/text.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { Working } from "../tools/working.ts";
import { staffChart } from "./charts.ts";
import { Flow, LINE } from "./frame.ts";

const FORMATS = { customers: fixed(1), servers: fixed(0), share: "0.0%", time: fixed(2), rule: "General" };

const RECORD = "The figures are values. For other terms or servers, make the quote again.";
const STALE = outOfDateMessage(
  "a figure in a table has changed, and the quote cannot follow",
  "Undo the change, or make the quote again with your servers as a roster.",
);

/** In characters and in points: what a portrait page holds at the scale at which the sheet prints. */
const PAGE = { width: 102, height: 860 };
const PERIOD_WIDTH = 13;
const CHART_ROWS = 22;

export function quotedDaySheet(quote: CostedQuote, reading: readonly string[]): Sheet {
  const columns = quoteColumns(quote);
  const across = 1 + columns.length;
  const widths = columns.map(({ kind }) =>
    kind === "rule" ? PERIOD_WIDTH : (PAGE.width - 2 * PERIOD_WIDTH) / (columns.length - 1),
  );
  const layout = new Layout();
  const working = new Working(layout, area(0, across + 1));
  const flow = new Flow(PAGE.height);
  const line = (text: string, style: CellStyle = {}, cell: Cell = text): Area => {
    if (!text) return area(flow.row, 0, 0, 0);
    const height = heightFor(text, (style.bold ? FIT.bold : style.fontSize ? FIT.note : 1) * PAGE.width);
    const row = flow.take(1, height);
    layout.height(row, height);
    return layout.paragraph(area(row, 0, 1, across), cell, style);
  };

  layout.title("The servers to add in each interval", null);
  flow.take(1, 2 * LINE);
  const same = working.columns(["Tables as quoted?"]);
  const isSame = absoluteAddress(same);
  const message = line(STALE, STYLES.note, whileUnchanged(isSame, RECORD, literal(STALE)));
  const results = [
    line(describeFloor(quote), { bold: true }),
    line(sentences(describeAddedStaff(quote), describeLacking(quote))),
    line(describeReplay(quote), isBroken(quote) ? STYLES.warning : {}),
  ];
  line(quoteWarnings(quote).join(" "), STYLES.warning);
  const chart = staffChart(quote, layout, working, area(flow.take(CHART_ROWS + 1), 0, CHART_ROWS, across));

  const time = readableUnit(quote.inputs.Sp, quote.inputs.units);
  const cellOf = (column: QuoteColumn, interval: PricedInterval): Cell => {
    const value = column.of(interval);
    if (value === undefined || column.kind === "rule") return displayQuoted(column, interval);
    return column.kind === "time" ? value / time.length : value;
  };
  const copies = working.take(columns.length).column;
  const changes = quote.profiles.map(({ weekdays, intervals }) => {
    const top = flow.take(intervals.length + 4, (intervals.length + 5) * LINE);
    layout.put(area(top, 0), [[nameOfDays(weekdays)]], STYLES.section);
    layout.height(top + 1, 2 * LINE + 3);
    const header = columns.map(({ heading, kind }) =>
      kind === "time" ? `${heading} (${time.unit})` : heading,
    );
    const figures = intervals.map((interval) => columns.map((column) => cellOf(column, interval)));
    const rows = intervals.map((interval, down) => [nameOfPeriod(interval), ...(figures[down] ?? [])]);
    const body = layout.table(area(top + 1, 0), ["Interval", ...header], rows);
    const totals = ["Day's total", ...columns.map((column) => totalOf(column, intervals))];
    const total = layout.put(area(body.row + body.rows, 0), [totals], { bold: true, fill: COLOURS.header });
    for (const [index, column] of columns.entries()) {
      const style = {
        numberFormat: FORMATS[column.kind],
        ...(column === QUOTE_COLUMNS.addedServers && { bold: true }),
      };
      layout.style(area(body.row, 1 + index, body.rows + 1), style);
      if (column.kind === "servers")
        layout.style(area(total.row, 1 + index), { numberFormat: '#,##0.0" h"' });
    }
    results.push(area(body.row, 1, body.rows + 1, columns.length));
    const [reference, copy] = [
      area(body.row, 1, body.rows, columns.length),
      layout.put(area(body.row, copies), figures),
    ].map((cells) => areaAddress(cells, absoluteAddress)) as [string, string];
    return `SUMPRODUCT(--(${differs({ reference, copy })}))`;
  });
  layout.put(same, [[{ formula: `IFERROR(IF(${changes.join("+")}=0,1,0),0)`, cached: 1 }]]);
  for (const rule of outOfDateHighlights(`${isSame}<>1`, { results, message }))
    layout.highlight(rule.area, rule.when, rule.style);

  const notes = [
    [describeRequest(quote), `On average ${describeInputs(quote.inputs)}`],
    [describeSpread(quote), describeTaken(quote)],
    quoteNotes(quote),
    replayNotes(quote),
    reading,
  ];
  for (const note of notes) line(sentences(...note), STYLES.note);
  return layout.toSheet({
    name: "Day",
    columnWidths: [PERIOD_WIDTH, ...widths, 2, ...working.widths],
    folded: { column: across + 1, columns: working.widths.length },
    charts: [chart],
    print: { orientation: "portrait", areas: [area(0, 0, flow.row, across)], breaks: flow.breaks },
  });
}

/** Customers are added up, and servers as hours. */
function totalOf({ kind, of }: QuoteColumn, intervals: readonly PricedInterval[]): Cell {
  if (kind !== "customers" && kind !== "servers") return null;
  return sum(
    intervals.map((one) => (of(one) ?? 0) * (kind === "servers" ? (one.to - one.from) / SECONDS.h : 1)),
  );
}
