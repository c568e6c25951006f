import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { bothPlans } from "../../model/plan/comparison.ts";
import { literal } from "../../portable/step.ts";
import { describePromise } from "../../report/plan/inputs.ts";
import type { Sheet } from "../description.ts";
import type { InputSheet } from "../priced/source.ts";
import { stillHold } from "../priced/terms.ts";
import { area } from "../tools/address.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { putAssumptions } from "./assumptions.ts";
import { putChart } from "./chart.ts";
import { putComparison } from "./comparison.ts";
import { putDecision, putKeyFigures } from "./decision.ts";
import { defineFigures } from "./figures.ts";
import { COLUMN_WIDTHS, COLUMNS, Page } from "./page.ts";
import { putRisk } from "./risk.ts";

/** What the page must say that a contract does not hold. */
export interface SummaryNotes {
  /** Why the arrivals may not be as assumed, in whole sentences. It becomes the main risk. */
  readonly caution?: string | undefined;
  /** The promise is not one that the user chose. */
  readonly isPromiseAnExample?: boolean;
}

/** One page for a manager. It follows a `source` that is live, and says when any other has changed. */
export function summarySheet(
  inputs: PlanInputsWithUnits,
  source?: InputSheet,
  notes: SummaryNotes = {},
): Sheet {
  const page = new Page(inputs, source);
  const { layout, working, isLive } = page;
  const plans = bothPlans(inputs);
  defineFigures(page, plans);
  layout.title("Pricing the spare capacity", null);
  page.take();
  putOrigin(page);
  if (notes.isPromiseAnExample) putExample(page);

  const first = page.row;
  const hasFigure = (name: string): boolean => isLive || typeof page.names.value(name) === "number";
  putDecision(page, plans);
  if (hasFigure("priceAdvised")) putKeyFigures(page);
  if (hasFigure("gain")) putComparison(page, plans);
  const charts = putChart(page, plans);
  putRisk(page, plans, notes.caution);
  if (source && !isLive)
    layout.highlight(
      area(first, 0, page.row - first, COLUMNS),
      page.names.addresses("isFresh=0"),
      STYLES.stale,
    );
  putAssumptions(page);

  return layout.toSheet({
    name: "Summary",
    columnWidths: [...COLUMN_WIDTHS, 2, ...working.widths],
    ...(working.widths.length > 0 && { folded: { column: COLUMNS + 1, columns: working.widths.length } }),
    charts,
    print: { orientation: "portrait", areas: [area(0, 0, page.row, COLUMNS)], isOnePage: true },
  });
}

function putOrigin(page: Page): void {
  const { source, names, layout } = page;
  const style = STYLES.note;
  if (!source) {
    page.paragraph("A record of the assumptions below. Prices and volumes are rounded to the safe side.", {
      style,
    });
    return;
  }
  const sheet = `the sheet “${source.sheetName}”`;
  const rounding = "It rounds to the safe side, so a last digit can differ there.";
  if (source.isLive) {
    page.paragraph(`This page follows the inputs on ${sheet}. ${rounding}`, { style });
    return;
  }
  const [fresh, stale] = [
    `This page is for the inputs on ${sheet}. ${rounding}`,
    `Out of date: an input on ${sheet} has changed, and this page cannot follow. It is for the assumptions below.`,
  ].map(literal);
  const cells = page.paragraph(names.formula(`IF(isFresh=1,${fresh},${stale})`), { style });
  layout.highlight(cells, names.addresses("isFresh=0"), { colour: COLOURS.bad, fill: COLOURS.badFill });
}

function putExample(page: Page): void {
  const { inputs, isLive } = page;
  const cure = isLive ? "Type your own among the inputs" : "Write it again with your own";
  const text = `No single promise was given, so this page takes ${describePromise(inputs)} as an example. ${cure} before you act on it.`;
  const isSame = stillHold([{ reference: "Sp", value: inputs.Sp }]);
  page.paragraph(page.always(`IF(${isSame},${literal(text)},"")`), {
    style: { ...STYLES.warning, bold: true },
  });
}
