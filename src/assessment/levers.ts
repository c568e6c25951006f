// What would pay: one more server, the other policy, or a looser promise. And what the priority rule is worth.
import { readableUnit } from "../format/amounts.ts";
import { LIMITS } from "../input/limits.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { extraProfit } from "../model/plan/comparison.ts";
import { isCurrentFirst, type PlanInputs } from "../model/plan/inputs.ts";
import { type Plan, type PlannedSale, profitOf } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { tightestPromise } from "../model/plan/promise.ts";
import type { PolicyComparison } from "./comparison.ts";
import { roundedPromise } from "./profit-target.ts";
import { staffingFor } from "./service.ts";
import { roundStep } from "./what-if-axes.ts";

export interface Lever {
  readonly kind: "server" | "policy" | "promise";
  /** The terms that make the change. */
  readonly change: Partial<PlanInputs>;
  /** The profit that it adds per time unit, which may be 0 or negative. */
  readonly gain: number;
}

/** The best first. Where the promise cannot be kept, each is the least change of its kind that mends it. */
export function levers(inputs: PlanInputsWithUnits, best: Plan, { plans }: PolicyComparison): Lever[] {
  const isBroken = best.status === "infeasible";
  const found: Lever[] = [];
  const add = (
    kind: Lever["kind"],
    change: Lever["change"],
    changed = plan({ ...inputs, ...change }),
  ): void => void found.push({ kind, change, gain: extraProfit(changed, best) });

  const servers = isBroken ? staffingFor(inputs) : inputs.servers + 1;
  if (servers !== undefined && servers <= LIMITS.servers) add("server", { servers });
  const policy = inputs.policy === "PR" ? "NP" : "PR";
  if (!isBroken) add("policy", { policy }, plans[policy]);
  const tightest = isBroken ? tightestPromise(inputs) : undefined;
  if (!isBroken) add("promise", { Sp: looserPromise(inputs) });
  else if (tightest !== undefined) add("promise", { Sp: roundedPromise(tightest, inputs) });
  return found.sort((first, second) => second.gain - first.gain);
}

/** A round figure that is about a quarter longer. */
function looserPromise({ Sp, mu, units }: PlanInputsWithUnits): number {
  const extra = 0.25 * (Sp || 1 / mu);
  const { length } = readableUnit(Sp + extra, units);
  const step = length * roundStep(extra / length);
  return step * Math.round((Sp + extra) / step);
}

/** A rule that is easier to run than the plan's own. */
export interface SimplerRule {
  readonly rule: "current first";
  readonly profit: number;
  /** What the plan's own rule earns beyond that. */
  readonly givenUp: number;
}

/** Undefined if the plan already serves current customers first. */
export function simplerRule(inputs: PlanInputs, sale: PlannedSale): SimplerRule | undefined {
  if (isCurrentFirst(inputs) || sale.beta === 0) return undefined;
  const rule = "current first";
  const simpler = plan({ ...inputs, rule });
  return { rule, profit: profitOf(simpler), givenUp: Math.max(extraProfit(sale, simpler), 0) };
}
