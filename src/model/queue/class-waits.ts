import type { Policy } from "../scenario.ts";

export interface CustomerClass {
  readonly rate: number;
  readonly mu: number;
  /** How fast a waiting customer gains priority, from 0 to Infinity. Only the ratios matter. */
  readonly weight: number;
  readonly scv: number;
}

export function totalUtilization(classes: readonly CustomerClass[]): number {
  return classes.reduce((sum, { rate, mu }) => sum + rate / mu, 0);
}

/** The mean wait of each class on one server: the paper's equation 2, which without its sums in 1/μ is NP's. */
export function classWaits(classes: readonly CustomerClass[], policy: Policy): number[] {
  const residualWork = classes.reduce(
    (sum, { rate, mu, scv }) => sum + (rate * (1 + scv)) / (2 * mu * mu),
    0,
  );
  const fcfs = residualWork / (1 - totalUtilization(classes));
  const members = classes.map(({ rate, mu, weight }) => ({
    weight,
    load: rate / mu,
    exposure: policy === "PR" ? 1 / mu : 0,
    wait: 0,
  }));

  // Each wait depends on those of the lower classes only.
  for (const own of [...members].sort((first, second) => Math.sign(first.weight - second.weight) || 0)) {
    let overtaking = 0;
    let overtaken = 0;
    for (const { weight, load, exposure, wait } of members) {
      if (weight > own.weight) overtaking += load * (1 - own.weight / weight);
      if (weight < own.weight) overtaken += load * (1 - weight / own.weight) * (wait + exposure);
    }
    own.wait = Math.max(fcfs + overtaking * own.exposure - overtaken, 0) / (1 - overtaking);
  }
  return members.map(({ wait }) => wait);
}
