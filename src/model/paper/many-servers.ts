import type { Candidates } from "./candidates.ts";
import { demandNeededBound, demandNeededUnbound } from "./margins.ts";
import { loadWhere } from "../root.ts";
import { primaryFirst, secondaryFirst } from "../queue/waits.ts";

/** The candidates from their defining equations, which Erlang's C formula leaves without a closed form. */
export const MANY_SERVERS: Candidates = {
  bestBound: (market) => loadWhere(market, (load) => demandNeededBound(market, load), market.a),
  bestUnbound: (market) => loadWhere(market, (load) => demandNeededUnbound(market, load), market.a),
  mostPrimaryFirst: (market, promise) =>
    loadWhere(market, (load) => primaryFirst(market, load).primary, promise),
  mostSecondaryFirst: (market, promise) =>
    loadWhere(market, (load) => secondaryFirst(market, load).primary, promise),
};
