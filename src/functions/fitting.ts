import type { Declaration } from "./declaration.ts";

export const FITTING_FUNCTIONS: readonly Declaration[] = [];
