import fc from "fast-check";
import { textbookFcfs } from "./textbook.ts";

/** Evenly spread, where fc.double would crowd towards 0. */
export const between = (least, most) =>
  fc
    .noBias(fc.integer({ min: 0, max: 1_000_000 }))
    .map((step) => least + ((most - least) * step) / 1_000_000);

export const powerOfTen = (least, most) => between(least, most).map((exponent) => 10 ** exponent);

/** Scenarios of ordinary size that between them reach every regime. */
export function scenarios({ policies = ["PR", "NP"], servers = [1], scvs = [0, 0.3, 1, 4] } = {}) {
  return fc
    .record({
      policy: fc.constantFrom(...policies),
      servers: fc.constantFrom(...servers),
      scv: fc.constantFrom(...scvs),
      mu: powerOfTen(-2, 2),
      idle: between(0.02, 0.9),
      demand: powerOfTen(-1, 2),
      b: powerOfTen(-2, 2),
      impatience: powerOfTen(-3, 0.5),
      leeway: powerOfTen(-2, 2),
    })
    .map(({ policy, servers, scv, mu, idle, demand, b, impatience, leeway }) => {
      const lp = mu * (servers - idle * Math.sqrt(servers));
      const queue = { lp, mu, servers, policy, scv: policy === "PR" ? 1 : scv };
      const lowest = textbookFcfs(queue, lp);
      const a = demand * (servers * mu - lp);
      return { ...queue, a, b, c: (impatience * a) / lowest, Sp: lowest * (0.98 + leeway) };
    });
}
