import { type Frontier, frontierOf } from "./frontier.ts";
import { isSale, type Optimum, optimumOn } from "./optimum.ts";
import type { Market, Policy, ComparisonInputs } from "../inputs.ts";
import { exceeds } from "../tolerance.ts";

export interface Comparison extends Readonly<Record<Policy, Optimum>> {
  readonly promise: number;
}

export function frontiersOf({ lp, mu, a, b, c, scv, servers }: Market): Record<Policy, Frontier> {
  const under = (policy: Policy): Frontier => frontierOf({ lp, mu, a, b, c, scv, servers, policy });
  return { PR: under("PR"), NP: under("NP") };
}

/** Both policies' optima at each promise. */
export function sweep(market: Market, promises: readonly number[]): Comparison[] {
  const frontiers = frontiersOf(market);
  return promises.map((promise) => compareOn(frontiers, promise));
}

export function compare(inputs: ComparisonInputs): Comparison {
  return compareOn(frontiersOf(inputs), inputs.Sp);
}

export function compareOn({ PR, NP }: Record<Policy, Frontier>, promise: number): Comparison {
  return { promise, PR: optimumOn(PR, promise), NP: optimumOn(NP, promise) };
}

/** (PR − NP)/NP revenue, the paper's equation 50. Undefined where NP earns nothing or PR has no model. */
export function gain({ PR, NP }: Comparison): number | undefined {
  if (!isSale(PR) || !isSale(NP) || NP.revenue <= 0) return undefined;
  // PR can reach every pair of waits that NP can, so anything less than a clear gain is rounding.
  return exceeds(PR.revenue, NP.revenue) ? (PR.revenue - NP.revenue) / NP.revenue : 0;
}
