import { assess } from "../../assessment/assessment.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { literal } from "../../portable/step.ts";
import { describePromise } from "../../report/plan/inputs.ts";
import type { Sheet } from "../description.ts";
import type { InputSheet } from "../priced/source.ts";
import { area } from "../tools/address.ts";
import { isUnchanged, outOfDateHighlights, outOfDateMessage, whileUnchanged } from "../tools/out-of-date.ts";
import { STYLES } from "../tools/theme.ts";
import { putAssumptions } from "./assumptions.ts";
import { putChart } from "./chart.ts";
import { putComparison } from "./comparison.ts";
import { putDecision, putKeyFigures, putRisk } from "./decision.ts";
import { defineFigures } from "./figures.ts";
import { COLUMN_WIDTHS, COLUMNS, type Content, Page } from "./page.ts";
import { putQuote, quoteTitle } from "./quote.ts";

/** What the page must say beyond what the inputs tell. */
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
  const assessment = assess(inputs);
  defineFigures(page, assessment);
  layout.title(isQuote(inputs) ? quoteTitle(inputs) : "Pricing the spare capacity", null);
  page.take();
  const message = page.paragraph(origin(page), { style: STYLES.note });
  if (notes.isPromiseAnExample) putExample(page);

  const first = page.row;
  const hasFigure = (name: string): boolean => isLive || typeof page.names.value(name) === "number";
  putDecision(page, assessment);
  if (assessment.quote) putQuote(page, assessment, assessment.quote);
  else if (hasFigure("planned_price")) putKeyFigures(page, assessment);
  if (!isQuote(inputs) && (hasFigure("planned_price") || hasFigure("gain"))) putComparison(page, assessment);
  const charts = isQuote(inputs) ? [] : putChart(page);
  putRisk(page, assessment, notes.caution);
  if (source && !isLive) {
    const results = [area(first, 0, page.row - first, COLUMNS)];
    for (const rule of outOfDateHighlights(page.names.addresses("isFresh=0"), { results, message }))
      layout.highlight(rule.area, rule.when, rule.style);
  }
  putAssumptions(page);

  return layout.toSheet({
    name: "Summary",
    columnWidths: [...COLUMN_WIDTHS, 2, ...working.widths],
    ...(working.widths.length > 0 && { folded: { column: COLUMNS + 1, columns: working.widths.length } }),
    charts,
    print: { orientation: "portrait", areas: [area(0, 0, page.row, COLUMNS)], isOnePage: true },
  });
}

/** Where the figures come from. */
function origin({ source, names, isLive }: Page): Content {
  if (!source) return "A record of the assumptions below. Prices and volumes are rounded to the safe side.";
  const sheet = `the sheet “${source.sheetName}”`;
  const rounding = "It rounds to the safe side, so a last digit can differ there.";
  if (isLive) return `This page follows the inputs on ${sheet}. ${rounding}`;
  const cause = `an input on ${sheet} has changed, and this page cannot follow`;
  const stale = literal(outOfDateMessage(cause, "It is for the assumptions below."));
  return whileUnchanged(
    names.addresses("isFresh"),
    `This page is for the inputs on ${sheet}. ${rounding}`,
    stale,
  );
}

function putExample(page: Page): void {
  const { inputs, isLive } = page;
  const cure = isLive ? "Type your own among the inputs" : "Write it again with your own";
  const text = `No single promise was given, so this page takes ${describePromise(inputs)} as an example. ${cure} before you act on it.`;
  const isSame = isUnchanged([{ reference: "Sp", value: inputs.Sp }]).formula;
  page.paragraph(page.always(`IF(${isSame}=1,${literal(text)},"")`), {
    style: { ...STYLES.warning, bold: true },
  });
}
