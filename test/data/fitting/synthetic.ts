import { randomExponential, randomGamma, randomLcg, randomLogNormal, randomUniform } from "d3-random";

export const HOUR = 3600;
export const DAY = 86_400;

/** Samplers with mean 1, by name, each with its true SCV. */
export function distributions(seed) {
  const source = randomLcg(seed);
  const gamma = (scv) => ({ scv, draw: randomGamma.source(source)(1 / scv, scv) });
  const lognormal = (scv) => ({
    scv,
    draw: randomLogNormal.source(source)(-Math.log1p(scv) / 2, Math.sqrt(Math.log1p(scv))),
  });
  const exponential = randomExponential.source(source)(1);
  return {
    exponential: { scv: 1, draw: exponential },
    uniform: { scv: 1 / 3, draw: randomUniform.source(source)(0, 2) },
    "gamma 0.25": gamma(0.25),
    "gamma 4": gamma(4),
    "lognormal 1": lognormal(1),
    "lognormal 4": lognormal(4),
    // Nine in ten have mean 0.5 and the rest 5.5, so the second moment is 2 × (0.9 × 0.25 + 0.1 × 30.25).
    "two kinds": { scv: 5.5, draw: () => exponential() * (source() < 0.9 ? 0.5 : 5.5) },
  };
}

export function sample(count, draw) {
  return Array.from({ length: count }, () => draw());
}

export function runningTotal(gaps) {
  let time = 0;
  return gaps.map((gap) => (time += gap));
}

/** Poisson arrivals in seconds from a Monday's midnight, at `perHour(hour of the day, day)`. */
export function poissonDays(seed, days, perHour) {
  const gap = distributions(seed).exponential.draw;
  const times = [];
  for (let hour = 0; hour < 24 * days; hour++) {
    const rate = perHour(hour % 24, Math.floor(hour / 24));
    if (rate > 0) for (let at = gap() / rate; at < 1; at += gap() / rate) times.push((hour + at) * HOUR);
  }
  return times;
}

/** Nine to five on weekdays. */
export const officeHours = (rate) => (hour, day) => (hour >= 9 && hour < 17 && day % 7 < 5 ? rate : 0);

/** Seconds from Monday 11 March 2024, as `2024-03-11 09:00:05`. */
export function isoText(seconds) {
  return new Date(Date.UTC(2024, 2, 11) + 1000 * seconds).toISOString().slice(0, 19).replace("T", " ");
}

export function shuffled(values, seed = 1) {
  const random = randomLcg(seed);
  return values
    .map((value) => [random(), value])
    .sort(([x], [y]) => x - y)
    .map(([, value]) => value);
}
