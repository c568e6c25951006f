import type { Sale } from "./optimum.ts";
import { capacity, type PaperInputs } from "../inputs.ts";
import { exceeds, ROUNDING, INPUT_TOLERANCE } from "../tolerance.ts";
import { waitsAt } from "../queue/waits.ts";

/** By how much an estimate is off, as a share of it. */
export const STRESS_CHANGES: readonly number[] = [-0.1, -0.05, -0.01, 0.01, 0.05, 0.1];

export type Stressed =
  | { readonly verdict: "kept" | "broken"; readonly primaryWait: number }
  /** `unknown` is a stable queue that has no wait formula. */
  | { readonly verdict: "unstable" | "unknown" };

/** What becomes of the promise if `lp` or `mu` is off by `change`, while the sale's rate and β are held. */
export function stress(inputs: PaperInputs, sale: Sale, input: "lp" | "mu", change: number): Stressed {
  const queue = { ...inputs, [input]: inputs[input] * (1 + change) };
  const spare = sale.spare + change * (input === "lp" ? -inputs.lp : capacity(inputs));
  if (spare <= ROUNDING * sale.spare) return { verdict: "unstable" };
  const waits = sale.beta === undefined ? undefined : waitsAt(queue, { rate: sale.rate, spare }, sale.beta);
  if (!waits) return { verdict: "unknown" };
  return {
    verdict: exceeds(waits.primary, inputs.Sp, INPUT_TOLERANCE) ? "broken" : "kept",
    primaryWait: waits.primary,
  };
}
