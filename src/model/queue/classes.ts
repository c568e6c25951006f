import type { Queue } from "../inputs.ts";
import type { Load } from "./load.ts";

/** The two classes by rank instead of by name, since every formula for β > 1 is that for 1/β with them swapped. */
export interface Classes {
  /** λH, the arrival rate of the class that gains priority faster. */
  readonly favoured: number;
  /** λL */
  readonly other: number;
  /** M − λ */
  readonly spare: number;
  /** r = min(β, 1/β) */
  readonly ratio: number;
}

export function rankClasses({ lp }: Queue, { rate, spare }: Load, beta: number): Classes {
  return beta <= 1
    ? { favoured: lp, other: rate, spare, ratio: beta }
    : { favoured: rate, other: lp, spare, ratio: 1 / beta };
}

/** o, the rate at which a customer of the other class is overtaken. */
export function overtaking({ favoured, ratio }: Classes): number {
  return favoured * (1 - ratio);
}

/** λ − o, summed so that it cannot cancel. */
export function notOvertaking({ favoured, other, ratio }: Classes): number {
  return other + favoured * ratio;
}
