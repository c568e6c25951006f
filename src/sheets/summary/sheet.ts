import type { StatedContract } from "../../input/plan/contract.ts";
import { bothPlans } from "../../model/plan/comparison.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { isOutsideModel } from "../../model/scenario.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { instructions, ONLY_CURRENT_FIRST } from "../../report/plan/decision.ts";
import { describePromise } from "../../report/plan/inputs.ts";
import { whyNoPlan } from "../../report/plan/reasons.ts";
import { mainRisk, saferPlan } from "../../report/plan/risk.ts";
import { approximationsInBoth, describePreemption } from "../../report/plan/sweep.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import type { Sheet } from "../description.ts";
import type { Source } from "../priced/source.ts";
import { area } from "../tools/address.ts";
import { heightFor } from "../tools/text.ts";
import { COLOURS, LOOKS } from "../tools/theme.ts";
import { putChart } from "./chart.ts";
import { putComparison, putKeyFigures } from "./figures.ts";
import { COLUMN_WIDTHS, COLUMNS, Page } from "./page.ts";
import { assumptions, plainly } from "./words.ts";

/**
 * One page for a manager. With a `source`, its figures are that sheet's, and the rest goes stale with its inputs.
 * `isExample` says that the promise is not one that the user chose.
 */
export function summarySheet(contract: StatedContract, source?: Source, isExample = false): Sheet {
  const page = new Page(contract, source);
  const { layout, working } = page;
  const plans = bothPlans(contract);
  const best = plans[contract.policy];
  layout.title("Pricing the spare capacity", null);
  page.take();
  const origin = source
    ? `The inputs are on the sheet “${source.sheetName}”.`
    : "A record of the assumptions below.";
  page.paragraph(`${origin} Prices and volumes are rounded to the safe side.`, undefined, LOOKS.note);
  if (isExample) {
    const example = `No single promise was given, so this page takes ${describePromise(contract)} as an example. Write it again with your own before you act on it.`;
    page.paragraph(example, "", { ...LOOKS.warning, bold: true });
  }

  page.section(`The decision, ${POLICY_NAMES[contract.policy].toLowerCase()}`);
  putDecision(page, best);
  if (best.status === "sale" || source) putKeyFigures(page, plans);

  page.section("Is it worth interrupting one customer to serve another (pre-emption)?");
  const isOverruled = isOutsideModel({ ...contract, policy: "PR" }) && contract.rule === "best";
  page.say(
    plainly([describePreemption(contract, plans), ...(isOverruled ? [ONLY_CURRENT_FIRST] : [])].join(" ")),
  );
  putComparison(page, plans);
  const caveats = approximations(contract, best);
  const ofOtherPolicy = approximationsInBoth(contract, plans).filter((caveat) => !caveats.includes(caveat));
  if (ofOtherPolicy.length > 0) page.say(plainly(ofOtherPolicy.join(" ")), LOOKS.note);
  page.take(1, 8);
  const charts = putChart(page);

  if (best.status === "sale" || caveats.length > 0) page.section("The main risk");
  if (best.status === "sale")
    page.say([mainRisk(contract, best).text, saferPlan(contract, best)?.text ?? []].flat().join(" "));
  if (caveats.length > 0) page.say(plainly(caveats.join(" ")), LOOKS.note);
  putAssumptions(page);

  return layout.toSheet({
    name: "Summary",
    columnWidths: [...COLUMN_WIDTHS, 2, ...working.widths],
    ...(working.widths.length > 0 && { folded: { column: COLUMNS + 1, columns: working.widths.length } }),
    charts,
    print: { orientation: "portrait", areas: [area(0, 0, page.row, COLUMNS)], isOnePage: true },
  });
}

const OUT_OF_DATE =
  "An input has changed, so the advice and the chart are out of date. Any figure that shows is current. For the rest, write this sheet again in Queue Pricing.";

function putDecision(page: Page, best: Plan): void {
  const { contract, layout, isFresh } = page;
  const { offer, rule } =
    best.status === "sale"
      ? instructions(contract, best)
      : { offer: whyNoPlan(contract, best).reason, rule: undefined };
  const cell = page.paragraph(offer, OUT_OF_DATE, { bold: true }, rule ? {} : LOOKS.warning);
  if (isFresh) layout.highlight(cell, `${isFresh}=0`, { colour: COLOURS.bad, fill: COLOURS.badFill });
  if (rule) page.paragraph(plainly(rule), "");
  page.take(1, 6);
}

function putAssumptions(page: Page): void {
  const { layout, contract } = page;
  page.section("What this assumes");
  const width = COLUMN_WIDTHS.slice(1).reduce((sum, each) => sum + each);
  const first = page.row;
  for (const [heading, text] of assumptions(contract)) {
    const row = page.take(1, heightFor(text, width));
    layout.put(row, [[heading]], { colour: COLOURS.muted, verticalAlign: "top" });
    layout.paragraph(area(row.row, 1, 1, COLUMNS - 1), text);
    layout.style(row, LOOKS.body);
  }
  page.strikeWhenStale(area(first, 0, page.row - first, COLUMNS));
}
