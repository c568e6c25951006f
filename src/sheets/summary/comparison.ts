// The plan beside today, and what pre-emption is worth.
import type { Assessment } from "../../assessment/assessment.ts";
import type { Service } from "../../assessment/service.ts";
import { perTime } from "../../format/amounts.ts";
import { formatNumber, NOTHING } from "../../format/numbers.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { describeDecision } from "../../report/plan/decision.ts";
import { serviceTable } from "../../report/plan/figures.ts";
import { POLICY_NAMES } from "../../report/plan/inputs.ts";
import { preemptionUnderRisk, whenPreemptionPays } from "../../report/plan/outlook.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { amountInWords, shareInWords } from "../priced/wording.ts";
import { area } from "../tools/address.ts";
import { COLOURS, policyHeader, STYLES } from "../tools/theme.ts";
import { DASH, type Figure, FIGURES, formatOf, waitUnit } from "./figures.ts";
import { COLUMNS, type Content, type Page } from "./page.ts";

/** As a share of the profit without pre-emption. */
const SLIGHT_GAIN = 0.01;

/** Where pre-emption is ruled out it gets one line, and the table is about current customers. */
export function putComparison(page: Page, assessment: Assessment): void {
  const { inputs } = page;
  const { today, withPlan, comparison } = assessment;
  const serviceRows = (...planned: Service[]): string[][] =>
    serviceTable(inputs, [today, ...planned]).filter(([label]) => label !== RESULTS.utilization.label);
  const more = `${amountInWords("gain", inputs.units)}&" ${perTime(inputs.units)} more"
    &IF(ISNUMBER(profitNP)," (+"&${shareInWords("gain/profitNP", 2)}&")",", since nothing sells without it")`;
  if (inputs.policy === "NP" || !comparison) {
    const verdict = `IF(ISNUMBER(gain),"Interrupting one customer to serve another (pre-emption) would earn "
      &IF(gain>0,"about "&${more},"no more")&".","")`;
    page.paragraph(page.always(verdict), { style: STYLES.note, room: 1 });
    page.section("What changes for current customers");
    return putTable(page, assessment, [inputs.policy], ["utilization"], serviceRows(withPlan));
  }
  page.section("Is it worth interrupting one customer to serve another (pre-emption)?");
  const less = `${amountInWords("(0-gain)", inputs.units)}&" ${perTime(inputs.units)} less"`;
  const verdict = `IF(ISNUMBER(gain),
    IF(gain>0,IF(IFERROR(gain/profitNP<${SLIGHT_GAIN},0),"Barely","Yes")&". It earns "&${more},
      "No. It earns "&IF(gain=0,"the same",${less}))&".",
    IF(ISNUMBER(profitNP),"These formulas cannot price it for such handling times.","Neither way sells anything."))`;
  page.paragraph(page.always(verdict), { style: { bold: true } });
  const reasons = [preemptionUnderRisk, whenPreemptionPays].flatMap((say) => say(comparison, inputs.units));
  page.paragraph(page.whileFresh(reasons.join(" ")));
  const interruptions = POLICIES.map((policy) => comparison.plans[policy]).map((best) =>
    best.status === "sale" ? formatNumber(best.interruptions) : NOTHING,
  );
  const served = serviceRows(comparison.service.PR, comparison.service.NP);
  putTable(page, assessment, POLICIES, Object.keys(FIGURES) as Figure[], [
    [`Interruptions ${perTime(inputs.units)}`, "", ...interruptions],
    ["Current customers:"],
    ...served.map(([label, ...cells]) => [`    ${label}`, ...cells]),
  ]);
  const [own, other] = [describeDecision(comparison.plans.PR), describeDecision(comparison.plans.NP)];
  const caveats = other.caveats.filter((caveat) => !own.caveats.includes(caveat));
  page.paragraph(page.whileFresh(caveats.join(" ")), { style: STYLES.note });
}

function putTable(
  page: Page,
  assessment: Assessment,
  policies: readonly Policy[],
  figures: readonly Figure[],
  otherRows: readonly string[][],
): void {
  const { layout, inputs } = page;
  const [header, first] = [page.take(), COLUMNS - policies.length];
  layout.style(header, STYLES.header);
  layout.put(area(header.row, first - 1), [["Today"]], STYLES.right);
  const putRow = (label: Content, cells: readonly Content[], numberFormat?: string): void => {
    const row = page.take();
    layout.put(row, [[label]]);
    layout.put(area(row.row, first - 1), [cells], STYLES.right, numberFormat ? { numberFormat } : {});
    layout.style(row, STYLES.body);
  };
  const utilization = page.whileFresh(
    assessment.today.utilization,
    `IF(canFollow=1,IFERROR(lp/(servers*mu),${DASH}),${DASH})`,
  );
  for (const name of figures) {
    const cells = policies.map((policy) => page.always(name + policy));
    const { units } = name === "secondaryWait" ? waitUnit(assessment) : inputs;
    putRow(
      FIGURES[name],
      [name === "utilization" ? utilization : "", ...cells],
      formatOf(name, cells, units),
    );
  }
  // No Sweep has these, so they come last, and are blank after an edit.
  for (const [label = "", ...cells] of otherRows)
    putRow(
      page.whileFresh(label),
      cells.map((text) => page.whileFresh(text)),
    );
  policies.forEach((policy, index) => {
    const column = area(header.row + 1, first + index, page.row - header.row - 1);
    const title = policies.length > 1 ? POLICY_NAMES[policy] : "With the plan";
    layout.put(area(header.row, column.column), [[title]], policyHeader(policy), STYLES.right);
    if (policy === inputs.policy) page.highlight(column, "ISNUMBER(planned_price)", { fill: COLOURS.header });
  });
}
