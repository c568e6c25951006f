import type { Declaration } from "./declaration.ts";
import { FITTING_FUNCTIONS } from "./fitting.ts";
import { OPTIMUM_FUNCTIONS } from "./optimum.ts";
import { PLAN_FUNCTIONS } from "./plan.ts";
import { SIMULATION_FUNCTIONS } from "./simulation.ts";
import { TABLE_FUNCTIONS } from "./tables.ts";
import { WAIT_FUNCTIONS } from "./waits.ts";

/** Every QP function, under the heading that the reference gives it. */
export const CATALOGUE: Readonly<Record<string, readonly Declaration[]>> = {
  "Plans and quotes": PLAN_FUNCTIONS,
  "The best decision": OPTIMUM_FUNCTIONS,
  Tables: TABLE_FUNCTIONS,
  "Waits at any operating point": [...WAIT_FUNCTIONS, ...SIMULATION_FUNCTIONS],
  "Inputs from your data": FITTING_FUNCTIONS,
};

export const FUNCTIONS: readonly Declaration[] = Object.values(CATALOGUE).flat();
