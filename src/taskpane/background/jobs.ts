// What takes more than a plan or two. Inputs and results are plain data, since they cross to a worker and back.
import type { StatedContract } from "../../input/plan/contract.ts";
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
  outlook(contract: StatedContract) {
    const plans = bothPlans(contract);
    const best = plans[contract.policy];
    const sale = best.status === "sale" ? best : undefined;
    const canBeFreed = contract.price !== undefined && hasBestPrice(contract);
    return {
      plans,
      levers: levers(contract, best),
      safer: sale && saferPlan(contract, sale),
      ruleGain: sale && gainOverCurrentFirst(contract, sale),
      /** What a fixed price gives up against the best one. */
      forgone: canBeFreed ? extraProfit(plan({ ...contract, price: undefined }), best) : 0,
    };
  },
  charts(contract: StatedContract) {
    const best = plan(contract);
    return {
      best,
      byPrice: profitAgainstPrice(contract),
      byPromise: profitAgainstPromise(contract),
      influences: best.status === "sale" ? influences(contract, best) : [],
    };
  },
  whatIf: whatIfCells,
  profitTarget: ({ contract, target }: { contract: StatedContract; target: number }) =>
    describeProfitTarget(contract, target),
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
