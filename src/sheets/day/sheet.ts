// The day sheet: a plan for each interval of a log's typical days.
import { type Day, isQuoted } from "../../assessment/day/day.ts";
import { readableUnit } from "../../format/amounts.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { ROUNDING } from "../../model/tolerance.ts";
import { literal } from "../../portable/step.ts";
import type { CostedQuote } from "../../report/day/quote.ts";
import {
  describeAccuracy,
  describeDefaults,
  describeReplay,
  describeTaken,
  howToFollow,
  isBroken,
  LONG_SERVICES,
  longestSteadyService,
  replayNotes,
} from "../../report/day/words.ts";
import type { Sheet } from "../description.ts";
import { NEEDS_ADD_IN } from "../kept-values/subtitle.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { outOfDateHighlights, outOfDateMessage, whileUnchanged } from "../tools/out-of-date.ts";
import { Scope } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";
import { dayCharts } from "./charts.ts";
import {
  COLUMNS,
  columnsOf,
  type DayKind,
  Flow,
  heightOf,
  LINE,
  pageHeight,
  placeProfiles,
  putLine,
  WIDTHS,
  widthsFor,
} from "./frame.ts";
import { quoteSummary } from "./quote-summary.ts";
import { quotedDaySheet } from "./quoted-day.ts";
import { rowProviderFor, workingHeadings } from "./row.ts";
import { isAsPriced, putIntervals, putTotals, totalRows } from "./tables.ts";
import { putTerms, sharedTerms } from "./terms.ts";

const PURPOSE = "What to charge new customers through the day, and how many to admit.";

const INTERVALS = {
  [SECONDS.h]: "hour",
  [SECONDS.h / 2]: "half hour",
  [SECONDS.h / 4]: "quarter of an hour",
};

const STALE_REPLAY = outOfDateMessage(
  "the sheet has changed since it was replayed and its flat price was found",
  "Undo the change, or make a new day sheet with your terms, and your servers as a roster.",
);

const HOW_TO_READ =
  "Price, admissions, wait and β are rounded to the safe side. " +
  "A red row sells nothing: it cannot keep the promise, or if “Too tight” not with your safety margin. “Servers needed” is the fewest that keep it, with that margin. " +
  "At the flat price each interval still admits only as many as its promise allows.";

const WORKING_WIDTH = 14;
const CHART_ROWS = 13;

/** A longer table runs over two pages, so its headings are repeated. */
const ROWS_ON_A_PAGE = 24;

/** `reading` says where the log came from, how it was read and what was taken from it. */
export function daySheets(day: Day | CostedQuote, kind: DayKind, reading: readonly string[]): Sheet[] {
  return isQuoted(day) ? [quoteSummary(day), quotedDaySheet(day, reading)] : [daySheet(day, kind, reading)];
}

export function daySheet(day: Day, kind: DayKind, reading: readonly string[]): Sheet {
  const { inputs } = day;
  const widths = widthsFor(inputs);
  const layout = new Layout();
  const flow = new Flow(pageHeight(widths));
  const replay = describeReplay(day);
  const verdictRoom = replay.padEnd(STALE_REPLAY.length);
  const provider = rowProviderFor(day, kind);
  const guide = `${howToFollow(day)} ${provider.guide}`;

  flow.take(3, 4 * LINE);
  const taken = describeTaken(day);
  if (taken) putLine(layout, flow.take(1, heightOf(taken)), taken, taken, STYLES.note);
  const findings = flow.take(3, LINE + heightOf(verdictRoom) + heightOf(LONG_SERVICES));
  const totals = flow.take(totalRows(day) + 1, (totalRows(day) + 2) * LINE);
  const charts = area(flow.take(CHART_ROWS + 1), 0, CHART_ROWS, WIDTHS.length);
  // The first page is the summary.
  flow.turnPage();
  putLine(layout, flow.take(1, heightOf(guide)), guide, guide, STYLES.note);
  const placed = placeProfiles(day, flow);
  const terms = putTerms(layout, inputs, flow.take(sharedTerms(inputs).length + 2));

  const title = `A price for each ${INTERVALS[day.interval] ?? "interval"}`;
  layout.title(title, kind === "qp" ? `${PURPOSE} ${NEEDS_ADD_IN}` : PURPOSE);
  const handling = readableUnit(1 / inputs.mu, inputs.units);
  const table = { layout, provider, inputs, terms, columns: columnsOf(day), handling };
  const profits = placed.map((one) => putIntervals(table, one));
  putTotals(table, totals, placed, profits);

  const times = placed.map(({ body }) =>
    areaAddress(area(body.row, COLUMNS.handling, body.rows), absoluteAddress),
  );
  const slowest = Math.min(...day.profiles.flatMap(({ intervals }) => intervals.map((one) => one.inputs.mu)));
  const own = inputs.newServiceTime && terms.valueOf("newServiceTime");
  const scope = new Scope().alias("longest", {
    formula: `MAX(${times.join()}${own ? `,${own.formula}/${literal(handling.length)}` : ""})`,
    cached: Math.max(1 / slowest, inputs.newServiceTime ?? 0) / handling.length,
  });
  const same = `MIN(${placed.map((one) => isAsPriced(one).formula).join()})`;
  const verdict = findings + 1;
  layout.put(area(findings, 0), [["The whole schedule, replayed on your log"]], STYLES.section);
  const shown = whileUnchanged(same, replay, literal(STALE_REPLAY));
  putLine(layout, verdict, shown, verdictRoom, isBroken(day) ? STYLES.warning : {});
  for (const { area: where, when, style } of outOfDateHighlights(`${same}<>1`, { message: area(verdict, 0) }))
    layout.highlight(where, when, style);
  const isLong = `longest>${literal((longestSteadyService(day) / handling.length) * (1 + ROUNDING))}`;
  const long = scope.formula(`IFERROR(IF(${isLong},${literal(LONG_SERVICES)},""),"")`);
  putLine(layout, verdict + 1, long, LONG_SERVICES, STYLES.warning);

  const paragraphs = [describeAccuracy(day), [HOW_TO_READ], describeDefaults(day), replayNotes(day), reading]
    .map((all) => all.join(" "))
    .filter(Boolean);
  const top = flow.take(
    paragraphs.length + 1,
    paragraphs.reduce((sum, text) => sum + heightOf(text), LINE),
  );
  layout.put(area(top, 0), [["Notes on the sheet as it was made"]], STYLES.section);
  for (const [index, text] of paragraphs.entries()) putLine(layout, top + 1 + index, text, text, STYLES.note);

  const working = workingHeadings(table).length;
  const longest = placed.find(({ body }) => body.rows > ROWS_ON_A_PAGE)?.body;
  const headingRows = longest && { row: longest.row - 1, rows: 1 };
  return layout.toSheet({
    name: "Day",
    columnWidths: [...widths, ...Array<number>(working).fill(WORKING_WIDTH)],
    folded: { column: widths.length, columns: working },
    charts: dayCharts(placed, charts, inputs.units),
    print: {
      orientation: "landscape",
      areas: [area(0, 0, flow.row, widths.length)],
      breaks: flow.breaks,
      headingRows,
    },
  });
}
