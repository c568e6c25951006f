import type { Load } from "../queue/load.ts";
import type { ScheduledMarket } from "./margins.ts";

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
