import { ARGUMENTS } from "../../input/arguments.ts";
import { isStable } from "../../input/scenario.ts";
import { isSale, solve } from "../../model/paper/optimum.ts";
import type { Market, Scenario } from "../../model/scenario.ts";
import type { FittedInputs } from "./inputs.ts";

/** The least and the most. The most is Infinity where the bounds allow demand that ignores the price. */
export type Span = readonly [number, number];

export interface Movement {
  readonly label: string;
  /** Absent where nothing is sold anywhere within the bounds. */
  readonly price: Span | undefined;
  readonly revenue: Span;
  /** Somewhere within the bounds there is nothing to sell. */
  readonly mayNotSell: boolean;
}

const DEMAND: readonly (keyof Market)[] = ["a", "b", "c"];

/** How far the optimum moves as each estimate, and then all of them, go to their bounds. */
export function sensitivity(scenario: Scenario, applied: readonly FittedInputs[]): Movement[] {
  // Bounds belong to the values that were applied, not to what the user has typed over them since.
  const uncertainties = applied.flatMap(({ values, uncertainties }) =>
    uncertainties.filter(({ input, ends }) => {
      const changed = Object.keys(ends[0] ?? {}) as (keyof Market)[];
      return (
        changed.every((name) => values[name] === scenario[name]) &&
        (input !== "scv" || scenario.policy === "NP")
      );
    }),
  );
  const rows = uncertainties.map(({ input, ends }) => movement(ARGUMENTS[input].label, scenario, ends));
  if (rows.length < 2) return rows;
  // Each end of a demand estimate moves a, b and c together, so those ends are alternatives.
  const demandEnds = uncertainties.filter(({ input }) => DEMAND.includes(input)).flatMap(({ ends }) => ends);
  const corners = uncertainties
    .filter(({ input }) => !DEMAND.includes(input))
    .reduce(
      (all, { ends }) => all.flatMap((corner) => [corner, ...ends.map((end) => ({ ...corner, ...end }))]),
      [{}, ...demandEnds],
    );
  return [...rows, movement("All together", scenario, corners)];
}

function movement(label: string, scenario: Scenario, changes: readonly Partial<Market>[]): Movement {
  const sales = [{}, ...changes].map((change) => saleAt({ ...scenario, ...change }, scenario));
  const prices = sales.flatMap((sale) => (sale ? [sale.price] : []));
  return {
    label,
    price: prices.length > 0 ? spanOf(prices) : undefined,
    revenue: spanOf(sales.map((sale) => sale?.revenue ?? 0)),
    mayNotSell: prices.length < sales.length,
  };
}

/** A bound of b or c may lie at or below 0, where the model ends. Its limit there stands in. */
function saleAt(moved: Scenario, { b, c }: Scenario): { price: number; revenue: number } | undefined {
  if (!isStable(moved)) return undefined;
  const optimum = solve({ ...moved, b: moved.b > 0 ? moved.b : b, c: Math.max(moved.c, 1e-9 * c) });
  if (!isSale(optimum)) return undefined;
  return moved.b > 0 ? optimum : { price: Infinity, revenue: Infinity };
}

function spanOf(values: readonly number[]): Span {
  return [Math.min(...values), Math.max(...values)];
}
