// What a check plays: the rate, priority and servers that a plan, or a plan for each interval, calls for.
import type { PlanInputs } from "../../model/plan/inputs.ts";
import type { Offer } from "../../model/plan/offer.ts";
import { offerOf, type Plan, profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { onBaseServers } from "../../model/plan/staffing.ts";
import { type Schedule, type Setting, settingsOf } from "../replay/schedule.ts";

export interface Operation {
  readonly schedule: Schedule;
  /** As planned, per open time unit. */
  readonly profit: number;
  /** The formulas' figures, if one plan runs at all hours and admits anybody. */
  readonly offer?: Offer | undefined;
}

export function sells({ schedule }: Operation): boolean {
  return settingsOf(schedule).some(({ rate }) => rate > 0);
}

/** A quote that is refused for its money alone is played all the same, since its staffing can be checked. */
export function settingOf(inputs: PlanInputs, best: Plan): Setting {
  const offer = offerOf(best);
  if (!offer) return { rate: 0, beta: 0, price: 0, servers: onBaseServers(inputs).servers };
  const { rate, beta, price, servers, addedServers } = offer;
  return { rate, beta, price, servers, addedServers };
}

/** One plan, run at all hours. */
export function steadyOperation(inputs: PlanInputs, best = plan(inputs)): Operation & { schedule: Setting } {
  return { schedule: settingOf(inputs, best), profit: profitOf(best), offer: offerOf(best) };
}
