// The Summary's numbers, under the names that its formulas use. Once an input changes they are the Sweep's.
import { adviceFor, UNFELT_WAIT } from "../../assessment/advice.ts";
import { tidied } from "../../format/amounts.ts";
import { NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { extraProfit, type Plans, SAME_PROFIT } from "../../model/plan/comparison.ts";
import type { PlannedSale } from "../../model/plan/outcome.ts";
import { literal } from "../../portable/step.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { type ReadableTime, readableTime, rounded, roundedAmount, scaled } from "../priced/wording.ts";
import { figureFormat, withUnits } from "../tools/figure-format.ts";
import { type Content, type Page, shownIn } from "./page.ts";

export const DASH = literal(NOTHING);

export const FIGURES = {
  price: "Price per new customer",
  rate: "New customers admitted",
  profit: "Profit from them",
  secondaryWait: "Their mean wait",
  utilization: "Share of capacity in use",
} as const;

export type Figure = keyof typeof FIGURES;

const FIGURE_NAMES = Object.keys(FIGURES) as Figure[];

/** A Sweep has one of a result's labels. One that takes no cost shows only the revenue. */
const LABELS_ON_SWEEP = {
  status: [RESULTS.status, RESULTS.regime],
  beta: [RESULTS.beta],
  price: [RESULTS.price],
  rate: [RESULTS.rate],
  profit: [RESULTS.profit, RESULTS.revenue],
  secondaryWait: [RESULTS.secondaryWait],
  utilization: [RESULTS.utilization],
};

/** "Pre-emption" as a term only allows it, so a plan interrupts only where that earns more. */
export function advisedPolicy({ policy }: PlanInputsWithUnits, { PR, NP }: Plans): Policy {
  return extraProfit(PR, NP) > 0 ? policy : "NP";
}

/** The unit of the new customers' wait, under both policies. */
export function waitUnit(inputs: PlanInputsWithUnits, plans: Plans): ReadableTime {
  const advised = plans[advisedPolicy(inputs, plans)];
  const wait = advised.status === "sale" ? advised.waits.secondary : 0;
  return readableTime(inputs, wait * inputs.mu >= UNFELT_WAIT ? wait : undefined);
}

/**
 * Defines each figure under each policy, as `pricePR`, and under the advised one, as `priceAdvised`. Without a sale
 * it is a dash. `gain` is what pre-emption adds, and `preempts` is 1 if it is advised. The Sweep's own cells,
 * as `priceOnSweepPR`, are for use after an edit.
 */
export function defineFigures(page: Page, plans: Plans): void {
  const { inputs, source, names } = page;
  const unit = waitUnit(inputs, plans);
  names.alias("problem", { formula: source?.problem ?? '""', cached: "" });
  for (const policy of POLICIES) {
    for (const [name, results] of Object.entries(LABELS_ON_SWEEP)) {
      const [formula = '""'] = results.flatMap(({ label }) => source?.result(label, policy) ?? []);
      names.alias(`${name}OnSweep${policy}`, { formula, cached: "" });
    }
    const best = plans[policy];
    const written = best.status === "sale" ? asWritten({ ...inputs, policy }, best, unit) : undefined;
    for (const name of FIGURE_NAMES) {
      const live = `IF(AND(problem="",ISNUMBER(priceOnSweep${policy})),${followed(name, policy, unit)},${DASH})`;
      const label = `${POLICY_NAMES[policy]}: ${FIGURES[name].toLowerCase()}`;
      page.define(name + policy, label, page.whileFresh(written?.[name] ?? NOTHING, live));
    }
  }
  const sells = POLICIES.some((policy) => plans[policy].status === "sale");
  page.define(
    "gain",
    "Gain from pre-emption",
    page.whileFresh(sells ? extraProfit(plans.PR, plans.NP) : NOTHING, GAIN),
  );
  const preempts = inputs.policy === "PR" ? page.always("IF(ISNUMBER(gain),IF(gain>0,1,0),0)") : 0;
  page.define("preempts", "Is pre-emption advised?", preempts);
  for (const name of FIGURE_NAMES)
    page.define(`${name}Advised`, FIGURES[name], page.always(`IF(preempts=1,${name}PR,${name}NP)`));
}

const GAIN = `IF(AND(ISNUMBER(profitOnSweepPR),OR(ISNUMBER(profitPR),ISNUMBER(profitNP))),
  IF(ABS(profitOnSweepPR-profitOnSweepNP)>${literal(SAME_PROFIT)}*profitOnSweepNP,profitOnSweepPR-profitOnSweepNP,0),
  ${DASH})`;

function asWritten(
  inputs: PlanInputsWithUnits,
  sale: PlannedSale,
  { factor }: ReadableTime,
): Record<Figure, number> {
  const { price, rate, quotedWait } = adviceFor(inputs, sale);
  const secondaryWait = quotedWait * inputs.mu < UNFELT_WAIT ? 0 : tidied(quotedWait * factor);
  return { price, rate, profit: sale.profit, secondaryWait, utilization: sale.utilization };
}

/** The Sweep's figure. Those to act on are rounded to the side on which fewer come, and the promise holds. */
function followed(name: Figure, policy: Policy, unit: ReadableTime): string {
  const exact = `${name}OnSweep${policy}`;
  if (name === "price") return roundedAmount(exact, "up");
  if (name === "rate") return rounded(exact, "down", 4);
  if (name !== "secondaryWait") return exact;
  return `IF(${exact}*mu<${literal(UNFELT_WAIT)},0,${rounded(scaled(exact, unit), "up", 4)})`;
}

const MOST_DECIMALS = 9;

/** A figure that is already rounded shows every digit, now and after an edit, so that it reads as in the decision. */
export function formatOf(name: Figure, cells: readonly Content[], units: Units): string {
  const values = cells.map(shownIn).filter((value) => typeof value === "number");
  const digits = values.map((value) =>
    Number(value.toPrecision(12))
      .toString()
      .replace(/^\d*\.?/, ""),
  );
  const decimals = Math.max(name === "price" ? 2 : 1, ...digits.map(({ length }) => length));
  if (name === "profit" || name === "utilization" || decimals > MOST_DECIMALS || digits.join().includes("e"))
    return figureFormat(RESULTS[name], cells, units);
  return withUnits(`#,##0.${"0".repeat(decimals).padEnd(MOST_DECIMALS, "#")}`, RESULTS[name].kind, units);
}
