// The plan beside today, and what pre-emption is worth.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { extraProfit, type Plans } from "../../model/plan/comparison.ts";
import { isRuleOverruled } from "../../model/plan/inputs.ts";
import type { PlannedSale } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { loadAt } from "../../model/queue/load.ts";
import { estimatedWaits } from "../../model/queue/waits.ts";
import { isStable, POLICIES, type Policy } from "../../model/inputs.ts";
import { formatNumber, formatPercent, formatPercentAtMost, NOTHING } from "../../format/numbers.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { displayWait } from "../../report/plan/figures.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { levers } from "../../report/plan/levers.ts";
import { displayResult, RESULTS } from "../../report/plan/results.ts";
import { headroom, mainRisk, saferPlan } from "../../report/plan/risk.ts";
import { approximationsInBoth } from "../../report/plan/sweep.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { amountInWords, shareInWords } from "../priced/wording.ts";
import { area } from "../tools/address.ts";
import { COLOURS, STYLES, policyHeader } from "../tools/theme.ts";
import { advisedPolicy, DASH, type Figure, FIGURES, formatOf, waitUnit } from "./figures.ts";
import { COLUMNS, type Content, type Page } from "./page.ts";
import { plainly } from "./words.ts";

/** As a share of the profit without pre-emption. */
const SLIGHT_GAIN = 0.01;

/** Where pre-emption is ruled out it gets one line, and the table is about current customers. */
export function putComparison(page: Page, plans: Plans): void {
  const { inputs } = page;
  const more = `${amountInWords("gain", inputs.units)}&" ${perTime(inputs.units)} more"
    &IF(ISNUMBER(profitNP)," (+"&${shareInWords("gain/profitNP", 2)}&")",", since nothing sells without it")`;
  if (inputs.policy === "NP") {
    const verdict = `IF(ISNUMBER(gain),"Interrupting one customer to serve another (pre-emption) would earn "
      &IF(gain>0,"about "&${more},"no more")&".","")`;
    page.paragraph(page.always(verdict), { style: STYLES.note, room: 1 });
    page.section("What changes for current customers");
    return putTable(page, plans, ["NP"], ["utilization"]);
  }
  page.section("Is it worth interrupting one customer to serve another (pre-emption)?");
  const less = `${amountInWords("(0-gain)", inputs.units)}&" ${perTime(inputs.units)} less"`;
  const verdict = `IF(ISNUMBER(gain),
    IF(gain>0,IF(IFERROR(gain/profitNP<${SLIGHT_GAIN},0),"Barely","Yes")&". It earns "&${more},
      "No. It earns "&IF(gain=0,"the same",${less}))&".",
    IF(ISNUMBER(profitNP),"These formulas cannot price it for such handling times.","Neither way sells anything."))`;
  page.paragraph(page.always(verdict), { style: { bold: true } });
  page.paragraph(page.whileFresh(whatDecidesIt(inputs, plans).join(" ").trim()));
  putTable(page, plans, POLICIES, Object.keys(FIGURES) as Figure[]);
  const policy = advisedPolicy(inputs, plans);
  const own = approximations({ ...inputs, policy }, plans[policy]);
  const others = approximationsInBoth(inputs, plans).filter((caveat) => !own.includes(caveat));
  page.paragraph(page.whileFresh(plainly(others.join(" "))), { style: STYLES.note });
}

const ONLY_CURRENT_FIRST =
  "With handling times like these, it can be priced only with current customers first.";

function whatDecidesIt(inputs: PlanInputsWithUnits, plans: Plans): string[] {
  return [
    ...underRisk(inputs, plans),
    ...levers(inputs, plans.PR).flatMap(({ kind, note }) => (kind === "policy" ? note : [])),
    ...(isRuleOverruled(inputs) ? [ONLY_CURRENT_FIRST] : []),
  ];
}

/** The policy that earns more may do so by running the greater risk. */
function underRisk(inputs: PlanInputsWithUnits, { PR, NP }: Plans): string[] {
  if (PR.status !== "sale") return [];
  const { units } = inputs;
  const without = { ...inputs, policy: "NP" } as const;
  if (NP.status === "sale" && extraProfit(PR, NP) <= 0) {
    const isSafer = mainRisk(inputs, PR).kind === "demand" && mainRisk(without, NP).kind === "promise";
    const room = formatPercentAtMost(headroom(inputs, PR).promise, 2);
    return isSafer
      ? [`But it is safer: the promise then holds with up to ${room} more current customers.`]
      : [];
  }
  const safer = saferPlan(inputs, PR);
  if (!safer?.change.maxUtilization) return [];
  const gain = extraProfit(safer.sale, plan({ ...without, ...safer.change }));
  const amount = gain === 0 ? "nothing" : `${formatAmount(gain, units)} ${perTime(units)}`;
  return [`At a safer ${formatPercent(safer.change.maxUtilization)} utilization the gain is ${amount}.`];
}

const TODAY: Partial<Record<Figure, string>> = { utilization: `IFERROR(lp/(servers*mu),${DASH})` };

function putTable(page: Page, plans: Plans, policies: readonly Policy[], figures: readonly Figure[]): void {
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
  for (const name of figures) {
    const cells = policies.map((policy) => page.always(name + policy));
    const { units } = name === "secondaryWait" ? waitUnit(inputs, plans) : inputs;
    const today = TODAY[name];
    putRow(FIGURES[name], [today ? page.always(today) : "", ...cells], formatOf(name, cells, units));
  }
  // No Sweep has these, so they come last, and leave after an edit.
  for (const { label, today, of } of serviceMeasures(inputs)) {
    const planned = policies.map((policy) => {
      const best = plans[policy];
      return best.status === "sale" ? of({ ...inputs, policy }, best) : NOTHING;
    });
    putRow(
      page.whileFresh(label),
      [today, ...planned].map((text) => page.whileFresh(text)),
    );
  }
  policies.forEach((policy, index) => {
    const column = area(header.row + 1, first + index, page.row - header.row - 1);
    const title = policies.length > 1 ? POLICY_NAMES[policy] : "With the plan";
    layout.put(area(header.row, column.column), [[title]], policyHeader(policy), STYLES.right);
    const isAdvised = `AND(ISNUMBER(priceAdvised),preempts=${Number(policy === "PR")})`;
    page.highlight(column, isAdvised, { fill: COLOURS.header });
  });
}

interface Measure {
  readonly label: string;
  readonly today: string;
  readonly of: (inputs: PlanInputsWithUnits, sale: PlannedSale) => string;
}

function serviceMeasures(stated: PlanInputsWithUnits): Measure[] {
  const { Sp, level, policy, units } = stated;
  const wait: Measure = {
    label: "Current customers' mean wait",
    today: isStable(stated)
      ? displayWait(estimatedWaits(stated, loadAt(stated, 0), 0).primary, stated)
      : NOTHING,
    of: (inputs, { waits }) => displayWait(waits.primary, inputs),
  };
  const within: Measure = {
    label: `Share who wait at most ${displayTerm("Sp", Sp, units)}`,
    today: displayResult(RESULTS.todayWithin, RESULTS.todayWithin.of(stated), units),
    of: (inputs, sale) => displayResult(RESULTS.primaryWithin, RESULTS.primaryWithin.of(inputs, sale), units),
  };
  const interruptions: Measure = {
    label: `Interruptions ${perTime(units)}`,
    today: "",
    of: (_, sale) => formatNumber(sale.interruptions),
  };
  return [wait, ...(level === undefined ? [] : [within]), ...(policy === "PR" ? [interruptions] : [])];
}
