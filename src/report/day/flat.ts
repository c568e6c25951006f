// The best flat price, as a figure to charge.
import { moneyDigits, roundUp } from "../../format/rounding.ts";
import { type FlatPrice, flatPriceSteps, type SteadyPeriod } from "../../model/plan/flat-price.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import { sum } from "../../statistics/moments.ts";

/** The share of the profit that rounding may cost. */
const LEEWAY = 0.002;

/** The search knows a price to no more digits than this. */
const DIGITS_FOUND = 7;

/** Rounded up, which draws fewer customers. `advised` are the periods' own prices: if they are one, it is that. */
export function* advisedFlatSteps(
  periods: readonly SteadyPeriod[],
  advised: readonly number[],
): Pausable<FlatPrice | undefined> {
  const best = yield* flatPriceSteps(periods);
  if (!best) return undefined;
  if (new Set(advised).size === 1) return { ...best, price: advised[0] as number };
  const found = Number(best.price.toPrecision(DIGITS_FOUND));
  for (let digits = moneyDigits(found); digits <= DIGITS_FOUND; digits++) {
    const price = roundUp(found, digits);
    const profit = sum(periods.map(({ inputs, length }) => length * profitOf(plan({ ...inputs, price }))));
    if (profit >= (1 - LEEWAY) * best.profit) return { ...best, price };
  }
  return best;
}
