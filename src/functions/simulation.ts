import type { Declaration } from "./declaration.ts";

export const SIMULATION_FUNCTIONS: readonly Declaration[] = [];
