// The day sheet: a plan for each interval of a log's typical days.
import { ROUNDING } from "../../model/tolerance.ts";
import { literal } from "../../portable/step.ts";
import type { Day } from "../../report/day/day.ts";
import {
  describeAccuracy,
  describeDefaults,
  describeReplay,
  LONG_SERVICES,
  longestSteadyService,
  replayNotes,
} from "../../report/day/words.ts";
import { area } from "../tools/address.ts";
import type { Sheet } from "../description.ts";
import { NEEDS_ADD_IN } from "../kept-values/subtitle.ts";
import { Layout } from "../tools/layout.ts";
import { Scope } from "../tools/scope.ts";
import { longLiteral } from "../tools/text.ts";
import { COLOURS, LOOKS } from "../tools/theme.ts";
import { dayCharts } from "./charts.ts";
import { columnsOf } from "./formats.ts";
import { type DayKind, Flow, heightOf, LINE, placeProfiles, putLine, WIDTHS } from "./frame.ts";
import { putIntervals } from "./intervals.ts";
import { portableFor } from "./portable.ts";
import { workingHeadings } from "./row.ts";
import { putTerms, sharedTerms } from "./terms.ts";
import { isAsPriced, putTotals, totalRows } from "./totals.ts";

const SUBTITLES = {
  qp: `Change a yellow cell and the intervals follow. ${NEEDS_ADD_IN}`,
  portable:
    "Change a yellow cell and the intervals follow, with no add-in. What formulas cannot follow shows “Out of date”.",
  file: "Values from Queue Pricing. They do not follow the yellow cells: a result shows “Out of date” once an input differs.",
};

const DEFAULTS = {
  plain:
    "Arrivals come from your log. It does not show servers or potential demand, so they start the same in every interval.",
  withRoster:
    "Arrivals come from your log, and servers from your roster. Potential demand starts the same in every interval.",
};

const STALE_REPLAY =
  "Out of date: the sheet has changed since it was replayed and its flat price was found. Undo the change, or make a new day sheet with your terms, and your servers as a roster.";

const HOW_TO_READ =
  "In each interval, charge the price, quote the wait, and admit no more new customers than shown. They gain priority β times as fast as current ones: at 0 current customers always go first. These four are rounded to the safe side. " +
  "A red row cannot keep the promise even with nothing sold, and “Servers needed” is the fewest that can. The day's total is each rate times its interval's length. " +
  "At the flat price each interval still admits only as many as its promise allows.";

const WORKING_WIDTH = 14;

/** A longer table runs over two pages, so its headings are repeated. */
const ROWS_ON_A_PAGE = 24;

/** `reading` says where the log came from, how it was read and what was taken from it. */
export function daySheet(day: Day, kind: DayKind, reading: readonly string[]): Sheet {
  const { contract } = day;
  const layout = new Layout();
  const flow = new Flow();
  const replay = describeReplay(day);
  const notes = [
    HOW_TO_READ,
    describeDefaults(day).join(" "),
    ...[replayNotes(day), reading].map((all) => all.join(" ")),
  ];
  const accuracy = describeAccuracy(day).join(" ");

  flow.take(4, 5 * LINE);
  const totals = flow.take(totalRows(day) + 1, (totalRows(day) + 2) * LINE);
  const findings = flow.take(3, LINE + heightOf(replay) + heightOf(LONG_SERVICES));
  const placed = placeProfiles(day, flow);
  const terms = putTerms(layout, contract, flow.take(sharedTerms(contract).length + 2));

  const portable = kind === "file" ? portableFor(contract) : undefined;
  layout.title("A price for each hour", SUBTITLES[portable ? "portable" : kind]);
  layout.put(area(2, 0), [[day.source.hasRoster ? DEFAULTS.withRoster : DEFAULTS.plain]], LOOKS.note);
  const table = { layout, kind, contract, terms, columns: columnsOf(day), portable };
  const profits = placed.map((one) => putIntervals(table, one));
  putTotals(table, totals, placed, profits);

  const scope = new Scope().alias("serviceTime", terms.valueOf("serviceTime"));
  scope.alias("same", { formula: `MIN(${placed.map((one) => isAsPriced(one).formula).join()})`, cached: 1 });
  const verdict = findings + 1;
  layout.put(area(findings, 0), [["The whole schedule, replayed on your log"]], LOOKS.section);
  const isBroken = typeof day.check !== "string" && day.check.trial.verdict === "broken";
  const shown = scope.formula(`IF(same=1,${longLiteral(replay)},${literal(STALE_REPLAY)})`);
  putLine(layout, verdict, shown, replay.padEnd(STALE_REPLAY.length), isBroken ? LOOKS.warning : {});
  layout.highlight(area(verdict, 0), `${scope.addresses("same")}<>1`, { colour: COLOURS.bad });
  const isLong = `serviceTime>${literal(longestSteadyService(day) * (1 + ROUNDING))}`;
  const long = scope.formula(`IFERROR(IF(${isLong},${literal(LONG_SERVICES)},""),"")`);
  putLine(layout, verdict + 1, long, LONG_SERVICES, LOOKS.warning);

  const paragraphs = [accuracy, ...notes].filter(Boolean);
  const top = flow.take(
    paragraphs.length + 1,
    paragraphs.reduce((sum, text) => sum + heightOf(text), LINE),
  );
  layout.put(area(top, 0), [["Notes on the sheet as it was made"]], LOOKS.section);
  for (const [index, text] of paragraphs.entries()) putLine(layout, top + 1 + index, text, text, LOOKS.note);

  const working = workingHeadings(table).length;
  const longest = placed.find(({ body }) => body.rows > ROWS_ON_A_PAGE)?.body;
  const headingRows = longest && { row: longest.row - 1, rows: 1 };
  return layout.toSheet({
    name: "Day",
    columnWidths: [...WIDTHS, ...Array<number>(working).fill(WORKING_WIDTH)],
    folded: { column: WIDTHS.length, columns: working },
    charts: placed.flatMap((one) => dayCharts(one, contract.units)),
    print: {
      orientation: "landscape",
      areas: [area(0, 0, flow.row, WIDTHS.length)],
      breaks: flow.breaks,
      headingRows,
    },
  });
}
