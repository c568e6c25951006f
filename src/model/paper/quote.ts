import { frontierOf } from "./frontier.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { isSale, type NoSale, type Optimum, optimumOn, type OutsideModel } from "./optimum.ts";
import { bestPriority, type Priority } from "../queue/priority.ts";
import { loadWhere } from "../root.ts";
import type { PaperInputs } from "../inputs.ts";
import { exceeds, INPUT_TOLERANCE } from "../tolerance.ts";
import { primaryFirst, secondaryFirst } from "../queue/waits.ts";

export interface SaleAtPrice extends Priority {
  readonly regime: "admitted";
  readonly rate: number;
  readonly revenue: number;
  /** Whether more would come at this price than the promise leaves room for. */
  readonly isRationed: boolean;
}

export interface Quote {
  readonly outcome:
    SaleAtPrice | NoSale | OutsideModel | { readonly regime: "priced-out"; readonly highestPrice: number };
  readonly optimum: Optimum;
}

/** The most that can be sold at a given price, with the promise kept and the secondary wait as advertised. */
export function quote(inputs: PaperInputs, price: number): Quote {
  const { a, b, c, Sp } = inputs;
  const frontier = frontierOf(inputs);
  const optimum = optimumOn(frontier, Sp);
  if (!isSale(optimum)) return { outcome: optimum, optimum };

  const isLowest = !exceeds(Sp, frontier.lowest, INPUT_TOLERANCE);
  const priorityAt = (load: Load, tolerance?: number): Priority =>
    isLowest ? { beta: 0, waits: primaryFirst(inputs, load) } : bestPriority(inputs, load, Sp, tolerance);
  const firstWait = (isLowest ? primaryFirst : secondaryFirst)(inputs, loadAt(inputs, 0)).secondary;
  if (!exceeds(a, b * price + c * firstWait)) {
    return { outcome: { regime: "priced-out", highestPrice: (a - c * firstWait) / b }, optimum };
  }

  // Demand, the paper's equation 6, meets the wait that it causes.
  const demanded = loadWhere(
    inputs,
    (load) => load.rate + c * priorityAt(load).waits.secondary,
    a - b * price,
  );
  const isRationed = !isLowest && exceeds(primaryFirst(inputs, demanded).primary, Sp, INPUT_TOLERANCE);
  const load = isRationed ? frontier.candidates.mostPrimaryFirst(inputs, Sp) : demanded;
  const { rate } = load;
  // The best price, typed back in, must give strict priority again and not a β of 10¹².
  const priority = priorityAt(load, INPUT_TOLERANCE);
  return {
    outcome: { regime: "admitted", rate, revenue: rate * price, isRationed, ...priority },
    optimum,
  };
}
