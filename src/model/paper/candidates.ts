// The loads among which the paper's optimum lies, for one server and for several.
import { surplus, variability } from "../inputs.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { lowestPromise, primaryFirst, secondaryFirst } from "../queue/waits.ts";
import { loadWhere } from "../root.ts";
import { demandNeededBound, demandNeededUnbound, type ScheduledMarket } from "./margins.ts";

/**
 * The four loads among which the optimum lies. Each is asked for only where it is known to exist. `unmet` is
 * the potential demand beyond that at which the best rate would be 0.
 */
export interface Candidates {
  /** The best load while the promise binds and β is free: the paper's λs⁽¹⁾. */
  readonly bestBound: (market: ScheduledMarket, unmet: number) => Load;
  /** The best load at β = ∞ with the promise ignored: λs⁽³⁾. */
  readonly bestUnbound: (market: ScheduledMarket, unmet: number) => Load;
  /** The most that β = 0 allows under NP. */
  readonly mostPrimaryFirst: (market: ScheduledMarket, promise: number) => Load;
  /** The most that β = ∞ allows: λs⁽⁴⁾. */
  readonly mostSecondaryFirst: (market: ScheduledMarket, promise: number) => Load;
}

/** The candidates in closed form. */
export const ONE_SERVER_CANDIDATES: Candidates = {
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

/** The one positive root of 2y³ + k·y² = m, for m > 0, by Viète's substitution in the cubic for 1/y. */
function positiveCubicRoot(k: number, m: number): number {
  if (k === 0) return Math.cbrt(m / 2);
  const radius = Math.sqrt(Math.abs(k) / (3 * m));
  const height = 1 / (m * radius * radius * radius);
  return 1 / (2 * radius * trisect(k, height));
}

/** sinh(asinh(h)/3) if k < 0, and otherwise cosh(acosh(h)/3) or cos(acos(h)/3). Cube roots are quicker than those. */
function trisect(k: number, height: number): number {
  if (k > 0 && height < 1) return Math.cos(Math.acos(height) / 3);
  const root = Math.cbrt(height + Math.sqrt(height * height - Math.sign(k)));
  return k > 0 ? (root + 1 / root) / 2 : height / (1 + root * root + 1 / (root * root));
}

/** The candidates from their defining equations, which Erlang's C formula leaves without a closed form. */
export const MANY_SERVER_CANDIDATES: Candidates = {
  bestBound: (market) => loadWhere(market, (load) => demandNeededBound(market, load), market.a),
  bestUnbound: (market) => loadWhere(market, (load) => demandNeededUnbound(market, load), market.a),
  mostPrimaryFirst: (market, promise) =>
    loadWhere(market, (load) => primaryFirst(market, load).primary, promise),
  mostSecondaryFirst: (market, promise) =>
    loadWhere(market, (load) => secondaryFirst(market, load).primary, promise),
};
