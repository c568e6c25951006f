// What takes more than a plan or two. Inputs and results are plain data, since they cross to a worker and back.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { bothPlans, extraProfit } from "../../model/plan/comparison.ts";
import { hasBestPrice } from "../../model/plan/demand.ts";
import { plan } from "../../model/plan/plan.ts";
import { influences } from "../../report/plan/influence.ts";
import { gainOverCurrentFirst, levers } from "../../report/plan/levers.ts";
import { profitAgainstPrice, profitAgainstPromise } from "../../report/plan/profit-curves.ts";
import { describeProfitTarget } from "../../report/plan/profit-target.ts";
import { saferPlan } from "../../report/plan/risk.ts";
import { whatIfCells } from "../../report/plan/what-if.ts";

export const JOBS = {
  outlook(inputs: PlanInputsWithUnits) {
    const plans = bothPlans(inputs);
    const best = plans[inputs.policy];
    const sale = best.status === "sale" ? best : undefined;
    const canBeFreed = inputs.price !== undefined && hasBestPrice(inputs);
    return {
      plans,
      levers: levers(inputs, best),
      safer: sale && saferPlan(inputs, sale),
      ruleGain: sale && gainOverCurrentFirst(inputs, sale),
      /** What a fixed price gives up against the best one. */
      forgone: canBeFreed ? extraProfit(plan({ ...inputs, price: undefined }), best) : 0,
    };
  },
  charts(inputs: PlanInputsWithUnits) {
    const best = plan(inputs);
    return {
      best,
      byPrice: profitAgainstPrice(inputs),
      byPromise: profitAgainstPromise(inputs),
      influences: best.status === "sale" ? influences(inputs, best) : [],
    };
  },
  whatIf: whatIfCells,
  profitTarget: ({ inputs, target }: { inputs: PlanInputsWithUnits; target: number }) =>
    describeProfitTarget(inputs, target),
};

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type ResultOf<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

export interface Request {
  readonly name: JobName;
  readonly input: unknown;
}

export type Reply = { readonly result: unknown } | { readonly failure: string };

export function answer({ name, input }: Request): Reply {
  try {
    return { result: JOBS[name](input as never) };
  } catch (error) {
    return { failure: String(error) };
  }
}
