import { type Candidates, MANY_SERVER_CANDIDATES, ONE_SERVER_CANDIDATES } from "./candidates.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { demandNeededBound, demandNeededUnbound, type ScheduledMarket } from "./margins.ts";
import { surplus } from "../inputs.ts";
import { exceeds, NEGLIGIBLE } from "../tolerance.ts";
import { lowestPromise, primaryFirst, secondaryFirst, type Waits } from "../queue/waits.ts";

/** All of a solution that does not depend on the promise, so that a sweep works it out once. */
export interface Frontier {
  readonly market: ScheduledMarket;
  readonly candidates: Candidates;
  /** Ŝ */
  readonly lowest: number;
  /** Whether anyone would pay, even for strict priority. */
  readonly sells: boolean;
  /** λs⁽¹⁾ and the paper's interval I, in which it is the optimum. Missing if demand is too weak. */
  readonly dynamic: { readonly load: Load; readonly from: number; readonly to: number } | undefined;
  /** λs⁽³⁾ and the start of interval J. Missing if demand is so strong that the promise always binds. */
  readonly slack: { readonly load: Load; readonly waits: Waits; readonly from: number } | undefined;
}

export function frontierOf(market: ScheduledMarket): Frontier {
  const candidates = market.servers === 1 ? ONE_SERVER_CANDIDATES : MANY_SERVER_CANDIDATES;
  const empty = loadAt(market, 0);
  const full = { rate: surplus(market), spare: 0 };
  const leastToSell = demandNeededUnbound(market, empty);
  const leastForDynamic = demandNeededBound(market, empty);
  const sells = market.a > NEGLIGIBLE && exceeds(market.a, leastToSell);

  let dynamic: Frontier["dynamic"];
  if (sells && exceeds(market.a, leastForDynamic)) {
    const load = candidates.bestBound(market, market.a - leastForDynamic);
    dynamic = { load, from: primaryFirst(market, load).primary, to: secondaryFirst(market, load).primary };
  }
  let slack: Frontier["slack"];
  if (sells && exceeds(demandNeededUnbound(market, full), market.a)) {
    const load = candidates.bestUnbound(market, market.a - leastToSell);
    const waits = secondaryFirst(market, load);
    slack = { load, waits, from: waits.primary };
  }
  return { market, candidates, lowest: lowestPromise(market), sells, dynamic, slack };
}
