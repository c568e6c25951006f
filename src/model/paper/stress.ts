import type { Sale } from "./optimum.ts";
import { capacity, type Scenario } from "../scenario.ts";
import { exceeds, ROUNDING, TYPED } from "../tolerance.ts";
import { waitsAt } from "../queue/waits.ts";

/** By how much an estimate is off, as a share of it. */
export const STRESS_CHANGES: readonly number[] = [-0.1, -0.05, -0.01, 0.01, 0.05, 0.1];

export type Stressed =
  | { readonly verdict: "kept" | "broken"; readonly primaryWait: number }
  /** `unknown` is a stable queue that has no wait formula. */
  | { readonly verdict: "unstable" | "unknown" };

/** What becomes of the promise if `lp` or `mu` is off by `change`, while the sale's rate and β are held. */
export function stress(scenario: Scenario, sale: Sale, input: "lp" | "mu", change: number): Stressed {
  const queue = { ...scenario, [input]: scenario[input] * (1 + change) };
  const spare = sale.spare + change * (input === "lp" ? -scenario.lp : capacity(scenario));
  if (spare <= ROUNDING * sale.spare) return { verdict: "unstable" };
  const waits = sale.beta === undefined ? undefined : waitsAt(queue, { rate: sale.rate, spare }, sale.beta);
  if (!waits) return { verdict: "unknown" };
  return {
    verdict: exceeds(waits.primary, scenario.Sp, TYPED) ? "broken" : "kept",
    primaryWait: waits.primary,
  };
}
