// A plan's terms as the manual states them, tried point by point. It shares the waits with src, and no search.
import { performanceOf } from "../../src/model/plan/performance.ts";

export function demandAt({ curve, a, b, c }, price, wait) {
  if (curve === "linear") return a - b * price - c * wait;
  return a * (curve === "power" ? price ** -b : Math.exp(-b * price)) * Math.exp(-c * wait);
}

function priceAt({ curve, a, b, c }, rate, wait) {
  if (curve === "linear") return (a - rate - c * wait) / b;
  return curve === "power"
    ? ((a * Math.exp(-c * wait)) / rate) ** (1 / b)
    : (Math.log(a / rate) - c * wait) / b;
}

export function keepsPromise(inputs, rate, beta, tolerance = 0) {
  const mustBeStrict = inputs.rule === "current first" || (inputs.policy === "PR" && inputs.scv !== 1);
  if (mustBeStrict && beta > 0) return false;
  const lp = inputs.lp * (1 + inputs.margin);
  const spare = inputs.mu * inputs.servers - lp - rate;
  if (spare <= 0) return false;
  const { primary } = performanceOf({ ...inputs, lp }, { rate, beta, spare });
  if (!inputs.level) return primary.meanWait <= inputs.Sp * (1 + tolerance);
  return primary.lateShare(inputs.Sp) <= (1 - inputs.level) * (1 + tolerance);
}

/** The profit at this rate and β, or −∞ where a term is broken by more than the tolerance. */
export function profitAt(inputs, rate, beta, tolerance = 0) {
  const { lp, mu, servers, price, maxUtilization = 1, maxWait = Infinity } = inputs;
  if (!keepsPromise(inputs, rate, beta, tolerance)) return -Infinity;
  const { secondary, interruptions } = performanceOf(inputs, { rate, beta, spare: mu * servers - lp - rate });
  const wait = secondary.meanWait;
  const isOver = (value, most) => value > most * (1 + tolerance);
  if (isOver(lp + rate, maxUtilization * mu * servers) || isOver(wait, maxWait)) return -Infinity;
  if (price !== undefined && isOver(rate, demandAt(inputs, price, wait))) return -Infinity;
  const earned = ((price ?? priceAt(inputs, rate, wait)) - inputs.cost) * rate;
  return earned - inputs.interruptionCost * interruptions;
}

/** The most that an even grid of rates earns, each with a grid of β and the largest that bisection finds. */
export function bestOnGrid(inputs, rates, betas = 12) {
  const surplus = inputs.mu * inputs.servers - inputs.lp;
  const betaAt = (share) => share / (1 - share);
  let best = 0;
  for (let step = 0.5; step < rates; step++) {
    const rate = (surplus * step) / rates;
    let [kept, broken] = keepsPromise(inputs, rate, Infinity) ? [1, 1] : [0, 1];
    for (let halvings = 0; halvings < 26 && kept < broken; halvings++) {
      const middle = (kept + broken) / 2;
      if (keepsPromise(inputs, rate, betaAt(middle))) kept = middle;
      else broken = middle;
    }
    const shares = [0.5, ...Array.from({ length: betas + 1 }, (_, index) => (kept * index) / betas)];
    best = Math.max(best, ...shares.map((share) => profitAt(inputs, rate, betaAt(share))));
  }
  return best;
}
