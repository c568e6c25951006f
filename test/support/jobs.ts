import { readPlanInputs } from "../../src/input/plan/inputs.ts";

/** The three jobs whose plans were found by brute force, and the paper's Case 1 in hours. */
export const JOBS = {
  calls: {
    lp: 600,
    serviceTime: "3.5 min",
    servers: 40,
    level: 0.8,
    Sp: "20 s",
    policy: "NP",
    a: 123.6,
    b: 12,
    c: 360,
    per: "h",
    currency: "€",
  },
  gpus: { lp: 20, mu: 0.5, servers: 64, Sp: 0.1, a: 31.25, b: 5, c: 2.5, cost: 3.5, per: "h", currency: "$" },
  scanner: {
    lp: 12,
    serviceTime: "30 min",
    Sp: "60 min",
    policy: "NP",
    a: 10,
    b: 0.02,
    c: 5,
    per: "day",
    hoursPerDay: 10,
    currency: "€",
  },
  case1: { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 0.45, per: "h" },
};

/** The terms that make the call centre the quote of quotes.csv: 4 servers added, in order, for a floor of 1.39329. */
export const QUOTE = {
  ...{ a: undefined, b: undefined, c: undefined },
  patience: "3 min",
  volume: 120,
  newLevel: 0.7,
  newSp: "60 s",
  newMaxAbandon: 0.05,
  serverCost: 28,
  shrinkage: 0.3,
};

export const job = (name, changes = {}) => readPlanInputs({ ...JOBS[name], ...changes });
