import { frontierOf } from "./frontier.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { isSale, type NoSale, type Optimum, optimumOn, type OutsideModel } from "./optimum.ts";
import { bestPriority, type Priority } from "../queue/priority.ts";
import { loadWhere } from "../root.ts";
import type { Scenario } from "../scenario.ts";
import { exceeds, TYPED } from "../tolerance.ts";
import { primaryFirst, secondaryFirst } from "../queue/waits.ts";

export interface Admission extends Priority {
  readonly regime: "admitted";
  readonly rate: number;
  readonly revenue: number;
  /** Whether more would come at this price than the promise leaves room for. */
  readonly isRationed: boolean;
}

export interface Quote {
  readonly outcome:
    Admission | NoSale | OutsideModel | { readonly regime: "priced-out"; readonly highestPrice: number };
  readonly optimum: Optimum;
}

/** The most that can be sold at a given price, with the promise kept and the secondary wait as advertised. */
export function quote(scenario: Scenario, price: number): Quote {
  const { a, b, c, Sp } = scenario;
  const frontier = frontierOf(scenario);
  const optimum = optimumOn(frontier, Sp);
  if (!isSale(optimum)) return { outcome: optimum, optimum };

  const isLowest = !exceeds(Sp, frontier.lowest, TYPED);
  const priorityAt = (load: Load, tolerance?: number): Priority =>
    isLowest ? { beta: 0, waits: primaryFirst(scenario, load) } : bestPriority(scenario, load, Sp, tolerance);
  const firstWait = (isLowest ? primaryFirst : secondaryFirst)(scenario, loadAt(scenario, 0)).secondary;
  if (!exceeds(a, b * price + c * firstWait)) {
    return { outcome: { regime: "priced-out", highestPrice: (a - c * firstWait) / b }, optimum };
  }

  // Demand, the paper's equation 6, meets the wait that it causes.
  const demanded = loadWhere(
    scenario,
    (load) => load.rate + c * priorityAt(load).waits.secondary,
    a - b * price,
  );
  const isRationed = !isLowest && exceeds(primaryFirst(scenario, demanded).primary, Sp, TYPED);
  const load = isRationed ? frontier.candidates.mostPrimaryFirst(scenario, Sp) : demanded;
  const { rate } = load;
  // The best price, typed back in, must give strict priority again and not a β of 10¹².
  const priority = priorityAt(load, TYPED);
  return {
    outcome: { regime: "admitted", rate, revenue: rate * price, isRationed, ...priority },
    optimum,
  };
}
