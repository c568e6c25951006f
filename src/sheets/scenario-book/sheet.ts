import { literal } from "../../portable/step.ts";
import type { Area, Cell, CellStyle, Chart, Formula, Sheet } from "../description.ts";
import { absoluteAddress, area } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { COLOURS, POLICY_COLOURS, STYLES } from "../tools/theme.ts";
import { Columns, HAS_WORKING, isOutOfDate, lastOutOfDate, RESULT_COLUMNS, warning } from "./columns.ts";
import { BOOK_MARK, INPUT_NAMES, isStandard, type NamedScenario } from "./format.ts";
import { inputsUsed, needsLayout3 } from "./inputs.ts";
import { FLOORS_LAST, type Standings, standingsOf } from "./ranking.ts";
import { GAP, IS_UNPRICED } from "./results.ts";
import { heightOf, scenarioRow, styleOf, validationsOf } from "./row.ts";

/** An empty row above the header lets Excel's Sort find the table. */
const ROWS = { mark: 2, warning: 3, header: 5 } as const;
const HEADER_HEIGHT = 48;
const GAP_HEIGHT = 4;

/** Rows with their formulas and no inputs, for a colleague to type in. */
const SPARE_ROWS = 5;

/** The name, the rank, the price and the profit. */
const FROZEN_COLUMNS = 4;

/** Up to the status. */
const FIRST_PAGE_COLUMNS = 6;

/** In characters: what prints at 8 pt on A4 and Letter, and what a column takes beyond its width. */
const [PAGE_WIDTH, PADDING] = [128, 0.71];

/** Some cells under a heading, down the whole table. */
type Under = (name: string, width?: number) => Area;

/** A row for each scenario, which works without the add-in, and a chart that ranks them. */
export function scenarioBook(scenarios: readonly NamedScenario[]): Sheet {
  const used = new Set(scenarios.flatMap(({ inputs }) => inputsUsed(inputs)));
  const columns = new Columns(
    INPUT_NAMES.filter((name) => isStandard(name) || used.has(name)),
    ROWS.header,
  );
  const version = scenarios.some(({ inputs }) => needsLayout3(inputs)) ? 3 : 2;
  const widths = columns.visible.map((column) => styleOf(column).width);
  const layout = new Layout();
  layout.title(
    "Scenario book",
    "Change a yellow input, on the right, or fill in an empty row. It needs no add-in. Policy PR may interrupt a service, NP never.",
  );
  layout.put(area(ROWS.mark, 0), [[`${BOOK_MARK} ${version}`]], STYLES.note);
  layout.put(area(ROWS.header, 0), [columns.all.map(({ heading }) => heading)]);
  layout.height(ROWS.header - 1, GAP_HEIGHT);
  layout.height(ROWS.header, HEADER_HEIGHT);

  const firstRow = ROWS.header + 1;
  const { rows: standings, groups } = standingsOf(scenarios, firstRow);
  const rows = Array.from({ length: scenarios.length + SPARE_ROWS }, (_, index) =>
    scenarioRow(scenarios[index], firstRow + index, columns, standings[index]),
  );
  putRows(layout, columns, rows);

  // Rules and the chart reach the empty row under the table, so that they take in a row inserted above it.
  const under: Under = (name, width = 1) => area(firstRow, columns.find(name) ?? 0, rows.length + 1, width);
  for (const column of columns.visible)
    for (const validation of validationsOf(column, under(column.name))) layout.validate(validation);
  putGuards(layout, columns, under);

  const foot = firstRow + rows.length + 1;
  layout.put(
    area(foot, 0),
    [["For more rows, copy a whole row by its number and insert it above."]],
    STYLES.note,
  );
  layout.put(area(ROWS.mark, FROZEN_COLUMNS), [[rankingNote(columns, groups)]], STYLES.note);
  const chart = area(foot + 2, 0, Math.max(14, 6 + rows.length), FIRST_PAGE_COLUMNS);
  return layout.toSheet({
    name: "Scenarios",
    columnWidths: widths,
    frozen: { rows: firstRow, columns: FROZEN_COLUMNS },
    folded: { column: widths.length, columns: columns.all.length - widths.length },
    charts: [rankingChart(chart, under, columns.inputs.includes("volume"))],
    print: {
      orientation: "landscape",
      // After the table, the chart would be cut by the foot of the page.
      areas: [area(0, 0, foot, FIRST_PAGE_COLUMNS), chart, ...laterPages(widths, foot - ROWS.header)],
      headingRows: { row: ROWS.header, rows: 1 },
      headingColumns: { column: 0, columns: 1 },
    },
  });
}

/** The other columns, as many to a page as fit beside the names. */
function laterPages(widths: readonly number[], rows: number): Area[] {
  const pages: Area[] = [];
  let taken = Infinity;
  for (const [column, width] of [...widths.entries()].slice(FIRST_PAGE_COLUMNS)) {
    const last = taken + width + PADDING <= PAGE_WIDTH ? pages.pop() : undefined;
    taken = (last ? taken : (widths[0] ?? 0) + PADDING) + width + PADDING;
    pages.push(area(ROWS.header, last?.column ?? column, rows, 1 + (last?.columns ?? 0)));
  }
  return pages;
}

/** The formulas are blocks of their own, so that a writer can send one row of each and copy it down. */
function putRows(layout: Layout, columns: Columns, rows: readonly Cell[][]): void {
  const firstRow = ROWS.header + 1;
  const [results, inputs, working] = [
    1,
    1 + RESULT_COLUMNS.length,
    columns.all.length - columns.working.length,
  ];
  const part = (from: number, to?: number): [Area, Cell[][]] => [
    area(firstRow, from),
    rows.map((cells) => cells.slice(from, to)),
  ];
  layout.put(...part(0, results));
  layout.fillDown(...part(results, inputs));
  layout.put(...part(inputs, working));
  layout.fillDown(...part(working));

  rows.forEach((cells, index) => layout.height(firstRow + index, heightOf(cells, columns)));
  const whole: CellStyle = { ...STYLES.body, verticalAlign: "center" };
  layout.style(area(firstRow, 0, rows.length, columns.visible.length), whole);
  layout.style(area(ROWS.header, 0, 1, columns.all.length), STYLES.header);
  columns.visible.forEach((described, column) => {
    const { header, cells } = styleOf(described);
    layout.style(area(ROWS.header, column), header);
    layout.style(area(firstRow, column, rows.length), cells);
  });
}

function putGuards(layout: Layout, columns: Columns, under: Under): void {
  const watched = area(ROWS.warning, columns.visible.length);
  layout.put(watched, [[lastOutOfDate(columns)]]);
  layout.put(area(ROWS.warning, 0), [[warning(absoluteAddress(watched))]], STYLES.warning, { bold: true });

  const results = under("result_rank", RESULT_COLUMNS.length);
  const when = (formula: string): string => columns.addresses(formula, results.row);
  const alarm = { colour: COLOURS.bad, fill: COLOURS.badFill };
  // Without its working a row's own Status says so. Anything else that is out of date is hidden under red.
  layout.highlight(under("result_status"), when(`AND(NOT(${HAS_WORKING}),result_profit="${GAP}")`), alarm);
  layout.highlight(results, when(isOutOfDate(columns)), { colour: COLOURS.badFill, fill: COLOURS.badFill });
  layout.highlight(under("input_name"), when(isOutOfDate(columns)), alarm);
  for (const name of ["input_name", "result_status"])
    layout.highlight(under(name), when(`AND(${HAS_WORKING},${IS_UNPRICED})`), alarm);
}

const BY_FLOOR = "Ranked by floor price, the lowest first.";

function rankingNote(columns: Columns, [charted, other]: Standings["groups"]): Formula {
  const [alike, unlike] = ["Ranked by profit in ", "Each unit is ranked apart. The chart shows profit in "];
  const unit = "INDEX(all_shown_profitIn,MIN(all_peers))";
  const byProfit = `IF(MIN(all_peers)=MAX(all_peers),${literal(alike)},${literal(unlike)})&${unit}&"."`;
  const formula = `IF(COUNT(all_peers)=0,"",IF(MIN(all_peers)>${FLOORS_LAST},${literal(BY_FLOOR)},${byProfit}))`;
  return {
    formula: columns.addresses(formula, ROWS.mark),
    cached: charted?.isByFloor ? BY_FLOOR : charted ? `${other ? unlike : alike}${charted.unit}.` : "",
  };
}

function rankingChart(cells: Area, under: Under, hasQuotes: boolean): Chart {
  const floors = hasQuotes ? ", or else by floor price" : "";
  return {
    kind: "bar",
    title: `Scenarios ranked by profit${floors}`,
    description: "Bars of the profit of each scenario in the first one's unit, the highest first.",
    area: cells,
    x: { title: "" },
    y: {
      title: `${hasQuotes ? "Profit or floor" : "Profit"}, in the unit of the first scenario`,
      numberFormat: "General",
      min: 0,
    },
    series: [{ name: "Profit", x: under("chartName"), y: under("chartProfit"), colour: POLICY_COLOURS.PR }],
  };
}
