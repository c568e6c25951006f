import type { Queue } from "./scenario.ts";

export interface Congestion {
  /** The chance that an arrival finds every server busy. */
  readonly chance: number;
  /** Its derivative by the arrival rate. */
  readonly slope: number;
}

/** Erlang's C formula for `arrivals` per time unit, which leave `spare` of the capacity unused. */
export function erlangC({ mu, servers }: Queue, arrivals: number, spare: number): Congestion {
  if (servers === 1) return { chance: arrivals / mu, slope: 1 / mu };
  const [busy, idle] = [arrivals / mu, spare / mu];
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
function erlangB(servers: number, offered: number): number {
  const reciprocal = 1 / offered;
  let sum = 1;
  for (let left = servers, term = 1; left > 0 && term > sum * 1e-18; left--) {
    term *= left * reciprocal;
    sum += term;
  }
  return 1 / sum;
}
