import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import { type Plan, profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { unitName } from "../../format/amounts.ts";
import type { NamedScenario } from "./format.ts";

export interface Ranked<Entry = NamedScenario> {
  readonly scenario: Entry;
  /** Where it stood in the list, from 0. */
  readonly index: number;
  readonly plan: Plan;
  /** From 1. Equal profits share a rank, and a promise that cannot be kept has none. */
  readonly rank: number | undefined;
}

/** Scenarios whose profits can be compared. */
export interface Ranking<Entry = NamedScenario> {
  /** Such as "€ per hour". */
  readonly unit: string;
  /** The highest profit first. */
  readonly entries: readonly Ranked<Entry>[];
}

/** A day of 8 hours is not one of 24. */
export function profitUnit({ per, hoursPerDay, currency }: Units): string {
  const length = per === "day" && hoursPerDay ? `${hoursPerDay}-hour ` : "";
  return `${currency ? `${currency} ` : ""}per ${length}${unitName(per)}`;
}

/** Profits that agree to this many digits are a tie. */
export const RANKED_DIGITS = 9;

export function scoreOf(best: Plan): number {
  return best.status === "infeasible" ? -1 : Number(profitOf(best).toPrecision(RANKED_DIGITS));
}

/** A list is ranked again whenever it changes, and a plan under a service level takes a search. */
const plans = new WeakMap<PlanInputsWithUnits, Plan>();

export function planOf(inputs: PlanInputsWithUnits): Plan {
  const best = plans.get(inputs) ?? plan(inputs);
  plans.set(inputs, best);
  return best;
}

/** Each scenario under its own policy, with a ranking for each unit in the order that the units first appear. */
export function rankings<Entry extends NamedScenario>(scenarios: readonly Entry[]): Ranking<Entry>[] {
  const priced = scenarios.map((scenario, index) => {
    const best = planOf(scenario.inputs);
    return { scenario, index, plan: best, score: scoreOf(best), unit: profitUnit(scenario.inputs.units) };
  });
  return [...new Set(priced.map(({ unit }) => unit))].map((unit) => {
    const peers = priced.filter((entry) => entry.unit === unit).sort((one, other) => other.score - one.score);
    const entries = peers.map(({ scenario, index, plan: best, score }) => ({
      scenario,
      index,
      plan: best,
      rank: score < 0 ? undefined : 1 + peers.findIndex((other) => other.score === score),
    }));
    return { unit, entries };
  });
}
