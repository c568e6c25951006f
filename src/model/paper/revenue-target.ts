import { type Frontier, frontierOf } from "./frontier.ts";
import type { ScheduledMarket } from "./margins.ts";
import { isSale, optimumOn } from "./optimum.ts";
import { firstNonNegative } from "../root.ts";
import { surplus } from "../inputs.ts";
import { exceeds } from "../tolerance.ts";
import { secondaryFirst } from "../queue/waits.ts";

/** The tightest promise that earns `target`, or else the revenue that no promise exceeds. */
export function promiseForRevenue(
  market: ScheduledMarket,
  target: number,
): { promise: number } | { ceiling: number } {
  const frontier = frontierOf(market);
  const { lowest, slack } = frontier;
  if (!exceeds(target, revenueAt(frontier, lowest))) return { promise: lowest };

  const ceiling = revenueCeiling(frontier);
  if (!exceeds(ceiling, target)) {
    // Only a slack promise reaches the ceiling; otherwise revenue approaches it for ever.
    return slack && !exceeds(target, ceiling) ? { promise: Math.max(slack.from, lowest) } : { ceiling };
  }
  const promiseAt = (logExcess: number): number => lowest * (1 + Math.exp(logExcess));
  const shortfall = (logExcess: number): number => revenueAt(frontier, promiseAt(logExcess)) - target;
  return { promise: promiseAt(firstNonNegative(shortfall)) };
}

/** Far past any promise that matters, and safely short of overflow. */
const LOOSEST_PROMISE = 1e100;

function revenueAt(frontier: Frontier, promise: number): number {
  const optimum = optimumOn(frontier, Math.min(promise, LOOSEST_PROMISE));
  return isSale(optimum) ? optimum.revenue : 0;
}

function revenueCeiling({ market, sells, slack }: Frontier): number {
  if (!sells) return 0;
  const load = slack?.load ?? {
    rate: surplus(market),
    spare: Number.EPSILON * Math.min(market.lp, surplus(market)),
  };
  return (load.rate * (market.a - load.rate - market.c * secondaryFirst(market, load).secondary)) / market.b;
}
