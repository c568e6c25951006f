import { capacity, type Policy, type Queue } from "../inputs.ts";
import { isNear } from "../tolerance.ts";
import { backlog, fcfsWait, growthPerCustomer } from "./backlog.ts";

export interface WeightedClass {
  readonly rate: number;
  readonly mu: number;
  /** How fast a waiting customer gains priority, from 0 to Infinity. Only the ratios matter. */
  readonly weight: number;
  readonly scv: number;
}

/** How many servers the classes keep busy. */
export function offeredLoad(classes: readonly WeightedClass[]): number {
  return classes.reduce((sum, { rate, mu }) => sum + rate / mu, 0);
}

/** Then the number of customers present is the same whoever is served, which several servers' formulas rest on. */
export function shareOneExponentialService(classes: readonly WeightedClass[]): boolean {
  return classes.every(({ mu, scv }) => scv === 1 && isNear(mu, classes[0]?.mu ?? mu));
}

/** The mean wait of each class, or undefined where several servers have no exact formula. */
export function classWaits(
  classes: readonly WeightedClass[],
  policy: Policy,
  servers = 1,
): (number | undefined)[] {
  if (servers === 1) return overtakingWaits(classes, policy, oneServerFcfs(classes), 1);
  if (!shareOneExponentialService(classes)) return classes.map(() => undefined);
  const queue = { lp: totalRate(classes), mu: classes[0]?.mu ?? 1, scv: 1, servers };
  // While all are busy, the servers act as one that is as fast as all of them.
  if (policy === "NP") return overtakingWaits(classes, policy, waitAlone(queue, queue.lp), servers);
  return classes.map(({ weight }) => strictPreemptiveWait(queue, classes, weight));
}

function totalRate(classes: readonly WeightedClass[]): number {
  return classes.reduce((sum, { rate }) => sum + rate, 0);
}

function waitAlone(queue: Queue, arrivals: number): number {
  return fcfsWait(queue, arrivals, capacity(queue) - arrivals);
}

/** Pollaczek and Khinchine's formula. */
function oneServerFcfs(classes: readonly WeightedClass[]): number {
  const residualWork = classes.reduce(
    (sum, { rate, mu, scv }) => sum + (rate * (1 + scv)) / (2 * mu * mu),
    0,
  );
  return residualWork / (1 - offeredLoad(classes));
}

/**
 * Classes never see those strictly below them, so a level's backlog is what it adds to that of the levels above.
 * Undefined if priority between this weight and another class that has customers depends on the time waited.
 */
function strictPreemptiveWait(
  queue: Queue,
  classes: readonly WeightedClass[],
  own: number,
): number | undefined {
  const isGradual = (weight: number): boolean => weight > 0 && weight < Infinity;
  if (isGradual(own) && classes.some(({ weight, rate }) => rate > 0 && weight !== own && isGradual(weight))) {
    return undefined;
  }
  const above = totalRate(classes.filter(({ weight }) => weight > own));
  const level = totalRate(classes.filter(({ weight }) => weight === own));
  if (above === 0) return waitAlone(queue, level);
  return growthPerCustomer(backlog, queue, above, level, capacity(queue) - above - level);
}

/** The paper's equation 2, which without its sums in 1/μ is NP's. `fcfs` is the wait without priorities. */
function overtakingWaits(
  classes: readonly WeightedClass[],
  policy: Policy,
  fcfs: number,
  servers: number,
): number[] {
  const members = classes.map(({ rate, mu, weight }) => ({
    weight,
    load: rate / (servers * mu),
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
