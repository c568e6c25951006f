import type { Queue } from "../inputs.ts";

export interface Congestion {
  /** The chance that an arrival finds every server busy. */
  readonly chance: number;
  /** Its derivative by the arrival rate. */
  readonly slope: number;
}

/** Erlang's C formula for `arrivals` per time unit, which leave `spare` of the capacity unused. */
export function erlangC({ mu, servers }: Queue, arrivals: number, spare: number): Congestion {
  return servers === 1
    ? { chance: arrivals / mu, slope: 1 / mu }
    : severalServers(servers, mu, arrivals, spare);
}

/** Apart, so that the one-server case is small enough to be inlined. */
function severalServers(servers: number, mu: number, arrivals: number, spare: number): Congestion {
  const busy = arrivals / mu;
  const idle = spare / mu;
  const blocked = erlangB(servers, busy);
  if (blocked === 0) return { chance: 0, slope: 0 };
  const blockedGrowth = idle / busy + blocked;
  const denominator = idle + busy * blocked;
  const chance = (servers * blocked) / denominator;
  const growth = blockedGrowth + (1 - blocked - busy * blocked * blockedGrowth) / denominator;
  return { chance, slope: (chance * growth) / mu };
}

/**
 * 1/B = 1 + m/a + m(m − 1)/a² + …, the Erlang B recursion unrolled from the top. It has no factorial to
 * overflow, and its terms die out after a few √m steps.
 */
export function erlangB(servers: number, offered: number): number {
  const reciprocal = 1 / offered;
  let sum = 1;
  for (let left = servers, term = 1; left > 0 && term > sum * 1e-18; left--) {
    term *= left * reciprocal;
    sum += term;
  }
  return 1 / sum;
}
