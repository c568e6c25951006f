// What every form of the portable formulas must give.
import { expect } from "vitest";
import { QUANTITIES } from "../../src/report/pricing/quantities.ts";
import { Unavailable } from "../../src/report/value.ts";
import { readCases } from "../support/cases.ts";
import { expectNear } from "../support/near.ts";

/** Case 1 with μ = 1, where Ŝ computes to 4.000000000000001 and the user types 4. */
const SLOW = { lp: 0.8, mu: 1, a: 10, b: 0.2, c: 0.0001, scv: 1, servers: 1 };
const NO_SALE = {
  LAMBDA_S: 0,
  REVENUE: 0,
  PRICE: "#N/A",
  BETA: "#N/A",
  SERVICE_S: "#N/A",
  SERVICE_P: "#N/A",
};

/** The paper's Theorem 2 by bisection on its equation 29, with no closed form. */
function preemptingAtLowest({ lp, mu, a, b, c }) {
  let [low, high] = [0, mu - lp];
  for (let turn = 0; turn < 200; turn++) {
    const rate = (low + high) / 2;
    const load = lp + rate;
    if (a > 2 * rate + (c * load * (2 * mu - load)) / (mu * (mu - load) ** 2)) low = rate;
    else high = rate;
  }
  const [load, lowest] = [lp + low, lp / (mu * (mu - lp))];
  const wait = (load ** 2 / (mu * (mu - load)) - lp * lowest) / low;
  const price = (a - low - c * wait) / b;
  const results = { LAMBDA_S: low, REVENUE: low * price, PRICE: price, SERVICE_S: wait, SERVICE_P: lowest };
  return { REGIME: "primary-first", BETA: 0, SHADOW_PRICE: (c * lp) / b, ...results };
}

const atLowest = (market, Sp) => [
  { ...market, Sp, policy: "PR", ...preemptingAtLowest(market) },
  { ...market, Sp, policy: "NP", REGIME: "no-admission", ...NO_SALE },
];

/** one-server.csv, and promises on and about Sp = Ŝ. */
export const REFERENCE_CASES = [
  ...readCases("one-server").map((row) => ({ ...row, BETA: row.BETA === "inf" ? "∞" : row.BETA })),
  ...[4, 4 * (1 - 5e-10), 4 * (1 + 5e-10)].flatMap((Sp) => atLowest(SLOW, Sp)),
  ...atLowest({ lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, scv: 1, servers: 1 }, 0.4),
  ...["PR", "NP"].flatMap((policy) => [
    { ...SLOW, Sp: 4 * (1 - 2e-9), policy, REGIME: "infeasible", ...NO_SALE },
    { ...SLOW, Sp: 0, policy, REGIME: "infeasible", ...NO_SALE },
    // The paper's scenario β: demand is too weak for a dynamic regime, so even PR sells nothing at Ŝ.
    {
      lp: 6,
      mu: 10,
      a: 1000,
      b: 300,
      c: 4700,
      scv: 1,
      servers: 1,
      Sp: 0.15,
      policy,
      REGIME: "no-admission",
      ...NO_SALE,
    },
  ]),
];

/** Checks each result that the case gives. `read` takes a key of QUANTITIES. */
export function expectCase(reference, read) {
  const sells = reference.LAMBDA_S > 0;
  const row = {
    ...reference,
    UTILIZATION: sells ? (reference.lp + reference.LAMBDA_S) / reference.mu : "#N/A",
  };
  for (const [name, { id }] of Object.entries(QUANTITIES)) {
    if (id in row) expectValue(read(name), row[id], `${id} of ${JSON.stringify(reference)}`);
  }
}

/** As a spreadsheet shows it. */
export const shown = (value) => (value instanceof Unavailable ? "#N/A" : value);

export function expectValue(actual, expected, what, tolerance = 1e-9) {
  if (typeof expected === "number") expectNear(actual, expected, tolerance, what);
  else expect(shown(actual), what).toBe(shown(expected));
}
