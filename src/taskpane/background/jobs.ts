// All the work that takes more than a plan or two. Inputs and results are plain data, since they cross to a worker
// and back. A job that returns a Pausable reports its progress.
import { daySteps } from "../../assessment/day/day.ts";
import { influences } from "../../assessment/influence.ts";
import { profitAgainstPrice, profitAgainstPromise } from "../../assessment/profit-curves.ts";
import type { Traffic } from "../../data/fitting/traffic.ts";
import type { DayChoices } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { bothPlans, extraProfit } from "../../model/plan/comparison.ts";
import { hasBestPrice } from "../../model/plan/demand.ts";
import { plan } from "../../model/plan/plan.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import { gainOverCurrentFirst, levers } from "../../report/plan/levers.ts";
import { describeProfitTarget } from "../../report/plan/outlook.ts";
import { saferPlan } from "../../report/plan/risk.ts";
import { whatIfCells } from "../../report/plan/what-if.ts";
import { checkSteps } from "../../simulation/check/check.ts";
import type { CheckOptions } from "../../simulation/check/options.ts";
import { historyOf } from "../../simulation/replay/history.ts";

/** What a job takes that needs more than the plan's inputs. */
type InputsAnd<More> = { readonly inputs: PlanInputsWithUnits } & More;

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
  profitTarget: ({ inputs, target }: InputsAnd<{ target: number }>) => describeProfitTarget(inputs, target),
  check: ({ inputs, options, traffic }: InputsAnd<{ options: CheckOptions; traffic?: Traffic }>) =>
    checkSteps(inputs, options, traffic && historyOf(traffic)),
  day: ({ inputs, traffic, choices }: InputsAnd<{ traffic: Traffic; choices: DayChoices }>) =>
    daySteps(inputs, traffic, choices),
};

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type ResultOf<Name extends JobName> = Finished<ReturnType<(typeof JOBS)[Name]>>;
type Finished<Returned> = Returned extends Pausable<infer Result> ? Result : Returned;

export interface Request {
  readonly name: JobName;
  readonly input: unknown;
}

/** A job reports its progress any number of times, and then its result or its failure. */
export type Reply =
  { readonly progress: number } | { readonly result: unknown } | { readonly failure: string };

const PROGRESS_STEP = 0.01;

export function* perform({ name, input }: Request, send: (reply: Reply) => void): Pausable<void> {
  try {
    const work: unknown = JOBS[name](input as never);
    if (!isPausable(work)) return send({ result: work });
    for (let reported = 0; ;) {
      const step = work.next();
      if (step.done) return send({ result: step.value });
      if (step.value >= reported + PROGRESS_STEP) send({ progress: (reported = step.value) });
      yield step.value;
    }
  } catch (error) {
    send({ failure: error instanceof Error ? error.message : String(error) });
  }
}

function isPausable(work: unknown): work is Pausable<unknown> {
  return work instanceof Object && "next" in work && Symbol.iterator in work;
}
