// A quote's figures: what it takes, what each side gets, and which term costs what. They are values.
import { advisedFloor } from "../../assessment/advice.ts";
import type { Assessment, QuoteAssessment } from "../../assessment/assessment.ts";
import { newCustomersWithin, serviceOf } from "../../assessment/service.ts";
import { formatAmount, formatRate, perTime } from "../../format/amounts.ts";
import { formatMoneyInFull, formatNumber, formatPercent, NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { lengthOf } from "../../input/plan/units.ts";
import { hasPatience } from "../../model/plan/inputs.ts";
import { saleOf } from "../../model/plan/outcome.ts";
import { displayLost, displayWait } from "../../report/plan/figures.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { counterOfferTable, describeOwnTeam } from "../../report/plan/outlook.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { describePreemption } from "../../report/plan/sweep.ts";
import { formatFor } from "../tools/number-format.ts";
import { STYLES } from "../tools/theme.ts";
import { putTiles, putYear, staffTile, type Tile } from "./decision.ts";
import { displayInTime, FIGURES, formatOf } from "./figures.ts";
import { Page } from "./page.ts";

/** A prospect counts by the month, which takes the user's calendar. */
export function quoteTitle({ volume, units }: PlanInputsWithUnits & { volume: number }): string {
  const month = lengthOf("month", units);
  return `A quote for ${formatRate(volume, units)}${month ? `, or ${formatNumber(volume * month)} a month` : ""}`;
}

export function putQuote(page: Page, assessment: Assessment, quote: QuoteAssessment): void {
  const { inputs } = page;
  const { comparison, recommendation } = assessment;
  putTiles(page, tilesOf(page, quote));
  if (inputs.price !== undefined && recommendation.status === "sale") putYear(page);
  page.take(1, 4);
  page.paragraph(describeOwnTeam(quote, inputs.units));
  if (comparison) page.paragraph(describePreemption(inputs, comparison.plans), { style: STYLES.note });

  page.section(recommendation.status === "sale" ? "What each side gets" : "What each side would get");
  putTable(page, servicesOf(page, assessment, quote));
  page.section("Which term costs what");
  putTable(page, counterOfferTable(quote.counterOffers, inputs.units));
}

function tilesOf({ inputs: { price, units } }: Page, quote: QuoteAssessment): Tile[] {
  const { offer, floor, ownTeam } = quote;
  const money = { currency: units.currency };
  const per = perTime(units);
  const priced = (label: string, amount: number | undefined): Tile => [
    label,
    amount ?? NOTHING,
    formatOf("price", [amount ?? 0], money),
  ];
  // Without the cost of the added servers, no figure in money is known.
  const income = (label: string, amount: number): Tile => [
    label,
    floor === undefined ? NOTHING : amount,
    formatOf("profit", [amount], money),
  ];
  const saved = ownTeam?.floor === undefined ? undefined : (ownTeam.floor - (floor ?? 0)) * offer.served;
  return [
    priced(RESULTS.floorPrice.label, floor && advisedFloor(floor)),
    price === undefined
      ? income(`Cost ${per}`, offer.outlay)
      : income(`Profit ${per} at ${formatAmount(price, units, formatMoneyInFull)}`, offer.profit),
    staffTile(quote),
    saved === undefined
      ? [
          "Servers that sharing saves",
          ownTeam ? ownTeam.addedServers - quote.addedServers : NOTHING,
          formatFor("count", []),
        ]
      : income(`Sharing saves ${per}`, saved),
  ];
}

/** A quote that is declined for its money still says what its staff would give. */
function servicesOf({ inputs }: Page, { today }: Assessment, { offer }: QuoteAssessment): string[][] {
  const { Sp, newSp, units } = inputs;
  const current = [today, serviceOf(inputs, saleOf(offer, "demand"))];
  const inTime = (share: number | undefined, time = 0): string =>
    share === undefined ? NOTHING : `${displayInTime(share)} in ${displayTerm("Sp", time, units)}`;
  const lost = [...current.map(({ abandoned }) => abandoned), offer.abandoned.secondary];
  const waits = [...current.map(({ meanWait }) => meanWait), offer.waits.secondary];
  return [
    ["", "Current, today", "Current, with the quote", "New customers"],
    [
      "Served in time",
      ...current.map(({ within }) => inTime(within, Sp)),
      inTime(newCustomersWithin(inputs, offer), newSp),
    ],
    ["Mean wait", ...waits.map((wait) => displayWait(wait, inputs))],
    ...(hasPatience(inputs) ? [["Give up", ...lost.map(displayLost)]] : []),
    [FIGURES.utilization, ...current.map(({ utilization }) => formatPercent(utilization)), ""],
  ];
}

function putTable(page: Page, [header = [], ...rows]: readonly string[][]): void {
  page.layout.table(page.take(1 + rows.length), header, rows);
}
