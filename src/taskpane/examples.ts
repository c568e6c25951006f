import type { Situation } from "../model/scenario.ts";

const ONE_SERVER = { scv: 1, servers: 1 };

export const CASE_1: Situation = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 0.45, ...ONE_SERVER };

/** The paper's five scenarios, each at a promise from its table. */
export const EXAMPLES: readonly { readonly name: string; readonly situation: Situation }[] = [
  { name: "Case 1: strong, patient demand", situation: CASE_1 },
  { name: "Case 2: weak, patient demand", situation: { ...CASE_1, a: 3, Sp: 0.435 } },
  { name: "Scenario α: impatient customers", situation: { ...CASE_1, c: 400, Sp: 1 } },
  {
    name: "Scenario β: very impatient",
    situation: { lp: 6, mu: 10, a: 1000, b: 300, c: 4700, Sp: 0.7, ...ONE_SERVER },
  },
  {
    name: "Scenario γ: very impatient, fewer",
    situation: { lp: 6, mu: 10, a: 800, b: 300, c: 4700, Sp: 1, ...ONE_SERVER },
  },
];
