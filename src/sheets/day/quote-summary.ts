// A quote over the day on one page, for a manager. It is a record, but for the price, which the profit follows.
import { advisedFloor } from "../../assessment/advice.ts";
import type { WeekCosting } from "../../assessment/day/costing.ts";
import { NOTHING } from "../../format/numbers.ts";
import { sentences } from "../../input/phrase.ts";
import { WEEKS } from "../../input/plan/units.ts";
import { NO_TERMS } from "../../model/plan/inputs.ts";
import { literal } from "../../portable/step.ts";
import {
  type CostedQuote,
  describeAddedStaff,
  describeFloor,
  describeLacking,
  describeRequest,
  describeSpread,
  describeTeamApart,
  negotiationTable,
  quoteWarnings,
  weekServiceTable,
} from "../../report/day/quote.ts";
import { describeAccuracy, describeReplay, describeTaken, isBroken } from "../../report/day/words.ts";
import { describeInputs } from "../../report/plan/inputs.ts";
import type { Cell, Sheet } from "../description.ts";
import { COLUMNS, Page } from "../summary/page.ts";
import { address, area } from "../tools/address.ts";
import { withUnits } from "../tools/figure-format.ts";
import { fixed, formatFor } from "../tools/number-format.ts";
import { Scope } from "../tools/scope.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { staffChart } from "./charts.ts";

const CHART_ROWS = 13;

/** With less outlay than this in a week, the sums keep their cents. */
const SMALL_WEEK = 1000;

/** In points, between a table and a paragraph. */
const GAP = 6;

export function quoteSummary(quote: CostedQuote): Sheet {
  const page = new Page(quote.inputs, undefined, WIDTHS);
  const { layout, working } = page;
  layout.title("Quote for a volume", null);
  page.take();
  page.paragraph(describeRequest(quote), { style: STYLES.note });
  page.paragraph(describeFloor(quote), { style: { bold: true } });
  page.paragraph(sentences(describeAddedStaff(quote), describeLacking(quote), describeTeamApart(quote)));
  page.paragraph(quoteWarnings(quote).join(" "), { style: STYLES.warning });
  putFigures(page, quote);
  const chart = staffChart(
    quote,
    layout,
    working,
    area(page.take(CHART_ROWS + 1).row + 1, 0, CHART_ROWS, COLUMNS),
  );

  page.take(1, GAP);
  putTable(page, weekServiceTable(quote));
  page.take(1, GAP);
  page.paragraph(describeReplay(quote), { style: isBroken(quote) ? STYLES.warning : {} });
  putTable(page, floorsByTerm(quote));
  const record = "Only the profit follows the yellow cell. For other terms, make the quote again.";
  const isApproximate = describeAccuracy(quote).length > 0;
  const notes = [
    describeSpread(quote),
    describeTaken(quote),
    `On average ${describeInputs({ ...quote.inputs, ...ALREADY_SAID })}`,
    isApproximate && "The notes of the day sheet say how exact the formulas are.",
    record,
  ];
  page.section("What this assumes");
  page.paragraph(sentences(...notes), { style: STYLES.note });
  return layout.toSheet({
    name: "Quote",
    columnWidths: [...WIDTHS, 2, ...working.widths],
    folded: { column: COLUMNS + 1, columns: working.widths.length },
    charts: [chart],
    print: { orientation: "portrait", areas: [area(0, 0, page.row, COLUMNS)], isOnePage: true },
  });
}

/** Wider than the Summary's, so that the page is filled when it is shrunk to its height. */
const WIDTHS = [54, 31, 31, 2];

/** The terms that the top of the page states. */
const ALREADY_SAID = Object.fromEntries(
  (
    [
      "volume",
      "newServiceTime",
      "newSp",
      "newLevel",
      "maxWait",
      "newMaxAbandon",
      "serverCost",
      "shrinkage",
      "price",
    ] as const
  ).map((term) => [term, NO_TERMS[term]]),
);

/** One row for each term, which the page has room for. */
function floorsByTerm(quote: CostedQuote): Cell[][] {
  const [, ...offers] = negotiationTable(quote);
  const rows = [...new Set(offers.map(([term = ""]) => term))].map((term) => {
    const [lower = null, higher = null] = offers
      .filter(([own]) => own === term)
      .map(
        ([, value, fte, floor]) =>
          `${value}: ${floor !== NOTHING ? floor : /\d/.test(fte ?? "") ? `${fte} FTE` : fte}`,
      );
    return [term, lower, higher];
  });
  return [["Which term costs what", "Lower, and its floor", "Higher, and its floor"], ...rows];
}

/** Returns the first row under the heading. */
function putTable(page: Page, [header = [], ...rows]: readonly Cell[][]): number {
  return page.layout.table(page.take(1 + rows.length), header, rows).row;
}

function putFigures(page: Page, { inputs: { price, units }, open, costing, ownTeam }: CostedQuote): void {
  const teams = ownTeam ? [costing, ownTeam] : [costing];
  const [tenths, whole] = [fixed(1), fixed(0)];
  const floorOf = ({ floor }: WeekCosting): Cell =>
    floor === undefined ? NOTHING : floor && advisedFloor(floor);
  const each = withUnits(formatFor("money", teams.map(floorOf)).replace(/(\.00)0+/g, "$1##"), "money", units);
  const total = withUnits(costing.outlay < SMALL_WEEK ? fixed(2) : whole, "money", units);
  const figures: [label: string, format: string, of: (team: WeekCosting) => Cell][] = [
    ["Floor price, for each one served", each, floorOf],
    ["Server-hours to add, a day", tenths, (team) => team.hoursPerDay],
    ["Paid hours, a day", tenths, (team) => team.paidHoursPerDay],
    ["Full-time equivalents", tenths, (team) => team.fte],
    ["New customers served, a year", whole, (team) => team.served * WEEKS.year],
    ["Cost, a year", total, (team) => (team.floor === undefined ? NOTHING : team.outlay * WEEKS.year)],
  ];
  page.take(1, GAP);
  const header = ["What it takes", "Shared servers", "A team of their own"].slice(0, 1 + teams.length);
  const first = putTable(page, [header, ...figures.map(([label, , of]) => [label, ...teams.map(of)])]);
  for (const [down, [, numberFormat]] of figures.entries())
    page.layout.style(area(first + down, 1, 1, teams.length), { numberFormat, bold: down === 0 });
  if (costing.floor === undefined) return;

  const { row } = page.take(3);
  const priceCell = area(row, 1);
  const profits = (share: number): Cell[] =>
    teams.map((team, across) => {
      const scope = new Scope();
      scope.name("price", priceCell, price ?? "");
      scope.name("served", area(first + figures.length - 2, 1 + across), team.served * WEEKS.year);
      scope.name("cost", area(first + figures.length - 1, 1 + across), team.outlay * WEEKS.year);
      return scope.formula(`IF(ISNUMBER(price),(price*served-cost)/${literal(share)},${literal(NOTHING)})`);
    });
  const rows = [
    ["Your price", price ?? null, ...teams.slice(1).map(() => null)],
    ["Profit at your price, a day", ...profits(WEEKS.year * open.daysPerWeek)],
    ["Profit at your price, a year", ...profits(1)],
  ];
  page.layout.put(area(row, 0), rows, STYLES.body);
  page.layout.style(priceCell, STYLES.input, { numberFormat: each });
  const rule = { formula: `AND(ISNUMBER(${address(priceCell)}),${address(priceCell)}>=0)` };
  page.layout.validate({ area: priceCell, rule, message: "Your price must be a number, 0 or more." });
  const profit = area(row + 1, 1, 2, teams.length);
  page.layout.style(profit, STYLES.right, { numberFormat: total, bold: true });
  page.layout.highlight(profit, `N(${address(profit)})<0`, { colour: COLOURS.bad });
}
