import { type FittedInputs, holds } from "../data/findings/inputs.ts";
import { DEMAND_TERMS } from "../input/plan/inputs.ts";
import { TERMS } from "../input/plan/terms.ts";
import type { Market } from "../model/inputs.ts";
import { hasBestPrice } from "../model/plan/demand.ts";
import { isQuote, type PlanInputs } from "../model/plan/inputs.ts";
import { plan } from "../model/plan/plan.ts";
import { whyUnpriceable } from "../model/plan/rules.ts";

/** The least and the most. The most is Infinity where the bounds allow a demand that has no best price. */
export type Span = readonly [number, number];

export interface Movement {
  readonly label: string;
  /** Absent where nothing is sold anywhere within the bounds. */
  readonly price: Span | undefined;
  readonly profit: Span;
  /** Somewhere within the bounds there is nothing to sell. */
  readonly mayNotSell: boolean;
}

/** How far the plan moves as each estimate, and then all of them, go to their bounds. */
export function sensitivity(inputs: PlanInputs, applied: readonly FittedInputs[]): Movement[] {
  // Bounds belong to the values that were applied, not to what the user has typed over them since.
  const uncertainties = applied.flatMap(({ values, uncertainties }) =>
    uncertainties.filter(({ input }) => {
      const isHeld = holds(inputs, DEMAND_TERMS.includes(input) ? values : { [input]: values[input] });
      // An scv taken as 1 is what lets pre-emption be priced.
      return isHeld && (input !== "scv" || inputs.policy === "NP" || inputs.scv !== 1);
    }),
  );
  const rows = uncertainties.map(({ input, ends }) =>
    movement(TERMS[input === "mu" ? "serviceTime" : input].label, inputs, ends),
  );
  if (rows.length < 2) return rows;
  // Each end of a demand estimate moves a, b and c together, so those ends are alternatives.
  const demands = [
    {},
    ...uncertainties.filter(({ input }) => DEMAND_TERMS.includes(input)).flatMap(({ ends }) => ends),
  ];
  // The queue is lightest with few arrivals and quick, even service, and heaviest with the opposite.
  const queues = [0, 1].map((end) =>
    uncertainties
      .filter(({ input }) => !DEMAND_TERMS.includes(input))
      .reduce((all, { input, ends }) => ({ ...all, ...ends[input === "mu" ? 1 - end : end] }), {}),
  );
  const corners = [{}, ...queues].flatMap((queue) => demands.map((demand) => ({ ...queue, ...demand })));
  return [
    ...rows,
    movement("All together", inputs, [...corners, ...uncertainties.flatMap(({ ends }) => ends)]),
  ];
}

function movement(label: string, inputs: PlanInputs, changes: readonly Partial<Market>[]): Movement {
  const sales = [{}, ...changes].map((change) => saleAt({ ...inputs, ...change }, inputs));
  const prices = sales.flatMap((sale) => (sale ? [sale.price] : []));
  return {
    label,
    price: prices.length > 0 ? spanOf(prices) : undefined,
    profit: spanOf(sales.map((sale) => sale?.profit ?? 0)),
    mayNotSell: prices.length < sales.length,
  };
}

/** A bound of b or c may lie where the model ends. Its limit there stands in. */
function saleAt(moved: PlanInputs, { b, c }: PlanInputs): { price: number; profit: number } | undefined {
  if (whyUnpriceable(moved)) return undefined;
  const best = plan({ ...moved, b: hasBestPrice(moved) ? moved.b : b, c: Math.max(moved.c, 1e-9 * c) });
  if (best.status !== "sale") return undefined;
  return hasBestPrice(moved) || isQuote(moved) || moved.price !== undefined
    ? best
    : { price: Infinity, profit: Infinity };
}

function spanOf(values: readonly number[]): Span {
  return [Math.min(...values), Math.max(...values)];
}
