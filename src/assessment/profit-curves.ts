// Profit against the price and against the promise, over the stretch where something happens.
import { evenGrid } from "../model/grid.ts";
import { POLICIES, type Policy } from "../model/inputs.ts";
import { bothPlans, type Plans } from "../model/plan/comparison.ts";
import { hasBestPrice } from "../model/plan/demand.ts";
import { planGrid } from "../model/plan/grid.ts";
import { costPerCustomer, isQuote, type PlanInputs } from "../model/plan/inputs.ts";
import { type Plan, profitOf } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { firstOffer } from "../model/plan/search.ts";

const SAMPLES = 41;

const rising = (values: readonly number[]): number[] =>
  [...new Set(values)].sort((first, second) => first - second);

export interface PriceCurve {
  readonly prices: readonly number[];
  /** With the best rate and priority at each price. */
  readonly profits: readonly number[];
  readonly bestPrice: number;
}

/** Curved demand never ends, so its chart stops at this many times the best margin. */
const WIDEST_MARGIN = 3;

/** From the cost to where nobody buys. Undefined if no price makes a profit, or the volume is fixed. */
export function profitAgainstPrice(inputs: PlanInputs): PriceCurve | undefined {
  if (isQuote(inputs)) return undefined;
  const [cost, fixed] = [costPerCustomer(inputs), inputs.price];
  const best = plan(hasBestPrice(inputs) ? { ...inputs, price: undefined } : inputs);
  if (best.status !== "sale") return undefined;
  const highest = Math.min(firstOffer(inputs)?.price ?? Infinity, cost + WIDEST_MARGIN * (best.price - cost));
  const marks = [best.price, fixed ?? best.price];
  // Where demand is strong the whole fall lies just above the best price.
  const fall = evenGrid(best.price, Math.max(highest, best.price), 9);
  const prices = rising([...evenGrid(cost, Math.max(highest, ...marks), SAMPLES), ...fall, ...marks]);
  const profitAt = (price: number): number =>
    profitOf(price === best.price ? best : plan({ ...inputs, price }));
  return { prices, profits: prices.map(profitAt), bestPrice: best.price };
}

/** A null is a promise that cannot be kept, or a policy that has no formula. */
export interface PromiseCurve extends Readonly<Record<Policy, readonly (number | null)[]>> {
  readonly promises: readonly number[];
}

/** The chart ends a little past where both policies earn this share of what the loosest promise does. */
const NEARLY_ALL = 0.9;

/** Both policies, with the user's own promise among the points. Undefined if no promise sells anything. */
export function profitAgainstPromise(inputs: PlanInputs): PromiseCurve | undefined {
  const at = (Sp: number): Plans => bothPlans({ ...inputs, Sp });
  const survey = planGrid(inputs).map((Sp) => ({ Sp, ...at(Sp) }));
  const loosest = survey.at(-1);
  const lowest = survey.find(({ NP }) => NP.status !== "infeasible")?.Sp;
  const earned = (best: Plan | undefined): number => plotted(best) ?? 0;
  if (!loosest || lowest === undefined || POLICIES.every((policy) => earned(loosest[policy]) === 0))
    return undefined;
  const flat = survey.find((row) =>
    POLICIES.every((policy) => earned(row[policy]) >= NEARLY_ALL * earned(loosest[policy])),
  );
  const [first, last] = [Math.min(lowest, inputs.Sp), Math.max((flat ?? loosest).Sp, inputs.Sp)];
  const span = last - first || last || loosest.Sp;
  const [from, to] = [Math.max(0, first - 0.1 * span), last + 0.3 * span];
  const known = new Map(survey.filter(({ Sp }) => Sp >= from && Sp <= to).map((row) => [row.Sp, row]));
  const promises = rising([...evenGrid(from, to, SAMPLES), ...known.keys(), inputs.Sp]);
  const rows = promises.map((Sp) => known.get(Sp) ?? at(Sp));
  return { promises, PR: rows.map(({ PR }) => plotted(PR)), NP: rows.map(({ NP }) => plotted(NP)) };
}

function plotted(best: Plan | undefined): number | null {
  return !best || best.status === "infeasible" ? null : profitOf(best);
}
