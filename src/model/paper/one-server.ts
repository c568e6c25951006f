import type { Candidates } from "./candidates.ts";
import { positiveCubicRoot } from "./cubic.ts";
import { type Load, loadAt } from "../queue/load.ts";
import type { ScheduledMarket } from "./margins.ts";
import { surplus, variability } from "../inputs.ts";
import { lowestPromise } from "../queue/waits.ts";

/** The candidates in closed form. */
export const ONE_SERVER: Candidates = {
  /** Theorem 1: the root of the cubic G. */
  bestBound(market, unmet) {
    return splitAtCubicRoot(market, surplus(market), market.mu, unmet);
  },

  /** Theorem 3: the root of the cubic G̃. */
  bestUnbound(market, unmet) {
    const { lp, mu, policy } = market;
    const { rate, spare: room } = splitAtCubicRoot(market, mu, policy === "NP" ? mu + lp : mu, unmet);
    return rate < room ? loadAt(market, rate) : { rate, spare: room - lp };
  },

  mostPrimaryFirst(market, promise) {
    return loadAt(market, leeway(market, promise) / variability(market));
  },

  /** Theorem 4 and its NP twin: the root of a quadratic, for the rate and for the spare capacity. */
  mostSecondaryFirst(market, promise) {
    const { lp, mu } = market;
    const psi = variability(market);
    const square = market.policy === "PR" ? promise + 1 / mu : promise;
    const linear = market.policy === "PR" ? 0 : psi;
    const root = Math.sqrt((square * lp + linear) ** 2 + 4 * square * psi * mu);
    return {
      rate: (2 * leeway(market, promise)) / (square * (mu + surplus(market)) + linear + root),
      spare: (2 * psi * mu) / (square * lp + linear + root),
    };
  },
};

/** μφ(Sp − Ŝ) */
function leeway(market: ScheduledMarket, promise: number): number {
  return market.mu * surplus(market) * (promise - lowestPromise(market));
}

/**
 * Both of the paper's cubics are 2y³ + K·y² = M in y = whole − rate. The rate then comes from the unmet
 * demand, since whole − y would cancel when the rate is small.
 */
function splitAtCubicRoot(market: ScheduledMarket, whole: number, weight: number, unmet: number): Load {
  const waitCost = market.c * variability(market);
  const constant = waitCost * weight;
  const spare = positiveCubicRoot(market.a + waitCost / market.mu - 2 * whole, constant);
  return { rate: unmet / (2 + (constant * (whole + spare)) / (whole * spare) ** 2), spare };
}
