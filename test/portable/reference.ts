// What every form of the portable formulas must give.
import { expect } from "vitest";
import { Unavailable } from "../../src/format/value.ts";
import { PAPER_RESULT_NAMES, RESULTS } from "../../src/report/plan/results.ts";
import { PAPER, readCases } from "../support/cases.ts";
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

const optimaIn = (name) =>
  readCases(name).map((row) => ({ ...row, BETA: row.BETA === "inf" ? "∞" : row.BETA }));

/** one-server.csv, many-servers.csv, and promises on and about Sp = Ŝ. */
export const REFERENCE_CASES = [
  ...optimaIn("one-server"),
  ...optimaIn("many-servers"),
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

const POOL = { lp: 9800, mu: 1, a: 300, b: 2, c: 500, scv: 1, servers: 10_000 };

/** Beyond the reference cases: each regime on 10,000 servers, and pools so idle that nobody waits. */
export const LARGE_POOLS = ["PR", "NP"].flatMap((policy) =>
  [
    ...[0.0001, 0.0005, 0.003, 0.1].map((Sp) => ({ Sp })),
    { a: 2000, Sp: 0.02 },
    { a: 2000, Sp: 1 },
    { a: 2000, c: 2e5, Sp: 0.02 },
    { lp: 10, Sp: 0.01 },
    { lp: 10, Sp: 0 },
    { lp: 10, a: 30_000, Sp: 0.001 },
    { lp: 3000, a: 30_000, Sp: 1e-30 },
    { lp: 5, servers: 500, Sp: 1 },
  ].map((change) => ({ ...POOL, ...change, policy })),
);

/** The rows of plans.csv whose only terms are a cost, a cap and a rule, and two more. */
export const COVERED_PLANS = [
  ...readCases("plans").filter(
    ({ level, curve, interruptionCost, maxWait, margin, policy, scv }) =>
      [level, interruptionCost, maxWait, margin].every((term) => !term) &&
      (curve ?? "linear") === "linear" &&
      (policy === "NP" || scv === 1),
  ),
  // A GPU cloud in which new customers hardly wait, and the paper's Case 1 held to a rate of 1.5, at which W = 1.9.
  {
    lp: 20,
    mu: 0.5,
    a: 31.25,
    b: 5,
    c: 2.5,
    Sp: 0.1,
    scv: 1,
    servers: 64,
    policy: "PR",
    cost: 3.5,
    status: "sale",
    rate: 6.875,
    price: 4.875,
    profit: 9.45313,
  },
  {
    ...PAPER.case1,
    Sp: 0.45,
    policy: "PR",
    maxUtilization: 0.95,
    status: "sale",
    rate: 1.5,
    price: 731.525 / 1.5,
    profit: 731.525,
  },
];

/** As far as brute force knows them: profit to 1e-6, and the rate and the price to 1e-4. */
export function expectPlan(plan, read) {
  const what = JSON.stringify(plan);
  const regime = read("regime");
  expect(["infeasible", "no-admission"].includes(regime) ? regime : "sale", what).toBe(plan.status);
  expectValue(read("profit"), plan.profit, `profit of ${what}`, 1e-6);
  for (const name of ["rate", "price"]) expectValue(read(name), plan[name], `${name} of ${what}`, 1e-4);
}

/** Checks each result that the case gives. `read` takes one of PAPER_RESULT_NAMES. */
export function expectCase(reference, read) {
  const sells = reference.LAMBDA_S > 0;
  const row = {
    ...reference,
    UTILIZATION: sells ? (reference.lp + reference.LAMBDA_S) / (reference.servers * reference.mu) : "#N/A",
  };
  for (const name of PAPER_RESULT_NAMES) {
    const { id } = RESULTS[name].paper;
    if (id in row) expectValue(read(name), row[id], `${id} of ${JSON.stringify(reference)}`);
  }
}

/** As a spreadsheet shows it. */
export const shown = (value) => (value instanceof Unavailable ? "#N/A" : value);

export function expectValue(actual, expected, what, tolerance = 1e-9) {
  if (typeof expected === "number") expectNear(actual, expected, tolerance, what);
  else expect(shown(actual), what).toBe(shown(expected));
}
