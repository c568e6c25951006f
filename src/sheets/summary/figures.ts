// The Summary's numbers, under the names that its formulas use. Once an input changes they are the Sweep's.
import { UNFELT_WAIT } from "../../assessment/advice.ts";
import type { Assessment } from "../../assessment/assessment.ts";
import type { RecommendedSale } from "../../assessment/recommendation.ts";
import { tidied } from "../../format/amounts.ts";
import { formatPercent, NOTHING } from "../../format/numbers.ts";
import type { Units } from "../../input/plan/units.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { SAME_PROFIT } from "../../model/plan/comparison.ts";
import { literal } from "../../portable/step.ts";
import { POLICY_NAMES } from "../../report/plan/inputs.ts";
import { RESULTS } from "../../report/plan/results.ts";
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

/** The unit of the new customers' wait, under both policies. */
export function waitUnit({ recommendation: best }: Assessment): ReadableTime {
  const wait = best.status === "sale" ? best.waits.secondary : 0;
  return readableTime(best.inputs, wait * best.inputs.mu >= UNFELT_WAIT ? wait : undefined);
}

/**
 * Defines each figure under each policy, as `pricePR`, and under the stated one, as `planned_price`. Without a sale
 * it is a dash. `gain` is what pre-emption adds. The Sweep's own cells, as `priceOnSweepPR`, are for use after an edit.
 */
export function defineFigures(page: Page, assessment: Assessment): void {
  const { inputs, source, names } = page;
  const { comparison, recommendation } = assessment;
  const unit = waitUnit(assessment);
  names.alias("problem", { formula: source?.problem ?? '""', cached: "" });
  for (const policy of POLICIES) {
    for (const [name, results] of Object.entries(LABELS_ON_SWEEP)) {
      const [formula = '""'] = results.flatMap(({ label }) => source?.result(label, policy) ?? []);
      names.alias(`${name}OnSweep${policy}`, { formula, cached: "" });
    }
    const best = policy === inputs.policy ? recommendation : comparison?.plans[policy];
    const written = best?.status === "sale" ? asWritten(best, unit) : undefined;
    for (const name of FIGURE_NAMES) {
      const live = `IF(AND(canFollow=1,problem="",ISNUMBER(priceOnSweep${policy})),${followed(name, policy, unit)},${DASH})`;
      const label = `${POLICY_NAMES[policy]}: ${FIGURES[name].toLowerCase()}`;
      page.define(name + policy, label, page.whileFresh(written?.[name] ?? NOTHING, live));
    }
  }
  for (const name of FIGURE_NAMES) names.alias(`planned_${name}`, names.formula(name + inputs.policy));
  const sells = comparison && POLICIES.some((policy) => comparison.plans[policy].status === "sale");
  page.define("gain", "Gain from pre-emption", page.whileFresh(sells ? comparison.gain : NOTHING, GAIN));
}

const GAIN = `IF(AND(ISNUMBER(profitOnSweepPR),OR(ISNUMBER(profitPR),ISNUMBER(profitNP))),
  IF(ABS(profitOnSweepPR-profitOnSweepNP)>${literal(SAME_PROFIT)}*profitOnSweepNP,profitOnSweepPR-profitOnSweepNP,0),
  ${DASH})`;

function asWritten(
  { inputs, advice, ...sale }: RecommendedSale,
  { factor }: ReadableTime,
): Record<Figure, number> {
  const { price, rate, quotedWait } = advice;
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

/** A share who are served in time, without a long run of nines. */
export function displayInTime(share: number): string {
  return share > 0.9999 ? "over 99.99%" : formatPercent(share, 4);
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
